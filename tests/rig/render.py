# SPDX-License-Identifier: GPL-2.0
"""Simulated glass as a person would see it, in a terminal or as a PNG."""

import dataclasses
import struct
import zlib
from typing import List, Sequence, Tuple

from .display import Picture
from .font import Font, dots_of

Colour = Tuple[int, int, int]

BEZEL: Colour = (30, 30, 34)
BOARD: Colour = (18, 92, 58)
HOLE: Colour = (214, 184, 96)
BOARD_WIDTH, BEZEL_WIDTH, MARGIN = 18, 12, 12

# The ROM's degree sign and full block
SYMBOLS = {0xdf: bytes.fromhex("1c141c0000000000"), 0xff: b"\x1f" * 8}


@dataclasses.dataclass(frozen=True)
class Look:
    """The colours of the dots and of the gaps, and a dot's pitch in pixels."""
    light: Colour
    dark: Colour
    ground: Colour
    pitch: int


def _cell_dots(cell: str, font: Font) -> Picture:
    """A cell is a ROM code, or the rows of a custom character, in hex."""
    rows = bytes.fromhex(cell.rstrip("_*"))
    if len(rows) == 1:
        code = rows[0]
        if code not in SYMBOLS:
            return font.get(chr(code), font["?"])
        rows = SYMBOLS[code]
    return [dots_of(row, 5) for row in rows]


def text_dots(cells: Sequence[Sequence[str]], font: Font) -> Picture:
    """A character display's dots, with spaces between its cells.

    The simulator has no ROM, so a 5x8 console font stands in for its ASCII.
    """
    dark_on_light = str.maketrans("#.", ".#")
    dots: Picture = []
    for row in cells:
        for line in zip(*(_cell_dots(cell, font) for cell in row)):
            dots.append(" ".join(line).translate(dark_on_light))
        dots.append(" " * len(dots[0]))
    return dots[:-1]


def _colour(dot: str, look: Look) -> Colour:
    return {"#": look.light, ".": look.dark}.get(dot, look.ground)


def blocks(dots: Picture, look: Look) -> str:
    """For a wide terminal with colours: two dots to a character."""
    lines = []
    for upper, lower in zip(dots[::2], dots[1::2] + [" " * len(dots[0])]):
        lines.append("".join(
            "\033[38;2;%d;%d;%d;48;2;%d;%d;%dm▀" % (
                *_colour(above, look), *_colour(below, look))
            for above, below in zip(upper, lower)) + "\033[0m")
    return "\n".join(lines)


def braille(dots: Picture, look: Look) -> str:
    """For any terminal: the driven dots, eight to a character."""
    driven = "#" if sum(look.ground) < 384 else "."
    bits = (0, 0), (0, 1), (0, 2), (1, 0), (1, 1), (1, 2), (0, 3), (1, 3)
    padded = [row + " " for row in dots] + [" " * (len(dots[0]) + 1)] * 3
    return "\n".join("".join(
        chr(0x2800 + sum((padded[y + dy][x + dx] == driven) << bit
                         for bit, (dx, dy) in enumerate(bits)))
        for x in range(0, len(dots[0]), 2)) for y in range(0, len(dots), 4))


def _framed(rows: List[List[Colour]], colour: Colour,
            width: int) -> List[List[Colour]]:
    side, length = [colour] * width, len(rows[0]) + 2 * width
    top, bottom = ([[colour] * length for _ in side] for _ in range(2))
    return top + [side + row + side for row in rows] + bottom


def png(dots: Picture, look: Look) -> bytes:
    """The glass in its bezel, on a board with four holes."""
    rows: List[List[Colour]] = []
    for line in dots:
        row = [pixel for dot in line for pixel in
               [_colour(dot, look)] * (look.pitch - 1) + [look.ground]]
        rows += [row] * (look.pitch - 1) + [[look.ground] * len(row)]
    for colour, width in ((look.ground, MARGIN), (BEZEL, BEZEL_WIDTH),
                          (BOARD, BOARD_WIDTH)):
        rows = _framed(rows, colour, width)

    middle = BOARD_WIDTH // 2
    for y in range(BOARD_WIDTH):
        for x in range(BOARD_WIDTH):
            if 8 < (x - middle) ** 2 + (y - middle) ** 2 < 36:
                rows[y][x] = rows[y][~x] = rows[~y][x] = rows[~y][~x] = HOLE

    return encode_png(rows)


def encode_png(rows: Sequence[Sequence[Colour]]) -> bytes:
    def chunk(kind: bytes, body: bytes) -> bytes:
        return (struct.pack(">I", len(body)) + kind + body
                + struct.pack(">I", zlib.crc32(kind + body)))

    pixels = b"".join(b"\0" + b"".join(map(bytes, row)) for row in rows)
    header = struct.pack(">2I5B", len(rows[0]), len(rows), 8, 2, 0, 0, 0)
    return (b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", header)
            + chunk(b"IDAT", zlib.compress(pixels, 9)) + chunk(b"IEND", b""))
