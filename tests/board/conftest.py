# SPDX-License-Identifier: GPL-2.0
"""The boards boot with trees that the overlays' own tests know how to make."""

import sys
from pathlib import Path

sys.path.append(str(Path(__file__).parents[1] / "host"))
