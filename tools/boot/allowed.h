/* SPDX-License-Identifier: GPL-2.0 */
#ifndef MONOLCD_BOOT_ALLOWED_H
#define MONOLCD_BOOT_ALLOWED_H

#include "../model.h"
#include "dt.h"

/*
 * struct limit - the values that a property may have
 * @compatibles: those of its binding, as words; none if it holds for all
 * @choices: words; if there are none, the range counts
 */
struct limit {
	const char *compatibles;
	const char *property;
	int min, max;
	const char *choices;
};

struct limit find_limit(const struct model *model, const char *property);
void check_together(const struct model *model, const struct dt_node *display);

#endif
