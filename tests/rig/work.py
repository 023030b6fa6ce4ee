# SPDX-License-Identifier: GPL-2.0
"""The work that the benchmark measures, and whose bytes the tests limit."""

import dataclasses
import random
import string
from typing import Callable, Dict, List

from .display import xrgb

# The console's font must be 8x8, and its cursor hidden.
CMDLINE = "fbcon=font:VGA8x8 vt.global_cursor_default=0"

# Where the digit is, as x1, y1, x2, y2
DIGIT = 40, 16, 48, 32


@dataclasses.dataclass(frozen=True)
class Work:
    """Bytes for a display, and their way to it. The first only prepare.

    The ways are those of ways.py.
    """
    writes: List[bytes]
    way: str = "write"
    dither: bool = False

    @property
    def console(self) -> bool:
        return self.way == "console"


def _dots(rng: random.Random, width: int, height: int) -> List[str]:
    return ["".join(rng.choices("#.", k=width)) for _ in range(height)]


def _letters(rng: random.Random, count: int) -> str:
    return "".join(rng.choices(string.ascii_letters, k=count))


def new_frame(width: int, height: int, count: int) -> Work:
    rng = random.Random(1)
    return Work([xrgb(_dots(rng, width, height)) for _ in range(count + 1)])


def same_frame(width: int, height: int, count: int) -> Work:
    return Work(new_frame(width, height, 0).writes * (count + 1))


def dithered_frame(width: int, height: int, count: int) -> Work:
    rng = random.Random(7)
    return Work([rng.randbytes(4 * width * height) for _ in range(count + 1)],
                dither=True)


def digit(width: int, height: int, count: int) -> Work:
    rng = random.Random(2)
    x1, y1, x2, y2 = DIGIT
    rows, frames = _dots(rng, width, height), []
    for _ in range(count + 1):
        for y, part in enumerate(_dots(rng, x2 - x1, y2 - y1), y1):
            rows[y] = rows[y][:x1] + part + rows[y][x2:]
        frames.append(xrgb(rows))
    return Work(frames)


def key_press(width: int, height: int, count: int) -> Work:
    keys = _letters(random.Random(3), count)
    return Work([b"\033[H\033[2J", *(key.encode() for key in keys)],
                "console")


def scroll(width: int, height: int, count: int) -> Work:
    rng = random.Random(4)
    lines = [f"\n{_letters(rng, width // 8)}".encode()
             for _ in range(height // 8 + count)]
    return Work([b"".join(lines[:-count]), *lines[-count:]], "console")


def _screen(text: str, width: int) -> bytes:
    rows = (text[at:at + width] + "\n" for at in range(0, len(text), width))
    return ("\033[H" + "".join(rows)).encode()


def new_screen(width: int, height: int, count: int) -> Work:
    """Every cell changes."""
    rng = random.Random(5)
    cases = str.lower, str.upper
    return Work([_screen(cases[n % 2](_letters(rng, width * height)), width)
                 for n in range(count + 1)])


def same_screen(width: int, height: int, count: int) -> Work:
    return Work(new_screen(width, height, 0).writes * (count + 1))


def one_character(width: int, height: int, count: int) -> Work:
    text = _letters(random.Random(6), width * height)
    return Work([_screen(f"{text[:20]}{n % 10}{text[21:]}", width)
                 for n in range(count + 1)])


# Each takes the display's width and height, and how many writes to measure.
Maker = Callable[[int, int, int], Work]


def digit_by(way: str) -> Maker:
    def make(width: int, height: int, count: int) -> Work:
        return Work(digit(width, height, count).writes, way)
    return make


GRAPHICS: Dict[str, Maker] = {
    "new frame": new_frame,
    "dithered frame": dithered_frame,
    "same frame": same_frame,
    "one digit": digit,
    "digit by mmap": digit_by("mmap"),
    "digit by flip": digit_by("flip"),
    "digit by flip with clips": digit_by("flip with clips"),
    "key press": key_press,
    "scroll": scroll}
TEXT: Dict[str, Maker] = {
    "new screen": new_screen, "same screen": same_screen,
    "one character": one_character}
