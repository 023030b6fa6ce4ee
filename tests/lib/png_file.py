# SPDX-License-Identifier: GPL-2.0
"""Make PNG files, without libpng."""

import struct
import zlib

GREY, RGB, PALETTE, GREY_ALPHA = 0, 2, 3, 4


def png(width, rows, colour=GREY, depth=8, height=None, **chunks):
    """Each row is its bytes. Further chunks go by their names."""
    header = struct.pack(">IIBBBBB", width, height or len(rows), depth, colour,
                         0, 0, 0)
    pixels = zlib.compress(b"".join(b"\0" + bytes(row) for row in rows))
    data = b"\x89PNG\r\n\x1a\n"
    for name, body in dict(IHDR=header, **chunks, IDAT=pixels,
                           IEND=b"").items():
        body = name.encode() + body
        data += struct.pack(f">I{len(body)}sI", len(body) - 4, body,
                            zlib.crc32(body))
    return data
