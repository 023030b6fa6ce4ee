/* SPDX-License-Identifier: GPL-2.0 */
#ifndef MONOLCD_OVERLAY_H
#define MONOLCD_OVERLAY_H

#include "display.h"

void overlay_advise(const struct display *display, int contrast, bool invert);

#endif
