# SPDX-License-Identifier: GPL-2.0
"""Bytes on the wire, which are exact, and what an idle or flooded bus does."""

import os
import re

import pytest

from faults import KINDS, name, put, show
from guests import SERIES
from pictures import assert_shows, blank, noise, size
from rig import ways, work
from rig.display import xrgb
from rig.wiring import Wiring

LIMITS = {
    "st7565r": {"new frame": 1048, "same frame": 0, "one digit": 22,
                "key press": 11, "scroll": 160},
    "uc1608": {"new frame": 3843, "same frame": 0, "one digit": 22,
               "key press": 11, "scroll": 3843},
    "st7066u": {"new screen": 66, "same screen": 0, "one character": 2}}


def most_bytes(lcd, job, path):
    counts = []
    for data in job.writes:
        lcd.control("clear")
        lcd.guest.write_file(path, data)
        lcd.settle(0.1)
        counts.append(lcd.state()["bytes"])
    return max(counts[1:])


def test_graphics_limits(own_bench):
    bench = own_bench(cmdline=work.CMDLINE)
    # Under KASAN, a scroll may take longer to draw than the driver waits for
    # its end. A writer that is not preempted makes the bytes exact.
    bench.guest.call("sched_setscheduler", 0, os.SCHED_FIFO, b"\1\0\0\0")
    for module, bus in ("st7565r", "spi"), ("st7565r", "8080"), (
            "uc1608", "spi"):
        lcd = bench.plug(Wiring(module, bus))
        lcd.set("refresh_ms", 0)
        for job_name, limit in LIMITS[module].items():
            job = work.GRAPHICS[job_name](*size(lcd), 4)
            sent = most_bytes(lcd, job, "/dev/tty1" if job.console else lcd.fb)
            assert sent <= limit and bool(sent) == bool(limit), (
                module, bus, job_name, sent)

            pixels = bench.guest.read_bytes(lcd.fb)[1::4]
            dots = "".join(".#"[green >= 128] for green in pixels)
            assert_shows(lcd, re.findall("." * size(lcd)[0], dots))
        bench.unplug()


@pytest.mark.parametrize("job_name", work.TEXT)
def test_text_limits(bench, job_name):
    lcd = bench.plug(KINDS[2])
    lcd.set("refresh_ms", 0)
    job = work.TEXT[job_name](16, 4, 4)
    assert most_bytes(lcd, job, lcd.lcd) == LIMITS["st7066u"][job_name]


def test_backpack_gets_only_writes_that_change_a_line(bench):
    lcd = bench.plug(Wiring("st7066u", "backpack"))
    most_bytes(lcd, work.one_character(16, 4, 1), lcd.lcd)
    # Two for each nibble, two for RS; 6.1's expander takes a line at a time.
    assert lcd.state()["transfers"] <= (26 if SERIES == "6.1" else 10)


@pytest.mark.parametrize("wiring", KINDS, ids=name)
def test_lone_update_starts_within_10_ms(bench, guest, wiring):
    lcd = bench.plug(wiring)
    lcd.control("clear")
    put(lcd, 1)
    guest.sleep(0.01)
    assert lcd.state()["calls"]


def test_only_an_unfinished_picture_is_held_back(own_bench):
    bench = own_bench(cmdline=work.CMDLINE)
    guest = bench.guest
    lcd = bench.plug(Wiring("st7565r"))
    lcd.set("refresh_ms", 0)

    def starts(job):
        """For each write, the ms until the bus is first used."""
        times = []
        lcd.settle()
        for action in ways.actions(lcd, job):
            lcd.control("clear")
            began = guest.clock_ns()
            action()
            lcd.settle(0.05)
            times.append((lcd.state()["first_ns"] - began) / 1e6)
        assert min(times[1:]) > 0
        return times[1:]

    # The wait is 2 ms, and KASAN slows the conversion of a frame.
    latest = {job: max(starts(work.GRAPHICS[job](128, 64, 3)))
              for job in ("key press", "new frame", "digit by flip")}
    assert not {job: ms for job, ms in latest.items() if ms > 1.8}

    # Its other half may follow.
    halves = [frame[:16384] for frame in work.new_frame(128, 64, 3).writes]
    assert min(starts(work.Work(halves))) > 2


def test_flood_into_a_slow_bus(bench, guest):
    lcd = bench.plug(Wiring("st7565r", node={"spi-max-frequency": 50000}))
    pictures = [noise(128, 64, seed) for seed in range(3)]
    frames = [guest.stash(xrgb(picture)) for picture in pictures]

    def slab_kib():
        """Shrinking also empties KASAN's quarantine."""
        guest.sleep(1)
        for cache in guest.listdir("/sys/kernel/slab"):
            if cache.startswith("kmalloc-"):
                guest.write_file(f"/sys/kernel/slab/{cache}/shrink", "1")
        lines = guest.read_text("/proc/slabinfo").splitlines()
        return sum(int(line.split()[1]) * int(line.split()[3])
                   for line in lines if line.startswith("kmalloc-")) // 1024

    def flood(count):
        """Gives the longest write, in ms; a frame takes this bus 170."""
        longest = 0
        for n in range(count):
            began = guest.clock_ns()
            guest.call("pwrite", fd, frames[n % 3], 32768, 0)
            longest = max(longest, guest.clock_ns() - began)
            guest.sleep(0.001)
        return longest / 1e6

    with guest.open(lcd.fb) as fd:
        before = slab_kib()
        lcd.control("clear")
        began = guest.clock_ns()
        assert flood(1001) < 20
        seconds = (guest.clock_ns() - began) / 1e9
    assert lcd.state()["bytes"] <= seconds * 50000 / 8 + 128

    assert slab_kib() - before < 64
    assert_shows(lcd, pictures[1000 % 3])


@pytest.mark.parametrize("wiring", KINDS, ids=name)
def test_idle_display_wakes_only_for_its_refresh(bench, guest, wiring):
    lcd = bench.plug(wiring)
    show(lcd, 1)

    def in_a_minute():
        lcd.settle()
        before = lcd.counter("wakeups")
        guest.sleep(60)
        return lcd.counter("wakeups") - before

    assert in_a_minute() in (5, 6)
    lcd.set("refresh_ms", 0)
    assert in_a_minute() == 0
    if not wiring.is_text:
        lcd.set("refresh_ms", 1000)
        blank(lcd, True)
        assert in_a_minute() == 0
