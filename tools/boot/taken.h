/* SPDX-License-Identifier: GPL-2.0 */
#ifndef MONOLCD_BOOT_TAKEN_H
#define MONOLCD_BOOT_TAKEN_H

#include "wiring.h"

void check_own_pins(const struct system *system, const struct request *request,
		    const struct wiring *wiring);
const char *shared_place(const struct wiring *wiring, const struct wiring *other);
const char *shared_pin(const struct wiring *wiring, const struct wiring *other);
void check_running_tree(const struct system *system, const struct wiring *wiring);

#endif
