// SPDX-License-Identifier: GPL-2.0
/* monolcd modules: the catalogue, and a module's parameters. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "../util.h"
#include "../verbs.h"
#include "overrides.h"
#include "request.h"

#define DEFAULT_MV	3300

static const char *kind_of(const struct model *model)
{
	return model->text ? "text" : "graphics";
}

static void print_row(const struct model *model, int name_width)
{
	printf("%-*s  %-8s  %-7s  %-13s  %s\n", name_width, model->name, kind_of(model),
	       model->width ? format("%ux%u", model->width, model->height) : "any",
	       with_commas(model_buses(model)), model->title);
}

static void print_table(void)
{
	const struct model *model;
	int width = 0;

	for (model = next_model(NULL); model; model = next_model(model))
		width = MAX(width, (int)strlen(model->name));

	printf("%-*s  %-8s  %-7s  %-13s  %s\n", width, "MODULE", "KIND", "SIZE", "BUSES",
	       "SOLD AS");
	for (model = next_model(NULL); model; model = next_model(model))
		print_row(model, width);
}

static void print_parameters(const struct model *model, const char *root)
{
	char **bus, **buses = split(model_buses(model));
	const struct dt_property *each;

	print_row(model, 0);
	for (bus = buses; *bus; bus++) {
		const char *name = format("%s-%s", model->controller, *bus);
		const struct dt_node *overlay = shipped_overlay(root, BOARD_PI, name);

		printf("\nbus=%s%s\n", *bus, bus == buses ? " (the default)" : "");
		for (each = overrides_of(overlay); each; each = each->next) {
			const char *help = parameter_help(model, overlay, each->name);

			if (help)
				printf("  %-16s %s\n", each->name, help);
		}
	}
}

static const char *quoted(const char *text)
{
	const char *escaped = "";

	for (; *text; text++)
		escaped = format("%s%s%c", escaped, strchr("\"\\", *text) ? "\\" : "", *text);

	return format("\"%s\"", escaped);
}

static const char *as_json(const struct model *model)
{
	const char *buses = "", *size = "\"width\": null, \"height\": null";
	char **bus;

	for (bus = split(model_buses(model)); *bus; bus++)
		buses = join(buses, ", ", quoted(*bus));
	if (model->width)
		size = format("\"width\": %u, \"height\": %u", model->width, model->height);

	return format("  {\n    \"name\": \"%s\",\n    \"title\": %s,\n"
		      "    \"compatible\": \"%s\",\n"
		      "    \"driver\": \"%s\",\n    \"kind\": \"%s\",\n    %s,\n"
		      "    \"buses\": [%s],\n    \"supply_mv\": %u\n  }",
		      model->name, quoted(model->title), model->compatibles[0], model->driver,
		      kind_of(model), size, buses, model->supply_mv ?: DEFAULT_MV);
}

int run_modules(const struct options *options)
{
	const char *name = options->arguments[0], *list = "";
	const struct model *model, *chosen = name ? choose_model(name) : NULL;

	if (options->json) {
		for (model = next_model(NULL); model; model = next_model(model))
			if (!chosen || model == chosen)
				list = join(list, ",\n", as_json(model));
		printf("[\n%s\n]\n", list);
	} else if (chosen) {
		print_parameters(chosen, options->root ?: "");
	} else {
		print_table();
	}

	return EXIT_SUCCESS;
}
