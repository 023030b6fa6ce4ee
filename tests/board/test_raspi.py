# SPDX-License-Identifier: GPL-2.0
"""The shipped overlays, with the Pi's own SPI and GPIO drivers.

No simulator takes part: the pictures are rebuilt from what the kernel writes
to the SoC's registers. Each architecture boots once, with three displays.
"""

from typing import NamedTuple

import pytest

import pi_tree
from pi import MACHINES, Pi, make_image
from pictures import assert_shows, noise
from rig import image
from rig.display import xrgb
from st7565 import On8080, OnSPI

CONFIG_TXT = [
    "st7565-spi",
    "old-st7565-spi,spi0-1,dc_pin=5,reset_pin=6",
    "st7565-parallel,dc_pin=12,reset_pin=13",
]
DEVICES = {"spi": "spi0.0", "released overlay": "spi0.1",
           "parallel": "display"}
PICTURES = {name: noise(128, 64, seed) for seed, name in enumerate(DEVICES)}


def wire_chips():
    """By the manual's wiring tables, and the parameters above"""
    return {"spi": OnSPI(cs=8, a0=24, reset=25),
            "released overlay": OnSPI(cs=7, a0=5, reset=6),
            "parallel": On8080(d0=16, wr=26, cs=27, a0=12, reset=13)}


class Outcome(NamedTuple):
    chips: dict
    console: str


@pytest.fixture(scope="module")
def overlays(tmp_path_factory):
    return pi_tree.build_overlays(tmp_path_factory.mktemp("overlays"))


@pytest.fixture(scope="module", params=MACHINES)
def outcome(request, overlays, tmp_path_factory):
    """The chips and the console, once each display has been drawn on."""
    arch = request.param
    folder = tmp_path_factory.mktemp(arch)
    frames = {DEVICES[name]: xrgb(PICTURES[name]) for name in DEVICES}
    tree = pi_tree.make(image.kernel("stock", arch=arch), overlays,
                        CONFIG_TXT, folder)
    chips = wire_chips()

    def all_shown():
        return all(chip.glass() == PICTURES[name] and not chip.selected
                   for name, chip in chips.items())

    pi = Pi(arch, make_image(arch, frames, folder), tree, chips.values(),
            folder)
    try:
        drawn = pi.run_until(lambda: "pi: drawn" in pi.console(), 600)
        assert drawn, pi.console()
        # If this runs out, the tests show what is there.
        pi.run_until(all_shown, 60)
    finally:
        pi.stop()
    return Outcome(chips, pi.console())


@pytest.mark.parametrize("name", DEVICES)
def test_random_frame_arrives_bit_for_bit(outcome, name):
    chip = outcome.chips[name]
    assert_shows(chip, PICTURES[name])
    assert chip.resets == 1
    assert chip.levels[chip.reset] == chip.levels[chip.cs] == 1


def test_parallel_strobe_rests_high(outcome):
    assert outcome.chips["parallel"].levels[26] == 1


def test_kernel_does_not_warn(outcome):
    # This guest keeps real time, so a busy host can stall its timers.
    harmless = "hrtimer: interrupt", "not using dma", "taint", "pi: drawn"
    lines = outcome.console.partition("pi: loading\n")[2].splitlines()
    assert lines
    assert not [line for line in lines
                if not any(part in line for part in harmless)]
