# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What every bash script starts from: the checkout's path, and how to talk.
# Standard output is for a script's result, so progress goes to standard error.

set -euo pipefail
shopt -s inherit_errexit

TOP=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
export TOP

# A calling make must not pass its variables or its jobserver on to kbuild.
unset MAKEFLAGS MAKELEVEL MFLAGS

say() {
	echo "==> $*" >&2
}

die() {
	echo "${0##*/}: $*" >&2
	exit 1
}
