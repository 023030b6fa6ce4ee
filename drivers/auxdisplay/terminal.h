/* SPDX-License-Identifier: GPL-2.0 */
#ifndef ST7066U_TERMINAL_H
#define ST7066U_TERMINAL_H

#include "charset.h"
#include "escapes.h"

/**
 * struct st7066u_writer - what one program has begun and not finished; starts zeroed
 * @decoder: its UTF-8
 * @escape: its escape sequence
 * @last: the character that it has just printed, or '\r' just after one; else 0
 * @address: where that went, or where the counter was before the '\r'
 * @x: the column before the '\r'
 * @y: and the row
 */
struct st7066u_writer {
	struct st7066u_decoder decoder;
	struct st7066u_escape escape;
	u32 last;
	u8 address;
	unsigned int x;
	unsigned int y;
};

void st7066u_write(struct st7066u_screen *screen, struct st7066u_writer *writer,
		   enum st7066u_charset charset, const u8 *bytes, size_t len);
void st7066u_write_end(struct st7066u_screen *screen, struct st7066u_writer *writer);

#endif
