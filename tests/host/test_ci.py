# SPDX-License-Identifier: GPL-2.0
"""How CI counts its steps."""

import os
import subprocess

import pytest

from rig.image import TOP

PASS = '<testcase name="a"/>'
FAIL = '<testcase name="b"><failure message="assert 0"/></testcase>'
SKIP = '<testcase name="c"><skipped/></testcase>'


def ci(*steps):
    """Gives the last line and the exit status of a run of shell commands."""
    script = '. .ci/steps.sh; for each; do step sh -c "$each"; done; summary'
    done = subprocess.run(["bash", "-uc", script, "ci", *steps], cwd=TOP,
                          env={**os.environ, "JOBS": "0"}, timeout=120,
                          capture_output=True, text=True)
    return done.stdout.splitlines()[-1], done.returncode


def report(cases):
    return f"""echo '<testsuite>{cases}</testsuite>' >$MONOLCD_REPORTS/a.xml"""


@pytest.mark.parametrize("steps, line, status", [
    (["true", "echo 7 passed, 2 failed in 1.0s"], "2 passed, 0 failed", 0),
    (["false", "true"], "1 passed, 1 failed", 1),
    ([report(PASS + SKIP), "true"], "2 passed, 0 failed, 1 skipped", 0),
    ([report(PASS + FAIL) + "; false"], "1 passed, 1 failed", 1),
    ([report(FAIL)], "0 passed, 1 failed", 1),
    ([report(PASS) + "; false"], "1 passed, 1 failed", 1),
    ([report("<cut short")], "0 passed, 1 failed", 1),
], ids=["output is not read", "step fails", "skip", "test fails",
        "status hides a failure", "fails outside a test", "bad report"])
def test_count(steps, line, status):
    assert ci(*steps) == (line, status)


def test_reports_come_from_the_real_tests():
    step = "scripts/test.sh host -- -k 'test_ci.py and (skip or bad)'"
    assert ci(step) == ("2 passed, 0 failed", 0)
