"""The pages of version 0.1.0, which cannot be written again: each row and step is held to its entry in the record."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from frprules.job import worst_verdict
from frprules.review.differences import Difference, is_number
from frprules.review.printed import Amount, Printed, constants_of, numbers_in, phrase, plain, unit_named, units_of
from frprules.review.recorded import sides_of
from frprules.units import format_ratio

FIRST_PROGRAM = "frprules 0.1.0"
Fields = Mapping[str, Any]

_STATUS_WORDS = {"pass": "PASS", "fail": "FAIL", "incomplete": "NOT CHECKED", "not-applicable": "Not applicable"}
_STATUS = re.compile("PASS|FAIL|NOT ?CHECKED|Not ?applicable")
_SUMMARY = re.compile(r"\b(?:\d+\.)?1 Summary (PASS|FAIL|INCOMPLETE)\b")
_HEADER = re.compile(r"\A\s*Project.*?Sheet\s+\d+ of \d+\s+Subject.*?\bDate\b.*?\n", re.DOTALL)
_FOOTER = re.compile(r"[^\n]*frprules 0\.1\.0.{0,60}?Sheet \d+ of \d+\s*\Z", re.DOTALL)
_REFERENCE = re.compile(r"Provision as in step \d+|“[^”]*”")
_SENTENCE = r".*?\.(?!\d| \d+ ?\()"  # Neither 0.85 nor No. 5 (bar size) ends one.
_REMARKS = re.compile(rf"(?:Within its scope:|Interpolated in the table|Read from the table){_SENTENCE}|Note:.*")
_CASE = re.compile(rf"(?:Case:|The formula takes){_SENTENCE}")
_INDICES = (0, 1, 2, 3)  # In subscripts, roots and the powers of units, which the record does not spell out.
_NOWHERE = "The record has it, and the pages do not show it in its place."


@dataclass
class PageReading:
    findings: list[Difference] = field(default_factory=list)
    held: int = 0
    job: int | None = None

    def require(self, is_so: object, name: str, text: str = _NOWHERE) -> None:
        if not is_so:
            self.findings.append(Difference("page", name, text, self.job))

    def hold(self, name: str, printed: Sequence[Printed], entry: Any) -> None:
        """The last of the numbers is the recorded value."""
        if amounts := _amounts([entry]):
            shown, recorded = printed[-1].text if printed else "nothing", f"{entry['value']:.6g} {entry['unit']}"
            text = f"The page has {shown} where the record has {recorded.strip()}."
            self.require(printed and printed[-1].shows(amounts[0]), name, text)

    def explain(self, name: str, text: str, amounts: Sequence[Amount], words: str, formula: str = "") -> None:
        """Every number is one of the values, or stands in the record's own words."""
        written = {
            *re.findall(r"\d+", " ".join(re.findall(r"[a-zA-Z_]\d+", words))),
            *re.findall(r"\d[\d.]*\d|\d", words),
        }
        sizes, units = {*_INDICES, *(number.size for number in numbers_in(words))}, units_of(formula)
        for number in numbers_in(text):
            self.held += 1
            known = number.text in written or number.size in sizes or any(number.shows(a, units) for a in amounts)
            before = text[max(number.start - 40, 0) : number.start].strip()
            self.require(known, name, f'After "{before}", the page has {number.text}, which the record does not give.')


def read_first_layout(text: str, records: Sequence[Fields]) -> PageReading | None:
    """None if the pages are not laid out as that version's own templates did it."""
    whole, text = plain(text), plain(" ".join(_FOOTER.sub("", _HEADER.sub("", sheet)) for sheet in text.split("\f")))
    front, *parts = _SUMMARY.split(text)
    if len(parts) != 2 * len(records) or "Design criteria" not in text or "Inputs, SHA-256" not in text:
        return None
    reading = PageReading()
    for key, value in _mapping(records[0]["job"].get("project")).items():
        reading.require(re.search(phrase(str(value)[:25]), whole), f"project {key}")
    _front(reading, front, records)
    for number, (record, verdict, own) in enumerate(zip(records, parts[::2], parts[1::2], strict=True), 1):
        reading.job = number if len(records) > 1 else None
        reading.require(verdict == record["verdict"].upper(), "verdict", f"The page has {verdict}.")
        summary, _, rest = own.partition(" Design criteria ")
        criteria, *others = re.split(r" (?:\d+\.)?\d (?:Figures|Calculation|Clauses used|Record) ", rest)
        _summary(reading, summary.rpartition(" ")[0], record)
        _inputs(reading, criteria, record)
        if "This is the short form" not in rest or len(others) > 1:
            _calculation(reading, others[-3] if len(others) > 2 else "", record)
        for name, digest in record["digests"].items():
            reading.require(str(digest) in rest.replace(" ", ""), f"digest of the {name}")
    return reading


