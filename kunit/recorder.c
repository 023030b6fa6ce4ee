// SPDX-License-Identifier: GPL-2.0

#include <linux/module.h>

#include "recorder.h"

static void note(struct recorder *recorder, const char *before, u8 value, int digits,
		 const char *after)
{
	recorder->len += scnprintf(recorder->text + recorder->len,
				   sizeof(recorder->text) - recorder->len, "%s%s%0*x%s",
				   recorder->len ? " " : "", before, digits, value, after);
}

static struct recorder *begin(struct monolcd_bus *bus)
{
	struct recorder *recorder = container_of(bus, struct recorder, bus);

	if (recorder->writes < ARRAY_SIZE(recorder->gap_us))
		recorder->gap_us[recorder->writes++] = ktime_us_delta(ktime_get(), recorder->last);

	return recorder;
}

static int record(struct monolcd_bus *bus, const u8 *cmds, size_t cmd_len, const u8 *data,
		  size_t data_len)
{
	struct recorder *recorder = begin(bus);
	size_t i;

	for (i = 0; i < cmd_len; i++)
		note(recorder, "", cmds[i], 2, "");
	for (i = 0; i < data_len; i++)
		note(recorder, i ? "" : "[", data[i], 2, i + 1 < data_len ? "" : "]");
	recorder->last = ktime_get();

	return 0;
}

static int record_nibble(struct monolcd_bus *bus, u8 nibble)
{
	struct recorder *recorder = begin(bus);

	note(recorder, "n", nibble, 1, "");
	recorder->last = ktime_get();

	return 0;
}

void recorder_clear(struct recorder *recorder)
{
	recorder->text[0] = '\0';
	recorder->len = 0;
	recorder->writes = 0;
	recorder->last = ktime_get();
}

struct recorder *recorder_new(struct kunit *test, bool nibbles)
{
	struct recorder *recorder = kunit_kzalloc(test, sizeof(*recorder), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, recorder);
	recorder->bus.write = record;
	recorder->bus.write_nibble = nibbles ? record_nibble : NULL;
	recorder_clear(recorder);

	return recorder;
}

void recorder_check(struct kunit *test, struct recorder *recorder, int ret, const char *expected,
		    int line)
{
	KUNIT_EXPECT_EQ_MSG(test, ret, 0, "from line %d", line);
	KUNIT_EXPECT_STREQ_MSG(test, recorder->text, expected, "from line %d", line);
	recorder_clear(recorder);
}

MODULE_DESCRIPTION("KUnit suites for the monolcd drivers");
MODULE_LICENSE("GPL");
