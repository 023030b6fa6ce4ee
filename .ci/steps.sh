# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Runs CI's steps and counts their results. Source it from the checkout's top.

passed=0 failed=0 skipped=0

# step COMMAND...: scripts/test.sh leaves a JUnit report in MONOLCD_REPORTS for
# each time that the command runs it.
step() {
	local began=$SECONDS folder reports status counts good=0 bad=0 left=0

	echo "### $*"
	folder=$(mktemp -d)
	MONOLCD_REPORTS=$folder "$@" 2>&1
	status=$?

	mapfile -t reports < <(find "$folder" -name '*.xml')
	if [ ${#reports[@]} = 0 ]; then
		[ "$status" != 0 ] || good=1
	elif counts=$(/usr/bin/python3 tests/rig/junit.py "${reports[@]}"); then
		read -r good bad left <<<"$counts"
	else
		bad=1
	fi
	rm -r "$folder"

	# It failed, and no test says why.
	if [ "$status" != 0 ] && [ "$bad" = 0 ]; then
		bad=1
	fi
	passed=$((passed + good)) failed=$((failed + bad)) skipped=$((skipped + left))
	echo "### $*: exit $status after $((SECONDS - began)) s"
}

summary() {
	local line="$passed passed, $failed failed"

	[ "$skipped" = 0 ] || line+=", $skipped skipped"
	echo "$line"
	[ "$failed" = 0 ]
}
