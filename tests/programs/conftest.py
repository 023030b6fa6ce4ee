# SPDX-License-Identifier: GPL-2.0
"""Debian's stock kernel with Debian's programs, and the tool as installed."""

import contextlib

import pytest

import tool
from rig import display, image
from rig.wiring import Wiring

PACKAGES = ("udev", "coreutils", "dash", "fbi", "fonts-spleen", "lcdproc",
            "libdrm-tests", "python3-luma.core")
WIRINGS = (Wiring("amg12864r2"), Wiring("agg240128a05", "8080"),
           Wiring("agm1604a-204", "6800-4"), Wiring("st7066u", "6800"))


@pytest.fixture(scope="session")
def boot(tmp_path_factory):
    """Boots, loads some drivers, and leaves the rest to udev."""
    out = tmp_path_factory.mktemp("programs")
    kernel = image.kernel("stock")
    tool.make(out, "install", f"DESTDIR={out}/installed", "PREFIX=/usr")
    guest_image = image.make(
        kernel, image.build(kernel, image.BUILD / "stock-6.12"), out,
        files={"/": image.packages(*PACKAGES), "/usr": out / "installed/usr"})

    @contextlib.contextmanager
    def booted(drivers, cmdline=""):
        guest, displays = display.boot(
            guest_image, WIRINGS, f"{cmdline} vt.global_cursor_default=0")
        guest.timeout = 300
        try:
            tool.add_users(guest)
            guest.run(f"""set -e
                for driver in {drivers}; do modprobe $driver; done
                chmod 1777 /tmp
                ifconfig lo up
                /lib/systemd/systemd-udevd --daemon >/dev/null 2>&1
                udevadm trigger --action=add -s spi -s platform -s misc \
                    -s graphics -s drm
                udevadm settle""")
            for each in displays:
                each.settle()
            yield displays
            assert not [fault for each in displays for fault in each.faults()]
            assert "Call trace" not in "".join(guest.log())
        finally:
            guest.stop()

    return booted


@pytest.fixture(scope="session")
def displays(boot):
    """A guest's displays, in the order of WIRINGS, with no console on them."""
    with boot("st7565", "fbcon=map:9") as booted:
        yield booted
