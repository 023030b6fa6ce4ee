# SPDX-License-Identifier: GPL-2.0
"""The breaks of `make mutate` still apply, and its verdicts are honest."""

import os
import subprocess
import sys

import pytest

from mutate.breaks import BREAKS
from mutate.judge import judge
from rig import junit
from rig.image import TOP

# Every way to end, for the real pytest to report
ENDINGS = '''
import pytest
from rig.guest import GuestDied
from rig.image import Failed

PANIC = "pc : st7565_init\\nKernel panic - not syncing: "

@pytest.fixture
def faults():
    yield
    assert not ["write during reset"]

@pytest.fixture
def bad_end():
    yield
    raise OSError("assert nothing")

@pytest.fixture
def bad_start():
    assert False

@pytest.fixture
def modules():
    raise Failed("build-modules.sh failed; its output is above")

def test_passes(): pass
def test_skips(): pytest.skip()
def test_asserts(): assert 1 == 2
def test_asserts_with_words(): assert False, "The kernel warned"
def test_not_refused():
    with pytest.raises(OSError): pass
def test_fault(faults): pass
def test_error_and_fault(faults): raise OSError()
def test_oops(): raise GuestDied(PANIC + "Oops: Fatal exception\\n")
def test_init_dies(): raise GuestDied(PANIC + "Attempted to kill init!\\n")
def test_silence(): raise GuestDied("assert Fatal exception")
def test_error(): raise OSError("AssertionError")
def test_teardown_error(bad_end): pass
def test_never_starts(bad_start): pass
def test_no_build(modules): pass
'''


@pytest.fixture(scope="module")
def endings(tmp_path_factory):
    folder = tmp_path_factory.mktemp("endings")
    (folder / "test_it.py").write_text(ENDINGS)
    subprocess.run([sys.executable, "-m", "pytest", "--junitxml=report.xml"],
                   cwd=folder, env={"PYTHONPATH": TOP / "tests"}, timeout=120,
                   capture_output=True)
    return {result.name.removeprefix("test_it::test_"): result
            for result in junit.read(folder / "report.xml")}


@pytest.mark.parametrize("ending, status, verdict, reason", [
    ("asserts", 1, "caught", "test_asserts"),
    ("asserts_with_words", 1, "caught", "test_asserts_with_words"),
    ("not_refused", 1, "caught", "test_not_refused"),
    ("fault", 1, "caught", "test_fault"),
    ("error_and_fault", 1, "caught", "test_error_and_fault"),
    ("oops", 1, "caught", "test_oops"),
    ("passes", 0, "MISSED", "still pass"),
    ("passes", 3, "UNCLEAR", "status 3"),
    ("skips", 0, "UNCLEAR", "no test ran"),
    ("init_dies", 1, "UNCLEAR", "GuestDied"),
    ("silence", 1, "UNCLEAR", "GuestDied"),
    ("error", 1, "UNCLEAR", "in its call with OSError"),
    ("teardown_error", 1, "UNCLEAR", "in its teardown with OSError"),
    ("never_starts", 1, "UNCLEAR", "in its setup"),
    ("no_build", 1, "UNCLEAR", "do not build"),
])
def test_verdict(endings, ending, status, verdict, reason):
    result = endings[ending]
    given, why = judge(status, [result], healthy={result.name})
    assert given == verdict and reason in why


def test_only_a_test_that_passed_unbroken_can_catch(endings):
    assert judge(1, [endings["asserts"]], healthy=set())[0] == "UNCLEAR"


def test_each_test_is_counted_once(endings):
    assert junit.count(list(endings.values())) == (1, 12, 1)


def test_fails_with_no_kernel():
    done = subprocess.run(
        [sys.executable, "-m", "mutate"], cwd=TOP / "tests", timeout=120,
        env={**os.environ, "KERNEL": "9.9"}, capture_output=True, text=True)
    assert done.returncode == 1
    assert "kernel '9.9' is not one of" in done.stdout
    assert "caught" not in done.stdout


def test_each_break_still_applies():
    for each in BREAKS:
        source = (TOP / "drivers" / each.path).read_text()
        assert each.apply(source) != source, each.name


def test_breaks_have_names_of_their_own():
    names = ["unbroken", *(each.name for each in BREAKS)]
    assert not [name for name in names if names.count(name) > 1]
