/* SPDX-License-Identifier: GPL-2.0 */
#ifndef MONOLCD_BOOT_BONE_OVERLAY_H
#define MONOLCD_BOOT_BONE_OVERLAY_H

#include "request.h"

struct dt_node *build_bone_overlay(const struct system *system, const struct request *request);

#endif
