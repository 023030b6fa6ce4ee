// SPDX-License-Identifier: GPL-2.0
/* What the graphics controllers send. They come from the loaded drivers' tables. */

#include "../drivers/tiny/send.c"
#include "recorder.h"

struct stream {
	struct recorder *recorder;
	struct monolcd_config config;
	struct monolcd_chip chip;
	struct monolcd_tone tone;
	struct monolcd_plan *plan;
	u8 shadow[240 * 16];
};

static struct stream *open_stream(struct kunit *test, const char *name, const char *compatible)
{
	struct device_driver *driver = driver_find(name, &platform_bus_type);
	struct device *no_properties = kunit_kzalloc(test, sizeof(struct device), GFP_KERNEL);
	struct stream *s = kunit_kzalloc(test, sizeof(*s), GFP_KERNEL);
	const struct monolcd_module *row;
	const struct of_device_id *id;

	KUNIT_ASSERT_TRUE(test, driver && no_properties && s);
	for (id = driver->of_match_table; id->data && strcmp(id->compatible, compatible); id++)
		;
	row = id->data;
	KUNIT_ASSERT_NOT_NULL(test, row);

	s->config.module = kunit_kzalloc(test, row->controller->module_size, GFP_KERNEL);
	s->plan = kunit_kzalloc(test, struct_size(s->plan, spans, 1), GFP_KERNEL);
	KUNIT_ASSERT_TRUE(test, s->config.module && s->plan);
	memcpy(s->config.module, row, row->controller->module_size);
	KUNIT_ASSERT_EQ(test, row->controller->parse(no_properties, s->config.module), 0);

	s->config.geometry.width = row->width;
	s->tone = (struct monolcd_tone){ s->config.module->contrast, row->positive };
	s->recorder = recorder_new(test, false);

	return s;
}

/* Sends @len bytes of 5a from @start, if any. */
static int send(struct stream *s, enum monolcd_send what, u16 start, u16 len)
{
	memset(s->shadow + start, 0x5a, len);
	s->plan->count = !!len;
	s->plan->spans[0] = (struct monolcd_span){ start, len };

	return monolcd_send(&s->recorder->bus, &s->config, &s->chip, what, s->tone, s->plan,
			    s->shadow);
}

static int power_down(struct stream *s)
{
	return s->config.module->controller->power_down(&s->recorder->bus);
}

/* The sheet's example has a2 e2 a0 c8 a6 2c 2e 2f f8 00 25 81 16 40 af, in another order. */
static void st7565_init_and_power_down(struct kunit *test)
{
	struct stream *s = open_stream(test, "st7565", "agtechnologies,agm12864s-801");

	EXPECT_SENDS(test, s->recorder, send(s, MONOLCD_SEND_POWER_UP, 0, 1),
		     "00 ae 28 e2 00 ee a2 a0 c8 a4 f8 00 25 81 16 a6 2c 2e 2f 40 b0 10 00 [5a] 2f af");
	EXPECT_SENDS(test, s->recorder, send(s, MONOLCD_SEND_ALL, 0, 1),
		     "00 ee a2 a0 c8 a4 f8 00 25 81 16 a6 40 b0 10 00 [5a] 2f af");
	EXPECT_SENDS(test, s->recorder, power_down(s), "00 ae a5");
}

static void st7565_updates(struct kunit *test)
{
	struct stream *s = open_stream(test, "st7565", "orientdisplay,amg12864r2");
	struct recorder *r = s->recorder;

	EXPECT_SENDS(test, r, send(s, MONOLCD_SEND_CHANGES, 0, 0), "81 1b a7");
	EXPECT_SENDS(test, r, send(s, MONOLCD_SEND_CHANGES, 0, 0), "");
	EXPECT_SENDS(test, r, send(s, MONOLCD_SEND_CHANGES, 3 * 128 + 0x25, 2), "b3 12 05 [5a 5a]");
	EXPECT_SENDS(test, r, send(s, MONOLCD_SEND_CHANGES, 3 * 128 + 0x27, 1), "[5a]");
	EXPECT_SENDS(test, r, send(s, MONOLCD_SEND_CHANGES, 3 * 128 + 0x2f, 1), "0f [5a]");
	EXPECT_SENDS(test, r, send(s, MONOLCD_SEND_CHANGES, 7 * 128 + 0x30, 1), "b7 [5a]");

	s->plan->scroll = 2;
	s->tone = (struct monolcd_tone){ 0x3f, false };
	EXPECT_SENDS(test, r, send(s, MONOLCD_SEND_CHANGES, 0, 0), "81 3f a6 50");

	/* The counter stops at column 131. */
	s->config.first_column = 4;
	EXPECT_SENDS(test, r, send(s, MONOLCD_SEND_CHANGES, 127, 1), "b0 18 03 [5a]");
	EXPECT_SENDS(test, r, send(s, MONOLCD_SEND_CHANGES, 0, 1), "b0 10 04 [5a]");
}

static void uc1608_streams(struct kunit *test)
{
	struct stream *s = open_stream(test, "uc1608", "gemini,agg240128a05");
	struct recorder *r = s->recorder;

	EXPECT_SENDS(test, r, send(s, MONOLCD_SEND_POWER_UP, 0, 1),
		     "00 e2 00 ee 26 ea 2f 89 c8 40 90 a4 81 72 a7 b0 10 00 [5a] af");
	EXPECT_SENDS(test, r, send(s, MONOLCD_SEND_CHANGES, 15 * 240 - 1, 2), "be 1e 0f [5a 5a]");
	EXPECT_SENDS(test, r, send(s, MONOLCD_SEND_CHANGES, 15 * 240 + 1, 1), "[5a]");

	s->tone.contrast = 0x80;
	EXPECT_SENDS(test, r, send(s, MONOLCD_SEND_CHANGES, 0, 0), "81 80 a7");
	EXPECT_SENDS(test, r, power_down(s), "00 e2");
}

static struct kunit_case stream_cases[] = {
	KUNIT_CASE(st7565_init_and_power_down),
	KUNIT_CASE(st7565_updates),
	KUNIT_CASE(uc1608_streams),
	{ }
};

static struct kunit_suite stream_suite = { .name = "stream", .test_cases = stream_cases };

kunit_test_suite(stream_suite);
