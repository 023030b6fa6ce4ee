# SPDX-License-Identifier: GPL-2.0
"""Check nodes against the project's bindings, with dt-schema's commands."""

import collections
import functools
import os
import pathlib
import re
import shutil
import tempfile

import pytest

from dt_tree import TOP, compile_dts, kernel_source, run

FOLDER = pathlib.Path("Documentation/devicetree/bindings")
BINDINGS = sorted(path.relative_to(TOP / FOLDER)
                  for path in (TOP / FOLDER).rglob("*.yaml"))


def _copy(name, into):
    """Copy a schema, ours or the kernel's, and all that it refers to."""
    sources = [path for top in (TOP, kernel_source())
               if (path := top / FOLDER / name).exists()]
    # What is in neither place comes with dt-schema.
    if not sources or (into / name).exists():
        return
    (into / name).parent.mkdir(parents=True, exist_ok=True)
    shutil.copy(sources[0], into / name)
    for ref in re.findall(r"\$ref: *(\S+\.yaml)", sources[0].read_text()):
        path = os.path.normpath("/schemas" / name.parent / ref)
        _copy(pathlib.Path(path).relative_to("/schemas"), into)


@functools.cache
def _scratch():
    scratch = tempfile.TemporaryDirectory()
    for name in BINDINGS:
        _copy(name, pathlib.Path(scratch.name, FOLDER))
    return scratch


def schemas():
    """A folder with our bindings and the few of the kernel's they need."""
    if not shutil.which("dt-validate"):
        pytest.skip("dt-schema is not installed")
    return pathlib.Path(_scratch().name, FOLDER)


@functools.cache
def _processed():
    folder = schemas()
    path = pathlib.Path(_scratch().name, "processed.json")
    run("dt-mk-schema", "-j", "-o", path, folder)
    return path


def validate(*dtbs):
    """Return dt-validate's complaints, which its exit status ignores."""
    done = run("dt-validate", "-s", _processed(), *dtbs)
    return done.stdout + done.stderr


def complaints(nodes):
    """Validate the bodies of display nodes, in which &gpio is a GPIO chip.

    Return a string for each, empty if it is right. They share one tree, since
    starting dt-validate is the slow part.
    """
    buses = "".join(
        f"bus{index} {{ #address-cells = <1>; #size-cells = <0>;"
        f" case{index}{'@0' if 'reg =' in body else ''} {{ {body} }}; }};\n"
        for index, body in enumerate(nodes))
    text = validate(compile_dts(f"""
        /dts-v1/;
        / {{
            compatible = "test";
            model = "test";
            #address-cells = <1>;
            #size-cells = <1>;
            gpio: gpio {{ gpio-controller; #gpio-cells = <2>; }};
            {buses}
        }};""", pathlib.Path(_scratch().name, "nodes.dtb")))

    found = collections.defaultdict(str)
    for message in filter(None, re.split(r"\n(?=\S)", text)):
        index = re.search(r": case(\d+)", message)
        assert index, message
        found[int(index[1])] += message[index.end():] + "\n"
    return [found[index] for index in range(len(nodes))]


def body_of(node):
    """A merged tree's node, as complaints() takes it."""
    lines = []
    for name, data in node.props.items():
        if name in node.gpio_names():
            value = ", ".join(f"<&gpio {line} {flags}>"
                              for _, line, flags in node.gpios(name))
        else:
            value = f"[{data.hex()}]"
        if name != "phandle":
            lines.append(f"{name} = {value};" if data else f"{name};")
    return "\n".join(lines)
