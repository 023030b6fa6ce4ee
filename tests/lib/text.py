# SPDX-License-Identifier: GPL-2.0
"""Writing to a character display, and reading its glass."""


def write(display, *parts):
    """Opens the display, makes each write, and waits for the glass."""
    with display.guest.open(display.lcd) as fd:
        for part in parts:
            display.guest.write(fd, part)
        display.guest.call("fsync", fd)


def rows(display):
    """The glass as ROM codes; a cell from CGRAM is NUL."""
    codes = [[cell.rstrip("_*") for cell in row] for row in display.cells()]
    return [bytes(int(code, 16) if len(code) == 2 else 0 for code in row)
            for row in codes]


def assert_reads(display, *expected):
    """The glass has these rows, and is blank elsewhere."""
    __tracebackhide__ = True
    glass = rows(display)
    wanted = [row.encode("latin1") if isinstance(row, str) else row
              for row in expected] + [b""] * (len(glass) - len(expected))
    assert glass == [row.ljust(len(glass[0])) for row in wanted]
