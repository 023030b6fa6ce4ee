// SPDX-License-Identifier: GPL-2.0
/* A character display's settings and text, as files of its bus device. */

#include <linux/string.h>
#include <linux/sysfs.h>

#include "display.h"

static const char * const charset_names[] = {
	[ST7066U_UTF8] = "utf-8",
	[ST7066U_LATIN1] = "latin1",
	[ST7066U_RAW] = "raw",
};

static ssize_t columns_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", dev_to_display(dev)->screen.geometry.width);
}
static DEVICE_ATTR_RO(columns);

static ssize_t rows_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", dev_to_display(dev)->screen.geometry.height);
}
static DEVICE_ATTR_RO(rows);

static ssize_t text_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct st7066u_display *display = dev_to_display(dev);
	size_t len;

	BUILD_BUG_ON(ST7066U_MAX_TEXT >= PAGE_SIZE);

	mutex_lock(&display->lock);
	st7066u_render(&display->frame, &display->screen, display->rom);
	len = st7066u_frame_text(&display->frame, &display->screen, display->rom, buf);
	mutex_unlock(&display->lock);

	return len;
}
static DEVICE_ATTR_RO(text);

static ssize_t charset_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", charset_names[READ_ONCE(dev_to_display(dev)->charset)]);
}

static ssize_t charset_store(struct device *dev, struct device_attribute *attr,
			     const char *buf, size_t count)
{
	struct st7066u_display *display = dev_to_display(dev);
	int charset = sysfs_match_string(charset_names, buf);

	if (charset < 0)
		return charset;

	mutex_lock(&display->lock);
	WRITE_ONCE(display->charset, charset);
	mutex_unlock(&display->lock);

	return count;
}
static DEVICE_ATTR_RW(charset);

static struct attribute *display_attrs[] = {
	&dev_attr_columns.attr,
	&dev_attr_rows.attr,
	&dev_attr_text.attr,
	&dev_attr_charset.attr,
	&monolcd_attr_refresh_ms.attr,
	NULL
};

/* The kernel's charlcd core takes each byte for a cell. */
static umode_t display_attr_mode(struct kobject *kobj, struct attribute *attr, int index)
{
	if (IS_ENABLED(CONFIG_ST7066U_CHARLCD) && attr == &dev_attr_charset.attr)
		return 0;

	return attr->mode;
}

static const struct attribute_group display_group = {
	.attrs = display_attrs,
	.is_visible = display_attr_mode,
};

const struct attribute_group *st7066u_groups[] = { &display_group, NULL };
