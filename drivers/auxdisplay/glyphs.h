/* SPDX-License-Identifier: GPL-2.0 */
#ifndef ST7066U_GLYPHS_H
#define ST7066U_GLYPHS_H

#include "screen.h"

bool st7066u_glyph(u32 c, u8 rows[ST7066U_GLYPH_ROWS]);
u32 st7066u_fallback(u32 c);
u32 st7066u_compose(u32 letter, u32 combining);

#endif
