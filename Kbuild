# SPDX-License-Identifier: GPL-2.0
# Outside a kernel tree there is no Kconfig, so every driver that the kernel
# can carry is a module.
ifneq ($(KBUILD_EXTMOD),)
CONFIG_MONOLCD_CORE := m
CONFIG_MONOLCD_DRM ?= $(and $(CONFIG_SPI_MASTER),$(CONFIG_DRM_KMS_HELPER),$(CONFIG_DRM_GEM_SHMEM_HELPER),m)
CONFIG_TINYDRM_ST7565 ?= $(CONFIG_MONOLCD_DRM)
CONFIG_TINYDRM_UC1608 ?= $(CONFIG_MONOLCD_DRM)
CONFIG_ST7066U ?= m
ifeq ($(CONFIG_MONOLCD_DRM),)
$(warning st7565 and uc1608 are left out: they need CONFIG_SPI, CONFIG_DRM_KMS_HELPER and CONFIG_DRM_GEM_SHMEM_HELPER)
endif
endif

include $(dir $(lastword $(MAKEFILE_LIST)))drivers/compat.mk

obj-$(CONFIG_MONOLCD_CORE) += monolcd_core.o
monolcd_core-y := $(addprefix drivers/,core/counters.o core/property.o core/worker.o bus/parallel.o)
monolcd_core-$(CONFIG_SPI_MASTER) += drivers/bus/spi.o

obj-$(CONFIG_MONOLCD_DRM) += monolcd_drm.o
monolcd_drm-y := $(addprefix drivers/tiny/,config.o convert.o driver.o panel.o pipe.o plan.o send.o sysfs.o)

obj-$(CONFIG_TINYDRM_ST7565) += st7565.o
st7565-y := drivers/tiny/st7565.o

obj-$(CONFIG_TINYDRM_UC1608) += uc1608.o
uc1608-y := drivers/tiny/uc1608.o

obj-$(CONFIG_ST7066U) += st7066u.o
st7066u-y := $(addprefix drivers/auxdisplay/,charset.o display.o driver.o escapes.o glyphs.o render.o screen.o st7066u.o sysfs.o)

ifeq ($(CONFIG_ST7066U_CHARLCD),y)
ifeq ($(wildcard $(srctree)/drivers/auxdisplay/charlcd.h),)
$(error CONFIG_ST7066U_CHARLCD needs the kernel's source: $(srctree) has no drivers/auxdisplay/charlcd.h)
endif
st7066u-y += drivers/auxdisplay/charlcd.o
ccflags-y += -I$(srctree)/drivers/auxdisplay -DCONFIG_ST7066U_CHARLCD=1
else
st7066u-y += drivers/auxdisplay/chardev.o drivers/auxdisplay/terminal.o
endif
