/* SPDX-License-Identifier: GPL-2.0 */
#ifndef MONOLCD_PATTERN_H
#define MONOLCD_PATTERN_H

#include <stddef.h>

void pattern_draw(void *pixels, size_t pitch, int bits, int width, int height);
char pattern_character(int x, int y, int width);

#endif
