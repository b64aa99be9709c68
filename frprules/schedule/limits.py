"""Limits on a schedule. Each is checked before any member is."""

MAX_BYTES = 30_000_000
MAX_ROWS = 200_000
MAX_COLUMNS = 200
MAX_CELLS = 2_500_000
MAX_TITLE_ROWS = 30  # The first header must be among this many rows that are not empty.
MAX_CELL_LENGTH = 2_000
MAX_HEADING_LENGTH = 80
MAX_XLSX_UNPACKED_BYTES = 150_000_000
MAX_XLSX_PARTS = 500
MAX_XML_ELEMENTS = 8_000_000  # In one part of a workbook.
