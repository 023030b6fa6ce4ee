// SPDX-License-Identifier: GPL-2.0
/*
 * A "monolcd,sim-spi" node: a host whose clock and data go to all its "panels",
 * and whose chip selects, its own or its "cs-gpios", go to one each. A transfer
 * takes the time of its bits.
 */

#include <linux/delay.h>
#include <linux/ktime.h>
#include <linux/math64.h>
#include <linux/mm.h>
#include <linux/mod_devicetable.h>
#include <linux/of.h>
#include <linux/sched/task_stack.h>
#include <linux/spi/spi.h>

#include "sim.h"

#define MAX_PANELS	8

struct sim_spi {
	struct sim_panel *panels[MAX_PANELS];
	u32 max_transfer;
	bool instant;
};

static struct sim_panel *panel_of(struct spi_device *spi)
{
	struct sim_spi *host = spi_controller_get_devdata(spi->controller);
	u32 select = 0;

	of_property_read_u32(spi->dev.of_node, "reg", &select);

	return host->panels[select];
}

static int setup(struct spi_device *spi)
{
	spi_set_ctldata(spi, panel_of(spi));

	return 0;
}

static void set_cs(struct spi_device *spi, bool level)
{
	struct sim_panel *panel = spi_get_ctldata(spi);
	u64 began = ktime_get_ns();

	spin_lock(&panel->lock);
	sim_set_pins(panel, BIT(PIN_CS), level ? BIT(PIN_CS) : 0);
	panel->record.own_ns += ktime_get_ns() - began;
	spin_unlock(&panel->lock);
}

static size_t max_transfer_size(struct spi_device *spi)
{
	struct sim_spi *host = spi_controller_get_devdata(spi->controller);

	return host->max_transfer;
}

static void clock_in(struct sim_panel *panel, struct spi_device *spi,
		     const struct spi_transfer *xfer, size_t words)
{
	u32 mode = spi->mode & SPI_MODE_X_MASK, period = NSEC_PER_SEC / xfer->speed_hz;
	const u16 *wide = xfer->tx_buf;
	const u8 *narrow = xfer->tx_buf;
	size_t i;

	if (period < panel->model->timing.clock)
		sim_fault(panel, "serial clock of %u ns, under %u", period,
			  panel->model->timing.clock);
	if (mode == SPI_MODE_1 || mode == SPI_MODE_2)
		sim_fault(panel, "data changes on the rising clock, in mode %u", mode);

	for (i = 0; i < words; i++)
		sim_shift_in(panel, xfer->bits_per_word > 8 ? wide[i] : narrow[i],
			     xfer->bits_per_word);

	if (panel->shifted_bits && words == xfer->len)
		sim_fault(panel, "transfer ends within a word");
}

/* One that is off has its select low, and takes no harm from another's bytes. */
static bool is_awake(const struct sim_panel *panel)
{
	return sim_pin(panel, PIN_VDD) && sim_pin(panel, PIN_RESET);
}

static int transfer_one(struct spi_controller *ctlr, struct spi_device *spi,
			struct spi_transfer *xfer)
{
	size_t words = xfer->bits_per_word > 8 ? xfer->len / 2 : xfer->len;
	u64 ns = div_u64((u64)words * xfer->bits_per_word * NSEC_PER_SEC, xfer->speed_hz);
	struct sim_spi *host = spi_controller_get_devdata(ctlr);
	struct sim_panel *own = spi_get_ctldata(spi);
	u64 began = ktime_get_ns();
	bool fails;
	int i;

	spin_lock(&own->lock);
	fails = sim_call_fails(own);
	own->record.transfers++;
	own->record.bus_ns += ns;
	own->record.clock_hz = xfer->speed_hz;
	if (xfer->len > host->max_transfer)
		sim_fault(own, "transfer of %u bytes, over the host's limit", xfer->len);
	if (!virt_addr_valid(xfer->tx_buf) || object_is_on_stack(xfer->tx_buf))
		sim_fault(own, "buffer is not safe for DMA");
	spin_unlock(&own->lock);

	/* A transfer that fails gets half way. */
	for (i = 0; i < MAX_PANELS && host->panels[i]; i++) {
		struct sim_panel *panel = host->panels[i];

		spin_lock(&panel->lock);
		if (sim_selected(panel) && (panel == own || is_awake(panel)))
			clock_in(panel, spi, xfer, fails ? words / 2 : words);
		spin_unlock(&panel->lock);
	}

	if (!host->instant)
		usleep_range(ns / NSEC_PER_USEC + 1, ns / NSEC_PER_USEC + 2);

	spin_lock(&own->lock);
	own->record.last_ns = ktime_get_ns();
	if (host->instant)
		own->record.own_ns += own->record.last_ns - began;
	spin_unlock(&own->lock);

	return fails ? -EIO : 0;
}

static int spi_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	int i, count = of_count_phandle_with_args(dev->of_node, "panels", NULL);
	struct spi_controller *ctlr;
	struct sim_spi *host;

	if (count < 1 || count > MAX_PANELS)
		return dev_err_probe(dev, -EINVAL, "panels must have 1 to 8 entries\n");

	ctlr = devm_spi_alloc_host(dev, sizeof(*host));
	if (!ctlr)
		return -ENOMEM;

	host = spi_controller_get_devdata(ctlr);
	for (i = 0; i < count; i++) {
		host->panels[i] = sim_find_panel(dev, i);
		if (!host->panels[i])
			return -EPROBE_DEFER;
	}

	host->max_transfer = SZ_64K;
	device_property_read_u32(dev, "max-transfer", &host->max_transfer);
	host->instant = device_property_present(dev, "instant");

	ctlr->dev.of_node = dev->of_node;
	ctlr->bus_num = -1;
	ctlr->num_chipselect = count;
	ctlr->mode_bits = SPI_MODE_X_MASK | SPI_CS_HIGH;
	ctlr->bits_per_word_mask = SPI_BPW_MASK(8);
	if (device_property_present(dev, "nine-bit-words"))
		ctlr->bits_per_word_mask |= SPI_BPW_MASK(9);
	ctlr->use_gpio_descriptors = true;
	ctlr->setup = setup;
	ctlr->set_cs = set_cs;
	ctlr->max_transfer_size = max_transfer_size;
	ctlr->transfer_one = transfer_one;

	return devm_spi_register_controller(dev, ctlr);
}

static const struct of_device_id spi_match[] = {
	{ .compatible = "monolcd,sim-spi" },
	{ }
};

struct platform_driver sim_spi_driver = {
	.driver = { .name = "sim-spi", .of_match_table = spi_match },
	.probe = spi_probe,
};
