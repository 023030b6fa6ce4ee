// SPDX-License-Identifier: GPL-2.0
/*
 * A panel as a DRM device. Only this file knows the simple display pipe.
 *
 * Open files keep the DRM device alive after the panel has gone, so the pipe
 * reaches the panel only between drm_dev_enter() and drm_dev_exit().
 */

#include <linux/dma-direction.h>

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_helper.h>
#include <drm/drm_blend.h>
#include <drm/drm_damage_helper.h>
#include <drm/drm_drv.h>
#include <drm/drm_fourcc.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_gem_atomic_helper.h>
#include <drm/drm_gem_framebuffer_helper.h>
#include <drm/drm_gem_shmem_helper.h>
#include <drm/drm_modeset_helper.h>
#include <drm/drm_print.h>
#include <drm/drm_probe_helper.h>
#include <drm/drm_simple_kms_helper.h>

#include "../compat.h"
#include "panel.h"
#include "pipe.h"

struct monolcd_pipe {
	struct drm_device drm;
	struct drm_driver driver;
	char name[SPI_NAME_SIZE];
	struct drm_display_mode mode;
	struct drm_simple_display_pipe simple;
	struct drm_connector connector;
	struct monolcd_fbdev fbdev;
	struct monolcd_panel *panel;
};

#define to_pipe(dev) container_of(dev, struct monolcd_pipe, drm)

static const u32 formats[] = {
	DRM_FORMAT_XRGB8888,
	DRM_FORMAT_ARGB8888,
	DRM_FORMAT_RGB565,
};

static enum drm_mode_status pipe_mode_valid(struct drm_simple_display_pipe *simple,
					    const struct drm_display_mode *mode)
{
	return drm_crtc_helper_mode_valid_fixed(&simple->crtc, mode,
						&to_pipe(simple->crtc.dev)->mode);
}

static void switch_panel(struct drm_device *drm, bool on)
{
	int idx;

	if (!drm_dev_enter(drm, &idx))
		return;

	monolcd_panel_switch(to_pipe(drm)->panel, on);
	drm_dev_exit(idx);
}

/* A mode set has already passed the whole picture to pipe_update(). */
static void pipe_enable(struct drm_simple_display_pipe *simple,
			struct drm_crtc_state *crtc_state, struct drm_plane_state *plane_state)
{
	switch_panel(simple->crtc.dev, true);
}

static void pipe_disable(struct drm_simple_display_pipe *simple)
{
	switch_panel(simple->crtc.dev, false);
}

static void draw(struct monolcd_panel *panel, struct drm_plane_state *state,
		 struct drm_rect *damage)
{
	const struct iosys_map *map = &to_drm_shadow_plane_state(state)->data[0];
	int x = state->src.x1 >> 16, y = state->src.y1 >> 16;
	struct drm_framebuffer *fb = state->fb;
	struct monolcd_picture picture = {
		.pixels = map->vaddr + (size_t)y * fb->pitches[0] + x * fb->format->cpp[0],
		.pitch = fb->pitches[0],
		.format = fb->format->format,
	};

	if (map->is_iomem) {
		drm_err_once(fb->dev, "cannot show a buffer that is in I/O memory\n");
		return;
	}

	if (drm_gem_fb_begin_cpu_access(fb, DMA_FROM_DEVICE))
		return;

	drm_rect_translate(damage, -x, -y);
	monolcd_panel_draw(panel, &picture, damage);
	drm_gem_fb_end_cpu_access(fb, DMA_FROM_DEVICE);
}

static void pipe_update(struct drm_simple_display_pipe *simple, struct drm_plane_state *old_state)
{
	struct drm_plane_state *state = simple->plane.state;
	struct drm_device *drm = simple->crtc.dev;
	struct drm_rect damage;
	int idx;

	if (!drm_atomic_helper_damage_merged(old_state, state, &damage))
		return;

	if (!drm_dev_enter(drm, &idx))
		return;

	draw(to_pipe(drm)->panel, state, &damage);
	drm_dev_exit(idx);
}

static const struct drm_simple_display_pipe_funcs pipe_funcs = {
	.mode_valid = pipe_mode_valid,
	.enable = pipe_enable,
	.disable = pipe_disable,
	.update = pipe_update,
	DRM_GEM_SIMPLE_DISPLAY_PIPE_SHADOW_PLANE_FUNCS,
};

static int connector_get_modes(struct drm_connector *connector)
{
	return drm_connector_helper_get_modes_fixed(connector, &to_pipe(connector->dev)->mode);
}

static const struct drm_connector_helper_funcs connector_helper_funcs = {
	.get_modes = connector_get_modes,
};

static const struct drm_connector_funcs connector_funcs = {
	.reset = drm_atomic_helper_connector_reset,
	.fill_modes = drm_helper_probe_single_connector_modes,
	.destroy = drm_connector_cleanup,
	.atomic_duplicate_state = drm_atomic_helper_connector_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_connector_destroy_state,
};

static const struct drm_mode_config_funcs mode_config_funcs = {
	.fb_create = drm_gem_fb_create_with_dirty,
	.atomic_check = drm_atomic_helper_check,
	.atomic_commit = drm_atomic_helper_commit,
};

