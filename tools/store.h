/* SPDX-License-Identifier: GPL-2.0 */
#ifndef MONOLCD_STORE_H
#define MONOLCD_STORE_H

#define SETTINGS_FOLDER	"/etc/monolcd"

void store_file(const char *path, const char *text);

#endif
