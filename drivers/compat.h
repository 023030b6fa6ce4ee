/* SPDX-License-Identifier: GPL-2.0 */
/* Every difference between Linux 6.1 and 7.3. The HAVE_ flags are compat.mk's. */
#ifndef MONOLCD_COMPAT_H
#define MONOLCD_COMPAT_H

#include <linux/fb.h>
#include <linux/module.h>
#include <linux/platform_device.h>

#include <drm/drm_client.h>
#include <drm/drm_drv.h>
#include <drm/drm_fb_helper.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_gem_shmem_helper.h>

#ifdef HAVE_LINUX_HEX_H
#include <linux/hex.h>
#else
#include <linux/kernel.h>
#endif

#ifdef HAVE_LINUX_UNALIGNED_H
#include <linux/unaligned.h>
#else
#include <asm/unaligned.h>
#endif

static inline int monolcd_platform_register(struct platform_driver *driver, struct module *owner)
{
#ifdef HAVE_PLATFORM_MOD_NAME
	return __platform_driver_register(driver, owner, driver->driver.name);
#else
	return __platform_driver_register(driver, owner);
#endif
}

#if defined(HAVE_FBDEV_SHMEM_H)
#include <drm/drm_fbdev_shmem.h>
#elif defined(HAVE_FBDEV_GENERIC_H)
#include <drm/drm_fbdev_generic.h>
#endif

/* 6.12.y has drm_client_setup.h without the macro, so the macro decides. */
#if defined(DRM_FBDEV_SHMEM_DRIVER_OPS)
#ifdef HAVE_DRM_CLIENTS_DIR
#include <drm/clients/drm_client_setup.h>
#else
#include <drm/drm_client_setup.h>
#endif
#define MONOLCD_COMPAT_DRIVER_OPS	DRM_FBDEV_SHMEM_DRIVER_OPS
#define monolcd_fbdev_register(drm)	drm_client_setup(drm, NULL)
#elif defined(HAVE_FBDEV_SHMEM_H)
#define MONOLCD_COMPAT_DRIVER_OPS
#define monolcd_fbdev_register(drm)	drm_fbdev_shmem_setup(drm, 32)
#else
#define MONOLCD_COMPAT_DRIVER_OPS	.date = "0"
#define monolcd_fbdev_register(drm)	drm_fbdev_generic_setup(drm, 32)
#endif

/* The fbdev's operations, with two wrapped; must last as the DRM device does */
struct monolcd_fbdev {
	struct fb_ops ops;
	ssize_t (*write)(struct fb_info *info, const char __user *buf, size_t count, loff_t *ppos);
	void (*destroy)(struct fb_info *info);
};

/*
 * Up to 6.18 at least, a write() that lies within one row and ends at that
 * row's end reports no damage. No header shows the fix, so every kernel gets
 * this: copying the row onto itself reports it.
 */
static inline ssize_t monolcd_fbdev_write(struct fb_info *info, const char __user *buf,
					  size_t count, loff_t *ppos)
{
	const struct monolcd_fbdev *fbdev = container_of(info->fbops, struct monolcd_fbdev, ops);
	ssize_t written = fbdev->write(info, buf, count, ppos);
	u32 pitch = info->fix.line_length, end = *ppos;

	if (written > 0 && written <= pitch && end % pitch == 0 &&
	    end / pitch <= info->var.yres_virtual) {
		const struct fb_copyarea row = {
			.dy = end / pitch - 1,
			.sy = end / pitch - 1,
			.width = info->var.xres_virtual,
			.height = 1,
		};

		info->fbops->fb_copyarea(info, &row);
	}

	return written;
}

#if defined(HAVE_FBDEV_SHMEM_H) && !defined(HAVE_MAPPING_WRPROTECT)
/*
 * From 6.11 to 6.13, mmap() of the fbdev overwrites the mapping of its shmem
 * pages, and freeing them then loops for ever. So hold them, and put it back.
 */
static inline void monolcd_fbdev_destroy(struct fb_info *info)
{
	const struct monolcd_fbdev *fbdev = container_of(info->fbops, struct monolcd_fbdev, ops);
	struct drm_gem_object *obj = ((struct drm_fb_helper *)info->par)->fb->obj[0];
	struct drm_gem_shmem_object *shmem = to_drm_gem_shmem_obj(obj);
	struct drm_device *drm = obj->dev;
	size_t i;

	drm_dev_get(drm);
	drm_gem_object_get(obj);
	/* The fbdev has the pages, so this only counts, and cannot fail. */
	drm_gem_shmem_pin(shmem);

	fbdev->destroy(info);
	for (i = 0; i < obj->size >> PAGE_SHIFT; i++)
		page_folio(shmem->pages[i])->mapping = obj->filp->f_mapping;

	drm_gem_shmem_unpin(shmem);
	drm_gem_object_put(obj);
	drm_dev_put(drm);
}

#define MONOLCD_FBDEV_DESTROY	monolcd_fbdev_destroy
#endif

/* Gives a registered DRM device a /dev/fbN that shows whatever is written to it. */
static inline void monolcd_fbdev_setup(struct drm_device *drm, struct monolcd_fbdev *fbdev)
{
	struct fb_info *info;

	monolcd_fbdev_register(drm);
	if (!IS_ENABLED(CONFIG_DRM_FBDEV_EMULATION) || !drm->fb_helper)
		return;

#if defined(HAVE_FBDEV_SHMEM_H) || defined(HAVE_FBDEV_GENERIC_H)
	info = drm->fb_helper->info;
#else
	info = drm->fb_helper->fbdev;
#endif
	if (!info)
		return;

	fbdev->ops = *info->fbops;
	fbdev->write = info->fbops->fb_write;
	fbdev->ops.fb_write = monolcd_fbdev_write;
#ifdef MONOLCD_FBDEV_DESTROY
	fbdev->destroy = info->fbops->fb_destroy;
	fbdev->ops.fb_destroy = MONOLCD_FBDEV_DESTROY;
#endif
	/* The device is already open to programs, which must see a whole table. */
	smp_store_release(&info->fbops, &fbdev->ops);

	/* Otherwise only a console enables it, and that may be on another display. */
	drm_client_modeset_commit(&drm->fb_helper->client);
}

#endif
