"""Which inputs the choices so far need. It is found by watching the resolver, so no form is written by hand."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from frprules.errors import FrprulesError
from frprules.expression import Formula
from frprules.resolve import CheckResult, Given, Resolver, Result, Watcher, run_checks, trace
from frprules.resolve.results import missing_inputs
from frprules.rulebook import Rulebook
from frprules.web.draft import canonical, quantity_of, scope_of
from frprules.web.faults import field_of


@dataclass
class FormNeeds:
    """All by field key."""

    results: dict[str, Result] = field(default_factory=dict)  # What the checks read.
    needed: dict[str, tuple[str, ...]] = field(default_factory=dict)  # To the inputs that would do in its place.
    offered: set[str] = field(default_factory=set)  # Optional, and worth a place in plain view.
    possible: dict[str, None] = field(default_factory=dict)  # All that could make a difference, in order of use.
    places: set[str] = field(default_factory=set)  # The contexts in which checks were made.


class RequestLog(Watcher):
    def __init__(self) -> None:
        self.results: dict[tuple[str, int], Result] = {}
        self.probes: dict[tuple[str, int], int] = {}  # To the contexts that have a say.

    def asked(self, name: str, scope: int, result: Result) -> None:
        self.results[name, scope] = result

    def probed(self, name: str, scope: int, deciding: int) -> None:
        self.probes[name, scope] = deciding


@lru_cache(maxsize=64)
def listed_inputs(book: Rulebook) -> tuple[str, ...]:
    """The member's own list, without what nothing in this edition reads."""
    keys = (canonical(book, name) for name in book.member.inputs)
    return tuple(key for key in keys if key and quantity_of(book, key).name in names_in_use(book))


@lru_cache(maxsize=64)
def names_in_use(book: Rulebook) -> frozenset[str]:
    switches = {name.name for gate in _gates(book) for name in gate.names if book.quantities[name.name].choices}
    return book.names_read | switches


def _gates(book: Rulebook) -> list[Formula]:
    return [group.when for group in book.check_groups if group.when]


def find_needs(book: Rulebook, givens: Iterable[Given], units: str) -> FormNeeds:
    givens = tuple(givens)
    while True:
        requests = RequestLog()
        try:
            checks = run_checks(Resolver(book, givens, units, watcher=requests))
            break
        except FrprulesError as error:  # A member that cannot exist: go on without the value that is blamed.
            kept = tuple(given for given in givens if not error.where or field_of(given) != error.where.file)
            if kept == givens:
                return FormNeeds(offered=set(listed_inputs(book)), possible=dict.fromkeys(listed_inputs(book)))
            givens = kept
    return needs_of(book, checks, requests)


def needs_of(book: Rulebook, checks: Sequence[CheckResult], requests: RequestLog) -> FormNeeds:
    """From checks that were made while `requests` watched."""
    traced = {result.name: result for result in trace(read for check in checks for read in check.sources)}
    survey = _Survey(book, requests, traced)
    survey.needs.places = {name for check in checks for name in book.contexts.names(check.scope)}
    for name in missing_inputs(problem for check in checks for problem in check.problems):
        survey.require(name)
    # While a rule's case is open, the resolver lists what any case would need. Only the member's own list asks early.
    certain = {key for name in _read_for_certain(checks) for key in survey.keys.get(name, ())}
    needed = {key: others for key, others in survey.needs.needed.items() if key in certain or key in survey.listed}
    needed = needed or survey.needs.needed
    survey.needs.needed = {key: tuple(k for k in others if k not in needed) for key, others in needed.items()}
    gating = (name for gate in _gates(book) for name in gate.names)  # Giving one of these adds checks.
    scoped = ((name.name, book.contexts.scope(name.contexts)) for name in gating)
    reached = (book.contexts.dotted(scope, name) for name, scope in scoped if (name, scope) in requests.probes)
    derived = {key for key, result in survey.needs.results.items() if result.origin == "rule" and result.has_value}
    survey.needs.offered.update(key for key in reached if key in survey.listed and key not in derived)
    return survey.needs


