#!/bin/busybox sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The emulated Pi's init: draws /frames/DEVICE on each display. If a command
# fails, init ends and the kernel panics.

set -e
/bin/busybox mount -t proc proc /proc
/bin/busybox --install -s /bin
mount -t sysfs sysfs /sys
mount -t devtmpfs devtmpfs /dev

# autoload DEVICE: loads its driver as udev would.
autoload() {
	modprobe "$(cat /sys/bus/*/devices/"$1"/modalias)"
}

echo "pi: loading"
autoload 3f204000.spi
for frame in /frames/*; do
	autoload "${frame##*/}"
done

for frame in /frames/*; do
	fb=$(ls /sys/bus/*/devices/"${frame##*/}"/graphics)
	cat "$frame" >"/dev/$fb"
done
echo "pi: drawn"
exec sleep 3600
