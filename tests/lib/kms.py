# SPDX-License-Identifier: GPL-2.0
"""Just enough of the KMS interface, by its ioctls."""

import contextlib
import os
import struct


def drm_ioctl(number, size):
    return 3 << 30 | size << 16 | ord("d") << 8 | number


class Card:
    def __init__(self, guest, fd):
        self.guest, self.fd = guest, fd
        self.maps = []
        ids = guest.stash(bytes(8))
        self._ioctl(0xa0, "4Q8I", 0, ids, ids + 4, 0, 0, 1, 1, 0, 0, 0, 0, 0)
        self.crtc, self.connector = struct.unpack("2I", guest.peek(ids, 8))

        # Asking for no modes makes the kernel probe for them.
        mode = guest.stash(bytes(68))
        for count in 0, 1:
            reply = self._ioctl(0xa7, "4Q12I", 0, mode, 0, 0, count, 0, 0, 0,
                                self.connector, *[0] * 7)
        self.size_mm = reply[12:14]
        self.mode = guest.peek(mode, 68)

    def _ioctl(self, number, layout, *fields):
        data = struct.pack(layout, *fields)
        return struct.unpack(layout, self.guest.ioctl(
            self.fd, drm_ioctl(number, len(data)), data))

    def driver_name(self):
        name = self.guest.stash(bytes(32))
        length = self._ioctl(0, "3i6Q", 0, 0, 0, 32, name, 0, 0, 0, 0)[3]
        return self.guest.peek(name, length).decode()

    def buffer(self, data):
        """Gives the handle and the address of a mapped buffer with DATA."""
        handle, _, size = self._ioctl(
            0xb2, "6IQ", len(data) // 4096 + 1, 1024, 32, 0, 0, 0, 0)[4:]
        offset = self._ioctl(0xb3, "2IQ", handle, 0, 0)[2]
        address = self.guest.mmap(self.fd, size, offset)
        self.maps.append((address, size))
        self.guest.poke(address, data)
        return handle, address

    def framebuffer(self, handle, width, height, pitch, fourcc=b"XR24",
                    offset=0):
        return self._ioctl(0xb8, "3I4s13I4Q", 0, width, height, fourcc, 0,
                           handle, 0, 0, 0, pitch, 0, 0, 0, offset, 0, 0, 0,
                           0, 0, 0, 0)[0]

    def show(self, framebuffer, x=0, y=0):
        connectors = self.guest.stash(struct.pack("I", self.connector))
        self._ioctl(0xa2, "Q7I68s", connectors, 1, self.crtc, framebuffer, x,
                    y, 0, 1, self.mode)

    def dirty_call(self, framebuffer, *clips):
        """The arguments of an ioctl that reports (x1, y1, x2, y2) as drawn."""
        rects = b"".join(struct.pack("4H", *clip) for clip in clips)
        return self.fd, drm_ioctl(0xb1, 24), struct.pack(
            "4IQ", framebuffer, 0, 0, len(clips),
            self.guest.stash(rects) if clips else 0)

    def dirty(self, framebuffer, *clips):
        self.guest.ioctl(*self.dirty_call(framebuffer, *clips))


@contextlib.contextmanager
def open_card(display):
    guest = display.guest
    with guest.open(display.card, os.O_RDWR) as fd:
        card = Card(guest, fd)
        try:
            yield card
        finally:
            for mapping in card.maps:
                guest.call("munmap", *mapping)
