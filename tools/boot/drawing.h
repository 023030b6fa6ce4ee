/* SPDX-License-Identifier: GPL-2.0 */
#ifndef MONOLCD_BOOT_DRAWING_H
#define MONOLCD_BOOT_DRAWING_H

#include "wiring.h"

void draw_wiring(enum board board, const struct wiring *wiring);

#endif
