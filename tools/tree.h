/* SPDX-License-Identifier: GPL-2.0 */
#ifndef MONOLCD_TREE_H
#define MONOLCD_TREE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define TREE_ROOT	"/sys/firmware/devicetree/base"

/**
 * struct model - a compatible that one of the drivers claims
 * @compatible: the string
 * @driver: the name of the driver and of its module
 * @vendor: the prefix of its properties
 * @text: it shows characters
 * @positive: a driven dot is dark
 */
struct model {
	const char *compatible;
	const char *driver;
	const char *vendor;
	bool text;
	bool positive;
};

enum board { BOARD_OTHER, BOARD_PI, BOARD_BEAGLEBONE };

/* A node is the path of its folder. */
bool node_has(const char *node, const char *property);
size_t node_cells(const char *node, const char *property, uint32_t *first);
bool node_is(const char *node, const char *compatible);
const struct model *node_model(const char *node);
enum board tree_board(void);
const char *pi_config(void);

#endif
