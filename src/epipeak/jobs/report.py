"""Write the report, whatever the verdicts are."""

from epipeak.audit.records import Results
from epipeak.files import write_text
from epipeak.jobs import paths
from epipeak.project import articles
from epipeak.report.page import page


def report(strict: bool) -> None:
    write_text(paths.REPORT, page(Results.read(paths.CLAIMS), articles(), strict=strict))
