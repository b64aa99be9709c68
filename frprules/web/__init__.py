"""The local web page. The browser holds the draft, and each request brings all that it needs."""

from frprules.web.app import create_app
from frprules.web.server import address_of, listen

__all__ = ["address_of", "create_app", "listen"]
