// SPDX-License-Identifier: GPL-2.0
/* The BeagleBone's uEnv.txt, in which the last line for a name counts. */

#include <string.h>
#include <zlib.h>

#include "../util.h"
#include "bone_overlay.h"
#include "dt_file.h"
#include "loader.h"

#define FOLDER		"/lib/firmware"
#define ENABLE		"enable_uboot_overlays"
#define SLOT		"uboot_overlay_addr"
/* The slots before these override what the capes' EEPROMs ask for. */
#define FIRST_SLOT	4
#define SLOTS		8
#define BUILT_SUFFIX	"-added.dtbo"

static const char *value_of(const struct line *line)
{
	const char *equals = strchr(line->text, '=');

	return equals ? equals + 1 : "";
}

/* The line that gives a name a value, or NULL. Those of @ignored do not count. */
static const struct line *setting(const struct boot_file *file, const char *name,
				  const struct block *ignored)
{
	const struct line *line, *found = NULL;
	const char *prefix = format("%s=", name);

	for (line = file->lines; line; line = line->next)
		if (begins(line->text, prefix) && (!ignored || line->block != ignored))
			found = line;

	return found && *value_of(found) ? found : NULL;
}

/* U-Boot also looks among the kernel's overlays, but none of ours is there. */
static const char *overlay_path(const struct system *system, const char *value)
{
	return format("%s%s%s", system->root, *value == '/' ? "" : FOLDER "/", value);
}

static struct entry *entries(const struct system *system, const struct boot_file *file)
{
	struct entry *first = NULL, **end = &first;
	char **name;

	for (name = split(SLOT "0 " SLOT "1 " SLOT "2 " SLOT "3 " SLOT "4 " SLOT "5 " SLOT "6 "
			  SLOT "7 dtb_overlay"); *name; name++) {
		const struct line *line = setting(file, *name, NULL);
		struct wiring *wiring;

		if (!line)
			continue;

		wiring = read_wiring(BOARD_BEAGLEBONE,
				     dt_read_overlay(overlay_path(system, value_of(line))));
		if (!wiring)
			continue;

		*end = allocate(sizeof(**end));
		(*end)->line = line;
		(*end)->wiring = wiring;
		end = &(*end)->next;
	}

	return first;
}

static int free_slot(const struct boot_file *file, const struct block *old)
{
	const struct line *line;
	int slot;

	/* A block keeps its slot, so that adding twice changes nothing. */
	for (slot = FIRST_SLOT; old && slot < SLOTS; slot++) {
		line = setting(file, format(SLOT "%d", slot), NULL);
		if (line && line->block == old)
			return slot;
	}
	for (slot = FIRST_SLOT; slot < SLOTS; slot++)
		if (!setting(file, format(SLOT "%d", slot), old))
			return slot;

	die(SLOT "%d to %d are all taken in %s; free one", FIRST_SLOT, SLOTS - 1, file->path);
}

/* Each block has this line if the user has none, so that any one can go. */
static bool must_enable(const struct boot_file *file)
{
	const struct line *line, *own = NULL, *waiting = NULL;

	for (line = file->lines; line; line = line->next) {
		if (line->block)
			continue;
		/* U-Boot takes a byte-order mark for a part of the name. */
		if (begins(line->text, ENABLE "=") && !begins(line->bytes, UTF8_MARK))
			own = line;
		if ((begins(line->text, "uboot_overlay_") || begins(line->text, "dtb_overlay=")) &&
		    *value_of(line))
			waiting = line;
	}

	if (own && strcmp(value_of(own), "1"))
		die("%s turns overlays off; if you want them, make it " ENABLE "=1", own->where);
	if (!own && waiting && !setting(file, ENABLE, NULL))
		die("overlays are off, and turning them on would also load %s; %s",
		    waiting->where, "if you want that, add the line " ENABLE "=1");

	return !own;
}

static void check_file(const struct boot_file *file)
{
	const struct line *line = setting(file, "dtb", NULL);

	if (line && strstr(line->text, "pocketbeagle"))
		die("there are no overlays for the PocketBeagle, which %s names", line->where);

	for (line = file->lines; line; line = line->next)
		if (!line->next && line->text[0] != '#' && ends(line->text, "\\"))
			die("%s ends in a backslash, and would swallow the next line", line->where);
}

/* The overlay is named by its contents, so the one that boots now is never overwritten. */
static void compose(const struct system *system, const struct boot_file *file,
		    const struct block *old, const struct request *request,
		    struct addition *addition)
{
	const struct parameter *parameter;
	const char *name, *body = "";

	check_file(file);
	addition->overlay = dt_pack_overlay(build_bone_overlay(system, request),
					    &addition->overlay_size);
	name = format("%s-%08lx" BUILT_SUFFIX, request->overlay,
		      crc32(0, addition->overlay, addition->overlay_size));
	addition->overlay_path = format("%s/%s", system_path(system, FOLDER), name);

	for (parameter = request->parameters; parameter; parameter = parameter->next)
		body = join(body, " ", parameter_text(parameter));
	if (*body)
		body = format("# %s\n", body);
	if (must_enable(file))
		body = format("%s" ENABLE "=1\n", body);
	addition->body = format("%s" SLOT "%d=" FOLDER "/%s\n", body, free_slot(file, old), name);
}

static bool names_built_overlay(const struct line *line)
{
	return begins(line->text, SLOT) && ends(line->text, BUILT_SUFFIX) &&
	       names_our_overlay(last_part(line->text));
}

static bool owns(const struct line *line)
{
	return begins(line->text, ENABLE "=") || names_built_overlay(line);
}

/* The user may since have added overlays that count on our line to turn them on. */
static const struct line *still_needed(const struct boot_file *file, const struct block *block)
{
	const struct line *line, *enable = setting(file, ENABLE, NULL);

	if (!enable || setting(file, ENABLE, block))
		return NULL;

	for (line = file->lines; line; line = line->next)
		if (!line->block && begins(line->text, "uboot_overlay_") && *value_of(line))
			return enable;

	return NULL;
}

static const char *built_overlay(const struct system *system, const struct block *block)
{
	const struct line *line;

	for (line = block->first; line != block->last; line = line->next)
		if (names_built_overlay(line))
			return format("%s/%s", system_path(system, FOLDER), last_part(line->text));

	return NULL;
}

/* U-Boot would take a CR for a part of the file's name. */
const struct loader uenv_txt = {
	.may_use_cr = false,
	.build = build_bone_overlay,
	.entries = entries,
	.compose = compose,
	.owns = owns,
	.still_needed = still_needed,
	.built_overlay = built_overlay,
};
