// SPDX-License-Identifier: GPL-2.0
/*
 * The simulator as a module, and how tests wire it up, in debugfs's monolcd-sim:
 *
 *   plug    takes a compiled overlay in one write, and applies it
 *   unplug  any write removes that overlay
 *   starve  fails an allocation; see starve.c
 *   halted  becomes Y when a power-off has shut all devices down. The power-off
 *           then waits for ever, so that tests can look at the result.
 */

#include <linux/debugfs.h>
#include <linux/delay.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/reboot.h>
#include <linux/slab.h>

#include "sim.h"

struct dentry *sim_root;
static struct sys_off_handler *power_off;
static bool halted;
static int overlay;

static struct platform_driver * const drivers[] = {
	&sim_panel_driver, &sim_spi_driver, &sim_i2c_driver, &sim_backpack_driver,
};

static ssize_t plug_write(struct file *file, const char __user *buf, size_t len, loff_t *pos)
{
	void *blob = memdup_user(buf, len);
	int ret;

	if (IS_ERR(blob))
		return PTR_ERR(blob);

#ifdef HAVE_OVERLAY_BASE
	ret = of_overlay_fdt_apply(blob, len, &overlay, NULL);
#else
	ret = of_overlay_fdt_apply(blob, len, &overlay);
#endif
	kfree(blob);
	wait_for_device_probe();

	return ret ? ret : len;
}

static ssize_t unplug_write(struct file *file, const char __user *buf, size_t len, loff_t *pos)
{
	int ret = of_overlay_remove(&overlay);

	return ret ? ret : len;
}

static const struct file_operations plug_fops = { .owner = THIS_MODULE, .write = plug_write };
static const struct file_operations unplug_fops = { .owner = THIS_MODULE, .write = unplug_write };

static int hold_power_off(struct sys_off_data *data)
{
	halted = true;
	while (!msleep_interruptible(MSEC_PER_SEC))
		;

	return NOTIFY_DONE;
}

static int __init sim_init(void)
{
	int ret = sim_clock_init();

	if (ret)
		return ret;

	sim_root = debugfs_create_dir("monolcd-sim", NULL);
	debugfs_create_file("plug", 0200, sim_root, NULL, &plug_fops);
	debugfs_create_file("unplug", 0200, sim_root, NULL, &unplug_fops);
	debugfs_create_file("starve", 0200, sim_root, NULL, &sim_starve_fops);
	debugfs_create_bool("halted", 0444, sim_root, &halted);

	power_off = register_sys_off_handler(SYS_OFF_MODE_POWER_OFF_PREPARE, SYS_OFF_PRIO_DEFAULT,
					     hold_power_off, NULL);
	ret = PTR_ERR_OR_ZERO(power_off) ?: platform_register_drivers(drivers, ARRAY_SIZE(drivers));
	if (ret) {
		unregister_sys_off_handler(power_off);
		debugfs_remove_recursive(sim_root);
		sim_clock_exit();
	}

	return ret;
}

/* There is no way out: a guest is thrown away whole. */
module_init(sim_init);

MODULE_DESCRIPTION("Simulated LCD modules, for tests");
MODULE_LICENSE("GPL");
