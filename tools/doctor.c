// SPDX-License-Identifier: GPL-2.0
/* monolcd doctor: follows each display from its node in the tree to its counters. */

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/utsname.h>
#include <syslog.h>
#include <unistd.h>

#include "display.h"
#include "util.h"
#include "verbs.h"

#define DEBUGFS		"/sys/kernel/debug"

/* Each finding gives whether the checks that follow it are worth making. */
static bool passed(const char *finding)
{
	printf("  ok       %s\n", finding);

	return true;
}

static bool remark(const char *finding, const char *step)
{
	printf("  note     %s\n  next     %s\n", finding, step);

	return true;
}

static bool problem(const char *finding, const char *step)
{
	printf("  PROBLEM  %s\n  next     %s\n", finding, step);

	return false;
}

static const char *how_to_add_a_node(void)
{
	switch (tree_board()) {
	case BOARD_PI:
		return format("add a line such as dtoverlay=st7565-spi to %s, and reboot",
			      pi_config());
	case BOARD_BEAGLEBONE:
		return format("add lines such as %s to /boot/uEnv.txt, and reboot",
			      "enable_uboot_overlays=1 and uboot_overlay_addr4=st7565-spi.dtbo");
	default:
		return "have the boot loader apply an overlay for the display, and reboot";
	}
}

static bool is_enabled(const char *node)
{
	const char *status = read_line(format("%s/status", node));

	return !status || !strcmp(status, "okay") || !strcmp(status, "ok");
}

static const char *find_device(const char *node)
{
	char **path;

	for (path = matches(DEVICES); *path; path++)
		if (same_file(format("%s/of_node", *path), node))
			return *path;

	return NULL;
}

static bool explain_no_device(const char *node)
{
	const char *parent = format("%.*s", (int)(last_part(node) - 1 - node), node);

	if (!is_enabled(parent))
		return problem(format("its bus, %s, is disabled", last_part(parent)),
			       "set the bus's status to \"okay\", and reboot");

	return problem("the kernel has made no device of the node",
		       "see that its SPI host has a driver, and that no spidev or other overlay has its chip select: sudo dmesg | grep -i spi");
}

static bool check_module(const char *name)
{
	const char *index;
	struct utsname kernel;

	if (exists(format("/sys/bus/platform/drivers/%s", name)))
		return passed(format("module %s is loaded", name));

	uname(&kernel);
	index = read_file(format("/lib/modules/%s/modules.dep", kernel.release), NULL);
	if (index && strstr(index, format("%s.ko", name)))
		return problem(format("module %s is built, but not loaded", name),
			       format("sudo modprobe %s", name));

	return problem(format("module %s is not built for Linux %s", name, kernel.release),
		       format("sudo apt install linux-headers-%s; then %s", kernel.release,
			      "sudo dkms autoinstall, or sudo make install in the source"));
}

/* The last error of a device's probe, "" for none, or NULL. */
static const char *last_error(const char *driver, const char *device)
{
	const char *text, *last = "", *prefix = format(";%s %s: ", driver, device);
	int fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK);
	char record[8192];
	ssize_t len;

	if (fd < 0)
		return NULL;

	/* As dmesg does, leave out what has been cleared. */
	lseek(fd, 0, SEEK_DATA);

	/* EPIPE tells of records that were overwritten meanwhile. */
	while ((len = read(fd, record, sizeof(record) - 1)) > 0 || (len && errno == EPIPE)) {
		record[len > 0 ? len : 0] = '\0';
		text = strstr(record, prefix);
		if (!text || LOG_PRI(atoi(record)) > LOG_ERR || strstr(text, "update failed"))
			continue;

		/* The driver core's summary follows the cause. */
		text += strlen(prefix);
		if (!*last || !strstr(text, "probe with driver"))
			last = format("%.*s", (int)strcspn(text, "\n"), text);
	}
	close(fd);

	return last;
}

/* What a device's probe waits for, or NULL. */
static const char *deferral(const char *device)
{
	const char *list = read_file(DEBUGFS "/devices_deferred", NULL);
	const char *line = list ? strstr(format("\n%s", list), format("\n%s\t", device)) : NULL;

	if (!line)
		return NULL;

	line = strchr(line, '\t') + 1;

	return *line == '\n' ? "no reason given" : format("%.*s", (int)strcspn(line, "\n"), line);
}

