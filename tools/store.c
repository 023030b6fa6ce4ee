// SPDX-License-Identifier: GPL-2.0
/* Writing a file so that a full disk or a power cut leaves the old one or the new one. */

#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "store.h"
#include "util.h"

static const char *folder_of(const char *path)
{
	return dirname(format("%s", path));
}

static bool make_folder(const char *folder)
{
	if (exists(folder))
		return true;

	return make_folder(folder_of(folder)) && !mkdir(folder, 0755) && !chmod(folder, 0755);
}

static bool write_and_close(int fd, const char *text)
{
	FILE *file = fdopen(fd, "w");

	return file && fputs(text, file) >= 0 && !fflush(file) && !fchmod(fd, 0644) &&
	       !fsync(fd) && !fclose(file);
}

static NORETURN void give_up(const char *path)
{
	die("cannot write %s: %m; %s", path, errno == EACCES ? "use sudo" : "it is as it was");
}

void store_file(const char *path, const char *text)
{
	char *draft = format("%s.XXXXXX", path);
	int fd = make_folder(folder_of(path)) ? mkstemp(draft) : -1;

	if (fd < 0)
		give_up(path);

	if (!write_and_close(fd, text) || rename(draft, path)) {
		int error = errno;

		unlink(draft);
		errno = error;
		give_up(path);
	}

	/* The rename lasts only once its folder is on the disk. */
	fd = open(folder_of(path), O_RDONLY);
	fsync(fd);
	close(fd);
}
