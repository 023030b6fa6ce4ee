// SPDX-License-Identifier: GPL-2.0
/*
 * A "monolcd,sim-backpack" node: a 100 kHz I2C bus with a PCF8574 at 0x27, whose
 * P0 to P7 go to the "pins" of its panel. "led-inverted" is a PNP backlight switch.
 */

#include <linux/delay.h>
#include <linux/i2c.h>
#include <linux/ktime.h>
#include <linux/mod_devicetable.h>
#include <linux/property.h>

#include "sim.h"

#define ADDRESS		0x27

/* A start, the address and one byte with their acknowledges, and a stop */
#define TRANSFER_US	200

struct sim_backpack {
	struct i2c_adapter adapter;
	struct sim_panel *panel;
	u32 pins[8];
	unsigned long inverted;
	unsigned long wired;
	u8 port;
};

static unsigned long levels(const struct sim_backpack *backpack)
{
	unsigned long pins = 0;
	int i;

	for (i = 0; i < ARRAY_SIZE(backpack->pins); i++)
		if (backpack->port & BIT(i))
			pins |= BIT(backpack->pins[i]);

	return pins ^ backpack->inverted;
}

static int transfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	struct sim_backpack *backpack = container_of(adapter, struct sim_backpack, adapter);
	struct sim_panel *panel = backpack->panel;
	u64 began;
	int ret = 1;

	if (count != 1 || msgs->addr != ADDRESS || msgs->len != 1)
		return -ENXIO;

	usleep_range(TRANSFER_US, TRANSFER_US + 1);

	began = ktime_get_ns();
	spin_lock(&panel->lock);
	panel->record.transfers++;
	panel->record.bus_ns += TRANSFER_US * NSEC_PER_USEC;
	if (sim_call_fails(panel)) {
		ret = -EREMOTEIO;
	} else if (msgs->flags & I2C_M_RD) {
		msgs->buf[0] = backpack->port;
	} else {
		backpack->port = msgs->buf[0];
		sim_set_pins(panel, backpack->wired, levels(backpack));
	}
	panel->record.last_ns = ktime_get_ns();
	panel->record.own_ns += panel->record.last_ns - began;
	spin_unlock(&panel->lock);

	return ret;
}

static u32 functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_BYTE;
}

static const struct i2c_algorithm algorithm = {
	.master_xfer = transfer,
	.functionality = functionality,
};

static int backpack_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct sim_backpack *backpack;
	int ret;

	backpack = devm_kzalloc(dev, sizeof(*backpack), GFP_KERNEL);
	if (!backpack)
		return -ENOMEM;

	backpack->panel = sim_find_panel(dev, 0);
	if (!backpack->panel)
		return -EPROBE_DEFER;

	ret = device_property_read_u32_array(dev, "pins", backpack->pins,
					     ARRAY_SIZE(backpack->pins));
	if (ret)
		return dev_err_probe(dev, ret, "pins must have 8 entries\n");

	/* The expander starts all high, and the module pulls its open D0 to D3 up. */
	backpack->port = 0xff;
	backpack->wired = levels(backpack);
	backpack->inverted = device_property_present(dev, "led-inverted") ? BIT(PIN_LED) : 0;
	backpack->panel->pins |= levels(backpack) | GENMASK(PIN_D0 + 3, PIN_D0);

	backpack->adapter.owner = THIS_MODULE;
	backpack->adapter.algo = &algorithm;
	backpack->adapter.dev.parent = dev;
	backpack->adapter.dev.of_node = dev->of_node;
	strscpy(backpack->adapter.name, dev_name(dev), sizeof(backpack->adapter.name));

	return devm_i2c_add_adapter(dev, &backpack->adapter);
}

static const struct of_device_id backpack_match[] = {
	{ .compatible = "monolcd,sim-backpack" },
	{ }
};

struct platform_driver sim_backpack_driver = {
	.driver = { .name = "sim-backpack", .of_match_table = backpack_match },
	.probe = backpack_probe,
};
