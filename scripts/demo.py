# SPDX-License-Identifier: GPL-2.0
"""Boots Debian's kernel with three simulated displays, and shows them."""

import math
import os
import shutil
import struct
import sys

from rig import display, image, render
from rig.font import Font, read_font
from rig.render import Look
from rig.wiring import Wiring

OUT = image.BUILD / "demo"
FONT = "usr/share/consolefonts/spleen-5x8.psfu.gz"

BLUE = Look((235, 242, 255), (24, 52, 196), (34, 66, 218), 5)
GREY = Look((190, 203, 186), (28, 36, 46), (198, 210, 194), 3)
GREEN = Look((156, 196, 28), (26, 44, 20), (170, 210, 36), 6)

# What is typed at a real shell on the panel's terminal
KEYS = "uname -sm\ncat /proc/fb\nls /dev/lcd\n"
KDFONTOP, TIOCSTI = 0x4b72, 0x5412


def say(text: str) -> None:
    print(f"==> {text}", flush=True)


def scene(width: int, height: int) -> bytes:
    """A lit ball on a chequered floor, in greys for the driver to dither."""
    def grey(u: float, v: float) -> float:
        if u * u + v * v < 0.49:
            depth = math.sqrt(0.49 - u * u - v * v)
            return max(0, -0.5 * u - 0.6 * v + 0.62 * depth) / 0.7
        if v < 0.1:
            return 0.9 + 0.25 * v
        tile = (math.floor(u / v * 1.2) + math.floor(2.5 / v)) % 2
        shadow = (u - 0.35) ** 2 + 14 * (v - 0.68) ** 2 < 0.5
        return (0.35 + 0.65 * tile) * (0.3 if shadow else 1)

    return b"".join(
        bytes([min(255, int(255 * grey((2 * x - width) / height,
                                       2 * y / height - 1)))] * 4)
        for y in range(height) for x in range(width))


def console_glyphs(font: Font) -> bytes:
    """As KDFONTOP takes them: 256 glyphs of 32 rows, a byte to a row."""
    bits = str.maketrans(".#", "01")
    data = b""
    for code in range(256):
        glyph = font.get(chr(code), [])
        rows = [int(row.translate(bits).ljust(8, "0"), 2) for row in glyph]
        data += bytes(rows).ljust(32, b"\0")
    return data


def show(name: str, title: str, dots: display.Picture, look: Look) -> None:
    path = OUT / f"{name}.png"
    path.write_bytes(render.png(dots, look))
    wide = sys.stdout.isatty() and (
        shutil.get_terminal_size().columns >= len(dots[0]))
    say(f"{title} ({os.path.relpath(path)})")
    print((render.blocks if wide else render.braille)(dots, look))


def main() -> None:
    kernel = image.kernel("stock")
    font = read_font(image.packages("fonts-spleen") / FONT)
    say("Building the drivers and the simulator")
    modules = image.build(kernel, OUT / "modules")

    say("Booting Debian's kernel in QEMU")
    guest, lcds = display.boot(
        image.make(kernel, modules, OUT),
        [Wiring("agm12864s-801"), Wiring("agg240128a05"),
         Wiring("agm1604a-204", "6800-4")])
    small, large, text = lcds
    try:
        for lcd in lcds:
            lcd.autoload()

        with guest.open("/dev/tty1") as fd:
            glyphs = guest.stash(console_glyphs(font))
            guest.call("ioctl", fd, KDFONTOP,
                       struct.pack("5IQ", 0, 0, 5, 8, 256, glyphs))
            guest.spawn("PS1='# ' exec sh -i +m <>/dev/tty1 >&0 2>&0")
            guest.sleep(0.5)
            guest.write(fd, "\033[H\033[2J\033[?25l# ")
            for key in KEYS.encode():
                guest.call("ioctl", fd, TIOCSTI, bytes([key]))
                guest.sleep(0.2)

        large.set("dither", "ordered")
        guest.write_file(large.fb, scene(240, 128))
        guest.write_file(text.lcd, "São Paulo 23°C\nCafé     2.50 €\n"
                                   "Load ▁▂▃▅▇█ 0.42\n/dev/lcd, UTF-8")
        guest.sleep(1)

        show("console", "A console on an ST7565", small.glass(), BLUE)
        show("picture", "A picture on a UC1608", large.glass(), GREY)
        show("text", "UTF-8 on an ST7066U",
             render.text_dots(text.cells(), font), GREEN)
        faults = [fault for lcd in lcds for fault in lcd.faults()]
    finally:
        guest.stop()
    if faults:
        sys.exit("The simulator objects:\n" + "\n".join(faults))


if __name__ == "__main__":
    try:
        main()
    except image.Failed as error:
        sys.exit(str(error))
