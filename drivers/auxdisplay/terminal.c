// SPDX-License-Identifier: GPL-2.0
/*
 * What a program's bytes do to the screen. For a valid stream in the raw
 * charset this is what the kernel's charlcd does, but that CR LF is one newline.
 */

#include <linux/kernel.h>

#include "glyphs.h"
#include "terminal.h"

static bool is_combining(u32 c)
{
	return c >= 0x0300 && c <= 0x036f;
}

/* The byte-order mark, zero-width spaces, direction marks and variation selectors */
static bool is_invisible(u32 c)
{
	return c == 0xfeff || (c >= 0x200b && c <= 0x200f) || (c >= 0xfe00 && c <= 0xfe0f);
}

static void go_to(struct st7066u_screen *screen, unsigned int x, unsigned int y)
{
	screen->x = x;
	screen->y = y;
	st7066u_screen_goto(screen, x, y);
}

static void clear(struct st7066u_screen *screen)
{
	st7066u_screen_clear(screen);
	go_to(screen, 0, 0);
}

/* Text does not wrap: a full row drops it, and keeps the cursor on its last cell. */
static bool print(struct st7066u_screen *screen, u32 cell)
{
	if (screen->x >= screen->geometry.width)
		return false;

	st7066u_screen_put(screen, cell);
	if (++screen->x == screen->geometry.width)
		st7066u_screen_goto(screen, screen->x - 1, screen->y);

	return true;
}

static void step(struct st7066u_screen *screen, bool right)
{
	if (screen->x == (right ? screen->geometry.width : 0))
		return;

	st7066u_screen_step(screen, screen->x, right);
	screen->x += right ? 1 : -1;
}

static void blank_rest_of_row(struct st7066u_screen *screen)
{
	unsigned int x;

	for (x = screen->x; x < screen->geometry.width; x++)
		st7066u_screen_put(screen, ' ');
	go_to(screen, screen->x, screen->y);
}

/* Sets the flag that @letter names, if it names one. */
static void set_flag(struct st7066u_screen *screen, u8 letter)
{
	const struct {
		u8 on, off;
		bool *flag;
	} flags[] = {
		{ 'D', 'd', &screen->display },
		{ 'C', 'c', &screen->cursor },
		{ 'B', 'b', &screen->blink },
		{ 'F', 'f', &screen->large_font },
		{ 'N', 'n', &screen->two_lines },
		{ '+', '-', &screen->backlight },
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(flags); i++)
		if (letter == flags[i].on || letter == flags[i].off)
			*flags[i].flag = letter == flags[i].on;
}

static void do_letter(struct st7066u_screen *screen, u8 letter)
{
	switch (letter) {
	case 'l':
	case 'r':
		step(screen, letter == 'r');
		break;
	case 'L':
	case 'R':
		st7066u_screen_shift(screen, letter == 'R');
		break;
	case 'k':
		blank_rest_of_row(screen);
		break;
	case '*':
		screen->flash = true;
		break;
	case 'I':
		st7066u_screen_reset(screen);
		break;
	default:
		set_flag(screen, letter);
	}
}

static void do_move(struct st7066u_screen *screen, int x, int y)
{
	if (x < (int)screen->geometry.width && y < (int)screen->geometry.height)
		go_to(screen, x < 0 ? screen->x : x, y < 0 ? screen->y : y);
}

/* @last is the writer's previous character; see &struct st7066u_writer. */
static void do_text(struct st7066u_screen *screen, struct st7066u_writer *writer, u32 last,
		    u32 c, bool raw)
{
	switch (c) {
	case '\b':
		step(screen, false);
		print(screen, ' ');
		step(screen, false);
		break;
	case '\f':
		clear(screen);
		break;
	case '\t':
		print(screen, ' ');
		break;
	case '\r':
		if (last != '\r') {
			writer->x = screen->x;
			writer->y = screen->y;
			writer->address = screen->address;
		}
		writer->last = '\r';
		go_to(screen, 0, screen->y);
		break;
	case '\n':
		/* Take a CR back, unless another program has moved on from it. */
		if (last == '\r' && !screen->x && screen->y == writer->y) {
			screen->x = writer->x;
			screen->address = writer->address;
		}
		blank_rest_of_row(screen);
		go_to(screen, 0, (screen->y + 1) % screen->geometry.height);
		break;
	default:
		if (raw || c < ' ' || c == 0x7f)
			c |= ST7066U_CODE;
		writer->address = screen->address;
		if (print(screen, c))
			writer->last = c;
	}
}

static void feed(struct st7066u_screen *screen, struct st7066u_writer *writer, u32 c, bool raw)
{
	struct st7066u_escape *esc = &writer->escape;
	u32 last = writer->last;

	if (is_invisible(c))
		return;

	writer->last = 0;
	switch (st7066u_escape_feed(esc, c)) {
	case ST7066U_TEXT:
		if (!is_combining(c))
			do_text(screen, writer, last, c, raw);
		else if (screen->cells[writer->address] == last)
			screen->cells[writer->address] = st7066u_compose(last, c);
		break;
	case ST7066U_CLEAR:
		clear(screen);
		break;
	case ST7066U_HOME:
		go_to(screen, 0, 0);
		break;
	case ST7066U_LETTER:
		do_letter(screen, c);
		break;
	case ST7066U_MOVE:
		do_move(screen, esc->x, esc->y);
		break;
	case ST7066U_GLYPH:
		st7066u_screen_define(screen, esc->slot, esc->rows, esc->digits / 2);
		go_to(screen, screen->x, screen->y);
		break;
	case ST7066U_NOTHING:
		break;
	}
}

void st7066u_write(struct st7066u_screen *screen, struct st7066u_writer *writer,
		   enum st7066u_charset charset, const u8 *bytes, size_t len)
{
	u32 cells[ST7066U_UTF8_MAX];
	size_t i, count;

	while (len--) {
		count = st7066u_decode(&writer->decoder, charset, *bytes++, cells);
		for (i = 0; i < count; i++)
			feed(screen, writer, cells[i], charset == ST7066U_RAW);
	}
}

/* The writer has gone, so bytes that looked like the start of UTF-8 were codes. */
void st7066u_write_end(struct st7066u_screen *screen, struct st7066u_writer *writer)
{
	u32 cells[ST7066U_UTF8_MAX];
	size_t i, count = st7066u_decode_end(&writer->decoder, cells);

	for (i = 0; i < count; i++)
		feed(screen, writer, cells[i], false);
}
