# SPDX-License-Identifier: GPL-2.0
"""An ST7565 on a board's pins, as in the AGM 12864S-801 sheet's table."""


class ST7565:
    """The chip behind either bus. Its pins are named by GPIO number."""

    def __init__(self, cs, a0, reset):
        self.cs, self.a0, self.reset = cs, a0, reset
        self.levels = {}
        self.ram = [[0x5a] * 132 for _ in range(9)]
        self.resets = self.page = self.column = self.start = self.power = 0
        self.on = self.inverse = self.all_on = self.mx = self.my = False
        self.awaits_argument = False

    @property
    def selected(self):
        return self.levels.get(self.cs) == 0

    def level(self, pin):
        assert pin in self.levels, f"nothing drives GPIO {pin}"
        return self.levels[pin]

    def drive(self, pin, level):
        rises = level and self.levels.get(pin) == 0
        self.levels[pin] = level
        if rises:
            self.rise(pin)

    def rise(self, pin):
        if pin == self.reset:
            self.resets += 1

    def shift(self, byte, mode):
        """A byte has gone out on the board's SPI pins."""

    def latch(self, byte):
        assert self.level(self.reset), "a write during reset"
        if self.level(self.a0):
            self.ram[self.page][self.column] = byte
            self.column += 1
        elif self.awaits_argument:
            self.awaits_argument = False
        else:
            self.command(byte)

    def command(self, byte):
        flags = {0xa0: "mx", 0xa4: "all_on", 0xa6: "inverse", 0xae: "on"}
        if byte < 0x10:
            self.column = self.column & 0xf0 | byte
        elif byte < 0x20:
            self.column = (byte & 0xf) << 4 | self.column & 0xf
        elif byte >> 3 == 0x28 >> 3:
            self.power = byte & 7
        elif byte >> 6 == 1:
            self.start = byte & 0x3f
        elif byte & ~1 in flags:
            setattr(self, flags[byte & ~1], bool(byte & 1))
        elif byte >> 4 == 0xb:
            self.page = byte & 0xf
        elif byte >> 4 == 0xc:
            self.my = bool(byte & 8)
        elif byte in (0x81, 0xf8):
            self.awaits_argument = True
        elif byte == 0xe2:
            self.page = self.column = self.start = 0
            self.my = False
        else:
            # Ratio, bias, END and NOP leave the picture as it is.
            assert byte in (*range(0x20, 0x28), 0xa2, 0xa3, 0xee, 0xe3)

    def dot(self, x, y):
        """The module is upright under A0 C8, and a driven dot is light."""
        line = (self.start + (y if self.my else 63 - y)) % 64
        bit = self.ram[line // 8][131 - x if self.mx else x] >> line % 8 & 1
        return self.on and self.power == 7 and (self.all_on or
                                                bit != self.inverse)

    def glass(self):
        return ["".join(".#"[self.dot(x, y)] for x in range(128))
                for y in range(64)]


class OnSPI(ST7565):
    """It samples on the clock's rising edge."""

    def shift(self, byte, mode):
        if self.selected:
            assert mode in (0, 3), f"SPI mode {mode}"
            self.latch(byte)


class On8080(ST7565):
    """D1 to D7 are on the seven pins after D0."""

    def __init__(self, d0, wr, **pins):
        super().__init__(**pins)
        self.d0, self.wr = d0, wr

    def rise(self, pin):
        super().rise(pin)
        if pin == self.wr and self.selected:
            self.latch(sum(self.level(self.d0 + n) << n for n in range(8)))
