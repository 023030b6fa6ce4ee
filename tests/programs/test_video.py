# SPDX-License-Identifier: GPL-2.0
"""Programs that pace themselves by the display: GStreamer and Weston."""

import contextlib
import signal

import pytest
from subset import LIB, subset

from pictures import noise
from rig import display, image
from rig.display import xrgb
from rig.wiring import Wiring

PACKAGES = ("gstreamer1.0-tools", "gstreamer1.0-plugins-base",
            "gstreamer1.0-plugins-bad", "weston")
PLUGINS = "coreelements", "kms", "rawparse", "waylandsink"
FILES = (
    "usr/bin/gst-launch-1.0", "usr/bin/weston", "usr/bin/weston-simple-shm",
    *(f"{LIB}/gstreamer-1.0/libgst{name}.so" for name in PLUGINS),
    f"{LIB}/weston/libexec_weston.so.0", f"{LIB}/weston/desktop-shell.so",
    f"{LIB}/libweston-*/drm-backend.so", "usr/**/weston-desktop-shell",
    "usr/share/weston", "usr/share/X11/xkb")
ENVIRONMENT = ("export XDG_RUNTIME_DIR=/tmp/run WAYLAND_DISPLAY=lcd "
               "LIBSEAT_BACKEND=noop GST_REGISTRY=/tmp/registry "
               "GST_REGISTRY_FORK=no")
WESTON_INI = """[core]
require-input=false
[input-method]
path=
[shell]
panel-position=none
startup-animation=none
"""

# Each lasts half a second.
SCENES = [noise(128, 64, seed) for seed in range(4)]
PLAY = ("/usr/bin/gst-launch-1.0 filesrc location=/tmp/film ! rawvideoparse "
        "format=bgrx width=128 height=64 framerate=30/1 ! ")


@pytest.fixture(scope="module")
def lcd(tmp_path_factory):
    out = tmp_path_factory.mktemp("video")
    kernel = image.kernel("stock")
    programs = subset(image.packages(*PACKAGES), FILES, out / "programs")
    modules = image.build(kernel, image.BUILD / "stock-6.12")
    guest, (lcd,) = display.boot(
        image.make(kernel, modules, out, files={"/": programs}),
        [Wiring("agm12864s-801")], "fbcon=map:9")
    try:
        guest.timeout = 300
        lcd.autoload()
        guest.run("mkdir -m 700 /tmp/run")
        for n, scene in enumerate(SCENES):
            guest.write_file(f"/tmp/scene{n}", xrgb(scene) * 15)
        guest.run("cat /tmp/scene? >/tmp/film")
        lcd.settle()
        yield lcd
        assert not lcd.faults()
        assert "Call trace" not in "".join(guest.log())
    finally:
        guest.stop()


@contextlib.contextmanager
def running(guest, command):
    """Runs a program, and yields its PID. A failure shows its output."""
    log = f"/tmp/log{guest.clock_ns()}"
    pid = guest.spawn(f"{ENVIRONMENT}; exec {command} >{log} 2>&1")
    try:
        yield pid
    except BaseException:
        print(guest.read_text(log))
        raise
    finally:
        with contextlib.suppress(ProcessLookupError):
            guest.kill(pid, signal.SIGTERM)


def assert_plays(lcd, sink):
    guest = lcd.guest
    with running(guest, PLAY + sink) as pid:
        for scene in SCENES:
            guest.wait_until(lambda: lcd.glass() == scene, seconds=10,
                             step=0.1)
        assert guest.wait(pid) == 0


def test_kmssink(lcd):
    assert_plays(lcd, "kmssink driver-name=st7565")


def test_weston(lcd):
    guest = lcd.guest
    weston = ("/usr/bin/weston --backend=drm-backend.so --use-pixman "
              "--config=/tmp/weston.ini --socket=lcd </dev/tty1")
    guest.write_file("/tmp/weston.ini", WESTON_INI)
    with running(guest, weston):
        guest.wait_until(lambda: guest.exists("/tmp/run/lcd"), seconds=10,
                         step=0.1)
        assert_plays(lcd, "waylandsink")

        # This one draws a new picture whenever Weston lets it.
        with running(guest, "/usr/bin/weston-simple-shm"):
            guest.sleep(1)
            frames = lcd.counter("frames")
            guest.sleep(1)
            assert 55 <= lcd.counter("frames") - frames <= 65
