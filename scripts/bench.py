# SPDX-License-Identifier: GPL-2.0
"""Runs our drivers and the kernel's on the same work, and prints the cost.

Documentation/performance.md explains the columns and the method.
"""

import dataclasses
import statistics
import sys
from typing import Dict, List, Mapping, Optional, Sequence, Tuple

from rig import display, image, work
from rig.guest import Guest
from rig.kms import open_card
from rig.wiring import MODULES, Wiring

WRITES = 30
# Guest time between writes; longer than any of them takes
GRAPHICS_PERIOD, TEXT_PERIOD = 0.1, 0.3
FLIPS = 60
INSTANT = {"instant": True}

SSD130X = Wiring("st7565r", host=INSTANT, panel={"chip": "sink"}, node={
    "compatible": "solomon,ssd1306", "solomon,width": 128,
    "solomon,height": 64, "solomon,page-offset": 0})
GRAPHICS = {
    "ssd130x, SPI": SSD130X,
    "st7565, SPI": Wiring("st7565r", host=INSTANT),
    "st7565, 8080": Wiring("st7565r", "8080"),
    "uc1608, SPI": Wiring("uc1608", host=INSTANT),
    "uc1608, 8080": Wiring("uc1608", "8080"),
}
HD44780 = {"compatible": "hit,hd44780"}
TEXT = {
    "hd44780, 4-bit": Wiring("st7066u", "6800-4", HD44780),
    "st7066u, 4-bit": Wiring("st7066u", "6800-4"),
    "hd44780, backpack": Wiring("st7066u", "backpack", HD44780),
    "st7066u, backpack": Wiring("st7066u", "backpack"),
}


@dataclasses.dataclass
class Cost:
    """The means for one write."""
    bytes: float
    floor: float
    transfers: float
    bus_ms: float
    start_ms: float
    glass_ms: float
    instructions: float
    cells: int
    theirs: bool


def cpu_clock(pid: int) -> int:
    """The number of a process's CPU clock, as clock_getcpuclockid() has it."""
    scheduler_time = 2
    return (~pid << 3) | scheduler_time


def processes(guest: Guest) -> List[int]:
    return [int(name) for name in guest.listdir("/proc") if name.isdigit()]


def cpu_ns(guest: Guest, pids: Sequence[int]) -> int:
    """The sum of the tasks' CPU clocks, which under -icount is a count."""
    return sum(guest.clock_ns(cpu_clock(pid)) for pid in pids)


def run(lcd: display.Display, fd: int, console: bool,
        writes: Sequence[bytes]) -> Dict[str, float]:
    """Makes the writes, and gives the means of the simulator's figures."""
    guest = lcd.guest
    stashed = [(guest.stash(data), len(data)) for data in writes]
    pids = processes(guest)
    samples: List[Dict[str, int]] = []

    for address, length in stashed:
        lcd.control("clear")
        cpu = cpu_ns(guest, pids)
        began = guest.clock_ns()
        if console or lcd.wiring.is_text:
            guest.call("write", fd, address, length)
        else:
            guest.call("pwrite", fd, address, length, 0)
        guest.sleep(TEXT_PERIOD if lcd.wiring.is_text else GRAPHICS_PERIOD)
        cpu = cpu_ns(guest, pids) - cpu

        state = lcd.state()
        busy = state["last_ns"] - state["first_ns"] - state["own_ns"]
        if lcd.wiring.on_spi:
            busy += state["bus_ns"]
        start = state["first_ns"] - began if state["calls"] else 0
        samples.append({
            **state, "cpu": cpu - state["own_ns"], "start": start,
            "bus": state["bus_ns"] if lcd.wiring.on_spi else busy,
            "glass": start + busy})

    return {key: statistics.mean(sample[key] for sample in samples)
            for key in samples[0]}


def glass_size(wiring: Wiring) -> Tuple[int, int]:
    glass = MODULES[wiring.module][2]
    width, height = glass["width"], glass["height"]
    assert isinstance(width, int) and isinstance(height, int)
    return width, height


def measure(guest: Guest, wiring: Wiring,
            works: Mapping[str, work.Maker]) -> Dict[str, Cost]:
    lcd, = display.plug(guest, [wiring])
    lcd.settle()
    theirs = "compatible" in wiring.node
    if not theirs:
        lcd.set("refresh_ms", 0)
    width, height = glass_size(wiring)

    costs = {}
    for name, make in works.items():
        job = make(width, height, WRITES)
        path = "/dev/lcd" if wiring.is_text else lcd.fb
        with guest.open("/dev/tty1" if job.console else path) as fd:
            run(lcd, fd, job.console, job.writes[:1])
            # The measuring itself, with a write of nothing to nowhere
            with guest.open("/dev/null") as null:
                idle = run(lcd, null, True, [b""] * 5)["cpu"]
            mean = run(lcd, fd, job.console, job.writes[1:])
        costs[name] = Cost(
            mean["bytes"], mean["changes"], mean["transfers"],
            mean["bus"] / 1e6, mean["start"] / 1e6, mean["glass"] / 1e6,
            mean["cpu"] - idle, width * height, theirs)

    lcd.unbind()
    display.unplug(guest)
    return costs


