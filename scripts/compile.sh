#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Usage: compile.sh [SERIES/ARCH...]
#
# Compiles the drivers with W=1 against Debian's configurations, by default for
# each series on arm64 and for 6.12 on armhf. Any warning fails it.

# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/lib.sh"

[ $# -gt 0 ] || set -- {6.1,6.12,7.3}/arm64 6.12/armhf
for target; do
	series=${target%/*} arch=${target#*/}
	kernel=$("$TOP/scripts/kernel/get.sh" headers "$series" "$arch")
	say "Compiling for Linux $series on $arch"
	ARCH=$arch "$TOP/scripts/kernel/build-modules.sh" "$kernel" "$TOP/build/compile-$series-$arch" W=1
done
