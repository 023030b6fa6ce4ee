// SPDX-License-Identifier: GPL-2.0
/* What to tell the boot loader, so that a display starts with given settings. */

#include <limits.h>
#include <stdio.h>
#include <sys/param.h>

#include "overlay.h"
#include "util.h"

#define VOLTAGE		"sitronix,vlcd-microvolt"

/* As in drivers/tiny/st7565.c: V0 = (3 + ratio / 2) * 2.1 V * (99 + volume) / 162 */
#define MAX_RATIO	7
#define MAX_VOLUME	63
#define VOLUME_BASE	99
#define VOLUME_SCALE	162LL
#define FULL_UV(ratio)	((6 + (ratio)) * 1050000LL)

/* The regulator's ratio that the driver has picked for a node's voltage. */
static int picked_ratio(const char *node, uint32_t uv)
{
	int max_uv = node_is(node, "sitronix,st7565p") ? 12000000 : 13500000;
	int ratio, best = 0, most = INT_MIN;

	for (ratio = 0; ratio <= MAX_RATIO; ratio++) {
		int top = MIN(max_uv * VOLUME_SCALE / FULL_UV(ratio) - VOLUME_BASE, MAX_VOLUME);
		int steps = (uv * VOLUME_SCALE + FULL_UV(ratio) / 2) / FULL_UV(ratio);
		int room = MIN(steps - VOLUME_BASE, top - (steps - VOLUME_BASE));

		if (room > most) {
			most = room;
			best = ratio;
		}
	}

	return best;
}

/*
 * @invert is the sysfs setting, which is on top of the tree's flag. Each line
 * goes after what the user has, so it keeps the rest and overrides older values.
 */
void overlay_advise(const struct display *display, int contrast, bool invert)
{
	const char *vendor = display->model->vendor, *parameter = "contrast", *flag = "";
	const char *overlay = format("%s-%s", display->model->driver,
				     display_on_spi(display) ? "spi" : "parallel");
	const char *property = format("%s,contrast", vendor);
	bool inverted = display_tree_inverts(display) != invert;
	enum board board = tree_board();
	long long value = contrast;
	uint32_t uv;

	if (node_cells(display->node, VOLTAGE, &uv)) {
		parameter = "vlcd";
		property = VOLTAGE;
		value = FULL_UV(picked_ratio(display->node, uv)) * (VOLUME_BASE + contrast) /
			VOLUME_SCALE / 1000 * 1000;
	}

	if (board != BOARD_BEAGLEBONE)
		printf("\nTo keep this on a Raspberry Pi, add a line to %s,\n"
		       "right after this display's dtoverlay=%s and its dtparam lines:\n\n"
		       "dtparam=%s=%lld,invert=%d\n",
		       pi_config(), overlay, parameter, value, inverted);
	if (board == BOARD_PI)
		return;

	if (inverted || invert)
		flag = format(" %s%s,inverted;", inverted ? "" : "/delete-property/ ", vendor);
	if (board == BOARD_BEAGLEBONE)
		printf("\nTo keep this, append to dts/beaglebone/%s.dts, and install again:\n",
		       overlay);
	else
		puts("\nOn another board, give the display's node these properties:");
	printf("\n&display { %s = <%lld>;%s };\n", property, value, flag);
}
