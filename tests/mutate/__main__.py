# SPDX-License-Identifier: GPL-2.0
"""Breaks a copy of the drivers in one way at a time; a test must then fail.

Arguments choose breaks by name. Each break names the tests that should catch
it, which only saves running the rest.
"""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from . import graphics, text

TOP = Path(__file__).resolve().parents[2]
COPY = TOP / "build/mutant"

BREAKS = graphics.BREAKS + text.BREAKS


def caught(path, right, wrong, suite, tests):
    target = COPY / "drivers" / path
    source = target.read_text()
    assert source.count(right) == 1, f"{right!r} is not in {path} just once"
    target.write_text(source.replace(right, wrong))
    try:
        done = subprocess.run(
            [TOP / "scripts/test.sh", suite, "--", "-x", "-k", tests],
            env={**os.environ, "MONOLCD_SOURCE": str(COPY), "JOBS": "0"},
            capture_output=True, text=True)
    finally:
        target.write_text(source)
    report = done.stdout + done.stderr
    assert done.returncode in (0, 1) and "build-modules.sh" not in report, report
    return done.returncode == 1


def main():
    unknown = set(sys.argv[1:]) - {name for name, *_ in BREAKS}
    if unknown:
        sys.exit(f"There is no break named {', '.join(unknown)}")
    chosen = [b for b in BREAKS if b[0] in sys.argv[1:]] or BREAKS

    shutil.rmtree(COPY, ignore_errors=True)
    shutil.copytree(TOP / "drivers", COPY / "drivers")
    shutil.copy(TOP / "Kbuild", COPY)
    missed = 0
    for name, *how in chosen:
        noticed = caught(*how)
        missed += not noticed
        print("caught" if noticed else "MISSED", name, flush=True)
    print(f"{len(chosen) - missed} of {len(chosen)} breaks caught")
    sys.exit(bool(missed))


if __name__ == "__main__":
    main()
