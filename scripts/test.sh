#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Usage: test.sh [SUITE...] [-- PYTEST_ARGUMENT...]
#
# A suite is tests/guest/test_SUITE.py, or a folder in tests/. With none, runs
# "guest" and "host". KERNEL chooses the guest's series.

# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/lib.sh"
cd "$TOP" || exit

suites=$(printf '%s\n' tests/*/test_*.py |
	sed -E 's|^tests/(guest/test_)?||; s|[/.].*||; $a guest' | sort -u | xargs)
paths=()
while [ $# -gt 0 ] && [ "$1" != -- ]; do
	[[ " $suites " == *" $1 "* ]] || die "suite '$1' is not one of: $suites"
	if [ -d "tests/$1" ]; then
		paths+=("tests/$1")
	else
		paths+=("tests/guest/test_$1.py")
	fi
	shift
done
[ $# = 0 ] || shift
spread=()
if [ ${#paths[@]} = 0 ]; then
	paths=(tests/guest tests/host)
	# A file's tests share their guests, so this boots the fewest.
	spread=(--dist loadfile)
fi

# Here, where its progress can be seen
case ${paths[*]} in
tests/board | tests/host | tests/programs) ;;
*) scripts/kernel/get.sh test "${KERNEL:-6.12}" >/dev/null ;;
esac

# One more than the cores, since some guests sleep in real time
jobs=$(($(nproc) + 1))
exec /usr/bin/python3 -m pytest -n "${JOBS:-$((jobs < 5 ? jobs : 5))}" "${spread[@]}" \
	"${paths[@]}" "$@"
