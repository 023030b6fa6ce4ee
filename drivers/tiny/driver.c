// SPDX-License-Identifier: GPL-2.0
/* The SPI and the platform driver that each graphics controller registers. */

#include <linux/pm.h>
#include <linux/property.h>

#include "../compat.h"
#include "panel.h"
#include "pipe.h"
#include "sysfs.h"

/* All is device-managed, and is undone in reverse, so there is no remove(). */
static int probe(struct device *dev, struct spi_device *spi)
{
	const struct monolcd_module *row = device_get_match_data(dev);
	struct monolcd_panel *panel;
	struct monolcd_bus *bus;
	int ret;

	if (!row)
		return dev_err_probe(dev, -ENODEV, "no device tree node describes this display\n");

	panel = devm_kzalloc(dev, sizeof(*panel), GFP_KERNEL);
	if (!panel)
		return -ENOMEM;

	ret = monolcd_read_config(dev, row, &panel->config);
	if (ret)
		return ret;

	if (spi)
		bus = devm_monolcd_spi(spi, &row->controller->spi);
	else
		bus = devm_monolcd_parallel(dev, &row->controller->parallel);
	if (IS_ERR(bus))
		return PTR_ERR(bus);

	return devm_monolcd_panel_init(panel, bus) ?: devm_monolcd_pipe_register(dev, panel);
}

/* Programs may still draw after this, but only into memory. */
static void shutdown(struct device *dev)
{
	struct monolcd_panel *panel = dev_to_panel(dev);

	if (panel->config.retain)
		monolcd_worker_stop(&panel->worker);
	else
		monolcd_panel_stop(panel);
}

static int suspend(struct device *dev)
{
	struct monolcd_panel *panel = dev_to_panel(dev);
	int ret = monolcd_pipe_suspend(panel->pipe);

	if (!ret)
		monolcd_panel_stop(panel);

	return ret;
}

static int resume(struct device *dev)
{
	struct monolcd_panel *panel = dev_to_panel(dev);

	monolcd_worker_start(&panel->worker);

	return monolcd_pipe_resume(panel->pipe);
}

static DEFINE_SIMPLE_DEV_PM_OPS(pm_ops, suspend, resume);

static int probe_spi(struct spi_device *spi)
{
	return probe(&spi->dev, spi);
}

static void shutdown_spi(struct spi_device *spi)
{
	shutdown(&spi->dev);
}

static int probe_parallel(struct platform_device *pdev)
{
	return probe(&pdev->dev, NULL);
}

static void shutdown_parallel(struct platform_device *pdev)
{
	shutdown(&pdev->dev);
}

int monolcd_register(struct monolcd_driver *driver, struct module *owner)
{
	const struct device_driver common = {
		.name = driver->name,
		.of_match_table = driver->of_match,
		.dev_groups = monolcd_panel_groups,
		.pm = pm_sleep_ptr(&pm_ops),
	};
	int ret;

	driver->spi.driver = common;
	driver->spi.id_table = driver->spi_ids;
	driver->spi.probe = probe_spi;
	driver->spi.shutdown = shutdown_spi;

	driver->parallel.driver = common;
	driver->parallel.probe = probe_parallel;
	driver->parallel.shutdown = shutdown_parallel;

	ret = __spi_register_driver(owner, &driver->spi);
	if (ret)
		return ret;

	ret = monolcd_platform_register(&driver->parallel, owner);
	if (ret)
		spi_unregister_driver(&driver->spi);

	return ret;
}
EXPORT_SYMBOL_GPL(monolcd_register);

void monolcd_unregister(struct monolcd_driver *driver, struct module *owner)
{
	platform_driver_unregister(&driver->parallel);
	spi_unregister_driver(&driver->spi);
}
EXPORT_SYMBOL_GPL(monolcd_unregister);

MODULE_DESCRIPTION("DRM core for monochrome LCDs with pages of RAM");
MODULE_LICENSE("GPL");
MODULE_VERSION(MONOLCD_VERSION);
