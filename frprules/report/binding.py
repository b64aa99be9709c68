"""Binding PDFs into one as a stream of bytes. pypdf reads each part; its own writer would hold them all in memory."""

from __future__ import annotations

import io
from array import array
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from pypdf import PdfReader
from pypdf.generic import ArrayObject, DictionaryObject, IndirectObject, StreamObject, TextStringObject

_CATALOG, _PAGES, _OUTLINE, _FIRST_SHEET = 1, 2, 3, 4  # Numbers of objects. The sheets follow, in order.


@dataclass(frozen=True)
class Bookmark:
    title: bytes
    target: bytes
    children: tuple[Bookmark, ...]


class Binder:
    """Call `opening`, then `part` for each PDF, then `closing`; and write what each returns."""

    def __init__(self, sheets: int) -> None:
        self._sheets = sheets
        self._offsets = array("Q", bytes(8 * (_FIRST_SHEET + sheets)))
        self._written = 0
        self._bookmarks: list[Bookmark] = []
        self._catalog = self._trailer = b""

    def opening(self) -> bytes:
        header = b"%PDF-1.7\n%\x80\x80\x80\x80\n"
        self._written = len(header)
        return header

    def part(self, pdf: PdfReader, kept: Mapping[int, int], standing_for: Mapping[int, int] | None = None) -> bytes:
        """`kept` gives each page to keep its sheet. A link to a page in `standing_for` leads to that sheet instead.

        The first part also gives the whole its title and its attached files.
        """
        places = {**(standing_for or {}), **kept}
        pages: list[Any] = list(pdf.pages)
        copier = _Copier(
            pdf, {pages[at].indirect_reference.idnum: _FIRST_SHEET + to for at, to in places.items()}, self._offsets
        )
        bodies = [
            (_FIRST_SHEET + to, b"<<%b/Parent %d 0 R>>" % (copier.entries(pages[at], but=("/Parent",)), _PAGES))
            for at, to in kept.items()
        ]
        root: Any = pdf.root_object
        if not self._catalog:
            files = root.get("/Names", {}).get("/EmbeddedFiles")
            self._catalog = copier.entries(root, but=("/Pages", "/Outlines", "/Names", "/Metadata", "/PageLabels"))
            self._catalog += b"/Names<</EmbeddedFiles %b>>" % copier.written(files) if files else b""
            self._trailer = b"/Info " + copier.written(pdf.trailer.raw_get("/Info"))
        own = {pages[at].indirect_reference.idnum for at in kept}
        self._bookmarks += copier.bookmarks(root["/Outlines"], own) if "/Outlines" in root else ()
        return b"".join(self._object(number, body) for number, body in (*bodies, *copier.reached()))

    def closing(self) -> Iterator[bytes]:
        kids = b" ".join(b"%d 0 R" % (_FIRST_SHEET + sheet) for sheet in range(self._sheets))
        yield self._object(_PAGES, b"<</Type/Pages/Count %d/Kids[%b]>>" % (self._sheets, kids))
        yield from self._outline(_OUTLINE, b"/Type/Outlines", tuple(self._bookmarks), is_open=True)
        yield self._object(_CATALOG, b"<<%b/Pages %d 0 R/Outlines %d 0 R>>" % (self._catalog, _PAGES, _OUTLINE))
        yield b"xref\n0 %d\n0000000000 65535 f\r\n" % len(self._offsets)
        yield from (b"%010d 00000 n\r\n" % offset for offset in self._offsets[1:])
        trailer = b"<</Size %d/Root %d 0 R%b>>" % (len(self._offsets), _CATALOG, self._trailer)
        yield b"trailer\n%b\nstartxref\n%d\n%%%%EOF\n" % (trailer, self._written)

    def _outline(self, number: int, entries: bytes, children: tuple[Bookmark, ...], is_open: bool) -> Iterator[bytes]:
        first, last = len(self._offsets), len(self._offsets) + len(children) - 1
        self._offsets.extend([0] * len(children))
        if children:
            entries += b"/First %d 0 R/Last %d 0 R/Count %d" % (first, last, len(children) * (1 if is_open else -1))
        yield self._object(number, b"<<%b>>" % entries)
        for own, child in enumerate(children, first):
            entries = b"/Title %b/Dest %b/Parent %d 0 R" % (child.title, child.target, number)
            entries += b"/Prev %d 0 R" % (own - 1) if own > first else b""
            entries += b"/Next %d 0 R" % (own + 1) if own < last else b""
            yield from self._outline(own, entries, child.children, is_open=False)

    def _object(self, number: int, body: bytes) -> bytes:
        written = b"%d 0 obj\n%b\nendobj\n" % (number, body)
        self._offsets[number] = self._written
        self._written += len(written)
        return written


class _Copier:
    """Writes one part's objects under new numbers."""

    def __init__(self, pdf: PdfReader, pages: Mapping[int, int], offsets: array[int]) -> None:
        self._numbers = dict(pages)
        self._dropped = {page.indirect_reference.idnum for page in pdf.pages if page.indirect_reference} - set(pages)
        self._offsets = offsets
        self._waiting: list[IndirectObject] = []
        root: Any = pdf.root_object
        names = root.get("/Names", {}).get("/Dests", {}).get("/Names", [])
        self._named = dict(zip(names[::2], names[1::2], strict=True))

    def reached(self) -> Iterator[tuple[int, bytes]]:
        while self._waiting:
            reference = self._waiting.pop()
            yield self._numbers[reference.idnum], self.written(reference.get_object())

    def written(self, value: Any) -> bytes:
        kind = type(value)  # pypdf's classes are protocols, for which isinstance is slow.
        if kind is IndirectObject:
            return b"null" if value.idnum in self._dropped else b"%d 0 R" % self._number(value)
        if kind is ArrayObject:
            return b"[%b]" % b" ".join(map(self.written, value))
        if kind is DictionaryObject:
            return b"<<%b>>" % self.entries(value)
        if StreamObject in kind.__mro__:
            entries = self.entries(value, but=("/Length",))
            return b"<<%b/Length %d>>\nstream\n%b\nendstream" % (entries, len(value._data), value._data)
        value.write_to_stream(written := io.BytesIO())
        return written.getvalue()

    def entries(self, dictionary: Any, but: tuple[str, ...] = ()) -> bytes:
        pairs = ((key, self._target(value) if key == "/Dest" else value) for key, value in dict.items(dictionary))
        return b"".join(b"%b %b" % (self.written(key), self.written(value)) for key, value in pairs if key not in but)

    def bookmarks(self, parent: Any, pages: set[int]) -> tuple[Bookmark, ...]:
        found, item = [], parent.get("/First")
        while item is not None:
            item = item.get_object()
            if (target := self._target(item["/Dest"]))[0].idnum in pages:
                found.append(Bookmark(self.written(item["/Title"]), self.written(target), self.bookmarks(item, pages)))
            item = item.get("/Next")
        return tuple(found)

    def _target(self, destination: Any) -> Any:
        """Each part names its own destinations alike, so they are written out."""
        return (self._named[destination] if type(destination) is TextStringObject else destination).get_object()

    def _number(self, reference: IndirectObject) -> int:
        if reference.idnum not in self._numbers:
            self._numbers[reference.idnum] = len(self._offsets)
            self._offsets.append(0)
            self._waiting.append(reference)
        return self._numbers[reference.idnum]
