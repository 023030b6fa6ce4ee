# SPDX-License-Identifier: GPL-2.0
"""Reads pytest's JUnit XML.

As a command, prints how many tests passed, failed and were skipped in the
reports that it is given.
"""

import dataclasses
import re
import sys
from pathlib import Path
from typing import Dict, List, Tuple
from xml.etree import ElementTree


@dataclasses.dataclass(frozen=True)
class Failure:
    phase: str  # "setup", "call" or "teardown"
    message: str


@dataclasses.dataclass
class Result:
    name: str
    skipped: bool = False
    failures: List[Failure] = dataclasses.field(default_factory=list)

    @property
    def passed(self) -> bool:
        return not self.skipped and not self.failures


def _error(message: str) -> Failure:
    """Whatever stops a test from starting counts as its set-up."""
    found = re.fullmatch(r'failed on (\w+) with "(.*)"', message, re.S)
    return Failure(found[1], found[2]) if found else Failure("setup", message)


def read(report: Path) -> List[Result]:
    # A test that fails, and fails again in its teardown, is listed twice.
    results: Dict[str, Result] = {}
    for case in ElementTree.parse(report).iter("testcase"):
        # An interrupted run leaves a nameless entry.
        if "name" not in case.attrib:
            continue
        name = f"{case.get('classname')}::{case.get('name')}"
        result = results.setdefault(name, Result(name))
        for child in case:
            message = child.get("message", "")
            if child.tag == "skipped":
                result.skipped = True
            elif child.tag == "failure":
                result.failures.append(Failure("call", message))
            elif child.tag == "error":
                result.failures.append(_error(message))
    return list(results.values())


def count(results: List[Result]) -> Tuple[int, int, int]:
    passed = sum(result.passed for result in results)
    failed = sum(bool(result.failures) for result in results)
    return passed, failed, len(results) - passed - failed


if __name__ == "__main__":
    print(*count([result for name in sys.argv[1:]
                  for result in read(Path(name))]))
