// SPDX-License-Identifier: GPL-2.0
/* monolcd console: a virtual terminal onto a display, and off it again. */

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <linux/kd.h>
#include <linux/vt.h>

#include "font.h"
#include "screen.h"
#include "util.h"
#include "verbs.h"
#include "vt.h"

#define DEFAULT_FONT	"/usr/share/consolefonts/spleen-5x8.psfu.gz"

/* Letters should be the driven dots: dark on positive glass, and light on negative. */
static void invert_if_needed(const struct display *display, bool on)
{
	const char *path = display_file(display, "invert");

	if (display->model->positive != display_tree_inverts(display) &&
	    !write_number(open_or_die(path, O_WRONLY), on))
		die("cannot write to %s: %m; run 'monolcd doctor'", path);
}

static const struct psf *load_font(const struct display *display, const char *path)
{
	const struct psf *psf;

	if (!path && !exists(DEFAULT_FONT))
		die("the font %s is missing; %s", DEFAULT_FONT,
		    "run 'sudo apt install fonts-spleen', or give another with --font");

	psf = psf_load(path ?: DEFAULT_FONT);
	if ((int)psf->width > display->width || (int)psf->height > display->height)
		die("the font is %ux%u, and %s only %dx%d; give a smaller one with --font",
		    psf->width, psf->height, display->name, display->width, display->height);

	return psf;
}

static bool shows_graphics(int tty)
{
	int mode;

	return !ioctl(tty, KDGETMODE, &mode) && mode != KD_TEXT;
}

static void put_on(const struct display *display, int fd, const struct options *options)
{
	const struct psf *psf = load_font(display, options->font);
	int fb = fb_number(display->fb), vt = options->vt ?: vt_foreground(), tty = vt_open(vt);

	if (shows_graphics(tty))
		die("a graphical program has tty%d; stop it, or choose another terminal with --vt",
		    vt);
	screen_check_free(display);

	/* The font goes first where it can, or the old one would crop the text. */
	font_save(tty, vt);
	if (vt_framebuffer(fd, vt) == NO_FB)
		vt_move(fd, vt, fb);
	font_set(tty, psf);
	vt_move(fd, vt, fb);
	invert_if_needed(display, true);
	vt_show_cursor(tty, true);

	/* The kernel draws only the terminal in the foreground. */
	if (ioctl(tty, VT_ACTIVATE, vt))
		die("cannot switch to tty%d: %m", vt);

	printf("tty%d is on %s, with %ux%u characters; 'monolcd console --off' takes it off.\n",
	       vt, display->name, display->width / psf->width, display->height / psf->height);
}

/* Where the other terminals are, or else a framebuffer that is no display of ours. */
static int way_back(int fd, int fb)
{
	char **path;
	int vt;

	for (vt = 1; vt <= MAX_NR_CONSOLES; vt++) {
		int other = vt_framebuffer(fd, vt);

		if (other != fb && other != NO_FB)
			return other;
	}

	for (path = matches("/sys/class/graphics/fb[0-9]*"); *path; path++)
		if (!node_model(format("%s/device/of_node", *path)))
			return fb_number(*path);

	return NO_FB;
}

static void take_off(const struct display *display, int fd)
{
	int vt, count = 0, fb = fb_number(display->fb), back = way_back(fd, fb);

	for (vt = 1; vt <= MAX_NR_CONSOLES; vt++) {
		if (vt_framebuffer(fd, vt) != fb)
			continue;
		if (back != NO_FB)
			vt_move(fd, vt, back);
		font_restore(vt);
		count++;
	}

	if (!count) {
		printf("No terminal is on %s.\n", display->name);
		return;
	}

	if (back == NO_FB)
		vt_unbind_all();
	screen_fill(display, false);
	invert_if_needed(display, false);

	if (back == NO_FB)
		printf("The console has left %s, and there is no other screen for it.\n",
		       display->name);
	else
		printf("The console has left %s for /dev/fb%d.\n", display->name, back);
}

int run_console(const struct options *options)
{
	const struct display *display = choose_display(options->display, true);
	int fd;

	if (display->model->text)
		die("%s is a character display, which cannot hold a console; write text to %s",
		    display->name, display->lcd);
	if (geteuid())
		die("only root may move the console; use sudo");
	if (!vt_foreground())
		die("this kernel has no virtual terminals; it needs CONFIG_VT");

	fd = open_or_die(display_fb(display), O_RDWR);
	if (options->off)
		take_off(display, fd);
	else
		put_on(display, fd, options);

	return EXIT_SUCCESS;
}
