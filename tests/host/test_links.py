# SPDX-License-Identifier: GPL-2.0
"""Every relative link in the docs leads to a file, and to a heading in it."""

import re

import pytest

from dt_tree import TOP

PAGES = sorted([*TOP.glob("*.md"), *TOP.glob("Documentation/**/*.md")])


def without_code_blocks(page):
    return re.sub(r"(?ms)^```.*?^```", "", page.read_text())


def targets(page):
    text = re.sub(r"`[^`\n]*`", "", without_code_blocks(page))
    found = re.findall(r"\]\((.+?)\)", text) + re.findall('src="(.+?)"', text)
    return [target for target in found if "://" not in target]


def anchors(page):
    """The names that GitHub and GitLab give to a page's headings."""
    headings = re.findall(r"(?m)^#+ (.+)", without_code_blocks(page))
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-")
            for heading in headings}


def resolves(page, target):
    name, _, anchor = target.partition("#")
    path = page.parent / name if name else page
    return path.exists() and (not anchor or anchor in anchors(path))


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_resolve(page):
    assert [each for each in targets(page) if not resolves(page, each)] == []


def test_the_readme_leads_to_every_page():
    readme = TOP / "README.md"
    linked = {TOP / target.partition("#")[0] for target in targets(readme)}
    assert set(PAGES) - linked == {readme}
