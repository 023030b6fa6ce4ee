// SPDX-License-Identifier: GPL-2.0
/* Putting a picture on a graphics display, through KMS or its framebuffer. */

#include <errno.h>
#include <fcntl.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <unistd.h>

#include <libdrm/drm.h>
#include <linux/fb.h>

#include "holder.h"
#include "pattern.h"
#include "screen.h"
#include "util.h"

static void request(const struct display *display, int fd, unsigned long number, void *arg)
{
	if (ioctl(fd, number, arg))
		die("cannot draw on %s: %m; run 'monolcd doctor'", display->name);
}

/* The first program to open a card is its master, which takes no privilege. */
static int open_as_master(const struct display *display)
{
	int fd = open_or_die(display->card, O_RDWR);
	struct drm_auth nobody = { };

	if (ioctl(fd, DRM_IOCTL_AUTH_MAGIC, &nobody) && errno == EACCES)
		die("another program controls %s through %s: %s; %s", display->name, display->card,
		    card_holders(display) ?: "'sudo monolcd doctor' names it",
		    how_to_free_card(display));

	return fd;
}

/* While a program is the master, the framebuffer is not on the glass. */
void screen_check_free(const struct display *display)
{
	close(open_as_master(display));
}

static uint32_t add_pattern(const struct display *display, int fd, int width, int height)
{
	struct drm_mode_create_dumb dumb = { .width = width, .height = height, .bpp = 32 };
	struct drm_mode_fb_cmd fb = { .width = width, .height = height, .bpp = 32, .depth = 24 };
	struct drm_mode_map_dumb map = { };
	void *pixels;

	request(display, fd, DRM_IOCTL_MODE_CREATE_DUMB, &dumb);
	map.handle = dumb.handle;
	request(display, fd, DRM_IOCTL_MODE_MAP_DUMB, &map);
	pixels = mmap(NULL, dumb.size, PROT_READ | PROT_WRITE, MAP_SHARED, fd, map.offset);
	if (pixels == MAP_FAILED)
		die("cannot map a buffer of %s: %m", display->card);
	pattern_draw(pixels, dumb.pitch, dumb.bpp, width, height);
	munmap(pixels, dumb.size);

	fb.handle = dumb.handle;
	fb.pitch = dumb.pitch;
	request(display, fd, DRM_IOCTL_MODE_ADDFB, &fb);

	return fb.fb_id;
}

/*
 * Shows the pattern until the process ends, however it does. It has a buffer of
 * its own, so no console draws over it, and the kernel brings back what was there.
 */
void screen_hold_pattern(const struct display *display)
{
	struct drm_mode_crtc crtc = { .count_connectors = 1, .mode_valid = 1 };
	struct drm_mode_get_connector connector = { };
	struct drm_mode_card_res resources = {
		.count_crtcs = 1,
		.crtc_id_ptr = (uintptr_t)&crtc.crtc_id,
		.count_connectors = 1,
		.connector_id_ptr = (uintptr_t)&connector.connector_id,
	};
	int fd = open_as_master(display);

	request(display, fd, DRM_IOCTL_MODE_GETRESOURCES, &resources);
	/* Asking for no modes makes the kernel find them. */
	request(display, fd, DRM_IOCTL_MODE_GETCONNECTOR, &connector);
	connector.count_props = 0;
	connector.count_encoders = 0;
	connector.count_modes = 1;
	connector.modes_ptr = (uintptr_t)&crtc.mode;
	request(display, fd, DRM_IOCTL_MODE_GETCONNECTOR, &connector);

	crtc.fb_id = add_pattern(display, fd, crtc.mode.hdisplay, crtc.mode.vdisplay);
	crtc.set_connectors_ptr = resources.connector_id_ptr;
	request(display, fd, DRM_IOCTL_MODE_SETCRTC, &crtc);
}

/* Leaves the pattern, or else black, in the framebuffer. */
void screen_fill(const struct display *display, bool pattern)
{
	int fd = open_or_die(display_fb(display), O_RDWR);
	struct fb_var_screeninfo var;
	struct fb_fix_screeninfo fix;
	void *pixels;
	ssize_t size;

	request(display, fd, FBIOGET_VSCREENINFO, &var);
	request(display, fd, FBIOGET_FSCREENINFO, &fix);

	size = fix.line_length * var.yres;
	pixels = allocate(size);
	if (pattern) {
		pattern_draw(pixels, fix.line_length, var.bits_per_pixel, var.xres, var.yres);
		request(display, fd, FBIOBLANK, (void *)FB_BLANK_UNBLANK);
	}
	if (pwrite(fd, pixels, size, var.yoffset * fix.line_length) != size)
		die("cannot write to %s: %m; run 'monolcd doctor'", display->fb);
	close(fd);
}
