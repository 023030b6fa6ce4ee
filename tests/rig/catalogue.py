# SPDX-License-Identifier: GPL-2.0
"""The drivers' catalogue, as the C preprocessor reads it."""

import functools
import re
import subprocess
from pathlib import Path
from typing import Iterator, List, NamedTuple, Tuple

HEADER = Path(__file__).resolve().parents[2] / "drivers/catalogue.h"


class Row(NamedTuple):
    name: str
    compatibles: Tuple[str, ...]
    controller: str
    buses: List[str]
    width: int
    height: int
    title: str
    is_text: bool


def _rows(kind: str) -> Iterator[Row]:
    text = subprocess.run(
        ["cpp", "-P", "-imacros", HEADER, "-"], check=True, text=True,
        input="#define ROW(a, b, c, d, e, f, ...) [a|b|c|d|e|f|__VA_ARGS__]\n"
              f"MONOLCD_{kind}(ROW)", stdout=subprocess.PIPE).stdout
    for row in re.findall(r"\[(.+?)\]", text):
        name, names, controller, buses, width, height, rest = row.split("|")
        title, = re.findall(r'\.title = "(.+?)"', rest)
        yield Row(name, tuple(re.findall('"(.+?)"', names)), controller,
                  re.findall(r"\w+", buses), int(width), int(height), title,
                  kind == "TEXT")


@functools.cache
def catalogue() -> List[Row]:
    return [*_rows("GRAPHICS"), *_rows("TEXT")]
