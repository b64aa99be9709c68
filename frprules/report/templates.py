"""The jinja2 templates in reports/, and a firm's over them. Every value that a template prints is escaped."""

from __future__ import annotations

import base64
import os
from dataclasses import replace
from functools import lru_cache
from typing import Any

import jinja2
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup

from frprules.errors import InputError, Location
from frprules.expression.typeset.notations import typst_string, xml_text
from frprules.files.templates import PreparedEnvironment
from frprules.report import prose, word_runs
from frprules.report.carried import record_in_markup
from frprules.report.document import Document, Heading, Text
from frprules.report.firm import TEMPLATES, Firm
from frprules.rulebook import DATA_ROOT
from frprules.version import PROGRAM

FOLDER = DATA_ROOT / "reports"
_WRITERS = {"html": prose.HTML, "typ": prose.TYPST_MARKUP, "md": prose.MARKDOWN, "xml": prose.WORD}
_WRITERS["compact xml"] = prose.WORD_IN_TEXT
_FACTS = {"name": "Project", "location": "Location", "client": "Client", "number": "Project no."}
_FACTS |= {"revision": "Revision", "date": "Date", "originator": "Originator", "checker": "Checker"}


@lru_cache(maxsize=16)
def _our_template(name: str) -> str | None:
    return (FOLDER / name).read_text(encoding="utf-8") if name in (*TEMPLATES, "word.xml") else None


@lru_cache(maxsize=16)
def environment(language: str, replaced: tuple[tuple[str, str], ...] = ()) -> jinja2.Environment:
    """The loader knows our templates' names and no others, so no template can read another file."""
    writer, own = _WRITERS[language], dict(replaced)

    def written(text: Text) -> Markup:
        return Markup(f"[{writer(text)}]" if language == "typ" else writer(text))

    remembered = lru_cache(maxsize=4096)(written)

    def escaped(value: Any) -> Any:
        if type(value) is str:
            return remembered(value)
        if isinstance(value, jinja2.Undefined):
            return str(value)
        return value if isinstance(value, (Markup, int, float)) else written(value)

    made = (ImmutableSandboxedEnvironment if own else PreparedEnvironment)(
        loader=jinja2.FunctionLoader(lambda name: own.get(name, _our_template(name))),
        # `finalize` has escaped each value already. Only a template with macros needs jinja2 to mark their output.
        autoescape=lambda name: bool(own) or name != "blocks.html",
        finalize=escaped,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        auto_reload=False,
        optimized=False,  # It is slow, and would print a constant without escaping it.
    )
    made.filters |= {
        "kind": lambda block: type(block).__name__,
        "broken": writer.lines,
        "display": lambda line: Markup(writer.maths(line)),
        "flat": lambda line: Markup(word_runs.flat_equation(line)),
        "quoted": lambda text: Markup(typst_string(text)),
        "attribute": lambda text: Markup(xml_text(text)),
        "bookmark": lambda anchor: Markup(word_runs.bookmark(anchor)),
        "base64": lambda data: Markup(base64.b64encode(data if isinstance(data, bytes) else data.encode()).decode()),
        "record": lambda record: Markup(record_in_markup(record)),
        "bookmark_id": word_runs.bookmark_id,
        "shortened": _shortened,
    }
    return made


def _shortened(text: str, most: int = 70) -> str:
    """For the header of a sheet. The cover has it in full."""
    return text if len(text) <= most else f"{text[:most]}…"


def context_of(document: Document, firm: Firm) -> dict[str, Any]:
    """Data only: nothing here has a method that reaches a file."""
    blocks = [
        replace(block, anchor=f"section-{position}") if isinstance(block, Heading) and not block.anchor else block
        for position, block in enumerate(document.blocks)
    ]
    return {
        "document": document,
        "blocks": blocks,
        "index": [block for block in blocks if isinstance(block, Heading) and block.listed and block.level <= 2],
        "project": {key: document.project.get(key, "") for key in _FACTS},
        "labels": _FACTS,
        "firm": {"name": firm.name, "logo": firm.logo},
        "program": PROGRAM,
    }


def fill(name: str, document: Document, firm: Firm, **more: Any) -> str:
    """A fault in a firm's template is the user's to mend, and is reported as such."""
    language = name.rpartition(".")[2]
    language = "compact xml" if language == "xml" and document.is_compact else language
    context = context_of(document, firm) | more
    try:
        return environment(language, tuple(firm.templates.items())).get_template(name).render(context)
    except jinja2.TemplateSyntaxError as error:
        where = Location(os.path.join(firm.folder, error.name or name), error.lineno)
        raise InputError(f"the template cannot be read: {error.message}", where) from None
    except jinja2.TemplateNotFound as error:
        mend = f"A template can include only these: {', '.join(TEMPLATES)}."
        raise InputError(f"there is no template `{error.name}`", Location(firm.folder), mend) from None
    except Exception as error:
        if not firm.templates:
            raise
        raise InputError(f"a template failed: {error}", Location(firm.folder)) from None
