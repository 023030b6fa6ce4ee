# SPDX-License-Identifier: GPL-2.0
"""What programs can ask of the DRM device, sensibly or not."""

import errno

import pytest

from pictures import assert_shows, assert_works, crop, inverse, noise, paste
from rig.display import xrgb
from rig.kms import open_card
from rig.wiring import Wiring

# White and black, with the bits that do not matter set the awkward way
FORMATS = {b"XR24": (b"\xff\xff\xff\0", b"\0\0\0\xff"),
           b"AR24": (b"\xff\xff\xff\xff", b"\0\0\0\xff"),
           b"RG16": (b"\xff\xff", b"\0\0"),
           b"R8  ": (b"\x80", b"\x7f")}


@pytest.fixture
def lcd(bench):
    return bench.plug(Wiring("agm12864s-801"))


def shows(lcd, picture):
    lcd.settle(0.02)
    assert_shows(lcd, picture)


@pytest.mark.parametrize("fourcc", FORMATS)
@pytest.mark.parametrize("padding, offset", [(0, 0), (3, 1), (130, 4097)])
def test_formats_pitches_and_offsets(lcd, fourcc, padding, offset):
    picture = noise(128, 64)
    white, black = FORMATS[fourcc]
    rows = [b"".join(white if dot == "#" else black for dot in row)
            + b"\xaa" * padding for row in picture]
    with open_card(lcd) as card:
        handle, _ = card.buffer(b"\xaa" * offset + b"".join(rows))
        card.show(card.framebuffer(handle, 128, 64, len(rows[0]), fourcc,
                                   offset))
        shows(lcd, picture)


@pytest.mark.parametrize("dither", ["none", "ordered"])
def test_one_bit_picture_arrives_as_it_is(lcd, dither):
    lcd.set("dither", dither)
    lcd.set("threshold", 255)
    world = noise(144, 70)
    digits = "".join(world).replace("#", "1").replace(".", "0")
    with open_card(lcd) as card:
        handle, _ = card.buffer(int(digits, 2).to_bytes(18 * 70, "big"))
        fb = card.framebuffer(handle, 144, 70, 18, b"R1  ")
        for x, y in (0, 0), (13, 5):
            card.show(fb, x, y)
            shows(lcd, crop(world, x, y, 128, 64))


def test_prime_import_on_each_bus(bench, guest):
    on_spi, parallel = bench.plug_all(Wiring("st7565r"),
                                      Wiring("st7565r", "8080"))
    for seed, (owner, lcd) in enumerate(
            [(parallel, on_spi), (on_spi, parallel), (on_spi, on_spi)]):
        with open_card(lcd) as card, open_card(owner) as other:
            picture = noise(128, 64, seed)
            handle, address = other.buffer(xrgb(picture))
            fb = card.framebuffer(card.take_buffer(other, handle),
                                  128, 64, 512)
            card.show(fb)
            shows(lcd, picture)

            guest.poke(address, xrgb(inverse(picture)))
            card.dirty(fb)
            shows(lcd, inverse(picture))
        bench.check_log()


def test_damage_in_a_hidden_buffer_is_not_shown(lcd):
    with open_card(lcd) as card:
        shown, hidden = (
            card.framebuffer(card.buffer(xrgb(noise(128, 64, seed)))[0],
                             128, 64, 512) for seed in (1, 2))
        card.show(shown)
        card.dirty(hidden)
        shows(lcd, noise(128, 64, 1))


def test_panning_with_damage(lcd, guest):
    world = noise(200, 100)
    with open_card(lcd) as card:
        handle, address = card.buffer(xrgb(world))
        fb = card.framebuffer(handle, 200, 100, 800)
        for x, y in (0, 0), (72, 36), (13, 5):
            card.show(fb, x, y)
            shows(lcd, crop(world, x, y, 128, 64))

        world = paste(world, inverse(crop(world, 100, 50, 60, 30)), 100, 50)
        guest.poke(address, xrgb(world))
        card.dirty(fb, (100, 50, 160, 80))
        shows(lcd, crop(world, 13, 5, 128, 64))

        with pytest.raises(OSError) as error:
            card.show(fb, 73, 0)
        assert error.value.errno in (errno.EINVAL, errno.ENOSPC)
        shows(lcd, crop(world, 13, 5, 128, 64))


def dirty_or_einval(card, fb, clip):
    """Some kernels refuse a bad clip, and others pass it on."""
    try:
        card.dirty(fb, clip)
    except OSError as error:
        assert error.errno == errno.EINVAL
        return False
    return True


def test_odd_damage_clips(lcd, guest):
    old, new = noise(128, 64, 1), noise(128, 64, 2)
    with open_card(lcd) as card:
        handle, address = card.buffer(xrgb(old))
        fb = card.framebuffer(handle, 128, 64, 512)
        card.show(fb)
        guest.poke(address, xrgb(new))

        for clip in (5, 5, 5, 5), (90, 40, 10, 8), (128, 0, 65535, 65535):
            dirty_or_einval(card, fb, clip)
            shows(lcd, old)

        card.dirty(fb, (8, 8, 40, 24), (20, 8, 64, 24))
        part = paste(old, crop(new, 8, 8, 56, 16), 8, 8)
        shows(lcd, part)
        if dirty_or_einval(card, fb, (100, 56, 65535, 65535)):
            part = paste(part, crop(new, 100, 56, 28, 8), 100, 56)
        shows(lcd, part)
        card.dirty(fb)
        shows(lcd, new)


@pytest.mark.parametrize("width, height, pitch, fourcc, offset", [
    (127, 64, 512, b"XR24", 0), (128, 64, 511, b"XR24", 0),
    (128, 64, 1024, b"XR24", 0), (128, 64, 512, b"XR24", 8192),
    (128, 64, 512, b"RG24", 0), (4097, 64, 512, b"XR24", 0)])
def test_bad_framebuffer_is_refused(lcd, width, height, pitch, fourcc, offset):
    with open_card(lcd) as card:
        handle, _ = card.buffer(bytes(32768))
        with pytest.raises(OSError) as error:
            card.show(card.framebuffer(handle, width, height, pitch, fourcc,
                                       offset))
        assert error.value.errno == errno.EINVAL


def test_fbdev_returns_when_the_program_exits(lcd):
    picture = assert_works(lcd)
    lcd.set("invert", 1)
    with open_card(lcd) as card:
        handle, _ = card.buffer(xrgb(noise(128, 64, 5)))
        card.show(card.framebuffer(handle, 128, 64, 512))
        shows(lcd, inverse(noise(128, 64, 5)))
    lcd.settle()
    assert_shows(lcd, inverse(picture))


@pytest.mark.parametrize("wiring, size_mm", [
    (Wiring("agm12864s-801"), (67, 33)),
    (Wiring("agg240128a05", node={"rotation": 90}), (51, 86)),
    (Wiring("st7565r", "8080", {"width-mm": 40, "height-mm": 20}), (40, 20))])
def test_name_and_size(bench, wiring, size_mm):
    with open_card(bench.plug(wiring)) as card:
        assert (card.driver_name(), card.size_mm) == (wiring.driver, size_mm)
