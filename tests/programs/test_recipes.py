# SPDX-License-Identifier: GPL-2.0
"""Runs each recipe of the manual as it stands there, as a user would."""

import re
import signal

import pytest

from pictures import (assert_shows, border_and_f, crop, draw, noise, paste,
                      plain)
from rig import image
from rig.render import encode_png
from text import assert_reads, rows
from tool import Terminal

PAGE = (image.TOP / "Documentation/recipes.md").read_text()
RECIPES = {title: (language, code) for title, language, code in re.findall(
    r"^### (.*?)\n.*?^```(\w+)\n(.*?)^```", PAGE, re.M | re.S)}
FRAME = paste(plain(128, 64, "#"), plain(126, 62), 1, 1)


@pytest.fixture
def lcd(displays):
    """The small graphics display, showing noise."""
    draw(displays[0], noise(128, 64))
    return displays[0]


@pytest.fixture
def text_lcd(displays):
    return next(each for each in displays[2:] if each.lcd == "/dev/lcd")


def command(guest, title):
    language, code = RECIPES[title]
    guest.write_file("/tmp/recipe", code.replace("sudo ", ""))
    user = "root" if "sudo " in code else "alice"
    program = {"sh": "/usr/bin/dash -e", "python": "python3"}[language]
    return f"su {user} -c 'cd /tmp && exec {program} recipe'"


def run(lcd, title):
    lcd.guest.run(command(lcd.guest, title))
    lcd.settle()


def png(picture):
    greys = {".": 0, ":": 128, "#": 255}
    return encode_png([[(greys[dot],) * 3 for dot in row] for row in picture])


def test_each_recipe_has_a_test():
    assert PAGE.count("```") == 2 * len(RECIPES)
    for title in RECIPES:
        assert "test_" + re.sub(r"\W", "_", title.lower()) in globals()


def test_text(text_lcd):
    run(text_lcd, "Text")
    assert_reads(text_lcd, "Kitchen", b"21.5\xdfC", "", " " * 12 + "fan")


def test_a_frame(lcd):
    run(lcd, "A frame")
    assert_shows(lcd, plain(128, 32, "#") + plain(128, 32))


def test_a_setting(lcd):
    lcd.set("contrast", 20)
    run(lcd, "A setting")
    assert lcd.state()["contrast"] == 30


def test_pillow(lcd):
    run(lcd, "Pillow")
    word = crop(lcd.glass(), 8, 8, 30, 11)
    assert 40 < "".join(word).count("#") < 120
    assert_shows(lcd, paste(FRAME, word, 8, 8))


def test_luma_core(lcd):
    run(lcd, "luma.core")
    assert_shows(lcd, paste(FRAME, plain(64, 16, "#"), 16, 24))


def test_fbi(lcd):
    guest, picture = lcd.guest, border_and_f(128, 64)
    guest.write_file("/tmp/picture.png",
                     png(paste(picture, plain(32, 32, ":"), 64, 16)))
    try:
        run(lcd, "fbi")
        guest.sleep(3)
        grey = crop(lcd.glass(), 64, 16, 32, 32)
        assert_shows(lcd, paste(picture, grey, 64, 16))
        assert 480 <= "".join(grey).count("#") <= 544
    finally:
        guest.shell("killall fbi; sleep 1")
        lcd.set("dither", "none")


def test_modetest(lcd):
    before = lcd.glass()
    terminal = Terminal(lcd.guest, command(lcd.guest, "modetest"))
    lcd.guest.sleep(1)
    glass = lcd.glass()
    terminal.press("\n")
    code, text = terminal.end()
    assert code == 0, text

    # SMPTE's seven bars: blue and near-black are dark.
    for y, bars in (0, "######."), (41, "######."), (42, "..#.#.#"):
        assert glass[y] == "".join(bars[x * 7 // 128] for x in range(128))
    lcd.settle()
    assert_shows(lcd, before)


def test_lcdd(text_lcd):
    guest = text_lcd.guest
    guest.write_file("/tmp/client", """hello
screen_add s
screen_set s -priority foreground -heartbeat off
widget_add s a string
widget_add s b string
widget_set s a 1 1 "From a client"
widget_set s b 13 4 "edge"
""")
    pids = [guest.spawn(command(guest, "LCDd"))]
    try:
        guest.sleep(2)
        assert rows(text_lcd)[1].split() == [b"Clients:", b"0"]
        pids.append(guest.spawn("{ cat /tmp/client; sleep 60; } | "
                                "nc 127.0.0.1 13666 >/dev/null"))
        guest.sleep(2)
        assert_reads(text_lcd, "From a client", "", "", " " * 12 + "edge")
    finally:
        for pid in pids:
            guest.call("kill", -pid, signal.SIGKILL)
            guest.wait(pid)
