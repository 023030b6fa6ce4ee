/* SPDX-License-Identifier: GPL-2.0 */
#ifndef MONOLCD_DESKTOP_H
#define MONOLCD_DESKTOP_H

#include "display.h"

bool desktop_may_use(const struct display *display);

#endif
