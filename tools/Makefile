# SPDX-License-Identifier: GPL-2.0
# Builds $(O)/monolcd, and installs it with its man page and completion, and with
# the udev rules and the unit that run it.

# A kernel build's O= in the environment is not meant for this folder.
O = .
CFLAGS ?= -O2 -g
LDLIBS ?= -lz
PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
MANDIR ?= $(PREFIX)/share/man
COMPLETIONDIR ?= $(PREFIX)/share/bash-completion/completions
UDEVDIR ?= $(PREFIX)/lib/udev
UNITDIR ?= $(PREFIX)/lib/systemd/system

program := $(DESTDIR)$(BINDIR)/monolcd
page := $(DESTDIR)$(MANDIR)/man1/monolcd.1
completion := $(DESTDIR)$(COMPLETIONDIR)/monolcd
rules := $(DESTDIR)$(UDEVDIR)/rules.d/60-monolcd.rules
seat_rules := $(DESTDIR)$(UDEVDIR)/rules.d/72-monolcd-seat.rules
unit := $(DESTDIR)$(UNITDIR)/monolcd-restore@.service
# The command looks for this from its own folder.
headers := $(DESTDIR)$(BINDIR)/../libexec/monolcd/headers

drivers = $(shell sh ../drivers/controllers.sh $(1) $(CC) -E | tr ' ' '|')

# $(call fill-in,NAME,TARGET): installs packaging/NAME.in
fill-in = sed -e 's:@GRAPHICS@:$(call drivers,GRAPHICS):g' -e 's:@TEXT@:$(call drivers,TEXT):g' \
	-e 's:@BINDIR@:$(BINDIR):g' ../packaging/$(1).in | install -D -m 644 /dev/stdin "$(2)"

.PHONY: all install uninstall clean

all: $(O)/monolcd

# DRM's offsets for mmap() need 64 bits.
$(O)/monolcd: $(wildcard *.[ch] doctor/*.[ch] ../drivers/*.h ../drivers/tiny/*_voltage.h) Makefile
	@mkdir -p $(@D)
	$(CC) -std=gnu11 -Wall -Wextra -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 $(CPPFLAGS) $(CFLAGS) \
		$(LDFLAGS) -o $@ $(filter %.c,$^) $(LDLIBS)

install: $(O)/monolcd
	install -D -m 755 $< "$(program)"
	install -D -m 755 ../packaging/headers.sh "$(headers)"
	install -D -m 644 monolcd.1 "$(page)"
	install -D -m 644 completion.bash "$(completion)"
	$(call fill-in,60-monolcd.rules,$(rules))
	$(call fill-in,72-monolcd-seat.rules,$(seat_rules))
	$(call fill-in,monolcd-restore@.service,$(unit))

uninstall:
	rm -f "$(headers)" "$(program)" "$(page)" "$(completion)"
	rm -f "$(rules)" "$(seat_rules)" "$(unit)"

clean:
	rm -f $(O)/monolcd
