# SPDX-License-Identifier: GPL-2.0
"""All the breaks, from the two lists."""

from typing import NamedTuple

from . import graphics, text


class Break(NamedTuple):
    """Naming the tests that should catch it only saves running the rest."""
    name: str
    path: str
    right: str
    wrong: str
    suite: str
    tests: str

    def apply(self, source):
        found = source.count(self.right)
        if found != 1:
            raise ValueError(f"{self.name}: drivers/{self.path} has "
                             f"{self.right!r} {found} times, and not once")
        return source.replace(self.right, self.wrong)


BREAKS = [Break(*row) for row in graphics.BREAKS + text.BREAKS]
