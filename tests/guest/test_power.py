# SPDX-License-Identifier: GPL-2.0
"""Suspend, resume and halt."""

import dataclasses

import pytest

from faults import KINDS, put, registers, show
from pictures import assert_shows
from rig.display import SIM

# As the sheets have it, after a harmless byte for the graphics chips
GOODBYES = ["00aea5", "00e2", "08"]
POWER_OFF = 0xfee1dead, 672274793, 0x4321fedc


def test_suspend_and_resume_keep_picture_and_settings(bench, guest):
    lcds = bench.plug_all(*KINDS)
    for lcd in lcds[:2]:
        lcd.set("contrast", 33)
    pictures = [show(lcd, 1) for lcd in lcds]
    settings = [registers(lcd) for lcd in lcds]
    for lcd in lcds:
        lcd.control("clear")

    guest.run("echo 0 >/sys/module/suspend/parameters/pm_test_delay; "
              "echo devices >/sys/power/pm_test; "
              "echo freeze >/sys/power/state")

    for lcd, picture, before, goodbye in zip(lcds, pictures, settings,
                                             GOODBYES):
        lcd.settle()
        assert lcd.commands().hex().startswith(goodbye)
        assert_shows(lcd, picture)
        assert registers(lcd) == before
        show(lcd, 2)


@pytest.mark.parametrize("retain", [False, True], ids=["off", "retained"])
def test_halt(own_bench, retain):
    bench = own_bench()
    guest = bench.guest
    lcds = bench.plug_all(*(
        dataclasses.replace(wiring, node={"retain-state-shutdown": retain})
        for wiring in KINDS))
    for lcd in lcds:
        show(lcd, 1)
        lcd.control("clear")
    # Still on its way when the halt begins
    pictures = [put(lcd, 2) for lcd in lcds]

    guest.repeat("reboot", *POWER_OFF)
    guest.sleep(1)
    assert guest.read_text(f"{SIM}/halted") == "Y\n"

    for lcd, picture, goodbye in zip(lcds, pictures, GOODBYES):
        assert lcd.state()["led"] == lcd.state()["on"] == retain
        if retain:
            assert_shows(lcd, picture)
        else:
            assert lcd.commands().hex().endswith(goodbye)
        assert not lcd.faults()
        lcd.control("clear")
        put(lcd, 3)
        lcd.set("refresh_ms", 100)

    guest.sleep(25)
    assert [lcd.state()["calls"] for lcd in lcds] == [0, 0, 0]
