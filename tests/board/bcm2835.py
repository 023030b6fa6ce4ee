# SPDX-License-Identifier: GPL-2.0
"""The Pi's pins, from the writes to its registers that QEMU has logged.

The registers are those of "BCM2835 ARM Peripherals", chapters 6 and 10.
"""

import re

GPFSEL0, GPSET0, GPCLR0 = 0x3f200000, 0x3f20001c, 0x3f200028
SPI_CS, SPI_FIFO = 0x3f204000, 0x3f204004
OUTPUT, ALT0 = 1, 4
MOSI, SCLK = 10, 11
HEADER_PINS = range(28)

WRITE = re.compile(r"addr (0x3f20[04]0[0-9a-f]{2}) value (\w+)")


class BCM2835:
    """Passes each level and each SPI byte to all the chips."""

    def __init__(self, chips):
        self.chips = chips
        self.functions = dict.fromkeys(HEADER_PINS, 0)
        self.latches = dict.fromkeys(HEADER_PINS, 0)
        self.spi_mode = 0

    def replay(self, log):
        for address, value in WRITE.findall(log):
            self.write(int(address, 16), int(value, 16))

    def write(self, address, value):
        if GPFSEL0 <= address < GPFSEL0 + 12:
            self.select_functions((address - GPFSEL0) // 4 * 10, value)
        elif address in (GPSET0, GPCLR0):
            for pin in HEADER_PINS:
                if value >> pin & 1:
                    self.latches[pin] = int(address == GPSET0)
                    self.drive(pin)
        elif address == SPI_CS:
            self.spi_mode = value >> 2 & 3
        elif address == SPI_FIFO:
            self.shift(value & 0xff)

    def select_functions(self, first, value):
        """A register has three bits for each of ten pins."""
        for pin in HEADER_PINS[first:first + 10]:
            self.functions[pin] = value >> 3 * (pin - first) & 7
            self.drive(pin)

    def drive(self, pin):
        if self.functions[pin] == OUTPUT:
            for chip in self.chips:
                chip.drive(pin, self.latches[pin])

    def shift(self, byte):
        assert self.functions[MOSI] == self.functions[SCLK] == ALT0, (
            "SPI0 is not on its pins")
        for chip in self.chips:
            chip.shift(byte, self.spi_mode)
