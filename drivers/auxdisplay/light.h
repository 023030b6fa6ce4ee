/* SPDX-License-Identifier: GPL-2.0 */
#ifndef ST7066U_LIGHT_H
#define ST7066U_LIGHT_H

#include "../bus/bus.h"

struct backlight_device;

/**
 * struct st7066u_light - a backlight, in each of the ways that it can be wired
 * @bus: may have a line for it
 * @line: optional
 * @device: optional; it keeps the brightness
 * @known: @on is what was last asked of them all, with success
 * @on: see @known
 */
struct st7066u_light {
	struct monolcd_bus *bus;
	struct gpio_desc *line;
	struct backlight_device *device;
	bool known;
	bool on;
};

int devm_st7066u_light(struct st7066u_light *light, struct monolcd_bus *bus);
int st7066u_light_set(struct st7066u_light *light, bool on, bool resend);

#endif
