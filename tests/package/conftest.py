# SPDX-License-Identifier: GPL-2.0
"""The slow tests of each way to install the drivers."""

import shutil
from pathlib import Path

import pytest
from xdist.scheduler import LoadFileScheduling

from commands import contents, run
from rig.image import TOP


def pytest_xdist_make_scheduler(config, log):
    """A file's tests stay on one worker, which prepares for them once."""
    return LoadFileScheduling(config, log)


@pytest.fixture(scope="session")
def checkout(tmp_path_factory):
    """The work tree's files, as a release's archive would have them."""
    copy = tmp_path_factory.mktemp("checkout")
    names = run("git", "ls-files", "-z", "--cached", "--others",
                "--exclude-standard", cwd=TOP).split("\0")
    for name in names:
        if (TOP / name).is_file():
            (copy / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(TOP / name, copy / name)
    return copy


def make_deb(source, folder):
    """What 'make deb' leaves in build/. It may change nothing else."""
    before = contents(source)
    run("make", "deb", cwd=source)
    build = shutil.move(source / "build", folder)
    assert contents(source) == before
    package, = Path(build).glob("monolcd-dkms_*.deb")
    return package


@pytest.fixture(scope="session")
def deb(checkout, tmp_path_factory):
    return make_deb(checkout, tmp_path_factory.mktemp("deb"))


@pytest.fixture(scope="session")
def first_release(tmp_path_factory):
    """The source of version 0.1.0."""
    source = tmp_path_factory.mktemp("first")
    run("git", "archive", "-o", source / "source.tar", "03b0b96", cwd=TOP)
    run("tar", "-xf", "source.tar", cwd=source)
    return source


@pytest.fixture(scope="session")
def first_deb(first_release, tmp_path_factory):
    return make_deb(first_release, tmp_path_factory.mktemp("first-deb"))
