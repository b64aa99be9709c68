"""A firm's file: its name, logo and templates, and its licensed wording and confirmations of clauses."""

from __future__ import annotations

import io
import os
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

from frprules.errors import InputError, Location, nearest
from frprules.files import decode_text, inside, load_yaml, read_bytes, where_of
from frprules.job.record import provision_name
from frprules.rulebook import Provision
from frprules.rulebook.digests import formula_digest
from frprules.rulebook.schema import FORMAT, Key, Record, read_record

FIRM: Record = {
    "format": Key("text", "The version of the file format.", choices=(str(FORMAT),)),
    "name": Key("text", "The firm's name, printed on every sheet."),
    "logo": Key("text", "A PNG or JPEG file in this file's folder."),
    "templates": Key("text", "A folder, in this file's folder, of templates that replace ours."),
    "clauses": Key("list", "Wording and confirmations, by document and clause."),
    "confirmations": Key("list", "What `frprules confirm` has recorded, each pinned to a formula."),
}
CONFIRMATION: Record = {
    "document": Key("text", "The document, as citations print it.", required=True),
    "clause": Key("text", "The clause that the rule cited.", required=True),
    "rule": Key("text", "The rule or check.", required=True),
    "digest": Key("text", "The digest of the formula that was confirmed.", required=True),
    "by": Key("text", "Who confirmed it against the standard."),
    "date": Key("text", "When."),
    "right_clause": Key("text", "The clause to cite in place of ours."),
    "wording": Key("text", "The licensed wording, quoted in place of our paraphrase."),
    "carried_from": Key("text", "The citation under which the same formula was confirmed before."),
}
CLAUSE: Record = {
    "document": Key("text", "The document, as citations print it.", required=True),
    "clause": Key("text", "The clause, as citations print it.", required=True),
    "wording": Key("text", "The licensed wording, quoted in place of our paraphrase."),
    "confirmed": Key("text", "Who confirmed the clause against the standard, and when."),
}
TEMPLATES = ("report.html", "blocks.html", "report.css", "report.typ", "theme.typ", "report.md")
_REFUSALS = {"no", "n", "false", "0", "none", "n/a", "na", "tbd", "todo", "pending", "wrong", "unconfirmed"}
_LARGEST_LOGO = 5_000_000
_LARGEST_TEMPLATE = 500_000


@dataclass(frozen=True)
class Logo:
    png: bytes
    aspect: float  # Width over height.


@dataclass(frozen=True)
class Confirmation:
    """A firm's answer on one provision. Without `by`, it only words the provision or corrects its clause."""

    document: str
    clause: str
    rule: str
    digest: str
    by: str = ""
    date: str = ""
    right_clause: str = ""
    wording: str = ""
    carried_from: str = ""

    @property
    def signature(self) -> str:
        carried = f"carried over from {self.carried_from}" if self.carried_from else ""
        return ", ".join(filter(None, (self.by, self.date, carried))) if self.by else ""


@dataclass(frozen=True, eq=False)
class Firm:
    name: str = ""
    logo: Logo | None = None
    templates: Mapping[str, str] = field(default_factory=dict)  # Their text, by file name.
    folder: str = ""  # Of the templates, for messages.
    clauses: Mapping[tuple[str, str], Mapping[str, str]] = field(default_factory=dict)  # Pinned to no formula.
    confirmations: tuple[Confirmation, ...] = ()

    def confirmation(self, provision: Provision) -> str:
        """Who confirmed it and when; nothing if nobody has, or if its formula has changed since."""
        if (pinned := self.pinned(provision)) and pinned.by:
            return pinned.signature
        return "" if self.lapse(provision) else self._stated(provision, "confirmed")

    def is_pinned(self, provision: Provision) -> bool:
        return bool((pinned := self.pinned(provision)) and pinned.by)

    def lapse(self, provision: Provision) -> str:
        """Why an earlier confirmation of this rule no longer holds."""
        earlier = [answer for answer in self._on_rule(provision) if answer.by]
        if not earlier or self.is_pinned(provision):
            return ""
        changed = "clause number" if earlier[-1].digest == formula_digest(provision) else "formula"
        return f"Its {changed} has changed since it was confirmed ({earlier[-1].signature})."

    def clause(self, provision: Provision) -> str:
        """The clause to cite, which the firm may have corrected."""
        answer = self._latest(provision)
        return answer.right_clause if answer and answer.right_clause else provision.clause

    def wording(self, provision: Provision) -> str:
        """Its own or, failing that, that of another rule in the same clause."""
        if (answer := self._latest(provision)) and answer.wording:
            return answer.wording
        clause = self.clause(provision) if self.confirmations else provision.clause
        others = reversed(self._by_clause.get(_key(provision.document, clause), ()))
        shared = (a.wording for a in others if a.wording and (a.right_clause or a.clause) == clause)
        return next(shared, "") or self._stated(provision, "wording")

    def pinned(self, provision: Provision) -> Confirmation | None:
        """The answer that was given for this very formula under this clause."""
        answers = [a for a in self._on_clause(provision) if a.digest == formula_digest(provision)]
        own = [answer for answer in answers if answer.rule == provision_name(provision)]
        return (own or answers)[-1] if answers else None

    def _latest(self, provision: Provision) -> Confirmation | None:
        """What the standard says, and where, does not lapse with our formula."""
        earlier = (a for a in reversed(self._on_clause(provision)) if a.rule == provision_name(provision))
        return self.pinned(provision) or next(earlier, None)

    def _on_clause(self, provision: Provision) -> list[Confirmation]:
        return self._by_clause.get(_key(provision.document, provision.clause), []) if self.confirmations else []

    def _on_rule(self, provision: Provision) -> list[Confirmation]:
        return self._by_rule.get(_key(provision.document, provision_name(provision)), []) if self.confirmations else []

    @cached_property
    def _by_clause(self) -> dict[tuple[str, str], list[Confirmation]]:
        found: dict[tuple[str, str], list[Confirmation]] = {}
        for answer in self.confirmations:
            for clause in filter(None, {answer.clause, answer.right_clause}):
                found.setdefault(_key(answer.document, clause), []).append(answer)
        return found

    @cached_property
    def _by_rule(self) -> dict[tuple[str, str], list[Confirmation]]:
        found: dict[tuple[str, str], list[Confirmation]] = {}
        for answer in self.confirmations:
            found.setdefault(_key(answer.document, answer.rule), []).append(answer)
        return found

    def _stated(self, provision: Provision, key: str) -> str:
        return self.clauses.get(_key(provision.document, provision.clause), {}).get(key, "") if self.clauses else ""


