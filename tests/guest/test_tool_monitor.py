# SPDX-License-Identifier: GPL-2.0
"""Who gets the console and the desktop. The kernel's ssd130x is the monitor.

tests/board/test_system.py has the same with udev and real desktops.
"""

import struct

import pytest

from rig.wiring import Wiring
from tool import covered, equip, guest_with_tool, refused  # noqa: F401

FBIOGET_CON2FBMAP = 0x460f
NONE, LCD, MONITOR = -1, 0, 1
MONITOR_DRIVER = "/sys/bus/spi/drivers/ssd130x-spi"


def framebuffers(guest):
    """Those of tty1, tty2 and tty63."""
    with guest.open("/dev/fb0") as fb:
        return [struct.unpack("<2i", guest.ioctl(
            fb, FBIOGET_CON2FBMAP, struct.pack("<2i", vt, 0)))[1]
            for vt in (1, 2, 63)]


def test_monitor_gets_the_console_unless_the_user_chose(own_bench,
                                                        tmp_path_factory):
    bench = equip(own_bench(cmdline=""), tmp_path_factory)
    guest = bench.guest
    bench.expect("supply vcc not found")
    lcd, monitor = bench.plug_all(
        Wiring("st7565r"),
        Wiring("st7565r", node={"compatible": "solomon,ssd1306"},
               panel={"straps": "8080"}))
    bench.displays.remove(monitor)

    def after_udev():
        guest.run("monolcd console --auto")
        return framebuffers(guest)

    # The display probes first.
    monitor.unbind()
    lcd.unbind()
    lcd.bind()
    guest.write_file(f"{MONITOR_DRIVER}/bind", monitor.name)
    assert framebuffers(guest) == [LCD] * 3
    assert "and not on /dev/fb1" in guest.run("monolcd doctor")
    guest.write_file("/tmp/cmdline", "quiet fbcon=font:VGA8x8,map:0\n")
    with covered(guest, "/proc/cmdline", "/tmp/cmdline"):
        assert after_udev() == [LCD] * 3
    guest.run("monolcd desktop")
    assert after_udev() == [LCD] * 3
    guest.run("monolcd desktop --off; monolcd console --vt 2")
    assert after_udev() == [MONITOR, LCD, MONITOR]
    assert "and not on" not in guest.run("monolcd doctor")

    # A console that was turned off for want of another screen
    monitor.unbind()
    guest.run("monolcd console --off")
    guest.write_file(f"{MONITOR_DRIVER}/bind", monitor.name)
    assert framebuffers(guest) == [NONE] * 3
    assert after_udev() == [MONITOR] * 3


@pytest.fixture
def no_settings(guest):  # noqa: F811
    yield
    guest.run("rm -rf /etc/monolcd")


def test_desktop_is_offered_each_display_apart(bench, guest, no_settings):
    def offered():
        advice = guest.run("monolcd doctor")
        return [f"desktop --off {lcd.name}" in advice for lcd in lcds[:2]]

    lcds = bench.plug_all(Wiring("st7565r"), Wiring("uc1608", "8080"),
                          Wiring("st7066u", "6800"))
    assert offered() == [False, False]
    refused(guest, "monolcd desktop", "several displays")
    refused(guest, "monolcd desktop lcd", "character display")
    refused(guest, "su bob -c 'monolcd desktop st7565'", "use sudo")
    guest.run("monolcd desktop uc1608")
    assert offered() == [False, True]

    guest.run("echo MONOLCD_DESKTOP=1 >/etc/monolcd/desktop/default")
    assert offered() == [True, True]
    guest.run("monolcd desktop --off uc1608")
    assert offered() == [True, False]


def test_holder_of_the_card_is_named(bench, guest):
    lcd = bench.plug(Wiring("st7565r"))
    guest.run("printf '#!/bin/sh\\nread x </tmp/never\\n' >/tmp/labwc; "
              "chmod +x /tmp/labwc; rm -f /tmp/never; mkfifo /tmp/never")
    pid = guest.spawn(f"exec /tmp/labwc 3<>{lcd.card}")
    guest.sleep(0.1)
    try:
        for verb in "test", "tune", "console":
            refused(guest, f"monolcd {verb}", f"labwc (process {pid})")
        assert f"labwc (process {pid}) has {lcd.card}" in guest.run(
            "monolcd doctor")
    finally:
        guest.kill(pid)
