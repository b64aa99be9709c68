"""What keeps other web sites, and other machines, away from the page."""

from __future__ import annotations

from flask import Response, abort, request

from frprules.web.server import LOOPBACK

MAX_DRAFT_BYTES = 4_000_000  # A table of 1,000 rows, with every column filled and shown in other units.
MAX_FILE_BYTES = 20_000_000
_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; "
    "form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
)
_HEADERS = {
    "Content-Security-Policy": _POLICY,
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-store",
}
# Another site can post a form's types without asking the server first. It cannot post these.
_OWN_TYPES = ("application/json", "application/octet-stream")


def refuse_strangers() -> None:
    host = request.headers.get("Host", "").lower()
    name, colon, port = host.partition(":")
    # Any port will do, so that a forwarded one works: it is the name that DNS rebinding cannot fake.
    if name not in (LOOPBACK, "localhost") or (colon and not port.isdecimal()):
        abort(403, f"This page answers only to {LOOPBACK} and localhost.")
    if request.headers.get("Origin", f"http://{host}").lower() != f"http://{host}":
        abort(403, "This page takes no requests from other sites.")
    if request.method == "POST" and request.mimetype not in _OWN_TYPES:
        abort(415, "This page takes requests only from its own script.")


def add_headers(response: Response) -> Response:
    response.headers.update(_HEADERS)
    return response
