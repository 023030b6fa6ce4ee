// SPDX-License-Identifier: GPL-2.0
/*
 * The grammar of charlcd's escape sequences, one character at a time.
 *
 * Valid:	\e[2J  \e[H  \e[LD  \e[Lx3;  \e[Ly1x12;  \e[LG20e1f;
 * Dropped:	\e[31m  \e(B  \e[L?	a whole sequence, but none of ours
 *		\e[Lx;  \e[LG9ff;	no number, no such slot
 *		any longer than MAX_LEN
 * Cut off:	\e[Lx1h  \e[LG2z	"h" and "z" cannot follow, so they are text,
 *		\e[\n  \e[L\e[H		as a control or non-ASCII character always is
 */

#include <linux/ctype.h>
#include <linux/minmax.h>

#include "../compat.h"
#include "escapes.h"

/* charlcd's limit, not counting the ESC */
#define MAX_LEN		24

/* Off any screen, and far from overflow */
#define MAX_NUMBER	1000

enum state {
	GROUND,
	AFTER_ESC,
	IN_CSI,
	AFTER_L,
	IN_MOVE,
	AFTER_G,
	IN_GLYPH,
};

static enum st7066u_token enter(struct st7066u_escape *esc, enum state state)
{
	esc->state = state;

	return ST7066U_NOTHING;
}

static enum st7066u_token finish(struct st7066u_escape *esc, enum st7066u_token token)
{
	esc->state = GROUND;

	return esc->bad && token != ST7066U_TEXT ? ST7066U_NOTHING : token;
}

/* ECMA-48: parameters and intermediates lie below '@', and a final byte from it. */
static enum st7066u_token in_csi(struct st7066u_escape *esc, u8 c)
{
	if (c < '@')
		return ST7066U_NOTHING;
	if (esc->len == 2 && c == 'L')
		return enter(esc, AFTER_L);
	if (esc->len == 2 && c == 'H')
		return finish(esc, ST7066U_HOME);
	if (esc->len == 3 && esc->last == '2' && c == 'J')
		return finish(esc, ST7066U_CLEAR);

	return finish(esc, ST7066U_NOTHING);
}

static enum st7066u_token in_move(struct st7066u_escape *esc, u8 c)
{
	int *number = esc->axis == 'x' ? &esc->x : &esc->y;

	if (isdigit(c)) {
		*number = min((isdigit(esc->last) ? *number * 10 : 0) + c - '0', MAX_NUMBER);
		return ST7066U_NOTHING;
	}

	if (c != 'x' && c != 'y' && c != ';')
		return finish(esc, ST7066U_TEXT);

	esc->bad |= !isdigit(esc->last);
	esc->axis = c;

	return c == ';' ? finish(esc, ST7066U_MOVE) : ST7066U_NOTHING;
}

static enum st7066u_token in_glyph(struct st7066u_escape *esc, u8 c)
{
	int digit = hex_to_bin(c);

	if (c == ';')
		return finish(esc, esc->state == IN_GLYPH ? ST7066U_GLYPH : ST7066U_NOTHING);
	if (digit < 0)
		return finish(esc, ST7066U_TEXT);

	if (esc->state == AFTER_G) {
		esc->slot = digit;
		esc->bad = digit >= ST7066U_SLOTS;
	} else if (esc->digits < 2 * ST7066U_GLYPH_ROWS) {
		u8 *row = &esc->rows[esc->digits++ / 2];

		*row = *row << 4 | digit;
	}

	return enter(esc, IN_GLYPH);
}

static enum st7066u_token in_sequence(struct st7066u_escape *esc, u8 c)
{
	switch (esc->state) {
	case AFTER_ESC:
		if (c == '[' && esc->len == 1)
			return enter(esc, IN_CSI);
		return c < '0' ? ST7066U_NOTHING : finish(esc, ST7066U_NOTHING);
	case IN_CSI:
		return in_csi(esc, c);
	case AFTER_L:
		esc->axis = c;
		if (c == 'x' || c == 'y')
			return enter(esc, IN_MOVE);
		return c == 'G' ? enter(esc, AFTER_G) : finish(esc, ST7066U_LETTER);
	case IN_MOVE:
		return in_move(esc, c);
	default:
		return in_glyph(esc, c);
	}
}

/* Takes the next character, and says what it is. */
enum st7066u_token st7066u_escape_feed(struct st7066u_escape *esc, u32 c)
{
	enum st7066u_token token;

	if (c == ST7066U_ESC) {
		*esc = (struct st7066u_escape){ .x = -1, .y = -1 };
		return enter(esc, AFTER_ESC);
	}

	if (esc->state == GROUND || c < ' ' || c > '~')
		return finish(esc, ST7066U_TEXT);

	if (esc->len < MAX_LEN)
		esc->len++;
	else
		esc->bad = true;

	token = in_sequence(esc, c);
	esc->last = c;

	return token;
}