def report(results: Mapping[str, Mapping[str, Cost]]) -> None:
    """A table; ratios are to the kernel's driver above, per dot or cell."""
    print("\n| Work | Driver, bus | Bytes | Floor | Transfers | Bus ms "
          "| Start ms | Glass ms | Instructions | Bytes ratio | CPU ratio |")
    print("|---|---" + "|--:" * 9 + "|")
    for name in next(iter(results.values())):
        base: Optional[Cost] = None
        for driver, costs in results.items():
            cost = costs[name]
            if cost.theirs or base is None:
                base = cost
            # A key or a digit is the same size on any panel.
            scale = cost.cells / base.cells
            byte_scale = scale if name in ("new frame", "scroll") else 1
            cpu_scale = 1 if name == "key press" else scale
            ratio = cost.instructions / base.instructions / cpu_scale
            # The kernel has no driver for graphics on a parallel bus.
            cpu_ratio = "" if "8080" in driver else f"{ratio:.2f}"
            print(f"| {name} | {driver} | {cost.bytes:.0f} "
                  f"| {'' if cost.theirs else round(cost.floor)} "
                  f"| {cost.transfers:.0f} | {cost.bus_ms:.2f} "
                  f"| {cost.start_ms:.2f} | {cost.glass_ms:.2f} "
                  f"| {round(cost.instructions, -3):,.0f} "
                  f"| {cost.bytes / base.bytes / byte_scale:.2f} "
                  f"| {cpu_ratio} |")


def flip_freely(lcd: display.Display, make: work.Maker) -> Tuple[float, float]:
    """Flips between two frames, each as soon as the last one's event comes.

    Gives the flips in a second, and the instructions for each.
    """
    guest = lcd.guest
    width, height = glass_size(lcd.wiring)
    with open_card(lcd) as card:
        handles = [card.buffer(frame)[0]
                   for frame in make(width, height, 1).writes]
        frames = [card.framebuffer(handle, width, height, 4 * width)
                  for handle in handles]
        card.show(frames[0])
        # The first flip may make the kernel start a thread.
        card.flip(frames[1])
        card.events()
        lcd.settle()
        card.flip(frames[1])
        card.events()

        pids = processes(guest)
        lcd.control("clear")
        cpu, began = cpu_ns(guest, pids), guest.clock_ns()
        for n in range(FLIPS):
            card.flip(frames[n % 2])
            card.events()
        seconds = (guest.clock_ns() - began) / 1e9
        cpu = cpu_ns(guest, pids) - cpu
        # A thread that began meanwhile has spent all its time on this.
        cpu += cpu_ns(guest, [pid for pid in processes(guest)
                              if pid not in pids])
        return FLIPS / seconds, (cpu - lcd.state()["own_ns"]) / FLIPS


def report_flips(guest: Guest) -> None:
    """A table for a program that flips as fast as it may."""
    print("\n| Each flip | Driver, bus | Flips a second | Instructions "
          "| Share of a core |")
    print("|---|---|--:|--:|--:|")
    for name in "one digit", "new frame":
        for driver, wiring in GRAPHICS.items():
            lcd, = display.plug(guest, [wiring])
            lcd.settle()
            rate, instructions = flip_freely(lcd, work.GRAPHICS[name])
            print(f"| {name} | {driver} | {rate:,.0f} "
                  f"| {round(instructions, -3):,.0f} "
                  f"| {rate * instructions / 1e9:.1%} |")
            lcd.unbind()
            display.unplug(guest)


def main() -> None:
    kernel = image.kernel("bench")
    out = image.BUILD / "bench"
    guest = Guest(image.make(kernel, image.build(kernel, out / "modules"), out,
                             ["hd44780"]), cmdline=work.CMDLINE)
    try:
        guest.run("modprobe -a monolcd_sim st7565 uc1608 st7066u hd44780")
        for wirings, works in (GRAPHICS, work.GRAPHICS), (TEXT, work.TEXT):
            results = {}
            for name, wiring in wirings.items():
                print(f"==> Measuring {name}", file=sys.stderr)
                results[name] = measure(guest, wiring, works)
            report(results)
        print("==> Measuring page flips", file=sys.stderr)
        report_flips(guest)
    finally:
        guest.stop()


if __name__ == "__main__":
    try:
        main()
    except image.Failed as error:
        sys.exit(str(error))
