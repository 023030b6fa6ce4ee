# SPDX-License-Identifier: GPL-2.0
"""A few programs out of packages that are too large for a guest's memory."""

import re
import shutil

from rig import image

LIB = "usr/lib/aarch64-linux-gnu"


def needed_libraries(path):
    with path.open("rb") as file:
        if file.read(4) != b"\x7fELF":
            return []
    return re.findall(r"\(NEEDED\).*\[(.*)\]",
                      image.output("readelf", "--dynamic", path))


def subset(root, patterns, out):
    """Copies what matches in ROOT to OUT, with the libraries that it needs."""
    todo = []
    for pattern in patterns:
        found = list(root.glob(pattern))
        assert found, f"nothing in {root} matches {pattern}"
        todo += found

    while todo:
        path = todo.pop()
        target = out / path.relative_to(root)
        if target.exists():
            continue
        target.parent.mkdir(parents=True, exist_ok=True)
        if path.is_dir():
            shutil.copytree(path, target, ignore_dangling_symlinks=True)
            continue
        shutil.copy(path, target)
        for name in needed_libraries(path):
            todo += (root / LIB).glob(name)

    (out / "lib").symlink_to("usr/lib")
    (out / "usr/lib/ld-linux-aarch64.so.1").symlink_to(
        "aarch64-linux-gnu/ld-linux-aarch64.so.1")
    return out
