# SPDX-License-Identifier: GPL-2.0
"""Breaks the drivers on purpose, to check that the tests notice."""
