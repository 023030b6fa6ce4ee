# SPDX-License-Identifier: GPL-2.0
"""Commands on the host, as a user would type them."""

import os
import re
import shutil
import subprocess

from rig.image import TOP

CROSS = "ARCH=arm64", "CROSS_COMPILE=aarch64-linux-gnu-"
MODULES = {"monolcd_core", "monolcd_drm", "st7565", "uc1608", "uc1609",
           "pcd8544", "st7066u"}
VERSION = re.search(r"\((.*?)\)", (TOP / "debian/changelog").read_text())[1]

# What 'make test-package' exports is not in a user's shell.
ENV = {name: value for name, value in os.environ.items() if name != "KDIR"}


def attempt(*command, **options):
    """Gives a command's exit code and all its output."""
    done = subprocess.run(command, text=True, env=ENV, stdout=subprocess.PIPE,
                          stderr=subprocess.STDOUT, **options)
    return done.returncode, done.stdout


def run(*command, **options):
    """Gives the output of a command that must succeed."""
    code, text = attempt(*command, **options)
    assert code == 0, text[-6000:]
    return text


def contents(folder):
    """The bytes of each file under a folder, by its path from there."""
    return {str(path.relative_to(folder)): path.read_bytes()
            for path in folder.rglob("*") if path.is_file()}


def kmake(build, *arguments):
    """Cross-builds in a kernel's build tree, with no warning."""
    text = run("make", "-s", f"-j{os.cpu_count()}", "-C", build, *CROSS,
               *arguments)
    assert "warning" not in text.lower(), text


def simulator(kernel, out):
    """Builds the simulator alone, so that no driver comes from here."""
    for name in "tests/sim", "drivers":
        shutil.copytree(TOP / name, out / name)
    kmake(kernel / "build", f"M={out}/tests/sim", "monolcd_sim.ko")
    return out / "tests/sim/monolcd_sim.ko"
