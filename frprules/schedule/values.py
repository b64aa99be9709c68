"""One cell as the inputs that a job would hold: with its unit, its sign, and what its call-out means."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from frprules.errors import InputError
from frprules.resolve.names import match_choice
from frprules.rulebook import QuantityDef, Rulebook
from frprules.schedule.headings import ScheduleColumn
from frprules.schedule.vocabulary import Meaning, Vocabulary
from frprules.schedule.worksheet import DATE_MEND, SheetCell
from frprules.units import parse_unit, read_value
from frprules.units.numerals import read_numeral, typed_number

_NONE = ("none", "-", "–", "—", "--", "---", "n/a", "na", "n.a.", "nil", "not required", "not req'd", "not reqd")
_MONTH = r"(?:jan|feb|m[aä]r|mrz|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|de[cz])[a-z]*\.?"
_DATE = re.compile(
    rf"\d\d?[-./ ]+{_MONTH}(?:[-./ ]+\d+)?|{_MONTH}[-./ ]+\d+|\d+([-./])\d\d?\1\d{{2,4}}(?: \d+:.*)?", re.I
)
_PLAIN_NUMBER = re.compile(r"-?\d{1,15}(?:\.\d{1,20})?(?:[eE][-+]?\d\d?)?", re.ASCII)
_FOOTNOTE = re.compile(r"(?<!10)(?<=[\d\"'])(?:[¹²³⁴-⁹⁰]+(?![/⁄⁰¹²³⁴-⁹])|\^\(.*\))|[*†‡]+$|\((?:note )?\d\)$", re.I)
_BARE_SPACING = re.compile(r"(.*(?:@|\bat\b) ?)(\d+(?:\.\d\d?)?|\d+[ -]\d/\d)", re.IGNORECASE)
# With no unit, a spacing of this size can only be in a job's usual one: 15 in an SI job may be centimetres.
_USUAL_SPACING = {"us": ("in", 1, 48), "si": ("mm", 50, 1200)}


class CellValue(NamedTuple):
    inputs: tuple[tuple[str, str | None], ...]  # By name. None: the member has none of it.
    meanings: tuple[Meaning, ...] = ()  # Those with a condition.
    remark: str = ""


@dataclass
class CellReader:
    book: Rulebook
    words: Vocabulary
    units: str
    column: ScheduleColumn
    decimal_comma: bool
    job_has_commas: bool
    _known: dict[SheetCell, CellValue] = field(default_factory=dict)
    _takes_plain_numbers: bool = False

    def read(self, cell: SheetCell) -> CellValue:
        if self._takes_plain_numbers and self._is_plain(cell):
            return self._signed(self.column.names[0], f"{cell.text} {self.column.unit}".strip())
        if cell not in self._known:
            self._known[cell] = value = self._read(cell)
            # The first plain number has shown that the column's unit fits.
            is_number = len(value.inputs) == 1 and self._is_numeric(self._quantity(value.inputs[0][0]))
            self._takes_plain_numbers |= is_number and self._is_plain(cell) and not value.meanings
        return self._known[cell]

    def _is_plain(self, cell: SheetCell) -> bool:
        is_doubtful = cell.fault or cell.across or self.job_has_commas or (self.decimal_comma and not cell.is_number)
        return not is_doubtful and bool(_PLAIN_NUMBER.fullmatch(cell.text))

    def _quantity(self, name: str) -> QuantityDef:
        return self.book.quantities[name.rpartition(".")[2]]

    def _is_numeric(self, quantity: QuantityDef) -> bool:
        return not (quantity.choices or quantity.free_text or quantity.name in self.book.contexts.items)

    def _read(self, cell: SheetCell) -> CellValue:
        names, text = self.column.names, cell.text
        quantity = self._quantity(names[0])
        if cell.fault or cell.across:
            raise InputError(cell.fault or "the cell is merged across columns", mend=cell.mend)
        if quantity.free_text:
            return CellValue(((names[0], text),))
        if _DATE.fullmatch(text):
            raise InputError(f"`{text}` is a date", mend=DATE_MEND)
        if text.lower() in _NONE and not match_choice(quantity, text):
            return CellValue(tuple((name, None) for name in names))
        if _FOOTNOTE.search(text) and not match_choice(quantity, text):
            mend = "Its note may change the value. Write the value that holds, without the mark."
            raise InputError(f"`{text}` has a footnote mark", mend=mend)
        own = self.book.quantities.get(self.column.heading.lower())
        if own and own is not quantity and self.column.meaning and match_choice(own, text):
            return CellValue(((own.name, text),))  # STIRRUPS may hold their form as well as their size.
        text, called = self._without_callouts(text)
        meanings = tuple(m for m in (self.column.meaning, *called) if m and m.needs)
        commas = self.decimal_comma and not cell.is_number
        if quantity.name in self.book.contexts.items:
            return CellValue(tuple(self._items(quantity, text, commas)))
        if quantity.choices:
            text = self._choice(quantity, text, cell.text)
            given = dict.fromkeys((*names, *(name for meaning in called for name in meaning.gives)))
            return CellValue(tuple((name, text) for name in given), meanings)
        if len(names) == 1:
            return self._signed(names[0], self._number(quantity, text, commas))._replace(meanings=meanings)
        return CellValue(tuple(zip(names, self._sides(text, commas), strict=True)), meanings)

    def _without_callouts(self, text: str) -> tuple[str, list[Meaning]]:
        called = []
        for meaning in self.words.callouts:
            if meaning.may_stand_in(self.column.names[0]):
                rest = " ".join(meaning.pattern.sub(" ", text).split())
                if rest and rest != text:
                    text = rest
                    called.append(meaning)
        return text, called

    def _choice(self, quantity: QuantityDef, text: str, typed: str) -> str:
        if not quantity.spacing or match_choice(quantity, text):
            return text
        for pattern, why in self.words.unclear:
            if pattern.search(text):
                raise InputError(f"the call-out `{typed}` cannot be read", mend=why)
        if bare := _BARE_SPACING.fullmatch(text):
            unit, least, most = _USUAL_SPACING[self.units]
            if not self.column.unit and not least <= read_numeral(bare[2], False).value <= most:
                raise InputError(f"the spacing in `{typed}` has no unit", mend="Add it: in, mm or cm.")
            return f"{text} {self.column.unit or unit}"
        return text

    def _items(self, listed: QuantityDef, text: str, commas: bool) -> Iterator[tuple[str, str]]:
        """18, 22, 6 under `spans [ft]`."""
        shape = self.book.contexts.shapes[listed.name]
        if not shape.each:
            raise InputError(f"`{listed.name}` cannot stand in one cell", mend="Give each of its fields a column.")
        quantity = self.book.quantities[shape.each]
        parts = re.split(r" ?[;+|] ?|, | / |(?<=\D),", text.strip("[] "))
        if len(parts) == 1 and "," in text and not commas:
            raise InputError(f"`{text}` can be one number or several", mend="Put a space after each comma of a list.")
        values = [p.strip() if quantity.choices else self._number(quantity, p.strip(), commas) for p in parts]
        yield listed.name, "; ".join(values)

    def _sides(self, text: str, commas: bool) -> list[str]:
        """16 x 26 in: a unit after the last serves for all."""
        sides, names = re.split(r" ?[xX×] ?", text), self.column.names
        if len(sides) != len(names):
            raise InputError(
                f"`{text}` is not {' x '.join(names)}", mend=f"Write {len(names)} sizes with x between them."
            )
        rests = [read_numeral(side, commas).rest for side in sides]
        sides = sides if any(rests[:-1]) else [*(f"{side} {rests[-1]}".strip() for side in sides[:-1]), sides[-1]]
        return [self._number(self._quantity(name), side, commas) for name, side in zip(names, sides, strict=True)]

    def _number(self, quantity: QuantityDef, text: str, commas: bool) -> str:
        """The value with its unit, and with no decimal sign that the job's own values could put in doubt."""
        heading_unit, per_length = self.column.unit, bool(quantity.per_length)
        unit = parse_unit(heading_unit) if heading_unit else None
        expected = quantity.display_unit(self.units)
        read_value(text, expected, per_length=per_length, decimal_comma=commas, default_unit=unit)
        numeral = read_numeral(text, commas)
        if "," in text or (self.job_has_commas and "." in text):
            return f"{typed_number(float(numeral.value), self.job_has_commas)} {numeral.rest or heading_unit}".strip()
        return text if numeral.rest else f"{text} {heading_unit}".strip()

    def _signed(self, name: str, text: str) -> CellValue:
        is_negative, size = text[0] in "-−–", text.lstrip("-−–+ ")
        if self.column.turned:
            is_negative = not is_negative and bool(size.split()[0].strip("0."))
            text = f"-{size}" if is_negative else size
        if is_negative and name in self.words.magnitudes:
            return CellValue(((name, size),), remark=f"The sign of {name} does not matter here, and is left out.")
        return CellValue(((name, text),))
