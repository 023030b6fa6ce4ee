#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: headers [KDIR]
#
# Succeeds if the drivers can be built against KDIR, by default this system's
# kernel. Otherwise prints two lines, the cause and a step that helps, and fails.
#
# The package cannot depend on headers: only the running board knows which are
# right, and Debian's would bring a kernel that a BeagleBone then boots.

set -eu

fail() {
	printf '%s\n' "$1" "$2"
	exit 1
}

# In an image's chroot, uname tells of the host, so the newest kernel stands in.
this_release() {
	if [ -d "/lib/modules/$(uname -r)" ] || [ ! -d /lib/modules ]; then
		uname -r
	else
		find /lib/modules/ -mindepth 1 -maxdepth 1 | sed 's|.*/||' | sort -V | tail -n 1 |
			grep . || uname -r
	fi
}

apt_has() {
	LC_ALL=C apt-cache policy "$1" 2>/dev/null | grep -q '^ *Candidate: [^(]'
}

# The package that brings the headers of this kernel's successors too.
meta_package() {
	case $release in
	*-rpi-*) echo "linux-headers-rpi-${release##*-rpi-}" ;;
	*-bone*) echo "bbb.io-headers-$series-bone" ;;
	*-ti-*) echo "bbb.io-headers-$series-ti" ;;
	esac
}

how_to_get_a_newer_kernel() {
	case $release in
	*-bone* | *-ti-*)
		echo "install a newer one that 'apt search bbb.io-kernel' lists, or a current image"
		;;
	*)
		echo "run 'sudo apt update && sudo apt full-upgrade' and reboot;" \
			"if that brings no newer kernel, install a current image"
		;;
	esac
}

check_version() {
	[ "$(printf '%s\n' 6.1 "$series" | sort -V | head -n 1)" = 6.1 ] ||
		fail "Linux $release is too old: the drivers need 6.1 or later" \
			"$(how_to_get_a_newer_kernel)"
}

# Told to start a 32-bit kernel that is not there, a Pi would not boot.
has_32_bit_kernel() {
	case $(tr '\0' ' ' 2>/dev/null </sys/firmware/devicetree/base/compatible) in
	*brcm,bcm2712*) false ;;
	*brcm,bcm2837*) [ -f "$1/kernel7.img" ] ;;
	*) [ -f "$1/kernel7l.img" ] ;;
	esac
}

check_width() {
	case $(dpkg --print-architecture 2>/dev/null)/$release in
	armhf/*-v8* | armhf/*-2712*) ;;
	*) return 0 ;;
	esac

	cause="this 32-bit system runs the 64-bit Linux $release, and has no headers for it"
	for boot in /boot/firmware /boot; do
		if [ -f $boot/config.txt ] && has_32_bit_kernel $boot; then
			fail "$cause" "add the line arm_64bit=0 to $boot/config.txt, and reboot"
		fi
	done
	fail "$cause" "install the 64-bit Raspberry Pi OS: there is no 32-bit kernel for this Pi here"
}

name_packages() {
	cause="the headers of Linux $release are not installed"
	meta=$(meta_package)

	if apt_has "linux-headers-$release"; then
		[ -n "$meta" ] && apt_has "$meta" || meta=
		fail "$cause" "sudo apt install linux-headers-$release${meta:+ $meta}"
	fi
	# Raspberry Pi OS 11 has one package for all its kernels.
	if dpkg -S "/lib/modules/$release" 2>/dev/null | grep -q '^raspberrypi-kernel:'; then
		fail "$cause" "sudo apt install raspberrypi-kernel-headers"
	fi
	fail "apt has no headers for Linux $release (linux-headers-$release)" \
		"run 'sudo apt update' and try again; if there are still none, this kernel cannot have the drivers: $(how_to_get_a_newer_kernel)"
}

kdir=${1:-/lib/modules/$(this_release)/build}
case $kdir in
*/lib/modules/*/build | */lib/modules/*/build/)
	release=$(basename "$(dirname "$kdir")")
	;;
*)
	[ -f "$kdir/Makefile" ] ||
		fail "$kdir is no kernel's build tree" "set KDIR to one, or leave it out"
	exit 0
	;;
esac
series=$(echo "$release" | grep -oE '^[0-9]+[.][0-9]+' || true)

check_version
if [ ! -f "$kdir/Makefile" ]; then
	check_width
	name_packages
fi
