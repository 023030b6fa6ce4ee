# SPDX-License-Identifier: GPL-2.0
"""Atomic commits to a card's one plane, which can carry damage clips."""

import struct
from typing import Dict, Mapping, Tuple

from .kms import Call, Card, Ioctl

CAP_ATOMIC = 3

SET_CLIENT_CAP = Ioctl(0x0d, 16, dict(capability=(0, "Q"), value=(8, "Q")))
GET_PROPERTY = Ioctl(0xaa, 64, dict(property=(16, "I")))
PROPERTY_NAME = slice(24, 56)
GET_PLANES = Ioctl(0xb5, 16, dict(planes=(0, "Q"), count=(8, "I")))
GET_PROPERTIES = Ioctl(0xb9, 32, dict(
    properties=(0, "Q"), values=(8, "Q"), count=(16, "I"), object=(20, "I")))
ATOMIC = Ioctl(0xbc, 56, dict(
    count=(4, "I"), objects=(8, "Q"), counts=(16, "Q"), properties=(24, "Q"),
    values=(32, "Q")))
CREATE_BLOB = Ioctl(0xbd, 16, dict(
    data=(0, "Q"), length=(8, "I"), blob=(12, "I")))

MAX_PROPERTIES = 64


class Plane:
    def __init__(self, card: Card) -> None:
        self.guest, self.fd = card.guest, card.fd
        self._ioctl(SET_CLIENT_CAP, capability=CAP_ATOMIC, value=1)
        planes = self._array("I", 0)
        self._ioctl(GET_PLANES, planes=planes, count=1)
        self.id, = struct.unpack("I", self.guest.peek(planes, 4))
        self.properties = self._find_properties()

    def _ioctl(self, ioctl: Ioctl, **values: object) -> bytes:
        return self.guest.ioctl(*ioctl.call(self.fd, **values))

    def _array(self, kind: str, *items: int) -> int:
        return self.guest.stash(struct.pack(f"{len(items)}{kind}", *items))

    def _find_properties(self) -> Dict[str, int]:
        room = [0] * MAX_PROPERTIES
        ids = self._array("I", *room)
        reply = self._ioctl(GET_PROPERTIES, object=self.id, properties=ids,
                            values=self._array("Q", *room), count=len(room))
        count = GET_PROPERTIES.unpack(reply)["count"]

        found = {}
        for number in memoryview(self.guest.peek(ids, 4 * count)).cast("I"):
            name = self._ioctl(GET_PROPERTY, property=number)[PROPERTY_NAME]
            found[name.rstrip(b"\0").decode()] = number
        return found

    def clip(self, rect: Tuple[int, int, int, int]) -> int:
        """A value for FB_DAMAGE_CLIPS, from x1, y1, x2 and y2."""
        reply = self._ioctl(CREATE_BLOB, data=self._array("i", *rect),
                            length=16)
        return CREATE_BLOB.unpack(reply)["blob"]

    def commit_call(self, values: Mapping[str, int]) -> Call:
        """Sets the properties that are named, and waits for that."""
        ids = [self.properties[name] for name in values]
        return ATOMIC.call(
            self.fd, count=1, objects=self._array("I", self.id),
            counts=self._array("I", len(ids)),
            properties=self._array("I", *ids),
            values=self._array("Q", *values.values()))
