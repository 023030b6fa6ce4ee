// SPDX-License-Identifier: GPL-2.0
/* Sitronix ST7565R and ST7565P: 132x65 dots */

#include <linux/bitfield.h>
#include <linux/delay.h>
#include <linux/property.h>

#include "controller.h"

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
#define ST7565_MAX_RATIO	7
#define ST7565_MAX_VOLUME	63
#define ST7565_POWER_STEP_MS	50

/* V0 = (3 + ratio / 2) * 2.1 V * (99 + volume) / 162 */
#define ST7565_VOLUME_BASE	99
#define ST7565_VOLUME_SCALE	162
#define ST7565_FULL_UV(ratio)	((6 + (ratio)) * 1050000U)
#define ST7565_MIN_UV		3850000
#define ST7565R_MAX_UV		13500000
#define ST7565P_MAX_UV		12000000

/**
 * struct st7565_module - a module with an ST7565
 * @base: its glass
 * @max_uv: its chip's rating
 * @vlcd_uv: its sheet's LCD voltage
 * @ratio: the regulator's resistor ratio, 0 to 7
 * @bias: 7 for 1/7, or 9
 * @booster: 2 to 6 times
 */
struct st7565_module {
	struct monolcd_module base;
	u32 max_uv;
	u32 vlcd_uv;
	u32 ratio;
	u32 bias;
	u32 booster;
};

/* The greatest volume that stays within the chip's rating. */
static int st7565_max_volume(const struct st7565_module *st, u32 ratio)
{
	int steps = st->max_uv * ST7565_VOLUME_SCALE / ST7565_FULL_UV(ratio);

	return min(steps - ST7565_VOLUME_BASE, ST7565_MAX_VOLUME);
}

/* The volume nearest to the module's voltage; it may be out of range. */
static int st7565_volume(const struct st7565_module *st, u32 ratio)
{
	int steps = DIV_ROUND_CLOSEST(st->vlcd_uv * ST7565_VOLUME_SCALE, ST7565_FULL_UV(ratio));

	return steps - ST7565_VOLUME_BASE;
}

/* The ratio that leaves the most room to adjust that volume both ways. */
static u32 st7565_best_ratio(const struct st7565_module *st)
{
	int most = INT_MIN;
	u32 ratio, best = 0;

	for (ratio = 0; ratio <= ST7565_MAX_RATIO; ratio++) {
		int volume = st7565_volume(st, ratio);
		int room = min(volume, st7565_max_volume(st, ratio) - volume);

		if (room > most) {
			most = room;
			best = ratio;
		}
	}

	return best;
}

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

	ret = monolcd_read_range(dev, voltage, ST7565_MIN_UV, st->max_uv, &st->vlcd_uv);
	if (!ret)
		st->ratio = st7565_best_ratio(st);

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
	module->max_contrast = st7565_max_volume(st, st->ratio);
	module->contrast = clamp_t(int, st7565_volume(st, st->ratio), 0, module->max_contrast);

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

/* 128x64 glass, at bias 1/9 on a 4x booster */
#define ST7565_MODULE(_max_uv, _vlcd_uv, _ratio, _positive, _width_mm, _height_mm)	\
	(&(const struct st7565_module) {						\
		.base = { .controller = &st7565, .width = 128, .height = 64,		\
			  .width_mm = _width_mm, .height_mm = _height_mm,		\
			  .positive = _positive },					\
		.max_uv = _max_uv, .vlcd_uv = _vlcd_uv, .ratio = _ratio,		\
		.bias = 9, .booster = 4,						\
	})

static const struct of_device_id st7565_of_match[] = {
	{ .compatible = "agtechnologies,agm12864s-801",
	  .data = ST7565_MODULE(ST7565R_MAX_UV, 8600000, 5, false, 67, 33) },
	{ .compatible = "orientdisplay,amg12864r2",
	  .data = ST7565_MODULE(ST7565R_MAX_UV, 9000000, 5, true, 36, 23) },
	{ .compatible = "orientdisplay,amg12864p-g",
	  .data = ST7565_MODULE(ST7565P_MAX_UV, 10300000, 6, false, 65, 33) },
	{ .compatible = "sitronix,st7565r",
	  .data = ST7565_MODULE(ST7565R_MAX_UV, 9000000, 5, false, 0, 0) },
	{ .compatible = "sitronix,st7565p",
	  .data = ST7565_MODULE(ST7565P_MAX_UV, 9000000, 5, false, 0, 0) },
	{ }
};
MODULE_DEVICE_TABLE(of, st7565_of_match);

static const struct spi_device_id st7565_spi_ids[] = {
	{ .name = "agm12864s-801" },
	{ .name = "amg12864r2" },
	{ .name = "amg12864p-g" },
	{ .name = "st7565r" },
	{ .name = "st7565p" },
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
