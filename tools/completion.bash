# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Bash completion for monolcd(1).

_monolcd() {
	local word=${COMP_WORDS[COMP_CWORD]} words

	COMPREPLY=()
	case $COMP_CWORD:${COMP_WORDS[1]}:${COMP_WORDS[COMP_CWORD - 1]} in
	1:*) words="list doctor test tune console save restore desktop --help --version" ;;
	*:doctor:* | *:--vt) return ;;
	*:--font)
		compopt -o filenames 2>/dev/null
		mapfile -t COMPREPLY < <(compgen -f -- "${word:-/usr/share/consolefonts/}")
		return
		;;
	*:list:*) words=--json ;;
	*:console:*) words="--vt --font --off --auto" ;;
	*:desktop:*) words=--off ;;
	esac

	# Only the displays' names begin a line.
	[ "$COMP_CWORD" = 1 ] || words+=" $("$1" list 2>/dev/null | grep -v '^ ')"
	mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
}

complete -F _monolcd monolcd
