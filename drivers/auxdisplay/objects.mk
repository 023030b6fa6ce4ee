# SPDX-License-Identifier: GPL-2.0
# The text driver, for the top Kbuild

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
