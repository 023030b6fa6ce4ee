/* SPDX-License-Identifier: GPL-2.0 */
#ifndef MONOLCD_BOOT_BOOT_FILE_H
#define MONOLCD_BOOT_BOOT_FILE_H

#include "system.h"

/*
 * struct line - a line of a boot file
 * @bytes: as they are in the file, with the line's end
 * @text: without that end, a byte-order mark, and blanks on either side
 * @block: the block of ours that it is in, or NULL
 */
struct line {
	struct line *next;
	const char *bytes, *text;
	const char *where;
	struct block *block;
};

/* The lines of one "monolcd add", from the comment at their beginning to that at their end */
struct block {
	struct block *next;
	struct line *first, *last;
	const char *module, *place;
};

struct boot_file {
	const char *path;
	const char *original;
	struct line *lines;
	struct block *blocks;
};

struct line *split_lines(const char *path, const char *text);
struct boot_file *open_boot_file(const struct system *system);
const char *boot_file_text(const struct boot_file *file);
void put_block(struct boot_file *file, const struct block *old, const char *title,
	       const char *body, bool may_use_cr);
void cut_block(struct boot_file *file, const struct block *block, const struct line *keep);
const char *backup_path(const struct boot_file *file);
bool save_boot_file(const struct boot_file *file);
void drop_backup(const struct boot_file *file);

#endif
