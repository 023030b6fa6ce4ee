// SPDX-License-Identifier: GPL-2.0
/* A character display's backlight. */

#include <linux/backlight.h>
#include <linux/device.h>

#include "light.h"

/* The cause of an error has been logged. */
int devm_st7066u_light(struct st7066u_light *light, struct monolcd_bus *bus)
{
	struct device *dev = bus->dev;

	*light = (struct st7066u_light){ .bus = bus };

	light->line = devm_gpiod_get_optional(dev, "backlight", GPIOD_OUT_LOW);
	if (IS_ERR(light->line))
		return dev_err_probe(dev, PTR_ERR(light->line), "cannot get backlight-gpios\n");

	light->device = devm_of_find_backlight(dev);
	if (IS_ERR(light->device))
		return dev_err_probe(dev, PTR_ERR(light->device), "cannot get backlight\n");

	return 0;
}

/* A @resend leaves the backlight device alone, so that a user's own bl_power lasts. */
int st7066u_light_set(struct st7066u_light *light, bool on, bool resend)
{
	struct monolcd_bus *bus = light->bus;
	int ret = 0;

	if (!light->known || on != light->on) {
		ret = on ? backlight_enable(light->device) : backlight_disable(light->device);
		light->known = !ret;
		light->on = on;
	} else if (!resend) {
		return 0;
	}

	if (!ret && bus->set_backlight)
		ret = bus->set_backlight(bus, on);

	return ret ?: monolcd_set_line(light->line, on);
}
