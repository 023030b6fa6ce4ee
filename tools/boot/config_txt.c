// SPDX-License-Identifier: GPL-2.0
/* The Raspberry Pi's config.txt. */

#include <string.h>

#include "../util.h"
#include "dt_file.h"
#include "loader.h"
#include "overrides.h"

/* The firmware ignores the rest of a line. One is left for a CR. */
#define MAX_LINE	(98 - 1)
#define MAX_INCLUDES	4

/*
 * @open: the entry that a dtparam= line would be for
 * @conditional: a filter such as [pi4] is in force
 * @never: [none] is
 */
struct scan {
	const struct system *system;
	struct entry **end, *open;
	bool conditional, never;
};

/* What follows the key and "=" or blanks, or NULL if the line has another key */
static const char *value_of(const struct line *line, const char *key)
{
	const char *rest;

	if (strncasecmp(line->text, key, strlen(key)))
		return NULL;

	rest = line->text + strlen(key);

	return *rest && strchr("= \t", *rest) ? rest + strspn(rest, "= \t") : NULL;
}

static const char *overlay_line(const struct line *line)
{
	return value_of(line, "dtoverlay") ?: value_of(line, "device_tree_overlay");
}

static const char *parameter_line(const struct line *line)
{
	return value_of(line, "dtparam") ?: value_of(line, "device_tree_param");
}

static bool is_all(const struct line *line)
{
	return !strncasecmp(line->text, "[all]", strlen("[all]"));
}

static const char *beside_config(const struct system *system, const char *name)
{
	const char *config = system->boot_file;

	return format("%s%.*s%s", system->root, (int)(last_part(config) - config), config, name);
}

static struct dt_node *build(const struct system *system, const struct request *request)
{
	struct dt_node *overlay = shipped_overlay(system->root, BOARD_PI, request->overlay);
	const struct parameter *parameter;

	apply_or_die(overlay, request->model->name, NULL);
	for (parameter = request->parameters; parameter; parameter = parameter->next)
		apply_or_die(overlay, parameter->name, parameter->value);
	overrides_finish(overlay);

	return overlay;
}

/* As in the firmware, a parameter that fails is passed over. */
static void apply_list(struct dt_node *overlay, const char *list)
{
	char *value, *rest = format("%s", list);

	while ((value = strsep(&rest, ","))) {
		const char *name = strsep(&value, "=");

		overrides_apply(overlay, name, value ?: "on");
	}
}

static void close_entry(struct scan *scan)
{
	struct entry *entry = scan->open;

	scan->open = NULL;
	if (!entry)
		return;

	overrides_finish(entry->wiring->overlay);
	entry->wiring = read_wiring(BOARD_PI, entry->wiring->overlay);
	if (entry->wiring) {
		*scan->end = entry;
		scan->end = &entry->next;
	}
}

static void open_entry(struct scan *scan, const struct line *line, const char *value)
{
	int length = strcspn(value, ",: \t");
	const char *name = format("%.*s", length, value);
	struct dt_node *overlay = dt_read_overlay(shipped_path(scan->system->root, BOARD_PI, name));

	close_entry(scan);
	if (!overlay)
		return;

	scan->open = allocate(sizeof(*scan->open));
	scan->open->line = line;
	scan->open->conditional = scan->conditional;
	scan->open->wiring = allocate(sizeof(*scan->open->wiring));
	scan->open->wiring->overlay = overlay;
	if (value[length])
		apply_list(overlay, value + length + 1);
}

static const struct line *included_lines(const struct system *system, const char *name)
{
	const char *path = beside_config(system, name);

	if (same_file(path, system_path(system, system->boot_file)))
		return NULL;

	return split_lines(path, read_file(path, NULL) ?: "");
}

