#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Usage: stage.sh DESTDIR
#
# Builds, in a copy of the checkout, all that the package and 'make install'
# put on a system, and lays it out under DESTDIR.

# shellcheck source=packaging/lib.sh
. "$(dirname "$0")/lib.sh"

[ $# = 1 ] || die "usage: stage.sh DESTDIR"
dest=$(realpath -m "$1")
version=$(sed -n '1s/.*(\(.*\)).*/\1/p' "$TOP/debian/changelog")
source=$dest/usr/src/monolcd-$version
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
umask 022

"$TOP/packaging/copy.sh" "$work" drivers dts packaging tools
make -s -C "$work/dts" O="$dest/usr/share/monolcd/overlays"
make -s -C "$work/tools"
make -s -C "$work/tools" install DESTDIR="$dest" PREFIX=/usr

"$TOP/packaging/copy.sh" "$source" Kbuild drivers
sed "s/#MODULE_VERSION#/$version/" "$TOP/packaging/dkms.conf" >"$source/dkms.conf"

install -D "$TOP/packaging/overlays.sh" "$dest/usr/libexec/monolcd/overlays"
for event in postinst postrm; do
	install -D "$TOP/packaging/kernel-hook.sh" "$dest/etc/kernel/$event.d/zz-monolcd"
done
