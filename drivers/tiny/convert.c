// SPDX-License-Identifier: GPL-2.0
/*
 * Colour pixels to 1-bit pages, turned and mirrored, in one pass.
 *
 * Without dithering, a pixel is light when max(R, G, 5B/8) reaches the
 * threshold. Unlike luma, that keeps the console's red and green readable, and
 * its blue stays dark behind white text.
 */

#include <linux/bits.h>
#include <linux/minmax.h>

#include <drm/drm_fourcc.h>
#include <drm/drm_rect.h>

#include "../compat.h"
#include "convert.h"

#define WHITE		0xffffff

/* For two XRGB8888 pixels in a word: their channels, and the bit above each */
#define CHANNELS	0x00ffffff00ffffffULL
#define CARRIES		0x0101010001010100ULL

/**
 * struct walk - a picture as seen from the glass
 * @pixels: what the next three count from: in bits for R1, and else in bytes
 * @origin: the pixel at the glass's top left
 * @dx: the step to the pixel on its right
 * @dy: the step to the pixel below it
 * @bias: what makes a channel carry just when it reaches the threshold
 * @bits: of a pixel: 32, 16, 8 or 1
 * @dither: use the ordered pattern, not the threshold
 */
struct walk {
	const u8 *pixels;
	s64 origin;
	s64 dx;
	s64 dy;
	u64 bias;
	unsigned int bits;
	bool dither;
};

static const u8 bayer[8][8] = {
	{  0, 32,  8, 40,  2, 34, 10, 42 },
	{ 48, 16, 56, 24, 50, 18, 58, 26 },
	{ 12, 44,  4, 36, 14, 46,  6, 38 },
	{ 60, 28, 52, 20, 62, 30, 54, 22 },
	{  3, 35, 11, 43,  1, 33,  9, 41 },
	{ 51, 19, 59, 27, 49, 17, 57, 25 },
	{ 15, 47,  7, 39, 13, 45,  5, 37 },
	{ 63, 31, 55, 23, 61, 29, 53, 21 },
};

static u64 threshold_bias(unsigned int threshold)
{
	unsigned int blue = min(DIV_ROUND_UP(threshold * 8, 5), 256U);
	u64 bias = (256 - threshold) * 0x010100 + (256 - blue);

	return bias << 32 | bias;
}

static unsigned int bits_per_pixel(u32 format)
{
	switch (format) {
	case DRM_FORMAT_R1:
		return 1;
	case DRM_FORMAT_R8:
		return 8;
	case DRM_FORMAT_RGB565:
		return 16;
	default:
		return 32;
	}
}

/* Each channel's top bits fill its bottom, so that white stays white. */
static u32 widen_rgb565(u32 word)
{
	u32 rgb = (word & 0xf800) << 8 | (word & 0x07e0) << 5 | (word & 0x001f) << 3;

	return rgb | (rgb >> 5 & 0x070007) | (rgb >> 6 & 0x000300);
}

/* The one channel of R8 and R1 is taken as grey. */
static u32 read_pixel(const struct walk *walk, s64 at)
{
	if (walk->bits == 32)
		return get_unaligned_le32(walk->pixels + at) & WHITE;
	if (walk->bits == 16)
		return widen_rgb565(get_unaligned_le16(walk->pixels + at));
	if (walk->bits == 8)
		return walk->pixels[at] * 0x010101;

	/* A byte's leftmost pixel is its top bit. */
	return walk->pixels[at >> 3] & (0x80 >> (at & 7)) ? WHITE : 0;
}

static bool is_light(const struct walk *walk, u32 rgb, int x, int y)
{
	unsigned int luma;

	if (!walk->dither)
		return ((rgb + walk->bias) ^ rgb ^ walk->bias) & CARRIES;

	/* BT.601 */
	luma = (77 * (rgb >> 16) + 150 * (rgb >> 8 & 0xff) + 29 * (rgb & 0xff)) >> 8;

	return luma >= bayer[y & 7][x & 7] * 4 + 2;
}

static u8 store(u8 *byte, u8 value)
{
	u8 changed = *byte ^ value;

	*byte = value;

	return changed;
}

/* Any page: glass rows from @y1 to @y2, of which @y1 is bit @bit. */
static u8 convert_dots(u8 *page, const struct walk *walk, int x1, int x2,
		       int y1, int y2, int bit)
{
	u8 changed = 0;
	int x, y;

	for (x = x1; x < x2; x++) {
		s64 at = walk->origin + x * walk->dx + y1 * walk->dy;
		u8 column = 0;

		for (y = y1; y < y2; y++, at += walk->dy)
			column |= is_light(walk, read_pixel(walk, at), x, y) << (y - y1);
		changed |= store(&page[x], column << bit);
	}

	return changed;
}

