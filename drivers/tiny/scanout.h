/* SPDX-License-Identifier: GPL-2.0 */
#ifndef MONOLCD_SCANOUT_H
#define MONOLCD_SCANOUT_H

#include <linux/mutex.h>

#include <drm/drm_rect.h>

struct drm_clip_rect;
struct drm_framebuffer;
struct drm_plane_state;
struct monolcd_panel;

/**
 * struct monolcd_scanout - the framebuffer that is on show
 * @panel: what shows it; gone once the DRM device is unplugged
 * @lock: guards the rest, and keeps conversions in order
 * @fb: or NULL. The plane's state holds the reference.
 * @src: the part of it that fills the glass, in pixels
 */
struct monolcd_scanout {
	struct monolcd_panel *panel;
	struct mutex lock; /* see above */
	struct drm_framebuffer *fb;
	struct drm_rect src;
};

void monolcd_scanout_commit(struct monolcd_scanout *scanout, struct drm_plane_state *old_state,
			    struct drm_plane_state *state);
int monolcd_scanout_dirty(struct monolcd_scanout *scanout, struct drm_framebuffer *fb,
			  const struct drm_clip_rect *clips, unsigned int count, bool finished);
int monolcd_scanout_redraw(struct monolcd_scanout *scanout);

#endif
