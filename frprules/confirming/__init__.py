"""Confirming an edition against the standard: what is left to confirm, and recording a firm's answers."""

from frprules.confirming.checklist import Checklist, confirm
from frprules.confirming.firm_file import record_answers
from frprules.confirming.items import ChecklistItem, answer_to, checklist_item

__all__ = ["Checklist", "ChecklistItem", "answer_to", "checklist_item", "confirm", "record_answers"]
