/* SPDX-License-Identifier: GPL-2.0 */
/* The little of DRM's ABI that one mode set takes. Debian's libc headers leave it out. */
#ifndef MONOLCD_KMS_H
#define MONOLCD_KMS_H

#include <sys/ioctl.h>

#include <linux/types.h>

struct kms_mode {
	__u32 clock;
	__u16 width, horizontal_timing[4];
	__u16 height, vertical_timing[4];
	__u32 refresh, flags, type;
	char name[32];
};

struct kms_resources {
	__u64 fbs, crtcs, connectors, encoders;
	__u32 fb_count, crtc_count, connector_count, encoder_count;
	__u32 size_limits[4];
};

struct kms_crtc {
	__u64 connectors;
	__u32 connector_count, id, fb, x, y, gamma_size, mode_valid;
	struct kms_mode mode;
};

struct kms_connector {
	__u64 encoders, modes, properties, values;
	__u32 mode_count, property_count, encoder_count, encoder, id;
	__u32 description[7];
};

struct kms_fb {
	__u32 id, width, height, pitch, bpp, depth, handle;
};

struct kms_dumb {
	__u32 height, width, bpp, flags, handle, pitch;
	__u64 size;
};

struct kms_map {
	__u32 handle, pad;
	__u64 offset;
};

#define KMS_AUTH_MAGIC		_IOW('d', 0x11, __u32)
#define KMS_GET_RESOURCES	_IOWR('d', 0xa0, struct kms_resources)
#define KMS_SET_CRTC		_IOWR('d', 0xa2, struct kms_crtc)
#define KMS_GET_CONNECTOR	_IOWR('d', 0xa7, struct kms_connector)
#define KMS_ADD_FB		_IOWR('d', 0xae, struct kms_fb)
#define KMS_CREATE_DUMB		_IOWR('d', 0xb2, struct kms_dumb)
#define KMS_MAP_DUMB		_IOWR('d', 0xb3, struct kms_map)

#endif
