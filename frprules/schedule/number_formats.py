"""What a workbook's number means under its format. Decimals that the format hides are kept."""

from __future__ import annotations

import datetime
import re
from dataclasses import dataclass
from functools import lru_cache

from frprules.schedule.worksheet import DATE_MEND, SheetCell

# Of the formats that a workbook names only by number, these change a value's meaning.
BUILT_IN = {"9": "0%", "10": "0.00%"} | {
    str(number): "yyyy-mm-dd" for number in (*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59))
}
_TOKEN = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]|general|e[-+]|.', re.IGNORECASE)
_DAY_ZERO = datetime.date(1899, 12, 30)
_LAST_DAY = 2_900_000


@dataclass(frozen=True)
class _Section:
    """One of a format's parts: for positive values, negative ones and zero."""

    before: str
    within: str  # Text that stands between the digits.
    after: str
    thousands: int  # How many times the value is divided by 1,000.
    percent: bool
    is_date: bool
    has_condition: bool

    @property
    def meaning(self) -> tuple[object, ...]:
        return re.sub(r"[-() ]", "", self.before + self.within + self.after), self.thousands, self.percent


@lru_cache(maxsize=256)
def _sections(code: str) -> list[_Section]:
    parts: list[list[str]] = [[]]
    for token in _TOKEN.findall(code[:255]):
        if token == ";":
            parts.append([])
        else:
            parts[-1].append(token)
    return [_section(tokens) for tokens in parts]


def _section(tokens: list[str]) -> _Section:
    digits = [at for at, token in enumerate(tokens) if token.lower() in ("0", "#", "?", "@", "general")]
    first, last = (digits[0], digits[-1]) if digits else (0, -1)

    def literal(part: list[str]) -> str:
        shown = (t[1:-1] if t[0] == '"' else t[1:] if t[0] == "\\" else t for t in part if t[0] not in "_*[0#?.,%")
        return "".join(text for text in shown if text.lower() not in ("e+", "e-"))

    scale = re.search(r"[0#?](,+)(?![,0#?])", "".join(t if len(t) == 1 else " " for t in tokens))
    return _Section(
        before=literal(tokens[:first]).lstrip(),
        within=literal(tokens[first + 1 : last]).strip(" /") if digits else "",
        after=literal(tokens[last + 1 :]).strip()
        if "/" not in tokens
        else literal(tokens[last + 1 :]).lstrip("/123468 "),
        thousands=len(scale[1]) if scale else 0,
        percent="%" in tokens,
        is_date=any(token.lower() in ("d", "m", "y", "h", "s", "[h]", "[m]", "[s]") for token in tokens),
        has_condition=any(re.match(r"\[[<>=]", token) for token in tokens),
    )


def number_cell(value: float, code: str) -> SheetCell:
    if code in ("", "General"):
        return SheetCell(f"{value:.15g}", is_number=True)
    shown, *others = _sections(code)
    if shown.is_date:
        return date_cell(str(_DAY_ZERO + datetime.timedelta(min(max(int(value), 0), _LAST_DAY))))
    rivals = others[:2] if shown.has_condition else others[:1] if value < 0 else []
    is_whole_feet = (shown.within, shown.after) == ("'-", '"') and value in range(100) and code.count("0") <= 2
    if is_whole_feet:
        return SheetCell(f"{value:.0f}'-0\"", is_number=True)
    if shown.within or (shown.thousands and not shown.after) or any(r.meaning != shown.meaning for r in rivals):
        fault = f"the number format `{code[:50]}` shows another value than the cell's {value:.15g}"
        return SheetCell(f"{value:.15g}", fault=fault, mend="Give the cell a plain format, and type the value meant.")
    number = f"{value * (100 if shown.percent else 1) / 1000**shown.thousands:.15g}"
    gap = "" if shown.after.startswith("'") else " "
    return SheetCell(f"{shown.before}{number}{gap}{'%' if shown.percent else shown.after}".strip(), is_number=True)


def date_cell(text: str) -> SheetCell:
    return SheetCell(text, fault=f"`{text}` is a date", mend=DATE_MEND)
