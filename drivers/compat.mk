# SPDX-License-Identifier: GPL-2.0
# The feature tests behind compat.h. Stable and vendor kernels take backports,
# so they look at the headers and never at a version number.

# $(call monolcd-have,NAME,HEADER,TEXT): -DHAVE_NAME if HEADER has TEXT
monolcd-have = $(shell grep -qs '$(3)' $(srctree)/include/$(2) && echo -DHAVE_$(1))

ccflags-y += $(call monolcd-have,LINUX_HEX_H,linux/hex.h,hex_to_bin)
ccflags-y += $(call monolcd-have,LINUX_UNALIGNED_H,linux/unaligned.h,get_unaligned)
ccflags-y += $(call monolcd-have,FBDEV_GENERIC_H,drm/drm_fbdev_generic.h,_setup)
ccflags-y += $(call monolcd-have,FBDEV_SHMEM_H,drm/drm_fbdev_shmem.h,drm_fbdev_shmem)
ccflags-y += $(call monolcd-have,DRM_CLIENTS_DIR,drm/clients/drm_client_setup.h,_setup)
ccflags-y += $(call monolcd-have,MAPPING_WRPROTECT,linux/rmap.h,mapping_wrprotect_range)
ccflags-y += $(call monolcd-have,PLATFORM_MOD_NAME,linux/platform_device.h,__platform_driver_register.*MODNAME)
