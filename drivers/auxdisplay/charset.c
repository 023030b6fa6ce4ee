// SPDX-License-Identifier: GPL-2.0
/* Bytes to characters, and characters to and from the codes of each ROM. */

#include "charset.h"

#define REPLACEMENT	0xfffd

/* Characters from @first that have codes from @code; @extra is their count less one. */
struct rom_run {
	u16 first;
	u8 code;
	u8 extra;
};

static const struct rom_run rom_a00[] = {
	{ 0x0020, 0x20, 59 },	/* ASCII from ' ' to '[' */
	{ 0x005d, 0x5d, 32 },	/* ASCII from ']' to '}' */
	{ 0x00a5, 0x5c },	/* ¥ */
	{ 0x2192, 0x7e },	/* → */
	{ 0x2190, 0x7f },	/* ← */
	{ 0x00b7, 0xa5 },	/* · */
	{ 0x00b0, 0xdf },	/* ° */
	{ 0x03b1, 0xe0 },	/* α */
	{ 0x00e4, 0xe1 },	/* ä */
	{ 0x00df, 0xe2 },	/* ß */
	{ 0x03b2, 0xe2 },	/* β */
	{ 0x03b5, 0xe3 },	/* ε */
	{ 0x00b5, 0xe4 },	/* µ */
	{ 0x03c3, 0xe5 },	/* σ */
	{ 0x03c1, 0xe6 },	/* ρ */
	{ 0x221a, 0xe8 },	/* √ */
	{ 0x00a2, 0xec },	/* ¢ */
	{ 0x00f1, 0xee },	/* ñ */
	{ 0x00f6, 0xef },	/* ö */
	{ 0x03b8, 0xf2 },	/* θ */
	{ 0x221e, 0xf3 },	/* ∞ */
	{ 0x03a9, 0xf4 },	/* Ω */
	{ 0x00fc, 0xf5 },	/* ü */
	{ 0x03a3, 0xf6 },	/* Σ */
	{ 0x03c0, 0xf7 },	/* π */
	{ 0x5343, 0xfa },	/* 千 */
	{ 0x4e07, 0xfb },	/* 万 */
	{ 0x5186, 0xfc },	/* 円 */
	{ 0x00f7, 0xfd },	/* ÷ */
	{ 0x2588, 0xff },	/* █ */
	{ 0xff61, 0xa1, 62 },	/* half-width katakana */
	{ }
};

static const struct rom_run rom_a02[] = {
	{ 0x0020, 0x20, 94 },	/* ASCII from ' ' to '~' */
	{ 0x00a1, 0xa1, 6 },	/* most of Latin-1 */
	{ 0x00a9, 0xa9, 2 },
	{ 0x00ae, 0xae },
	{ 0x00b0, 0xb0, 3 },
	{ 0x00b5, 0xb5, 2 },
	{ 0x00b9, 0xb9, 30 },
	{ 0x00d9, 0xd9, 38 },
	{ 0x2191, 0x18 },	/* ↑ */
	{ 0x2193, 0x19 },	/* ↓ */
	{ 0x2192, 0x1a },	/* → */
	{ 0x2190, 0x1b },	/* ← */
	{ 0x03a9, 0x9a },	/* Ω */
	{ }
};

static const struct rom_run rom_0b[] = {
	{ 0x0020, 0x20, 94 },	/* ASCII from ' ' to '~' */
	{ 0x00fc, 0x81 },	/* ü */
	{ 0x00e4, 0x84 },	/* ä */
	{ 0x00c4, 0x8e },	/* Ä */
	{ 0x00f6, 0x94 },	/* ö */
	{ 0x00d6, 0x99 },	/* Ö */
	{ 0x00dc, 0x9a },	/* Ü */
	{ 0x00f1, 0x9b },	/* ñ */
	{ 0x00a5, 0xa6 },	/* ¥ */
	{ 0x00b0, 0xb2 },	/* ° */
	{ 0x2191, 0xc5 },	/* ↑ */
	{ 0x2193, 0xc6 },	/* ↓ */
	{ 0x2192, 0xc7 },	/* → */
	{ 0x2190, 0xc8 },	/* ← */
	{ 0x03a9, 0xde },	/* Ω */
	{ 0x00b5, 0xea },	/* µ */
	{ }
};

