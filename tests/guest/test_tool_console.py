# SPDX-License-Identifier: GPL-2.0
"""monolcd console, its fonts, and the other verbs beside a console."""

import gzip
import struct
import zlib

import pytest

from pictures import assert_shows, inverse, paste, plain
from rig.wiring import Wiring
from tool import Terminal, covered, equip, font, pattern, refused, typeset

KDSETMODE = 0x4b3a
LINES = ["0123456789012345678901234", "25x8: Zürich, 21°C", *"abcde", "last"]


@pytest.fixture
def guest(bench, tmp_path_factory):
    yield equip(bench, tmp_path_factory).guest
    bench.guest.write_file("/dev/tty1", "\x1bc")
    bench.guest.run("rm -f /run/monolcd-*")


def size(guest, vt=1):
    rows, columns = guest.run(f"stty -F /dev/tty{vt} size").split()
    return f"{columns}x{rows}"


def show(lcd, *lines, vt=1):
    lcd.guest.write_file(f"/dev/tty{vt}",
                         "\x1b[?25l\x1b[H\x1b[J" + "\n".join(lines))
    lcd.settle()


def psf1(height, with_table=False):
    """Each row of a glyph is its number, which a table makes one too high."""
    table = b"".join(struct.pack("<4H", max(n - 1, 0), 0xfffe, 65, 0xffff)
                     for n in range(256))
    return (bytes([0x36, 4, 2 * with_table, height]) +
            bytes(n for n in range(256) for _ in range(height)) +
            table * with_table)


def blinks(lcd):
    seen = set()
    for _ in range(5):
        lcd.guest.sleep(0.13)
        seen.add(tuple(lcd.glass()))
    return len(seen) > 1


def test_there_and_back(own_bench, tmp_path_factory):
    # The kernel remembers a move between framebuffers.
    bench = equip(own_bench(), tmp_path_factory)
    guest = bench.guest
    home, lcd, other = bench.plug_all(
        Wiring("uc1608", "8080", {"ultrachip,width": 96}),
        Wiring("amg12864r2"),
        Wiring("st7565r", node={"compatible": "solomon,ssd1306"},
               panel={"straps": "8080"}))
    bench.displays.remove(other)
    bench.expect("supply vcc not found")

    # A font that is not the kernel's, as console-setup would load
    guest.write_file("/tmp/font", psf1(12))
    guest.run("monolcd console uc1608 --font /tmp/font; rm /run/monolcd-*")
    show(home, "at home")
    before = size(guest), home.glass()

    for _ in range(2):
        assert "25x8 characters" in guest.run("monolcd console st7565")
    assert size(guest) == "25x8" and blinks(lcd)
    show(lcd, *LINES)
    assert_shows(lcd, inverse(typeset(*LINES)))

    assert f"for {home.fb}" in guest.run("monolcd console --off st7565")
    show(home, "at home")
    assert (size(guest), home.glass()) == before
    assert_shows(lcd, plain(128, 64))
    assert "No terminal" in guest.run("monolcd console --off st7565")

    guest.run("monolcd console --vt 3 st7565")
    show(lcd, "three", vt=3)
    assert_shows(lcd, inverse(typeset("three")))
    assert size(guest) == before[0]

    guest.run("monolcd console --off st7565")
    assert f"for {other.fb}" in guest.run("monolcd console --off uc1608")


def test_only_screen(bench, guest):
    for wiring, dark_text in (
            (Wiring("agm12864s-801"), False),
            (Wiring("st7565r", node={"sitronix,inverted": True},
                    panel={"positive": True}), True)):
        lcd = bench.plug(wiring)
        for _ in range(2):
            guest.run("monolcd console")
            show(lcd, "\x1b[1;34mbright blue\x1b[m")
            picture = typeset("bright blue")
            assert_shows(lcd, inverse(picture) if dark_text else picture)

            assert "no other screen" in guest.run("monolcd console --off")
            show(lcd, "unseen")
            assert_shows(lcd, plain(128, 64))
        bench.unplug()


def test_no_cursor_over_the_pattern(bench, guest):
    lcd = bench.plug(Wiring("st7565r"))
    guest.run("monolcd console")
    guest.run(f"chmod 666 {lcd.fb} {lcd.card} {lcd.path}/contrast "
              f"{lcd.path}/invert")
    for verb in "test", "tune":
        assert blinks(lcd)
        terminal = Terminal(guest, f"su bob -c 'monolcd {verb}'")
        guest.write_file("/dev/tty1", "noise")
        assert not blinks(lcd)
        assert_shows(lcd, pattern())
        terminal.press("q")
        assert terminal.end()[0] == 0

    refused(guest, "su bob -c 'monolcd test' </dev/null", "tty1", "use sudo")
    assert blinks(lcd)
    assert "cursor of tty1 is hidden" in guest.run("monolcd test </dev/null")
    lcd.guest.sleep(0.2)
    assert not blinks(lcd)
    assert_shows(lcd, pattern())


def test_fonts(bench, guest):
    lcd = bench.plug(Wiring("st7565r"))
    packed = font().read_bytes()
    psf = gzip.decompress(packed)

    def console(data):
        guest.write_file("/tmp/font", data)
        return "monolcd console --font /tmp/font"

    for data, message in (
            (b"", "no PSF font"), (psf[:999], "no PSF font"),
            (psf[:32 + 512 * 8], "lacks ASCII"),
            (packed[:2000] + packed[-8:], "damaged"),
            (packed[:-8] + bytes(4) + packed[-4:], "damaged")):
        refused(guest, console(data), "/tmp/font", message)
    refused(guest, "monolcd console --font /none", "/none: No such file")
    with covered(guest, "/usr/share", "/run"):
        refused(guest, "monolcd console", "apt install fonts-spleen")
    with guest.open("/dev/tty1") as tty:
        guest.call("ioctl", tty, KDSETMODE, 1)
        refused(guest, "monolcd console", "graphical program has tty1", "--vt")
        guest.call("ioctl", tty, KDSETMODE, 0)
    assert "No terminal" in guest.run("monolcd console --off")

    fixed = zlib.compressobj(wbits=31, strategy=zlib.Z_FIXED)
    for data in (psf, gzip.compress(psf, 0),
                 fixed.compress(psf) + fixed.flush()):
        guest.run(console(data))
        show(lcd, *LINES)
        assert_shows(lcd, typeset(*LINES))

    guest.run(console(psf1(4, with_table=True)))
    show(lcd, "A")
    assert size(guest) == "16x16"
    assert_shows(lcd, paste(plain(128, 64), [".#....#."] * 4, 0, 0))

    bench.unplug()
    bench.plug(Wiring("st7565r", node={"sitronix,height": 16}))
    refused(guest, console(psf1(32)), "font is 8x32", "only 128x16")
