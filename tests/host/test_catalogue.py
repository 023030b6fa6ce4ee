# SPDX-License-Identifier: GPL-2.0
"""The overlays follow the catalogue, and the bindings and manual agree."""

import re

import pytest
from ruamel.yaml import YAML

import dt_boards
import dt_firmware
import dt_manual
from dt_boards import OVERLAYS
from dt_schema import BINDINGS, FOLDER
from dt_tree import TOP, kernel_source, run
from rig.catalogue import catalogue


def rows_of(overlay):
    controller, bus = overlay.split("-")
    return [row for row in catalogue()
            if row.controller == controller and bus in row.buses]


def allowed(rule):
    """Yield each list of strings that a binding's rule allows."""
    if "oneOf" in rule:
        for choice in rule["oneOf"]:
            yield from allowed(choice)
    elif "items" in rule:
        module, chip = rule["items"]
        for first in allowed(module):
            for second in allowed(chip):
                yield first + second
    else:
        for name in rule.get("enum") or [rule["const"]]:
            yield (name,)


@pytest.mark.parametrize("board", ["raspberrypi", "beaglebone"])
def test_each_bus_of_a_row_has_an_overlay(built, board):
    wanted = {f"{row.controller}-{bus}"
              for row in catalogue() for bus in row.buses}
    assert {path.stem for path in (built / board).iterdir()} == wanted


def test_bindings_list_the_catalogues_compatibles():
    listed = []
    for name in BINDINGS:
        schema = YAML(typ="safe").load(TOP / FOLDER / name)
        if not name.stem.endswith("common"):
            listed += allowed(schema["properties"]["compatible"])
    assert ("gemini,agg240128a05", "ultrachip,uc1608") in listed
    assert sorted(listed) == sorted({row.compatibles for row in catalogue()})


@pytest.mark.parametrize("overlay", OVERLAYS)
def test_manual_lists_the_catalogues_modules(overlay):
    names = [row.name for row in rows_of(overlay)]
    assert names and dt_manual.modules(overlay) == names

    for row, cells in zip(rows_of(overlay),
                          dt_manual.rows("modules", "Modules", overlay)):
        _, _, line, compatible, source = cells
        assert line.strip("`").split(",")[:2] in [
            [f"dtoverlay={row.controller}-{bus}", row.name]
            for bus in row.buses]
        assert compatible == f"`{row.compatibles[0]}`"
        assert re.search("sheet|public drivers", source)


def test_no_compatible_is_the_kernels_own():
    """Nor is a name, since SPI and I2C also match by that alone.

    fbtft has an alias for "pcd8544", but no table of names to bind by.
    """
    folders = [kernel_source() / "drivers" / name
               for name in ("gpu/drm", "staging/fbtft", "auxdisplay", "video")]
    text = run("grep", "-rhoE", "--include=*.c",
               r'"([A-Za-z]+,)?[a-z0-9-]{5,}"', *folders).stdout
    theirs = {name.strip('"').lower() for name in text.split()}
    assert {"philips,pcd8544", "ultrachip,uc1701"} <= theirs
    assert not theirs & {name for row in catalogue()
                         for name in (row.name, *row.compatibles)}


@pytest.mark.parametrize("overlay", OVERLAYS)
def test_each_row_has_a_flag_on_the_pi(built, base_tree, overlay):
    def compatibles(flag):
        tree = dt_firmware.boot(base_tree("raspberrypi"),
                                built / "raspberrypi", f"{overlay},{flag}")
        display, = dt_boards.displays_in(tree)
        return tuple(display.strings("compatible"))

    rows = rows_of(overlay)
    for row in rows:
        assert compatibles(row.name) == row.compatibles
        assert compatibles(f"{row.name}=0") == rows[0].compatibles


def test_a_new_row_needs_no_edit_of_the_overlays(base_tree, tmp_path):
    dt_boards.copy_sources(tmp_path)
    header = tmp_path / "drivers/catalogue.h"
    text = header.read_text()
    # The graphics module goes first, and so becomes the default.
    text = text.replace(
        "#define ST7565_MODULES(ROW)", "#define ST7565_MODULES(ROW) "
        'ROW(new-1, ("acme,new-1", "sitronix,st7565p"), st7565, '
        "(spi, parallel), 128, 32, (), (), ())")
    text = text.replace(
        "ROW(st7066u,", 'ROW(2002b, ("acme,2002b", "sitronix,st7066u"), '
        "st7066u, (gpio, i2c), 20, 2, (), ()) ROW(st7066u,")
    header.write_text(text)
    built = dt_boards.build(tmp_path / "dts", tmp_path / "built")

    def on_pi(line):
        display, = dt_boards.displays_in(dt_firmware.boot(
            base_tree("raspberrypi"), built / "raspberrypi", line))
        return (display.strings("compatible")[0],
                *display.cells("display-width-chars"),
                *display.cells("display-height-chars"))

    assert on_pi("st7565-spi") == ("acme,new-1",)
    assert on_pi("st7565-spi,agm12864s-801") == (
        "agtechnologies,agm12864s-801",)
    assert on_pi("st7066u-i2c,2002b") == ("acme,2002b", 20, 2)
    assert on_pi("st7066u-i2c,display_width=8,2002b") == ("acme,2002b", 8, 2)

    bone = dt_boards.merge(base_tree("beaglebone-two-cells"),
                           built / "beaglebone/st7565-spi.dtbo", tmp_path)
    assert bone.display.strings("compatible")[0] == "acme,new-1"
