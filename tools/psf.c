// SPDX-License-Identifier: GPL-2.0
/* Console fonts in the PC Screen Font formats, 1 and 2. */

#include <string.h>

#include "gunzip.h"
#include "psf.h"
#include "util.h"

#define PSF1_HEADER_LEN	4
#define PSF1_512	0x01
#define PSF1_TABLE	0x06
#define PSF2_HEADER_LEN	32
#define PSF2_TABLE	0x01

/* In the Unicode table: a glyph's combining sequences follow, and its entry ends. */
#define SEQUENCES	0xfffe
#define END_OF_ENTRY	0xffff

/* Where a file has what; a table is of UTF-8 in version 2, and of 16-bit words in 1 */
struct layout {
	uint32_t start;
	uint32_t count;
	bool has_table;
	bool utf8;
};

static bool read_header(struct psf *psf, struct layout *layout, const uint8_t *data, size_t size)
{
	if (size >= PSF1_HEADER_LEN && !memcmp(data, "\x36\x04", 2)) {
		*layout = (struct layout){ PSF1_HEADER_LEN, data[2] & PSF1_512 ? 512 : 256,
					   data[2] & PSF1_TABLE, false };
		psf->glyph_size = data[3];
		psf->height = data[3];
		psf->width = 8;
	} else if (size >= PSF2_HEADER_LEN && !memcmp(data, "\x72\xb5\x4a\x86", 4)) {
		*layout = (struct layout){ little_endian(data + 8, 4), little_endian(data + 16, 4),
					   data[12] & PSF2_TABLE, true };
		psf->glyph_size = little_endian(data + 20, 4);
		psf->height = little_endian(data + 24, 4);
		psf->width = little_endian(data + 28, 4);
	}

	return psf->width && psf->width <= MAX_GLYPH_SIDE &&
	       psf->height && psf->height <= MAX_GLYPH_SIDE &&
	       psf->glyph_size == (psf->width + 7) / 8 * psf->height && layout->count &&
	       layout->start + (uint64_t)layout->count * psf->glyph_size <= size;
}

static uint32_t take_character(const uint8_t **at, const uint8_t *end, bool utf8)
{
	uint32_t c;

	if (end - *at < (utf8 ? 1 : 2))
		return END_OF_ENTRY;

	c = *(*at)++;
	if (!utf8)
		return c | *(*at)++ << 8;
	if (c >= 0xfe)
		return 0xff00 | c;
	if (c < 0xc0)
		return c;

	c &= c < 0xe0 ? 0x1f : 0x0f;
	while (*at < end && (**at & 0xc0) == 0x80)
		c = c << 6 | (*(*at)++ & 0x3f);

	return c;
}

/* With no table, a font's first half is taken for ASCII. */
static void index_glyphs(struct psf *psf, const struct layout *layout, const uint8_t *data,
			 size_t size)
{
	const uint8_t *glyph = data + layout->start;
	const uint8_t *table = glyph + layout->count * psf->glyph_size;
	uint32_t i, c;

	for (i = 0; i < layout->count; i++, glyph += psf->glyph_size) {
		bool single = true;

		if (!layout->has_table) {
			if (i < 0x80)
				psf->glyphs[i] = glyph;
			continue;
		}

		while ((c = take_character(&table, data + size, layout->utf8)) != END_OF_ENTRY) {
			single &= c != SEQUENCES;
			if (single && c < ARRAY_SIZE(psf->glyphs))
				psf->glyphs[c] = glyph;
		}
	}
}

const struct psf *psf_load(const char *path)
{
	struct psf *psf = allocate(sizeof(*psf));
	struct layout layout = { };
	const uint8_t *data;
	size_t size;

	data = (const uint8_t *)read_file(path, &size);
	if (!data)
		die("cannot read the font %s: %m", path);
	if (!gunzip(&data, &size))
		die("the font %s is damaged; install it again", path);
	if (!read_header(psf, &layout, data, size))
		die("%s is no PSF font of up to %dx%d; take one from /usr/share/consolefonts",
		    path, MAX_GLYPH_SIDE, MAX_GLYPH_SIDE);

	index_glyphs(psf, &layout, data, size);
	if (!psf->glyphs['?'])
		die("the font %s lacks ASCII; take one from /usr/share/consolefonts", path);

	return psf;
}