/* Which filters hold is for the firmware to say, so all but [none] may. */
static void scan_lines(struct scan *scan, const struct line *line, int depth)
{
	for (; line; line = line->next) {
		const char *included = value_of(line, "include");

		if (is_all(line)) {
			scan->conditional = false;
			scan->never = false;
		} else if (line->text[0] == '[') {
			scan->conditional = true;
			scan->never |= !strncasecmp(line->text, "[none]", strlen("[none]"));
		} else if (scan->never) {
			continue;
		} else if (overlay_line(line)) {
			open_entry(scan, line, overlay_line(line));
		} else if (parameter_line(line) && scan->open) {
			apply_list(scan->open->wiring->overlay, parameter_line(line));
		} else if (included && depth < MAX_INCLUDES) {
			scan_lines(scan, included_lines(scan->system, included), depth + 1);
		}
	}
}

static struct entry *entries(const struct system *system, const struct boot_file *file)
{
	struct entry *first = NULL;
	struct scan scan = { .system = system, .end = &first };

	scan_lines(&scan, file->lines, 0);
	close_entry(&scan);

	return first;
}

/* The firmware loads a copy on its own partition. Gives a note, or NULL. */
static const char *check_copy(const struct system *system, const struct boot_file *file,
			      const char *overlay)
{
	const char *path = beside_config(system, format("overlays/%s.dtbo", overlay));
	const char *copy, *shipped;
	const struct line *line;
	size_t size, copy_size;

	copy = read_file(path, &copy_size);
	shipped = read_file(shipped_path(system->root, BOARD_PI, overlay), &size);
	if (!copy)
		die("cannot read %s: %m; run 'sudo /usr/libexec/monolcd/overlays install'", path);
	if (!shipped || size != copy_size || memcmp(copy, shipped, size))
		return format("%s is not the one that we ship, so its pins may differ.", path);

	for (line = file->lines; line; line = line->next)
		if (value_of(line, "overlay_prefix") || value_of(line, "os_prefix"))
			return format("With '%s', the overlays may be elsewhere; copy %s there.",
				      line->text, path);

	return NULL;
}

/*
 * [all] ends the filter that the file may end in. The empty dtoverlay= ends our
 * overlay's scope, so that a dtparam= which is appended later is the board's.
 */
static void compose(const struct system *system, const struct boot_file *file,
		    const struct block *old, const struct request *request,
		    struct addition *addition)
{
	const char *line = format("dtoverlay=%s,%s", request->overlay, request->model->name);
	const struct parameter *parameter;
	const char *body = "[all]\n";

	(void)old;
	for (parameter = request->parameters; parameter; parameter = parameter->next) {
		const char *text = parameter_text(parameter), *longer = join(line, ",", text);

		if (strlen(longer) <= MAX_LINE) {
			line = longer;
		} else {
			body = format("%s%s\n", body, line);
			line = format("dtparam=%s", text);
		}
	}

	addition->body = format("%s%s\ndtoverlay=\n", body, line);
	addition->note = check_copy(system, file, request->overlay);
}

static bool owns(const struct line *line)
{
	const char *overlay = overlay_line(line);

	if (overlay)
		return !*overlay || names_our_overlay(overlay);

	return is_all(line) || parameter_line(line);
}

static bool says_nothing(const struct line *line)
{
	return !line->text[0] || line->text[0] == '#';
}

/* Without our [all], later lines would fall under the filter before it. */
static const struct line *still_needed(const struct boot_file *file, const struct block *block)
{
	const struct line *line, *next = block->last->next;
	bool filtered = false;

	for (line = file->lines; line != block->first; line = line->next)
		if (line->text[0] == '[' || value_of(line, "include"))
			filtered = !is_all(line);

	while (next && says_nothing(next))
		next = next->next;
	if (!filtered || !next || is_all(next))
		return NULL;

	while (line != block->last && !is_all(line))
		line = line->next;

	return is_all(line) ? line : NULL;
}

const struct loader config_txt = {
	.may_use_cr = true,
	.build = build,
	.entries = entries,
	.compose = compose,
	.owns = owns,
	.still_needed = still_needed,
};
