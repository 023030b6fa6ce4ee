#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Usage: build-modules.sh KERNEL_DIR OUT [MAKE_ARGUMENT...]
#
# Cross-builds the drivers in OUT, against a kernel from get.sh. Any warning
# fails it. The checkout stays clean, since OUT has links to its sources.
#
#   ARCH=armhf  for that architecture's kernel; the default is arm64
#   HARNESS=1   also builds the simulator and the KUnit suites
#   SOURCE=DIR  takes the drivers from there and not from this checkout

# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/../lib.sh"

[ $# -ge 2 ] || die "usage: build-modules.sh KERNEL_DIR OUT [MAKE_ARGUMENT...]"
kernel=$1 out=$(realpath -m "$2") arch=${ARCH:-arm64} source=${SOURCE:-$TOP}
shift 2

kmake() {
	make -s -C "$kernel/build" -j"$(nproc)" ARCH="${arch%hf}" \
		CROSS_COMPILE="$(cross_prefix "$arch")" "$@" modules 2>&1 |
		tee "$out/log" >&2
	if grep -iqE 'warning|error' "$out/log"; then
		die "the build in $out has warnings"
	fi
}

mkdir -p "$out"
lock "build-$(echo "$out" | sha256sum | cut -c-8)"
find "$out" -type l -delete
(cd "$source" && find Kbuild drivers -type f ! -name '*.o' ! -name '.*' \
	-printf "$source/%p\0%p\0") |
	cat - <(cd "$TOP" && find kunit tests/sim -type f -printf "$TOP/%p\0%p\0") |
	while IFS= read -rd '' file && IFS= read -rd '' name; do
		[[ $name != */* || -d $out/${name%/*} ]] || mkdir -p "$out/${name%/*}"
		ln -s "$file" "$out/$name"
	done

kmake M="$out" "$@"
if [ -n "${HARNESS:-}" ]; then
	kmake M="$out/tests/sim" "$@"
	kmake M="$out/kunit" KBUILD_EXTRA_SYMBOLS="$out/Module.symvers" "$@"
fi
