// SPDX-License-Identifier: GPL-2.0
/* Putting a picture on a graphics display, through KMS or its framebuffer. */

#include <errno.h>
#include <fcntl.h>
#include <sys/mman.h>
#include <unistd.h>

#include <linux/fb.h>

#include "kms.h"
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
	__u32 nobody = 0;

	if (ioctl(fd, KMS_AUTH_MAGIC, &nobody) && errno == EACCES)
		die("another program controls %s; stop it: 'sudo fuser -v %s' names it",
		    display->name, display->card);

	return fd;
}

/* While a program is the master, the framebuffer is not on the glass. */
void screen_check_free(const struct display *display)
{
	close(open_as_master(display));
}

static uint32_t add_pattern(const struct display *display, int fd, int width, int height)
{
	struct kms_dumb dumb = { .width = width, .height = height, .bpp = 32 };
	struct kms_fb fb = { .width = width, .height = height, .bpp = 32, .depth = 24 };
	struct kms_map map = { };
	void *pixels;

	request(display, fd, KMS_CREATE_DUMB, &dumb);
	map.handle = dumb.handle;
	request(display, fd, KMS_MAP_DUMB, &map);
	pixels = mmap(NULL, dumb.size, PROT_READ | PROT_WRITE, MAP_SHARED, fd, map.offset);
	if (pixels == MAP_FAILED)
		die("cannot map a buffer of %s: %m", display->card);
	pattern_draw(pixels, dumb.pitch, width, height);
	munmap(pixels, dumb.size);

	fb.handle = dumb.handle;
	fb.pitch = dumb.pitch;
	request(display, fd, KMS_ADD_FB, &fb);

	return fb.id;
}

/*
 * Shows the pattern until the process ends, however it does. It has a buffer of
 * its own, so no console draws over it, and the kernel brings back what was there.
 */
void screen_hold_pattern(const struct display *display)
{
	struct kms_crtc crtc = { .connector_count = 1, .mode_valid = 1 };
	struct kms_connector connector = { };
	struct kms_resources resources = {
		.crtc_count = 1,
		.crtcs = (uintptr_t)&crtc.id,
		.connector_count = 1,
		.connectors = (uintptr_t)&connector.id,
	};
	int fd = open_as_master(display);

	request(display, fd, KMS_GET_RESOURCES, &resources);
	/* Asking for no modes makes the kernel find them. */
	request(display, fd, KMS_GET_CONNECTOR, &connector);
	connector.property_count = 0;
	connector.encoder_count = 0;
	connector.mode_count = 1;
	connector.modes = (uintptr_t)&crtc.mode;
	request(display, fd, KMS_GET_CONNECTOR, &connector);

	crtc.fb = add_pattern(display, fd, crtc.mode.width, crtc.mode.height);
	crtc.connectors = resources.connectors;
	request(display, fd, KMS_SET_CRTC, &crtc);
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
	if (pattern && var.bits_per_pixel != 32)
		die("%s has %u bits per pixel, not 32; boot without a depth in video=",
		    display->fb, var.bits_per_pixel);

	size = fix.line_length * var.yres;
	pixels = allocate(size);
	if (pattern) {
		pattern_draw(pixels, fix.line_length, var.xres, var.yres);
		request(display, fd, FBIOBLANK, (void *)FB_BLANK_UNBLANK);
	}
	if (pwrite(fd, pixels, size, var.yoffset * fix.line_length) != size)
		die("cannot write to %s: %m; run 'monolcd doctor'", display->fb);
	close(fd);
}
