# SPDX-License-Identifier: GPL-2.0
"""Find who claims which pin in a tree, and where that is on the header.

A pin is (controller, number): a pad of the pin controller where gpio-ranges
leads to one, and otherwise a line of the GPIO chip.
"""

import collections
import re

# The GPIO number at each pin of the Pi's header, from pin 1
PI_HEADER = """- - 2 - 3 - 4 14 - 15 17 18 27 - 22 23 - 24 10 -
               9 25 11 8 - 7 - - 5 - 6 12 13 - 19 16 26 20 - 21""".split()

Claim = collections.namedtuple("Claim", "pin kind owner")


def _ranges(chip):
    """Yield (line, pin) for each line in a GPIO chip's gpio-ranges."""
    cells = chip.cells("gpio-ranges")
    for at in range(0, len(cells), 4):
        phandle, line, pad, count = cells[at:at + 4]
        for step in range(count):
            yield line + step, (chip.root.phandles[phandle], pad + step)


def pin_of(chip, line):
    return dict(_ranges(chip)).get(line, (chip, line))


def muxed(device):
    """Yield (pin, AM335x pad register or None) for a node's default state."""
    for group in device.targets("pinctrl-0"):
        for node in group.walk():
            for line in node.cells("brcm,pins"):
                yield (group.parent, line), None
            for name in node.strings("pins"):
                if re.fullmatch(r"gpio\d+", name):
                    yield (group.parent, int(name[4:])), None
            cells = node.cells("pinctrl-single,pins")
            for at in range(0, len(cells), 3):
                offset, conf, mode = cells[at:at + 3]
                yield (group.parent, offset // 4), conf | mode


def claims(tree):
    """Yield a Claim for each pin that an enabled node muxes or requests."""
    for node in tree.walk():
        if not node.enabled or node.name.startswith(("__", "aliases")):
            continue
        for pin, _ in muxed(node):
            yield Claim(pin, "mux", node)
        if "gpio-hog" in node.props:
            for line in node.cells("gpios")[::2]:
                yield Claim(pin_of(node.parent, line), "gpio", node)
            continue
        for name in node.gpio_names():
            for chip, line, _ in node.gpios(name):
                yield Claim(pin_of(chip, line), "gpio", node)


def conflicts(tree):
    """Describe each pin that has two owners, or one that asks twice."""
    by_pin = collections.defaultdict(list)
    for claim in claims(tree):
        by_pin[claim.pin].append((claim.kind, claim.owner.path))
    return {f"{chip.path} {number}: {sorted(users)}"
            for (chip, number), users in by_pin.items()
            if len({path for _, path in users}) > 1 or
            len(set(users)) < len(users)}


def header_name(pin):
    """A pin as the manual writes it: "18 (GPIO24)" or "P9_15"."""
    controller, number = pin
    if "pinctrl-single" not in controller.strings("compatible"):
        return f"{PI_HEADER.index(str(number)) + 1} (GPIO{number})"
    name, = (chip.strings("gpio-line-names")[line]
             for chip in controller.root.walk()
             for line, pad in _ranges(chip) if pad == pin)
    header, position = re.match(r"(P[89])_(\d+)", name).groups()
    return f"{header}_{int(position):02}"
