# SPDX-License-Identifier: GPL-2.0
"""The udev rule under the real udevd, and the console on the stock kernel."""

import json

from pictures import assert_shows, inverse
from text import assert_reads
from tool import pattern, refused, typeset


def links(lcd):
    folder = f"/dev/monolcd/{lcd.name}"
    return {name: lcd.guest.run(f"readlink -f {folder}/{name}").strip()
            for name in lcd.guest.listdir(folder)}


def assert_named(displays):
    for lcd in displays:
        assert links(lcd) == ({"lcd": lcd.lcd} if lcd.wiring.is_text else
                              {"fb": lcd.fb, "card": lcd.card})


def test_swapped_numbers_and_the_console(displays, boot):
    assert_named(displays)
    assert displays[0].fb == "/dev/fb0"

    with boot("uc1608") as swapped:
        small, _, first, second = swapped
        guest = small.guest
        assert small.fb == "/dev/fb1"
        assert [lcd.name for lcd in swapped] == [lcd.name for lcd in displays]
        assert_named(swapped)

        if first.lcd != "/dev/lcd":
            first, second = second, first
        for step in first.unbind, second.unbind, second.bind, first.bind:
            step()
        guest.run("udevadm settle")
        assert second.lcd == "/dev/lcd"
        assert_named(swapped)

        guest.run("monolcd console /dev/monolcd/spi0.0/fb")
        assert guest.run("stty -F /dev/tty1 size") == "8 25\n"
        lines = [f"Row {n}".ljust(25, "=") for n in range(8)]
        guest.write_file("/dev/tty1", "\x1b[?25l\x1b[H" + "\n".join(lines))
        small.settle()
        assert_shows(small, inverse(typeset(*lines)))
        assert "for /dev/fb0" in guest.run("monolcd console --off spi0.0")


def test_video_group_needs_no_root(displays):
    small, large, first, second = displays
    guest = small.guest
    for lcd, names in ((small, "contrast invert threshold dither refresh_ms"),
                       (large, "contrast"), (first, "charset refresh_ms")):
        for name in names.split():
            store = f"echo {lcd.get(name)} >{lcd.path}/{name}"
            guest.run(f"su alice -c '{store}'")
            refused(guest, f"su bob -c '{store}'", "denied", status=2)
    refused(guest, f"su alice -c 'echo x >{small.path}/driver_override'",
            "denied", status=2)

    for lcd in first, second:
        refused(guest, f"su bob -c 'monolcd test {lcd.name}'", "no permission")
        guest.run(f"su alice -c \"printf '\\f{lcd.name}' >{lcd.lcd}\"")
        lcd.settle()
        assert_reads(lcd, lcd.name)

    guest.run("su alice -c 'monolcd test /dev/monolcd/display1 && "
              "echo q | monolcd tune display1 && monolcd doctor'")
    large.settle()
    assert_shows(large, pattern(240, 128))
    listed, = json.loads(guest.run("monolcd list --json spi0.0"))
    assert "/dev/monolcd/spi0.0/fb" in listed["nodes"]
