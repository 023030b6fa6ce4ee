# SPDX-License-Identifier: GPL-2.0
"""monolcd tune: its keys, what it restores, and the lines that it prints."""

import re
import signal

import pytest

from pictures import assert_shows, assert_works, draw, inverse, noise, size
from rig.wiring import Wiring
from tool import Terminal, guest_with_tool, on_board, pattern  # noqa: F401

UP, DOWN, RIGHT, LEFT = (f"\x1b[{letter}" for letter in "ABCD")
VOLTAGE = "sitronix,vlcd-microvolt"


def accept(guest, keys):
    guest.write_file("/tmp/keys", keys + "\n")
    return guest.run("monolcd tune </tmp/keys")


def test_keys(bench, guest):
    lcd = bench.plug(Wiring("st7565r", node={"sitronix,contrast": 20}))
    picture = assert_works(lcd)
    terminal = Terminal(guest, "monolcd tune")
    for keys, contrast in ((" ", 20), ("++-", 21), (RIGHT + UP, 30),
                           (LEFT + "\x1b[15~x", 29), (DOWN * 5, 0),
                           (UP * 9, 63), ("i-", 62)):
        terminal.press(keys)
        assert lcd.state()["contrast"] == contrast
    assert_shows(lcd, inverse(pattern()))

    terminal.press("\r")
    code, text = terminal.end()
    assert code == 0 and "\ndtparam=contrast=62,invert=1\n" in text
    lcd.settle()
    assert lcd.state()["contrast"] == 62
    assert_shows(lcd, inverse(picture))


@pytest.mark.parametrize("module, low, high", [
    ("st7565r", 0, 63), ("uc1608", 83, 146)])
def test_sweep(bench, guest, module, low, high):
    lcd = bench.plug(Wiring(module))
    lcd.set("refresh_ms", 0)
    terminal = Terminal(guest, "monolcd tune")
    guest.sleep(32)
    terminal.press("q")
    seen = re.findall(r"contrast (\d+) of", terminal.end()[1])
    assert set(map(int, seen)) == set(range(low, high + 1))


def test_every_way_out_restores(bench, guest):
    lcd = bench.plug(Wiring("st7565r"))
    lcd.set("contrast", 11)
    picture = assert_works(lcd)
    for way in ("q", "\x1b", "\x04", signal.SIGINT, signal.SIGHUP):
        terminal = Terminal(guest, "monolcd tune")
        terminal.press("+i")
        assert (lcd.get("contrast"), lcd.get("invert")) == ("12", "1")
        if isinstance(way, str):
            terminal.press(way)
        else:
            guest.call("kill", terminal.pid, way)
        code, text = terminal.end()
        assert code == (0 if isinstance(way, str) else 128 + way)
        assert "dtparam" not in text
        lcd.settle()
        assert lcd.state()["contrast"] == 11
        assert_shows(lcd, picture)

    assert "Nothing has changed" in guest.run("monolcd tune </dev/null")


@pytest.mark.parametrize("module, node, keys", [
    ("amg12864r2", {}, "+++i"),
    ("st7565r", {"sitronix,regulator-ratio": 3, "sitronix,inverted": True},
     "--i"),
    ("st7565r", {VOLTAGE: 7000000, "sitronix,inverted": True}, UP),
    ("amg12864p-g", {VOLTAGE: 11500000}, UP * 8),
    ("st7565r", {VOLTAGE: 3850000}, "-"),
    ("uc1701x", {"ultrachip,vlcd-microvolt": 10500000}, UP),
    ("nokia5110", {}, "+i"),
    ("agg240128a05", {}, UP + "i")])
def test_advice_gives_the_same_glass(bench, guest, module, node, keys):
    lcd = bench.plug(Wiring(module, node=node))
    picture = noise(*size(lcd))
    draw(lcd, picture)
    first = lcd.glass()
    text = accept(guest, keys)
    lcd.settle()
    before, glass = lcd.state(), lcd.glass()
    assert glass == (inverse(first) if "i" in keys else first)

    name, value, deleted, flag = re.search(
        r"^&display { (\S+) = <(\d+)>;(?: (/delete-property/ )?(\S+);)? };$",
        text, re.M).groups()
    node = {**node, name: int(value), **({flag: not deleted} if flag else {})}
    parameter = "vlcd" if name.endswith("microvolt") else "contrast"
    inverted = any(node[key] for key in node if key.endswith("inverted"))
    assert f"\ndtparam={parameter}={value},invert={inverted:d}\n" in text

    bench.unplug()
    lcd = bench.plug(Wiring(module, node=node))
    draw(lcd, picture)
    assert_shows(lcd, glass)
    if parameter == "vlcd":
        # Half of a step, as the driver may pick another ratio
        assert abs(lcd.state()["microvolts"] - before["microvolts"]) < 43000
    else:
        assert lcd.state()["contrast"] == before["contrast"]


def test_advice_suits_the_overlays(bench, guest):
    bench.plug_all(Wiring("st7565r", "8080", {"sitronix,inverted": True}),
                   Wiring("st7066u", "6800"))
    with on_board(guest, "raspberrypi,5-model-b"):
        text = accept(guest, "i")
    assert "dtoverlay=st7565-parallel" in text and "&display" not in text

    with on_board(guest, "ti,am335x-bone-black"):
        text = accept(guest, UP * 8)
    assert "dtparam" not in text
    assert "'sudo monolcd add' again, with contrast=63 invert=0\n" in text
