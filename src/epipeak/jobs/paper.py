"""Typeset the paper."""

from epipeak.audit.records import Results
from epipeak.jobs import paths
from epipeak.project import articles
from epipeak.report.paper import paper as typeset


def paper(strict: bool) -> None:
    paths.PAPER.write_bytes(typeset(Results.read(paths.CLAIMS), articles(), strict=strict))
    print(f"The paper is in {paths.PAPER}.")
