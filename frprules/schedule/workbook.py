"""An xlsx workbook's cells, read from its XML.

openpyxl refuses a workbook for an odd style, cannot open the strict form, and fills in every empty cell.
calamine shows no number formats, raised or struck text, or formulas. Each of those can change a value.
"""

from __future__ import annotations

import io
import math
import posixpath
import re
import zipfile
import zlib
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from xml.etree.ElementTree import Element, ParseError, iterparse

from frprules.errors import InputError, Location, nearest
from frprules.schedule.limits import MAX_CELLS, MAX_XLSX_PARTS, MAX_XLSX_UNPACKED_BYTES, MAX_XML_ELEMENTS
from frprules.schedule.number_formats import BUILT_IN, date_cell, number_cell
from frprules.schedule.worksheet import Cells, SheetCell, Worksheet, text_cell

SAVE_AS = "Save it as an Excel workbook (.xlsx) with no password, or as CSV."
_DAMAGE = (zipfile.BadZipFile, zlib.error, ParseError, LookupError, ValueError, EOFError, RuntimeError, OSError)
_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")
_RAISED = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_UNSAVED = SheetCell("=", fault="the formula has no saved value", mend="Open the workbook and save it.")


@dataclass(frozen=True)
class _Style:
    number_format: str = ""
    is_struck: bool = False


@dataclass(frozen=True)
class _Shared:
    """What a workbook's sheets have in common."""

    strings: Sequence[SheetCell]
    styles: dict[str, _Style]
    uncalculated: bool  # A program that cannot calculate stores 0 for each formula, and asks Excel to work it out.


def read_workbook(data: bytes, place: str, only: str | None) -> list[Worksheet]:
    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
        _require_size(archive, place)
        return list(_sheets(archive, place, only))
    except _DAMAGE:
        raise InputError("this is not a workbook, or it is damaged", Location(place), SAVE_AS) from None


def _require_size(archive: zipfile.ZipFile, place: str) -> None:
    parts = archive.infolist()
    if len(parts) > MAX_XLSX_PARTS or sum(part.file_size for part in parts) > MAX_XLSX_UNPACKED_BYTES:
        limit = f"{MAX_XLSX_UNPACKED_BYTES / 1e6:g} MB in {MAX_XLSX_PARTS} parts"
        mend = "Copy the schedule to a new workbook, or save it as CSV."
        raise InputError(f"the workbook unpacks to more than the limit of {limit}", Location(place), mend)
    if any(part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for part in parts):
        raise zipfile.BadZipFile  # Only these unpack a little at a time.


def _elements(archive: zipfile.ZipFile, part: str, *wanted: str) -> Iterator[Element]:
    """The elements so named, each freed after use. They lose their namespace, which the strict form changes."""
    with archive.open(part) as file:
        if b"<!DOCTYPE" in file.read(4096).replace(b"\0", b""):  # No workbook has one, and its entities can swell.
            raise ParseError
        file.seek(0)
        for count, (_, element) in enumerate(iterparse(file)):
            if count > MAX_XML_ELEMENTS:
                raise ParseError
            element.tag = _local(element.tag)
            if element.tag in wanted:
                yield element
                element.clear()


@lru_cache(maxsize=256)
def _local(name: str) -> str:
    return name.rpartition("}")[2]


def _related(archive: zipfile.ZipFile, part: str) -> dict[str, tuple[str, str]]:
    """The kind and the path of each part to which this one points, by its id."""
    folder, name = posixpath.split(part)
    paths = {path.lower(): path for path in archive.namelist()}
    found = {}
    for link in _elements(archive, paths[posixpath.join(folder, "_rels", f"{name}.rels").lower()], "Relationship"):
        target = posixpath.normpath(posixpath.join(folder, link.attrib["Target"])).lstrip("/")
        found[link.attrib["Id"]] = link.attrib["Type"].rpartition("/")[2], paths.get(target.lower(), "")
    return found


def _sheets(archive: zipfile.ZipFile, place: str, only: str | None) -> Iterator[Worksheet]:
    main = dict(_related(archive, "").values())["officeDocument"]
    related = _related(archive, main)
    parts = dict(related.values())
    listed = [(e.tag, {_local(k): v for k, v in e.items()}) for e in _elements(archive, main, "sheet", "calcPr")]
    sheets = [entry for tag, entry in listed if tag == "sheet" and related[entry["id"]][0] == "worksheet"]
    if len({related[entry["id"]] for entry in sheets}) < len(sheets):
        raise ParseError
    chosen = [entry for entry in sheets if not only or entry["name"].lower() == only.lower()]
    if only and not chosen:
        raise InputError(f"there is no sheet `{only}`", Location(place), nearest(only, (s["name"] for s in sheets)))
    strings = _elements(archive, parts["sharedStrings"], "si") if parts.get("sharedStrings") else ()
    shared = _Shared(
        [_rich_text(string) for string in strings],
        _styles(archive, parts["styles"]) if parts.get("styles") else {},
        any(entry.get("fullCalcOnLoad") in ("1", "true") for _, entry in listed),
    )
    for entry in chosen:
        sheet = Worksheet(f"{place}[{entry['name']}]", entry["name"], entry.get("state", "visible") != "visible")
        _fill(sheet, _elements(archive, related[entry["id"]][1], "row", "mergeCell"), shared)
        yield sheet