FirmSource = Firm | str | os.PathLike[str] | None


def _key(document: str, clause: str) -> tuple[str, str]:
    return " ".join(document.casefold().split()), " ".join(clause.casefold().split())


def load_firm(source: FirmSource) -> Firm:
    if source is None or isinstance(source, Firm):
        return source or Firm()
    path = Path(source)
    raw = read_record(load_yaml(path), FIRM, "firm file", InputError)
    return Firm(
        name=str(raw.get("name", "")),
        logo=_logo(path.parent, raw["logo"]) if raw.get("logo") else None,
        templates=_templates(path.parent, raw["templates"]) if raw.get("templates") else {},
        folder=str(path.parent / raw.get("templates", "")),
        clauses=_clauses(raw.get("clauses", ())),
        confirmations=tuple(map(_confirmation, raw.get("confirmations", ()))),
    )


def is_refusal(name: str) -> bool:
    """Whether what stands in place of a name says that the provision is not confirmed."""
    words = name.casefold().strip(" .!?")
    denies = words.startswith(("not ", "no,", "no:", "no -", "wrong ", "wrong,", "wrong:"))
    return bool(name) and (denies or words in _REFUSALS or not any(map(str.isalnum, words)))


def _confirmation(entry: Any) -> Confirmation:
    read_record(entry, CONFIRMATION, "confirmation", InputError)
    if is_refusal(entry.get("by", "")):
        mend = "Say who confirmed the provision, or take the key out."
        raise InputError(f"`by: {entry['by']}` would be printed as a confirmation", where_of(entry), mend)
    return Confirmation(**{str(key): " ".join(value.split()) for key, value in entry.items()})


def _clauses(entries: Any) -> dict[tuple[str, str], dict[str, str]]:
    found: dict[tuple[str, str], dict[str, str]] = {}
    for entry in entries:
        read_record(entry, CLAUSE, "clause", InputError)
        key = _key(entry["document"], entry["clause"])
        if key in found:
            raise InputError(f"{entry['document']}, {entry['clause']} is listed twice", where_of(entry), "Keep one.")
        if entry.get("confirmed", "").strip().lower() in ("no", "false"):
            mend = "Say who confirmed the clause, or take the key out."
            raise InputError(
                f"`confirmed: {entry['confirmed']}` would be printed as a confirmation", where_of(entry), mend
            )
        found[key] = {name: " ".join(entry.get(name, "").split()) for name in ("wording", "confirmed")}
    return found


def _logo(folder: Path, name: str) -> Logo:
    from PIL import Image

    data = read_bytes(inside(folder, name, where_of(name)), _LARGEST_LOGO)
    try:
        # Drawn anew, so that every format gets a picture that it can read.
        with Image.open(io.BytesIO(data), formats=("PNG", "JPEG")) as image:
            image.thumbnail((1200, 400))
            image.convert("RGBA").save(redrawn := io.BytesIO(), "PNG", icc_profile=None)
            return Logo(redrawn.getvalue(), image.width / image.height)
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        raise InputError(f"`{name}` is not a PNG or JPEG picture", where_of(name), "Save the logo as PNG.") from None


def _templates(root: Path, name: str) -> dict[str, str]:
    folder = inside(root, name, where_of(name))
    if not folder.is_dir():
        raise InputError(f"there is no folder `{name}` beside this file", where_of(name), "Check the name.")
    found = {}
    for path in sorted(folder.iterdir()):
        if path.name in TEMPLATES:
            data = read_bytes(inside(root, f"{name}/{path.name}", where_of(name)), _LARGEST_TEMPLATE)
            found[path.name] = decode_text(data, str(path))
        elif path.suffix in {Path(known).suffix for known in TEMPLATES}:
            raise InputError(
                "no report uses a template of this name", Location(str(path)), nearest(path.name, TEMPLATES)
            )
    return found
