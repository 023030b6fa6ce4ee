// SPDX-License-Identifier: GPL-2.0
/* From a program's bytes to what an 8x2 display shows. */

#include <kunit/test.h>

#include "../drivers/auxdisplay/charset.c"
#include "../drivers/auxdisplay/escapes.c"
#include "../drivers/auxdisplay/glyphs.c"
#include "../drivers/auxdisplay/render.c"
#include "../drivers/auxdisplay/screen.c"
#include "../drivers/auxdisplay/terminal.c"

struct text_case {
	const char *name;
	const char *bytes;
	const char *shown;	/* rows without their trailing blanks, parted by | */
	enum st7066u_charset charset;
	enum st7066u_rom rom;
};

static const struct text_case text_cases[] = {
	{ "a full row drops text", "123456789\nx", "12345678|x" },
	{ "newline blanks and wraps", "hello\nworld\nhi\n", "hi|world" },
	{ "CR overwrites", "hello\rJ", "Jello|" },
	{ "CR LF is one newline", "one\r\ntwo\r\r\n", "one|two" },
	{ "CR LF blanks the rest", "longer\e[Hab\r\n", "ab|" },
	{ "backspace and tab", "abc\b\bx\ty", "ax y|" },
	{ "clear", "ab\ncd\fx\n\e[2Jy", "y|" },
	{ "move", "\e[Lx3y1;a\e[Ly0;b\e[Lx0;c", "c   b|   a" },
	{ "step and kill", "abcdef\e[Ll\e[Ll\e[Ll\e[Lr\e[Lk", "abcd|" },
	{ "shift", "abc\ndef\e[LL\e[LR\e[LR", " abc| def" },
	{ "one line", "abc\ndef\e[Ln", "abc|" },
	{ "unknown sequences", "a\e[31mb\e(Bc\e[L?d\e[Ke\e=f", "abcdef|" },
	{ "cut off by text", "\e[Lx1h\e[LG2z", "hz|" },
	{ "cut off by a control", "a\e[\nb\e[L\e[Hc", "c|b" },
	{ "no number, no slot", "a\e[Lx;b\e[Lxy1;c\e[LG9ff;d\e[LG;e", "abcde|" },
	{ "off the screen", "a\e[Lx8;b\e[Ly2;c\e[Lx99999999999999999999;d", "abcd|" },
	{ "longest move", "\e[Lx00000000000000000003;a", "   a|" },
	{ "overlong move", "\e[Lx000000000000000000003;a", "a|" },
	{ "ROM and glyphs", "São 23°C\n\\~€→ｱ", "São 23°C|\\~€→ｱ" },
	{ "slots run out", "àáâãèéêë\nìçÿ€\\", "àáâãèéêë|icy??" },
	{ "a program's slots", "\e[LG000;\e[LG100;\x02\x0bàáâãè", "��àáâãe|" },
	{ "composed", "a\u0303e\u0301C\u0327c\u030c\n\u0301x", "ãéÇc|x" },
	{ "accent past the row", "1234567ae\u0301", "1234567a|" },
	{ "byte-order mark", "\ufeffhi", "hi|" },
	{ "lookalikes", "\u201ca\u201d\u2013\u00a0\u03bc\u2126\nłž😀", "\"a\"- µΩ|lz?" },
	{ "bad UTF-8 is codes", "3\337C\344\337\n\300\257\355\240\200",
	  "3°Cµ°|ﾀｯ���" },
	{ "unfinished UTF-8", "3\337", "3°|" },
	{ "latin1", "\343\260\\", "ã°\\|", ST7066U_LATIN1 },
	{ "raw", "\\~\303\261", "¥→ﾃｱ|", ST7066U_RAW },
	{ "ROM A02", "àáâãèéêë\nìÿ\\~Ω↑", "àáâãèéêë|ìÿ\\~Ω↑",
	  .rom = ST7066U_ROM_A02 },
	{ "ROM 0B", "\201\216\262\305\336", "üÄ°↑Ω|", ST7066U_RAW, ST7066U_ROM_0B },
};

