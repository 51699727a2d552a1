"""What the workflow writes, relative to its working directory."""

from pathlib import Path

RESULTS = Path("results")
CLAIMS = RESULTS / "claims.json"
FORMAL = RESULTS / "formal.json"
JUNIT = RESULTS / "claims.junit.xml"
PROVENANCE = RESULTS / "provenance.json"
REPORT = RESULTS / "report.html"
PAPER = RESULTS / "paper.pdf"
CRATE = RESULTS / "epipeak.crate.zip"


def receipt(job: str) -> Path:
    return RESULTS / "jobs" / f"{job}.receipt"


def verdicts(article: str) -> Path:
    return RESULTS / "verdicts" / f"{article}.json"


def notebook(article: str, extension: str) -> Path:
    return RESULTS / "notebooks" / f"{article}.{extension}"


def outbreak(name: str) -> Path:
    return RESULTS / "outbreaks" / name / "fit.json"
