// SPDX-License-Identifier: GPL-2.0
/* Which board this is, and where its files are. */

#include <stdlib.h>

#include "../util.h"
#include "dt_file.h"
#include "system.h"

/* A file to write: links are followed, but not out of an image. */
const char *system_path(const struct system *system, const char *path)
{
	const char *inside = format("%s%s", system->root, path);
	const char *real = realpath(inside, NULL);

	if (real && !begins(real, format("%s/", system->root)))
		die("%s is a link to %s, outside %s; use chroot instead of --root", inside, real,
		    system->root);

	return real ?: inside;
}

static bool has(const struct system *system, const char *path)
{
	return exists(format("%s%s", system->root, path));
}

/* By files, as packaging/overlays.sh does, so that it works in an image's chroot. */
static void find_boot_file(struct system *system)
{
	const char *path;

	system->board = BOARD_PI;
	if (has(system, "/boot/firmware/config.txt")) {
		path = "/boot/firmware/config.txt";
	} else if (has(system, "/boot/config.txt") && has(system, "/boot/overlays")) {
		path = "/boot/config.txt";
	} else if (has(system, "/boot/uEnv.txt")) {
		system->board = BOARD_BEAGLEBONE;
		path = "/boot/uEnv.txt";
	} else {
		die("%s/boot has no Raspberry Pi's config.txt or BeagleBone's uEnv.txt; %s",
		    system->root, "is the boot partition mounted?");
	}

	system->boot_file = path;
}

static bool is(const struct dt_node *tree, const char *prefix)
{
	return dt_lists(tree, "compatible", prefix);
}

/* An image's chroot may show the tree of some other machine. */
static struct dt_node *running_tree(const struct system *system)
{
	struct dt_node *tree = dt_read_folder(format("%s" TREE_ROOT, system->root));

	if (system->board == BOARD_PI)
		return is(tree, "raspberrypi,") || is(tree, "brcm,bcm2") ? tree : NULL;

	if (is(tree, "ti,am335x-pocketbeagle"))
		die("there are no overlays for the PocketBeagle, whose headers and pins differ");
	if (is(tree, "ti,am335x-bone") && !is(tree, "ti,am335x-bone-blue"))
		return tree;
	if (is(tree, "ti,"))
		die("there are no overlays for this board (%s), which is no BeagleBone Black",
		    dt_string(tree, "compatible"));

	return NULL;
}

const struct system *find_system(const char *root)
{
	struct system *system = allocate(sizeof(*system));

	system->root = realpath(root ?: "/", NULL);
	if (!system->root)
		die("cannot use --root %s: %m", root);
	if (!system->root[1])
		system->root = "";

	find_boot_file(system);
	system->running = running_tree(system);

	return system;
}

const char *shipped_path(const char *root, enum board board, const char *overlay)
{
	return format("%s/usr/share/monolcd/overlays/%s/%s.dtbo", root,
		      board == BOARD_PI ? "raspberrypi" : "beaglebone", overlay);
}

struct dt_node *shipped_overlay(const char *root, enum board board, const char *overlay)
{
	const char *path = shipped_path(root, board, overlay);
	struct dt_node *tree = dt_read_overlay(path);

	if (!tree)
		die("%s is missing or damaged; install monolcd again", path);

	return tree;
}