def _read_for_certain(checks: Iterable[CheckResult]) -> set[str]:
    names: set[str] = set()
    waiting: list[Result] = []
    for check in checks:
        waiting += [read for read in check.deciding if not read.has_value] or check.sources
    while waiting:
        result = waiting.pop()
        if result.name not in names:
            names.add(result.name)
            waiting += result.reads.values()
    return names


class _Survey:
    def __init__(self, book: Rulebook, requests: RequestLog, traced: dict[str, Result]) -> None:
        self.book = book
        self.traced = traced
        self.listed = listed_inputs(book)
        self.needs = FormNeeds(possible=dict.fromkeys(self.listed))
        self.keys: dict[str, dict[str, None]] = {}  # A result's name to the fields that stand for it.
        self.visited: set[str] = set()
        for (_, scope), result in requests.results.items():
            key = self._key(result, scope)
            if traced.get(result.name) is result and (
                result.given or result.quantity.input_group or key in self.listed
            ):
                self.keys.setdefault(result.name, {})[key] = None
                self.needs.results[key] = result
                self.needs.possible[key] = None
        for (name, _), scope in requests.probes.items():
            if name in names_in_use(book) and book.quantities[name].input_group:
                self.needs.possible[book.contexts.dotted(scope, name)] = None

    def _key(self, result: Result, asked_in: int) -> str:
        """The resolver misses plain `x` where the member's form has `positive.x` and `negative.x`."""
        if result.origin == "given" and result.given:
            return result.given.name
        same = [key for key in self.listed if quantity_of(self.book, key) is result.quantity]
        scopes = {key: scope_of(self.book, key) for key in same}
        # With no rule in the way, a context takes what is given outside it, unless it has that input for itself.
        own = self.book.contexts.own.get(result.quantity.name, 0) & asked_in
        required = result.scope if result.origin == "rule" else own
        fitting = [key for key, scope in scopes.items() if not scope & ~asked_in and not required & ~scope]
        return min(fitting, key=lambda key: scopes[key].bit_count(), default=result.name)

    def _instead(self, name: str) -> list[str]:
        result = self.traced.get(name)
        return [other for p in result.problems if p.name == name for other in p.instead] if result else []

    def _is_listed(self, name: str) -> bool:
        return any(key in self.listed or self._is_in_item(key) for key in self.keys.get(name, ()))

    def _is_in_item(self, key: str) -> bool:
        *contexts, name = key.split(".")
        lists = (
            self.book.quantities[each] for each, items in self.book.contexts.items.items() if set(contexts) & set(items)
        )
        return any(name in quantity.fields for quantity in lists)

    def _is_covered(self, name: str) -> bool:
        """Whether the member's listed inputs are enough to give it."""
        instead = self._instead(name)
        return self._is_listed(name) or (bool(instead) and all(map(self._is_covered, instead)))

    def _sources(self, name: str) -> Iterator[str]:
        for other in self._instead(name):
            is_a_step = self._is_covered(other) and not self._is_listed(other)
            yield from self._sources(other) if is_a_step else self.keys.get(other, ())

    def require(self, name: str) -> None:
        """Ask for a missing input, or for what it is made from, whichever the member's list prefers."""
        if name in self.visited or name not in self.traced:
            return
        self.visited.add(name)
        instead = self._instead(name)
        if instead and (not self._is_listed(name) or all(map(self._is_covered, instead))):
            for other in instead:
                self.require(other)
            return
        others = tuple(dict.fromkeys(self._sources(name)))
        self.needs.needed |= dict.fromkeys(self.keys.get(name, ()), others)
        self.needs.offered.update(key for key in others if key in self.listed)
        # A choice that would bring a rule into play, as a product brings its strength.
        for rule in self.book.rules.get(self.traced[name].quantity.name, ()):
            deciding = (each.dotted for each in rule.when.names) if rule.when else ()
            self.needs.offered.update(k for k in deciding if k in self.listed and quantity_of(self.book, k).choices)
