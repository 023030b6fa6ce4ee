#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Usage: debian-root.sh DIR PACKAGE...
#
# As root: makes a minimal Debian with those packages in DIR. It is the host's
# release and architecture, or those that DEBIAN_SUITE and DEBIAN_ARCH name.

# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=scripts/debian.sh
. "$TOP/scripts/debian.sh"

[ $# -ge 2 ] || die "usage: debian-root.sh DIR PACKAGE..."
suite=${DEBIAN_SUITE:-$(host_suite)}
sources=$(apt_sources "$suite")

# Debian 13's headers bring their kernel, which needs no initramfs here.
INITRD=No unshare --mount mmdebstrap --mode=root --variant=apt --include="${*:2}" \
	--architectures="${DEBIAN_ARCH:-$(dpkg --print-architecture)}" \
	--dpkgopt='path-exclude=/usr/share/'{doc,locale,man}'/*' \
	--dpkgopt=force-unsafe-io "$suite" "$1" - <<<"$sources"
