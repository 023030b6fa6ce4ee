# SPDX-License-Identifier: GPL-2.0
"""Ways to break the text driver."""

# Name, file in drivers/, right text, wrong text, suite, pytest's -k
BREAKS = [
    ("leak", "auxdisplay/chardev.c", "\tkfree(lcd);\n", "",
     "lifetime", "while_drawing and st7066u"),
    ("no-lock", "auxdisplay/sysfs.c",
     "mutex_lock(&display->lock);\n\tst7066u_render(&display->frame, "
     "&display->screen);", "st7066u_render(&display->frame, "
     "&display->screen);\n\tmutex_lock(&display->lock);",
     "text", "whole"),
    ("data-wait", "auxdisplay/st7066u.c", "DATA_US\t\t62", "DATA_US\t\t43",
     "kunit", "190_khz"),
    ("glitch", "auxdisplay/st7066u.c", "nibbles ? ST7066U_DDRAM(0) : wide",
     "nibbles ? wide : wide | 1", "recovery", "healthy and agm1604a"),
    ("flicker", "auxdisplay/display.c", "REWRITE_US\t\t8000",
     "REWRITE_US\t\t1", "text", "flicker"),
    ("row-address", "auxdisplay/render.c", "row & 2 ? geometry->buffer_width",
     "row & 2 ? 20", "text", "each_shape and 16x4"),
    ("marquee-idle", "auxdisplay/display.c", "display->frame.moving && ", "",
     "text", "marquee_runs"),
    ("nagging", "auxdisplay/chardev.c", "told_of_charset = true",
     "told_of_charset = false", "text", "reported_once"),
    ("slow-chip", "auxdisplay/driver.c", "wait_percent - 100",
     "wait_percent / 2", "text", "slow_controller"),
    ("bar-as-utf16", "auxdisplay/bom.c", "likely && likely >= i / 2", "true",
     "kunit", "characters and split"),
    ("signs-first", "auxdisplay/slots.c",
     "else if (st7066u_is_latin_letter(row->cells[x]))", "else",
     "kunit", "spinner"),
    ("no-spelling", "auxdisplay/transliteration.c", '{ 0x0416, "Zh" },', "",
     "kunit", "question_mark"),
    ("early-scroll", "auxdisplay/edit.c", "else if (y > height)",
     "else if (y >= height)", "kunit", "standard_sequences"),
    ("erase-left", "auxdisplay/ecma48.c", "0, screen->x + 1)", "0, screen->x)",
     "host", "libvterm"),
]
