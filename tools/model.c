// SPDX-License-Identifier: GPL-2.0
/* The catalogue, as the command sees it. */

#include <string.h>

#include "../drivers/catalogue.h"
#include "model.h"
#include "util.h"

#define GRAPHICS(name, compatibles, controller, buses, width, height, glass, ...) \
	{ { MONOLCD_ALL compatibles }, #controller, MONOLCD_ALL glass },
#define TEXT(name, compatibles, controller, ...) \
	{ { MONOLCD_ALL compatibles }, #controller, .text = true },

static const struct model models[] = {
	MONOLCD_GRAPHICS(GRAPHICS)
	MONOLCD_TEXT(TEXT)
};

/* NULL if no driver of ours claims it. */
const struct model *find_model(const char *compatible)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(models); i++)
		if (!strcmp(compatible, models[i].compatibles[0]))
			return &models[i];

	return NULL;
}

/* Whether it begins as the overlays' names do: with a driver's, and a dash. */
bool names_our_overlay(const char *name)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(models); i++)
		if (begins(name, format("%s-", models[i].driver)))
			return true;

	return false;
}

/* The prefix of its properties, which is its chip's maker. */
const char *model_vendor(const struct model *model)
{
	const char *chip = model->compatibles[1] ?: model->compatibles[0];

	return format("%.*s", (int)strcspn(chip, ","), chip);
}
