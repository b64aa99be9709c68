"""Running text in each format. Whatever is a plain string is escaped here, and nowhere else."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace

from frprules.expression.typeset import LATEX, MATHML, TYPST, Box, Chain, break_lines, write
from frprules.expression.typeset.notations import printable, typst_string, xml_text
from frprules.report.document import Anchor, Bar, Link, Span, Text
from frprules.report.word_runs import BOLD, LINE_WIDTH, bookmark, equation, marked, run, within_a_line

_MARKDOWN_SIGNS = re.compile(r"[\\`*_\[\]<>#|$~&{}!]|^[-+=]|(?<=[a-z]):(?=//)|(?<=www)\.|@")
_LIST_NUMBER = re.compile(r"^(\d+)(?=[.)] )")
_BAR_CELLS = 9


@dataclass(frozen=True)
class Prose:
    text: Callable[[str], str]
    span: Callable[[Span], str]
    link: Callable[[Link], str]
    anchor: Callable[[str], str]
    bar: Callable[[Bar], str]
    maths: Callable[[Box], str]
    line_width: float  # In em of the maths: the room in a step's middle column.
    inline: Callable[[Box], str] | None = None  # Where maths within a line is set otherwise, and wraps by itself.

    def lines(self, equations: Iterable[Box | Chain]) -> list[Box]:
        chains = (found if isinstance(found, Chain) else Chain(found, ()) for found in equations)
        return [line for chain in chains for line in chain.lines(self.line_width)]

    def __call__(self, text: Text) -> str:
        if isinstance(text, str):
            return self.text(text) if text else ""
        if isinstance(text, list):
            return "".join([self(part) for part in text])
        if isinstance(text, Box) and self.inline and text.is_flat:
            return self.inline(text)
        if isinstance(text, Box):
            return self.text(" ").join(map(self.maths, break_lines(text, self.line_width - 2)))
        if isinstance(text, Span):
            return self.span(text) if text.text else ""
        if isinstance(text, Link):
            return self.link(text)
        if isinstance(text, Anchor):
            return self.anchor(text.name)
        if isinstance(text, Bar):
            return self.bar(text)
        return "".join(map(self, text)) if isinstance(text, Sequence) else self.text(str(text))


def _bar_cells(bar: Bar) -> tuple[str, str]:
    """For formats that cannot draw: the filled cells, and the empty ones up to the limit."""
    filled = round(bar.share * _BAR_CELLS)
    return "█" * filled, "░" * (_BAR_CELLS * 2 // 3 - filled)


HTML = Prose(
    text=xml_text,
    span=lambda span: f'<span class="{xml_text(span.style)}">{xml_text(span.text)}</span>',
    link=lambda link: f'<a href="#{xml_text(link.anchor)}">{xml_text(link.text)}</a>',
    anchor=lambda name: f'<span id="{xml_text(name)}"></span>',
    bar=lambda bar: (
        f'<svg class="bar {xml_text(bar.status)}" viewBox="0 0 60 10" aria-hidden="true">'
        f'<rect class="track" y="2" width="40" height="6"/><rect y="2" width="{bar.share * 60:.1f}" height="6"/>'
        '<rect class="limit" x="39.6" width="0.8" height="10"/></svg>'
    ),
    maths=lambda box: f'<math displaystyle="true">{write(box, MATHML)}</math>',
    line_width=39,
)

TYPST_MARKUP = Prose(
    text=lambda text: f"#{typst_string(text)};",
    span=lambda span: f"#span({typst_string(span.style)},{typst_string(span.text)});",
    link=lambda link: f"#link(label({typst_string(link.anchor)}),{typst_string(link.text)});",
    anchor=lambda name: f"#[#metadata(none)#label({typst_string(name)})];",
    bar=lambda bar: f"#ratio-bar({bar.share},{typst_string(bar.status)});",
    maths=lambda box: f"${write(box, TYPST).strip()}$",
    line_width=49,
)


def _markdown_text(text: str) -> str:
    return _LIST_NUMBER.sub(r"\1\\", _MARKDOWN_SIGNS.sub(r"\\\g<0>", printable(text)))


MARKDOWN = Prose(
    text=_markdown_text,
    span=lambda span: f"**{_markdown_text(span.text.strip())}**" if span.style in BOLD else _markdown_text(span.text),
    link=lambda link: f"[{_markdown_text(link.text)}](#{link.anchor})",
    anchor=lambda name: f'<a id="{xml_text(name)}"></a>',
    bar=lambda bar: "".join(_bar_cells(bar)),
    maths=lambda box: f"${write(box, LATEX).strip()}$",
    line_width=40,
)


WORD = Prose(
    text=run,
    span=lambda span: run(span.text, span.style),
    link=lambda link: f'<w:hyperlink w:anchor="{bookmark(link.anchor)}">{run(link.text)}</w:hyperlink>',
    anchor=marked,
    bar=lambda bar: run(_bar_cells(bar)[0], bar.status, "12") + run(_bar_cells(bar)[1], "quiet", "12"),
    maths=equation,
    line_width=LINE_WIDTH,
)
WORD_IN_TEXT = replace(WORD, inline=within_a_line)
