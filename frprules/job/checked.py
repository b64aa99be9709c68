"""One job, checked: its checks, the steps behind them, its inputs and its warnings."""

from __future__ import annotations

import contextlib
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from frprules.errors import FrprulesError, InputError, raise_all
from frprules.job.jobfile import Job
from frprules.resolve import (
    Account,
    CheckResult,
    Deviation,
    Given,
    Resolver,
    Result,
    Status,
    Watcher,
    account_for,
    read_inputs,
    trace,
    verdict_of,
)
from frprules.resolve.combinations import exclusive_permanent_loads
from frprules.resolve.conditions import judge
from frprules.resolve.frame import Frame
from frprules.resolve.lists import further_names
from frprules.resolve.names import find_name
from frprules.resolve.results import anywhere, is_array, is_load
from frprules.rulebook import Edition, Library, Member, Provision, Rulebook

_EXIT_STATUS = {"fail": 1, "incomplete": 3, "pass": 0}  # The worst first.


def worst_verdict(verdicts: Iterable[str]) -> str:
    found = set(verdicts)
    return next((verdict for verdict in _EXIT_STATUS if verdict in found), "incomplete")


def exit_status_of(verdicts: Iterable[str]) -> int:
    return _EXIT_STATUS[worst_verdict(verdicts)]


@dataclass(frozen=True)
class Stage:
    """The steps that a check is the first to need. The last stage, with no check, holds further results."""

    check: CheckResult | None
    steps: tuple[Result, ...]


class CheckedJob:
    def __init__(self, job: Job, library: Library, watcher: Watcher | None = None) -> None:
        self.library = library
        self.book = library.rulebook(job.code, job.member)
        self.job = job = job.under(self.book)
        self.resolver = resolver_for(job, self.book, watcher)
        account = account_for(self.resolver)
        self.checks: list[CheckResult] = account.checks
        self.deviations: list[Deviation] = account.deviations
        self.verdict: str = Status(int(verdict_of(self.checks))).label
        shadowed = dict(self.resolver.shadowed)  # Before the further results, which no verdict rests on.
        further = [result for name in further_names(self.resolver) if (result := self.resolver.ask(name)).has_value]
        seen: set[Result] = set()
        traces: list[tuple[CheckResult | None, list[Result]]]
        traces = [(check, trace(check.sources, seen)) for check in self.checks]
        traces.append((None, trace(further, seen)))
        self.stages = [Stage(check, tuple(r for r in found if r.rule and r.has_value)) for check, found in traces]
        self.traced: list[Result] = [result for _, found in traces for result in found]
        askers: list[CheckResult | Result] = [*self.checks, *self.traced]
        # A default that fills only some combinations has a value for each, which no one step shows.
        beyond = (each for asker in askers for each in asker.also_read if not is_array(each.value))
        self.traced += [each for each in dict.fromkeys(beyond) if each.given and each not in seen]
        self.steps: list[Result] = [step for stage in self.stages for step in stage.steps]
        self.inputs: list[Result] = [result for result in self.traced if result.given and result.has_value]
        used = {result.given for result in self.traced}
        self.unused: list[Given] = [given for given in self.resolver.givens if given not in used]
        self.idle = [given for given in self.unused if given not in account.spoken_for]  # And they stop no pass.
        # One of the member's own inputs may go unread only because a check could not be made.
        offered = () if self.verdict == "pass" else self.book.member.inputs
        refuse_overridden((given for given in self.unused if given.name not in offered), shadowed)
        narrow_replaced_rules(self.resolver, self.inputs)
        self.warnings = job_warnings(self.resolver, self.resolver.givens, self.provisions, self.unused, account)

    @property
    def title(self) -> str:
        return self.job.title or self.book.member.title

    @property
    def exit_status(self) -> int:
        return exit_status_of([self.verdict])

    @cached_property
    def governing(self) -> CheckResult | None:
        computed = [check for check in self.checks if check.claim > -np.inf]
        return max(computed, key=lambda check: check.claim, default=None)

    @cached_property
    def provisions(self) -> list[Provision]:
        """Every rule and check that was applied, in order of first use."""
        found: list[Provision | None] = []
        for stage in self.stages:
            found += [*(step.rule for step in stage.steps), stage.check.check if stage.check else None]
        return [provision for provision in dict.fromkeys(found) if provision]

    @property
    def not_checked(self) -> list[str]:
        """An entry is left out only where its condition is known to be false."""
        frame = Frame(self.resolver, 0, self.book.member.id)
        owners: list[Member | Edition] = [self.book.member, *self.book.editions_in_force]
        entries = ((text, owner.not_checked_when.get(text)) for owner in owners for text in owner.not_checked)
        return list(dict.fromkeys(text for text, when in entries if not judge(frame, when).fails))

    @property
    def limits(self) -> list[str]:
        """Where the edition may not be used at all."""
        return list(dict.fromkeys(text for edition in self.book.editions_in_force for text in edition.limits))


