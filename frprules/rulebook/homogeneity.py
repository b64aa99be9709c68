"""The check at load: every name is known, and every rule, condition and check is homogeneous."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager

from frprules.errors import FrprulesError, Location, RuleError, nearest, raise_all
from frprules.expression import Formula
from frprules.expression.dimensions import Choices, check_choice, check_condition, common_dimension, require_dimension
from frprules.expression.tree import Name, Word
from frprules.files import where_of
from frprules.rulebook.book import Rulebook
from frprules.rulebook.loading import Envelope, Statics, Under
from frprules.rulebook.provisions import Check, Provision, Rule
from frprules.rulebook.quantities import QuantityDef
from frprules.units import EXPRESSION_UNITS, Dimension, describe_dimension


def require_homogeneous(book: Rulebook, members_having: Callable[[str], list[str]]) -> None:
    checker = _Checker(book, members_having)
    for provision in book.provisions():
        checker.provision(provision)
    groups = (*book.check_groups, *book.member.result_groups)
    conditions = [caution.when for caution in book.cautions]
    conditions += [each for group in groups for each in (group.when, group.where) if each]
    conditions += [condition for q in book.quantities.values() for condition in (*q.must, *q.agrees)]
    conditions += [mend.when for cases in book.checks.values() for case in cases for mend in case.mends if mend.when]
    conditions += book.member.not_checked_when.values()
    conditions += [when for edition in book.lineage for when in edition.not_checked_when.values()]
    for condition in conditions:
        checker.condition(condition, "a condition")
    linked = ((q.per_length, q.carried_by, q.count, q.spacing, q.index, *q.fields) for q in book.quantities.values())
    names = [name for each in linked for name in each if name]
    for text in dict.fromkeys(
        (*book.member.inputs, *book.member.results, *book.member.reserves, *book.contexts.own, *names)
    ):
        with checker.blame(where_of(text), book.member.id):
            *contexts, name = text.split(".")
            checker.type_of(Name(name, tuple(contexts)))
    for context in (name for group in groups for name in group.contexts):
        with checker.blame(where_of(context), book.member.id):
            book.contexts.scope(context.split("."))
    for under in (group.under for group in book.check_groups if group.under):
        with checker.blame(book.member.where, book.member.id):
            checker.under(under)
    raise_all(checker.errors)


def is_homogeneous(book: Rulebook, provision: Provision) -> bool:
    checker = _Checker(book)
    checker.provision(provision)
    return not checker.errors


class _Checker:
    def __init__(self, book: Rulebook, members_having: Callable[[str], list[str]] = lambda _: []) -> None:
        self.book = book
        self.members_having = members_having
        self.errors: list[FrprulesError] = []

    @contextmanager
    def blame(self, where: Location | None, owner: str) -> Iterator[None]:
        try:
            yield
        except FrprulesError as error:
            self.errors.append(RuleError(f"in {owner}: {error.cause}", error.where or where, error.mend))

    def quantity(self, name: Name) -> QuantityDef:
        self.book.contexts.scope(name.contexts)
        if name.name not in self.book.quantities:
            if members := self.members_having(name.name):
                mend = f"It is a quantity of {', '.join(members)}, and not of {self.book.member.id}. Add `member:`."
                raise RuleError(f"unknown quantity `{name.name}`", mend=mend)
            mend = nearest(name.name, [*self.book.quantities, *EXPRESSION_UNITS])
            raise RuleError(
                f"unknown quantity `{name.name}`", mend=f"{mend} Declare a new input under `quantities:`.".strip()
            )
        return self.book.quantities[name.name]

    def type_of(self, name: Name) -> Dimension | Choices:
        quantity = self.quantity(name)
        return quantity.choices or quantity.unit.dimension

    def condition(self, formula: Formula, owner: str) -> None:
        with self.blame(formula.where, owner):
            check_condition(formula.tree, self.type_of)

    def provision(self, provision: Provision) -> None:
        owner = f"`{provision.id}`"
        for condition in provision.conditions():
            self.condition(condition, owner)
        with self.blame(provision.where, owner):
            for items in (name for formula in provision.formulas() for name in formula.lists):
                if items.name not in self.book.contexts.items:
                    raise RuleError(f"`{items.name}` is not a list", mend=nearest(items.name, self.book.contexts.items))
            if isinstance(provision, Rule):
                self.rule(provision, owner)
            elif isinstance(provision, Check):
                self.check(provision)

    def rule(self, rule: Rule, owner: str) -> None:
        quantity = self.quantity(Name(rule.defines, rule.contexts))
        if quantity.choices:
            self.choice_rule(rule, quantity)
            return
        wanted = quantity.unit.dimension
        if rule.unit and rule.unit.dimension != wanted:
            cause = f"its unit is {describe_dimension(rule.unit.dimension)}"
            cause += f", but `{rule.defines}` is {describe_dimension(wanted)}"
            raise RuleError(cause, where_of(rule.as_written["unit"]), f'Write `unit: "{quantity.unit.text}"`.')
        for formula in (rule.expr, *rule.between, *(rule.loads.values() if rule.loads else ())):
            if formula:
                with self.blame(formula.where, owner):
                    require_dimension(formula.tree, wanted, f"`{rule.defines}`", self.type_of)
        if isinstance(rule.loads, Envelope) and rule.loads.among:
            self.condition(rule.loads.among, owner)
        if isinstance(rule.loads, Statics):
            rule.loads.require_dimensions(wanted, self.type_of)
        for name in (name for formula in rule.formulas() for name in formula.names) if rule.loads else ():
            self.quantity(name)
        if isinstance(rule.loads, Envelope | Statics) and rule.loads.under:
            self.under(rule.loads.under)
        if rule.solve:
            self.condition(rule.solve, owner)
        if rule.table:
            if rule.unit is None:
                raise RuleError("a table needs the unit of its cells", mend="Add `unit:`.")
            for position, name in enumerate(rule.table.by):
                rule.table.axis(position, self.quantity(name))

    def under(self, under: Under) -> None:
        if under.table:
            self.quantity(Name(under.table))
        for name in filter(None, (*under.without, under.only)):
            if name not in self.book.load_types.letters:
                raise RuleError(f"`{name}` is not a type of load", mend=nearest(name, self.book.load_types.letters))

    def choice_rule(self, rule: Rule, quantity: QuantityDef) -> None:
        tree = rule.expr.tree if rule.expr else None
        if isinstance(tree, Word):
            check_choice(tree.text, quantity.name, quantity.choices)
        elif isinstance(tree, Name) and set(self.quantity(tree).choices or [""]) <= set(quantity.choices):
            return
        elif not (rule.not_applicable or rule.out_of_scope):
            raise RuleError(f"`{quantity.name}` is a choice", mend=f"""Write expr: '"{quantity.choices[0]}"'.""")

    def check(self, check: Check) -> None:
        if check.demand and check.capacity:
            found = common_dimension((check.demand.tree, check.capacity.tree), self.type_of)
            shown = self.book.check_unit(check, "us").dimension
            if shown != found:
                raise RuleError(f"it compares {describe_dimension(found)}, but its unit is {describe_dimension(shown)}")
