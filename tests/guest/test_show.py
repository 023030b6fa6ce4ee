# SPDX-License-Identifier: GPL-2.0
"""monolcd show, on the displays."""

import os
import struct

from guests import NO_CONSOLE
from pictures import assert_shows, paste, plain
from png_file import png
from rig.wiring import Wiring
from text import assert_reads
from tool import equip, guest_with_tool, refused  # noqa: F401

BPP = "/sys/module/monolcd_drm/parameters/fbdev_bpp"
FBIOGET_VSCREENINFO, FBIOPAN_DISPLAY = 0x4600, 0x4606
VAR_SIZE, YOFFSET_AT = 160, 20

# Two by two pixels, of which the top left one is light
CORNER = paste(plain(128, 64), plain(32, 32, "#"), 32, 0)


def test_each_file_goes_to_its_display(bench, guest):
    lcd, text = bench.plug_all(Wiring("amg12864r2"),
                               Wiring("agm1604a-204", "6800-4"))
    guest.write_file("/tmp/a.png", png(2, [[255, 0], [0, 0]]))
    guest.run("monolcd show /tmp/a.png")
    lcd.settle()
    assert_shows(lcd, CORNER)

    for encoding in "utf-8", "utf-16":
        lines = "1\r\n2\r\n3\r\n{}\r\n5\r\n".format(encoding)
        guest.write_file("/tmp/a.txt", lines.encode(encoding))
        assert "4 rows" in guest.run("monolcd show /tmp/a.txt 2>&1")
        assert_reads(text, "1", "2", "3", encoding)
    assert guest.run("echo P1 open | monolcd show - 2>&1") == ""

    refused(guest, "monolcd show /tmp/a.png lcd", "a PNG", "only text")
    refused(guest, f"monolcd show /tmp/a.txt {lcd.name}", "a.txt", "is text")
    refused(guest, "monolcd show /bin/monolcd", "not text")
    refused(guest, "monolcd show /dev/zero", "too large")
    refused(guest, "monolcd show /tmp", "cannot read /tmp")
    assert_reads(text, "P1 open")
    assert_shows(lcd, CORNER)


def test_a_second_frame_of_16_bits(own_bench, tmp_path_factory):
    bench = equip(own_bench(
        cmdline=f"{NO_CONSOLE} drm_kms_helper.drm_fbdev_overalloc=200"),
        tmp_path_factory)
    guest = bench.guest
    guest.write_file(BPP, "16")
    lcd = bench.plug(Wiring("st7565r"))
    with guest.open(lcd.fb, os.O_RDWR) as fd:
        var = bytearray(guest.ioctl(fd, FBIOGET_VSCREENINFO, bytes(VAR_SIZE)))
        struct.pack_into("I", var, YOFFSET_AT, 64)
        guest.ioctl(fd, FBIOPAN_DISPLAY, bytes(var))
        guest.run("echo P1 2 2 0111 | monolcd show -")
        lcd.settle()
        assert_shows(lcd, CORNER)
