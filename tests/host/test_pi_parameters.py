# SPDX-License-Identifier: GPL-2.0
"""The parameters of the Raspberry Pi's overlays, applied as at boot."""

import functools
import re

import pytest
from ruamel.yaml import YAML

import dt_firmware
import dt_manual
import dt_pins
import dt_schema
from dt_boards import (GRAPHICS_I2C, OVERLAYS, PI_TREES, SPI_OVERLAYS, TEXT,
                       TEXT_I2C, displays_in)
from dt_tree import TOP
from pi_cases import CASES
from rig.catalogue import catalogue

LABELS = ["spi0", "spi1", "spidev0", "spidev1", "pwm"]

# Each parameter that a case gives with no value
FLAGS = [(overlay, line) for overlay, cases in CASES.items() for line in cases
         if not re.search("[,=]", line)]

every_case = pytest.mark.parametrize(
    "overlay, line",
    [(overlay, line) for overlay, cases in CASES.items() for line in cases])


def readable(node, name, names):
    """A property as pi_cases.py writes it."""
    data = node.props[name]
    if name in node.gpio_names():
        return " ".join(f"{line}{'HL'[flags]}"
                        for _, line, flags in node.gpios(name))
    if name in ("backlight", "power-supply", "pinctrl-0"):
        return " ".join(target.name for target in node.targets(name))
    if name == "pwms":
        phandle, *cells = node.cells(name)
        return [names[node.root.phandles[phandle]], *cells]
    if re.fullmatch(rb"([ -~]+\0)*", data):
        return " ".join(node.strings(name))
    cells = node.cells(name)
    return cells[0] if len(cells) == 1 else cells


def facts(tree):
    """All of a tree with one display, keyed as in pi_cases.py."""
    display, = displays_in(tree)
    names = {tree.labelled(label): label for label in LABELS}
    found = {"name": display.name, "parent": names.get(display.parent)}
    for expander, _, _ in display.gpios("rs-gpios"):
        if expander.parent is tree.labelled("i2c_arm"):
            names[expander] = "expander"
            found["expander/name"] = expander.name

    for node in tree.walk():
        prefix = "" if node is display else f"{names.get(node, node.name)}/"
        for name in node.props.keys() - {"phandle"}:
            found[prefix + name] = readable(node, name, names)
    return found


@pytest.fixture(scope="module")
def boot(built, base_tree):
    """A function that gives the tree after some lines of config.txt."""
    @functools.cache
    def boot(*lines, tree="raspberrypi"):
        return dt_firmware.boot(base_tree(tree), built / "raspberrypi", *lines)

    return boot


@pytest.fixture(scope="module")
def changes(boot):
    """A function that gives what some parameters change."""
    def changes(overlay, line):
        before, after = facts(boot(overlay)), facts(boot(f"{overlay},{line}"))
        return {key: after.get(key) for key in before | after
                if before.get(key) != after.get(key)}

    return changes


@pytest.fixture(scope="module")
def complaints(boot):
    lines = [f"{overlay},{line}"
             for overlay, cases in CASES.items() for line in cases]
    bodies = [dt_schema.body_of(*displays_in(boot(line))) for line in lines]
    return dict(zip(lines, dt_schema.complaints(bodies)))


@every_case
def test_parameters_change_just_this(changes, overlay, line):
    assert changes(overlay, line) == CASES[overlay][line]


@pytest.mark.parametrize("overlay", OVERLAYS)
def test_changed_displays_pass_their_binding(complaints, overlay):
    assert not {line: complaints[f"{overlay},{line}"]
                for line in CASES[overlay] if complaints[f"{overlay},{line}"]}


@pytest.mark.parametrize("overlay, flag", FLAGS)
def test_flag_takes_a_value(changes, overlay, flag):
    for on in "1", "on", "true", "yes", "y":
        assert changes(overlay, f"{flag}={on}") == CASES[overlay][flag], on
    for off in "0", "off", "false", "no", "n":
        assert changes(overlay, f"{flag}={off}") == {}, off
    assert changes(overlay, f"{flag},{flag}=0") == {}
    assert changes(overlay, f"{flag}=0,{flag}") == CASES[overlay][flag]


@pytest.mark.parametrize("overlay", OVERLAYS)
def test_every_parameter_has_a_case(built, overlay):
    tried = {parameter.split("=")[0]
             for line in CASES[overlay] for parameter in line.split(",")}
    assert tried == dt_firmware.parameters(
        built / f"raspberrypi/{overlay}.dtbo")


def binding_properties(overlay):
    """The properties that the chip's binding and our common schema name."""
    graphics = overlay not in TEXT
    chip = overlay.split("-")[0] if graphics else "st7066u"
    names = set()
    for name in dt_schema.BINDINGS:
        if chip in name.stem or (graphics and name.stem.endswith("common")):
            schema = YAML(typ="safe").load(TOP / dt_schema.FOLDER / name)
            names |= {prop for prop, rule in schema["properties"].items()
                      if rule is not False}
    if graphics:
        names |= {"rotation", "width-mm", "height-mm", "backlight",
                  "power-supply"}
    return names


@pytest.mark.parametrize("overlay", OVERLAYS)
def test_every_property_has_a_parameter(overlay):
    reached = {key for case in CASES[overlay].values() for key in case}
    missing = binding_properties(overlay) - reached
    if overlay in SPI_OVERLAYS + GRAPHICS_I2C + TEXT_I2C:
        missing = {prop for prop in missing
                   if not prop.endswith(("-gpios", "strobe-delay-ns"))}
    if overlay.startswith("mcp"):
        missing = {prop for prop in missing if not prop.endswith("-gpios")}
    if overlay != "st7032-i2c" and overlay in TEXT:
        missing -= {"reset-gpios", "sitronix,contrast", "sitronix,no-booster",
                    "sitronix,follower-ratio"}
    if overlay != "pcf8574-i2c":
        missing.discard("sitronix,alternate-pin-map")
    if len({row.compatibles for row in catalogue()
            if row.name in dt_manual.modules(overlay)}) == 1:
        missing.discard("compatible")
    assert missing <= {"reg", "spi-cpha", "spi-cpol"}


@pytest.mark.parametrize("tree", PI_TREES)
def test_several_displays_keep_apart(boot, base_tree, tree):
    merged = boot("st7565-spi,led_pin=4,power_pin=5",
                  "uc1608-spi,spi0-1,9bit,no_reset,pwm_pin=12",
                  "st7565-spi,spi1-2,amg12864r2,dc_pin=22,reset_pin=23",
                  "st7066u-i2c", "st7066u-i2c,addr=0x3f,alt_map", tree=tree)
    assert sorted((node.name, node.strings("compatible")[0])
                  for node in displays_in(merged) if node.enabled) == [
        ("display@0", "agtechnologies,agm12864s-801"),
        ("display@1", "gemini,agg240128a05"),
        ("display@2", "orientdisplay,amg12864r2"),
        ("lcd-i2c@27", "agtechnologies,agm1604a-204"),
        ("lcd-i2c@3f", "agtechnologies,agm1604a-204"),
    ]
    assert not dt_pins.conflicts(merged) - dt_pins.conflicts(boot(tree=tree))
