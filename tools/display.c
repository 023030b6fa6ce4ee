// SPDX-License-Identifier: GPL-2.0
/* Finding the working displays in sysfs, and choosing one of them. */

#include <stdlib.h>
#include <string.h>

#include "display.h"
#include "util.h"

const char *display_file(const struct display *display, const char *name)
{
	return format("%s/%s", display->path, name);
}

const char *display_fb(const struct display *display)
{
	if (!display->fb)
		die("%s has no framebuffer; run 'monolcd doctor'", display->name);

	return display->fb;
}

bool display_on_spi(const struct display *display)
{
	return exists(format("/sys/bus/spi/devices/%s", display->name));
}

bool display_on_i2c(const struct display *display)
{
	return exists(format("/sys/bus/i2c/devices/%s", display->name));
}

bool display_tree_inverts(const struct display *display)
{
	return node_has(display->node, format("%s,inverted", model_vendor(display->model)));
}

/* The name of a bus device's driver, or NULL. */
const char *device_driver(const char *path)
{
	const char *driver = realpath(format("%s/driver", path), NULL);

	return driver ? last_part(driver) : NULL;
}

static const char *find_node(const struct display *display, const char *child, const char *folder)
{
	const char *path = *matches(display_file(display, child));

	return path ? format("%s/%s", folder, last_part(path)) : NULL;
}

static void describe_text(struct display *display)
{
	/* The node of the kernel's charlcd core has no parent. */
	display->lcd = find_node(display, "misc/lcd*", "/dev") ?: "/dev/lcd";
	display->width = read_number(display_file(display, "columns"));
	display->height = read_number(display_file(display, "rows"));
}

static void describe_graphics(struct display *display)
{
	const char *modes = *matches(display_file(display, "drm/card*/card*/modes"));
	const char *mode = modes ? read_line(modes) : NULL;

	display->fb = find_node(display, "graphics/fb*", "/dev");
	display->card = find_node(display, "drm/card*", "/dev/dri");
	if (mode && strchr(mode, 'x')) {
		display->width = atoi(mode);
		display->height = atoi(strchr(mode, 'x') + 1);
	}
}

/* NULL unless this bus device is a display that has been through its probe. */
struct display *display_at(const char *path)
{
	const char *node = format("%s/of_node", path);
	const struct model *model = node_model(node);
	const char *driver = model ? device_driver(path) : NULL;
	struct display *display;

	if (!driver || strcmp(driver, model->driver) || !exists(format("%s/refresh_ms", path)))
		return NULL;

	display = allocate(sizeof(*display));
	display->model = model;
	display->name = last_part(path);
	display->path = path;
	display->node = node;
	if (model->text)
		describe_text(display);
	else
		describe_graphics(display);

	return display;
}

struct display *find_displays(void)
{
	struct display *first = NULL, **link = &first;
	char **path;

	for (path = matches(DEVICES); *path; path++) {
		*link = display_at(*path);
		if (*link)
			link = &(*link)->next;
	}

	return first;
}

static bool answers_to(const struct display *display, const char *name)
{
	const char *compatible = display->model->compatibles[0];
	const char *const names[] = {
		display->path, format(STABLE_NAMES "/%s", display->name),
		display->fb, display->card, display->lcd,
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(names); i++)
		if (names[i] && (!strcmp(name, last_part(names[i])) || same_file(name, names[i])))
			return true;

	return !strcmp(name, display->model->driver) || !strcmp(name, compatible) ||
	       !strcmp(name, strchr(compatible, ',') + 1);
}

/* With no @name, gives the only display, or the only one that shows graphics. */
struct display *choose_display(const char *name, bool prefer_graphics)
{
	struct display *all = find_displays(), *display, *chosen = NULL;
	const char *names = NULL;
	bool skip_text;
	int count = 0;

	if (!all)
		die(NO_DISPLAY);

	skip_text = prefer_graphics && all->next;
	for (display = all; display; display = display->next) {
		names = names ? format("%s, %s", names, display->name) : display->name;
		if (name ? answers_to(display, name) : !(skip_text && display->model->text)) {
			chosen = display;
			count++;
		}
	}

	if (count == 1)
		return chosen;
	if (!name)
		die("there are several displays; name one of: %s", names);

	die("%s display is called '%s'; name one of: %s", count ? "more than one" : "no", name,
	    names);
}

/* The display of that @name, or else all, as a list. */
struct display *choose_displays(const char *name)
{
	struct display *display;

	if (!name)
		return find_displays();

	display = choose_display(name, false);
	display->next = NULL;

	return display;
}
