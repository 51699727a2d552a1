"""List the claims with their stored verdicts. Nothing is recomputed.

examples:
  epipeak claims --article france --verdict contradicted --verdict qualified
  epipeak claims old/results/claims.json --assurance proved --json

The verdicts come from FILE, or from results/claims.json if it is there, or else from the
reference that ships with the package. The last line says which.
"""

import shutil
import sys
import textwrap
from argparse import ArgumentParser, Namespace
from pathlib import Path
from typing import TYPE_CHECKING

from epipeak.cli.output import show
from epipeak.jobs import paths

if TYPE_CHECKING:
    from epipeak.audit.records import Record

_FILTERS = {
    "article": "an article's key, such as france",
    "verdict": "reproduced, qualified, contradicted or error",
    "assurance": "proved, certified, sampled (checked numerically) or read (from the data)",
}
_LISTED = {"id", *_FILTERS, "expected", "statement", "locations", "printed", "computed", "unit"}
_UNJUDGED = "not judged"


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", type=Path, nargs="?", help="a claims.json")
    for name, meaning in _FILTERS.items():
        parser.add_argument(f"--{name}", action="append", help=f"{meaning}; may be repeated")


def run(given: Namespace) -> int:
    from epipeak.audit.records import Results

    file = given.file
    if file is None and paths.CLAIMS.exists():
        file = paths.CLAIMS
    every = Results.read(file).claims if file else _shipped()
    source = str(file or "the shipped reference")
    for claim in every:
        claim.article = claim.article or claim.id.partition(".")[0]
    if given.assurance and not any(claim.assurance for claim in every):
        raise ValueError(f"{source} records no assurance; build it again with this version")

    claims = _chosen(every, given)
    listed = [claim.model_dump(mode="json", include=_LISTED) for claim in claims]
    total = f"{len(claims)} of {len(every)} claims, from {source}."
    show(given, {"source": source, "claims": listed}, "\n".join([*_lines(claims), total]))
    return 0


def _chosen(claims: list["Record"], given: Namespace) -> list["Record"]:
    from epipeak.audit.records import ASSURANCES, VERDICTS

    keys = tuple(dict.fromkeys(claim.article for claim in claims))
    for name, known in {"article": keys, "verdict": VERDICTS, "assurance": ASSURANCES}.items():
        if wanted := getattr(given, name):
            if unknown := [word for word in wanted if word not in known]:
                raise ValueError(f"--{name} takes {', '.join(known)}, not {unknown[0]!r}")
            claims = [claim for claim in claims if getattr(claim, name) in wanted]
    return claims


def _shipped() -> list["Record"]:
    """The words of each claims.yaml, with the reference's verdicts where they still apply."""
    from epipeak.audit import reference
    from epipeak.audit.ledger import claims_of, filled
    from epipeak.audit.records import Record, Results
    from epipeak.formal.record import marks
    from epipeak.project import articles

    stored = {record.id: record for record in Results.read(reference.FILE).claims}
    found = []
    for article in articles().values():
        for claim in claims_of(article):
            name = f"{article.key}.{claim.id}"
            record = stored.get(name)
            if not record or record.printed != claim.printed or record.expected != claim.expected:
                record = Record(id=name, verdict=_UNJUDGED, computed=None)
            stated = claim.model_dump(include={"expected", "locations", "printed", "unit"})
            if record.coq and record.assurance == "proved":  # its mark may have lapsed since
                stated |= {"assurance": "sampled", "expected_assurance": "proved"}
            stated["statement"] = filled(claim.statement, claim.numbers)
            found.append(record.model_copy(update=stated))
    marks().put_on(found)
    return found


def _lines(claims: list["Record"]) -> list[str]:
    """One a claim, cut to the width of a terminal; a pipe gets it whole."""
    from epipeak.report.terminal import plain
    from epipeak.report.wording import ASSURANCE_NAME, level

    width = max((len(claim.id) for claim in claims), default=0)
    lines = []
    for claim in claims:
        known = ASSURANCE_NAME.get(level(claim) or "", "")
        start = f"{claim.id:<{width}}  {claim.verdict:<12}  {known:<21}  "
        text = " ".join(plain(claim.statement).split())
        if claim.printed:  # first, so that it is never what is cut
            text = f"Printed {claim.printed}, computed {claim.computed_text or 'nothing'}. {text}"
        lines.append(_fitted(start, text) if sys.stdout.isatty() else start + text)
    return lines


def _fitted(start: str, text: str) -> str:
    columns = shutil.get_terminal_size().columns
    room = columns - len(start)
    if room < 50:  # too little to say anything, so the text gets a line of its own
        start = f"{start.rstrip()}\n    "
        room = max(columns - 4, 12)
    return start + textwrap.shorten(text, room, placeholder="…")
