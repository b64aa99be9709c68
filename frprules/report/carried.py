"""Getting back the record that a report carries."""

from __future__ import annotations

import io
import json
import logging
import re
import zipfile
import zlib
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from frprules.errors import InputError, Location

if TYPE_CHECKING:
    import pypdf

RECORD_FILE = "frprules-record.json"
RECORD_PART = "customXml/frprules-record.xml"
_IN_MARKUP = re.compile(rb'<(?:script type="application/json"|record) id="frprules-record">([^<]*)</')
LARGEST_REPORT = 2_000_000_000  # 500 beams of 20 spans, in full, as HTML.


def record_in_markup(record: Mapping[str, Any]) -> str:
    """JSON that can stand inside an HTML or XML element as it is."""
    return json.dumps(record).replace("<", "\\u003c").replace(">", "\\u003e").replace("&", "\\u0026")


def read_record(data: bytes, name: str) -> dict[str, Any]:
    """From a PDF, HTML, Word or JSON report, told apart by content. `name` is for messages."""
    mend = "Use a PDF, HTML, Word or JSON report as frprules wrote it. Printing or saving it anew can drop the record."
    try:
        found = _carried(data)
        record = json.loads(found) if found else None
    except Exception:  # A damaged file makes the PDF and zip readers fail in many ways.
        raise InputError("the file is damaged, and its record cannot be read", Location(name), mend) from None
    if not isinstance(record, dict) or "format" not in record:
        raise InputError("the file carries no calculation record", Location(name), mend)
    return record


def _carried(data: bytes) -> bytes | None:
    if data.startswith(b"%PDF"):
        return _attached(data)
    if data.startswith(b"PK"):
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            parts = [
                p for p in archive.infolist() if p.filename.startswith("customXml/") and p.file_size < LARGEST_REPORT
            ]
            return next((found[1] for part in parts if (found := _IN_MARKUP.search(archive.read(part)))), None)
    if data.lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"{"):
        return data
    found = _IN_MARKUP.search(data)
    return found[1] if found else None


def open_pdf(data: bytes) -> pypdf.PdfReader:
    import pypdf

    # Without a handler, pypdf prints what it thinks of a damaged file.
    if not (logger := logging.getLogger("pypdf")).handlers:
        logger.addHandler(logging.NullHandler())
    return pypdf.PdfReader(io.BytesIO(data))


def _record_stream(pdf: pypdf.PdfReader) -> Any:
    files: Any = (file.pdf_object["/EF"] for file in pdf.attachment_list if file.name == RECORD_FILE)
    return next((streams["/F"] for streams in files), None)


def replace_attached(pdf: pypdf.PdfReader, deflated: bytes) -> None:
    """Put a record in place of the one that the PDF carries, if it carries one."""
    from pypdf.generic import NameObject

    if (stream := _record_stream(pdf)) is not None:
        stream._data, stream[NameObject("/Filter")] = deflated, NameObject("/FlateDecode")
        stream.pop("/Params", None)


def _attached(data: bytes) -> bytes | None:
    if (stream := _record_stream(open_pdf(data))) is None:
        return None
    if stream.get("/Filter") != "/FlateDecode" or "/DecodeParms" in stream:
        return bytes(stream.get_data())
    # pypdf would refuse a large package's record, which is longer than its own limit.
    return zlib.decompressobj().decompress(stream._data, LARGEST_REPORT)
