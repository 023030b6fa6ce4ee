/* SPDX-License-Identifier: GPL-2.0 */
#ifndef MONOLCD_CONVERT_H
#define MONOLCD_CONVERT_H

#include <linux/types.h>

struct drm_rect;

/* A page is a row of bytes, each a column of eight dots with bit 0 on top. */
#define MONOLCD_PAGE_ROWS	8

/* No chip has more columns than a byte can address. */
#define MONOLCD_MAX_WIDTH	256

/**
 * struct monolcd_geometry - how a picture lies in the pages
 * @width: the glass's columns, and the length of a page; MONOLCD_MAX_WIDTH at most
 * @height: the glass's rows
 * @top: the rows of the first page that lie above the glass
 * @transpose: the picture's rows are the glass's columns
 * @mirror_x: after that, the glass's columns run right to left
 * @mirror_y: and its rows bottom to top
 */
struct monolcd_geometry {
	unsigned int width;
	unsigned int height;
	unsigned int top;
	bool transpose;
	bool mirror_x;
	bool mirror_y;
};

/**
 * struct monolcd_picture - a picture, as a program has drawn it
 * @pixels: the start of its top row, at any alignment
 * @pitch: the bytes from one row to the next
 * @format: DRM_FORMAT_XRGB8888, _ARGB8888, _RGB565, _R8 or _R1
 * @left: the pixels of each row that come before the picture
 */
struct monolcd_picture {
	const u8 *pixels;
	unsigned int pitch;
	u32 format;
	unsigned int left;
};

enum monolcd_dither {
	MONOLCD_DITHER_NONE,
	MONOLCD_DITHER_ORDERED,
};

bool monolcd_convert(u8 *pages, const struct monolcd_geometry *geometry,
		     const struct monolcd_picture *picture, const struct drm_rect *damage,
		     unsigned int threshold, enum monolcd_dither dither);

#endif
