"""The text that a report's pages show, in each format, and where two such texts part."""

from __future__ import annotations

import html
import io
import re
import zipfile
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Any

from frprules.report.carried import LARGEST_REPORT, open_pdf

_CONTEXT = 6  # Words that must agree before two texts count as in step again.
# No alternative can fail once it has begun, so that no damage makes the search quadratic.
_MARKUP = re.compile(
    r"<!--.*?(?:-->|\Z)|<(script|style)\b.*?(?:</\1\s*>|\Z)|<[a-z/!?][^>]*(?:>|\Z)", re.DOTALL | re.IGNORECASE
)
# The pieces of a tall bracket or root stand for no letter, and pypdf would make some up.
_BUILT_UP = re.compile(rb"/Span<</ActualText(?:\((?:\\[()]|[][{}|])\)|<FEFF221A>)>>BDC.{0,20000}?EMC", re.DOTALL)
_WORD_MARGINS = re.compile(r"word/(header|footer|footnotes|endnotes|comments)[^/]*\.xml")


@dataclass(frozen=True)
class Edit:
    before: str
    shown: str
    expected: str


def format_of(data: bytes) -> str:
    return "pdf" if data.startswith(b"%PDF") else "docx" if data.startswith(b"PK") else "html"


def text_of(data: bytes) -> str:
    """All of it, with a form feed between a PDF's sheets; nothing if it cannot be read."""
    try:
        match format_of(data):
            case "pdf":
                return "\f".join(map(_sheet_text, open_pdf(data).pages))
            case "docx":
                return _word_text(data)
        return html.unescape(_MARKUP.sub(" ", data.decode("utf-8-sig", "replace")))
    except Exception:  # A damaged file can make the readers raise almost anything.
        return ""


def words_of_both(theirs: bytes, ours: bytes) -> tuple[list[str], list[str]]:
    """A PDF's text is slow to read, so the sheets that both files draw alike are left out of both."""
    if format_of(theirs) != "pdf":
        return text_of(theirs).split(), text_of(ours).split()
    try:
        first, second = ([(_drawn(page), page) for page in open_pdf(data).pages] for data in (theirs, ours))
        alike = {drawn for drawn, _ in first} & {drawn for drawn, _ in second}

        def words(sheets: list[tuple[int, Any]]) -> list[str]:
            places = {drawn: number for number, (drawn, _) in enumerate(second, 1)}
            texts = (f"[sheet {places[drawn]}]" if drawn in alike else page.extract_text() for drawn, page in sheets)
            return [word for text in texts for word in text.split()]

        return words(first), words(second)
    except Exception:  # Likewise.
        return [], ["unread"]


def _sheet_text(page: Any) -> str:
    """With a space where the size of the type changes, or an exponent would run into its base."""
    from pypdf.generic import DecodedStreamObject, NameObject

    if (content := page.get_contents()) is not None:
        page[NameObject("/Contents")] = shown = DecodedStreamObject()
        shown.set_data(_BUILT_UP.sub(b"", content.get_data()))
    pieces: list[tuple[float, str]] = []
    page.extract_text(visitor_text=lambda text, _, __, ___, size: pieces.append((size, text)) if text else None)
    return " ".join("".join(text for _, text in run) for _, run in groupby(pieces, key=lambda piece: piece[0]))


def _drawn(page: Any) -> int:
    """A sheet's content, and the letters that its fonts give to it."""
    content, fonts = page.get_contents(), page["/Resources"].get("/Font", {})
    streams = (content, *(fonts[name].get("/ToUnicode") for name in sorted(fonts)))
    return hash(tuple(stream.get_object().get_data() for stream in streams if stream is not None))


def _word_text(data: bytes) -> str:
    """Word renames and repeats headers when it saves, so each distinct one is read once, after the body."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(part.file_size for part in archive.infolist()) > LARGEST_REPORT:
            return ""
        names = filter(_WORD_MARGINS.fullmatch, archive.namelist())
        margins = {"\n".join(_paragraphs(archive, name)).strip() for name in names}
        return "\n".join([*_paragraphs(archive, "word/document.xml"), *sorted(margins)])


def _paragraphs(archive: zipfile.ZipFile, name: str) -> Iterator[str]:
    from lxml import etree

    pieces: list[str] = []
    in_field = False
    with archive.open(name) as part:
        tags = ("{*}t", "{*}tab", "{*}p", "{*}fldChar")
        for _, element in etree.iterparse(part, tag=tags, resolve_entities=False):
            namespace, _, tag = element.tag.rpartition("}")
            text = element.text or ""
            if tag == "p":
                yield "".join(pieces)
                pieces = []
                element.clear()
            elif tag == "fldChar":
                in_field = element.get(f"{namespace}}}fldCharType") == "separate"
            elif tag == "tab" or namespace.endswith("math"):
                pieces.append(f" {text} ")
            elif not (text.isdigit() and (in_field or element.getparent().getparent().tag.endswith("fldSimple"))):
                pieces.append(text)  # But for the sheet numbers, which Word fills in.


def edits(theirs: Sequence[str], ours: Sequence[str]) -> Iterator[Edit]:
    """Each in a time that is linear in the stretch that differs."""
    at = our_at = 0
    while at < len(theirs) or our_at < len(ours):
        if at < len(theirs) and our_at < len(ours) and theirs[at] == ours[our_at]:
            at, our_at = at + 1, our_at + 1
            continue
        end, our_end = _in_step_again(theirs, ours, at, our_at)
        before = " ".join(theirs[max(at - _CONTEXT, 0) : at])
        yield Edit(before[-80:], " ".join(theirs[at:end][:60])[:120], " ".join(ours[our_at:our_end][:60])[:120])
        at, our_at = end, our_end


def _in_step_again(theirs: Sequence[str], ours: Sequence[str], at: int, our_at: int) -> tuple[int, int]:
    seen: dict[tuple[str, ...], int] = {}
    our_seen: dict[tuple[str, ...], int] = {}
    for ahead in range(max(len(theirs) - at, len(ours) - our_at) + 1):
        run, our_run = (tuple(words[i + ahead : i + ahead + _CONTEXT]) for words, i in ((theirs, at), (ours, our_at)))
        seen.setdefault(run, min(at + ahead, len(theirs)))
        our_seen.setdefault(our_run, min(our_at + ahead, len(ours)))
        if run in our_seen:
            return seen[run], our_seen[run]
        if our_run in seen:
            return seen[our_run], our_seen[our_run]
    return len(theirs), len(ours)
