"""Job files, a job's checked result, and its record."""

from frprules.job.checked import CheckedJob, Stage, exit_status_of, reasons_of, resolver_for, worst_verdict
from frprules.job.jobfile import Job, JobSource, open_job, read_job
from frprules.job.record import package_record, record_of
from frprules.job.writing import job_text, starter_text

gravest_verdict = worst_verdict  # As released.

__all__ = [
    "CheckedJob",
    "Job",
    "JobSource",
    "Stage",
    "exit_status_of",
    "gravest_verdict",
    "job_text",
    "open_job",
    "package_record",
    "read_job",
    "reasons_of",
    "record_of",
    "resolver_for",
    "starter_text",
    "worst_verdict",
]
