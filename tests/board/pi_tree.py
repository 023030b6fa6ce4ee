# SPDX-License-Identifier: GPL-2.0
"""The device tree that QEMU's Raspberry Pi boots with."""

import os
from pathlib import Path

import libfdt

import dt_firmware
from rig import image

RELEASE = "03b0b96"
HEADER = Path(__file__).with_name("pi_header.dtsi")


def build_overlays(folder):
    """Gives a folder with NAME.dtbo, and the release's as old-NAME.dtbo."""
    archive = folder / "release.tar"
    image.output("git", "-C", image.TOP, "archive", "-o", archive, RELEASE,
                 "dts")
    image.output("tar", "-xf", archive, "-C", folder)
    image.output("make", "-sC", folder / "dts", f"O={folder}/old")
    image.output("make", "-sC", image.TOP / "dts", f"O={folder}")

    overlays = folder / "raspberrypi"
    for old in folder.glob("old/raspberrypi/*.dtbo"):
        old.rename(overlays / f"old-{old.name}")
    return overlays


def _base(kernel, folder):
    """The firmware's tree if MONOLCD_BOARDS has it, or else Debian's."""
    if boards := os.environ.get("MONOLCD_BOARDS"):
        firmwares = Path(boards, "bcm2710-rpi-3-b-plus.dtb")
        if firmwares.exists():
            return firmwares

    debians, = (kernel / "root/usr/lib").rglob("bcm2837-rpi-3-b.dtb")
    source, dtb = folder / "base.dts", folder / "base.dtb"
    source.write_text(image.output("dtc", "-q", "-O", "dts", debians)
                      + HEADER.read_text())
    image.output("dtc", "-q", "-@", "-o", dtb, source)
    return dtb


def _flatten(writer, node):
    with writer.add_node(node.name):
        for name, data in node.props.items():
            writer.property(name, data)
        for child in node.children.values():
            _flatten(writer, child)


def make(kernel, overlays, lines, folder):
    """Gives the tree after those dtoverlay= lines of config.txt."""
    tree = dt_firmware.boot(_base(kernel, folder), overlays, *lines)

    # QEMU's SPI host makes no DMA requests.
    spi = tree.labelled("spi0")
    del spi.props["dmas"], spi.props["dma-names"]
    # The console is on the UART that a real Pi gives to Bluetooth.
    uart = tree.labelled("uart0")
    del uart.children["bluetooth"]
    tree.at("aliases").props = {"serial0": uart.path.encode() + b"\0"}

    writer = libfdt.FdtSw()
    writer.finish_reservemap()
    _flatten(writer, tree)
    dtb = folder / "pi.dtb"
    dtb.write_bytes(writer.as_fdt().as_bytearray())
    return dtb
