"""Which of an edition's checks a member runs, and which of the member's the edition may lack."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

from frprules.rulebook.editions import Member
from frprules.rulebook.format_1 import first_ids
from frprules.rulebook.gathering import Parts
from frprules.rulebook.provisions import Check, title_from_id

Checks = Mapping[str, tuple[Check, ...]]


def checks_to_run(checks: Checks, parts: Parts) -> tuple[Member, Checks, tuple[str, ...]]:
    """The member as this edition checks it; its checks; and the ids of those that its file does not list."""
    member = _without_what_is_lacking(_with_stand_ins(parts.member, checks), checks, parts)
    others = tuple(
        name
        for name, cases in checks.items()
        if (_is_a_namesake(cases, parts) if name in member.check_ids else _runs_unlisted(cases, parts))
    )
    return member, {name: cases for name, cases in checks.items() if name in (*others, *member.check_ids)}, others


def _with_stand_ins(member: Member, checks: Checks) -> Member:
    """A check that `meets` a listed one runs wherever that one is listed."""
    meeting: dict[str, dict[str, None]] = {}
    for check in (check for cases in checks.values() for check in cases):
        for name in check.meets:
            meeting.setdefault(name, dict.fromkeys([name] if name in checks else []))[check.id] = None
    groups = tuple(
        replace(group, run=tuple(dict.fromkeys(each for name in group.run for each in meeting.get(name, [name]))))
        for group in member.check_groups
    )
    return replace(member, check_groups=groups) if meeting else member


def _without_what_is_lacking(member: Member, checks: Checks, parts: Parts) -> Member:
    """An edition that says which checks it has needs no others, but for the member's limit states.

    A user's own code that does not say needs those that format 1 had, and not those that we have added since.
    """
    has_said = any(edition.checks is not None for edition in parts.lineage)
    is_our_member = parts.loader.member(member.kin[-1]).is_ours
    if member.limit_states is None or not (has_said or (is_our_member and not parts.lineage[-1].is_ours)):
        return member
    needed = {*member.limit_states, *(name for edition in parts.lineage for name in edition.checks or ())}
    needed |= {name for layer in parts.layers if layer.origin.edition for name in layer.removed}
    needed |= set() if has_said else first_ids("checks")
    lacking = [name for name in member.check_ids if name not in (*checks, *needed, *member.optional)]
    if not lacking:
        return member
    titles = ", ".join(title_from_id(name).lower() for name in lacking)
    text = f"What {parts.lineage[0].document} has no check for: {titles}"
    return replace(member, optional=(*member.optional, *lacking), not_checked=(*member.not_checked, text))


def _is_a_namesake(cases: Sequence[Check], parts: Parts) -> bool:
    """A user's check whose id one of our first members has since come to list. It still runs, whatever we ask first."""
    is_theirs = all(not (case.origin.is_ours or case.replaces) and case.formula_where == case.where for case in cases)
    if not is_theirs or any(edition.checks is not None for edition in parts.lineage):
        return False
    return parts.member.id in first_ids("members") and cases[0].id not in first_ids("checks")


def _runs_unlisted(cases: Sequence[Check], parts: Parts) -> bool:
    """A check with no `member` runs for all, unless it is one of those that our members choose among."""
    name = cases[0].id
    if name in parts.removed_by_member:
        return False
    if any(case.members or case.origin.member for case in cases):
        return True
    if any(case.meets for case in cases):
        return False
    if all(case.origin.is_ours or case.formula_where != case.where for case in cases):
        return name not in parts.listed_by_ours
    read = {
        part
        for case in cases
        for f in case.formulas()
        for n in f.names
        for part in (n.name, *(f"{c}." for c in n.contexts))
    }
    return name not in first_ids("checks") and read.isdisjoint(parts.needs_a_member.get(name, ()))
