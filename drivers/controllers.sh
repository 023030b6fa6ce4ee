#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: controllers.sh GRAPHICS|TEXT [PREPROCESSOR...]
#
# Prints the drivers in that list of the catalogue, on one line.

set -eu

list=MONOLCD_$1
shift
[ $# -gt 0 ] || set -- cpp

names=$(echo "$list(ROW)" | "$@" -P -x c -imacros "$(dirname "$0")/catalogue.h" \
	'-DROW(name, compatibles, controller, ...)=MONOLCD_DRIVER(controller)' -)
echo "$names" | xargs -n 1 | uniq | xargs
