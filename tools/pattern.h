/* SPDX-License-Identifier: GPL-2.0 */
#ifndef MONOLCD_PATTERN_H
#define MONOLCD_PATTERN_H

#include "picture.h"

struct picture pattern_picture(int width, int height);
char pattern_character(int x, int y, int width);

#endif
