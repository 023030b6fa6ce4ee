# SPDX-License-Identifier: GPL-2.0
"""Just enough of the KMS interface, by its ioctls."""

import contextlib
import dataclasses
import os
import struct
from typing import Dict, Iterator, List, Tuple

from .display import Display
from .guest import Guest

# The arguments of ioctl(), for Guest.ioctl() or Guest.repeat()
Call = Tuple[int, int, bytes]

MODE_SIZE = 68
FLIP_EVENT = 1
VBLANK_RELATIVE, VBLANK_EVENT = 1, 0x4000000
EVENT = struct.Struct("<2IQ4I")


@dataclasses.dataclass(frozen=True)
class Ioctl:
    """A DRM ioctl, and its structure: the size, and each field that is used.

    A field is its offset and its format for the struct module.
    """
    number: int
    size: int
    fields: Dict[str, Tuple[int, str]]

    def call(self, fd: int, **values: object) -> Call:
        data = bytearray(self.size)
        for name, value in values.items():
            offset, kind = self.fields[name]
            struct.pack_into(kind, data, offset, value)
        both_ways = 3 << 30
        code = both_ways | self.size << 16 | ord("d") << 8 | self.number
        return fd, code, bytes(data)

    def unpack(self, data: bytes) -> Dict[str, int]:
        """Gives the fields that are numbers."""
        return {name: struct.unpack_from(kind, data, offset)[0]
                for name, (offset, kind) in self.fields.items()
                if not kind.endswith("s")}


VERSION = Ioctl(0x00, 64, dict(name_len=(16, "Q"), name=(24, "Q")))
DROP_MASTER = Ioctl(0x1f, 0, {})
PRIME = dict(handle=(0, "I"), flags=(4, "I"), buffer_fd=(8, "i"))
HANDLE_TO_FD = Ioctl(0x2d, 12, PRIME)
FD_TO_HANDLE = Ioctl(0x2e, 12, PRIME)
# The tag of the request lies where the seconds of the reply do.
WAIT_VBLANK = Ioctl(0x3a, 24, dict(
    type=(0, "I"), sequence=(4, "I"), tag=(8, "Q"), seconds=(8, "q"),
    microseconds=(16, "q")))
GET_RESOURCES = Ioctl(0xa0, 64, dict(
    crtcs=(8, "Q"), connectors=(16, "Q"), count_crtcs=(36, "I"),
    count_connectors=(40, "I")))
SET_CRTC = Ioctl(0xa2, 104, dict(
    connectors=(0, "Q"), count_connectors=(8, "I"), crtc=(12, "I"),
    fb=(16, "I"), x=(20, "I"), y=(24, "I"), mode_valid=(32, "I"),
    mode=(36, "68s")))
GET_CONNECTOR = Ioctl(0xa7, 80, dict(
    modes=(8, "Q"), count_modes=(32, "I"), connector=(48, "I"),
    mm_width=(64, "I"), mm_height=(68, "I")))
PAGE_FLIP = Ioctl(0xb0, 24, dict(
    crtc=(0, "I"), fb=(4, "I"), flags=(8, "I"), tag=(16, "Q")))
DIRTY_FB = Ioctl(0xb1, 24, dict(
    fb=(0, "I"), count_clips=(12, "I"), clips=(16, "Q")))
CREATE_DUMB = Ioctl(0xb2, 32, dict(
    height=(0, "I"), width=(4, "I"), bpp=(8, "I"), handle=(16, "I"),
    size=(24, "Q")))
MAP_DUMB = Ioctl(0xb3, 16, dict(handle=(0, "I"), offset=(8, "Q")))
ADD_FB2 = Ioctl(0xb8, 104, dict(
    fb=(0, "I"), width=(4, "I"), height=(8, "I"), fourcc=(12, "4s"),
    handle=(20, "I"), pitch=(36, "I"), offset=(52, "I")))


@dataclasses.dataclass(frozen=True)
class Vblank:
    """A vertical blank, as an event or a wait reports it."""
    sequence: int
    ns: int
    tag: int = 0


def _ns(seconds: int, microseconds: int) -> int:
    return seconds * 10**9 + microseconds * 1000


