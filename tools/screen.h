/* SPDX-License-Identifier: GPL-2.0 */
#ifndef MONOLCD_SCREEN_H
#define MONOLCD_SCREEN_H

#include "display.h"

void screen_hold_pattern(const struct display *display);
void screen_check_free(const struct display *display);
void screen_fill(const struct display *display, bool pattern);

#endif
