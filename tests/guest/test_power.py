# SPDX-License-Identifier: GPL-2.0
"""Blanking, the supply and the backlight; suspend, resume and halt."""

import dataclasses
import os

import pytest

from faults import KINDS, name, put, registers, show, small
from pictures import FBIOBLANK, assert_shows, blank
from rig.display import SIM
from rig.wiring import Wiring

# As the sheets have it, after a harmless byte for the graphics chips
GOODBYES = ["00aea5", "00e2", "08"]
POWER_OFF = 0xfee1dead, 672274793, 0x4321fedc


def switch(lcd, dark):
    blank(lcd, dark)
    lcd.settle()


def tied_select(wiring):
    return dataclasses.replace(wiring, node={**wiring.node, "cs-gpios": None},
                               panel={**wiring.panel, "cs-tied": True})


# The simulator checks the time to discharge, and each line, at every cut.
@pytest.mark.parametrize("wiring", [
    small("st7565r", "spi"), small("st7565r", "8080"),
    small("st7565r", "6800"), tied_select(small("st7565r", "8080")),
    small("uc1608", "spi"), small("uc1608", "8080-4")], ids=name)
def test_lines_are_low_while_the_supply_is_off(bench, guest, wiring):
    lcd = bench.plug(wiring)
    picture = show(lcd, 1)
    assert lcd.state()["high_lines"]

    def assert_off():
        assert (lcd.state()["vdd"], lcd.state()["high_lines"]) == (0, 0)

    switch(lcd, True)
    assert_off()
    lcd.set("contrast", 30)
    put(lcd, 1)
    guest.sleep(25)
    assert_off()
    switch(lcd, False)
    assert_shows(lcd, picture)

    lcd.unbind()
    assert_off()
    lcd.bind()
    show(lcd, 2)


def test_lines_follow_a_shared_supply(bench):
    """To a chip that still has its supply, low lines would be a read."""
    shared = Wiring("st7565r", "8080", {"power-supply": "<&supply0>"})
    first, second = bench.plug_all(small("st7565r", "spi"), shared)
    picture = show(second, 1)

    switch(second, True)
    assert first.state()["vdd"] and second.state()["high_lines"]
    switch(first, True)
    assert not first.state()["vdd"] and not second.state()["high_lines"]
    switch(first, False)
    assert first.state()["vdd"] and second.state()["high_lines"]

    # The second module's own supply pin is not wired, so it saw no cut.
    assert second.take_faults() == [
        "read cycle: all lines went low, and the supply stayed"]
    switch(second, False)
    assert_shows(second, picture)
    second.unbind()
    first.unbind()


@pytest.mark.parametrize("wiring", KINDS[:2], ids=name)
def test_quickest_blank_cycles_reset_and_supply(bench, guest, wiring):
    lcd = bench.plug(wiring)
    lcd.control("clear")
    # The worker is busy with a frame, and misses the blank as it passes.
    with guest.open(lcd.fb) as fd:
        picture = put(lcd, 1)
        guest.wait_until(lambda: lcd.state()["calls"], seconds=1, step=0.0001)
        guest.call("sched_setscheduler", 0, os.SCHED_FIFO, b"\1\0\0\0")
        guest.call("ioctl", fd, FBIOBLANK, 4)
        guest.call("ioctl", fd, FBIOBLANK, 0)
        guest.call("sched_setscheduler", 0, os.SCHED_OTHER, bytes(4))
    lcd.settle()
    assert (lcd.state()["resets"], lcd.state()["cuts"]) == (1, 1)
    assert_shows(lcd, picture)


def test_blank_revives_a_hung_chip(bench):
    lcd = bench.plug(Wiring("st7565r"))
    lcd.control("hang")
    picture = put(lcd, 1)
    lcd.settle()
    assert "hung chip" in lcd.take_faults()[0]
    blank(lcd, True)
    switch(lcd, False)
    assert_shows(lcd, picture)


@pytest.mark.parametrize("setting, off, on", [
    ("bl_power", 4, 0), ("brightness", 0, 1)])
def test_users_backlight_setting_stays(bench, guest, setting, off, on):
    bench.expect("failed", "callbacks suppressed")
    lcd = bench.plug(KINDS[0])
    path = f"/sys/class/backlight/light0/{setting}"

    guest.write_file(path, str(off))
    lcd.control("hold-light")
    lcd.control("fail 0 1")
    show(lcd, 1)
    guest.sleep(25)
    assert lcd.counter("errors") and lcd.counter("frames") >= 4
    assert (lcd.state()["led"], lcd.faults()) == (0, [])
    assert guest.read_text(path) == f"{off}\n"

    guest.write_file(path, str(on))
    assert lcd.take_faults() == [
        "backlight switched against the user's setting"]
    lcd.control("free-light")
    switch(lcd, True)
    assert lcd.state()["led"] == 0
    switch(lcd, False)
    assert lcd.state()["led"] == 1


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
