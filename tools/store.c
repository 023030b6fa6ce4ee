// SPDX-License-Identifier: GPL-2.0
/* Writing a file so that a full disk or a power cut leaves the old one or the new one. */

#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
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

/* FAT has neither owners nor modes, and may refuse them. */
static void copy_rights(int fd, const char *like)
{
	struct stat rights;

	if (!like || stat(like, &rights)) {
		fchmod(fd, 0644);
		return;
	}

	fchmod(fd, rights.st_mode & ACCESSPERMS);
	if (fchown(fd, rights.st_uid, rights.st_gid))
		errno = 0;
}

static bool write_and_close(int fd, const void *data, size_t size)
{
	FILE *file = fdopen(fd, "w");

	return file && fwrite(data, 1, size, file) == size && !fflush(file) && !fsync(fd) &&
	       !fclose(file);
}

/* For cleaning up after a failure, so errno stays. */
void discard_file(const char *path)
{
	int error = errno;

	unlink(path);
	errno = error;
}

/* The new file has the owner and mode of @like, which may be NULL. Failure sets errno. */
bool replace_file(const char *path, const void *data, size_t size, const char *like)
{
	char *draft = format("%s.XXXXXX", path);
	int fd = make_folder(folder_of(path)) ? mkstemp(draft) : -1;

	if (fd < 0)
		return false;

	copy_rights(fd, like);
	if (!write_and_close(fd, data, size) || rename(draft, path)) {
		discard_file(draft);
		return false;
	}

	/* The rename lasts only once its folder is on the disk. */
	fd = open(folder_of(path), O_RDONLY);
	fsync(fd);
	close(fd);

	return true;
}

void cannot_write(const char *path)
{
	die("cannot write %s: %m; %s", path, errno == EACCES ? "use sudo" : "it is as it was");
}

void store_file(const char *path, const char *text)
{
	if (!replace_file(path, text, strlen(text), NULL))
		cannot_write(path);
}
