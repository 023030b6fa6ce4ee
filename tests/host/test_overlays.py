# SPDX-License-Identifier: GPL-2.0
"""The overlays merge into the boards' trees, and agree with the manual.

MONOLCD_BOARDS names a folder with the Raspberry Pi's compiled trees.
"""

import collections
import os
import pathlib
import re
import subprocess

import pytest
from ruamel.yaml import YAML

import dt_manual
import dt_overrides
import dt_pins
import dt_schema
from dt_tree import TOP, compile_dts, kernel_source, load, run

OVERLAYS = ["st7565-spi", "st7565-parallel", "uc1608-spi", "uc1608-parallel",
            "st7066u-gpio", "st7066u-i2c"]
PI_TREES = ["bcm2710-rpi-3-b-plus", "bcm2710-rpi-zero-2-w", "bcm2711-rpi-4-b",
            "bcm2712-rpi-5-b"]
BONE_TREE = "am335x-boneblack"
CONTROLLERS = {"sitronix,st7565r", "sitronix,st7565p", "ultrachip,uc1608",
               "sitronix,st7066u"}

HIGH, LOW = 0, 1
POLARITY = {
    "data-gpios": HIGH, "dc-gpios": HIGH, "rs-gpios": HIGH, "rw-gpios": HIGH,
    "enable-gpios": HIGH, "backlight-gpios": HIGH, "gpios": HIGH,
    "reset-gpios": LOW, "wr-gpios": LOW, "rd-gpios": LOW,
}
CHIP_SELECT = {"st7565": LOW, "uc1608": HIGH}

# The datasheets' names for the lines
SIGNALS = {
    "st7565": {"dc": "A0", "reset": "/RES", "cs": "/CS1", "wr": "/WR",
               "clock": "SCL", "mosi": "SI"},
    "uc1608": {"dc": "CD", "reset": "RST", "cs": "CS", "wr": "WR",
               "clock": "SCK", "mosi": "SDA"},
    "st7066u": {"rs": "RS", "enable": "E", "backlight": "Backlight switch",
                "clock": "SCL", "sda": "SDA"},
}

# Where the boards' SPI and I2C hosts have their own pins
HOST_PINS = {
    ("raspberrypi", "spi"): {"clock": "23 (GPIO11)", "mosi": "19 (GPIO10)"},
    ("raspberrypi", "i2c"): {"clock": "5 (GPIO3)", "sda": "3 (GPIO2)"},
    ("beaglebone", "spi"): {"clock": "P9_22", "mosi": "P9_18", "cs": "P9_17"},
    ("beaglebone", "i2c"): {"clock": "P9_19", "sda": "P9_20"},
}

# Bits of an AM335x pad register
PAD_MODE, PAD_NO_PULL, PAD_PULL_UP, PAD_RECEIVER = 0x07, 0x08, 0x10, 0x20
PAD_PULL = PAD_NO_PULL | PAD_PULL_UP
MODE_GPIO = 7

Merged = collections.namedtuple(
    "Merged", "board overlay chip bus base tree display")


def over(trees, overlays=OVERLAYS):
    """Run a test for each of these overlays merged into each tree."""
    pairs = [(tree, overlay) for tree in trees for overlay in overlays]
    return pytest.mark.parametrize("merged", pairs, indirect=True,
                                   ids="+".join)


ALL_TREES = PI_TREES + [BONE_TREE]


def display_in(tree):
    display, = (node for node in tree.walk()
                if CONTROLLERS & set(node.strings("compatible")) and
                node.name != "__dormant__")
    return display


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("dts")
    warnings = run("make", "-C", TOP / "dts", f"O={folder}").stderr
    assert "Warning" not in warnings
    return folder


@pytest.fixture(scope="module")
def merges(built):
    """Map (tree, overlay) to a Merged, for the trees that are at hand."""
    dts = kernel_source() / f"arch/arm/boot/dts/ti/omap/{BONE_TREE}.dts"
    bases = {BONE_TREE: compile_dts(f'#include "{dts}"', built / "bone.dtb",
                                    dts.parent)}
    if boards := os.environ.get("MONOLCD_BOARDS"):
        bases.update({name: pathlib.Path(boards, f"{name}.dtb")
                      for name in PI_TREES})

    found = {}
    for name, dtb in bases.items():
        board = "beaglebone" if name == BONE_TREE else "raspberrypi"
        base = load(dtb)
        for overlay in OVERLAYS:
            run("fdtoverlay", "-i", dtb, "-o", built / "merged.dtb",
                built / board / f"{overlay}.dtbo")
            tree = load(built / "merged.dtb")
            found[name, overlay] = Merged(board, overlay, *overlay.split("-"),
                                          base, tree, display_in(tree))
    return found


@pytest.fixture
def merged(request, merges):
    if request.param not in merges:
        pytest.skip("MONOLCD_BOARDS does not name a folder of Pi trees")
    return merges[request.param]


@pytest.fixture(scope="module")
def complaints(merges):
    displays = [merged.display for merged in merges.values()]
    found = dt_schema.complaints([dt_schema.body_of(d) for d in displays])
    return dict(zip(displays, found))


