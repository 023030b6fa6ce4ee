# SPDX-License-Identifier: GPL-2.0
"""Runs the KUnit suites; each of their cases is a test here."""

import re

import pytest

from rig.image import TOP

CASES = [(path.stem.removesuffix("_test"), case)
         for path in sorted((TOP / "kunit").glob("*_test.c"))
         for case in re.findall(r"KUNIT_CASE\w*\((\w+)", path.read_text())]


@pytest.mark.parametrize("suite, case", CASES)
def test_kunit(guest, suite, case):
    if not guest.exists("/sys/module/monolcd_kunit"):
        guest.run("modprobe monolcd_kunit")
    # The report is on the log too, with failures as errors.
    warnings = [line for line in guest.log() if "BUG:" in line
                or "WARNING:" in line]
    report = guest.read_text(f"/sys/kernel/debug/kunit/{suite}/results")
    assert re.search(rf"^ +ok \d+ (- )?{case}$", report, re.M), report
    assert not warnings
