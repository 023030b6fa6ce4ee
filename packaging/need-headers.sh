#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: need-headers.sh KDIR
#
# Fails, naming the package to install, if KDIR is no kernel build tree.

[ -f "$1/Makefile" ] && exit 0

release=$(uname -r)
case $1 in
/lib/modules/*/build) release=$(basename "$(dirname "$1")") ;;
esac

cat >&2 <<END
There are no kernel headers in $1. Install them:

    sudo apt install linux-headers-$release

or set KDIR to a kernel's build tree. 'make demo' and 'make test' need neither.
END
exit 1
