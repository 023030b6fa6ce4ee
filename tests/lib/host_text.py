# SPDX-License-Identifier: GPL-2.0
"""The text driver's parser and renderer, built for the host."""

import ctypes
import functools
import os
import subprocess
import tempfile
from pathlib import Path

TOP = Path(__file__).resolve().parents[2]
ROMS = "a00", "a02", "0b"
NO_SLOTS = "".join(f"\033[LG{slot};" for slot in range(8))


@functools.cache
def library():
    source = Path(os.environ.get("MONOLCD_SOURCE", TOP))
    with tempfile.TemporaryDirectory() as name:
        # The drivers are found beside kunit/, and may be a broken copy.
        folder = Path(name)
        for file in "kunit/text_sources.h", "tests/fuzz/show.c":
            (folder / file).parent.mkdir(parents=True)
            (folder / file).write_bytes((TOP / file).read_bytes())
        (folder / "drivers").symlink_to(source / "drivers")
        subprocess.run(
            [TOP / "tests/fuzz/build.sh", "cc", folder / "tests/fuzz/show.c",
             folder / "show.so", "-shared", "-fPIC"], check=True)
        return ctypes.CDLL(str(folder / "show.so"))


def start(width=16, height=4, rom="a00", charset="utf-8", overflow="clip",
          scroll=False):
    library().lcd_start(
        width, height, ROMS.index(rom),
        ("utf-8", "latin1", "cp1252", "raw").index(charset),
        ("clip", "wrap", "marquee").index(overflow), scroll)


def write(data):
    data = data.encode() if isinstance(data, str) else data
    library().lcd_write(data, ctypes.c_size_t(len(data)))


def rows():
    """What shows, without the blanks at the end of each row."""
    text = ctypes.create_string_buffer(1024)
    library().lcd_text(text)
    return [row.rstrip(" ") for row in text.value.decode().split("\n")[:-1]]


def show(data, **settings):
    """What shows on a new display, with | between its rows."""
    start(**settings)
    write(data)
    return "|".join(rows()).rstrip("|")
