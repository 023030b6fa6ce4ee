// SPDX-License-Identifier: GPL-2.0
/*
 * The wanted cells, and the operations of the kernel's charlcd on them.
 *
 * Programs see the chip through charlcd: its 40-cell lines when they shift the
 * display, and its address counter where that parts from the terminal's column.
 * So this keeps both, and the result on the glass is the same.
 */

#include <linux/minmax.h>
#include <linux/string.h>

#include "screen.h"

#define SECOND_CHIP	0x80
#define ONE_LINE_LEN	(2 * ST7066U_LINE_LEN)

/* The address at which row @y begins. */
static unsigned int row_address(const struct st7066u_geometry *geometry, unsigned int y)
{
	unsigned int address = y & 1 ? ST7066U_LINE_2 : 0;

	if (y & 2)
		address += geometry->chips > 1 ? SECOND_CHIP : geometry->buffer_width;

	return address;
}

static void move_counter(struct st7066u_screen *screen, bool right)
{
	unsigned int last = ST7066U_LINE_2 + ST7066U_LINE_LEN - 1;
	unsigned int at = screen->address & ~SECOND_CHIP;

	if (!screen->two_lines)
		last = ONE_LINE_LEN - 1;

	if (at == (right ? last : 0))
		at = right ? 0 : last;
	else if (screen->two_lines && at == (right ? ST7066U_LINE_LEN - 1 : ST7066U_LINE_2))
		at = right ? ST7066U_LINE_2 : ST7066U_LINE_LEN - 1;
	else
		at += right ? 1 : -1;

	screen->address = (screen->address & SECOND_CHIP) | (at & ~SECOND_CHIP);
}

void st7066u_screen_init(struct st7066u_screen *screen, const struct st7066u_geometry *geometry)
{
	memset(screen, 0, sizeof(*screen));
	screen->geometry = *geometry;
	st7066u_screen_reset(screen);
	screen->cursor = false;
	screen->blink = false;
	screen->backlight = true;
}

/* As charlcd's reinitialisation leaves a chip. */
void st7066u_screen_reset(struct st7066u_screen *screen)
{
	screen->display = true;
	screen->cursor = true;
	screen->blink = true;
	screen->large_font = false;
	screen->two_lines = screen->geometry.height > 1;
	st7066u_screen_clear(screen);
}

void st7066u_screen_clear(struct st7066u_screen *screen)
{
	memset32(screen->cells, ' ', sizeof(screen->cells) / sizeof(u32));
	screen->address = 0;
	screen->shift = 0;
	screen->cleared = true;
}

void st7066u_screen_put(struct st7066u_screen *screen, u32 cell)
{
	screen->cells[screen->address] = cell;
	move_counter(screen, true);
}

void st7066u_screen_goto(struct st7066u_screen *screen, unsigned int x, unsigned int y)
{
	screen->address = row_address(&screen->geometry, y) +
			  min(x, screen->geometry.buffer_width - 1);
}

/* Moves the counter by one cell from column @x, unless it is held at the row's end. */
void st7066u_screen_step(struct st7066u_screen *screen, unsigned int x, bool right)
{
	if (x + right < screen->geometry.buffer_width)
		move_counter(screen, right);
}

void st7066u_screen_shift(struct st7066u_screen *screen, bool right)
{
	screen->shift = (screen->shift + (right ? ONE_LINE_LEN - 1 : 1)) % ONE_LINE_LEN;
}

void st7066u_screen_define(struct st7066u_screen *screen, unsigned int slot, const u8 *rows,
			   size_t count)
{
	memcpy(screen->glyphs[slot], rows, count);
	screen->defined |= BIT(slot);
}

/* The address of the cell that is shown at @x, @y; -1 on a line that is not driven. */
int st7066u_screen_shown(const struct st7066u_screen *screen, unsigned int x, unsigned int y)
{
	unsigned int len = screen->two_lines ? ST7066U_LINE_LEN : ONE_LINE_LEN;
	unsigned int start = row_address(&screen->geometry, y);
	unsigned int line = start & (SECOND_CHIP | ST7066U_LINE_2);

	if (y & 1 && !screen->two_lines)
		return -1;

	return line + (start - line + x + screen->shift) % len;
}
