"""Limits on studies. Each is far above real use, and is checked before the work starts."""

MAX_VARIED_INPUTS = 12
MAX_AXIS_VALUES = 1_000_000
MAX_LIST_VALUES = 2_000
MAX_CASES = 100_000_000  # For a sweep of solves or designs, this counts every case tried in every cell.
MAX_MEASURES = 100

MAX_XLSX_ROWS = 1_048_575  # Excel's own limit, less the header.
MAX_PLOT_CELLS = 1_000_000
MAX_PLOT_LINES = 30
MAX_PLOT_PANELS = 16

MAX_FORMULA_NODES = 20_000
REARRANGE_SECONDS = 10
