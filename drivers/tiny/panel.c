// SPDX-License-Identifier: GPL-2.0
/* A graphics display's wanted state, and the updates that bring the glass to it. */

#include <linux/backlight.h>
#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/regulator/consumer.h>

#include "panel.h"

#define DEFAULT_THRESHOLD	128

/* The console draws a scroll as many small changes, which are cheaper as one. */
#define GATHER_US		2000

/* The sheets ask for 1 us; this also lets a supply settle behind its switch. */
#define RESET_PULSE_US		1000

static int apply_power(struct monolcd_panel *panel)
{
	int ret;

	if (panel->supply) {
		ret = regulator_enable(panel->supply);
		if (ret)
			return ret;
	}

	ret = monolcd_set_line(panel->reset, true);
	fsleep(RESET_PULSE_US);
	ret = ret ?: monolcd_set_line(panel->reset, false);
	if (ret) {
		if (panel->supply)
			regulator_disable(panel->supply);
		return ret;
	}

	fsleep(panel->config.module->controller->reset_us);
	panel->powered = true;

	return 0;
}

static void remove_power(struct monolcd_panel *panel)
{
	if (!panel->powered)
		return;

	monolcd_set_line(panel->reset, true);
	if (panel->supply)
		regulator_disable(panel->supply);
	panel->powered = false;
	panel->running = false;
}

static int go_dark(struct monolcd_panel *panel, bool resend)
{
	struct monolcd_bus *bus = panel->bus;
	int light = backlight_disable(panel->backlight);
	int ret;

	if (panel->powered) {
		panel->running = false;
		ret = resend ? bus->recover(bus) : 0;
		ret = ret ?: panel->config.module->controller->power_down(bus);
		if (ret)
			return ret;
		remove_power(panel);
	}

	return light ?: MONOLCD_ASLEEP;
}

static int show(struct monolcd_panel *panel, enum monolcd_send what, struct monolcd_tone tone)
{
	struct monolcd_bus *bus = panel->bus;
	bool all = what != MONOLCD_SEND_CHANGES;
	int ret = panel->powered ? 0 : apply_power(panel);

	if (!ret && all)
		ret = bus->recover(bus);
	ret = ret ?: monolcd_send(bus, &panel->config, &panel->chip, what, tone, panel->plan,
				  panel->shadow);
	if (ret)
		return ret;

	panel->running = true;
	panel->worker.frames += !!panel->plan->count;

	return all ? backlight_enable(panel->backlight) : 0;
}

static int update(struct monolcd_worker *worker, bool resend)
{
	struct monolcd_panel *panel = container_of(worker, struct monolcd_panel, worker);
	enum monolcd_send what = MONOLCD_SEND_CHANGES;
	struct monolcd_tone tone;
	bool on;

	if (!panel->running)
		what = MONOLCD_SEND_POWER_UP;
	else if (resend)
		what = MONOLCD_SEND_ALL;

	mutex_lock(&panel->lock);
	monolcd_worker_gather(worker, &panel->lock, &panel->drawn, GATHER_US);
	on = panel->on;
	tone.contrast = panel->settings.contrast;
	tone.inverse = panel->settings.invert != panel->config.inverse;
	if (what == MONOLCD_SEND_CHANGES)
		monolcd_plan_changes(panel->plan, &panel->layout, panel->wanted, panel->shadow);
	else
		monolcd_plan_all(panel->plan, &panel->layout, panel->wanted, panel->shadow);
	mutex_unlock(&panel->lock);

	return on ? show(panel, what, tone) : go_dark(panel, resend);
}

/* Takes the damaged part of a new picture. This does not wait for the bus. */
void monolcd_panel_draw(struct monolcd_panel *panel, const struct monolcd_picture *picture,
			const struct drm_rect *damage)
{
	bool changed;

	mutex_lock(&panel->lock);
	changed = monolcd_convert(panel->wanted, &panel->config.geometry, picture, damage,
				  panel->settings.threshold, panel->settings.dither);
	changed &= panel->on;
	panel->drawn |= changed;
	mutex_unlock(&panel->lock);

	if (changed)
		monolcd_worker_kick(&panel->worker);
}

