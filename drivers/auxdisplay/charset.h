/* SPDX-License-Identifier: GPL-2.0 */
#ifndef ST7066U_CHARSET_H
#define ST7066U_CHARSET_H

#include "screen.h"

#define ST7066U_UTF8_MAX	4

enum st7066u_charset {
	ST7066U_UTF8,
	ST7066U_LATIN1,
	ST7066U_RAW,
};

enum st7066u_rom {
	ST7066U_ROM_A00,
	ST7066U_ROM_A02,
	ST7066U_ROM_0B,
};

/* The start of a UTF-8 character whose end has not come yet */
struct st7066u_decoder {
	u8 held[ST7066U_UTF8_MAX];
	u8 count;
};

size_t st7066u_decode(struct st7066u_decoder *decoder, enum st7066u_charset charset, u8 byte,
		      u32 cells[ST7066U_UTF8_MAX]);
size_t st7066u_decode_end(struct st7066u_decoder *decoder, u32 cells[ST7066U_UTF8_MAX]);
size_t st7066u_encode(u16 c, char *utf8);
int st7066u_rom_code(enum st7066u_rom rom, u32 c);
u16 st7066u_rom_char(enum st7066u_rom rom, u8 code);

#endif