static const struct rom_run * const roms[] = {
	[ST7066U_ROM_A00] = rom_a00,
	[ST7066U_ROM_A02] = rom_a02,
	[ST7066U_ROM_0B] = rom_0b,
};

/* The code of character @c, or -1 if the ROM lacks it. */
int st7066u_rom_code(enum st7066u_rom rom, u32 c)
{
	const struct rom_run *run;

	for (run = roms[rom]; run->first; run++)
		if (c - run->first <= run->extra)
			return run->code + c - run->first;

	return -1;
}

/* The character that a code shows, or U+FFFD if that is not known. */
u16 st7066u_rom_char(enum st7066u_rom rom, u8 code)
{
	const struct rom_run *run;

	for (run = roms[rom]; run->first; run++)
		if (code >= run->code && code <= run->code + run->extra)
			return run->first + code - run->code;

	return REPLACEMENT;
}

/* The length of the UTF-8 character that begins with @lead, or 0 if none does. */
static size_t utf8_len(u8 lead)
{
	if (lead < 0xc2 || lead > 0xf4)
		return 0;

	return lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

/* The second byte is what rules out overlong forms, surrogates and beyond U+10FFFF. */
static bool utf8_continues(const struct st7066u_decoder *decoder, u8 byte)
{
	u8 lead = decoder->count == 1 ? decoder->held[0] : 0;

	return byte >= (lead == 0xe0 ? 0xa0 : lead == 0xf0 ? 0x90 : 0x80) &&
	       byte <= (lead == 0xed ? 0x9f : lead == 0xf4 ? 0x8f : 0xbf);
}

/* Gives up on a character that is not whole: its bytes are codes. Returns their count. */
size_t st7066u_decode_end(struct st7066u_decoder *decoder, u32 cells[ST7066U_UTF8_MAX])
{
	size_t i;

	for (i = 0; i < decoder->count; i++)
		cells[i] = ST7066U_CODE | decoder->held[i];
	decoder->count = 0;

	return i;
}

/*
 * Takes the next byte, and returns how many @cells it completes. ASCII passes
 * as characters in every charset, since it may be part of an escape sequence.
 */
size_t st7066u_decode(struct st7066u_decoder *decoder, enum st7066u_charset charset, u8 byte,
		      u32 cells[ST7066U_UTF8_MAX])
{
	size_t i, count;

	if (charset == ST7066U_UTF8 && decoder->count && utf8_continues(decoder, byte)) {
		decoder->held[decoder->count++] = byte;
		if (decoder->count < utf8_len(decoder->held[0]))
			return 0;

		cells[0] = decoder->held[0] & 0x7f >> decoder->count;
		for (i = 1; i < decoder->count; i++)
			cells[0] = cells[0] << 6 | (decoder->held[i] & 0x3f);
		decoder->count = 0;

		return 1;
	}

	count = st7066u_decode_end(decoder, cells);
	if (charset == ST7066U_UTF8 && utf8_len(byte))
		decoder->held[decoder->count++] = byte;
	else if (byte < 0x80 || (charset == ST7066U_LATIN1 && byte >= 0xa0))
		cells[count++] = byte;
	else
		cells[count++] = ST7066U_CODE | byte;

	return count;
}

/* Writes @c as up to three bytes of UTF-8, and returns their count. */
size_t st7066u_encode(u16 c, char *utf8)
{
	size_t len = c < 0x80 ? 1 : c < 0x800 ? 2 : 3, i;

	for (i = len - 1; i; i--, c >>= 6)
		utf8[i] = 0x80 | (c & 0x3f);
	utf8[0] = len == 1 ? c : 0xff00 >> len | c;

	return len;
}
