# SPDX-License-Identifier: GPL-2.0
"""Read the tables in the manual."""

import fnmatch
import re

from dt_tree import TOP


def rows(page, section, overlay):
    """The cells of the tables for an overlay, in one section or in all.

    A table's heading names its overlays, or else a comment right below it.
    """
    text = (TOP / "Documentation" / f"{page}.md").read_text()
    if section:
        text = text.split(f"\n## {section}\n")[1].split("\n## ")[0]
    for part in text.split("\n### ")[1:]:
        heading, *lines = part.splitlines()
        names = lines[0] if lines[0].startswith("<!--") else heading
        if any(fnmatch.fnmatch(overlay, pattern)
               for pattern in re.findall("`(.+?)`", names)):
            table = [line for line in lines if line.startswith("|")]
            for line in table[2:]:
                yield [cell.strip() for cell in line.split("|")[1:-1]]


def wiring(board, overlay):
    """Map each signal that goes to a GPIO-capable pin to that pin."""
    found = {}
    for signal, *_, where in rows(board, "Wiring", overlay):
        pin = re.match(r"\d+ \(GPIO\d+\)|P[89]_\d+(?=,|$)", where)
        if pin:
            found[signal.split(" (")[0]] = pin[0]
    return found


def parameters(overlay):
    """The names in the first column of an overlay's parameters."""
    return {name for row in rows("parameters", None, overlay)
            for name in re.findall("`([^`=]+)[^`]*`", row[0])}


def modules(overlay):
    """The names in the list of modules for an overlay, in order."""
    return [line.strip("`").split(",")[1]
            for _, _, line, *_ in rows("modules", "Modules", overlay)]
