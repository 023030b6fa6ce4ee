/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Every module that has a name of its own, and every chip, as one row each.
 *
 * The drivers, Kbuild, the overlays, the package and the command all read this,
 * so it has nothing but macros. A reader passes a list its own macro for:
 *
 * ROW(name, compatibles, controller, buses, width, height, glass, registers, about)
 *
 * name:	the first compatible without its vendor; also the Pi's parameter
 * compatibles:	the module's and then its chip's, or the chip's alone
 * controller:	its kind of chip, with which the overlays' names begin
 * buses:	those that it can be wired to, as the overlays are named
 * width, height: in dots or characters; 0 if the device tree must say
 * glass:	fields of struct monolcd_module, in tiny/controller.h
 * registers:	fields of the controller's own row type
 * about:	fields of struct model, in tools/model.h: the name on its box, and the
 *		supply that its sheet asks for if that is not 3.3 V
 *
 * A controller's first row is its overlays' default.
 */
#ifndef MONOLCD_CATALOGUE_H
#define MONOLCD_CATALOGUE_H

/* For the columns that are in brackets, as in "MONOLCD_FIRST compatibles" */
#define MONOLCD_FIRST(first, ...)	first
#define MONOLCD_ALL(...)		__VA_ARGS__

/* Each controller's driver, which for graphics is one file in tiny/. Relatives share one. */
#define MONOLCD_DRIVER(controller)	controller##_DRIVER
#define st7565_DRIVER			st7565
#define uc1608_DRIVER			uc1608
#define st7066u_DRIVER			st7066u

#define ST7565R_MAX_UV	13500000
#define ST7565P_MAX_UV	12000000

#define ST7565_MODULES(ROW)								\
	ROW(agm12864s-801, ("agtechnologies,agm12864s-801", "sitronix,st7565r"),	\
	    st7565, (spi, parallel), 128, 64,						\
	    (.width_mm = 67, .height_mm = 33,						\
	     .vlcd_uv = 8600000, .max_uv = ST7565R_MAX_UV),				\
	    (.ratio = 5, .bias = 9, .booster = 4),					\
	    (.title = "AGM 12864S-801"))						\
	ROW(amg12864r2, ("orientdisplay,amg12864r2", "sitronix,st7565r"),		\
	    st7565, (spi, parallel), 128, 64,						\
	    (.width_mm = 36, .height_mm = 23, .positive = true,				\
	     .vlcd_uv = 9000000, .max_uv = ST7565R_MAX_UV),				\
	    (.ratio = 5, .bias = 9, .booster = 4),					\
	    (.title = "Orient Display AMG12864R2"))					\
	ROW(amg12864p-g, ("orientdisplay,amg12864p-g", "sitronix,st7565p"),		\
	    st7565, (spi, parallel), 128, 64,						\
	    (.width_mm = 65, .height_mm = 33,						\
	     .vlcd_uv = 10300000, .max_uv = ST7565P_MAX_UV),				\
	    (.ratio = 6, .bias = 9, .booster = 4),					\
	    (.title = "Orient Display AMG12864P-G", .supply_mv = 3000))			\
	ROW(st7565r, ("sitronix,st7565r"),						\
	    st7565, (spi, parallel), 128, 64,						\
	    (.vlcd_uv = 9000000, .max_uv = ST7565R_MAX_UV),				\
	    (.ratio = 5, .bias = 9, .booster = 4),					\
	    (.title = "Any other with an ST7565R"))					\
	ROW(st7565p, ("sitronix,st7565p"),						\
	    st7565, (spi, parallel), 128, 64,						\
	    (.vlcd_uv = 9000000, .max_uv = ST7565P_MAX_UV),				\
	    (.ratio = 5, .bias = 9, .booster = 4),					\
	    (.title = "Any other with an ST7565P"))

/*
 * The AGG240128A05's sheet asks for 14.5 V and gives no code for it; this
 * contrast is the lowest that such modules are known to work at.
 */
#define UC1608_MODULES(ROW)								\
	ROW(agg240128a05, ("gemini,agg240128a05", "ultrachip,uc1608"),			\
	    uc1608, (spi, parallel), 240, 128,						\
	    (.width_mm = 86, .height_mm = 51, .positive = true,				\
	     .scan_lines = 128, .contrast = 0x72),					\
	    (.bias = 2, .compensation = 2, .loading = 3),				\
	    (.title = "AGG240128A05"))							\
	ROW(uc1608, ("ultrachip,uc1608"),						\
	    uc1608, (spi, parallel), 240, 128,						\
	    (.scan_lines = 128, .contrast = 0x72),					\
	    (.bias = 2, .compensation = 2, .loading = 3),				\
	    (.title = "Any other with a UC1608"))

#define ST7066U_MODULES(ROW)								\
	ROW(agm1604a-204, ("agtechnologies,agm1604a-204", "sitronix,st7066u"),		\
	    st7066u, (gpio, i2c), 16, 4, (), (),					\
	    (.title = "AGM 1604A-204", .supply_mv = 5000))				\
	ROW(st7066u, ("sitronix,st7066u"),						\
	    st7066u, (gpio, i2c), 0, 0, (), (),						\
	    (.title = "Any other with an ST7066U or HD44780", .supply_mv = 5000))

#define MONOLCD_GRAPHICS(ROW)	ST7565_MODULES(ROW) UC1608_MODULES(ROW)
#define MONOLCD_TEXT(ROW)	ST7066U_MODULES(ROW)

#endif
