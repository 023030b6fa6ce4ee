# SPDX-License-Identifier: GPL-2.0
"""With no parameters, each overlay describes a right display on each tree."""

import pytest

import dt_pins
import dt_schema
from dt_boards import ALL_TREES, HIGH, LOW, OVERLAYS, host_of, over

POLARITY = {
    "data-gpios": HIGH, "dc-gpios": HIGH, "rs-gpios": HIGH, "rw-gpios": HIGH,
    "enable-gpios": HIGH, "backlight-gpios": HIGH, "gpios": HIGH,
    "reset-gpios": LOW, "wr-gpios": LOW, "rd-gpios": LOW,
}
CHIP_SELECT = {"st7565": LOW, "uc1608": HIGH}

DEFAULT_MODULE = {
    "st7565": ["agtechnologies,agm12864s-801", "sitronix,st7565r"],
    "uc1608": ["gemini,agg240128a05", "ultrachip,uc1608"],
    "st7066u": ["agtechnologies,agm1604a-204", "sitronix,st7066u"],
}


@pytest.fixture(scope="module")
def complaints(merge):
    displays = [merge(tree, overlay).display
                for tree in ALL_TREES for overlay in OVERLAYS]
    found = dt_schema.complaints([dt_schema.body_of(d) for d in displays])
    return dict(zip(displays, found))


def polarity(chip, name):
    return CHIP_SELECT[chip] if name == "cs-gpios" else POLARITY[name]


@over(ALL_TREES)
def test_display_passes_its_binding(merged, complaints):
    assert complaints[merged.display] == ""


@over(ALL_TREES)
def test_display_is_the_default_module_with_its_own_settings(merged):
    display = merged.display
    assert display.enabled
    assert display.strings("compatible") == DEFAULT_MODULE[merged.chip]
    assert not [name for name in display.props if "," in name]
    if merged.chip == "st7066u":
        assert display.cells("display-width-chars") == [16]
        assert display.cells("display-height-chars") == [4]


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
