# SPDX-License-Identifier: GPL-2.0
"""Find who claims which pin in a tree, and where that is on the header.

A pin is (controller, number): a pad of the pin controller where gpio-ranges
leads to one, and otherwise a line of the GPIO chip.
"""

import collections
import functools
import operator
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


def _entry_length(group):
    """As pinctrl_find_cells_size(): the parent says, or else its parent."""
    for node in group.parent, group.parent.parent:
        if "#pinctrl-cells" in node.props:
            return 1 + node.cells("#pinctrl-cells")[0]
    raise AssertionError(f"the kernel cannot read {group.path}")


def _pads(group):
    """Yield (pin, pad register) as pcs_parse_one_pinctrl_entry() finds them.

    It reads the group alone, not its children. It drops cells that are left
    over, rounds an offset down, and stops at one beyond the controller.
    """
    controller = group.parent
    while "pinctrl-single,register-width" not in controller.props:
        controller = controller.parent
    _, size = controller.cells("reg")
    cells = group.cells("pinctrl-single,pins")
    length = _entry_length(group)
    assert length in (2, 3), group.path

    for row in range(len(cells) // length):
        offset, *values = cells[row * length:(row + 1) * length]
        if offset >= size:
            return
        yield (controller, offset // 4), functools.reduce(operator.or_, values)


def _pi_pins(group):
    for node in group.walk():
        for line in node.cells("brcm,pins"):
            yield (group.parent, line), None
        for name in node.strings("pins"):
            if re.fullmatch(r"gpio\d+", name):
                yield (group.parent, int(name[4:])), None


def default_groups(device):
    """The pin groups that the driver core selects before a device's probe."""
    states = device.strings("pinctrl-names")
    if "default" not in states:
        return []
    return device.targets(f"pinctrl-{states.index('default')}")


def muxed(device):
    """Yield (pin, AM335x pad register or None) for a node's default state."""
    for group in default_groups(device):
        if "pinctrl-single,pins" in group.props:
            yield from _pads(group)
        else:
            yield from _pi_pins(group)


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


def new_claims(base, tree):
    """The claims that an overlay has added to a tree."""
    def key(claim):
        controller, number = claim.pin
        return controller.path, number, claim.kind, claim.owner.path

    before = {key(claim) for claim in claims(base)}
    return [claim for claim in claims(tree) if key(claim) not in before]


def header_name(pin):
    """A pin as the manual writes it: "18 (GPIO24)" or "P9_15"."""
    controller, number = pin
    if "pinctrl-single,register-width" not in controller.props:
        return f"{PI_HEADER.index(str(number)) + 1} (GPIO{number})"
    name, = (chip.strings("gpio-line-names")[line]
             for chip in controller.root.walk()
             for line, pad in _ranges(chip) if pad == pin)
    header, position = re.match(r"(P[89])_(\d+)", name).groups()
    return f"{header}_{int(position):02}"
