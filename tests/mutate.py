# SPDX-License-Identifier: GPL-2.0
"""Breaks a copy of the drivers in one way at a time; a test must then fail.

Arguments choose breaks by name. Each break names the tests that should catch
it, which only saves running the rest.
"""

import os
import shutil
import subprocess
import sys
from pathlib import Path

TOP = Path(__file__).resolve().parents[1]
COPY = TOP / "build/mutant"

# Name, file, right text, wrong text, suite, tests
BREAKS = [
    ("opcode", "tiny/st7565.c", "COM_REVERSE\t0xc8", "COM_REVERSE\t0xc0",
     "buses", "exact and st7565r-spi"),
    ("volume", "tiny/st7565.c", "VOLUME_BASE\t99", "VOLUME_BASE\t98",
     "graphics", "rating"),
    ("pump-wait", "tiny/st7565.c", "msleep(ST7565_POWER_STEP_MS);", "",
     "buses", "exact and st7565r-spi"),
    ("no-sync", "tiny/st7565.c", "ST7565_SYNC,\n\t\t\t       ST7565_END_RMW",
     "ST7565_SYNC", "recovery", "heals and agm12864s"),
    ("power-down", "tiny/st7565.c", ", ST7565_ALL_POINTS(true)", "",
     "graphics", "blanking"),
    ("reset-wait", "tiny/uc1608.c", "RESET_MS\t\t200", "RESET_MS\t\t100",
     "buses", "exact and uc1608-spi"),
    ("no-wrap", "tiny/uc1608.c", " | UC1608_WRAP_AROUND", "",
     "buses", "exact and uc1608-spi"),
    ("padding", "bus/spi.c", "words[i] : sb->nop", "words[i] : 0",
     "buses", "exact and packed"),
    ("clock", "bus/spi.c", "min_not_zero(spi->max_speed_hz, port->max_hz)",
     "spi->max_speed_hz ?: port->max_hz", "buses", "clamped"),
    ("pulse", "bus/parallel.c", "word | line, pb->pulse_ns", "word | line, 60",
     "buses", "exact and st7565r-8080"),
    ("nibble-edge", "bus/parallel.c", "~STROBE_LINES, BIT(LINE_DC)",
     "~STROBE_LINES, 0", "recovery", "heals and 8080-4"),
    ("column", "tiny/send.c", "last % width + 1", "last % width + 2",
     "kunit", "updates"),
    ("mirror", "tiny/convert.c", "(size - 1) * *step", "size * *step",
     "properties", "edges"),
    ("spill", "tiny/convert.c", "le32(at)) & CHANNELS", "le32(at))",
     "kunit", "neighbours"),
    ("span-end", "tiny/plan.c", "last + gap + 1", "last + gap",
     "kunit", "gaps"),
    ("pan", "tiny/pipe.c", "drm_rect_translate(damage, -x, -y);", "",
     "kms", "panning"),
    ("no-unplug", "tiny/pipe.c", "drm_dev_unplug(drm);",
     "drm_dev_unregister(drm);", "lifetime", "while_drawing and st7565"),
    ("row-write", "compat.h", "info->fbops->fb_copyarea(info, &row);",
     "(void)row;", "graphics", "one_row"),
    ("no-resend", "core/worker.c", "worker->resend = ret < 0;",
     "worker->resend = false;", "recovery", "fsync"),
    ("no-retry", "core/worker.c", "arm_timer(worker, worker->backoff_ms);", "",
     "recovery", "dead_bus"),
    ("starved", "core/worker.c", "resend || period != worker->armed_ms",
     "true", "recovery", "keeps_drawing"),
    ("restless", "core/worker.c", "ret == MONOLCD_ASLEEP ? 0 : ", "",
     "traffic", "idle"),
    ("halt", "core/worker.c", "WRITE_ONCE(worker->stopped, true);", "",
     "power", "halt and retained"),
    ("leak", "auxdisplay/chardev.c", "\tkfree(lcd);\n", "",
     "lifetime", "while_drawing and st7066u"),
    ("no-lock", "auxdisplay/sysfs.c",
     "mutex_lock(&display->lock);\n\tst7066u_render(&display->frame, "
     "&display->screen, display->rom);", "st7066u_render(&display->frame, "
     "&display->screen, display->rom);\n\tmutex_lock(&display->lock);",
     "text", "whole"),
    ("data-wait", "auxdisplay/st7066u.c", "DATA_US\t\t62", "DATA_US\t\t43",
     "kunit", "190_khz"),
    ("glitch", "auxdisplay/st7066u.c", "nibbles ? ST7066U_DDRAM(0) : wide",
     "nibbles ? wide : wide | 1", "recovery", "healthy and agm1604a"),
    ("flicker", "auxdisplay/display.c", "REWRITE_US\t\t8000",
     "REWRITE_US\t\t1", "text", "flicker"),
    ("row-address", "auxdisplay/render.c", "row & 2 ? geometry->buffer_width",
     "row & 2 ? 20", "text", "each_shape and 16x4"),
]


def caught(path, right, wrong, suite, tests):
    target = COPY / "drivers" / path
    text = target.read_text()
    assert text.count(right) == 1, f"{right!r} is not in {path} just once"
    target.write_text(text.replace(right, wrong))
    try:
        done = subprocess.run(
            [TOP / "scripts/test.sh", suite, "--", "-x", "-k", tests],
            env={**os.environ, "MONOLCD_SOURCE": str(COPY), "JOBS": "0"},
            capture_output=True, text=True)
    finally:
        target.write_text(text)
    report = done.stdout + done.stderr
    assert done.returncode in (0, 1) and "build-modules.sh" not in report, report
    return done.returncode == 1


def main():
    unknown = set(sys.argv[1:]) - {name for name, *_ in BREAKS}
    if unknown:
        sys.exit(f"There is no break named {', '.join(unknown)}")
    chosen = [b for b in BREAKS if b[0] in sys.argv[1:]] or BREAKS

    shutil.rmtree(COPY, ignore_errors=True)
    shutil.copytree(TOP / "drivers", COPY / "drivers")
    shutil.copy(TOP / "Kbuild", COPY)
    missed = 0
    for name, *how in chosen:
        noticed = caught(*how)
        missed += not noticed
        print("caught" if noticed else "MISSED", name, flush=True)
    print(f"{len(chosen) - missed} of {len(chosen)} breaks caught")
    sys.exit(bool(missed))


if __name__ == "__main__":
    main()
