"""The steps of the standard report: a line for mechanics, and for a provision its words and its working."""

from __future__ import annotations

import re
from dataclasses import dataclass, field

from frprules.expression import Formula
from frprules.expression.typeset import Chain
from frprules.report.chapter import Chapter
from frprules.report.citing import citation, cited_by, quotation, reading
from frprules.report.document import Span, Step, Text
from frprules.report.folding import is_cited
from frprules.report.likeness import Entry, is_computed
from frprules.report.outcomes import (
    BOUNDS,
    bound_of,
    check_title,
    is_requirement,
    result_word,
    shade_of,
    status_of,
)
from frprules.report.peaks import from_the_analysis
from frprules.report.reasons import Said, fixed_units, why_not_made, why_this_case
from frprules.report.steps import compared, title_of
from frprules.report.wording import capitalised
from frprules.report.working import (
    ONE_LINE,
    chain_of,
    flowing,
    keys_of,
    look_up,
    root_of,
    rows_of,
    sides_of,
    written_formula,
)
from frprules.resolve import CheckResult, Result

_BESIDE_TEXT = 30  # In em: the longest equation that follows a provision's words in their paragraph.
_LETTER = 0.47  # In em, of a title.
_MOST_WORDS = 2 / 3
_SMALL_WORDS = frozenset(("a", "an", "at", "for", "from", "in", "of", "on", "the", "to"))


def repeats(text: Text, title: str) -> bool:
    """Whether a sentence has most of the words of its title."""
    said = set(re.findall(r"\w+", text.lower())) if isinstance(text, str) and text.endswith(".") else set()
    named = set(re.findall(r"\w+", title.lower())) - _SMALL_WORDS
    return len(named & said) >= _MOST_WORDS * len(named) > 0


@dataclass(frozen=True)
class ShortSteps:
    """Steps are asked for in their order, since a reason is given only the first time."""

    chapter: Chapter
    said: Said = field(default_factory=set)
    named: list[int] = field(default_factory=list)  # The contexts that the section has named, as one scope.

    def begin_section(self) -> None:
        self.named[:] = [0]

    def _scope_to_name(self, scope: int) -> int:
        """A run of steps names each of its contexts once. Their symbols have them as subscripts."""
        contexts = self.chapter.book.contexts
        new = [name for name in contexts.names(scope) if name not in contexts.names(self.named[0])]
        self.named[0] = contexts.enter(self.named[0], new)[0]
        return contexts.scope(new)

    def step(self, entry: Entry, alone: bool) -> Step:
        """`alone` says that the heading above names this check and no other."""
        return self._result(entry) if isinstance(entry, Result) else self._check(entry, alone)

    def reasons(self, result: Result) -> list[Text]:
        chapter, rule = self.chapter, result.rule
        assert rule
        found = why_this_case(chapter, rule, result.scope, self.said)
        if rule.table and not all(key.quantity.choices and key.given for key in keys_of(chapter, result)):
            found.append(look_up(chapter, result, rule))
        return found + from_the_analysis(chapter, result) + self._units(written_formula(result), result)

    def _units(self, formula: Formula | None, entry: Entry) -> list[Text]:
        return fixed_units(self.chapter, formula, entry.reads, self.said) if formula else []

    def words(self, result: Result) -> Text:
        """A title says all that a rule of mechanics has to say, unless it is marked as explained."""
        rule = result.rule
        is_explained = rule and (is_cited(rule) or result.quantity.name in self.chapter.book.presentation.explained)
        if not rule or not is_explained or self.chapter.first_use(result, rule) is not result:
            return ""
        return quotation(self.chapter, result)

    def _result(self, result: Result) -> Step:
        chapter, rule = self.chapter, result.rule
        assert rule
        scope, words, reasons = self._scope_to_name(result.scope), self.words(result), self.reasons(result)
        name = title_of(chapter, result, scope)
        title: list[Text] = [Span(name)]
        chain, lines = chain_of(chapter, result), list[Chain]()
        if rule.solve:
            reason, lines = root_of(chapter, result, rule.solve)
            reasons.append(reason)
        if not (scope or result.governing or result.quantity.choices) and repeats(words, name):
            title, words = [str(words)[:-1]], ""
        is_alone = isinstance(title[0], Span) and not words and not reasons
        if rows := rows_of(chapter, result):
            reasons.append(rows)
        elif result.quantity.choices:
            title += [": ", Span(chapter.value(result))]
        elif lines or not chain.whole.is_flat:
            lines.insert(0, chain)
        elif isinstance(title[0], Span) and not chain.links[1:]:
            title += [": ", chain.whole]
        elif is_alone and chain.whole.width + _LETTER * len(name) < ONE_LINE + 3:
            title += [": ", flowing(chain)]
        elif not is_alone and chain.whole.width < _BESIDE_TEXT:
            reasons.append([flowing(chain), "."])
        else:
            lines.append(chain)
        number, anchor, remarks = chapter.numbers[result], chapter.anchors[result], reading(chapter, result)
        return Step(number, anchor, title, words, reasons, lines, remarks, citation=citation(chapter, rule))

    def _check(self, result: CheckResult, alone: bool) -> Step:
        chapter, check = self.chapter, result.check
        title: Text = Span(check_title(chapter, result))
        words = quotation(chapter, result)
        if (
            isinstance(words, str)
            and words.endswith(".")
            and (alone or result.detailing or repeats(words, result.title))
        ):
            self._scope_to_name(result.scope)
            scope = result.scope & ~chapter.book.contexts.combination_bits
            where = capitalised(", ".join(chapter.meanings(scope)))
            title, words = [Span(f"{where}. ") if where else "", words[:-1]], ""
        reasons = why_this_case(chapter, check, result.scope, self.said) if check else []
        lines: list[Chain] = []
        outcome: Text = ""
        verdict: list[Text] = []  # A limit is short, and keeps to the paragraph of its words.
        if not check or not is_computed(result):
            outcome = [status_of(result.status), ". " if result.problems else "", why_not_made(chapter, result)]
        elif bound := bound_of(chapter, result):
            verdict = [self._required_and_provided(result, bound)]
        else:
            lines, outcome = compared(chapter, result)
        for side in (check.demand, check.capacity) if check and is_computed(result) else ():
            reasons += self._units(side, result)
        return Step(
            number=chapter.numbers[result],
            anchor=chapter.anchors[result],
            title=title,
            provision=words,
            reasons=reasons + verdict,
            lines=lines,
            remarks=reading(chapter, result),
            outcome=outcome,
            status=shade_of(chapter, result),
            citation=citation(chapter, cited_by(chapter, result)),
        )

    def _required_and_provided(self, result: CheckResult, bound: str) -> Text:
        sides = sides_of(self.chapter, result)
        required, provided = sides if bound == "least" else sides[::-1]
        verb = "Assumed" if is_requirement(self.chapter, result) else "Provided"
        word = result_word(self.chapter, result)
        return [f"Required: {BOUNDS[bound]} ", flowing(required), f". {verb}: ", flowing(provided), ".\u2003", word]
