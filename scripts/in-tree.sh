#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Usage: in-tree.sh KERNEL_SOURCE
#
# Puts the drivers into a kernel's source as drivers/monolcd, and names that
# folder in drivers/Kconfig and drivers/Makefile. A second run updates the copy.

# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/lib.sh"

[ $# = 1 ] || die "usage: in-tree.sh KERNEL_SOURCE"
drivers=$1/drivers
ours=$drivers/monolcd

for file in Makefile drivers/Kconfig drivers/Makefile; do
	[ -f "$1/$file" ] || die "$1 is no kernel source: it has no $file"
done
series=$(sed -nE 's/^(VERSION|PATCHLEVEL) = //p' "$1/Makefile" | paste -sd.)
printf '%s\n' 6.1 "$series" | sort -CV ||
	die "$1 is Linux ${series:-of no known version}; the drivers need 6.1 or later"
[ ! -e "$ours" ] || grep -qs MONOLCD_CORE "$ours/Kbuild" ||
	die "$ours exists, and is not a copy of these drivers"
[ "$(realpath -m "$ours")" != "$(realpath "$TOP")" ] ||
	die "$ours is this checkout; move it out of the kernel's source"

# add_line FILE SED_COMMAND LINE: sed replaces the file, so a tree that shares
# it through a link stays as it is.
add_line() {
	grep -qxF "$3" "$1" || sed -i "$2 $3" "$1"
}

rm -rf "$ours"
"$TOP/packaging/copy.sh" "$ours" Kbuild Kconfig drivers kunit
# Last, so that built-in drivers start after the buses and DRM.
add_line "$drivers/Makefile" "\$a" 'obj-y += monolcd/'
add_line "$drivers/Makefile" "\$a" "obj-\$(CONFIG_MONOLCD_KUNIT_TEST) += monolcd/kunit/"
add_line "$drivers/Kconfig" '/^endmenu/i' 'source "drivers/monolcd/Kconfig"'

say "Now enable your display's driver, in Device Drivers > Monochrome LCDs"
