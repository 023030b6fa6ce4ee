#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Usage: fuzz.sh [LIBFUZZER_OPTION...]
#
# Builds the character display's parsers for the host, with sanitizers, and
# fuzzes them. The corpus and any finding are kept in build/fuzz.

# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/lib.sh"

out=$TOP/build/fuzz
mkdir -p "$out/corpus"
"$TOP/tests/fuzz/build.sh" clang "$TOP/tests/fuzz/fuzz.c" "$out/fuzz" \
	-fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all -Dfuzz_one=LLVMFuzzerTestOneInput

say "Fuzzing"
"$out/fuzz" -dict="$TOP/tests/fuzz/words.dict" -max_len=400 -verbosity=0 -print_final_stats=1 \
	-artifact_prefix="$out/" "$@" "$out/corpus" 2>&1 | sed '/^###### Recommended/,/^###### End/d'