@pytest.fixture(params=OVERLAYS)
def pi_overlay(request, built):
    """The name and the tree of each Raspberry Pi overlay, not merged."""
    return request.param, load(built / f"raspberrypi/{request.param}.dtbo")


def host_of(merged):
    if merged.bus == "spi":
        return merged.display.parent
    return merged.display.gpios("rs-gpios")[0][0].parent


def new_claims(merged):
    before = {claim.owner.path for claim in dt_pins.claims(merged.base)}
    return [claim for claim in dt_pins.claims(merged.tree)
            if claim.owner.path not in before]


def polarity(chip, name):
    return CHIP_SELECT[chip] if name == "cs-gpios" else POLARITY[name]


def binding_properties(chip):
    """The properties that the chip's binding and our common schema name."""
    names = set()
    for name in dt_schema.BINDINGS:
        if chip in name.stem or (chip in CHIP_SELECT and
                                 name.stem.endswith("common")):
            schema = YAML(typ="safe").load(dt_schema.schemas() / name)
            names |= {prop for prop, rule in schema["properties"].items()
                      if rule is not False}
    if chip in CHIP_SELECT:
        names |= {"rotation", "width-mm", "height-mm", "backlight",
                  "power-supply"}
    return names


def test_make_builds_these_overlays(built):
    for board in "raspberrypi", "beaglebone":
        assert ({path.name for path in (built / board).iterdir()} ==
                {f"{overlay}.dtbo" for overlay in OVERLAYS})


def test_make_names_the_package_of_a_missing_dtc(tmp_path):
    done = subprocess.run(
        ["make", "-C", TOP / "dts", f"O={tmp_path}", "DTC=no-such-dtc"],
        capture_output=True, text=True)
    assert done.returncode
    assert "apt install device-tree-compiler" in done.stderr


@over(ALL_TREES)
def test_display_is_enabled_and_passes_its_binding(merged, complaints):
    assert merged.display.enabled
    assert merged.chip in merged.display.strings("compatible")[-1]
    assert complaints[merged.display] == ""


@over(ALL_TREES)
def test_settings_are_left_to_the_module(merged):
    assert len(merged.display.strings("compatible")) == 2
    assert not [name for name in merged.display.props if "," in name]


@over(ALL_TREES)
def test_no_pin_is_claimed_twice(merged):
    assert not dt_pins.conflicts(merged.tree) - dt_pins.conflicts(merged.base)


@over(ALL_TREES)
def test_lines_have_their_polarity(merged):
    for node in merged.display, *merged.display.targets("backlight"):
        for name in node.gpio_names():
            assert ({flags for *_, flags in node.gpios(name)} ==
                    {polarity(merged.chip, name)}), name


@over(ALL_TREES, ["st7565-spi", "uc1608-spi"])
def test_display_has_its_chip_select_at_the_right_level(merged):
    host = host_of(merged)
    index, = merged.display.cells("reg")
    rivals = [node for node in host.children.values()
              if node.cells("reg") == [index]]
    wanted = CHIP_SELECT[merged.chip]

    assert [node for node in rivals if node.enabled] == [merged.display]
    assert ("spi-cs-high" in merged.display.props) == (wanted == HIGH)
    if "cs-gpios" in host.props:
        # gpiolib goes by whichever child comes first, even a disabled one.
        for node in rivals:
            assert ("spi-cs-high" in node.props) == (wanted == HIGH)
        for at, (*_, flags) in enumerate(host.gpios("cs-gpios")):
            assert flags == (wanted if at == index else LOW)


@over(ALL_TREES, ["st7066u-i2c"])
def test_backpack_has_the_usual_map(merged):
    ports = {}
    for name in merged.display.gpio_names():
        for expander, line, _ in merged.display.gpios(name):
            assert expander.enabled
            assert expander.strings("compatible") == ["nxp,pcf8574"]
            assert expander.cells("reg") == [0x27]
            ports.setdefault(name[:-len("-gpios")], []).append(line)
    assert ports == {"rs": [0], "rw": [1], "enable": [2], "backlight": [3],
                     "data": [4, 5, 6, 7]}


@over(ALL_TREES)
def test_wiring_table_agrees(merged):
    display, signals = merged.display, SIGNALS[merged.chip]
    wired = {}

    def note(signal, chip, line, _):
        wired[signal] = dt_pins.header_name(dt_pins.pin_of(chip, line))

    if merged.bus in ("spi", "i2c"):
        host = host_of(merged)
        held = {dt_pins.header_name(pin) for pin, _ in dt_pins.muxed(host)}
        for role, pin in HOST_PINS[merged.board, merged.bus].items():
            assert pin in held
            wired[signals[role]] = pin
        if "cs-gpios" in host.props:
            index, = display.cells("reg")
            note(signals["cs"], *host.gpios("cs-gpios")[index])
    for name in display.gpio_names() if merged.bus != "i2c" else []:
        for index, gpio in enumerate(display.gpios(name)):
            if name != "data-gpios":
                note(signals[name[:-len("-gpios")]], *gpio)
            elif merged.chip == "st7066u":
                note(f"DB{index + 4}", *gpio)
            else:
                note(f"D{index}", *gpio)
    for backlight in display.targets("backlight"):
        note("Backlight switch", *backlight.gpios("gpios")[0])

    assert dt_manual.wiring(merged.board, merged.overlay) == wired


