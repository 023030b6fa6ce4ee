# SPDX-License-Identifier: GPL-2.0
"""QEMU guests with simulated displays, for the tests, demo and benchmark."""
