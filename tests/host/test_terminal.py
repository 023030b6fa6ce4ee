# SPDX-License-Identifier: GPL-2.0
"""The text driver against a terminal emulator, and against ncurses."""

import ctypes
import os
import random
import subprocess

import pytest

import host_text

IGNORED = [
    "\033[m", "\033[1;31m", "\033[38;2;10;20;30;48;5;200m", "\033(B", "\033)0",
    "\033]0;title\a", "\033]2;tïtle\033\\", "\033Pdata\033\\", "\033[?2004h",
    "\033[?25l", "\033[?25h", "\033[2 q", "\033=", "\a", "\x0f"]


class Rectangle(ctypes.Structure):
    _fields_ = [(name, ctypes.c_int)
                for name in ("top", "bottom", "left", "right")]


class Vterm:
    """libvterm, the terminal in Vim and Neovim."""

    def __init__(self, width, height):
        self.lib = lib = ctypes.CDLL("libvterm.so.0")
        for maker in (lib.vterm_new, lib.vterm_obtain_screen,
                      lib.vterm_obtain_state):
            maker.restype = ctypes.c_void_p
        self.width, self.height = width, height
        self.term = ctypes.c_void_p(lib.vterm_new(height, width))
        lib.vterm_set_utf8(self.term, 1)
        self.screen = ctypes.c_void_p(lib.vterm_obtain_screen(self.term))
        self.state = ctypes.c_void_p(lib.vterm_obtain_state(self.term))
        lib.vterm_screen_reset(self.screen, 1)

    def write(self, text):
        data = text.encode()
        self.lib.vterm_input_write(self.term, data, ctypes.c_size_t(len(data)))

    def column(self):
        place = (ctypes.c_int * 2)()
        self.lib.vterm_state_get_cursorpos(self.state, place)
        return place[1]

    def row(self, y):
        text = ctypes.create_string_buffer(256)
        self.lib.vterm_screen_get_text(self.screen, text, ctypes.c_size_t(255),
                                       Rectangle(y, y + 1, 0, self.width))
        return text.value.decode().rstrip(" ")

    def rows(self):
        return [self.row(y) for y in range(self.height)]


def some_text(rng, width):
    return "".join(rng.choices("abcXYZ 0123é°", k=rng.randint(1, width + 3)))


def some_step(rng, width, height):
    """What we get, and what means the same to a terminal."""
    def number(limit):
        return rng.choice(["", "0", "99", *map(str, range(1, limit + 2))])

    text = some_text(rng, width)
    same = rng.choice([
        text, text, text, rng.choice(IGNORED), "\r" + text,
        f"\033[{number(height)};{number(width)}{rng.choice('Hf')}",
        f"\033[{number(height)}{rng.choice('ABEFdeM')}",
        f"\033[{number(width)}{rng.choice('CDG`a@PX')}",
        f"\033[{rng.randint(1, height)}L",
        f"\033[{rng.choice(['K', '0K', '1K', '2K', 'J', '0J', '1J'])}",
        f"\033{rng.choice('78DEM')}"])
    return rng.choices([
        (same, same),
        # These two are charlcd's: one erases, and the other goes home.
        ("\n" + text, "\033[K\r\n" + text), ("\033[2J", "\033[2J\033[H"),
        ("\033[s", "\0337"), ("\033[u", "\0338"), ("\033c", "\033c\0337"),
    ], weights=[100, 8, 1, 2, 2, 1])[0]


@pytest.mark.parametrize("width, height", [(16, 4), (20, 4), (40, 2), (8, 2)])
def test_same_screen_as_libvterm(width, height):
    rng = random.Random(width)
    theirs = Vterm(width, height)
    theirs.write("\0337")
    host_text.start(width, height, overflow="wrap", scroll=True)
    sent = []

    for _ in range(5000):
        steps = [some_step(rng, width, height)]
        # Terminals disagree on all but text and CR straight after a full row.
        if theirs.column() == width - 1 and steps[0][1][0] == "\033":
            steps.insert(0, (f"\r\033[{width}G",) * 2)
        for ours, same in steps:
            host_text.write(ours)
            theirs.write(same)
            sent.append(ours)
        assert host_text.rows() == theirs.rows(), f"after {sent[-6:]}"


@pytest.fixture(scope="module")
def terminfo(tmp_path_factory):
    folder = tmp_path_factory.mktemp("terminfo")
    subprocess.run(["tic", "-o", folder, "packaging/monolcd.terminfo"],
                   cwd=host_text.TOP, check=True)
    return folder


def after(script, term, terminfo):
    output = subprocess.run(
        ["sh", "-ec", f"printf 'abcd\\nefgh\\nijkl'; tput cup 1 2; {script}"],
        env={**os.environ, "TERM": term, "TERMINFO": terminfo},
        stdout=subprocess.PIPE, check=True).stdout
    return host_text.show(output)


@pytest.mark.parametrize("term", ["monolcd", "linux", "xterm-256color",
                                  "screen", "tmux-256color"])
@pytest.mark.parametrize("script, shown", [
    ("clear; echo Hi", "Hi"),
    ("tput el; tput home; printf X", "Xbcd|ef|ijkl"),
    ("tput ed", "abcd|ef"),
    ("tput sc; tput cuu1; tput dch1; tput rc; tput ich 2", "abd|ef  gh|ijkl"),
    ("tput il 1", "abcd||efgh|ijkl"),
    ("tput civis; tput sgr0; tput cub 2; printf X", "abcd|Xfgh|ijkl"),
])
def test_clear_and_tput(terminfo, term, script, shown):
    assert after(script, term, terminfo) == shown


@pytest.mark.parametrize("script, shown", [
    ("tput il1; printf X", "abcd|  X|efgh|ijkl"),
    ("tput cub1; tput cud1; printf X", "abcd|efgh|iXkl"),
    ("tput rs1; printf X", "X"),
])
def test_what_only_our_entry_gets_right(terminfo, script, shown):
    assert after(script, "monolcd", terminfo) == shown