class Card:
    def __init__(self, guest: Guest, fd: int) -> None:
        self.guest, self.fd = guest, fd
        self.maps: List[Tuple[int, int]] = []

        ids = guest.stash(bytes(8))
        self._ioctl(GET_RESOURCES, crtcs=ids, count_crtcs=1,
                    connectors=ids + 4, count_connectors=1)
        self.crtc, self.connector = struct.unpack("2I", guest.peek(ids, 8))

        # Asking for no modes makes the kernel probe for them.
        self._ioctl(GET_CONNECTOR, connector=self.connector)
        mode = guest.stash(bytes(MODE_SIZE))
        reply = self._ioctl(GET_CONNECTOR, connector=self.connector,
                            modes=mode, count_modes=1)
        self.size_mm = reply["mm_width"], reply["mm_height"]
        self.mode = guest.peek(mode, MODE_SIZE)

    def _ioctl(self, ioctl: Ioctl, **values: object) -> Dict[str, int]:
        return ioctl.unpack(self.guest.ioctl(*ioctl.call(self.fd, **values)))

    def driver_name(self) -> str:
        name = self.guest.stash(bytes(32))
        reply = self._ioctl(VERSION, name=name, name_len=32)
        return self.guest.peek(name, reply["name_len"]).decode()

    def drop_master(self) -> None:
        """Leaves the display to the fbdev."""
        self._ioctl(DROP_MASTER)

    def buffer(self, data: bytes) -> Tuple[int, int]:
        """Gives the handle and the address of a mapped buffer with DATA."""
        pages = len(data) // 4096 + 1
        dumb = self._ioctl(CREATE_DUMB, width=1024, bpp=32, height=pages)
        offset = self._ioctl(MAP_DUMB, handle=dumb["handle"])["offset"]
        address = self.guest.mmap(self.fd, dumb["size"], offset)
        self.maps.append((address, dumb["size"]))
        self.guest.poke(address, data)
        return dumb["handle"], address

    def take_buffer(self, owner: "Card", handle: int) -> int:
        """Imports another card's buffer by PRIME, and gives its handle."""
        fd = owner._ioctl(HANDLE_TO_FD, handle=handle)["buffer_fd"]
        try:
            return self._ioctl(FD_TO_HANDLE, buffer_fd=fd)["handle"]
        finally:
            self.guest.call("close", fd)

    def framebuffer(self, handle: int, width: int, height: int, pitch: int,
                    fourcc: bytes = b"XR24", offset: int = 0) -> int:
        return self._ioctl(ADD_FB2, handle=handle, width=width, height=height,
                           pitch=pitch, fourcc=fourcc, offset=offset)["fb"]

    def show(self, framebuffer: int, x: int = 0, y: int = 0) -> None:
        connectors = self.guest.stash(struct.pack("I", self.connector))
        self._ioctl(SET_CRTC, crtc=self.crtc, fb=framebuffer, x=x, y=y,
                    connectors=connectors, count_connectors=1,
                    mode=self.mode, mode_valid=1)

    def switch_off(self) -> None:
        self._ioctl(SET_CRTC, crtc=self.crtc)

    def dirty_call(self, framebuffer: int, *clips: Tuple[int, ...]) -> Call:
        """Reports each (x1, y1, x2, y2) as drawn, or with none, everything."""
        rects = b"".join(struct.pack("4H", *clip) for clip in clips)
        address = self.guest.stash(rects) if clips else 0
        return DIRTY_FB.call(self.fd, fb=framebuffer, clips=address,
                             count_clips=len(clips))

    def dirty(self, framebuffer: int, *clips: Tuple[int, ...]) -> None:
        self.guest.ioctl(*self.dirty_call(framebuffer, *clips))

    def flip_call(self, framebuffer: int, tag: int = 0) -> Call:
        """Flips to a framebuffer, and asks for an event with TAG."""
        return PAGE_FLIP.call(self.fd, crtc=self.crtc, fb=framebuffer,
                              flags=FLIP_EVENT, tag=tag)

    def flip(self, framebuffer: int, tag: int = 0) -> None:
        self.guest.ioctl(*self.flip_call(framebuffer, tag))

    def vblank_call(self, frames: int = 1) -> Call:
        """Waits for that many vertical blanks."""
        return WAIT_VBLANK.call(self.fd, type=VBLANK_RELATIVE, sequence=frames)

    def wait_for_vblank(self, frames: int = 1) -> Vblank:
        reply = WAIT_VBLANK.unpack(self.guest.ioctl(*self.vblank_call(frames)))
        return Vblank(reply["sequence"],
                      _ns(reply["seconds"], reply["microseconds"]))

    def ask_for_vblank(self, frames: int, tag: int) -> None:
        """Asks for an event with TAG, that many vertical blanks from now."""
        self._ioctl(WAIT_VBLANK, type=VBLANK_RELATIVE | VBLANK_EVENT,
                    sequence=frames, tag=tag)

    def events(self, seconds: float = 1) -> List[Vblank]:
        """Takes the events that have come; if none has, waits SECONDS."""
        if not self.guest.readable(self.fd, seconds):
            return []
        data = self.guest.read(self.fd, 4096)
        return [Vblank(sequence, _ns(whole, micro), tag)
                for _, _, tag, whole, micro, sequence, _
                in EVENT.iter_unpack(data)]


@contextlib.contextmanager
def open_card(display: Display) -> Iterator[Card]:
    guest = display.guest
    with guest.open(display.card, os.O_RDWR) as fd:
        card = Card(guest, fd)
        try:
            yield card
        finally:
            for mapping in card.maps:
                guest.call("munmap", *mapping)
