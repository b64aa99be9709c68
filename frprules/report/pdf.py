"""PDF, by Typst. It sees one temporary folder."""

from __future__ import annotations

import json
import os
import tempfile
import warnings
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Mapping
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, TypeVar

import typst

from frprules.errors import InputError, Location, OutputError
from frprules.expression.typeset.notations import TYPST_REACH
from frprules.report.carried import RECORD_FILE
from frprules.report.document import Document, Paragraph, Picture, Span
from frprules.report.firm import Firm
from frprules.report.fonts import FontWarning, font_set, fonts_for
from frprules.report.templates import fill

MAX_THREADS = 4
_PICTURE_PPI = 220
Made = TypeVar("Made")


@dataclass(frozen=True)
class Manuscript:
    """All that Typst needs to set one document."""

    source: str
    files: Mapping[str, bytes] = field(default_factory=dict)
    with_system_fonts: bool = False
    templates: str | None = None  # The folder of a firm's, which are then the likely cause of a fault.

    def within(self, before: str, after: str = "") -> Manuscript:
        return replace(self, source=f"{before}\n{self.source}\n{after}")

    def compile(self, **options: Any) -> bytes:
        with self._compiler() as compiler:
            made = compiler.compile(**options)
        assert isinstance(made, bytes)
        return made

    def query(self, label: str) -> Any:
        with self._compiler() as compiler:
            return json.loads(compiler.query(f"<{label}>", field="value", one=True))

    @contextmanager
    def _compiler(self) -> Iterator[typst.Compiler]:
        fonts = font_set(self.with_system_fonts)
        try:
            with tempfile.TemporaryDirectory(prefix="frprules-") as folder:
                for name, data in {"report.typ": self.source.encode(), **self.files}.items():
                    Path(folder, name).write_bytes(data)
                yield typst.Compiler(
                    Path(folder, "report.typ"), root=folder, font_paths=fonts, ignore_system_fonts=True
                )
        except RuntimeError as error:
            message = getattr(error, "message", error)
            if self.templates is not None:
                raise InputError(f"Typst cannot follow the templates: {message}", Location(self.templates)) from None
            raise OutputError(f"the PDF cannot be made: {message}", mend="Write the report as .html.") from None


def manuscript_of(document: Document, firm: Firm) -> Manuscript:
    source = fill("report.typ", document, firm)
    fonts = fonts_for(source + "".join(block.svg for block in document.blocks if isinstance(block, Picture)))
    if fonts.lacking:
        warnings.warn(fonts.warning, FontWarning, stacklevel=2)
        # Whoever is handed the PDF has not seen the terminal.
        said = Paragraph([Span("Warning. ", "incomplete"), fonts.warning], small=True)
        at = next((at + 1 for at, block in enumerate(document.blocks) if hasattr(block, "level")), 0)
        document = replace(document, blocks=[*document.blocks[:at], said, *document.blocks[at:]])
        source = fill("report.typ", document, firm)
    # Typst has no switch that keeps it from fetching a package, so the words that could ask for one are refused.
    if word := TYPST_REACH.search(source):
        mend = "Take the word out, from comments too. A report uses no packages and no other Typst files."
        raise InputError(f"a Typst template may not hold `{word[0]}`", Location(firm.folder), mend)
    files = {f"figure-{at}.svg": b.svg.encode() for at, b in enumerate(document.blocks) if isinstance(b, Picture)}
    files[RECORD_FILE] = json.dumps(document.record).encode()
    if firm.logo:
        files["logo.png"] = firm.logo.png
    is_theirs = any(name.endswith(".typ") for name in firm.templates)
    return Manuscript(source, files, fonts.with_system, firm.folder if is_theirs else None)


def write_pdf(document: Document, firm: Firm) -> bytes:
    return manuscript_of(document, firm).compile(format="pdf")


def picture_png(picture: Picture) -> bytes:
    source = f'#set page(width: auto, height: auto, margin: 0pt)\n#image("figure.svg", width: {picture.width_mm}mm)'
    manuscript = Manuscript(source, {"figure.svg": picture.svg.encode()}, fonts_for(picture.svg).with_system)
    return manuscript.compile(format="png", ppi=_PICTURE_PPI)


def then_forget(task: Callable[[], Made], everything: bool = False) -> Made:
    """Typst keeps what it has laid out until ten more documents are compiled. Empty ones count."""
    made = task()
    for _ in range(11 if everything else 3):
        Manuscript("").compile(format="svg")
    return made


def in_parallel(tasks: Iterable[Callable[[], Made]]) -> Iterator[Made]:
    """In order, with only a few begun ahead. Threads will do: Typst lets go of the interpreter while it works."""
    threads = min(os.cpu_count() or 1, MAX_THREADS)
    pool, begun = ThreadPoolExecutor(threads), deque[Future[Made]]()
    try:
        for task in tasks:
            begun.append(pool.submit(then_forget, task))
            if len(begun) > threads:
                yield begun.popleft().result()
        while begun:
            yield begun.popleft().result()
    finally:
        pool.shutdown(cancel_futures=True)
