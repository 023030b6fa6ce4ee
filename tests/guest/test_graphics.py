# SPDX-License-Identifier: GPL-2.0
"""The modules of the sheets, through fbdev, the console and sysfs."""

import errno
import os
import struct

import pytest

from pictures import (assert_shows, assert_works, blank, crop, draw, inverse,
                      noise, paste, plain)
from rig.display import xrgb
from rig.wiring import Wiring

AGM = Wiring("agm12864s-801")
SHEET_VOLTS = {
    "agm12864s-801": (8.4, 8.8), "amg12864r2": (8.7, 9.2),
    "amg12864p-g": (10.1, 10.5), "st7565r": (8.9, 9.1), "st7565p": (8.9, 9.1)}


@pytest.mark.parametrize("module", SHEET_VOLTS)
def test_module_has_its_voltage_and_white_is_light(bench, module):
    lcd = bench.plug(Wiring(module))
    assert_works(lcd)
    state = lcd.state()
    low, high = SHEET_VOLTS[module]
    assert low <= state["microvolts"] / 1e6 <= high
    assert (state["bias"], state["booster"]) == (9, 0)


# test_controllers.py and test_text_i2c.py have the other chips.
@pytest.mark.parametrize("module, bus", [
    *((module, bus) for bus in ("spi", "6800") for module in (
        "agm12864s-801", "amg12864r2", "amg12864p-g", "agg240128a05",
        "st7565r", "st7565p", "uc1608")),
    ("agm1604a-204", "6800"), ("st7066u", "6800")])
def test_autoloads_by_modalias(bench, guest, module, bus):
    wiring = Wiring(module, bus)
    guest.run(f"rmmod {wiring.driver}")
    try:
        lcd = bench.plug(wiring, settle=False)
        assert not lcd.bound
        lcd.autoload()
        assert lcd.bound
    finally:
        guest.run(f"modprobe {wiring.driver}")
    if wiring.on_spi:
        assert_works(lcd)


def test_first_panel_gets_the_console_and_the_second_a_plain_write(own_bench):
    bench = own_bench(cmdline="fbcon=font:VGA8x8")
    first, second = sorted(bench.plug_all(AGM, AGM), key=lambda lcd: lcd.fb)
    assert second.fb == "/dev/fb1"
    assert_works(second)

    bench.guest.write_file(
        "/dev/tty1", "\033[H\033[2JF\033[31mF\033[32mF\033[1;37;44mF\033[0m")
    first.settle()
    letter = ["#######.",
              ".##...#.",
              ".##.#...",
              ".####...",
              ".##.#...",
              ".##.....",
              "####....",
              "........"]
    assert_shows(first, paste(plain(128, 64), [r * 4 for r in letter], 0, 0))


def test_fbdev_is_32_bit_with_unpadded_rows(bench, guest):
    lcd = bench.plug(Wiring("st7565r", node={"sitronix,width": 101},
                            panel={"width": 101}))
    folder = lcd.fb.replace("/dev", "/sys/class/graphics")
    assert [guest.read_text(f"{folder}/{name}").strip() for name in
            ("bits_per_pixel", "stride", "virtual_size")] == [
                "32", "404", "101,64"]


def test_mmap_draw_exit(bench, guest):
    lcd = bench.plug(AGM)
    picture = noise(128, 64)
    with guest.open(lcd.fb, os.O_RDWR) as fd:
        address = guest.mmap(fd, 128 * 64 * 4)
        guest.poke(address, xrgb(picture))
        guest.call("munmap", address, 128 * 64 * 4)
    lcd.settle()
    assert_shows(lcd, picture)
    # Freeing a buffer that was mapped is what hangs a bare 6.12.
    lcd.unbind()


@pytest.mark.parametrize("block", [512, 256, 1000])
def test_dd_in_small_blocks(bench, guest, block):
    lcd = bench.plug(AGM)
    picture = noise(128, 64, block)
    guest.write_file("/tmp/frame", xrgb(picture))
    guest.run(f"dd if=/tmp/frame of={lcd.fb} bs={block}")
    lcd.settle()
    assert_shows(lcd, picture)


def test_one_row_alone(bench, guest):
    lcd = bench.plug(AGM)
    with guest.open(lcd.fb) as fd:
        guest.call("pwrite", fd, xrgb(["#" * 128]), 512, 63 * 512)
    lcd.settle()
    assert_shows(lcd, plain(128, 63) + ["#" * 128])


