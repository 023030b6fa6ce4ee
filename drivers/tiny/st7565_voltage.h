/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The ST7565's LCD voltage: V0 = (3 + ratio / 2) * 2.1 V * (99 + volume) / 162.
 *
 * The monolcd command includes this too, so it is plain C.
 */
#ifndef ST7565_VOLTAGE_H
#define ST7565_VOLTAGE_H

#define ST7565_MAX_RATIO	7
#define ST7565_MAX_VOLUME	63
#define ST7565_VOLUME_BASE	99
#define ST7565_VOLUME_SCALE	162
#define ST7565_MIN_UV		3850000

/* The voltage at the greatest volume */
static inline unsigned int st7565_full_uv(unsigned int ratio)
{
	return (6 + ratio) * 1050000;
}

static inline unsigned int st7565_uv(unsigned int ratio, unsigned int volume)
{
	return st7565_full_uv(ratio) * (ST7565_VOLUME_BASE + volume) / ST7565_VOLUME_SCALE;
}

/* The greatest volume that stays within a rating. */
static inline int st7565_max_volume(unsigned int ratio, unsigned int max_uv)
{
	int steps = max_uv * ST7565_VOLUME_SCALE / st7565_full_uv(ratio);
	int volume = steps - ST7565_VOLUME_BASE;

	return volume < ST7565_MAX_VOLUME ? volume : ST7565_MAX_VOLUME;
}

/* The volume nearest to a voltage; it may be out of range. */
static inline int st7565_volume(unsigned int ratio, unsigned int uv)
{
	unsigned int full_uv = st7565_full_uv(ratio);
	int steps = (uv * ST7565_VOLUME_SCALE + full_uv / 2) / full_uv;

	return steps - ST7565_VOLUME_BASE;
}

/* How many steps the volume for a voltage can go in both directions. */
static inline int st7565_room(unsigned int ratio, unsigned int uv, unsigned int max_uv)
{
	int below = st7565_volume(ratio, uv);
	int above = st7565_max_volume(ratio, max_uv) - below;

	return below < above ? below : above;
}

static inline unsigned int st7565_best_ratio(unsigned int uv, unsigned int max_uv)
{
	unsigned int ratio, best = 0;

	for (ratio = 1; ratio <= ST7565_MAX_RATIO; ratio++)
		if (st7565_room(ratio, uv, max_uv) > st7565_room(best, uv, max_uv))
			best = ratio;

	return best;
}

#endif
