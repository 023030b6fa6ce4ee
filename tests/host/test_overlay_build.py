# SPDX-License-Identifier: GPL-2.0
"""What dts/Makefile builds, and what it says when it cannot."""

import subprocess

from dt_boards import OVERLAYS
from dt_tree import TOP


def test_make_builds_these_overlays(built):
    for board in "raspberrypi", "beaglebone":
        assert ({path.name for path in (built / board).iterdir()} ==
                {f"{overlay}.dtbo" for overlay in OVERLAYS})


def test_make_names_the_package_of_a_missing_dtc(tmp_path):
    done = subprocess.run(
        ["make", "-C", TOP / "dts", f"O={tmp_path}", "DTC=no-such-dtc"],
        capture_output=True, text=True)
    assert done.returncode
    assert "apt install device-tree-compiler" in done.stderr
