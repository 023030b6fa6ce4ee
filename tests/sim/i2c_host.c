// SPDX-License-Identifier: GPL-2.0
/*
 * A "monolcd,sim-i2c" node: an adapter with all its "panels" on one bus.
 *
 *   clock-frequency  100 kHz if not given
 *   max-transfer     the longest write, in bytes
 *   smbus-only       it admits to no plain transfers
 *   instant          a transfer takes no real time; the chips' clocks still count it
 *
 * A panel answers at its "i2c-address", and takes control bytes. One that has
 * an "i2c-data-address" as well takes none. While monolcd-sim/NODE/acknowledge
 * is N, nobody answers.
 */

#include <linux/debugfs.h>
#include <linux/delay.h>
#include <linux/i2c.h>
#include <linux/ktime.h>
#include <linux/mod_devicetable.h>
#include <linux/of.h>
#include <linux/property.h>

#include "sim.h"

#define MAX_PANELS	8

/* A control byte's bits: another one follows the next byte; that byte is data */
#define CONTROL_CO	0x80
#define CONTROL_A0	0x40

/* In clock periods: eight bits and an acknowledge; a start or a stop */
#define BYTE_CLOCKS	9
#define EDGE_CLOCKS	1

struct target {
	struct sim_panel *panel;
	u32 address;
	u32 data_address;
};

struct sim_i2c {
	struct i2c_adapter adapter;
	struct i2c_adapter_quirks quirks;
	struct target targets[MAX_PANELS];
	u32 hz;
	bool smbus_only;
	bool instant;
	bool acknowledge;
};

static struct target *find_target(struct sim_i2c *host, u16 address)
{
	struct target *target;

	for (target = host->targets; target < host->targets + MAX_PANELS; target++)
		if (target->panel && (address == target->address ||
				      (target->data_address && address == target->data_address)))
			return target;

	return NULL;
}

static void pass_clocks(struct sim_i2c *host, struct sim_panel *panel, unsigned int clocks)
{
	u32 ns = clocks * (NSEC_PER_SEC / host->hz);

	panel->clock.now += ns;
	panel->wire_time += ns;
	panel->record.bus_ns += ns;
}

static void hand_over(struct sim_panel *panel, bool data, u8 byte)
{
	__assign_bit(PIN_A0, &panel->pins, data);
	sim_shift_in(panel, byte, 8);
}

/* The first @len bytes of a message */
static void receive(struct sim_i2c *host, struct target *target, const struct i2c_msg *msg,
		    size_t len)
{
	struct sim_panel *panel = target->panel;
	bool awaits_control = !target->data_address;
	bool data = msg->addr != target->address;
	bool continues = false, unused = false;
	size_t i;

	for (i = 0; i < len; i++) {
		u8 byte = msg->buf[i];

		pass_clocks(host, panel, BYTE_CLOCKS);
		unused = awaits_control;
		if (!awaits_control) {
			hand_over(panel, data, byte);
			awaits_control = continues;
			continue;
		}

		if (byte & ~(CONTROL_CO | CONTROL_A0))
			sim_fault(panel, "undefined control byte %02x", byte);
		data = byte & CONTROL_A0;
		continues = byte & CONTROL_CO;
		awaits_control = false;
	}

	if (len == msg->len && (unused || continues))
		sim_fault(panel, "transfer ends where its control byte promises more");
}

/* With the panel's lock held */
static int serve(struct sim_i2c *host, struct target *target, const struct i2c_msg *msg)
{
	struct sim_panel *panel = target->panel;
	bool fails = sim_call_fails(panel);

	panel->record.transfers++;
	panel->record.clock_hz = host->hz;
	pass_clocks(host, panel, EDGE_CLOCKS + BYTE_CLOCKS);

	if (!READ_ONCE(host->acknowledge) || !sim_pin(panel, PIN_VDD) || !sim_pin(panel, PIN_RESET))
		return -ENXIO;

	if (msg->flags & I2C_M_RD) {
		sim_fault(panel, "read from a chip that takes only writes");
		return -ENXIO;
	}

	/* A transfer that fails gets half way. */
	receive(host, target, msg, fails ? msg->len / 2 : msg->len);
	pass_clocks(host, panel, EDGE_CLOCKS);

	return fails ? -EREMOTEIO : 0;
}