def _front(reading: PageReading, text: str, records: Sequence[Fields]) -> None:
    if len(records) == 1:
        return reading.require(re.search(phrase(records[0]["title"]), text), "title")
    rows = re.split(r"\b(PASS|FAIL|INCOMPLETE)\b", text.rpartition("Summary of the package")[2])
    worst = worst_verdict(record["verdict"] for record in records)
    verdicts = [worst, *(record["verdict"] for record in records)]
    reading.require(rows[1::2][: len(verdicts)] == [word.upper() for word in verdicts], "verdicts of the package")
    for row, record in zip(rows[2::2], records, strict=False):
        ratios = [_ratio(check) for check in record["checks"] if check["id"] == record.get("governing")]
        shown = [number.text for number in numbers_in(row)[-1:]]
        reading.require(re.search(phrase(record["title"]), row) and ratios in (shown, [], [""]), record["title"])
    return None


def _summary(reading: PageReading, text: str, record: Fields) -> None:
    banner, _, rest = text.partition("Check Demand Capacity Ratio Result Clause")
    for check in record["checks"]:
        if check["id"] == record.get("governing") and _ratio(check):
            reading.require(f"ratio {_ratio(check)}." in banner, "governing ratio", f"The record has {_ratio(check)}.")
        status = _STATUS.search(rest)
        row, rest = (rest[: status.start()], rest[status.end() :]) if status else ("", rest)
        if not (status and re.search(phrase(check["title"]), row)):
            return reading.require(False, check["id"])
        _status(reading, check, status[0])
        numbers = numbers_in(row)
        if _ratio(check):
            shown = numbers.pop().text if numbers else "none"
            reading.require(
                shown == _ratio(check), check["id"], f"The page has the ratio {shown}, not {_ratio(check)}."
            )
        for side in filter(None, (check.get("capacity"), check.get("demand"))):
            reading.hold(check["id"], numbers[-1:], side)
            numbers, reading.held = numbers[:-1], reading.held + 1
        reading.require(re.match(f" ?{phrase(str(check.get('clause', '')))}", rest), f"clause of {check['id']}")
    squeezed = rest.replace(" ", "")
    for key in ("warnings", "not_checked"):
        for sentence in map(str, record[key] if isinstance(record.get(key), list) else ()):
            words = re.findall(r"(?<![\w.`-])[a-z]{5,}(?![\w`]|\.\w)", re.sub("`[^`]*`", "", sentence))
            reading.require(all(word in squeezed for word in words), sentence[:60])
    return None


def _status(reading: PageReading, check: Fields, shown: str) -> None:
    word = _STATUS_WORDS.get(check["status"], "")
    reading.require(re.fullmatch(phrase(word), shown), check["id"], f"The page has {shown}, not {word}.")


def _inputs(reading: PageReading, text: str, record: Fields) -> None:
    """The rows are in another order than the record's, and several may have one meaning."""
    rows = re.split(r"\b(?:Given|Assumed|Unused)\b", text)[:-1]
    for name, entry in record["values"].items():
        if entry.get("origin") in ("rule", "unused", "none") or "same_as" in entry:
            continue
        meaning = re.compile(phrase(str(entry.get("meaning", "")).rstrip(".")))
        row = next((row for row in rows if meaning.search(row) and _ends_with(row, entry)), None)
        reading.require(
            row, name, f"No row of the design criteria has the record's {entry.get('value')} {entry['unit']}"
        )
        if row:
            rows.remove(row)
            reading.held += 1


def _ends_with(row: str, entry: Fields) -> bool:
    if amounts := _amounts([entry]):
        return any(number.shows(amounts[0]) for number in numbers_in(row)[-1:])
    return re.sub(r"\W", "", row).lower().endswith(re.sub(r"\W", "", str(entry.get("value"))).lower())


def _calculation(reading: PageReading, text: str, record: Fields) -> None:
    """Steps and checks share one run of numbers, and each is in the record's order."""
    steps, checks = list(record["steps"])[::-1], list(record["checks"])[::-1]
    found: list[tuple[int, int, Fields]] = []
    while steps or checks:
        titles = [(checks, f"Check: {checks[-1]['title']}")] if checks else []
        if steps:
            meaning = str(record["values"].get(steps[-1]["quantity"], {}).get("meaning", ""))
            titles.append((steps, meaning.partition(":")[0].rstrip(".")))
        pattern = rf"(?<![\w.]){len(found) + 1} (?:{'|'.join(f'({phrase(title)})' for _, title in titles)})"
        match = re.compile(pattern).search(text, found[-1][1] if found else 0)
        if not (match and match.lastindex):
            return reading.require(False, f"step {len(found) + 1}")
        found.append((match.start(), match.end(), titles[match.lastindex - 1][0].pop()))
    for (_, start, entry), end in zip(found, [*(place[0] for place in found[1:]), len(text)], strict=False):
        (_step if "quantity" in entry else _check)(
            reading, _without_citation(reading, text[start:end], entry), entry, record
        )
    return None


