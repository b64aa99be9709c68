"""How a provision is cited, quoted and marked as unconfirmed."""

from __future__ import annotations

from frprules.report.chapter import Chapter
from frprules.report.document import Span, Text
from frprules.report.folding import is_cited
from frprules.report.likeness import Entry, provision_of, subject_of
from frprules.report.wording import message
from frprules.resolve import CheckResult
from frprules.rulebook import Provision, Rule

DAGGER = "†"
STANDING_MARKS = {"research": "research, not a code", "draft": "a draft, not a code"}


def cited_by(chapter: Chapter, result: CheckResult) -> Provision | None:
    """The case that applied; failing that, any case, if all stand in one clause."""
    cases = chapter.book.checks.get(subject_of(result), ())
    return result.check or (cases[0] if len({case.citation for case in cases}) == 1 else None)


def citation(chapter: Chapter, provision: Provision | None) -> list[Text]:
    """The lines in the margin. The standard report leaves the edition's own name unsaid."""
    if not provision or not is_cited(provision):
        return [provision.clause] if provision else []
    is_own = chapter.detail == "standard" and provision.document == chapter.book.edition.document
    clause: Text = [Span(chapter.firm.clause(provision)), "" if chapter.firm.confirmation(provision) else DAGGER]
    mark = STANDING_MARKS.get(chapter.standings.get(provision.document, ""))
    return [*([] if is_own else [provision.document]), clause, *([Span(mark, "incomplete")] if mark else [])]


def quotation(chapter: Chapter, entry: Entry) -> Text:
    """The provision's words at their first use, and afterwards where to find them."""
    provision = provision_of(entry)
    if not provision or (isinstance(provision, Rule) and provision.binding):
        return ""
    first = chapter.first_quoted(entry, provision)
    if first is not entry:
        return ["Provision as in ", chapter.place_of(first), "."]
    wording = chapter.firm.wording(provision)
    return f"“{wording}”" if wording else provision.text


def reading(chapter: Chapter, entry: Entry) -> list[Text]:
    """How the provision was read, at its first use. How it was researched is for the worksheet of `confirm`."""
    provision = provision_of(entry)
    if not provision or chapter.first_use(entry, provision) is not entry:
        return []
    note = chapter.book.presentation.reading(provision.note)
    return [message(f"Note: {note}", chapter.book)] if note else []
