# SPDX-License-Identifier: GPL-2.0
"""What users are given: the package's files, and a clone."""

import re

import pytest

from commands import MODULES, VERSION, attempt, kmake, run, simulator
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
    return tmp_path / f"deb/usr/src/monolcd-{VERSION}"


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
    assert code and "apt has no headers for Linux 6.12.0-none" in text


def installs(deb, suite, folder):
    """What apt would install with the package, on a new 32-bit board."""
    run("dpkg-deb", "-e", deb, folder / "DEBIAN")
    (folder / "DEBIAN/conffiles").unlink()
    control = folder / "DEBIAN/control"
    fields = re.sub("(?m)^Architecture: .*", "Architecture: armhf",
                    control.read_text())
    # The libraries' names are those of the release that it was built on.
    control.write_text(re.sub(r", (lib|zlib)[^,\n]*", "", fields))
    run("dpkg-deb", "-b", folder, f"{folder}.deb")
    text = run("bash", "-c", f""". scripts/lib.sh; . scripts/debian.sh
        use_apt {suite} armhf
        apt-get -s --install-recommends install {folder}.deb""", cwd=image.TOP)
    return re.findall(r"^Inst (\S+)", text, re.M)


@pytest.mark.parametrize("suite", ["bookworm", "trixie"])
def test_package_brings_no_kernel(deb, suite, tmp_path):
    names = installs(deb, suite, tmp_path)
    assert "dkms" in names and "monolcd-dkms" in names
    assert not [name for name in names if name.startswith("linux-image")]


def test_first_release_did_bring_one(first_deb, tmp_path):
    assert [name for name in installs(first_deb, "trixie", tmp_path)
            if name.startswith("linux-image")]
