// SPDX-License-Identifier: GPL-2.0
/* monolcd add and remove: a display in the board's boot file. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../store.h"
#include "../util.h"
#include "../verbs.h"
#include "allowed.h"
#include "drawing.h"
#include "loader.h"
#include "taken.h"

static const struct loader *loader_of(const struct system *system)
{
	return system->board == BOARD_PI ? &config_txt : &uenv_txt;
}

/* A block is replaced or removed whole, so nothing of the user's may be in it. */
static void check_block(const struct loader *loader, const struct block *block)
{
	const struct line *line;

	for (line = block->first; line != block->last; line = line->next)
		if (line->text[0] && line->text[0] != '#' && !loader->owns(line))
			die("%s is not ours, but is among our lines; move it below '%s'",
			    line->where, block->last->text);
}

static const char *block_text(const struct block *block)
{
	const struct line *line;
	const char *text = "";

	for (line = block->first->next; line != block->last; line = line->next)
		text = format("%s%s\n", text, line->text);

	return text;
}

static void print_lines(const char *text)
{
	const struct line *line;

	putchar('\n');
	for (line = split_lines("", text); line; line = line->next)
		printf("    %s\n", line->text);
	putchar('\n');
}

static const struct block *block_to_replace(const struct boot_file *file,
					    const struct wiring *wiring)
{
	const struct block *block;

	for (block = file->blocks; block; block = block->next)
		if (!strcmp(block->place, wiring->place) &&
		    !strcmp(block->module, wiring->model->name))
			break;

	return block;
}

static bool has_properties_of(const struct dt_node *node, const struct dt_node *other)
{
	const struct dt_property *theirs, *ours;

	for (theirs = other->properties; theirs; theirs = theirs->next) {
		ours = dt_get(node, theirs->name);
		if (!ours || ours->size != theirs->size ||
		    memcmp(ours->data, theirs->data, ours->size))
			return false;
	}

	return true;
}

/* Whether a line that the user wrote already asks for just this */
static bool is_the_same(const struct entry *entry, const struct wiring *wiring)
{
	const struct wiring *theirs = entry->wiring;
	const struct wire *wire;

	if (entry->line->block || entry->conditional || strcmp(theirs->place, wiring->place))
		return false;

	for (wire = wiring->wires; wire; wire = wire->next)
		if (wire->signal && !wire_on(theirs, wire->pin))
			return false;

	return has_properties_of(theirs->display, wiring->display) &&
	       has_properties_of(wiring->display, theirs->display);
}

/* Modules may share a compatible, so a block's own word is the better one. */
static const char *module_of(const struct entry *entry)
{
	return entry->line->block ? entry->line->block->module : entry->wiring->model->name;
}

static void check_other_display(const struct entry *entry, const struct wiring *wiring)
{
	const struct block *block = entry->line->block;
	const char *what = shared_place(wiring, entry->wiring) ?: shared_pin(wiring, entry->wiring);

	if (what)
		die("%s is taken by the %s in %s; choose another, or first %s", what,
		    module_of(entry), entry->line->where,
		    block ? format("run 'sudo monolcd remove %s'", block->place) :
			    "delete that line, with any dtparam lines of its own");
}

static void drop_overlay(const struct system *system, const struct boot_file *file,
			 const struct block *block)
{
	const struct loader *loader = loader_of(system);
	const char *path = loader->built_overlay ? loader->built_overlay(system, block) : NULL;

	if (path && !strstr(boot_file_text(file), last_part(path)))
		unlink(path);
}

/* The overlay goes first, so that no boot finds a line without it. */
static void write_addition(const struct boot_file *file, const struct addition *addition)
{
	const char *overlay = addition->overlay_path;
	bool is_new = overlay && !exists(overlay);

	if (overlay && !replace_file(overlay, addition->overlay, addition->overlay_size, NULL))
		cannot_write(overlay);

	if (strcmp(boot_file_text(file), file->original) && !save_boot_file(file)) {
		if (is_new)
			discard_file(overlay);
		cannot_write(file->path);
	}
}

static void report(const struct boot_file *file, const struct block *old,
		   const struct addition *addition, bool dry_run)
{
	bool changed = strcmp(boot_file_text(file), file->original);

	if (changed && old) {
		printf("\n%s these lines of %s:\n", dry_run ? "Would replace" : "Replaced",
		       file->path);
		print_lines(block_text(old));
		puts("by these:");
	} else if (changed) {
		printf("\n%s these lines to %s:\n", dry_run ? "Would add" : "Added", file->path);
	} else {
		printf("\n%s already has these lines:\n", file->path);
	}
	print_lines(addition->body);

	if (addition->note)
		puts(addition->note);
	if (!dry_run && exists(backup_path(file)))
		printf("The backup is %s.\n", backup_path(file));
}

