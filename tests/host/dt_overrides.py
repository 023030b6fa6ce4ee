# SPDX-License-Identifier: GPL-2.0
"""Read the parameters of a compiled Raspberry Pi overlay."""

import collections
import re

# offset is None unless the parameter sets a cell, and literal unless the
# cell's value is a further cell of the parameter.
Write = collections.namedtuple("Write", "node prop offset literal")
Parameter = collections.namedtuple("Parameter", "fragments writes")


def _parse(overlay, data):
    parameter = Parameter([], [])
    while data:
        phandle = int.from_bytes(data[:4], "big")
        text, _, data = data[4:].partition(b"\0")
        text = text.decode()
        if not phandle:
            assert re.fullmatch(r"([-+=!]\d+)+", text)
            parameter.fragments.extend(
                f"fragment@{number}" for number in re.findall(r"\d+", text))
            continue
        prop, offset = re.fullmatch(
            r"([\w,-]+)(?::(\d+)|\?)?(?:=\w*|\{.*\})?", text).groups()
        literal = None
        if text.endswith("="):
            literal, data = int.from_bytes(data[:4], "big"), data[4:]
        parameter.writes.append(Write(overlay.phandles[phandle], prop,
                                      offset and int(offset), literal))
    return parameter


def parameters(overlay):
    return {name: _parse(overlay, data) for name, data in
            overlay.children["__overrides__"].props.items()}


def options(overlay, node):
    """The dormant nodes that parameters can merge into one of its own."""
    return [fragment.children["__dormant__"]
            for fragment in overlay.children.values()
            if fragment.cells("target") == node.cells("phandle")]
