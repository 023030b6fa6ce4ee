#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Usage: fuzz.sh [LIBFUZZER_OPTION...]
#
# Builds the character display's parsers for the host, with sanitizers, and
# fuzzes them. The corpus and any finding are kept in build/fuzz.

# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/lib.sh"

out=$TOP/build/fuzz
mkdir -p "$out"/{corpus,linux}
for header in bitops bits ctype kernel minmax string; do
	: >"$out/linux/$header.h"
done

clang -g -O1 -Wall -Werror -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all \
	-I"$out" -include "$TOP/tests/fuzz/kernel.h" '-DARRAY_SIZE(a)=(sizeof(a) / sizeof(*a))' \
	-Dfuzz_one=LLVMFuzzerTestOneInput -o "$out/fuzz" "$TOP/tests/fuzz/fuzz.c" \
	"$TOP"/drivers/auxdisplay/{charset,escapes,glyphs,render,screen,terminal}.c

say "Fuzzing"
"$out/fuzz" -dict="$TOP/tests/fuzz/words.dict" -max_len=400 -verbosity=0 -print_final_stats=1 \
	-artifact_prefix="$out/" "$@" "$out/corpus" 2>&1 | sed '/^###### Recommended/,/^###### End/d'
