# SPDX-License-Identifier: GPL-2.0
"""What waits for the vertical blank, and what must not."""

import errno
import struct

import pytest

from faults import small
from pictures import FBIO_WAITFORVSYNC, assert_shows, blank, noise
from rig.display import xrgb
from rig.kms import open_card
from rig.wiring import Wiring

FRAME_NS = 10**9 / 60
PICTURES = noise(128, 64, 1), noise(128, 64, 2)
FAR_AHEAD = 10**6


@pytest.fixture
def lcd(bench):
    return bench.plug(Wiring("st7565r"))


@pytest.fixture
def card(lcd):
    """A card with a framebuffer for each of PICTURES; the first is shown."""
    with open_card(lcd) as card:
        handles = [card.buffer(xrgb(picture))[0] for picture in PICTURES]
        card.frames = [card.framebuffer(handle, 128, 64, 512)
                       for handle in handles]
        card.show(card.frames[0])
        yield card


def assert_paced(guest, wait):
    """Checks the rate of WAIT, and gives each result and when it came."""
    wait(0)
    began = guest.clock_ns()
    results = [(wait(n), guest.clock_ns()) for n in range(1, 21)]
    assert 55 <= 20e9 / (guest.clock_ns() - began) <= 65
    return results


def assert_true_to_the_clock(results):
    for vblank, arrived in results:
        assert 0 <= arrived - vblank.ns < 3e6
    vblanks = [vblank for vblank, _ in results]
    for earlier, later in zip(vblanks, vblanks[1:]):
        assert later.sequence == earlier.sequence + 1
        assert later.ns - earlier.ns == pytest.approx(FRAME_NS, abs=2000)


def timer_runs(guest):
    return "vblank" in guest.read_text("/proc/timer_list")


def test_page_flips(lcd, card, guest):
    def flip(n):
        card.flip(card.frames[n % 2], tag=n)
        events = card.events()
        assert [event.tag for event in events] == [n]
        return events[0]

    assert_true_to_the_clock(assert_paced(guest, flip))
    lcd.settle(0.02)
    assert_shows(lcd, PICTURES[0])


def test_flips_to_the_same_buffer(card, guest):
    def flip(n):
        card.flip(card.frames[0])
        assert card.events()

    assert_paced(guest, flip)


def test_commits_that_block(card, guest):
    assert_paced(guest, lambda n: card.show(card.frames[(n + 1) % 2]))


def test_wait_vblank(card, guest):
    results = assert_paced(guest, lambda n: card.wait_for_vblank())
    assert_true_to_the_clock(results)


@pytest.mark.parametrize("wiring", [
    Wiring("st7565r"), small("st7565r", "spi")], ids=["128x64", "4x9"])
def test_wait_for_vsync_lit_and_blanked(bench, guest, wiring):
    lcd = bench.plug(wiring)
    with guest.open(lcd.fb) as fd:
        for dark in False, True:
            blank(lcd, dark)
            assert_paced(guest, lambda n: guest.call(
                "ioctl", fd, FBIO_WAITFORVSYNC, bytes(4)))


def test_timer_runs_only_for_a_waiter_and_the_count_goes_on(card, guest):
    card.ask_for_vblank(6, tag=1)
    guest.sleep(0.05)
    assert timer_runs(guest)
    first, = card.events()

    guest.sleep(0.04)
    assert not timer_runs(guest)
    guest.sleep(1)
    second = card.wait_for_vblank()
    frames = (second.ns - first.ns) / FRAME_NS
    assert second.sequence - first.sequence == pytest.approx(frames, abs=0.51)


def test_a_flip_is_drawn_before_its_event_and_damage_passes_it(
        lcd, card, guest):
    handle, address = card.buffer(xrgb(PICTURES[1]))
    frame = card.framebuffer(handle, 128, 64, 512)
    card.wait_for_vblank()
    card.flip(frame)
    with pytest.raises(OSError) as error:
        card.flip(card.frames[0])
    assert error.value.errno == errno.EBUSY
    guest.sleep(0.006)
    assert_shows(lcd, PICTURES[1])

    guest.poke(address, xrgb(PICTURES[0]))
    card.dirty(frame)
    assert not card.events(0)
    assert card.events()
    lcd.settle(0.02)
    assert_shows(lcd, PICTURES[0])


def start_ms(lcd, path, data):
    """The time from opening PATH to the first transfer of what is written."""
    lcd.control("clear")
    began = lcd.guest.clock_ns()
    lcd.guest.write_file(path, data)
    lcd.guest.sleep(0.023)
    assert lcd.state()["calls"]
    return (lcd.state()["first_ns"] - began) / 1e6


def test_writes_and_the_console_never_wait(own_bench):
    bench = own_bench(cmdline="fbcon=font:VGA8x8")
    lcd, guest = bench.plug(Wiring("st7565r")), bench.guest

    def assert_prompt():
        for n in range(8):
            assert start_ms(lcd, lcd.fb, xrgb(PICTURES[n % 2])) < 5
            # Erasing the scroll-back makes the console commit its mode.
            assert start_ms(lcd, "/dev/tty1", f"\033[3J{n}") < 8

    assert_prompt()
    assert not timer_runs(guest)
    with guest.open(lcd.fb) as fd:
        guest.repeat("ioctl", fd, FBIO_WAITFORVSYNC, bytes(4))
        assert_prompt()


def suspend(lcd, card):
    lcd.guest.run("echo 0 >/sys/module/suspend/parameters/pm_test_delay; "
                  "echo devices >/sys/power/pm_test; "
                  "echo freeze >/sys/power/state")


@pytest.mark.parametrize("interrupt", [
    lambda lcd, card: card.switch_off(), suspend,
    lambda lcd, card: lcd.unbind()], ids=["blank", "suspend", "unbind"])
def test_no_event_is_lost(lcd, card, guest, interrupt):
    card.ask_for_vblank(FAR_AHEAD, tag=1)
    card.flip(card.frames[1], tag=2)
    interrupt(lcd, card)
    assert sorted(event.tag for event in card.events(0)) == [1, 2]
    guest.sleep(0.04)
    assert not timer_runs(guest)

    if lcd.bound:
        card.show(card.frames[0])
        card.flip(card.frames[1], tag=3)
        assert [event.tag for event in card.events()] == [3]


@pytest.mark.parametrize("khz", [1, 2**31 - 1])
def test_mode_at_another_rate_is_refused(card, khz):
    card.mode = struct.pack("<I", khz) + card.mode[4:]
    with pytest.raises(OSError) as error:
        card.show(card.frames[1])
    assert error.value.errno == errno.EINVAL
