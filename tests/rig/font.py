# SPDX-License-Identifier: GPL-2.0
"""Console fonts, as Debian ships them: compressed PSF 2 with a table."""

import gzip
import struct
from pathlib import Path
from typing import Dict

from .display import Picture

MAGIC = 0x864ab572
HAS_TABLE = 1
END_OF_ENTRY, START_OF_SEQUENCE = b"\xff", b"\xfe"

# Each character's glyph, light on dark
Font = Dict[str, Picture]


def dots_of(bits: int, width: int) -> str:
    return f"{bits:0{width}b}".replace("0", ".").replace("1", "#")


def _glyph(data: bytes, width: int) -> Picture:
    """Each row starts at the top bit of a new byte."""
    pitch = (width + 7) // 8
    rows = [int.from_bytes(data[at:at + pitch], "big")
            for at in range(0, len(data), pitch)]
    return [dots_of(row, 8 * pitch)[:width] for row in rows]


def read_font(path: Path) -> Font:
    data = gzip.decompress(path.read_bytes())
    magic, _, start, flags, count, size, _, width = struct.unpack_from(
        "<8I", data)
    if magic != MAGIC or not flags & HAS_TABLE:
        raise ValueError(f"{path} is no PSF 2 font with a Unicode table")

    font: Font = {}
    table = data[start + count * size:].split(END_OF_ENTRY)
    for number, entry in enumerate(table[:count]):
        at = start + number * size
        glyph = _glyph(data[at:at + size], width)
        characters = entry.partition(START_OF_SEQUENCE)[0].decode()
        for character in characters:
            font.setdefault(character, glyph)
    return font