static int transfer_one(struct sim_i2c *host, const struct i2c_msg *msg)
{
	struct target *target = find_target(host, msg->addr);
	u64 began = ktime_get_ns(), start, end;
	struct sim_panel *panel;
	int ret;

	if (!target)
		return -ENXIO;

	panel = target->panel;
	spin_lock(&panel->lock);
	start = sim_clock_read(&panel->clock);
	panel->wire_time = began;
	ret = serve(host, target, msg);
	panel->wire_time = 0;
	end = panel->clock.now;
	spin_unlock(&panel->lock);

	if (!host->instant)
		usleep_range((end - start) / NSEC_PER_USEC + 1, (end - start) / NSEC_PER_USEC + 2);

	/* The chip has had the time on the wire, and must not get that sleep as well. */
	spin_lock(&panel->lock);
	sim_clock_read(&panel->clock);
	panel->clock.now = end;
	panel->record.last_ns = ktime_get_ns();
	if (host->instant)
		panel->record.own_ns += panel->record.last_ns - began;
	spin_unlock(&panel->lock);

	return ret;
}

static int transfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	struct sim_i2c *host = container_of(adapter, struct sim_i2c, adapter);
	int i, ret = 0;

	for (i = 0; !ret && i < count; i++)
		ret = transfer_one(host, &msgs[i]);

	return ret ?: count;
}

static u32 functionality(struct i2c_adapter *adapter)
{
	struct sim_i2c *host = container_of(adapter, struct sim_i2c, adapter);

	return I2C_FUNC_SMBUS_EMUL | (host->smbus_only ? 0 : I2C_FUNC_I2C);
}

static const struct i2c_algorithm algorithm = {
	.master_xfer = transfer,
	.functionality = functionality,
};

static int find_targets(struct device *dev, struct sim_i2c *host)
{
	int i, count = of_count_phandle_with_args(dev->of_node, "panels", NULL);

	if (count < 1 || count > MAX_PANELS)
		return dev_err_probe(dev, -EINVAL, "panels must have 1 to 8 entries\n");

	for (i = 0; i < count; i++) {
		struct target *target = &host->targets[i];
		struct device *module;

		target->panel = sim_find_panel(dev, i);
		if (!target->panel)
			return -EPROBE_DEFER;

		module = target->panel->gpio.parent;
		if (device_property_read_u32(module, "i2c-address", &target->address))
			return dev_err_probe(dev, -EINVAL, "a panel has no i2c-address\n");
		device_property_read_u32(module, "i2c-data-address", &target->data_address);
	}

	return 0;
}

static void remove_files(void *dir)
{
	debugfs_remove_recursive(dir);
}

static int i2c_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct sim_i2c *host;
	u32 max_transfer = 0;
	struct dentry *dir;
	int ret;

	host = devm_kzalloc(dev, sizeof(*host), GFP_KERNEL);
	if (!host)
		return -ENOMEM;

	ret = find_targets(dev, host);
	if (ret)
		return ret;

	host->hz = I2C_MAX_STANDARD_MODE_FREQ;
	device_property_read_u32(dev, "clock-frequency", &host->hz);
	device_property_read_u32(dev, "max-transfer", &max_transfer);
	host->quirks.max_write_len = max_transfer;
	host->smbus_only = device_property_present(dev, "smbus-only");
	host->instant = device_property_present(dev, "instant");
	host->acknowledge = true;

	host->adapter.owner = THIS_MODULE;
	host->adapter.algo = &algorithm;
	host->adapter.quirks = &host->quirks;
	host->adapter.dev.parent = dev;
	host->adapter.dev.of_node = dev->of_node;
	strscpy(host->adapter.name, dev_name(dev), sizeof(host->adapter.name));

	dir = debugfs_create_dir(dev_name(dev), sim_root);
	debugfs_create_bool("acknowledge", 0644, dir, &host->acknowledge);

	return devm_add_action_or_reset(dev, remove_files, dir) ?:
	       devm_i2c_add_adapter(dev, &host->adapter);
}

static const struct of_device_id i2c_match[] = {
	{ .compatible = "monolcd,sim-i2c" },
	{ }
};

struct platform_driver sim_i2c_driver = {
	.driver = { .name = "sim-i2c", .of_match_table = i2c_match },
	.probe = i2c_probe,
};
