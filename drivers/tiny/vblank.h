/* SPDX-License-Identifier: GPL-2.0 */
#ifndef MONOLCD_VBLANK_H
#define MONOLCD_VBLANK_H

struct drm_crtc;
struct monolcd_vblank_timer;

int drmm_monolcd_vblank_init(struct drm_crtc *crtc, struct monolcd_vblank_timer *timer);
void monolcd_vblank_wait(struct drm_crtc *crtc);

/* The rate of the mode, and so of the vertical blank */
#define MONOLCD_REFRESH_HZ	60

#endif