static void text_name(const struct text_case *param, char *name)
{
	strscpy(name, param->name, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(text, text_cases, text_name);

struct rig {
	struct st7066u_screen screen;
	struct st7066u_writer writer;
	struct st7066u_frame frame;
	char text[ST7066U_MAX_TEXT + 1];
};

static void restart(struct rig *rig)
{
	memset(rig, 0, sizeof(*rig));
	st7066u_screen_init(&rig->screen, &(struct st7066u_geometry){ 8, 2, 40, 1 });
}

static const char *shown(struct rig *rig, enum st7066u_rom rom)
{
	size_t from, to = 0, len;

	st7066u_render(&rig->frame, &rig->screen, rom);
	len = st7066u_frame_text(&rig->frame, &rig->screen, rom, rig->text);
	for (from = 0; from < len; from++) {
		while (rig->text[from] == '\n' && to && rig->text[to - 1] == ' ')
			to--;
		rig->text[to++] = rig->text[from] == '\n' ? '|' : rig->text[from];
	}
	rig->text[to - 1] = '\0';

	return rig->text;
}

static void put(struct rig *rig, const char *text)
{
	st7066u_write(&rig->screen, &rig->writer, ST7066U_UTF8, text, strlen(text));
	st7066u_render(&rig->frame, &rig->screen, ST7066U_ROM_A00);
}

static void shows_wherever_it_is_split(struct kunit *test)
{
	const struct text_case *param = test->param_value;
	size_t len = strlen(param->bytes), split;
	struct rig *rig = test->priv;

	for (split = 0; split < len; split++) {
		restart(rig);
		st7066u_write(&rig->screen, &rig->writer, param->charset, param->bytes, split);
		st7066u_write(&rig->screen, &rig->writer, param->charset, param->bytes + split,
			      len - split);
		st7066u_write_end(&rig->screen, &rig->writer);
		KUNIT_ASSERT_STREQ(test, shown(rig, param->rom), param->shown);
	}
}

static void slots_are_kept_freed_and_given_up(struct kunit *test)
{
	struct rig *rig = test->priv;
	u8 slot;

	restart(rig);
	put(rig, "àáâãèéêë");
	slot = rig->frame.codes[0][7];
	put(rig, "\e[Hëìíîïòóô");
	KUNIT_EXPECT_STREQ(test, shown(rig, ST7066U_ROM_A00), "ëìíîïòóô|");
	KUNIT_EXPECT_EQ(test, rig->frame.codes[0][0], slot);

	put(rig, "\f€\e[LG71f15;");
	KUNIT_EXPECT_STREQ(test, shown(rig, ST7066U_ROM_A00), "€|");
	put(rig, "àáâãèéê");
	KUNIT_EXPECT_STREQ(test, shown(rig, ST7066U_ROM_A00), "€àáâãèée|");
	KUNIT_EXPECT_EQ(test, memcmp(rig->frame.cgram[7], "\x1f\x15\0\0\0\0\0", 8), 0);
}

static void every_promised_glyph_has_a_shape_of_its_own(struct kunit *test)
{
	static const u16 ranges[][2] = {
		{ '\\', '\\' }, { '~', '~' }, { 0xc0, 0xd6 }, { 0xd8, 0xf6 }, { 0xf8, 0xff },
		{ 0x20ac, 0x20ac }, { 0x2190, 0x2193 }, { 0x2581, 0x2589 },
	};
	u64 seen[100];
	size_t i, j, count = 0;
	u32 c;

	for (i = 0; i < ARRAY_SIZE(ranges); i++) {
		for (c = ranges[i][0]; c <= ranges[i][1]; c++, count++) {
			KUNIT_ASSERT_TRUE_MSG(test, st7066u_glyph(c, (u8 *)&seen[count]),
					      "%04x", c);
			for (j = 0; j < count; j++)
				if (seen[j] == seen[count])
					KUNIT_FAIL(test, "%04x looks like an earlier glyph", c);
		}
	}
}

static int terminal_init(struct kunit *test)
{
	test->priv = kunit_kzalloc(test, sizeof(struct rig), GFP_KERNEL);

	return test->priv ? 0 : -ENOMEM;
}

static struct kunit_case terminal_cases[] = {
	KUNIT_CASE_PARAM(shows_wherever_it_is_split, text_gen_params),
	KUNIT_CASE(slots_are_kept_freed_and_given_up),
	KUNIT_CASE(every_promised_glyph_has_a_shape_of_its_own),
	{ }
};

static struct kunit_suite terminal_suite = {
	.name = "terminal",
	.init = terminal_init,
	.test_cases = terminal_cases,
};

kunit_test_suite(terminal_suite);
