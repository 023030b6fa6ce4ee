// SPDX-License-Identifier: GPL-2.0
/*
 * A "monolcd,sim-backpack" node: an I2C bus with a port expander on its panel.
 *
 *   expander         its kind; see expander.c
 *   pins             the panel's pin for each of its lines, or PIN_COUNT for none
 *   led-inverted     a PNP transistor switches the backlight
 *   clock-frequency  100 kHz if not given
 */

#include <linux/delay.h>
#include <linux/i2c.h>
#include <linux/ktime.h>
#include <linux/mod_devicetable.h>
#include <linux/property.h>

#include "expander.h"
#include "sim.h"

/* In clock periods: eight bits and an acknowledge; a start or a stop */
#define BYTE_CLOCKS	9
#define EDGE_CLOCKS	1

struct sim_backpack {
	struct i2c_adapter adapter;
	struct sim_expander expander;
	struct sim_panel *panel;
	u32 pins[16];
	int pin_count;
	unsigned long inverted;
	unsigned long wired;
	u32 clock_ns;
};

/* The panel's pins that are high when those lines are. */
static unsigned long panel_pins(const struct sim_backpack *backpack, u16 lines)
{
	unsigned long pins = 0;
	int i;

	for (i = 0; i < backpack->pin_count; i++)
		if (lines & BIT(i) && backpack->pins[i] < PIN_COUNT)
			pins |= BIT(backpack->pins[i]);

	return pins;
}

static unsigned long levels(const struct sim_backpack *backpack)
{
	return panel_pins(backpack, sim_expander_pins(&backpack->expander)) ^ backpack->inverted;
}

/* With the panel's lock held. A transfer that fails gets half way. */
static int serve(struct sim_backpack *backpack, struct i2c_msg *msg, u64 start)
{
	struct sim_panel *panel = backpack->panel;
	u32 byte_ns = BYTE_CLOCKS * backpack->clock_ns;
	bool fails = sim_call_fails(panel);
	int i, len = fails ? msg->len / 2 : msg->len;

	panel->wire_byte_ns = byte_ns;
	panel->wire_time = start + EDGE_CLOCKS * backpack->clock_ns + byte_ns;
	for (i = 0; i < len; i++) {
		panel->wire_time += byte_ns;
		panel->clock.now += byte_ns;
		if (msg->flags & I2C_M_RD) {
			msg->buf[i] = sim_expander_read(&backpack->expander);
		} else {
			sim_expander_write(&backpack->expander, !i, msg->buf[i]);
			sim_set_pins(panel, backpack->wired, levels(backpack));
		}
	}
	panel->wire_time = 0;
	panel->wire_byte_ns = 0;

	return fails ? -EREMOTEIO : 0;
}

static int transfer_one(struct sim_backpack *backpack, struct i2c_msg *msg)
{
	u32 ns = (2 * EDGE_CLOCKS + (1 + msg->len) * BYTE_CLOCKS) * backpack->clock_ns;
	struct sim_panel *panel = backpack->panel;
	u64 start = ktime_get_ns(), began;
	int ret;

	if (msg->addr != backpack->expander.address)
		return -ENXIO;

	usleep_range(DIV_ROUND_UP(ns, NSEC_PER_USEC), DIV_ROUND_UP(ns, NSEC_PER_USEC) + 1);

	began = ktime_get_ns();
	spin_lock(&panel->lock);
	panel->record.transfers++;
	panel->record.bus_ns += ns;
	ret = serve(backpack, msg, start);
	panel->record.last_ns = ktime_get_ns();
	panel->record.own_ns += panel->record.last_ns - began;
	spin_unlock(&panel->lock);

	return ret;
}

static int transfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	struct sim_backpack *backpack = container_of(adapter, struct sim_backpack, adapter);
	int i, ret = 0;

	for (i = 0; !ret && i < count; i++)
		ret = transfer_one(backpack, &msgs[i]);

	return ret ?: count;
}

static u32 functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
}

static const struct i2c_algorithm algorithm = {
	.master_xfer = transfer,
	.functionality = functionality,
};

static int read_node(struct device *dev, struct sim_backpack *backpack)
{
	u32 hz = I2C_MAX_STANDARD_MODE_FREQ;
	const char *name = "";

	device_property_read_string(dev, "expander", &name);
	if (!sim_expander_init(&backpack->expander, name))
		return dev_err_probe(dev, -EINVAL, "expander is missing or unknown\n");

	backpack->pin_count = backpack->expander.ports > 1 ? 16 : 8;
	if (device_property_read_u32_array(dev, "pins", backpack->pins, backpack->pin_count))
		return dev_err_probe(dev, -EINVAL, "pins must have an entry for each line\n");

	device_property_read_u32(dev, "clock-frequency", &hz);
	backpack->clock_ns = NSEC_PER_SEC / hz;
	backpack->wired = panel_pins(backpack, U16_MAX);
	backpack->inverted = device_property_present(dev, "led-inverted") ? BIT(PIN_LED) : 0;

	return 0;
}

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

	ret = read_node(dev, backpack);
	if (ret)
		return ret;

	/* The module pulls its open D0 to D3 up. */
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
