"""Reading schedules: from a CSV file or a workbook to the inputs of its members."""

from frprules.schedule.members import ScheduledMember
from frprules.schedule.reading import SCHEDULE, Schedule, read_schedule

__all__ = ["SCHEDULE", "Schedule", "ScheduledMember", "read_schedule"]
