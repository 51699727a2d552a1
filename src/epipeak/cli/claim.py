"""Recompute one claim and explain its verdict.

example:
  epipeak claim sir_peak.peak_day

The exit status is 1 if the verdict is not the expected one.
"""

from argparse import ArgumentParser, Namespace

from epipeak.cli.output import show


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("id", metavar="ID", help="ARTICLE.NAME; an unknown id gets near matches")


def run(given: Namespace) -> int:
    from epipeak.audit.explain import explain, recompute
    from epipeak.audit.records import fails

    record = recompute(given.id)
    show(given, record, explain(record))
    return int(fails(record))
