# SPDX-License-Identifier: GPL-2.0
"""monolcd doctor: each finding, and its next step."""

import re

import pytest

from pictures import assert_works
from rig.display import SIM, _compile, unplug
from rig.wiring import A0, Wiring, gpios
from tool import covered, guest_with_tool, on_board, refused  # noqa: F401


def follow_advice(guest, *findings):
    """Runs the command that the doctor names, which must cure it."""
    text = refused(guest, "monolcd doctor", *findings)
    guest.run(re.search(r"next +(.*)", text)[1].replace("sudo ", ""))
    assert "No problem found" in guest.run("monolcd doctor")


def test_healthy(bench, guest):
    lcds = bench.plug_all(Wiring("agg240128a05"),
                          Wiring("st7066u", "backpack"))
    text = guest.run("monolcd doctor")
    assert re.match(r"monolcd [\d.]+, with Linux [\d.]+, on linux,", text)
    assert "next" not in text and text.count(", 0 failed") == 2
    assert f"{lcds[0].name} is bound, as {lcds[0].fb}" in text

    text = guest.run("su bob -c 'monolcd doctor'")
    assert "may not write to /dev/lcd" in text
    assert "sudo monolcd doctor" in text


@pytest.mark.parametrize("board, step", [
    ("raspberrypi,4-model-b", "sudo monolcd add MODULE"),
    ("ti,am335x-bone-black", "sudo monolcd add MODULE"),
    ("some,board", "boot loader")])
def test_no_node(guest, board, step):
    with on_board(guest, board):
        refused(guest, "monolcd doctor", "no display node", step)


def test_no_device_tree(guest):
    with covered(guest, "/sys/firmware", "/run"):
        refused(guest, "monolcd doctor", "no device tree")


@pytest.mark.parametrize("wiring, finding", [
    (Wiring("st7565r", node={"status": "disabled"}), "node is disabled"),
    (Wiring("st7565r", host={"status": "disabled"}), "spi, is disabled"),
    (Wiring("st7565r", host={"compatible": "no,driver"}), "made no device")],
    ids=["node", "bus", "host"])
def test_no_device(guest, wiring, finding):
    guest.write_file(f"{SIM}/plug", _compile([wiring]))
    try:
        refused(guest, "monolcd doctor", finding)
    finally:
        unplug(guest)


def test_module_is_missing(bench, guest):
    guest.run("rmmod uc1608")
    lcd = bench.plug(Wiring("uc1608"))
    release = guest.run("uname -r").strip()
    with covered(guest, "/lib/modules", "/run"):
        refused(guest, "monolcd doctor", f"not built for Linux {release}")
    follow_advice(guest, "uc1608 is built, but not loaded")
    assert_works(lcd)


@pytest.mark.parametrize("node, cause, step", [
    ({"rotation": 45}, "rotation is 45; allowed: 0, 90", "correct that"),
    ({"reset-gpios": gpios(A0)}, "cannot get reset-gpios", "gpioinfo")],
    ids=["property", "pin"])
def test_probe_failed(bench, guest, node, cause, step):
    bench.expect(cause, "failed with error")
    bench.plug(Wiring("st7565r", node=node))
    refused(guest, "monolcd doctor", cause, step)
    guest.run("chmod 600 /dev/kmsg")
    refused(guest, "su bob -c 'monolcd doctor'", "only root may read why")
    guest.run("chmod 644 /dev/kmsg")


def test_probe_waits(bench, guest):
    bench.plug(Wiring("st7565r", node={"backlight": "<&pins>"}))
    refused(guest, "monolcd doctor", "is waiting: ", "cannot get backlight")


def test_unbound(bench, guest):
    bench.plug(Wiring("uc1608", "6800")).unbind()
    follow_advice(guest, "display0 is not bound")


def test_bus_errors(bench, guest):
    bench.expect("update failed", "transfer failed", "failed to transfer",
                 "noqueue transfer")
    lcd = bench.plug(Wiring("st7565r"))
    lcd.control("fail 0 2")
    assert_works(lcd)
    refused(guest, "monolcd doctor", f", {lcd.counter('errors')} failed",
            "dmesg")


def test_select_of_the_wrong_polarity(bench, guest):
    bench.expect("spi-cs-high is missing")
    bench.plug(Wiring("uc1608", node={"spi-cs-high": None}))
    assert "add spi-cs-high" in guest.run("monolcd doctor")
