// SPDX-License-Identifier: GPL-2.0
/* Why the expander of an I2C backpack, whose lines a display waits for, is not there. */

#include <stdlib.h>

#include "doctor.h"

/* The PCF8574's and the PCF8574A's */
static bool is_backpack_address(unsigned long address)
{
	return (address >= 0x20 && address <= 0x27) || (address >= 0x38 && address <= 0x3f);
}

/* The I2C device that has a display's enable line, or NULL. */
static const char *find_expander(const char *node)
{
	uint32_t wanted, phandle;
	char **path;

	if (!node_cells(node, "enable-gpios", &wanted))
		return NULL;

	for (path = matches("/sys/bus/i2c/devices/[0-9]*"); *path; path++)
		if (node_cells(format("%s/of_node", *path), "phandle", &phandle) &&
		    phandle == wanted)
			return *path;

	return NULL;
}

static const char *how_to_find_the_address(const char *expander, uint32_t address)
{
	/* i2cdetect prints 27 for 0x27, and the firmware reads addr=27 as decimal. */
	unsigned long meant = strtoul(format("%u", address), NULL, 16);

	if (!is_backpack_address(address) && is_backpack_address(meant))
		return format("write addr=0x%lx and not addr=%u, and reboot", meant, address);

	return format("check its wires, and find its address with 'sudo i2cdetect -y %d'; %s",
		      atoi(last_part(expander)), "most have 0x27 or 0x3f");
}

/* Gives whether it has found the cause. */
bool explain_silent_backpack(const char *node)
{
	const char *expander = find_expander(node);
	uint32_t address;

	if (!expander || device_driver(expander) ||
	    !node_cells(format("%s/of_node", expander), "reg", &address))
		return false;

	if (exists("/sys/bus/i2c/drivers/pcf857x"))
		problem(format("nothing answers at the I2C address 0x%02x", address),
			how_to_find_the_address(expander, address));
	else
		problem("the driver of the backpack's expander is not loaded",
			"sudo modprobe gpio-pcf857x; if there is none, use a kernel with CONFIG_GPIO_PCF857X");

	return true;
}
