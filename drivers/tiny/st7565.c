// SPDX-License-Identifier: GPL-2.0
/* Sitronix ST7565R and ST7565P: 132x65 dots */

#include <linux/bitfield.h>
#include <linux/delay.h>
#include <linux/property.h>

#include "controller.h"
#include "st7565_voltage.h"

#define ST7565_COLUMN_LOW(x)	(0x00 | FIELD_PREP(GENMASK(3, 0), x))
#define ST7565_COLUMN_HIGH(x)	(0x10 | FIELD_PREP(GENMASK(3, 0), x))
#define ST7565_RATIO(x)		(0x20 | FIELD_PREP(GENMASK(2, 0), x))
#define ST7565_POWER(x)		(0x28 | FIELD_PREP(GENMASK(2, 0), x))
#define   ST7565_BOOSTER_ON	BIT(2)
#define   ST7565_REGULATOR_ON	BIT(1)
#define   ST7565_FOLLOWER_ON	BIT(0)
#define ST7565_START_LINE(x)	(0x40 | FIELD_PREP(GENMASK(5, 0), x))
#define ST7565_VOLUME		0x81	/* has an argument */
#define ST7565_ADC_NORMAL	0xa0
#define ST7565_BIAS_1_7(on)	(0xa2 | (on))
#define ST7565_ALL_POINTS(on)	(0xa4 | (on))
#define ST7565_REVERSE(on)	(0xa6 | (on))
#define ST7565_DISPLAY(on)	(0xae | (on))
#define ST7565_PAGE(x)		(0xb0 | FIELD_PREP(GENMASK(3, 0), x))
#define ST7565_COM_REVERSE	0xc8
#define ST7565_RESET		0xe2
#define ST7565_END_RMW		0xee
#define ST7565_BOOSTER		0xf8	/* has an argument */

/* Harmless as a command, and the lowest voltage if the chip awaits an argument */
#define ST7565_SYNC		ST7565_COLUMN_LOW(0)

#define ST7565_LINES		64
#define ST7565_POWER_STEP_MS	50

/**
 * struct st7565_module - a module with an ST7565
 * @base: its glass
 * @ratio: the regulator's resistor ratio, 0 to 7
 * @bias: 7 for 1/7, or 9
 * @booster: 2 to 6 times
 */
struct st7565_module {
	struct monolcd_module base;
	u32 ratio;
	u32 bias;
	u32 booster;
};

static int st7565_parse_ratio(struct device *dev, struct st7565_module *st)
{
	static const char * const registers[] = {
		"sitronix,regulator-ratio", "sitronix,contrast",
	};
	static const char voltage[] = "sitronix,vlcd-microvolt";
	int i, ret;

	if (!device_property_present(dev, voltage))
		return monolcd_read_range(dev, registers[0], 0, ST7565_MAX_RATIO, &st->ratio);

	for (i = 0; i < ARRAY_SIZE(registers); i++)
		if (device_property_present(dev, registers[i]))
			return dev_err_probe(dev, -EINVAL,
					     "%s and %s are both given; allowed: one of them\n",
					     voltage, registers[i]);

	ret = monolcd_read_range(dev, voltage, ST7565_MIN_UV, st->base.max_uv, &st->base.vlcd_uv);
	if (!ret)
		st->ratio = st7565_best_ratio(st->base.vlcd_uv, st->base.max_uv);

	return ret;
}

static int st7565_parse(struct device *dev, struct monolcd_module *module)
{
	struct st7565_module *st = container_of(module, struct st7565_module, base);
	static const u32 biases[] = { 7, 9 };
	int ret;

	ret = monolcd_read_choice(dev, "sitronix,bias-ratio", biases, ARRAY_SIZE(biases),
				  &st->bias) ?:
	      monolcd_read_range(dev, "sitronix,booster-ratio", 2, 6, &st->booster) ?:
	      st7565_parse_ratio(dev, st);
	if (ret)
		return ret;

	module->scan_lines = ST7565_LINES;
	module->max_contrast = st7565_max_volume(st->ratio, module->max_uv);
	module->contrast = clamp_t(int, st7565_volume(st->ratio, module->vlcd_uv), 0,
				   module->max_contrast);

	return monolcd_read_range(dev, "sitronix,contrast", 0, module->max_contrast,
				  &module->contrast);
}

static int st7565_set_tone(struct monolcd_bus *bus, struct monolcd_tone tone)
{
	return monolcd_command(bus, ST7565_VOLUME, tone.contrast, ST7565_REVERSE(tone.inverse));
}

