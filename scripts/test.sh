#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Usage: test.sh [SUITE...] [-- PYTEST_ARGUMENT...]
#
# A suite is tests/test_SUITE.py, or a folder in tests/. With none, runs all but
# the slow "package" and "programs". KERNEL chooses the guest's series.

# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/lib.sh"
cd "$TOP" || exit

suites=$(find tests -mindepth 1 -maxdepth 2 -name 'test_*.py' |
	sed -E 's|^tests/(test_)?||; s|[/.].*||' | sort -u | xargs)
paths=()
while [ $# -gt 0 ] && [ "$1" != -- ]; do
	[[ " $suites " == *" $1 "* ]] || die "suite '$1' is not one of: $suites"
	if [ -d "tests/$1" ]; then
		paths+=("tests/$1")
	else
		paths+=("tests/test_$1.py")
	fi
	shift
done
[ $# = 0 ] || shift
spread=()
if [ ${#paths[@]} = 0 ]; then
	paths=(tests --ignore tests/package --ignore tests/programs)
	# A file's tests share their guests, so this boots the fewest.
	spread=(--dist loadfile)
fi

# Here, where its progress can be seen
case ${paths[*]} in
tests/host | tests/programs) ;;
*) scripts/kernel.sh test "${KERNEL:-6.12}" >/dev/null ;;
esac

# One more than the cores, since some guests sleep in real time
jobs=$(($(nproc) + 1))
exec /usr/bin/python3 -m pytest -n "${JOBS:-$((jobs < 5 ? jobs : 5))}" "${spread[@]}" \
	"${paths[@]}" "$@"
