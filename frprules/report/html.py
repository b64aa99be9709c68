"""HTML: whole reports, and the fragments that a notebook or the web page shows."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import lru_cache

from markupsafe import Markup

from frprules.errors import InputError, nearest
from frprules.expression import Formula
from frprules.expression.typeset import symbol
from frprules.job import CheckedJob
from frprules.report import prose
from frprules.report.calculation import calculation_document
from frprules.report.chapter import Chapter
from frprules.report.criteria import input_row
from frprules.report.document import Block, Document, Span, Step, Text
from frprules.report.equations import in_symbols
from frprules.report.firm import Firm
from frprules.report.steps import step_of
from frprules.report.templates import environment, fill
from frprules.resolve import Result
from frprules.rulebook import QuantityDef, Rulebook


def write_html(document: Document, firm: Firm) -> bytes:
    return fill("report.html", document, firm).encode()


@lru_cache(maxsize=1)
def report_css() -> Markup:
    """The styles of fragments. Every rule is limited to what lies inside an element of the class `frprules`."""
    return Markup(environment("html").get_template("report.css").render())


def blocks_html(blocks: Iterable[Block]) -> Markup:
    return Markup(environment("html").get_template("blocks.html").render(blocks=blocks))


def notebook_html(checked: CheckedJob) -> str:
    document = calculation_document([checked])
    title = Markup('<p class="title">{}</p><p>{}</p>').format(document.title, document.subtitle)
    # Several calculations may stand in one notebook, and each must link to its own steps.
    own = document.record["digests"]["inputs"][:8] if document.record else ""
    body = re.sub(r'(<[a-z]+(?: class="[^"]*")? (?:id="|href="#))', rf"\g<1>{own}-", blocks_html(document.blocks))
    return f'<div class="frprules"><style>{report_css()}</style>{title}{body}</div>'


def step_html(checked: CheckedJob, name: str) -> Markup:
    """One step, input or check, by its result's name or its check's id."""
    chapter = Chapter(checked, Firm(), stands_alone=True)
    entries = {entry.name if isinstance(entry, Result) else entry.id: entry for entry in chapter.anchors}
    if name not in entries:
        raise InputError(f"this calculation has no step `{name}`", mend=nearest(name, entries), name=name)
    entry = entries[name]
    if isinstance(entry, Result) and entry not in chapter.numbers:
        meaning, shown, value, source = input_row(chapter, entry).cells
        title: Text = [Span(str(meaning)), ": ", [shown, " = "] if shown else "", value]
        return blocks_html([Step("", chapter.anchors[entry], title, remarks=[source])])
    return blocks_html([step_of(chapter, entry)])


def formula_mathml(formula: Formula, book: Rulebook) -> Markup:
    """With all its units shown, since no note on them goes with it."""
    return Markup(prose.HTML(in_symbols(formula, book, as_codes_print=False)))


def symbol_mathml(quantity: QuantityDef) -> Markup:
    return Markup(prose.HTML(symbol(quantity.symbol)[0]))
