/* SPDX-License-Identifier: GPL-2.0 */
/* The I2C port expanders of backpacks, by their sheets. */
#ifndef SIM_EXPANDER_H
#define SIM_EXPANDER_H

#include <linux/types.h>

/*
 * @ports is 0 for a PCF8574, and otherwise that of an MCP23008 or MCP23017.
 * Those have @registers, and take the first byte of a write as the @pointer.
 */
struct sim_expander {
	unsigned int ports;
	u8 address;
	u8 latch;
	u8 pointer;
	u8 registers[11][2];
};

bool sim_expander_init(struct sim_expander *chip, const char *name);
void sim_expander_write(struct sim_expander *chip, bool first, u8 byte);
u8 sim_expander_read(struct sim_expander *chip);
u16 sim_expander_pins(const struct sim_expander *chip);

#endif
