"""A provision as an engineer would hold it against the printed standard."""

from __future__ import annotations

import math

from frprules.expression import Formula
from frprules.expression.tree import Name
from frprules.expression.words import choice_words, condition_words, formula_words, short_meaning, uncapitalised
from frprules.rulebook import Check, Provision, Rule, Rulebook
from frprules.rulebook.loading import CombinationTable, Combine, Envelope, Statics


def subject_of(provision: Provision, book: Rulebook) -> str:
    if isinstance(provision, Check):
        return f"Check: {provision.title}"
    assert isinstance(provision, Rule)
    where = ", ".join(book.contexts.meanings.get(context, context) for context in provision.contexts)
    return short_meaning(book.quantities[provision.defines]) + (f" ({where})" if where else "")


def formula_of(provision: Provision, book: Rulebook) -> str:
    if isinstance(provision, Check) and provision.demand and provision.capacity:
        return f"{formula_words(provision.demand, book)} ≤ {formula_words(provision.capacity, book)}"
    if isinstance(provision, Rule) and (body := _body(provision, book)):
        return body
    if provision.not_applicable:
        return f"Not applicable: {provision.not_applicable}"
    return f"Not calculated: {provision.out_of_scope}"


def _body(rule: Rule, book: Rulebook) -> str:
    name = formula_words(Name(rule.defines), book)
    if rule.expr and book.quantities[rule.defines].choices:
        return choice_words(rule.defines, str(rule.expr).strip('"'), book)
    if rule.expr:
        return f"{name} = {formula_words(rule.expr, book)}"
    if rule.solve:
        return f"{name} such that {' = '.join(formula_words(side, book) for side in rule.solve.parts)}"
    if table := rule.table:
        unit = f" in {rule.unit.pretty}" if rule.unit and rule.unit.pretty else ""
        keys = " and ".join(uncapitalised(short_meaning(book.quantities[by.name])) for by in table.by)
        columns = f" ({'; '.join(table.keys[1])})" if table.keys[1:] else ""
        lines = [f"{name}{unit}, by {keys}{columns}{', interpolated' if table.interpolate else ''}:"]
        for key, cells in zip(table.keys[0], table.cells, strict=True):
            lines.append(f"{key}: {'; '.join('none' if math.isnan(cell) else f'{cell:.10g}' for cell in cells)}")
        return "\n".join(lines)
    match body := rule.loads:
        case CombinationTable():
            return "\n".join(body.written)
        case Combine():
            terms = [f"{load} {formula_words(term, book)}" for load, term in body.terms.items()]
            terms += [f"the forces' {formula_words(body.field, book)}"] if body.field else []
            return f"{name} = the factored sum of {'the sustained part of ' * body.lasting}{', '.join(terms)}"
        case Envelope():
            return f"{name} = the greatest {formula_words(body.of, book)} under the {body.under.table} combinations"
        case Statics():
            given = "".join(f", {key} {formula_words(value, book)}" for key, value in body.arguments.items())
            return f"{name} = the greatest {body.effect.replace('-', ' ')} by analysis of the spans{given}"
    return ""


def conditions_of(provision: Provision, book: Rulebook) -> str:
    def said(condition: Formula) -> str:
        return condition_words(condition, book).rstrip(".")

    lines = [f"Where {said(provision.own_when)}."] if provision.own_when else []
    lines += [
        f"Only if {said(limit.holds)}{f' ({limit.clause})' if limit.clause else ''}." for limit in provision.requires
    ]
    return "\n".join(lines)


def symbols_of(provision: Provision, book: Rulebook) -> str:
    """Of the formula. The conditions say what theirs mean."""
    conditions = set(provision.conditions())
    names = dict.fromkeys(
        n.name for formula in provision.formulas() if formula not in conditions for n in formula.names
    )
    known = (book.quantities[name] for name in names if name in book.quantities and not book.quantities[name].choices)
    return "\n".join(f"{formula_words(Name(q.name), book)}: {uncapitalised(short_meaning(q))}" for q in known)
