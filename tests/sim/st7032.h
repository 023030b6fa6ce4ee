/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SIM_ST7032_H
#define SIM_ST7032_H

#include "sim.h"

/* What an ST7032 has beyond an ST7066U; bytes only, but for the time */
struct sim_st7032 {
	struct sim_st7032_view {
		u8 oscillator, icons, booster, follower, ratio, contrast;
	} view;
	bool extended;
	u64 follower_since;
};

void sim_st7032_reset(struct sim_st7032 *chip);
bool sim_st7032_instruction(struct sim_st7032 *chip, u8 byte, u64 now);
void sim_st7032_check(struct sim_panel *panel, const struct sim_st7032 *chip, u8 byte, u64 now);
u32 sim_st7032_mv(const struct sim_panel *panel, const struct sim_st7032 *chip);

#endif