static void print_next_steps(const struct model *model)
{
	printf("Next: power off, wire the display, power on, and run 'monolcd test'.\n"
	       "If it stays blank, run 'monolcd doctor'%s.\n",
	       model->text ? "" : ", and then 'monolcd tune'");
}

int run_add(const struct options *options)
{
	const struct system *system = find_system(options->root);
	const struct loader *loader = loader_of(system);
	const struct request *request = parse_request(system, options->arguments);
	struct wiring *wiring = read_wiring(system->board, loader->build(system, request));
	struct boot_file *file = open_boot_file(system);
	const struct entry *entry, *others = loader->entries(system, file);
	struct addition addition = { };
	const struct block *old;

	wiring->model = request->model;
	check_together(request->model, wiring->display);
	check_own_pins(system, request, wiring);

	old = block_to_replace(file, wiring);
	if (old)
		check_block(loader, old);
	for (entry = others; entry; entry = entry->next) {
		if (is_the_same(entry, wiring)) {
			draw_wiring(system->board, wiring);
			printf("\nNothing to change: %s already asks for this.\n",
			       entry->line->where);
			return EXIT_SUCCESS;
		}
		if (!old || entry->line->block != old)
			check_other_display(entry, wiring);
	}
	check_running_tree(system, wiring);

	loader->compose(system, file, old, request, &addition);
	put_block(file, old, join(request->model->name, " ", wiring->place), addition.body,
		  loader->may_use_cr);
	if (!options->dry_run) {
		write_addition(file, &addition);
		if (old)
			drop_overlay(system, file, old);
	}

	draw_wiring(system->board, wiring);
	report(file, old, &addition, options->dry_run);
	for (entry = others; entry; entry = entry->next)
		if (!old || entry->line->block != old)
			printf("The %s at %s stays too.\n", module_of(entry),
			       entry->wiring->place);
	if (!system->running)
		puts("Not running on the board, so the pins of its other devices are not known.");
	if (options->dry_run)
		puts("Nothing was written.");
	else
		print_next_steps(request->model);

	return EXIT_SUCCESS;
}

static NORETURN void nothing_to_remove(const struct system *system, const struct boot_file *file)
{
	const struct entry *entry = loader_of(system)->entries(system, file);

	if (entry)
		die("'monolcd add' did not write %s; delete that line by hand", entry->line->where);
	die("%s has no display to remove", file->path);
}

/* @name is a module or a place, or NULL for the only one. */
static const struct block *choose_block(const struct boot_file *file, const char *name)
{
	const struct block *block, *chosen = NULL;
	const char *all = "";
	int count = 0;

	for (block = file->blocks; block; block = block->next) {
		all = join(all, ", ", format("%s (%s)", block->place, block->module));
		if (!name || !strcasecmp(name, block->module) || !strcasecmp(name, block->place)) {
			chosen = block;
			count++;
		}
	}

	if (!count)
		die("no added display is called '%s'; there are: %s", name, all);
	/* Copies of one block have no name that tells them apart. */
	if (count > 1 && (!name || strcasecmp(name, chosen->place)))
		die("there are several displays; name the place of one: %s", all);

	return chosen;
}

int run_remove(const struct options *options)
{
	const struct system *system = find_system(options->root);
	const struct loader *loader = loader_of(system);
	struct boot_file *file = open_boot_file(system);
	const struct block *block;
	const struct line *keep;

	if (!file->blocks)
		nothing_to_remove(system, file);

	block = choose_block(file, options->arguments[0]);
	check_block(loader, block);
	keep = loader->still_needed(file, block);
	cut_block(file, block, keep);
	if (!options->dry_run) {
		if (!save_boot_file(file))
			cannot_write(file->path);
		drop_overlay(system, file, block);
		drop_backup(file);
	}

	printf("%s these lines from %s:\n", options->dry_run ? "Would remove" : "Removed",
	       file->path);
	print_lines(block_text(block));
	if (keep)
		printf("%s stays, since other lines count on it.\n", keep->text);
	puts(options->dry_run ? "Nothing was written." : "The display goes at the next boot.");

	return EXIT_SUCCESS;
}
