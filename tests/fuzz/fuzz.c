// SPDX-License-Identifier: GPL-2.0
/*
 * Any bytes, through the parsers to the chips' images, under libFuzzer. The first
 * byte chooses the display and the ROM; the second, the settings; the third, where
 * the rest is split into two writes; the fourth, the settings for a last write.
 */

#include <assert.h>

#include "../../kunit/text_sources.h"

#define HEADER_LEN	4

static const struct st7066u_geometry geometries[] = {
	{ 1, 1, 1, 1 }, { 16, 1, 40, 1, 8 }, { 40, 2, 40, 1 }, { 16, 4, 16, 1 },
	{ 16, 3, 24, 1 }, { 20, 4, 20, 1 }, { 40, 4, 40, 2 },
};

static void choose_settings(struct st7066u_screen *screen, u8 choice)
{
	screen->settings.charset = choice % 4;
	st7066u_screen_set_scroll(screen, choice / 4 % 2);
	st7066u_screen_set_overflow(screen, choice / 8 % 3);
}

static bool same_text(const struct st7066u_frame *one, const struct st7066u_frame *other,
		      const struct st7066u_screen *screen)
{
	char texts[2][ST7066U_MAX_TEXT] = {};

	assert(st7066u_frame_text(one, screen, texts[0]) <= ST7066U_MAX_TEXT);
	st7066u_frame_text(other, screen, texts[1]);

	return !memcmp(texts[0], texts[1], ST7066U_MAX_TEXT);
}

static void check(const struct st7066u_screen *screen, struct st7066u_frame *frame)
{
	struct st7066u_frame again, fresh = {};
	struct st7066u_image image;
	unsigned int chip;

	assert(screen->x <= ST7066U_LONG_ROW && screen->y <= screen->geometry.height);

	/* A refresh renders again, and must find nothing to change. */
	st7066u_render(frame, screen);
	memcpy(&again, frame, sizeof(again));
	st7066u_render(&again, screen);
	assert(!memcmp(&again, frame, sizeof(again)));

	/* What was shown before has no say in how this looks. */
	st7066u_render(&fresh, screen);
	assert(same_text(&fresh, frame, screen));
	assert(!frame->moving || screen->settings.overflow == ST7066U_MARQUEE);

	for (chip = 0; chip < screen->geometry.chips; chip++) {
		st7066u_frame_image(frame, screen, chip, &image);
		assert(image.used[0] <= ST7066U_LINE_LEN && image.used[1] <= ST7066U_LINE_LEN);
	}
}

static void run_marquee(const struct st7066u_screen *screen, struct st7066u_frame frame)
{
	struct st7066u_slots slots;
	int step;

	memcpy(&slots, &frame.slots, sizeof(slots));
	for (step = 0; frame.moving && step < 8; step++) {
		st7066u_marquee_step(&frame, &screen->geometry);
		st7066u_render(&frame, screen);
		assert(!memcmp(&slots, &frame.slots, sizeof(slots)));
	}
}

/* A byte-order mark counts only at the start of a write, and is judged by the rest of it. */
static bool may_have_mark(const u8 *bytes, size_t len)
{
	return memchr(bytes, 0xfe, len) || memchr(bytes, 0xbb, len);
}

/* scripts/fuzz.sh gives this the name that libFuzzer calls. */
int fuzz_one(const u8 *input, size_t len)
{
	struct st7066u_writer writer = {}, whole_writer = {};
	const u8 *bytes = input + HEADER_LEN;
	struct st7066u_screen screen, whole;
	struct st7066u_frame frame = {};
	size_t split;

	if (len < HEADER_LEN)
		return 0;

	len -= HEADER_LEN;
	split = min(input[2], len);
	st7066u_screen_init(&screen, &geometries[input[0] / 3 % ARRAY_SIZE(geometries)],
			    &(struct st7066u_settings){ .rom = input[0] % 3 });
	choose_settings(&screen, input[1]);
	memcpy(&whole, &screen, sizeof(whole));

	st7066u_write(&screen, &writer, bytes, split);
	check(&screen, &frame);
	st7066u_write(&screen, &writer, bytes + split, len - split);
	check(&screen, &frame);
	run_marquee(&screen, frame);

	st7066u_write(&whole, &whole_writer, bytes, len);
	assert(may_have_mark(bytes, len) || !memcmp(&whole, &screen, sizeof(whole)));

	choose_settings(&screen, input[3]);
	st7066u_write(&screen, &writer, bytes, split);
	check(&screen, &frame);

	/* Whatever came before, text shows; after UTF-16, that of the next writer. */
	if (writer.decoder.mark || writer.doubtful_len)
		writer = (struct st7066u_writer){};
	st7066u_write(&screen, &writer, "\fA", 2);
	st7066u_write_end(&screen, &writer);
	check(&screen, &frame);
	assert(frame.ram[0] == 'A');

	return 0;
}
