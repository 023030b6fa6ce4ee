/* SPDX-License-Identifier: GPL-2.0 */
#ifndef MONOLCD_SYSFS_H
#define MONOLCD_SYSFS_H

#include <linux/sysfs.h>

extern const struct attribute_group *monolcd_panel_groups[];

#endif
