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

monolcd-drivers := $(dir $(lastword $(MAKEFILE_LIST)))drivers
include $(monolcd-drivers)/compat.mk

obj-$(CONFIG_MONOLCD_CORE) += monolcd_core.o
monolcd_core-y := $(addprefix drivers/,core/counters.o core/property.o core/worker.o bus/parallel.o)
monolcd_core-$(CONFIG_SPI_MASTER) += drivers/bus/spi.o

include $(monolcd-drivers)/tiny/objects.mk
include $(monolcd-drivers)/auxdisplay/objects.mk

obj-$(CONFIG_TINYDRM_ST7565) += st7565.o
st7565-y := drivers/tiny/st7565.o

obj-$(CONFIG_TINYDRM_UC1608) += uc1608.o
uc1608-y := drivers/tiny/uc1608.o
