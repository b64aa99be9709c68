"""The rule library's addresses: browsing an edition, and confirming it against the standard."""

from __future__ import annotations

import re
import tempfile
from collections.abc import Mapping
from pathlib import Path

from flask import Blueprint, render_template, request
from flask.typing import ResponseReturnValue

from frprules.confirming import Checklist, answer_to, confirm, record_answers
from frprules.confirming.firm_file import firm_or_none_yet
from frprules.errors import FrprulesError, InputError, each_error
from frprules.job import Job
from frprules.job.record import provision_name
from frprules.rulebook import Library
from frprules.rulebook.digests import formula_digest
from frprules.rulebook.schema import EVIDENCE
from frprules.web.catalogue import find_entries
from frprules.web.faults import sentence
from frprules.web.guards import MAX_FILE_BYTES
from frprules.web.requests import as_download, posted, posted_draft, settings, with_library

library_pages = Blueprint("library", __name__)


def _firm_file() -> Path:
    if not (path := settings().firm):
        mend = "Start the page with frprules serve --firm firm.yaml. The file may be a new one."
        raise InputError("the answers need a firm file to go into", mend=mend)
    return path


def _job(library: Library) -> Job | None:
    """The calculation in the form, where the library is to keep to what that uses."""
    if request.method != "POST" or not posted("draft", dict):
        return None
    draft = posted_draft()
    return draft.job(library.rulebook(draft.code, draft.member))


def _checklist(job: Job | None, code: str, carry_over: bool = False) -> Checklist:
    jobs, firm = [job] if job else [], _firm_file() if carry_over else settings().firm
    return confirm(*jobs, code=None if job else code, firm=firm, rules=settings().rules, carry_over=carry_over)


def _recorded(count: int, notes: tuple[str, ...] = ()) -> Mapping[str, str]:
    return {
        "message": " ".join((f"{count} answer{'' if count == 1 else 's'} recorded in {_firm_file().name}.", *notes))
    }


@library_pages.route("/rules", methods=["GET", "POST"])
@with_library
def rules(library: Library) -> ResponseReturnValue:
    asked = {key: request.args.get(key, "") for key in ("code", "member", "query", "evidence", "standing")}
    job, firm = _job(library), firm_or_none_yet(settings().firm)
    edition = library.edition(job.code if job else asked["code"] or next(iter(library.editions)))
    checklist = settings().ranking.of(job, library, settings().rules, firm) if job else _checklist(None, edition.id)
    entries = find_entries(library, firm, checklist, bool(job), **asked | {"code": edition.id})
    shown = {"edition": edition, "entries": entries, "checklist": checklist, "firm": firm, "job": job}
    return render_template("rules.html", library=library, levels=EVIDENCE, firm_file=settings().firm, **shown, **asked)


@library_pages.post("/confirm/answer")
@with_library
def answer(library: Library) -> ResponseReturnValue:
    path, book = _firm_file(), library.rulebook(posted("code", str), posted("member", str))
    wanted = tuple(posted(key, str) for key in ("document", "clause", "rule", "digest"))
    same = (p for p in book.provisions() if (p.document, p.clause, provision_name(p), formula_digest(p)) == wanted)
    if not (provision := next(same, None)):
        cause = f"`{wanted[2]}` is refused: its formula has changed since this page was loaded"
        raise InputError(cause, mend="Reload the page, and read it again.")
    said = {key: posted(key, str).strip() for key in ("by", "date", "right_clause", "wording")}
    if not (said["by"] or said["right_clause"] or said["wording"]):
        raise InputError("there is nothing to record", mend="Say who confirmed the provision.")
    record_answers(path, [answer_to(provision, **said)])
    return _recorded(1, () if said["by"] else ("With no name, it confirms nothing.",))


@library_pages.post("/confirm/carry-over")
@with_library
def carry_over(library: Library) -> ResponseReturnValue:
    return _recorded(len(_checklist(_job(library), posted("code", str), carry_over=True).recorded))


@library_pages.post("/confirm/sheet")
@with_library
def sheet(library: Library) -> ResponseReturnValue:
    job = _job(library)
    code = job.code if job else posted("code", str)
    checklist = _checklist(job, code)
    with tempfile.TemporaryDirectory() as folder:
        data = checklist.save(Path(folder, "sheet.xlsx"), with_confirmed=posted("all", bool)).read_bytes()
    return as_download(data, f"confirm-{re.sub(r'[^A-Za-z0-9.-]', '', code)}.xlsx")


@library_pages.post("/confirm/read")
@with_library
def read_sheet(library: Library) -> ResponseReturnValue:
    request.max_content_length = MAX_FILE_BYTES
    firm = _firm_file()
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder, "sheet.xlsx")).write_bytes(request.get_data())
        try:
            checklist = confirm(read=path, firm=firm, rules=settings().rules)
        except FrprulesError as error:
            told = " ".join(map(sentence, each_error(error)))
            raise InputError(told.replace(str(path), request.args.get("name", path.name)[-200:])) from None
    return _recorded(len(checklist.recorded), checklist.notes)
