# SPDX-License-Identifier: GPL-2.0
"""Compile device trees with the kernel's headers, and read the result."""

import functools
import pathlib
import struct
import subprocess

import libfdt

TOP = pathlib.Path(__file__).resolve().parents[2]


def run(*command, stdin=None):
    """Return the finished process of a command that has to succeed."""
    done = subprocess.run([str(word) for word in command], input=stdin,
                          capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done


@functools.cache
def kernel_source():
    done = run(TOP / "scripts/kernel/get.sh", "source", "6.12")
    return pathlib.Path(done.stdout.strip())


def compile_dts(text, dtb, folder="."):
    """Compile source whose /include/ lines are relative to a folder."""
    source = run("cpp", "-nostdinc", "-undef", "-x", "assembler-with-cpp",
                 "-I", kernel_source() / "include", "-", stdin=text).stdout
    run("dtc", "-q", "-@", "-i", folder, "-o", dtb, "-", stdin=source)
    return dtb


class Node:
    """A node, with the bytes of its properties and its children by name."""

    def __init__(self, fdt, offset=0, parent=None):
        self.name = fdt.get_name(offset)
        self.parent = parent
        self.props = {}
        self.children = {}

        at = fdt.first_property_offset(offset, libfdt.QUIET_NOTFOUND)
        while at >= 0:
            prop = fdt.get_property_by_offset(at)
            self.props[prop.name] = bytes(prop)
            at = fdt.next_property_offset(at, libfdt.QUIET_NOTFOUND)

        at = fdt.first_subnode(offset, libfdt.QUIET_NOTFOUND)
        while at >= 0:
            child = Node(fdt, at, self)
            self.children[child.name] = child
            at = fdt.next_subnode(at, libfdt.QUIET_NOTFOUND)

    @property
    def root(self):
        return self.parent.root if self.parent else self

    @property
    def path(self):
        return f"{self.parent.path}/{self.name}" if self.parent else ""

    def at(self, path):
        node = self
        for name in filter(None, path.split("/")):
            node = node.children[name]
        return node

    def labelled(self, label):
        path, = self.children["__symbols__"].strings(label)
        return self.at(path)

    def walk(self):
        yield self
        for child in self.children.values():
            yield from child.walk()

    def cells(self, name):
        data = self.props.get(name, b"")
        return list(struct.unpack_from(f">{len(data) // 4}I", data))

    def strings(self, name):
        return self.props.get(name, b"").decode().split("\0")[:-1]

    @property
    def enabled(self):
        return (self.strings("status") in ([], ["okay"]) and
                (not self.parent or self.parent.enabled))

    @functools.cached_property
    def phandles(self):
        """Each node by its phandle, as they are at the first call."""
        return {phandle: node for node in self.walk()
                for phandle in node.cells("phandle")}

    def targets(self, name):
        """The nodes in a property that is a plain list of phandles."""
        return [self.root.phandles[cell] for cell in self.cells(name)]

    def gpios(self, name):
        """A GPIO property's entries, as (controller, line, flags)."""
        cells = self.cells(name)
        entries = []
        while cells:
            controller = self.root.phandles.get(cells.pop(0))
            if controller:
                count, = controller.cells("#gpio-cells")
                entries.append((controller, *cells[:count]))
                del cells[:count]
        return entries

    def gpio_names(self):
        return [name for name in self.props
                if name.split("-")[-1] in ("gpio", "gpios")]


def load(dtb):
    return Node(libfdt.Fdt(dtb.read_bytes()))
