"""Why a case applied, or a check could not be made, in words and with values."""

from __future__ import annotations

from itertools import product

from frprules.expression import Formula
from frprules.expression import tree as t
from frprules.expression.typeset import Box, symbol
from frprules.expression.typeset.boxes import EQUALS, leaf, row
from frprules.expression.typeset.printer import RELATIONS
from frprules.report.arithmetic import natural_unit
from frprules.report.chapter import Chapter
from frprules.report.document import Span, Text, joined
from frprules.report.equations import bare_quantities
from frprules.report.values import digits_apart, value_text
from frprules.report.wording import has_symbol, in_words, message
from frprules.resolve import CheckResult, Result
from frprules.resolve.checks import AGREEMENT
from frprules.resolve.conditions import judge
from frprules.resolve.frame import Frame
from frprules.rulebook import Check, Provision, QuantityDef
from frprules.units import Unit

_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
Fact = tuple[Formula, bool]  # A simple condition, and whether it holds.


def why_it_applies(chapter: Chapter, provision: Provision, scope: int) -> list[Text]:
    if not provision.when and not provision.requires:
        return []
    frame = Frame(chapter.checked.resolver, scope, provision.subject)
    lines: list[Text] = []
    facts = _facts(frame, provision.when, True) if provision.when else []
    # Which inputs geometry or statics starts from is plain from its formula.
    if facts and not (provision.evidence == "mechanics" and all(map(_is_about_inputs, facts))):
        lines.append(["Case: ", _stated(chapter, frame, facts), "."])
    limits = [fact for requirement in provision.requires for fact in _facts(frame, requirement.holds, True)]
    if limits := [fact for fact in limits if not _is_about_inputs(fact) and not _is_the_check_itself(fact, provision)]:
        lines.append(["Within its scope: ", _stated(chapter, frame, limits), "."])
    return lines


def why_not_made(chapter: Chapter, result: CheckResult) -> Text:
    book = chapter.checked.book
    cases = book.checks.get(result.id.rpartition(".")[2], ())
    if result.status == "not-applicable" and not result.check and cases:
        frame = Frame(chapter.checked.resolver, result.scope, result.id)
        if facts := [fact for case in cases if case.when for fact in _facts(frame, case.when, False)]:
            return ["Case: ", _stated(chapter, frame, facts), "."]
    if result.id == AGREEMENT and (contradictions := _contradictions(chapter, result)):
        return joined(contradictions, " ")
    problems = sorted(result.problems, key=lambda problem: -problem.kind)
    sentences = [message(text, book) for text in dict.fromkeys(problem.text for problem in problems) if text]
    missing = {p.name: p.instead for p in problems if p.is_missing_input}

    def named(dotted: str) -> Text:
        *contexts, name = dotted.split(".")
        return _named(chapter, book.quantities[name], book.contexts.scope(contexts))

    if missing:
        listed = [
            [named(name), *([" (or else ", joined(map(named, instead), " and "), ")"] if instead else [])]
            for name, instead in missing.items()
        ]
        sentences.append(["Not given: ", joined(listed, "; "), "."])
    return joined(sentences, " ")


def _contradictions(chapter: Chapter, result: CheckResult) -> list[Text]:
    """Each given value that the others contradict, with the comparison that shows it."""
    resolver, doubted = chapter.checked.resolver, {problem.name for problem in result.problems}
    scopes = {check.scope for check in chapter.checked.checks}
    found: dict[object, Text] = {}
    for given in (given for given in resolver.givens if given.name in doubted):
        name = given.quantity.name
        for scope, condition in product(sorted({given.scope, *scopes}), given.quantity.agrees):
            frame = Frame(resolver, scope, name)
            if resolver.result(name, scope).given is given and (facts := _facts(frame, condition, False)):
                named, stated = _named(chapter, given.quantity, given.scope), _stated(chapter, frame, facts)
                key = (given.name, condition, *frame.reads.values())
                found[key] = ["The given ", named, " contradicts the other inputs: ", stated, "."]
    return list(found.values())


def fixed_units(chapter: Chapter, formula: Formula, reads: dict[str, Result]) -> list[Text]:
    """What the symbols of an empirical formula leave unsaid."""
    stated: list[Text] = []
    for slot in bare_quantities(formula, chapter.checked.book):
        assert slot.name
        name = symbol(chapter.checked.book.quantities[slot.name.name].symbol, slot.name.contexts)[0]
        read = reads.get(slot.name.dotted)
        converted = read and read.has_value and read.quantity.display_unit(chapter.units).text != slot.unit.text
        values = f" ({chapter.value(read)} = {value_text(read.value, slot.unit)})" if read and converted else ""
        stated.append([name, f" in {'inches' if slot.unit.text == 'in' else slot.unit.pretty}{values}"])
    return [["The formula takes ", joined(stated, " and "), "."]] if stated else []


def is_chosen(chapter: Chapter, result: Result) -> Text:
    """A choice goes by its meaning, since it has no symbol that a reader would know."""
    meaning = ", ".join([in_words(result.quantity), *chapter.meanings(result.scope)])
    return [Span(chapter.value(result), "choice"), " (", chapter.link(meaning, result), ")"]


def _named(chapter: Chapter, quantity: QuantityDef, scope: int) -> Text:
    words = chapter.in_context(in_words(quantity), scope)
    return [words, " ", symbol(quantity.symbol)[0]] if has_symbol(quantity) else words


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
                quantity = chapter.checked.book.quantities[node.subject.name]
                named = _named(chapter, quantity, chapter.checked.book.contexts.scope(node.subject.contexts))
                clauses[node] = [named, " given" if holds else " not given"]
            case t.Among():
                clauses[node.subject] = is_chosen(chapter, frame.read(node.subject))
            case t.Compare():
                operator = node.operator if holds else _OPPOSITE[node.operator]
                key: object = t.Compare(operator, node.left, node.right)
                if key in clauses:
                    continue
                left, sign, right = _comparison(chapter, frame, formula, operator)
                if last and last[2] == formula.parts[0] and last[1][-1].text == left[-1].text and "<" in operator:
                    key, left = last[0], last[1]  # A range: a ≤ b ≤ c.
                parts = left if operator == "==" and not formula.parts[1].names else [*left, sign, *right]
                clauses[key] = row(*parts)
                last = (key, parts, formula.parts[1]) if "<" in operator else None
    return joined(clauses.values(), "; ")


def _comparison(chapter: Chapter, frame: Frame, formula: Formula, operator: str) -> tuple[list[Box], Box, list[Box]]:
    sides = formula.parts
    values = [float(frame.number(side).value) for side in sides]
    leading = min(sides, key=lambda side: (side.names != (side.tree,), not side.names))
    unit = natural_unit(leading, chapter.checked.book, chapter.units)
    digits = digits_apart(values[0], values[1], unit)
    left, right = (_side(chapter, frame, side, v, unit, digits) for side, v in zip(sides, values, strict=True))
    return left, leaf("relation", RELATIONS[operator]), right


def _side(chapter: Chapter, frame: Frame, side: Formula, value: float, unit: Unit, digits: int) -> list[Box]:
    shown = leaf("upright", value_text(value, unit, digits))
    return [chapter.formula(side, frame.reads, slashed=True), EQUALS, shown] if side.names else [shown]