/* Asks for the glass to be powered up or down. This does not wait either. */
void monolcd_panel_switch(struct monolcd_panel *panel, bool on)
{
	mutex_lock(&panel->lock);
	panel->on = on;
	mutex_unlock(&panel->lock);

	monolcd_worker_kick(&panel->worker);
}

/* Powers the glass down, even if the bus is dead, and stops the worker. */
void monolcd_panel_stop(struct monolcd_panel *panel)
{
	monolcd_panel_switch(panel, false);
	monolcd_worker_stop(&panel->worker);
	remove_power(panel);
}

static int get_resources(struct monolcd_panel *panel, struct device *dev)
{
	panel->supply = devm_regulator_get_optional(dev, "power");
	if (PTR_ERR_OR_ZERO(panel->supply) == -ENODEV)
		panel->supply = NULL;
	if (IS_ERR(panel->supply))
		return dev_err_probe(dev, PTR_ERR(panel->supply), "cannot get power-supply\n");

	panel->backlight = devm_of_find_backlight(dev);
	if (IS_ERR(panel->backlight))
		return dev_err_probe(dev, PTR_ERR(panel->backlight), "cannot get backlight\n");

	panel->reset = devm_gpiod_get_optional(dev, "reset", GPIOD_OUT_HIGH);
	if (IS_ERR(panel->reset))
		return dev_err_probe(dev, PTR_ERR(panel->reset), "cannot get reset-gpios\n");

	return 0;
}

static int alloc_buffers(struct monolcd_panel *panel, struct monolcd_bus *bus)
{
	const struct monolcd_geometry *geometry = &panel->config.geometry;
	const struct monolcd_module *module = panel->config.module;
	const struct monolcd_controller *controller = module->controller;
	struct monolcd_layout *layout = &panel->layout;
	struct device *dev = bus->dev;

	layout->width = geometry->width;
	layout->pages = DIV_ROUND_UP(geometry->top + geometry->height, MONOLCD_PAGE_ROWS);
	layout->span_cost = MONOLCD_ADDRESS_LEN + bus->write_cost;
	layout->wraps = controller->wraps && layout->width == controller->columns;
	layout->scrolls = controller->set_start_line && !layout->wraps &&
			  layout->pages * MONOLCD_PAGE_ROWS == module->scan_lines;

	panel->wanted = devm_kcalloc(dev, layout->pages, layout->width, GFP_KERNEL);
	panel->shadow = devm_kcalloc(dev, layout->pages, layout->width, GFP_KERNEL);
	panel->plan = devm_kzalloc(dev, struct_size(panel->plan, spans, monolcd_max_spans(layout)),
				   GFP_KERNEL);

	return panel->wanted && panel->shadow && panel->plan ? 0 : -ENOMEM;
}

static void release_panel(void *data)
{
	struct monolcd_panel *panel = data;

	monolcd_panel_stop(panel);
	monolcd_worker_destroy(&panel->worker);
	mutex_destroy(&panel->lock);
}

/* Sets up a panel whose config has been read. It starts switched off. */
int devm_monolcd_panel_init(struct monolcd_panel *panel, struct monolcd_bus *bus)
{
	int ret;

	mutex_init(&panel->lock);
	panel->settings.contrast = panel->config.module->contrast;
	panel->settings.threshold = DEFAULT_THRESHOLD;
	panel->bus = bus;
	panel->worker.dev = bus->dev;
	panel->worker.update = update;

	ret = get_resources(panel, bus->dev) ?:
	      alloc_buffers(panel, bus) ?:
	      monolcd_worker_init(&panel->worker);
	if (ret)
		return ret;

	monolcd_worker_start(&panel->worker);

	return devm_add_action_or_reset(bus->dev, release_panel, panel) ?:
	       devm_monolcd_counters(&panel->worker, &bus->traffic);
}
