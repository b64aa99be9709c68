"""The keys of every record in a rule folder. The loader and the JSON Schema both read this one table."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from frprules.rulebook.schema import EVIDENCE, FORMAT, Key, Record

CITATION_KEYS = ("clause", "document", "evidence", "source")
STANDINGS = ("code", "guide", "draft", "research", "product")

_FORMAT = {"format": Key("text", "The version of the file format.", choices=(str(FORMAT),))}
_PROVISION = {
    "id": Key("text", "A name for this rule, unique in its edition.", required=True),
    "clause": Key("text", "The clause, table or equation number in the document.", required=True),
    "text": Key("text", "The provision in your own words.", required=True),
    "note": Key("text", "How the provision was read, or why it is in doubt."),
    "document": Key("text", "The document cited, where it is not the file's or the edition's."),
    "evidence": Key("text", "How well the provision is confirmed.", choices=tuple(EVIDENCE)),
    "source": Key("texts", "Where the provision was seen: keys of `sources`, or titles."),
    "member": Key("texts", "The members to which this is limited."),
    "when": Key("text", "The condition under which this case applies."),
    "requires": Key("entries", "The range of validity: conditions, or {holds, text, clause}.", record="requirement"),
    "warn": Key("text", "A warning printed whenever this is used."),
    "not_applicable": Key("text", "In place of a formula: why there is nothing to compute."),
    "out_of_scope": Key("text", "In place of a formula: why this case cannot be computed."),
    "replaces": Key("texts", "The ids of the provisions that this one displaces on purpose."),
    "examples": Key("list", "Cases with known answers, which lint runs.", record="example"),
}
_RULE = {
    **_PROVISION,
    "defines": Key("text", "The quantity that this rule gives.", required=True),
    "adds": Key("flag", "Add this case to the inherited ones, in place of replacing them."),
    "exception": Key("flag", "Where its `when` holds, it takes the place of the quantity's other rules."),
    "in": Key("text", "The context in which this rule holds, such as negative or negative.total."),
    "expr": Key("text", "The formula."),
    "table": Key("record", "In place of a formula: a table to read.", record="table"),
    "solve": Key("text", "In place of a formula: an equation, such as C == T, whose root is the value."),
    "between": Key("texts", "The two formulas that bracket the root."),
    "combinations": Key("texts", "In place of a formula: a table of load combinations, such as 1.2D + 1.6L."),
    "governs": Key(
        "texts", "For such a table: quantities that a later edition may not factor without stating its own."
    ),
    "worst": Key("map", "In place of a formula: the greatest combination, `under` a table, of an effect by load type."),
    "combine": Key("map", "In place of a formula: an effect by load type, summed in the combination at hand."),
    "envelope": Key("map", "In place of a formula: the greatest value `of` a formula `under` a table."),
    "statics": Key("map", "In place of a formula: an `effect` of the loads on a line of spans."),
    "unit": Key("text", 'The unit of the result; "" or 1 for a pure number.'),
}
_OF_A_PARAMETER = ("text", "note", "member", "replaces", *CITATION_KEYS)
_CHECK = {
    **_PROVISION,
    "title": Key("text", "The check's name in reports."),
    "case": Key("text", "Tells apart the entries that share one check id."),
    "meets": Key("texts", "The checks that members list, for which this one stands."),
    "detailing": Key("flag", "A limit that is simply met or not. It governs only when it fails."),
    "mend": Key("entries", "What to do where it fails: a text, or a list of {when, text}.", record="advice"),
    "demand": Key("text", "The formula that must not exceed the capacity."),
    "capacity": Key("text", "The formula for the capacity or limit."),
    "unit": Key("text", "The unit in which both are shown."),
}
_UNITS_AND_RANGES = {
    "unit": Key("text", "The US display unit, which also fixes the dimension."),
    "si": Key("text", "The SI display unit."),
    "possible": Key("text", "LOW .. HIGH. A given value outside this range is refused."),
    "usual": Key("text", "LOW .. HIGH. A given value outside this range gets a warning."),
}
_ACCOUNTING = {
    "load": Key("flag", "A force, moment, load or pressure. If it is given, it must reach a check."),
    "checked": Key("flag", "Not a load; but if it is given, it must reach a check."),
    "total": Key("flag", "With yes, a total is meant, even beside values per length. With no, a total is refused."),
    "override": Key("text", "What a value given in place of its rule needs.", choices=("free", "reason", "at-most")),
    "if_unused": Key("text", "Advice for a job that gives it, where no check reads it."),
    "if_negative": Key("text", "Advice for a job that gives a negative value."),
}
_NOT_CHECKED = Key("entries", "What is left unchecked: texts, or {text, when}.", record="advice")
_CONTENT = {
    **_FORMAT,
    "quantities": Key("map", "New quantities, by name.", record="quantity"),
    "amend": Key("map", "Changes to quantities that are declared elsewhere, by name.", record="quantity"),
    "conditions": Key("map", "Conditions, each under a name that other conditions can use."),
    "parameters": Key("map", "Named values, such as a national factor.", record="parameter"),
    "contexts": Key("map", "Contexts declared or amended, by name.", record="context"),
    "rules": Key("list", "Rules.", record="rule"),
    "warnings": Key("list", "Warnings printed when their condition holds.", record="warning"),
    "refusals": Key("list", "Names that a job may not use, each with the way out.", record="refusal"),
}

RECORDS: Mapping[str, Record] = {
    "rule": _RULE,
    "check": _CHECK,
    "family rule": {name: key for name, key in _RULE.items() if name not in CITATION_KEYS},
    "family check": {name: key for name, key in _CHECK.items() if name not in CITATION_KEYS},
    "citation": {
        **{name: replace(key, required=False) for name, key in (_RULE | _CHECK).items()},
        "rule": Key("text", "The id of the rule to cite."),
        "check": Key("text", "The id of the check to cite, or id/case."),
        "from": Key("text", "The family file that holds it, such as families/aci/shear.yaml."),
        "clause": _PROVISION["clause"],
    },
    "parameter": {
        "value": Key("text", "A number with its unit, or a formula.", required=True),
        "meaning": Key("text", "What it is. This makes it a new quantity."),
        "symbol": Key("text", "As printed, if it is new."),
        "unit": Key("text", "Its unit, if it is new and its value is a formula."),
        **{name: replace(_PROVISION[name], required=False) for name in _OF_A_PARAMETER},
    },
    "example": {
        "given": Key("map", "Inputs, as in a job."),
        "expect": Key("text", "A value, a check's ratio, other-case, not-applicable or out-of-scope.", True),
        "source": Key("texts", "The publication that prints the expected value: keys of `sources`, or titles."),
        "note": Key("text", "Where the expected value comes from: a page, a table or a hand calculation."),
    },
    "requirement": {
        "holds": Key("text", "The condition.", required=True),
        "text": Key("text", "The limit in words."),
        "clause": Key("text", "The clause that sets the limit, where it is not the rule's."),
    },
    "table": {
        "by": Key("texts", "The quantity that picks the row, and the one that picks the column.", True),
        "columns": Key("texts", "The column keys of a two-way table."),
        "rows": Key("map", "Row key to cell, or to a list of cells. A dash is an empty cell.", True),
        "interpolate": Key("flag", "Interpolate between numeric keys. A table is never extrapolated."),
    },
    "warning": {
        "id": Key("text", "A name for this warning.", required=True),
        "when": Key("text", "The condition.", required=True),
        "text": Key("text", "The warning.", required=True),
        "member": _PROVISION["member"],
    },
    "advice": {
        "text": Key("text", "The words.", required=True),
        "when": Key("text", "The condition under which they are printed."),
    },
    "refusal": {
        "names": Key("texts", "The names that are refused.", required=True),
        "text": Key("text", "Why, and what to do.", required=True),
        "of": Key("text", "What the names would name. By default, an input.", choices=("input", "choice", "member")),
        "member": _PROVISION["member"],
    },
    "kind": {
        **_UNITS_AND_RANGES,
        **_ACCOUNTING,
        "per_length": Key("text", "The quantity that multiplies a value typed per length."),
    },
    "quantity": {
        **_UNITS_AND_RANGES,
        **_ACCOUNTING,
        "meaning": Key("text", "What the quantity is."),
        "symbol": Key("text", "As printed; what follows the first underscore is the subscript."),
        "kind": Key("text", "A kind, from which units and ranges are taken."),
        "choices": Key("texts", "The words that it may be. An amendment adds to them."),
        "aliases": Key("map", "Other spellings of choices."),
        "unclear_in_si": Key("map", "Choices that are refused in an SI job, each with the mend."),
        "input": Key("text", "Marks a quantity that users normally give, and names its group."),
        "default": Key("any", "The value assumed when none is given; or {us: ..., si: ...}."),
        "assumed": Key("text", "What the default means, printed with it."),
        "whole": Key("flag", "Only whole numbers are possible."),
        "agrees": Key(
            "entries", "Conditions that a given value must meet, or the job is incomplete.", record="requirement"
        ),
        "must": Key(
            "entries", "Conditions without which the member cannot exist, such as d < h.", record="requirement"
        ),
        "per_length": Key("text", "The quantity that multiplies a value typed per length."),
        "carried_by": Key("text", "The input without which this one reaches nothing, such as a load's width."),
        "count": Key("text", "The quantity set by a number typed before the choice."),
        "spacing": Key("text", "The quantity set by a value typed after the choice and an @."),
        "item": Key("text", "Makes this a list, and names the context of its items."),
        "fields": Key("texts", "The quantities that each item of the list has for itself."),
        "group": Key("text", "The group of contexts that the list's items join. By default they have their own."),
        "most": Key("text", "The most items that the list may have. By default 40."),
        "each": Key("text", "The field that an item of the list sets when it is one value."),
        "takes": Key("texts", "What an item may be given besides its fields. By default, anything."),
        "implies": Key("text", "The context for which an item's inputs are meant, where they name no other."),
        "field": Key("flag", "An input that stands only in the items of a list; or, with no `input`, never given."),
        "free_text": Key("flag", "Its value is any short text, such as a name."),
        "traits": Key("map", "For the types of load: which are permanent, patterned or reversible."),
        "index": Key("text", "The quantity that holds an item's position, from 1."),
    },
    "context": {
        "group": Key("text", "Contexts of one group replace each other; those of different groups nest."),
        "meaning": Key("text", "What the context stands for."),
        "amends": Key("flag", "It changes a context that is declared elsewhere."),
        "neighbor": Key("text", "Makes this stand for an item of a list, counted from the item at hand."),
        "step": Key("text", "How many places on that item is."),
        "bind": Key("map", "Quantity to formula, within this context."),
        "own": Key("texts", "Inputs that this context does not take over from outside."),
    },
    "rule file": {
        **_CONTENT,
        "document": Key("text", "The document that this file's rules cite, where it is not the edition's."),
        "kinds": Key("map", "Units and ranges shared by quantities.", record="kind"),
        "sources": Key("map", "Source key to published title."),
        "checks": Key("list", "Checks.", record="check"),
        "from": Key("text", "The family file for each citation that names none."),
        "cite": Key("list", "Inherited or borrowed rules, under this document's numbers.", record="citation"),
        "remove": Key("texts", "Ids of inherited rules, checks and warnings to drop."),
    },
    "family file": {
        **_FORMAT,
        "rules": Key("list", "Rules, which are not in force until cited.", record="family rule"),
        "checks": Key("list", "Checks, which are not in force until cited.", record="family check"),
    },
    "moved paths": {"moved": Key("map", "Paths that a release had, each with those that hold its rules.", True)},
    "check group": {
        "run": Key("texts", "Check ids in reading order; `others` stands for those that no list names.", True),
        "in": Key("texts", "The contexts in which they run, each in turn."),
        "when": Key("text", "The condition under which they run."),
        "where": Key("text", "A further condition, which is judged in each context and combination."),
        "under": Key("text", "The table of combinations under each of which they run."),
        "at": Key("text", "The member's `places` at which they run."),
    },
    "place": {
        "in": Key("texts", "The contexts of these places."),
        "when": Key("text", "The condition under which the member has them."),
        "where": Key("text", "A further condition, which is judged in each context."),
    },
    "member": {
        **_CONTENT,
        "id": Key("text", "The name used in jobs.", required=True),
        "title": Key("text", "The member's name in reports.", required=True),
        "like": Key("text", "The member from which it takes all that it does not state."),
        "document": Key("text", "The document that its rules cite."),
        "about": Key("text", "What the member file covers."),
        "default": Key("flag", "Used when a job names no member."),
        "inputs": Key("texts", "The inputs that forms and starter jobs offer, in order."),
        "checks": Key("list", "The checks, in reading order.", record="check group"),
        "limit_states": Key("texts", "The checks that it must have, even where an edition says which checks it has."),
        "reserves": Key("texts", "Quantities for which editions' rules that name it do not yield to a general rule."),
        "remove": Key("texts", "Inputs, checks, rules and warnings of the member that it is like, to drop."),
        "optional": Key("texts", "Checks that are left out under an edition that lacks them."),
        "results": Key("entries", "Quantities reported although no check needs them, or groups.", record="check group"),
        "places": Key("map", "Named lists of places, at which groups of checks or results can run.", record="place"),
        "figures": Key("texts", "Figure templates."),
        "not_checked": _NOT_CHECKED,
        "uses": Key("texts", "Rule files that go with the member under every edition, such as its loads."),
        "starter": Key("text", "The example job from which `new` starts."),
    },
    "edition": {
        **_FORMAT,
        "id": Key("text", "The name used in jobs.", required=True),
        "title": Key("text", "The full title.", required=True),
        "document": Key("text", "The short name printed in citations. By default, the title."),
        "standing": Key("text", "What kind of document this is.", choices=STANDINGS),
        "extends": Key("text", "The edition whose rules this one inherits."),
        "supersedes": Key("flag", "Every inherited provision must be cited anew or removed."),
        "carries_over": Key("flag", "What it does not restate of the parent's document is cited as its own."),
        "uses": Key("texts", "Mechanics and product files, which lie beneath member files."),
        "rules": Key("texts", "The document's rule files, or folders of them, under rules/."),
        "remove": Key("texts", "Ids of inherited rules, checks and warnings to drop."),
        "checks": Key("texts", "The checks that it has. Of the others, only members' limit states are then missed."),
        "units": Key("text", "The units of a job that names none.", choices=("us", "si")),
        "notice": Key("text", "A warning printed on every report."),
        "not_checked": _NOT_CHECKED,
        "limits": Key("texts", "The limits of use that the document states, printed on the summary."),
    },
}
