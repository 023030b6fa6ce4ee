// SPDX-License-Identifier: GPL-2.0
/* The character display's platform driver: its properties, probe and power. */

#include <linux/gpio/consumer.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/pm.h>
#include <linux/property.h>

#include "../catalogue.h"
#include "../core/property.h"
#include "../version.h"
#include "display.h"
#include "settings.h"

#define MAX_WAIT_PERCENT	1000

/* The size that a module's compatible implies */
struct st7066u_module {
	u32 width;
	u32 height;
};

static int read_size(struct device *dev, const char *name, u32 max, u32 *size)
{
	if (!*size && !device_property_present(dev, name))
		return dev_err_probe(dev, -EINVAL, "%s is missing; allowed: 1 to %u\n", name, max);

	return monolcd_read_range(dev, name, 1, max, size);
}

static int read_buffer_width(struct device *dev, struct st7066u_geometry *geometry)
{
	/* Rows 2 and 3 are the rest of the lines of rows 0 and 1. */
	bool shared = geometry->height > 2 && geometry->chips == 1;
	u32 width = geometry->width;
	int ret;

	if (shared && width > ST7066U_LINE_LEN / 2)
		return dev_err_probe(dev, -EINVAL,
				     "display-width-chars is %u; allowed with %u rows and one enable-gpios line: 1 to %u\n",
				     width, geometry->height, ST7066U_LINE_LEN / 2);

	geometry->buffer_width = shared ? width : ST7066U_LINE_LEN;
	ret = monolcd_read_range(dev, "internal-buffer-width",
				 geometry->height == 1 ? DIV_ROUND_UP(width, 2) : width,
				 ST7066U_LINE_LEN - (shared ? width : 0), &geometry->buffer_width);

	/* To programs, a row that is wired as two lines is like any other. */
	if (!ret && geometry->buffer_width < width) {
		geometry->split = geometry->buffer_width;
		geometry->buffer_width = ST7066U_LINE_LEN;
	}

	return ret;
}

static int read_geometry(struct device *dev, struct st7066u_geometry *geometry)
{
	const struct st7066u_module *module = device_get_match_data(dev);
	int ret;

	*geometry = (struct st7066u_geometry){
		.width = module ? module->width : 0,
		.height = module ? module->height : 0,
		.chips = gpiod_count(dev, "enable") == ST7066U_MAX_CHIPS ? ST7066U_MAX_CHIPS : 1,
	};

	ret = read_size(dev, "display-width-chars", ST7066U_LINE_LEN, &geometry->width) ?:
	      read_size(dev, "display-height-chars", ST7066U_MAX_ROWS, &geometry->height);
	if (ret)
		return ret;

	if (geometry->chips > 1 && geometry->height != ST7066U_MAX_ROWS)
		return dev_err_probe(dev, -EINVAL,
				     "display-height-chars is %u; allowed with two enable-gpios lines: %u\n",
				     geometry->height, ST7066U_MAX_ROWS);

	return read_buffer_width(dev, geometry);
}

/* All is device-managed, and is undone in reverse, so there is no remove(). */
static int st7066u_probe(struct platform_device *pdev)
{
	struct st7066u_settings settings;
	struct st7066u_geometry geometry;
	struct st7066u_display *display;
	struct device *dev = &pdev->dev;
	struct gpio_desc *backlight;
	struct monolcd_bus *bus;
	u32 wait_percent = 100;
	unsigned int i;
	int ret;

	ret = read_geometry(dev, &geometry) ?:
	      st7066u_read_settings(dev, &settings) ?:
	      monolcd_read_range(dev, "sitronix,wait-percent", 100, MAX_WAIT_PERCENT,
				 &wait_percent);
	if (ret)
		return ret;

	bus = devm_monolcd_parallel(dev, &st7066u_port);
	if (IS_ERR(bus))
		return PTR_ERR(bus);

	backlight = devm_gpiod_get_optional(dev, "backlight", GPIOD_OUT_LOW);
	if (IS_ERR(backlight))
		return dev_err_probe(dev, PTR_ERR(backlight), "cannot get backlight-gpios\n");

	display = devm_st7066u_display(bus, backlight, &geometry, &settings);
	if (IS_ERR(display))
		return PTR_ERR(display);

	for (i = 0; i < bus->chips; i++)
		display->chips[i].slower_percent = wait_percent - 100;

	display->retain = device_property_present(dev, "retain-state-shutdown");
	ret = devm_st7066u_front_end(dev, display);
	if (!ret)
		st7066u_display_start(display);

	return ret;
}

/* Programs may still write after this, but only into memory. */
static void st7066u_shutdown(struct platform_device *pdev)
{
	struct st7066u_display *display = dev_to_display(&pdev->dev);

	if (display->retain)
		monolcd_worker_stop(&display->worker);
	else
		st7066u_display_stop(display);
}

static int st7066u_suspend(struct device *dev)
{
	st7066u_display_stop(dev_to_display(dev));

	return 0;
}

static int st7066u_resume(struct device *dev)
{
	st7066u_display_start(dev_to_display(dev));

	return 0;
}

static DEFINE_SIMPLE_DEV_PM_OPS(st7066u_pm_ops, st7066u_suspend, st7066u_resume);

#define ST7066U_OF_ID(name, compatibles, controller, buses, _width, _height, ...) {	\
	.compatible = MONOLCD_FIRST compatibles,					\
	.data = &(const struct st7066u_module) { .width = (_width), .height = (_height) }, \
},

static const struct of_device_id st7066u_of_match[] = {
	ST7066U_COMPATIBLES(ST7066U_OF_ID)
	{ }
};
MODULE_DEVICE_TABLE(of, st7066u_of_match);

static struct platform_driver st7066u_driver = {
	.driver = {
		.name = "st7066u",
		.of_match_table = st7066u_of_match,
		.dev_groups = st7066u_groups,
		.pm = pm_sleep_ptr(&st7066u_pm_ops),
		/* The charlcd core oopses on a write after its driver has gone. */
		.suppress_bind_attrs = IS_ENABLED(CONFIG_ST7066U_CHARLCD),
	},
	.probe = st7066u_probe,
	.shutdown = st7066u_shutdown,
};
module_platform_driver(st7066u_driver);

MODULE_DESCRIPTION("Driver for Sitronix ST7066U and other HD44780-class character LCDs");
MODULE_LICENSE("GPL");
MODULE_VERSION(MONOLCD_VERSION);