def refuse_overridden(unused: Iterable[Given], shadowed: Mapping[Given, str]) -> None:
    """A value that every context sets anew would seem to count, and would not."""
    raise_all(
        InputError(
            f"`{given.name}` would have no effect: this member sets it anew in each context",
            given.where,
            given.quantity.if_unused or f"Give it for each context in which it holds, as in `{shadowed[given]}`.",
            given.name,
        )
        for given in unused
        if given in shadowed
    )


def warnings_from(givens: Iterable[Given], provisions: Iterable[Provision | None]) -> list[str]:
    """What unusual inputs, and the provisions that were applied, have to say."""
    found = [given.warning for given in givens] + [provision.warn for provision in provisions if provision]
    return [text for text in dict.fromkeys(found) if text]


def job_warnings(
    resolver: Resolver,
    givens: Iterable[Given],
    provisions: Iterable[Provision | None],
    unused: Sequence[Given],
    account: Account,
) -> list[str]:
    """For one case or for many: a caution counts if it holds for any."""
    book = resolver.book
    found = [edition.notice for edition in book.editions_in_force] + warnings_from(givens, provisions)
    found += [c.text for c in book.cautions if anywhere(judge(Frame(resolver, 0, c.id), c.when).holds)]
    found += exclusive_permanent_loads(resolver)
    found += [f"Deviation: {deviation}" for deviation in account.deviations]
    names = {name for given in resolver.givens for name in (given.name, given.quantity.name)}
    found += [f"A reason is stated for {name}, which is not given." for name in resolver.reasons if name not in names]
    if idle := [given for given in unused if given not in account.spoken_for]:
        found.append(f"Given, but used by no step: {', '.join(given.name for given in idle)}.")
        found += [given.quantity.if_unused.strip() for given in idle if not is_load(given.quantity)]
    return [text for text in dict.fromkeys(found) if text]


def narrow_replaced_rules(resolver: Resolver, results: Iterable[Result]) -> None:
    """A value stands in place of a rule only if that rule could have applied. This waits until all else is known."""
    for result in results:
        frame = Frame(resolver, result.scope, result.quantity.name)
        with contextlib.suppress(FrprulesError):
            result.replaces = tuple(rule for rule in result.replaces if not judge(frame, rule.when).fails)


def resolver_for(job: Job, book: Rulebook, watcher: Watcher | None = None) -> Resolver:
    """A resolver for the one case that a job describes."""
    givens = read_inputs(book, job.inputs, job.units)
    mend = "Use frprules.evaluate or a sweep for many cases."
    raise_all(InputError(f"`{g.name}` must be one value", g.where, mend, g.name) for g in givens if is_array(g.value))
    resolver = Resolver(book, givens, job.units, reasons=reasons_of(job, book), watcher=watcher)
    refuse_impossible(resolver)
    return resolver


def reasons_of(job: Job, book: Rulebook) -> dict[str, str]:
    """The reasons for the job's deviations, by the names that the resolver uses."""
    names = ((find_name(book, typed), reason) for typed, reason in job.deviations.items())
    return {book.contexts.dotted(book.contexts.scope(name.contexts), name.name): reason for name, reason in names}


def refuse_impossible(resolver: Resolver) -> None:
    """A member that cannot exist is refused even if nothing that is asked for reads the value at fault."""
    for given in resolver.givens:
        if given.quantity.must:
            resolver.result(given.quantity.name, given.scope)
