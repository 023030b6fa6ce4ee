# SPDX-License-Identifier: GPL-2.0
"""monolcd doctor on each board: its boot files, its kernel and its headers."""

import pytest

from rig.image import TOP
from rig.wiring import Wiring
from tool import TREE, covered, equip, on_board, refused

PI, BONE = "raspberrypi,4-model-b", "ti,am335x-bone-black"
CONFIG, UENV = "/boot/firmware/config.txt", "/boot/uEnv.txt"
SHIPPED = "/usr/share/monolcd/overlays/raspberrypi"
HEADERS = "/libexec/monolcd/headers"


@pytest.fixture
def guest(bench, tmp_path_factory):
    guest = equip(bench, tmp_path_factory).guest
    guest.run(f"mkdir -p /boot/firmware/overlays {SHIPPED} /libexec/monolcd\n"
              f"echo new | tee {SHIPPED}/st7565-spi.dtbo "
              ">/boot/firmware/overlays/st7565-spi.dtbo")
    put(guest, HEADERS, (TOP / "packaging/headers.sh").read_text())
    yield guest
    guest.run("rm -rf /boot /usr/share/monolcd /libexec /bin/apt-cache")


def put(guest, path, text):
    guest.write_file("/tmp/file", text)
    guest.run(f"mv /tmp/file {path}; chmod +x {path}")


def test_config_txt(bench, guest):
    long = "dtparam=" + "rotate=180," * 8 + "9bit"
    with on_board(guest, PI):
        for config, *findings in (
                ("dtoverlay=st7565-spi,rotat=180\n", "did not load",
                 "sudo vclog --msg"),
                ("#dtoverlay=st7565-spi\n", "no display node"),
                ("dtoverlay=st7565-sip\r\n", "overlays/st7565-sip.dtbo\n",
                 "correct the name"),
                (f"dtoverlay=st7565-spi\n\n{long}", "line 3 of",
                 "100 characters")):
            put(guest, CONFIG, config)
            refused(guest, "monolcd doctor", *findings)

        bench.plug(Wiring("st7565r"))
        put(guest, CONFIG, f"dtoverlay=st7565-spi\ndtoverlay=other\n{long}\n")
        assert "next" not in guest.run("monolcd doctor")
        put(guest, CONFIG, "dtoverlay=st7565-spi\n" * 2)
        assert "2 display overlays, and 1 load" in guest.run("monolcd doctor")
        put(guest, "/boot/firmware/overlays/st7565-spi.dtbo", "old\n")
        assert "takes 8bit=0" in guest.run("monolcd doctor")
        guest.run("rm /boot/firmware/overlays/*")
        refused(guest, "monolcd doctor", "monolcd/overlays install")


def test_uenv_txt(guest):
    overlay = "uboot_overlay_addr5=/lib/firmware/uc1608-spi.dtbo\n"
    guest.run("touch /boot/vmlinuz-6.12.9-bone7 /boot/vmlinuz-6.12.8-armmp")
    for board, uenv, *findings in (
            (BONE, overlay, "overlays are off", "enable_uboot_overlays=1"),
            (BONE, f"enable_uboot_overlays=1\r\n{overlay}", "did not load"),
            (BONE, "uname_r=6.12.8-armmp\n", "boots Debian's Linux",
             "uname_r=6.12.9-bone7"),
            ("ti,am335x-pocketbeagle\0ti,am335x-bone", overlay,
             "no overlays for the PocketBeagle")):
        put(guest, UENV, uenv)
        with on_board(guest, board):
            refused(guest, "monolcd doctor", *findings)


@pytest.mark.parametrize("cells, group, pins, harmful", [
    (1, "display-pins", (0x40, 0, 7, 0x44, 0x10, 7), True),
    (2, "display-pins", (0x40, 0, 7, 0x44, 0x10, 7), False),
    (1, "display-pins", (0x40, 7, 0x44, 0x17, 0x48, 7), False),
    (1, "monolcd/display-pins", (0x40, 0, 7, 0x44, 0x10, 7), False)])
