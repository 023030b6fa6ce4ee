# SPDX-License-Identifier: GPL-2.0
"""What the tests' guests run."""

import os

SERIES = os.environ.get("KERNEL", "6.12")
# The console goes to a framebuffer that never comes.
NO_CONSOLE = "fbcon=map:9"
