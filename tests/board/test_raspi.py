# SPDX-License-Identifier: GPL-2.0
"""Debian's kernel on QEMU's Raspberry Pi 3, with a shipped overlay.

No simulator takes part: the SoC's GPIO driver is traced, and the trace is
decoded here. MONOLCD_BOARDS names a folder with the Pi's compiled trees.
"""

import os
import re
from pathlib import Path

import pytest

from pictures import assert_shows, noise
from rig import image
from rig.display import xrgb
from rig.guest import Guest

# The manual's wiring table for st7565-parallel
D0, A0, RESET, WR, CS = 16, 24, 25, 26, 27

DEVICE = "/sys/bus/platform/devices/display"
TRACING = "/sys/kernel/debug/tracing"
PICTURE = noise(128, 64)


class ST7565:
    """The chip on an 8080 bus, as in the AGM 12864S-801 sheet's table."""

    def __init__(self):
        self.levels = {}
        self.ram = [[0x5a] * 132 for _ in range(9)]
        self.resets = self.page = self.column = self.start = self.power = 0
        self.on = self.inverse = self.all_on = self.mx = self.my = False
        self.awaits_argument = False

    def drive(self, pin, level):
        rises = level and self.levels.get(pin) == 0
        self.levels[pin] = level
        if rises and pin == RESET:
            self.resets += 1
        elif rises and pin == WR and not self.levels[CS]:
            assert self.levels[RESET], "a write during reset"
            self.latch(sum(self.levels[D0 + n] << n for n in range(8)))

    def latch(self, byte):
        if self.levels[A0]:
            self.ram[self.page][self.column] = byte
            self.column += 1
        elif self.awaits_argument:
            self.awaits_argument = False
        else:
            self.command(byte)

    def command(self, byte):
        flags = {0xa0: "mx", 0xa4: "all_on", 0xa6: "inverse", 0xae: "on"}
        if byte < 0x10:
            self.column = self.column & 0xf0 | byte
        elif byte < 0x20:
            self.column = (byte & 0xf) << 4 | self.column & 0xf
        elif byte >> 3 == 0x28 >> 3:
            self.power = byte & 7
        elif byte >> 6 == 1:
            self.start = byte & 0x3f
        elif byte & ~1 in flags:
            setattr(self, flags[byte & ~1], bool(byte & 1))
        elif byte >> 4 == 0xb:
            self.page = byte & 0xf
        elif byte >> 4 == 0xc:
            self.my = bool(byte & 8)
        elif byte in (0x81, 0xf8):
            self.awaits_argument = True
        elif byte == 0xe2:
            self.page = self.column = self.start = 0
            self.my = False
        else:
            # Ratio, bias, END and NOP leave the picture as it is.
            assert byte in (*range(0x20, 0x28), 0xa2, 0xa3, 0xee, 0xe3)

    def dot(self, x, y):
        """The module is upright under A0 C8, and a driven dot is light."""
        line = (self.start + (y if self.my else 63 - y)) % 64
        bit = self.ram[line // 8][131 - x if self.mx else x] >> line % 8 & 1
        return self.on and self.power == 7 and (self.all_on or
                                                bit != self.inverse)

    def glass(self):
        return ["".join(".#"[self.dot(x, y)] for x in range(128))
                for y in range(64)]


def boot(boards, folder):
    stock = image.kernel("stock")
    out = image.BUILD / "raspi"
    image.output(image.TOP / "scripts/kernel/build-modules.sh", stock, out,
                 "CONFIG_ST7066U=n", "CONFIG_TINYDRM_UC1608=n")

    tree = folder / "pi.dtb"
    overlay = folder / "raspberrypi/st7565-parallel.dtbo"
    image.output("make", "-sC", image.TOP / "dts", f"O={folder}", overlay)
    image.output("fdtoverlay", "-i", Path(boards, "bcm2710-rpi-3-b-plus.dtb"),
                 "-o", tree, overlay)
    return Guest(image.make(stock, sorted(out.glob("*.ko")), folder),
                 ("-M", "raspi3b", "-dtb", str(tree)), "fbcon=map:9")


@pytest.fixture
def pi(tmp_path):
    boards = os.environ.get("MONOLCD_BOARDS")
    if not boards:
        pytest.skip("MONOLCD_BOARDS does not name a folder of Pi trees")
    guest = boot(boards, tmp_path)
    yield guest
    guest.stop()


def decode(guest):
    """Replays the trace, which has the levels on the wires."""
    base = int(re.search(r"GPIOs (\d+)-\d+, parent: platform/3f200000",
                         guest.read_text("/sys/kernel/debug/gpio"))[1])
    chip = ST7565()
    for number, level in re.findall(r"gpio_value: (\d+) set (\d)",
                                    guest.read_text(f"{TRACING}/trace")):
        chip.drive(int(number) - base, int(level))
    return chip


def test_overlay_gives_a_picture_on_the_headers_pins(pi):
    pi.write_file(f"{TRACING}/buffer_size_kb", "4096")
    pi.write_file(f"{TRACING}/options/context-info", "0")
    pi.write_file(f"{TRACING}/events/gpio/gpio_value/enable", "1")
    pi.log()

    pi.run(f'modprobe "$(cat {DEVICE}/modalias)"')
    fb, = pi.listdir(f"{DEVICE}/graphics")
    pi.write_file(f"/dev/{fb}", xrgb(PICTURE))
    for _ in range(20):
        pi.sleep(0.25)
        chip = decode(pi)
        if chip.glass() == PICTURE and chip.levels[CS]:
            break

    assert_shows(chip, PICTURE)
    assert chip.resets == 1
    assert [chip.levels[pin] for pin in (RESET, CS, WR)] == [1, 1, 1]
    # This guest keeps real time, so a busy host can stall its timers.
    assert not [line for line in pi.log()
                if "taint" not in line and "hrtimer: interrupt" not in line]