/*
 * Thresholds eight rows of one pixel, or of a @pair of neighbours, into bytes 0
 * and 4 of the result. One addition compares all channels: a carry that spills
 * into the next channel comes from a pixel that is light anyway.
 */
static __always_inline u64 threshold_column(const u8 *pixel, long dy, u64 bias, bool pair)
{
	u64 carries = 0;
	int row;

#pragma GCC unroll 8
	for (row = 0; row < MONOLCD_PAGE_ROWS; row++) {
		const u8 *at = pixel + row * dy;
		u64 rgb = (pair ? get_unaligned_le64(at) : get_unaligned_le32(at)) & CHANNELS;

		carries |= (((rgb + bias) ^ rgb) & CARRIES) << row;
	}
	carries ^= (bias & CARRIES) * 0xff;

	return carries >> 8 | carries >> 16 | carries >> 24;
}

/* The common case: a whole page from glass row @y, of 32-bit pixels, undithered. */
static noinline u8 convert_columns(u8 *page, const struct walk *walk, int x1, int x2, int y)
{
	long dx = walk->dx, dy = walk->dy;
	const u8 *pixel = walk->pixels + walk->origin + x1 * dx + y * dy;
	int step = 1, left = x2 - x1;
	u8 *byte = page + x1;
	u64 bias = walk->bias;
	u8 changed = 0;

	/* Go the way that memory runs. */
	if (dx < 0) {
		pixel += (left - 1) * dx;
		byte += left - 1;
		dx = -dx;
		step = -1;
	}

	for (; dx == sizeof(u32) && left >= 2; left -= 2, pixel += 2 * dx, byte += 2 * step) {
		u64 columns = threshold_column(pixel, dy, bias, true);

		changed |= store(byte, columns) | store(byte + step, columns >> 32);
	}

	for (; left; left--, pixel += dx, byte += step)
		changed |= store(byte, threshold_column(pixel, dy, bias, false));

	return changed;
}

static void mirror(struct walk *walk, s64 *step, int size, int *from, int *to)
{
	swap(*from, *to);
	*from = size - *from;
	*to = size - *to;
	walk->origin += (size - 1) * *step;
	*step = -*step;
}

/**
 * monolcd_convert - bring the damaged part of a picture into the pages
 * @pages: the result; a set bit is light
 * @geometry: how the picture lies in them
 * @picture: the whole picture, since pages are converted at their full height
 * @damage: in the picture's coordinates; may be empty or reach outside it
 * @threshold: 1 to 255
 * @dither: the ordered pattern is fixed to the glass, and ignores @threshold
 *
 * Return: whether any byte changed.
 */
bool monolcd_convert(u8 *pages, const struct monolcd_geometry *geometry,
		     const struct monolcd_picture *picture, const struct drm_rect *damage,
		     unsigned int threshold, enum monolcd_dither dither)
{
	int width = geometry->width, height = geometry->height, top = geometry->top;
	struct walk walk = {
		.pixels = picture->pixels,
		.bias = threshold_bias(threshold),
		.bits = bits_per_pixel(picture->format),
		.dither = dither == MONOLCD_DITHER_ORDERED,
	};
	struct drm_rect glass, area = *damage;
	u8 changed = 0;
	int y;

	if (walk.bits == 1) {
		walk.dx = 1;
		walk.dy = (s64)picture->pitch * BITS_PER_BYTE;
	} else {
		walk.dx = walk.bits / BITS_PER_BYTE;
		walk.dy = picture->pitch;
	}
	walk.origin = picture->left * walk.dx;

	if (geometry->transpose) {
		swap(walk.dx, walk.dy);
		swap(area.x1, area.y1);
		swap(area.x2, area.y2);
	}

	drm_rect_init(&glass, 0, 0, width, height);
	if (!drm_rect_intersect(&area, &glass))
		return false;

	if (geometry->mirror_x)
		mirror(&walk, &walk.dx, width, &area.x1, &area.x2);
	if (geometry->mirror_y)
		mirror(&walk, &walk.dy, height, &area.y1, &area.y2);

	y = round_down(area.y1 + top, MONOLCD_PAGE_ROWS) - top;
	for (; y < area.y2; y += MONOLCD_PAGE_ROWS) {
		u8 *page = pages + (y + top) / MONOLCD_PAGE_ROWS * width;
		int y1 = max(y, 0), y2 = min(y + MONOLCD_PAGE_ROWS, height);

		if (y2 - y1 == MONOLCD_PAGE_ROWS && walk.bits == 32 && !walk.dither)
			changed |= convert_columns(page, &walk, area.x1, area.x2, y);
		else
			changed |= convert_dots(page, &walk, area.x1, area.x2, y1, y2, y1 - y);
	}

	return changed;
}
