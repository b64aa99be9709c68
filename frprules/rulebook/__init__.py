"""Rules and editions: their model, loading and layering."""

from frprules.files.prepared import DATA_ROOT
from frprules.rulebook.book import Rulebook
from frprules.rulebook.editions import Edition, Member
from frprules.rulebook.library import Folders, Library, load_library
from frprules.rulebook.provisions import Check, Provision, Rule
from frprules.rulebook.quantities import QuantityDef

__all__ = [
    "DATA_ROOT",
    "Check",
    "Edition",
    "Folders",
    "Library",
    "Member",
    "Provision",
    "QuantityDef",
    "Rule",
    "Rulebook",
    "load_library",
]
