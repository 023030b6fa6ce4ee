# SPDX-License-Identifier: GPL-2.0
"""The built overlays, and the trees with them merged in."""

import functools

import pytest

import dt_boards
from dt_tree import TOP


@pytest.fixture(scope="session")
def built(tmp_path_factory):
    """A folder with BOARD/OVERLAY.dtbo."""
    return dt_boards.build(TOP / "dts", tmp_path_factory.mktemp("dts"))


@pytest.fixture(scope="session")
def base_tree(tmp_path_factory):
    """A function that gives the compiled tree of a name."""
    folder = tmp_path_factory.mktemp("trees")
    return lambda name: dt_boards.base_tree(name, folder)


@pytest.fixture(scope="session")
def merge(built, base_tree, tmp_path_factory):
    """A function that gives the Merged of a tree's and an overlay's name."""
    scratch = tmp_path_factory.mktemp("merged")

    @functools.cache
    def merge(tree, overlay):
        board = "raspberrypi" if tree in dt_boards.PI_TREES else "beaglebone"
        return dt_boards.merge(base_tree(tree),
                               built / board / f"{overlay}.dtbo", scratch)

    return merge


@pytest.fixture
def merged(request, merge):
    """The pair that dt_boards.over() has chosen."""
    return merge(*request.param)