def _without_citation(reading: PageReading, text: str, entry: Fields) -> str:
    if "clause" not in entry:
        return text
    is_mechanics = entry.get("document") == "Mechanics"
    pattern = phrase(str(entry["clause"]) if is_mechanics else f"{entry.get('document')} {entry['clause']}")
    cited = list(re.finditer(rf"{pattern}(?![\d.])", text))
    reading.require(cited, f"citation of {entry.get('quantity') or entry['id']}")
    if not cited:
        return text
    # The next heading follows it, unless a long step runs on to another sheet.
    rest = re.sub(r"\d+(\.\d+)+ [A-Z][^=≤]*$", "", text[cited[-1].end() :])
    return _REFERENCE.sub("", f"{text[: cited[-1].start()]} {rest}")


def _step(reading: PageReading, text: str, step: Fields, record: Fields) -> None:
    name, values, formula = step["quantity"], record["values"], step["formula"]
    uses = {written: values.get(str(used), {}) for written, used in _mapping(step.get("uses")).items()}
    own, stated = values.get(name, {}), f"{formula} {step.get('when', '')}"
    words = " ".join(map(str, (name, stated, step.get("text"), *uses, *_words([own, *uses.values()]))))
    sides = [Amount(size, None) for size in sides_of(step, record)]
    amounts = [*_amounts([own, *uses.values()]), *constants_of(stated)]
    text = _REMARKS.sub("", text)
    reading.explain(name, " ".join(_CASE.findall(text)), [*amounts, *sides], words, stated)
    text = _CASE.sub("", text)
    if "==" in formula:  # A root is stated first, and its equation's sides may be worked out in any unit.
        return reading.hold(name, numbers_in(text.split("=")[1] if "=" in text else "")[:1], own)
    reading.explain(name, text, amounts, words, stated)
    reading.hold(name, numbers_in(_after_last("=", text, step))[:1], own)
    if not _amounts([own]):
        word = re.sub(r"\W", "", str(own.get("value"))).lower()
        reading.require(word in re.sub(r"\W", "", text).lower(), name)
    _in_order(reading, name, text, formula, uses)
    return None


def _after_last(sign: str, text: str, step: Fields) -> str:
    """A short equation stands before the provision's words, which may have signs of their own."""
    return re.sub(phrase(str(step.get("text", ""))), "", text).rpartition(sign)[2] if sign in text else ""


def _in_order(reading: PageReading, name: str, text: str, formula: str, uses: Mapping[str, Fields]) -> None:
    """The values that are put into a formula stand where its symbols do."""
    numbers, units = iter(numbers_in(text.partition("=")[2])), units_of(formula)
    for written in re.findall(r"[A-Za-z_][\w.]*", formula):
        for amount in _amounts([uses.get(written)]):
            if not any(number.shows(amount, units) for number in numbers):
                return reading.require(False, name, f"Its formula is not worked with the record's {written}.")
    return None


def _check(reading: PageReading, text: str, check: Fields, record: Fields) -> None:
    name, formula = check["id"], str(check.get("formula", ""))
    status = _STATUS.search(text)
    _status(reading, check, status[0] if status else "no result")
    if check["status"] not in ("pass", "fail") or not formula:
        return
    text, _, ratio = text[: status.start() if status else None].rpartition("Ratio")
    reading.require(ratio.strip(" :") == (_ratio(check) or "∞"), name, f"The page has the ratio {ratio.strip(' :')}.")
    left, sign, right = text.rpartition("≤" if check["status"] == "pass" else ">")
    reading.require(sign, name)
    for side, shown in (("demand", left), ("capacity", right)):
        reading.hold(name, numbers_in(shown), check.get(side))
    read = {written.rpartition(".")[2] for written in re.findall(r"[\w.]+", formula)}
    uses = {key: entry for key, entry in record["values"].items() if key.rpartition(".")[2] in read}
    amounts = [*_amounts([check.get("demand"), check.get("capacity"), *uses.values()]), *constants_of(formula)]
    words = " ".join(map(str, (name, formula, check.get("text"), *uses)))
    reading.explain(name, _CASE.sub("", _REMARKS.sub("", text)), amounts, words, formula)


def _ratio(check: Fields) -> str:
    return format_ratio(check["ratio"]).lstrip("-") if is_number(check.get("ratio")) else ""


def _amounts(entries: Iterable[Any]) -> list[Amount]:
    known = (e for e in map(_mapping, entries) if is_number(e.get("si")) and is_number(e.get("value")))
    return [Amount(entry["si"], unit.dimension) for entry in known if (unit := unit_named(str(entry.get("unit"))))]


def _words(entries: Iterable[Fields]) -> list[Any]:
    return [text for entry in entries for text in (entry.get("meaning"), entry.get("value")) if isinstance(text, str)]


def _mapping(data: Any) -> Fields:
    return data if isinstance(data, dict) else {}
