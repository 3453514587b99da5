# SPDX-License-Identifier: GPL-3.0-or-later
"""index.html, in which every name from the case stays text."""

from dataclasses import dataclass, field
from html import escape
from pathlib import Path
from urllib.parse import quote

STYLE = """
body { font-family: sans-serif; max-width: 76em; margin: auto; padding: 1em; }
h2 { border-top: 1px solid #ccc; padding-top: 0.8em; }
img { display: block; max-width: 100%; margin: 0.8em 0; }
nav a { margin-right: 1em; }
.note { background: #fff3cd; padding: 0.6em; }
"""


@dataclass
class Section:
    title: str
    text: list[str] = field(default_factory=list)
    images: list[str] = field(default_factory=list)
    links: list[str] = field(default_factory=list)


def section_lines(index: int, section: Section) -> list[str]:
    title = escape(section.title)
    return [
        f'<h2 id="s{index}">{title}</h2>',
        *(f"<p>{escape(text)}</p>" for text in section.text if text),
        *(f'<img src="{quote(name)}" alt="{title}">'
          for name in section.images),
        *(f'<p><a href="{quote(name)}">{escape(name)}</a></p>'
          for name in section.links)]


def write_page(
    file: Path, title: str, notes: list[str], sections: list[Section]
) -> None:
    lines = [
        "<!DOCTYPE html>", '<html lang="en">', '<meta charset="utf-8">',
        f"<title>{escape(title)}</title>", f"<style>{STYLE}</style>",
        f"<h1>{escape(title)}</h1>",
        *(f'<p class="note">{escape(note)}</p>' for note in notes),
        "<nav>",
        *(f'<a href="#s{index}">{escape(section.title)}</a>'
          for index, section in enumerate(sections)),
        "</nav>",
        *(line for index, section in enumerate(sections)
          for line in section_lines(index, section)),
        "</html>\n"]
    file.write_text("\n".join(lines), encoding="utf-8", errors="replace")
