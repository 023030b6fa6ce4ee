# SPDX-License-Identifier: GPL-2.0
"""What the tests' guests run."""

import os
from pathlib import Path

from rig.image import TOP

SERIES = os.environ.get("KERNEL", "6.12")
# tests/mutate points this at broken drivers.
SOURCE = Path(os.environ.get("MONOLCD_SOURCE", TOP))
# The console goes to a framebuffer that never comes.
NO_CONSOLE = "fbcon=map:9"
