/* SPDX-License-Identifier: GPL-2.0 */
#ifndef MONOLCD_BOOT_REQUEST_H
#define MONOLCD_BOOT_REQUEST_H

#include "system.h"

/*
 * struct parameter - one that has been checked
 * @value: as the Pi's firmware reads it; NULL for a flag that is on
 * @pin: the pin that it names, or NULL
 */
struct parameter {
	struct parameter *next;
	const char *name;
	const char *value;
	const char *pin;
};

/* What the user asks for. The @overlay is named CONTROLLER-BUS. */
struct request {
	const struct model *model;
	const char *overlay;
	struct parameter *parameters;
};

const struct model *choose_model(const char *name);
const struct request *parse_request(const struct system *system, char *const *words);
const struct parameter *find_parameter(const struct request *request, const char *name);
const char *parameter_text(const struct parameter *parameter);
const char *parameter_help(const struct model *model, const struct dt_node *overlay,
			   const char *name);

#endif