static bool explain_unbound(const char *path, const char *driver)
{
	const char *name = last_part(path), *other = device_driver(path);
	const char *waiting = deferral(name), *error = last_error(driver, name);

	if (other && strcmp(other, driver))
		return problem(format("%s is bound to %s", name, other),
			       "remove the overlay or the driver_override that chooses that driver");
	if (waiting)
		return problem(format("the probe of %s is waiting: %s", name, waiting),
			       "load the driver of that GPIO chip, supply or backlight; for a backpack, check its address with i2cdetect");
	if (!error)
		return problem(format("%s is not bound, and only root may read why", name),
			       "sudo monolcd doctor");
	if (!*error)
		return problem(format("%s is not bound, and the kernel's log has no cause", name),
			       format("echo %s | sudo tee %s/subsystem/drivers/%s/bind", name, path,
				      driver));

	return problem(format("the probe of %s failed: %s", name, error),
		       strstr(error, "-EBUSY") || strstr(error, "error -16") ?
		       "free that pin or choose another; gpioinfo shows who has it" :
		       "correct that in the overlay or its parameters, and reboot");
}

static bool check_counters(const struct display *display)
{
	const char *folder = format(DEBUGFS "/monolcd/%s", display->name);
	const char *errors = read_line(format("%s/errors", folder)), *frames, *summary;

	if (!errors)
		return remark("the error counters cannot be read",
			      errno == EACCES ? "sudo monolcd doctor" :
			      "sudo mount -t debugfs none " DEBUGFS);

	frames = read_line(format("%s/frames", folder));
	summary = format("updates: %s sent, %s failed", frames ?: "?", errors);
	if (!strcmp(errors, "0"))
		return passed(summary);

	return problem(summary,
		       "see 'sudo dmesg' for the bus's error; check a backpack's wires, or lower the SPI speed");
}

static bool check_display(const struct display *display)
{
	const char *node = display->fb ?: display->lcd;

	if (!node)
		return problem(format("%s has no framebuffer", display->name),
			       "use a kernel with CONFIG_DRM_FBDEV_EMULATION, and boot without drm_kms_helper.fbdev_emulation=0");

	passed(format("%s is bound, as %s", display->name, node));
	if (access(node, W_OK) && errno == EACCES)
		remark(format("you may not write to %s", node),
		       "sudo adduser $USER video, and log in again");
	if (!strcmp(display->model->driver, "uc1608") && display_on_spi(display) &&
	    !node_has(display->node, "spi-cs-high"))
		remark("the chip select is active low, and the UC1608's is active high",
		       "add spi-cs-high to the node, unless the line has an inverter");

	return check_counters(display);
}

static bool check_node(const char *node, const struct model *model)
{
	const struct display *display;
	const char *path;

	printf("%s (%s)\n", node + strlen(TREE_ROOT), model->compatibles[0]);
	if (!is_enabled(node))
		return problem("the node is disabled", "set its status to \"okay\", and reboot");

	passed("the node is in the device tree");
	if (!check_module(model->driver))
		return false;

	path = find_device(node);
	if (!path)
		return explain_no_device(node);

	display = display_at(path);

	return display ? check_display(display) : explain_unbound(path, model->driver);
}

/* Checks the displays from @node down, and counts them and those with a problem. */
static void walk(const char *node, int *displays, int *problems)
{
	const struct model *model = node_model(node);
	char **name;

	if (model) {
		++*displays;
		*problems += !check_node(node, model);
	}

	/* Each node has this property. */
	for (name = matches(format("%s/*/name", node)); *name; name++) {
		*strrchr(*name, '/') = '\0';
		walk(*name, displays, problems);
	}
}

int run_doctor(const struct options *options)
{
	int displays = 0, problems = 0;

	(void)options;
	walk(TREE_ROOT, &displays, &problems);
	if (!displays && !exists(TREE_ROOT))
		problem("this system has no device tree",
			"run this on the board that the display is wired to");
	else if (!displays)
		problem("the device tree has no display node", how_to_add_a_node());
	if (!displays || problems)
		return EXIT_FAILURE;

	puts("No problem found. The bus cannot be read, so check the wires with 'monolcd test'.");

	return EXIT_SUCCESS;
}
