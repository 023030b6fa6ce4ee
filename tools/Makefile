# SPDX-License-Identifier: GPL-2.0
# Builds $(O)/monolcd, and installs it with its man page, completion and udev rule.

# A kernel build's O= in the environment is not meant for this folder.
O = .
CFLAGS ?= -O2 -g
LDLIBS ?= -lz
PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
MANDIR ?= $(PREFIX)/share/man
COMPLETIONDIR ?= $(PREFIX)/share/bash-completion/completions
UDEVDIR ?= $(PREFIX)/lib/udev

program := $(DESTDIR)$(BINDIR)/monolcd
page := $(DESTDIR)$(MANDIR)/man1/monolcd.1
completion := $(DESTDIR)$(COMPLETIONDIR)/monolcd
rule := $(DESTDIR)$(UDEVDIR)/rules.d/60-monolcd.rules

.PHONY: all install uninstall clean

all: $(O)/monolcd

# DRM's offsets for mmap() need 64 bits.
$(O)/monolcd: $(wildcard *.[ch] ../drivers/*.h ../drivers/tiny/*.h) Makefile
	@mkdir -p $(@D)
	$(CC) -std=gnu11 -Wall -Wextra -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 $(CPPFLAGS) $(CFLAGS) \
		$(LDFLAGS) -o $@ $(filter %.c,$^) $(LDLIBS)

install: $(O)/monolcd
	install -D -m 755 $< "$(program)"
	install -D -m 644 monolcd.1 "$(page)"
	install -D -m 644 completion.bash "$(completion)"
	install -D -m 644 ../packaging/60-monolcd.rules "$(rule)"

uninstall:
	rm -f "$(program)" "$(page)" "$(completion)" "$(rule)"

clean:
	rm -f $(O)/monolcd
