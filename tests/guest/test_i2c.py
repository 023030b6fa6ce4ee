# SPDX-License-Identifier: GPL-2.0
"""The I2C bus, under graphics displays."""

import pytest

from controllers import assert_all_work, draw_all, plug_all
from pictures import assert_shows
from rig.display import SIM
from rig.wiring import Wiring


@pytest.mark.parametrize("limit", [2, 32])
def test_writes_keep_to_the_adapters_limit(bench, limit):
    host = {"max-transfer": limit, "instant": True}
    assert_all_work(plug_all(bench, [Wiring("st7567s", "i2c", host=host),
                                     Wiring("uc1609", "i2c")]))


def test_both_addresses_of_a_uc1609_are_taken(bench, guest):
    lcd = bench.plug(Wiring("uc1609", "i2c"))
    second = lcd.path.replace("-003c", "-003d")
    assert guest.exists(second)
    lcd.unbind()
    assert not guest.exists(second)


def test_a_missing_acknowledge_is_logged_once_and_heals(bench, guest):
    lcd, = plug_all(bench, [Wiring("gm12864-59n", "i2c",
                                   {"reset-gpios": None})])
    guest.write_file(f"{SIM}/i2c/acknowledge", "N")
    picture, = draw_all([lcd])
    guest.sleep(2)
    assert lcd.counter("errors") > 5
    first, second = guest.log()
    assert f"{lcd.name}: no acknowledge from I2C address 0x3f" in first
    assert "update failed (-" in second

    lcd.control("brownout")
    guest.write_file(f"{SIM}/i2c/acknowledge", "Y")
    guest.sleep(1)
    assert_shows(lcd, picture)