DEFINE_DRM_GEM_FOPS(pipe_fops);

static const struct drm_driver pipe_driver = {
	.driver_features = DRIVER_GEM | DRIVER_MODESET | DRIVER_ATOMIC,
	.fops = &pipe_fops,
	.name = "monolcd",
	.desc = "Monochrome LCD",
	.major = 1,
	DRM_GEM_SHMEM_DRIVER_OPS,
	MONOLCD_COMPAT_DRIVER_OPS
};

static void init_mode(struct drm_display_mode *mode, const struct monolcd_config *config)
{
	const struct monolcd_module *module = config->module;
	u32 width = module->width, width_mm = module->width_mm;
	u32 height = module->height, height_mm = module->height_mm;

	if (config->geometry.transpose) {
		swap(width, height);
		swap(width_mm, height_mm);
	}

	*mode = (struct drm_display_mode){ DRM_SIMPLE_MODE(width, height, width_mm, height_mm) };
	/* There is no scan to follow, but programs pace themselves by the rate. */
	mode->clock = DIV_ROUND_UP(width * height * 60, 1000);
}

static int init_modeset(struct monolcd_pipe *pipe, int connector_type)
{
	struct drm_device *drm = &pipe->drm;
	int ret;

	ret = drmm_mode_config_init(drm);
	if (ret)
		return ret;

	/* A larger framebuffer can be panned. */
	drm->mode_config.min_width = pipe->mode.hdisplay;
	drm->mode_config.min_height = pipe->mode.vdisplay;
	drm->mode_config.max_width = DRM_SHADOW_PLANE_MAX_WIDTH;
	drm->mode_config.max_height = DRM_SHADOW_PLANE_MAX_HEIGHT;
	drm->mode_config.preferred_depth = 24;
	drm->mode_config.funcs = &mode_config_funcs;

	drm_connector_helper_add(&pipe->connector, &connector_helper_funcs);
	ret = drm_connector_init(drm, &pipe->connector, &connector_funcs, connector_type) ?:
	      drm_simple_display_pipe_init(drm, &pipe->simple, &pipe_funcs, formats,
					   ARRAY_SIZE(formats), NULL, &pipe->connector);
	if (ret)
		return ret;

	/* Ignoring alpha is the same as blending premultiplied pixels over black. */
	ret = drm_plane_create_blend_mode_property(&pipe->simple.plane,
						   BIT(DRM_MODE_BLEND_PREMULTI));
	if (ret)
		return ret;

	drm_plane_enable_fb_damage_clips(&pipe->simple.plane);
	drm_mode_config_reset(drm);

	/* That reset has no way to report a failed allocation. */
	if (!pipe->simple.plane.state || !pipe->simple.crtc.state || !pipe->connector.state)
		return -ENOMEM;

	return 0;
}

static void unregister_pipe(void *drm)
{
	drm_dev_unplug(drm);
	drm_atomic_helper_shutdown(drm);
}

int devm_monolcd_pipe_register(struct device *dev, struct monolcd_panel *panel)
{
	struct monolcd_pipe *pipe;
	int ret;

	pipe = devm_drm_dev_alloc(dev, &pipe_driver, struct monolcd_pipe, drm);
	if (IS_ERR(pipe))
		return PTR_ERR(pipe);

	/* Programs open it by the controller's name, whose module may go first. */
	strscpy(pipe->name, dev->driver->name, sizeof(pipe->name));
	pipe->driver = pipe_driver;
	pipe->driver.name = pipe->name;
	pipe->drm.driver = &pipe->driver;

	pipe->panel = panel;
	panel->pipe = pipe;
	init_mode(&pipe->mode, &panel->config);

	ret = init_modeset(pipe, dev_is_platform(dev) ? DRM_MODE_CONNECTOR_Unknown :
							DRM_MODE_CONNECTOR_SPI) ?:
	      drm_dev_register(&pipe->drm, 0) ?:
	      devm_add_action_or_reset(dev, unregister_pipe, &pipe->drm);
	if (ret)
		return ret;

	monolcd_fbdev_setup(&pipe->drm, &pipe->fbdev);

	return 0;
}

/* Converts the present frame again, after a setting has changed. */
int monolcd_pipe_redraw(struct monolcd_pipe *pipe)
{
	struct drm_plane *plane = &pipe->simple.plane;
	struct drm_framebuffer *fb;
	int ret;

	drm_modeset_lock(&plane->mutex, NULL);
	fb = plane->state->fb;
	if (fb)
		drm_framebuffer_get(fb);
	drm_modeset_unlock(&plane->mutex);

	if (!fb)
		return 0;

	ret = drm_atomic_helper_dirtyfb(fb, NULL, 0, 0, NULL, 0);
	drm_framebuffer_put(fb);

	return ret;
}

int monolcd_pipe_suspend(struct monolcd_pipe *pipe)
{
	return drm_mode_config_helper_suspend(&pipe->drm);
}

int monolcd_pipe_resume(struct monolcd_pipe *pipe)
{
	return drm_mode_config_helper_resume(&pipe->drm);
}