def test_settings_act_on_the_present_frame(bench, guest):
    lcd = bench.plug(AGM)
    guest.write_file(lcd.fb, b"".join(
        struct.pack("<I", 2 * x * 0x010101) for x in range(128)) * 64)

    def after(name, value):
        lcd.set(name, value)
        assert lcd.get(name) == str(value)
        lcd.settle()
        return lcd.glass()

    assert after("threshold", 128) == ["." * 64 + "#" * 64] * 64
    assert after("threshold", 20) == ["." * 10 + "#" * 118] * 64
    dithered = after("dither", "ordered")
    for x in range(0, 128, 8):
        light = "".join(crop(dithered, x, 0, 8, 8)).count("#")
        assert abs(light - (x + 4) / 2) <= 2
    assert after("invert", 1) == inverse(dithered)
    assert after("dither", "none") == ["#" * 10 + "." * 118] * 64
    after("contrast", 40)
    assert lcd.state()["contrast"] == 40


def test_bad_sysfs_values_change_nothing(bench):
    lcd = bench.plug(AGM)
    assert_works(lcd)
    defaults = {"contrast": "22", "max_contrast": "63", "invert": "0",
                "threshold": "128", "dither": "none", "refresh_ms": "10000"}
    too_big = {"contrast": 64, "invert": 2, "threshold": 256,
               "dither": "floyd", "refresh_ms": 86400001}
    lcd.control("clear")
    for name, value in [("threshold", 0), *too_big.items(), *(
            (name, value) for name in too_big
            for value in ("", "-1", "1x", "1 1", "1.5", 2**32 + 1, 10**30))]:
        with pytest.raises(OSError) as error:
            lcd.set(name, value)
        assert error.value.errno == errno.EINVAL, (name, value)
    lcd.settle()
    assert {name: lcd.get(name) for name in defaults} == defaults
    assert lcd.state()["bytes"] == 0


@pytest.mark.parametrize("module, ratio, most, rating", [
    ("st7565r", 7, 61, 13.5), ("st7565p", 7, 43, 12), ("st7565p", 6, 55, 12)])
def test_contrast_stops_at_the_rating(bench, module, ratio, most, rating):
    lcd = bench.plug(Wiring(module, node={"sitronix,regulator-ratio": ratio}))
    assert lcd.get("max_contrast") == str(most)
    lcd.set("contrast", most)
    lcd.settle()
    assert rating - 0.09 < lcd.state()["microvolts"] / 1e6 <= rating


@pytest.mark.parametrize("module, goodbye", [
    ("agm12864s-801", "aea5"), ("agg240128a05", "e2")])
@pytest.mark.parametrize("reset", [{}, {"reset-gpios": None}],
                         ids=["reset", "no-reset"])
def test_blanking_powers_down_and_keeps_all(bench, module, goodbye, reset):
    lcd = bench.plug(Wiring(module, node=reset, power=True))
    picture = assert_works(lcd)
    lcd.set("contrast", 30)
    lcd.set("invert", 1)
    lcd.settle()

    def power():
        return [lcd.state()[key] for key in ("pumping", "vdd", "led")]

    assert power() == [1, 1, 1]
    lcd.control("clear")
    blank(lcd, True)
    # The chip's own wait and the discharge pass with nothing on the bus.
    lcd.settle(0.4)
    assert power() == [0, 0, 0]
    lcd.set("threshold", 100)
    bench.guest.sleep(25)
    assert lcd.commands().hex() == "00" + goodbye

    blank(lcd, False)
    lcd.settle()
    assert power() == [1, 1, 1]
    assert lcd.state()["contrast"] == 30
    assert_shows(lcd, inverse(picture))


def test_junk_in_ram_is_never_shown(bench, guest):
    lcd = bench.plug(Wiring("st7565r", node={"spi-max-frequency": 100000}),
                     settle=False)
    for _ in range(40):
        assert_shows(lcd, plain(128, 64))
        guest.sleep(0.01)
    assert lcd.state()["on"]


def test_counters(bench):
    lcd = bench.plug(AGM)
    draw(lcd, noise(128, 64))
    state = lcd.state()
    assert [lcd.counter(name) for name in (
        "frames", "bytes", "transfers", "errors")] == [
            2, state["bytes"], state["transfers"], 0]
