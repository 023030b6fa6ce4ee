// SPDX-License-Identifier: GPL-2.0
/* What a Raspberry Pi's config.txt asks for, against what the firmware has done. */

#include <libgen.h>
#include <string.h>

#include "doctor.h"

#define SHIPPED		"/usr/share/monolcd/overlays/raspberrypi"
#define MAX_LINE	98
#define FIRMWARE_LOG	"see why in the firmware's log: sudo vclog --msg | grep -i -e overlay -e dtparam"

/* The name in a dtoverlay= line, if it is one of our drivers' overlays. */
static const char *our_overlay(const char *line)
{
	const char *name = line + strlen("dtoverlay=");

	if (!names_our_overlay(name))
		return NULL;

	return format("%.*s", (int)strcspn(name, ",: \t"), name);
}

static bool same_contents(const char *a, const char *b)
{
	size_t size, other_size;
	const char *one = read_file(a, &size), *other = read_file(b, &other_size);

	return one && other && size == other_size && !memcmp(one, other, size);
}

static void check_file(const char *name)
{
	const char *boot = dirname(format("%s", pi_config()));
	const char *file = format("%s/overlays/%s.dtbo", boot, name);
	const char *shipped = format(SHIPPED "/%s.dtbo", name);

	if (!exists(file))
		problem(format("there is no %s", file),
			exists(shipped) ? "sudo /usr/libexec/monolcd/overlays install" :
					  "correct the name; " SHIPPED " has the overlays");
	else if (exists(shipped) && !same_contents(file, shipped))
		remark(format("%s is not this version's; an old one takes 8bit=0 for on",
			      file),
		       "unless it is your own, delete it and run 'sudo /usr/libexec/monolcd/overlays install'");
}

/* Gives how many displays it asks for. */
static int check_config(void)
{
	char *text = read_file(pi_config(), NULL);
	const char *overlay = NULL;
	int number, asked = 0;

	for (number = 1; text; number++) {
		char *line = strsep(&text, "\n");

		line[strcspn(line, "\r")] = '\0';
		if (begins(line, "dtoverlay=")) {
			overlay = our_overlay(line);
			if (overlay) {
				check_file(overlay);
				asked++;
			}
		} else if (!begins(line, "dtparam=")) {
			continue;
		}

		if (overlay && strlen(line) > MAX_LINE)
			problem(format("line %d of %s has %zu characters; the firmware reads %d",
				       number, pi_config(), strlen(line), MAX_LINE),
				"move its last parameters to a dtparam= line below it, and reboot");
	}

	return asked;
}

void check_raspberrypi(int displays)
{
	int asked = check_config();

	/* The lines that are left over may be in a section for another model. */
	if (displays && asked > displays)
		remark(format("%s has %d display overlays, and %d loaded", pi_config(), asked,
			      displays), FIRMWARE_LOG);
	else if (!displays && asked)
		problem(format("%s has a display's overlay, which did not load", pi_config()),
			"reboot if the line is new; otherwise " FIRMWARE_LOG);
	else if (!displays)
		problem("the device tree has no display node",
			format(HOW_TO_ADD "; if a file that %s includes has it already, %s",
			       pi_config(), FIRMWARE_LOG));
}