@over([BONE_TREE], OVERLAYS[:-1])
def test_bone_pins_are_released_and_are_not_boot_pins(merged):
    taken = {dt_pins.header_name(claim.pin) for claim in new_claims(merged)}
    released = {name[:-len("_pinmux")]
                for name, node in merged.tree.children["ocp"].children.items()
                if name.endswith("_pinmux") and not node.enabled}
    assert released == taken
    assert not taken & {f"P8_{position}" for position in range(31, 47)}


@over([BONE_TREE], OVERLAYS[:-1])
def test_bone_lines_are_muxed_and_pulled_inactive(merged):
    for node in merged.display, *merged.display.targets("backlight"):
        assert dict(dt_pins.muxed(node)) == {
            dt_pins.pin_of(chip, line):
            MODE_GPIO | (PAD_PULL_UP if flags == LOW else 0)
            for name in node.gpio_names()
            for chip, line, flags in node.gpios(name)}


@over([BONE_TREE], ["st7565-spi", "uc1608-spi"])
def test_bone_spi_pads(merged):
    pads = {dt_pins.header_name(pin): register
            for pin, register in dt_pins.muxed(host_of(merged))}
    assert {register & PAD_MODE for register in pads.values()} == {0}
    assert pads["P9_22"] & PAD_RECEIVER
    assert pads["P9_17"] & PAD_PULL == (
        PAD_PULL_UP if CHIP_SELECT[merged.chip] == LOW else 0)


def test_optional_lines_have_their_polarity(pi_overlay):
    name, overlay = pi_overlay
    dormant = [node for node in overlay.walk()
               if re.match(r"/fragment@\d+/__dormant__", node.path)]
    for node in dormant:
        # A host's chip selects depend on which of them the display has.
        for prop in set(node.gpio_names()) - {"cs-gpios"}:
            # The only backlight option of a backpack is its other pin map.
            other_map = (name, prop) == ("st7066u-i2c", "backlight-gpios")
            assert (set(node.cells(prop)[2::3]) ==
                    {LOW if other_map else POLARITY[prop]}), (node.path, prop)


def test_backpack_option_has_the_other_map(built):
    overlay = load(built / "raspberrypi/st7066u-i2c.dtbo")
    fragment, = dt_overrides.parameters(overlay)["alt_map"].fragments
    option = overlay.children[fragment].children["__dormant__"]
    assert {name: option.cells(name)[1::3] for name in option.props} == {
        "data-gpios": [0, 1, 2, 3], "enable-gpios": [4], "rw-gpios": [5],
        "rs-gpios": [6], "backlight-gpios": [7]}


def test_other_chip_selects_of_a_uc1608_are_active_high(built):
    overlay = load(built / "raspberrypi/uc1608-spi.dtbo")
    parameters = dt_overrides.parameters(overlay)
    spidev, host = (node for name in parameters["spi0-1"].fragments
                    for node in overlay.children[name].children.values()
                    if node.name == "__dormant__")
    assert "spi-cs-high" in spidev.props
    assert host.cells("cs-gpios")[2::3] == [LOW, HIGH]
    for index in range(3):
        assert [(write.offset, write.literal)
                for write in parameters[f"spi1-{index}"].writes
                if write.prop == "cs-gpios"] == [(12 * index + 8, HIGH)]


def test_parameters_point_at_what_exists(pi_overlay):
    name, overlay = pi_overlay
    display = display_in(overlay)
    addable = binding_properties(name.split("-")[0])

    for key, parameter in dt_overrides.parameters(overlay).items():
        assert set(parameter.fragments) <= set(overlay.children), key
        for node, prop, offset, _ in parameter.writes:
            if prop == "reg":
                assert "@" in node.name, key
            elif prop not in node.props:
                assert node is display and prop in addable, key
                assert not offset, key
            elif offset is not None:
                assert offset % 4 == 0 and offset < len(node.props[prop]), key
                if prop.endswith("gpios") and not key.startswith("spi"):
                    assert offset % 12 == 4, f"{key} misses the line's number"


def test_every_property_has_a_parameter(pi_overlay):
    name, overlay = pi_overlay
    display = display_in(overlay)
    parameters = dt_overrides.parameters(overlay).values()
    switched = {fragment for p in parameters for fragment in p.fragments}

    reached = {write.prop for p in parameters for write in p.writes}
    for option in dt_overrides.options(overlay, display):
        assert option.parent.name in switched
        reached |= set(option.props)

    missing = binding_properties(name.split("-")[0]) - reached
    if name.endswith("-spi"):
        missing = {prop for prop in missing
                   if not prop.endswith(("-gpios", "strobe-delay-ns"))}
    assert missing <= {"reg", "spi-cpha", "spi-cpol"}


def test_manual_lists_the_parameters(pi_overlay):
    name, overlay = pi_overlay
    assert dt_manual.parameters(name) == set(dt_overrides.parameters(overlay))
