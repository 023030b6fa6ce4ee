// SPDX-License-Identifier: GPL-2.0
/* A PCF8574 at 0x27, or an MCP23008 or MCP23017 at 0x20, with IOCON.BANK clear. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "expander.h"

enum { IODIR = 0, GPIO = 9, OLAT = 10 };

/* The PCF8574 starts all high, and the others with every pin an input. */
bool sim_expander_init(struct sim_expander *chip, const char *name)
{
	static const char * const names[] = { "pcf8574", "mcp23008", "mcp23017" };
	int ports = match_string(names, ARRAY_SIZE(names), name);

	chip->ports = ports;
	chip->address = ports ? 0x20 : 0x27;
	chip->latch = 0xff;
	memset(chip->registers[IODIR], 0xff, sizeof(chip->registers[IODIR]));

	return ports >= 0;
}

/* The two ports' registers alternate, and the pointer moves on after each byte. */
static u8 *next_register(struct sim_expander *chip)
{
	unsigned int at = chip->pointer++ % (chip->ports * ARRAY_SIZE(chip->registers));
	unsigned int kind = at / chip->ports;

	return &chip->registers[kind == GPIO ? OLAT : kind][at % chip->ports];
}

void sim_expander_write(struct sim_expander *chip, bool first, u8 byte)
{
	if (!chip->ports)
		chip->latch = byte;
	else if (first)
		chip->pointer = byte;
	else
		*next_register(chip) = byte;
}

u8 sim_expander_read(struct sim_expander *chip)
{
	return chip->ports ? *next_register(chip) : chip->latch;
}

/* A pin that is an input counts as low. */
u16 sim_expander_pins(const struct sim_expander *chip)
{
	const u8 *latches = chip->registers[OLAT], *inputs = chip->registers[IODIR];

	if (!chip->ports)
		return chip->latch;

	return (latches[0] & ~inputs[0]) | (latches[1] & ~inputs[1]) << 8;
}
