# SPDX-License-Identifier: GPL-2.0
"""What users are given: the package's files, and a clone."""

import pytest

from commands import MODULES, attempt, kmake, run, simulator
from rig import image
from showing import assert_modules_show


@pytest.fixture(scope="module")
def stock():
    return image.kernel("stock")


@pytest.fixture(scope="module")
def sim(stock, tmp_path_factory):
    return simulator(stock, tmp_path_factory.mktemp("sim"))


@pytest.fixture
def packaged(deb, tmp_path):
    run("dpkg-deb", "-x", deb, tmp_path / "deb")
    return tmp_path / "deb/usr/src/monolcd-0.1.0"


@pytest.fixture
def cloned(tmp_path):
    run("git", "clone", "--depth=1", image.TOP.as_uri(), tmp_path / "clone")
    return tmp_path / "clone"


@pytest.mark.parametrize("origin", ["packaged", "cloned"])
def test_sources_build_modules_that_work(request, stock, sim, tmp_path,
                                         origin):
    source = request.getfixturevalue(origin)
    kmake(stock / "build", f"M={source}", "modules")
    modules = sorted(source.rglob("*.ko"))
    assert {path.stem for path in modules} == MODULES
    assert_modules_show(image.make(stock, [*modules, sim], tmp_path))


def test_lintian_finds_nothing(deb):
    assert run("lintian", "--allow-root", "--fail-on", "error,warning",
               deb) == ""


def test_make_names_the_missing_headers(checkout):
    code, text = attempt("make", "KDIR=/lib/modules/6.12.0-none/build",
                         cwd=checkout)
    assert code and "sudo apt install linux-headers-6.12.0-none" in text
