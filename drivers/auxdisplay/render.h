/* SPDX-License-Identifier: GPL-2.0 */
#ifndef ST7066U_RENDER_H
#define ST7066U_RENDER_H

#include "frame.h"

/* Three bytes for each cell, and a newline for each row */
#define ST7066U_MAX_TEXT	(ST7066U_MAX_ROWS * (3 * ST7066U_LINE_LEN + 1))

/**
 * struct st7066u_image - what one chip should hold
 * @ddram: its two lines
 * @used: how much of each line reaches the glass
 * @cgram: its glyphs
 * @slots: a bit for each of those that matters
 * @address: where its counter must rest, if @cursor or @blink
 * @display: as in &struct st7066u_screen
 * @cursor: likewise, and the cursor is on this chip's glass
 * @blink: likewise
 * @large_font: as in &struct st7066u_screen
 * @two_lines: likewise
 */
struct st7066u_image {
	u8 ddram[2][ST7066U_LINE_LEN];
	u8 used[2];
	u8 cgram[ST7066U_SLOTS][ST7066U_GLYPH_ROWS];
	u8 slots;
	u8 address;
	bool display;
	bool cursor;
	bool blink;
	bool large_font;
	bool two_lines;
};

void st7066u_render(struct st7066u_frame *frame, const struct st7066u_screen *screen);
void st7066u_frame_image(const struct st7066u_frame *frame, const struct st7066u_screen *screen,
			 unsigned int chip, struct st7066u_image *image);
size_t st7066u_frame_text(const struct st7066u_frame *frame, const struct st7066u_screen *screen,
			  char *text);

#endif
