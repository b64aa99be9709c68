"""Why a case applied, or a check could not be made, in words and with values."""

from __future__ import annotations

from frprules.expression import Formula
from frprules.expression import tree as t
from frprules.expression.typeset import Box, symbol
from frprules.expression.typeset.boxes import EQUALS, leaf, row
from frprules.expression.typeset.printer import RELATIONS
from frprules.expression.words import OPPOSITE, condition_words, listed, phrase_for
from frprules.report.arithmetic import natural_unit
from frprules.report.chapter import Chapter
from frprules.report.document import Text, joined
from frprules.report.equations import bare_quantities
from frprules.report.folding import FormulaLine, fold, is_cited
from frprules.report.likeness import subject_of
from frprules.report.values import digits_apart, value_text
from frprules.report.wording import has_symbol, in_words, message
from frprules.resolve import CheckResult, Result
from frprules.resolve.conditions import judge
from frprules.resolve.frame import Frame
from frprules.rulebook import Check, Provision, QuantityDef, Rule
from frprules.units import Unit

Fact = tuple[Formula, bool]  # A simple condition, and whether it holds.
Said = set[object]  # What a report has told its reader already.


def why_it_applies(chapter: Chapter, provision: Provision, scope: int) -> list[Text]:
    """For the full report: every condition of the case, and of its range of validity."""
    if not provision.when and not provision.requires:
        return []
    frame = Frame(chapter.checked.resolver, scope, provision.subject)
    lines: list[Text] = []
    facts = _facts(frame, provision.when, True) if provision.when else []
    # Which inputs geometry or statics starts from is plain from its formula.
    if facts and not (provision.evidence == "mechanics" and all(map(_is_about_inputs, facts))):
        lines.append(["It applies because ", _stated(chapter, frame, facts), "."])
    limits = [fact for requirement in provision.requires for fact in _facts(frame, requirement.holds, True)]
    if limits := [fact for fact in limits if not _is_about_inputs(fact) and not _is_the_check_itself(fact, provision)]:
        lines.append(["It is valid because ", _stated(chapter, frame, limits), "."])
    return lines


def why_this_case(chapter: Chapter, provision: Provision, scope: int, said: Said) -> list[Text]:
    """For the standard report: a comparison that picks the case, once. The choices are among the inputs."""
    if not provision.when:
        return []
    book, frame = chapter.book, Frame(chapter.checked.resolver, scope, provision.subject)
    facts = [fact for fact in _facts(frame, provision.when, True) if isinstance(fact[0].tree, t.Compare)]
    if any(name.name in book.presentation.quiet for formula, _ in facts for name in formula.names):
        return []
    told = {
        (fact[0].question[0], *(frame.reads[name.dotted] for name in fact[0].names)): fact
        for fact in facts
        if not fact[0].lists
    }
    facts = [fact for key, fact in told.items() if key not in said]
    meanings = list(dict.fromkeys(filter(None, (phrase_for(formula.tree, book, holds) for formula, holds in facts))))
    if not meanings and not (facts and is_cited(provision) and isinstance(provision, Rule)):
        return []
    said.update(told)
    stated = _stated(chapter, frame, facts)
    return [["Since ", stated, f", {listed(meanings)}."] if meanings else ["It applies because ", stated, "."]]


def why_not_made(chapter: Chapter, result: CheckResult) -> Text:
    book = chapter.book
    cases = book.checks.get(subject_of(result), ())
    if result.status == "not-applicable" and not result.check and cases:
        frame = Frame(chapter.checked.resolver, result.scope, result.id)
        if facts := [fact for case in cases if case.when for fact in _facts(frame, case.when, False)]:
            return ["Here ", _stated(chapter, frame, facts), "."]
    problems = sorted(result.problems, key=lambda problem: -problem.lack)
    sentences = [message(text, book) for text in dict.fromkeys(problem.text for problem in problems) if text]
    missing = {p.name: p.instead for p in problems if p.is_missing_input}

    def named(dotted: str) -> Text:
        *contexts, name = dotted.split(".")
        return _named(chapter, book.quantities[name], book.contexts.scope(contexts))

    if missing:
        names = [
            [named(name), *([" (or else ", joined(map(named, instead), " and "), ")"] if instead else [])]
            for name, instead in missing.items()
        ]
        sentences.append(["Not given: ", joined(names, "; "), "."])
    return joined([*sentences, *(message(text, book) for text in result.mends)], " ")


