// SPDX-License-Identifier: GPL-2.0
/* Whether a display's place and pins are free. */

#include <string.h>

#include "../util.h"
#include "overrides.h"
#include "taken.h"

#define NO_SUCH_LINE	"99"
#define FREE_IT		"choose another, or turn that off in %s and reboot"

/* A check of one of the running tree's devices */
struct search {
	const struct system *system;
	const struct wiring *wiring;
	const struct dt_node *device;
};

static const char *use_of(const struct wire *wire)
{
	return wire->signal ?: format("part of the bus %s", wire->host->label);
}

static bool is_enabled(const struct dt_node *node)
{
	const char *status = dt_string(node, "status");

	if (*status && !has_word("okay ok", status))
		return false;

	return !node->parent || is_enabled(node->parent);
}

/* Another overlay may have freed the pins of a running bus that no display needs. */
static bool counts(const struct system *system, const struct wire *wire)
{
	const struct dt_node *host = wire->signal ? NULL :
				     dt_by_label(system->running, wire->host->label);

	return !host || !is_enabled(host);
}

/* Tries each pin's parameter with a line that nothing else can have. */
static void check_effect(const struct system *system, const struct request *request,
			 const struct parameter *tried)
{
	struct dt_node *overlay = shipped_overlay(system->root, BOARD_PI, request->overlay);
	const struct parameter *each;

	apply_or_die(overlay, request->model->name, NULL);
	for (each = request->parameters; each; each = each->next)
		if (each == tried || !each->pin)
			apply_or_die(overlay, each->name, each->pin ? NO_SUCH_LINE : each->value);
	overrides_finish(overlay);

	if (!wire_on(read_wiring(BOARD_PI, overlay), "GPIO" NO_SUCH_LINE))
		die("%s has no effect together with the other parameters; leave it out",
		    tried->name);
}

void check_own_pins(const struct system *system, const struct request *request,
		    const struct wiring *wiring)
{
	const struct parameter *parameter;
	const struct wire *one, *other;

	for (one = wiring->wires; one; one = one->next)
		for (other = one->next; other; other = other->next)
			if (!strcmp(one->pin, other->pin) && counts(system, one))
				die("%s would be both %s and %s; give one of them another pin",
				    one->pin, use_of(one), use_of(other));

	for (parameter = request->parameters; parameter; parameter = parameter->next)
		if (parameter->pin && strcmp(parameter->name, "pwm_pin"))
			check_effect(system, request, parameter);
}

/* Describes a place that both displays need, or gives NULL. */
const char *shared_place(const struct wiring *wiring, const struct wiring *other)
{
	if (fills_place(other, wiring->place))
		return format("the place %s", wiring->place);
	if (fills_place(wiring, other->place))
		return format("the place %s", other->place);

	return NULL;
}

/* Describes a pin that both displays need, or gives NULL. */
const char *shared_pin(const struct wiring *wiring, const struct wiring *other)
{
	const struct wire *ours, *theirs;

	for (ours = wiring->wires; ours; ours = ours->next)
		for (theirs = other->wires; theirs; theirs = theirs->next)
			if (!strcmp(ours->pin, theirs->pin) &&
			    (!ours->host || ours->host != theirs->host))
				return format("%s (%s)", ours->pin, use_of(ours));

	return NULL;
}

/* For a device on the display's own bus */
static void check_place(const struct search *search)
{
	const char *place = place_on(search->wiring->host,
				     dt_number(search->device, "reg", UINT32_MAX));

	if (fills_place(search->wiring, place))
		die("%s is taken by the board's %s; " FREE_IT, place, dt_path(search->device),
		    search->system->boot_file);
}

static void check_pin(const struct search *search, const char *pin)
{
	const struct system *system = search->system;
	const struct wire *wire;

	for (wire = search->wiring->wires; pin && wire; wire = wire->next) {
		if (strcmp(wire->pin, pin) || !counts(system, wire))
			continue;
		if (wire->host && search->device == dt_by_label(system->running, wire->host->label))
			continue;
		die("%s (%s) is taken by the board's %s; " FREE_IT, pin, use_of(wire),
		    dt_path(search->device), system->boot_file);
	}
}

/* NULL unless the node is one of the GPIO chips that are behind the header */
static const char *chip_label(struct dt_node *tree, const struct dt_node *node)
{
	char **label = split("gpio gpio0 gpio1 gpio2 gpio3");

	while (*label && node != dt_by_label(tree, *label))
		label++;

	return *label;
}

