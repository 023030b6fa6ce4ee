// SPDX-License-Identifier: GPL-2.0
/*
 * Any bytes, through the parsers to the chips' images, under libFuzzer. The
 * first byte chooses the display, the ROM and the charset; the second, where
 * the rest is split into two writes.
 */

#include <assert.h>

#include "../../drivers/auxdisplay/render.h"
#include "../../drivers/auxdisplay/terminal.h"

static const struct st7066u_geometry geometries[] = {
	{ 1, 1, 1, 1 }, { 16, 1, 40, 1, 8 }, { 40, 2, 40, 1 }, { 16, 4, 16, 1 },
	{ 16, 3, 24, 1 }, { 20, 4, 20, 1 }, { 40, 4, 40, 2 },
};

static void check(const struct st7066u_screen *screen, struct st7066u_frame *frame,
		  enum st7066u_rom rom)
{
	char text[ST7066U_MAX_TEXT];
	struct st7066u_frame again;
	struct st7066u_image image;
	unsigned int chip;

	assert(screen->x <= screen->geometry.width && screen->y < screen->geometry.height);

	/* A refresh renders again, and must find nothing to change. */
	st7066u_render(frame, screen, rom);
	memcpy(&again, frame, sizeof(again));
	st7066u_render(&again, screen, rom);
	assert(!memcmp(again.codes, frame->codes, sizeof(again.codes)));
	assert(!memcmp(again.cgram, frame->cgram, sizeof(again.cgram)));

	assert(st7066u_frame_text(frame, screen, rom, text) <= sizeof(text));
	for (chip = 0; chip < screen->geometry.chips; chip++) {
		st7066u_frame_image(frame, screen, chip, &image);
		assert(image.used[0] <= ST7066U_LINE_LEN && image.used[1] <= ST7066U_LINE_LEN);
	}
}

/* scripts/fuzz.sh gives this the name that libFuzzer calls. */
int fuzz_one(const u8 *bytes, size_t len)
{
	struct st7066u_writer writer = {}, whole_writer = {};
	struct st7066u_screen screen, whole;
	struct st7066u_frame frame = {};
	unsigned int charset, rom;
	size_t split;

	if (len < 2)
		return 0;

	charset = bytes[0] % 3;
	rom = bytes[0] / 3 % 3;
	st7066u_screen_init(&screen, &geometries[bytes[0] / 9 % ARRAY_SIZE(geometries)]);
	memcpy(&whole, &screen, sizeof(whole));
	split = min(bytes[1], len - 2);
	bytes += 2;
	len -= 2;

	st7066u_write(&screen, &writer, charset, bytes, split);
	check(&screen, &frame, rom);
	st7066u_write(&screen, &writer, charset, bytes + split, len - split);
	check(&screen, &frame, rom);

	st7066u_write(&whole, &whole_writer, charset, bytes, len);
	assert(!memcmp(&whole, &screen, sizeof(whole)));

	/* Whatever came before, text shows. */
	st7066u_write(&screen, &writer, charset, (const u8 *)"\fA", 2);
	st7066u_write_end(&screen, &writer);
	check(&screen, &frame, rom);
	assert(frame.codes[0][0] == 'A');

	return 0;
}