static int st7565_set_registers(struct monolcd_bus *bus, const struct monolcd_module *module,
				struct monolcd_tone tone)
{
	const struct st7565_module *st = container_of(module, struct st7565_module, base);
	static const u8 booster_codes[7] = { [5] = 1, [6] = 3 };

	return monolcd_command(bus, ST7565_SYNC,
			       ST7565_END_RMW,
			       ST7565_BIAS_1_7(st->bias == 7),
			       ST7565_ADC_NORMAL,
			       ST7565_COM_REVERSE,
			       ST7565_ALL_POINTS(false),
			       ST7565_BOOSTER, booster_codes[st->booster],
			       ST7565_RATIO(st->ratio)) ?:
	       st7565_set_tone(bus, tone);
}

static int st7565_power_up(struct monolcd_bus *bus, const struct monolcd_module *module,
			   struct monolcd_tone tone)
{
	static const u8 steps[] = { ST7565_BOOSTER_ON, ST7565_REGULATOR_ON, ST7565_FOLLOWER_ON };
	u8 power = 0;
	int i, ret;

	/* The reset command leaves the display and the supplies as they are. */
	ret = monolcd_command(bus, ST7565_SYNC, ST7565_DISPLAY(false), ST7565_POWER(0),
			      ST7565_RESET) ?:
	      st7565_set_registers(bus, module, tone);

	for (i = 0; !ret && i < ARRAY_SIZE(steps); i++) {
		power |= steps[i];
		ret = monolcd_command(bus, ST7565_POWER(power));
		msleep(ST7565_POWER_STEP_MS);
	}

	return ret;
}

static int st7565_set_start_line(struct monolcd_bus *bus, unsigned int line)
{
	return monolcd_command(bus, ST7565_START_LINE(line));
}

static void st7565_address(u8 cmds[MONOLCD_ADDRESS_LEN], unsigned int page, unsigned int column)
{
	cmds[0] = ST7565_PAGE(page);
	cmds[1] = ST7565_COLUMN_HIGH(column / 16);
	cmds[2] = ST7565_COLUMN_LOW(column % 16);
}

/* After a brown-out the supplies are off; steps would dim a healthy display. */
static int st7565_show(struct monolcd_bus *bus)
{
	return monolcd_command(bus, ST7565_POWER(ST7565_BOOSTER_ON | ST7565_REGULATOR_ON |
						 ST7565_FOLLOWER_ON),
			       ST7565_DISPLAY(true));
}

/* Together, these two are the sheet's power saver. */
static int st7565_power_down(struct monolcd_bus *bus)
{
	return monolcd_command(bus, ST7565_SYNC, ST7565_DISPLAY(false), ST7565_ALL_POINTS(true));
}

static const struct monolcd_controller st7565 = {
	.vendor = "sitronix",
	.module_size = sizeof(struct st7565_module),
	.columns = 132,
	.reset_us = 1,					/* tR */
	.spi = { .max_hz = 20000000 },			/* tSCYC at 3.3 V */
	.parallel = {
		.low_ns = 220,				/* tCCLW, tEWLW at 2.7 V */
		.high_ns = 180,				/* tCCHW, tEWHW */
		.dc_name = "dc",
		.delay_name = "sitronix,strobe-delay-ns",
		.max_chips = 1,
		.i8080 = true,
	},
	.parse = st7565_parse,
	.power_up = st7565_power_up,
	.set_registers = st7565_set_registers,
	.set_tone = st7565_set_tone,
	.set_start_line = st7565_set_start_line,
	.address = st7565_address,
	.show = st7565_show,
	.power_down = st7565_power_down,
};

static const struct of_device_id st7565_of_match[] = {
	ST7565_MODULES(MONOLCD_OF_ID)
	{ }
};
MODULE_DEVICE_TABLE(of, st7565_of_match);

static const struct spi_device_id st7565_spi_ids[] = {
	ST7565_MODULES(MONOLCD_SPI_ID)
	{ }
};
MODULE_DEVICE_TABLE(spi, st7565_spi_ids);

static struct monolcd_driver st7565_driver = {
	.name = "st7565",
	.of_match = st7565_of_match,
	.spi_ids = st7565_spi_ids,
};
module_monolcd_driver(st7565_driver);

MODULE_DESCRIPTION("DRM driver for Sitronix ST7565R and ST7565P LCDs");
MODULE_LICENSE("GPL");
MODULE_VERSION(MONOLCD_VERSION);
