# SPDX-License-Identifier: GPL-2.0
"""The proof of a build: each driver shows something on the simulator."""

import contextlib

import text
from pictures import assert_works
from rig import display
from rig.wiring import Wiring

WIRINGS = (Wiring("agm12864s-801"), Wiring("agg240128a05", "8080"),
           Wiring("agm1604a-204", "6800-4"))


@contextlib.contextmanager
def booted(guest_image):
    guest, lcds = display.boot(guest_image, WIRINGS, "fbcon=map:9")
    try:
        yield guest, lcds
    finally:
        guest.stop()


def assert_all_show(lcds):
    *panels, characters = lcds
    for panel in panels:
        panel.settle()
        assert_works(panel)
    # The charlcd core's device has no parent to find it by.
    characters.guest.write_file("/dev/lcd", "\fHello")
    characters.settle()
    text.assert_reads(characters, "Hello")
    assert not [fault for lcd in lcds for fault in lcd.faults()]


def assert_modules_show(guest_image):
    with booted(guest_image) as (_, lcds):
        assert not any(lcd.bound for lcd in lcds)
        for lcd in lcds:
            lcd.autoload()
        assert_all_show(lcds)