def test_pads_that_the_tree_misreads(bench, guest, cells, group, pins,
                                     harmful):
    def put_cells(path, values):
        put(guest, f"'/tmp/pinmux/{path}'",
            b"".join(value.to_bytes(4, "big") for value in values))

    bench.plug(Wiring("st7565r"))
    guest.run(f"rm -rf /tmp/pinmux; mkdir -p /tmp/pinmux/{group}; "
              "for node in $(find /tmp/pinmux); do touch $node/name; done")
    put_cells("#pinctrl-cells", [cells])
    put_cells(f"{group}/pinctrl-single,pins", pins)
    with on_board(guest, BONE), covered(guest, f"{TREE}/psci", "/tmp/pinmux"):
        code, text = guest.shell("monolcd doctor")
    assert (code, "take the eMMC's pads" in text) == (harmful, harmful)


def test_backpack_that_does_not_answer(bench, guest):
    for address, step in ((27, "write addr=0x27 and not addr=27"),
                          (0x3f, "sudo i2cdetect -y")):
        bench.expect("pcf857x")
        bench.plug(Wiring("st7066u", "backpack", host={"address": address}))
        refused(guest, "monolcd doctor",
                f"nothing answers at the I2C address {address:#x}", step)
        with covered(guest, "/sys/bus/i2c/drivers", "/run"):
            refused(guest, "monolcd doctor", "modprobe gpio-pcf857x")
        bench.unplug()


PI_V8 = "6.12.47+rpt-rpi-v8"
NONE = "apt has no headers"


@pytest.mark.parametrize("release, arch, soc, cause, step", [
    (PI_V8, "arm64", "2711", "not installed",
     f"apt install linux-headers-{PI_V8} linux-headers-rpi-v8\n"),
    ("6.1.21-v8+", "arm64", "2711", "not installed",
     "apt install raspberrypi-kernel-headers\n"),
    ("6.12.9-bone7", "armhf", "", "not installed",
     "apt install linux-headers-6.12.9-bone7 bbb.io-headers-6.12-bone\n"),
    ("6.1.83-ti-r40", "armhf", "", "not installed",
     "apt install linux-headers-6.1.83-ti-r40\n"),
    ("6.6.1-bone1", "armhf", "", NONE, "apt search bbb.io-kernel"),
    ("6.18.2-v8+", "arm64", "2711", NONE, "cannot have the drivers"),
    (PI_V8, "armhf", "2711", "32-bit system", f"arm_64bit=0 to {CONFIG}"),
    (PI_V8, "armhf", "2712", "32-bit system", "64-bit Raspberry Pi OS"),
    (PI_V8, "armhf", "2837", "32-bit system", "64-bit Raspberry Pi OS"),
    ("5.15.84-v7+", "armhf", "2837", "too old", "apt full-upgrade"),
    ("5.10.168-ti-r72", "armhf", "", "too old", "apt search bbb.io-kernel")])
def test_headers_for_each_board(guest, release, arch, soc, cause, step):
    """Its boot partition has a Pi 4's 32-bit kernel, and not a Pi 3's."""
    dpkg = f"""dpkg() {{
        case $* in
        --print-architecture) echo {arch} ;;
        *6.1.21-v8+) echo "raspberrypi-kernel: $2" ;;
        esac
    }}"""
    put(guest, "/bin/apt-cache", """#!/bin/sh
        case $2 in
        *rpi-v8 | *6.12*bone* | *-ti-r40) echo '  Candidate: 1.0' ;;
        *) echo '  Candidate: (none)' ;;
        esac""")
    guest.run(f"touch {CONFIG} /boot/firmware/kernel7l.img")
    with on_board(guest, f"brcm,bcm{soc}"):
        text = refused(guest, f"{dpkg}; set -- /lib/modules/{release}/build; "
                              f". {HEADERS}")
    first, second = text.splitlines(keepends=True)
    assert cause in first and step in second


def test_doctor_passes_on_why_there_is_no_module(bench, guest):
    guest.run("rmmod uc1608")
    try:
        bench.plug(Wiring("uc1608"))
        with covered(guest, "/lib/modules", "/run"):
            refused(guest, "monolcd doctor", "uc1608 is not built: apt has no",
                    "next     run 'sudo apt update'")
            put(guest, HEADERS, "#!/bin/sh\n")
            refused(guest, "monolcd doctor", "sudo dkms autoinstall")
    finally:
        guest.run("modprobe uc1608")
        bench.displays[0].settle()
