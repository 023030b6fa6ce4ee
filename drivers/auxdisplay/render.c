// SPDX-License-Identifier: GPL-2.0
/*
 * The wanted cells as codes and glyphs.
 *
 * Slots are dealt out for each whole frame, so one is free again as soon as its
 * character has left the glass. A display shift is drawn, not asked of the
 * chip: the only way to a known shift is through none, which a refresh would
 * show.
 */

#include <linux/bitops.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "glyphs.h"
#include "render.h"

/* Codes 8 to 15 show the slots again. */
#define SLOT_CODES	(2 * ST7066U_SLOTS)

static u32 shown_cell(const struct st7066u_screen *screen, unsigned int x, unsigned int y)
{
	int address = st7066u_screen_shown(screen, x, y);

	return address < 0 ? ' ' : screen->cells[address];
}

static int find_slot(const struct st7066u_frame *frame, u32 c)
{
	int slot;

	for (slot = 0; slot < ST7066U_SLOTS; slot++)
		if (frame->chars[slot] == c)
			return slot;

	return -1;
}

/* Marks as busy the slots of programs, and those whose character is still shown. */
static void keep_slots(struct st7066u_frame *frame, const struct st7066u_screen *screen)
{
	/* The large font reads CGRAM as four tall glyphs, which ours are not. */
	u8 theirs = screen->large_font && !screen->two_lines ? 0xff : screen->defined;
	unsigned int x, y;
	u8 ours = 0;
	int slot;

	for (y = 0; y < screen->geometry.height; y++) {
		for (x = 0; x < screen->geometry.width; x++) {
			u32 cell = shown_cell(screen, x, y);

			slot = find_slot(frame, cell);
			if (slot >= 0)
				ours |= BIT(slot);
			else if ((cell ^ ST7066U_CODE) < SLOT_CODES)
				theirs |= BIT(cell % ST7066U_SLOTS);
		}
	}

	for (slot = 0; slot < ST7066U_SLOTS; slot++) {
		if (theirs & BIT(slot)) {
			frame->chars[slot] = 0;
			memcpy(frame->cgram[slot], screen->glyphs[slot], ST7066U_GLYPH_ROWS);
		}
	}

	frame->busy = ours | theirs;
}

/* Draws @c into a free slot; rather not one that @was_busy, whose cells would show it. */
static int take_slot(struct st7066u_frame *frame, u32 c, u8 was_busy)
{
	u8 free = ~frame->busy;
	int slot;

	if (!free)
		return -1;

	slot = __ffs(free & ~was_busy ?: free);
	if (!st7066u_glyph(c, frame->cgram[slot]))
		return -1;

	frame->chars[slot] = c;
	frame->busy |= BIT(slot);

	return slot;
}

static u8 code_for(struct st7066u_frame *frame, enum st7066u_rom rom, u32 c, u8 was_busy)
{
	int code;

	if (c & ST7066U_CODE)
		return c;

	for (;; c = st7066u_fallback(c)) {
		code = st7066u_rom_code(rom, c);
		if (code < 0)
			code = find_slot(frame, c);
		if (code < 0)
			code = take_slot(frame, c, was_busy);
		if (code >= 0)
			return code;
	}
}

/* Brings @frame up to date. A glyph keeps its slot for as long as it is shown. */
void st7066u_render(struct st7066u_frame *frame, const struct st7066u_screen *screen,
		    enum st7066u_rom rom)
{
	u8 was_busy = frame->busy;
	unsigned int x, y;

	keep_slots(frame, screen);

	for (y = 0; y < screen->geometry.height; y++)
		for (x = 0; x < screen->geometry.width; x++)
			frame->codes[y][x] = code_for(frame, rom, shown_cell(screen, x, y),
						      was_busy);
}

/* The part of a rendered frame that is on one @chip. */
void st7066u_frame_image(const struct st7066u_frame *frame, const struct st7066u_screen *screen,
			 unsigned int chip, struct st7066u_image *image)
{
	const struct st7066u_geometry *geometry = &screen->geometry;
	unsigned int rows = geometry->height / geometry->chips, x, row;

	*image = (struct st7066u_image){
		.slots = frame->busy,
		.display = screen->display,
		.large_font = screen->large_font,
		.two_lines = screen->two_lines || geometry->split,
	};
	memset(image->ddram, ' ', sizeof(image->ddram));
	memcpy(image->cgram, frame->cgram, sizeof(image->cgram));

	for (row = 0; row < rows; row++) {
		for (x = 0; x < geometry->width; x++) {
			unsigned int at = x + (row & 2 ? geometry->buffer_width : 0);
			unsigned int line = row & 1, y = chip * rows + row;
			int address = st7066u_screen_shown(screen, x, y);

			if (address < 0)
				break;

			if (geometry->split && x >= geometry->split) {
				line = 1;
				at -= geometry->split;
			}

			image->ddram[line][at] = frame->codes[y][x];
			image->used[line] = at + 1;
			if (address == screen->address) {
				image->address = line * ST7066U_LINE_2 + at;
				image->cursor = screen->cursor;
				image->blink = screen->blink;
			}
		}
	}
}

/* A rendered frame as up to ST7066U_MAX_TEXT bytes of UTF-8. Returns their count. */
size_t st7066u_frame_text(const struct st7066u_frame *frame, const struct st7066u_screen *screen,
			  enum st7066u_rom rom, char *text)
{
	unsigned int x, y;
	size_t len = 0;

	for (y = 0; y < screen->geometry.height; y++) {
		for (x = 0; x < screen->geometry.width; x++) {
			u8 code = frame->codes[y][x];
			u16 c = code < ST7066U_SLOTS ? frame->chars[code] : 0;

			len += st7066u_encode(c ?: st7066u_rom_char(rom, code), text + len);
		}
		text[len++] = '\n';
	}

	return len;
}