def fixed_units(chapter: Chapter, formula: Formula, reads: dict[str, Result], said: Said | None = None) -> list[Text]:
    """What the symbols of an empirical formula leave unsaid."""
    stated: list[Text] = []
    for slot in bare_quantities(formula, chapter.book):
        assert slot.name
        if said is not None:
            if (key := (reads.get(slot.name.dotted), slot.unit)) in said:
                continue
            said.add(key)
        name = symbol(chapter.book.quantities[slot.name.name].symbol, slot.name.contexts)[0]
        read = reads.get(slot.name.dotted)
        converted = read and read.has_value and read.quantity.display_unit(chapter.units).text != slot.unit.text
        values = f" ({chapter.value(read)} = {value_text(read.value, slot.unit)})" if read and converted else ""
        stated.append([name, f" in {'inches' if slot.unit.text == 'in' else slot.unit.pretty}{values}"])
    return [["The formula takes ", joined(stated, " and "), "."]] if stated else []


def _named(chapter: Chapter, quantity: QuantityDef, scope: int) -> Text:
    words = chapter.in_context(in_words(quantity), scope)
    return [words, " ", symbol(quantity.symbol)[0]] if has_symbol(quantity, chapter.book) else words


def _is_about_inputs(fact: Fact) -> bool:
    return isinstance(fact[0].tree, t.IsGiven)


def _is_the_check_itself(fact: Fact, provision: Provision) -> bool:
    if not isinstance(provision, Check) or not isinstance(fact[0].tree, t.Compare):
        return False
    return [side.tree for side in fact[0].parts] == [
        side and side.tree for side in (provision.demand, provision.capacity)
    ]


def _facts(frame: Frame, condition: Formula, holds: bool) -> list[Fact]:
    """The simple conditions that settle this one; none if it is not settled that way."""
    truth = judge(frame, condition)
    if not (truth.holds if holds else truth.fails):
        return []
    match condition.tree:
        case t.Not():
            return _facts(frame, condition.parts[0], not holds)
        case t.Logic(operator=operator) if (operator == "and") == holds:
            return [fact for part in condition.parts for fact in _facts(frame, part, holds)]
        case t.Logic():
            return next(facts for part in condition.parts if (facts := _facts(frame, part, holds)))
    return [(condition, holds)]


def _stated(chapter: Chapter, frame: Frame, facts: list[Fact]) -> Text:
    """Whether something is given is worth saying only where nothing else decides the case."""
    clauses: dict[object, Text] = {}
    last: tuple[object, list[Box], Formula] | None = None
    for formula, holds in [fact for fact in facts if not _is_about_inputs(fact)] or facts:
        match node := formula.tree:
            case t.IsGiven():
                clauses[node] = message(condition_words(node, chapter.book, holds), chapter.book)
            case t.Among(subject=subject):
                clauses[subject] = condition_words(t.Among(subject, (frame.read(subject).show(),)), chapter.book)
            case t.Compare():
                operator = node.operator if holds else OPPOSITE[node.operator]
                key: object = t.Compare(operator, node.left, node.right)
                if key in clauses:
                    continue
                left, sign, right = _comparison(chapter, frame, formula, operator)
                if last and last[2] == formula.parts[0] and last[1][-1].text == left[-1].text and "<" in operator:
                    key, left = last[0], last[1]  # A range: a ≤ b ≤ c.
                parts = left if operator == "==" and not formula.parts[1].names else [*left, sign, *right]
                clauses[key] = row(*parts)
                last = (key, parts, formula.parts[1]) if "<" in operator else None
    return joined(clauses.values(), " and ")


def _comparison(chapter: Chapter, frame: Frame, formula: Formula, operator: str) -> tuple[list[Box], Box, list[Box]]:
    sides = formula.parts
    values = [float(frame.number(side).value) for side in sides]
    leading = min(sides, key=lambda side: (side.names != (side.tree,), not side.names))
    unit = natural_unit(leading, chapter.book, chapter.units)
    digits = digits_apart(values[0], values[1], unit)
    left, right = (_side(chapter, frame, side, v, unit, digits) for side, v in zip(sides, values, strict=True))
    return left, leaf("relation", RELATIONS[operator]), right


def _side(chapter: Chapter, frame: Frame, side: Formula, value: float, unit: Unit, digits: int) -> list[Box]:
    shown = leaf("upright", value_text(value, unit, digits))
    line = FormulaLine(side, side, frame.reads)
    line = fold(line, frame.scope, chapter.book) if chapter.detail == "standard" else line
    return [chapter.formula(line.written, line.reads, slashed=True), EQUALS, shown] if line.written.names else [shown]
