// SPDX-License-Identifier: GPL-2.0
/* monolcd test: draws the pattern, and says what it should look like. */

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "keys.h"
#include "pattern.h"
#include "screen.h"
#include "util.h"
#include "verbs.h"
#include "vt.h"

/* Clear; display on; cursor and blinking off; backlight on */
#define TEXT_SETUP	"\f\033[LD\033[Lc\033[Lb\033[L+"

static void test_text(const struct display *display)
{
	const char *bytes = TEXT_SETUP, *rows = "";
	int x, y, fd = open_or_die(display->lcd, O_WRONLY);
	char *row = allocate(display->width + 1);

	for (y = 0; y < display->height; y++) {
		for (x = 0; x < display->width; x++)
			row[x] = pattern_character(x, y, display->width);
		bytes = format("%s\033[Lx0y%d;%s", bytes, y, row);
		rows = format("%s    %s\n", rows, row);
	}

	/* The kernel's charlcd core has no fsync(), and needs none. */
	if (write(fd, bytes, strlen(bytes)) < 0 || (fsync(fd) && errno != EINVAL))
		die("cannot write to %s: %m; run 'monolcd doctor'", display->lcd);

	printf("%s should show:\n\n%s\nIf it shows nothing or blocks, turn its potentiometer.\n",
	       display->name, rows);
}

static void describe(const struct display *display)
{
	printf("%s should show, light on dark:\n"
	       "  a border of one dot on all four sides;\n"
	       "  ticks 8 dots apart along the top and the left;\n"
	       "  an upright F, and beside it an unbroken line that falls to the right;\n"
	       "  below them, a solid and a chequered patch.\n", display->name);
}

static void test_graphics(const struct display *display)
{
	int fd = open_or_die(display_fb(display), O_RDWR), vt = vt_foreground();
	bool has_console = vt_framebuffer(fd, vt) == fb_number(display->fb);

	/* The shell's next prompt might land on the pattern. */
	if (has_console && isatty(STDIN_FILENO)) {
		keys_begin();
		screen_hold_pattern(display);
		describe(display);
		puts("Press a key to get the console back.");
		fflush(stdout);
		keys_next(FOREVER);
		return;
	}

	screen_check_free(display);
	if (has_console)
		vt_show_cursor(vt_open(vt), false);
	screen_fill(display, true);
	describe(display);
	if (has_console)
		printf("The cursor of tty%d is hidden; 'monolcd console' shows it again.\n", vt);
}

int run_test(const struct options *options)
{
	const struct display *display = choose_display(options->display, false);

	if (display->model->text)
		test_text(display);
	else
		test_graphics(display);

	return EXIT_SUCCESS;
}
