#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Runs after the firmware's hook, which may have emptied the boot partition's
# overlays folder. It never fails a kernel's installation or removal.

if [ -x /usr/libexec/monolcd/overlays ]; then
	/usr/libexec/monolcd/overlays refresh >&2 || true
fi