static void check_line(const struct search *search, const struct dt_node *chip, unsigned int line)
{
	const char *label = chip_label(search->system->running, chip);

	if (label)
		check_pin(search, gpio_pin(search->system->board, label, line));
}

static void check_gpios(const struct search *search, const struct dt_property *list)
{
	size_t at = 0;

	if (dt_get(search->device, "gpio-hog")) {
		for (; at < list->size; at += 2 * CELL)
			check_line(search, search->device->parent, dt_cell(list, at));
		return;
	}

	while (at < list->size) {
		const struct dt_node *chip;

		chip = dt_by_phandle(search->system->running, dt_cell(list, at));
		if (chip)
			check_line(search, chip, dt_cell(list, at + CELL));
		at += CELL * (1 + (size_t)dt_number(chip, "#gpio-cells", 0));
	}
}

/* The Pi 5 names its pins, and may have them in the group's children. */
static void check_pi_group(const struct search *search, const struct dt_node *chip,
			   const struct dt_node *group)
{
	const struct dt_property *numbers = dt_get(group, "brcm,pins");
	const struct dt_property *names = dt_get(group, "pins");
	const struct dt_node *child;
	size_t at;
	int line;

	for (at = 0; numbers && at < numbers->size; at += CELL)
		check_line(search, chip, dt_cell(numbers, at));
	for (at = 0; names && at < names->size; at += strlen(names->data + at) + 1)
		if (begins(names->data + at, "gpio") &&
		    parse_number(names->data + at + strlen("gpio"), 0, PI_LAST_GPIO, &line))
			check_line(search, chip, line);
	for (child = group->children; child; child = child->next)
		check_pi_group(search, chip, child);
}

static void check_bone_group(const struct search *search, const struct dt_node *group)
{
	const struct dt_property *pads = dt_get(group, "pinctrl-single,pins");
	size_t at, cells = dt_number(group->parent->parent, "#pinctrl-cells", 1);

	cells = dt_number(group->parent, "#pinctrl-cells", cells);
	for (at = 0; pads && at < pads->size; at += CELL * (1 + cells))
		check_pin(search, pad_pin(dt_cell(pads, at)));
}

static void check_device(const struct search *search)
{
	const struct dt_property *property, *groups = dt_get(search->device, "pinctrl-0");
	size_t at;

	for (at = 0; groups && at < groups->size; at += CELL) {
		const struct dt_node *group;

		group = dt_by_phandle(search->system->running, dt_cell(groups, at));
		if (!group || !group->parent)
			continue;
		check_pi_group(search, group->parent, group);
		check_bone_group(search, group);
	}

	for (property = search->device->properties; property; property = property->next)
		if (is_gpio_list(property))
			check_gpios(search, property);
}

/* The boot file tells which of our displays stay, so the running ones do not count. */
static void forget_displays(struct dt_node *tree)
{
	struct dt_node *node, *part;
	char **name;

	for (node = tree; node; node = dt_next(node)) {
		if (!model_of(node))
			continue;

		dt_set_string(node, "status", "disabled");
		for (name = split("backlight power-supply rs-gpios"); *name; name++) {
			part = dt_by_phandle(tree, dt_number(node, *name, 0));
			if (part && !chip_label(tree, part))
				dt_set_string(part, "status", "disabled");
		}
	}
}

/* Our overlays turn off a spidev, and what holds a pin for config-pin. */
static bool gives_way(const struct dt_node *node)
{
	const char *name = node->name;

	return begins(name, "spidev@") || begins(name, "channel@") ||
	       (name[0] == 'P' && ends(name, "_pinmux")) ||
	       strstr(dt_path(node), "/cape-universal") || begins(dt_path(node), "/__") ||
	       !strcmp(name, "aliases");
}

void check_running_tree(const struct system *system, const struct wiring *wiring)
{
	struct search search = { .system = system, .wiring = wiring };
	const struct dt_node *node, *host = NULL;

	if (!system->running)
		return;

	if (wiring->host)
		host = dt_by_label(system->running, wiring->host->label);
	forget_displays(system->running);

	for (node = dt_next(system->running); node; node = dt_next(node)) {
		if (!is_enabled(node) || gives_way(node))
			continue;

		search.device = node;
		if (node->parent == host)
			check_place(&search);
		check_device(&search);
	}
}