def _is_struck(font: Element | None) -> bool:
    strike = None if font is None else font.find("strike")
    return strike is not None and strike.get("val") not in ("0", "false")


def _struck(cell: SheetCell) -> SheetCell:
    return cell._replace(fault="the cell's text is struck through", mend="Delete what no longer holds.")


def _styles(archive: zipfile.ZipFile, part: str) -> dict[str, _Style]:
    formats: dict[str | None, str] = dict(BUILT_IN.items())
    struck: set[str | None] = set()
    used: list[tuple[str | None, str | None]] = []
    for table in _elements(archive, part, "numFmts", "fonts", "cellXfs"):
        if table.tag == "numFmts":
            formats |= {entry.get("numFmtId"): entry.get("formatCode", "") for entry in table}
        elif table.tag == "fonts":
            struck = {str(at) for at, font in enumerate(table) if _is_struck(font)}
        else:
            used = [(entry.get("numFmtId"), entry.get("fontId")) for entry in table]
    return {str(at): _Style(formats.get(number, ""), font in struck) for at, (number, font) in enumerate(used)}


def _rich_text(string: Element) -> SheetCell:
    """Raised text stays raised, so that 8 with a footnote mark is not 81."""
    text, is_struck = string.findtext("t", ""), False
    for run in string.iterfind("r"):
        part, position = run.findtext("t", ""), run.find("rPr/vertAlign")
        if position is not None and position.get("val") == "superscript" and part.strip():
            part = part.translate(_RAISED) if part.strip(" -").isdigit() else f"^({part})"
        elif position is not None and position.get("val") == "subscript" and text[-1:] in "/⁄":
            part = part.translate(_LOWERED)
        text, is_struck = text + part, is_struck or (_is_struck(run.find("rPr")) and bool(part.strip()))
    cell = text_cell(_ESCAPE.sub(_unescaped, text))
    return _struck(cell) if is_struck else cell


def _unescaped(found: re.Match[str]) -> str:
    letter = chr(int(found[1], 16))
    return letter if letter.isprintable() else " "


def _position(reference: str) -> tuple[int, int]:
    """The column and the row of AB12."""
    letters = reference.rstrip("0123456789")
    return _column(letters), int(reference[len(letters) :])


@lru_cache(maxsize=1024)
def _column(letters: str) -> int:
    if not re.fullmatch("[A-Z]{1,3}", letters):
        raise ValueError(letters)
    return sum((ord(letter) - 64) * 26**at for at, letter in enumerate(reversed(letters)))


def _fill(sheet: Worksheet, elements: Iterator[Element], shared: _Shared) -> None:
    number, merged = 0, []
    for element in elements:
        if element.tag == "mergeCell":
            first, _, last = element.attrib["ref"].partition(":")
            merged.append((*_position(first), *_position(last or first)))
            continue
        number, column = int(element.get("r") or number + 1), 0
        cells: Cells = {}
        for stored in element.iterfind("c"):
            column = _position(stored.attrib["r"])[0] if "r" in stored.attrib else column + 1
            if len(stored) and (cell := _cell(stored, shared)).text:
                cells[column] = cell
        sheet.add_row(number, cells)
    sheet.rows = dict(sorted(sheet.rows.items()))
    _spread(sheet, merged)


def _cell(stored: Element, shared: _Shared) -> SheetCell:
    kind, value = stored.get("t", "n"), stored.findtext("v", "").strip()
    if stored.find("f") is not None and ((not value and kind != "str") or (shared.uncalculated and value in ("", "0"))):
        return _UNSAVED
    style = shared.styles.get(stored.get("s", "0")) or _Style()
    if (inline := stored.find("is")) is not None:
        cell = _rich_text(inline)
    elif not value or kind == "str":
        cell = text_cell(_ESCAPE.sub(_unescaped, value))
    elif kind == "s":
        cell = shared.strings[int(value)]
    elif kind == "b":
        cell = SheetCell("yes" if value in ("1", "true") else "no")
    elif kind == "d":
        cell = date_cell(value[:10])
    elif kind == "e" or not math.isfinite(float(value)):
        cell = SheetCell(value[:20], fault=f"the cell holds the error {value[:20]}")
    else:
        cell = number_cell(float(value), style.number_format)
    return _struck(cell) if style.is_struck else cell


def _spread(sheet: Worksheet, merged: Sequence[tuple[int, int, int, int]]) -> None:
    """A merged cell holds for every row that it covers. Left empty, those would take the job's value."""
    numbers, spread = list(sheet.rows), 0
    for left, top, right, bottom in merged:
        if cell := sheet.rows.get(top, {}).get(left):
            covered = numbers[bisect_left(numbers, top) : bisect_right(numbers, bottom)]
            if (spread := spread + len(covered)) > MAX_CELLS:
                raise ParseError  # Only ranges that overlap come to this.
            for number in covered:
                sheet.rows[number] = dict(
                    sorted({**sheet.rows[number], left: cell._replace(across=right - left)}.items())
                )
