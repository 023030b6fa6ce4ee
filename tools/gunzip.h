/* SPDX-License-Identifier: GPL-2.0 */
#ifndef MONOLCD_GUNZIP_H
#define MONOLCD_GUNZIP_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

uint32_t little_endian(const uint8_t *bytes, int count);
bool gunzip(const uint8_t **data, size_t *size);

#endif
