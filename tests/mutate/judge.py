# SPDX-License-Identifier: GPL-2.0
"""Whether a run of the tests shows that they noticed a break.

A test notices by failing an assertion: its own, or those on simulator faults
and kernel warnings that follow it in its teardown. An oops counts as well: it
is the gravest of those warnings, and ends the guest before it can be asserted.

Nothing else does. A build that fails, a test that never starts, a stray
exception and a guest that falls silent can all happen with no break.
"""

import re

CAUGHT, MISSED, UNCLEAR = "caught", "MISSED", "UNCLEAR"

# The last is pytest.raises() finding that nothing was raised.
ASSERTION = re.compile(r"assert |AssertionError\b|Failed: DID NOT RAISE")
OOPS = re.compile(r"[\w.]*GuestDied: .*Kernel panic - not syncing: "
                  r"[^\n]*Fatal exception", re.S)
BUILD = "build-modules.sh failed"


def notices(failure):
    if failure.phase == "setup":
        return False
    return bool(ASSERTION.match(failure.message)
                or OOPS.match(failure.message))


def judge(status, results, healthy):
    """Gives a verdict and its reason.

    STATUS is pytest's, and HEALTHY names the tests that passed unbroken.
    """
    failures = [(result.name, failure) for result in results
                for failure in result.failures]

    if any(BUILD in failure.message for _, failure in failures):
        return UNCLEAR, "the broken drivers do not build without warnings"
    for name, failure in failures:
        if notices(failure):
            if name not in healthy:
                return UNCLEAR, f"{name} was not seen to pass unbroken"
            return CAUGHT, name
    if failures:
        name, failure = failures[0]
        cause = failure.message.partition("\n")[0]
        return UNCLEAR, f"{name} ended in its {failure.phase} with {cause}"
    if not any(result.passed for result in results):
        return UNCLEAR, "no test ran"
    if status:
        return UNCLEAR, f"the tests ended with status {status}"
    return MISSED, "its tests still pass"
