# SPDX-License-Identifier: GPL-2.0
"""Makes the manual's picture of `rotation`, from what the driver really shows.

Usage: PYTHONPATH=tests python3 scripts/rotation.py
"""

import sys
from typing import List

from rig import display, image, render
from rig.display import Picture, xrgb
from rig.font import Font, read_font
from rig.wiring import Wiring

OUT = image.TOP / "Documentation/images/rotation.png"
FONT = "usr/share/consolefonts/spleen-6x12.psfu.gz"
ROTATIONS = 0, 90, 180, 270
WIDTH, HEIGHT, GAP, SCALE = 128, 64, 8, 3

# Light and dark dots, and the page and its ink
COLOURS = {"#": (235, 242, 255), ".": (24, 52, 196),
           " ": (255, 255, 255), "*": (30, 30, 34)}


def side_by_side(parts: List[Picture]) -> Picture:
    return ["".join(rows) for rows in zip(*parts)]


def typeset(text: str, font: Font) -> Picture:
    return side_by_side([font[character] for character in text])


def arrow(width: int, height: int, font: Font) -> Picture:
    """What the program draws: an arrow to its top edge, and a word."""
    head = ["#" * size for size in range(2, 32, 2)]
    rows = [""] * 4 + head + ["#" * 8] * 20 + [""] * 4 + typeset("Top", font)
    rows += [""] * (height - len(rows))
    return [row.center(width, ".") for row in rows]


def captioned(glass: Picture, caption: str, font: Font) -> Picture:
    ink = str.maketrans("#.", "* ")
    text = [row.translate(ink) for row in typeset(caption, font)]
    rows = [""] * (GAP // 2) + glass + [""] * 2 + text
    return [row.center(WIDTH + GAP) for row in rows]


def main() -> None:
    font = read_font(image.packages("fonts-spleen") / FONT)
    kernel = image.kernel("stock")
    modules = image.build(kernel, image.BUILD / "stock-6.12")
    guest, lcds = display.boot(
        image.make(kernel, modules, image.BUILD / "rotation"),
        [Wiring("agm12864s-801", "8080", {"rotation": degrees})
         for degrees in ROTATIONS], "fbcon=map:9")

    tiles = []
    try:
        lcds[0].autoload()
        for lcd, degrees in zip(lcds, ROTATIONS):
            size = (HEIGHT, WIDTH) if degrees in (90, 270) else (WIDTH, HEIGHT)
            guest.write_file(lcd.fb, xrgb(arrow(*size, font)))
            lcd.settle()
            tiles.append(captioned(lcd.glass(), f"rotation {degrees}", font))
    finally:
        guest.stop()

    pixels = []
    for row in side_by_side(tiles[:2]) + side_by_side(tiles[2:]):
        line = [COLOURS[dot] for dot in row for _ in range(SCALE)]
        pixels += [line] * SCALE
    OUT.write_bytes(render.encode_png(pixels))


if __name__ == "__main__":
    try:
        main()
    except image.Failed as error:
        sys.exit(str(error))
