#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Usage: with-arm64.sh COMMAND...
#
# As root: runs a command that may start arm64 programs. Where the host does not
# pass those to QEMU already, it does so just until the command ends.

set -eu

! arch-test arm64 >/dev/null || exec "$@"

# shellcheck disable=SC2016 # for the inner shell
exec unshare --mount sh -ec '
	mount -t binfmt_misc binfmt_misc /proc/sys/fs/binfmt_misc
	[ -e /proc/sys/fs/binfmt_misc/qemu-aarch64 ] ||
		cat /usr/lib/binfmt.d/qemu-aarch64.conf >/proc/sys/fs/binfmt_misc/register
	exec "$@"' sh "$@"
