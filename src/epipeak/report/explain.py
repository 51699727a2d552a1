"""One claim or figure, recomputed and explained in plain text."""

import textwrap
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TypeAlias

from epipeak import tracebacks
from epipeak.audit.figures import judge_table
from epipeak.audit.judge import judge
from epipeak.audit.ledger import checked_claims, claims_of, rigorous_checks, table_checks
from epipeak.audit.records import Judged, Record
from epipeak.config import Config
from epipeak.files import InputError, read_yaml
from epipeak.formal.record import marks
from epipeak.project import ROOT, Article, articles, near_matches
from epipeak.report import wording
from epipeak.report.terminal import plain
from epipeak.tables import Table, write_table

Paragraph: TypeAlias = list[str]  # its lines

MOST_LINES = 30
WIDTH = 100
_INDENT = " " * 19


def recompute(claim_id: str, seed: int | None = None) -> Record:
    """Judge a claim afresh. The article may be left out of an id that is unique without it."""
    article, name = _find(claim_id, tables=False)
    if seed is None:
        seed = read_yaml(ROOT / "config" / "config.yaml", Config).seed
    claim, check = next(pair for pair in checked_claims(article) if pair[0].id == name)
    record = judge(article.key, claim, check, seed, rigorous_checks(article, only=name)[name])
    marks().put_on([record])
    return record


def recompute_any(typed: str) -> Judged:
    """Judge a claim, a figure or a summary table afresh."""
    article, name = _find(typed, tables=True)
    if name in _names(article, tables=False):
        return recompute(f"{article.key}.{name}")
    with TemporaryDirectory() as folder:
        file = Path(folder, "table.csv")
        write_table(file, _table(article, name))
        return judge_table(article.key, name, table_checks(article)[name], file)


def _table(article: Article, name: str) -> Table:
    try:
        return article.compute_table(name)
    except InputError:
        raise
    except Exception as error:
        heading = f"the table of {article.key}.{name} could not be computed."
        raise InputError(
            f"{heading} {tracebacks.cause(error)}\n{tracebacks.calls(error)}"
        ) from None


def _names(article: Article, *, tables: bool) -> list[str]:
    names = [claim.id for claim in claims_of(article)]
    if tables:
        names += article.table_names
    return names


def _find(typed: str, *, tables: bool) -> tuple[Article, str]:
    known = articles()
    key, _, name = typed.partition(".")
    if key in known and name in _names(known[key], tables=tables):
        return known[key], name
    ids = [f"{key}.{name}" for key in known for name in _names(known[key], tables=tables)]
    matches = [full for full in dict.fromkeys(ids) if full.partition(".")[2] == typed]
    if len(matches) == 1:
        return known[matches[0].partition(".")[0]], typed
    if matches:
        raise InputError(f"several articles have {typed!r}; choose from {', '.join(matches)}")
    near = ", ".join(near_matches(typed, ids))
    hint = f"Near matches: {near}" if near else "`epipeak claims` lists them."
    raise InputError(f"no claim has the id {typed!r}. {hint}")


def explain(record: Judged, *, full: bool = False) -> str:
    """The verdict in words. Unless `full`, it takes at most `MOST_LINES` lines.

    A traceback is never cut, since its reader is the person who has to mend the check.
    """
    paragraphs = [[_heading(record)], *_account(record)]
    if record.traceback:
        paragraphs.append(["The check crashed here (most recent call last):", record.traceback])
        paragraphs.append([record.error or ""])
    elif full:
        paragraphs += [*_evidence(record), _code(record)]
    else:
        closing = [*_code(record), f"To see all the evidence: epipeak claim {record.id} --full"]
        paragraphs = [*_shortened(paragraphs, MOST_LINES - len(closing)), closing]
    return "\n".join(line for paragraph in paragraphs for line in paragraph)


def _shortened(paragraphs: list[Paragraph], room: int) -> list[Paragraph]:
    """As many of the first paragraphs as fit in `room` lines, and a line to say so."""
    if sum(map(len, paragraphs)) <= room:
        return paragraphs
    kept = list(paragraphs)
    while sum(map(len, kept)) >= room:
        kept.pop()
    return [*kept, _paragraph("", "(There is more, which --full shows.)")]


def _heading(record: Judged) -> str:
    verdict = record.verdict
    if verdict == "reproduced" and not isinstance(record, Record):
        verdict = "checked"  # its data were, but nobody compared it with the original picture
    if record.verdict != record.expected:
        return f"{record.id}: {verdict}, but expected to be {record.expected}"
    return f"{record.id}: {verdict}"


def _account(record: Judged) -> list[Paragraph]:
    if not isinstance(record, Record):
        agrees = "Every column of its table agrees with an independent calculation."
        return [_paragraph("Verdict", record.reason or agrees)]
    known = articles()
    paragraphs = [
        _paragraph("Claim", record.statement),
        _paragraph("Where", wording.places(record, known)),
        _paragraph("Verdict", wording.lead(record, ours=known[record.article].about.ours)),
    ]
    if record.lacks_assurance:
        paragraphs.append(_paragraph("Failure", record.failure))
    if not record.traceback:
        paragraphs += [_paragraph(heading, text) for heading, text in wording.remarks(record)]
    if record.coq:
        statement = textwrap.indent(record.coq.statement, "    ").splitlines()
        paragraphs.append([*_paragraph("Statement in Coq", record.coq.meaning), *statement])
    return paragraphs


def _evidence(record: Judged) -> list[Paragraph]:
    paragraphs = []
    for row in record.evidence:
        text = f"{wording.evidence_heading(row)} {wording.evidence_sentences(row)}"
        paragraphs.append(_paragraph(wording.outcome(row), text))
    if isinstance(record, Record):
        paragraphs.append(_paragraph("How sure", record.rigour))
    return paragraphs


def _code(record: Judged) -> Paragraph:
    lines = []
    if record.source:
        lines += _paragraph("Check", f"{record.source.file}:{record.source.line}")
    if isinstance(record, Record):
        for source in record.proofs:
            lines += _paragraph("Proof or bounds", f"{source.file}:{source.line}")
        if mark := record.coq:
            heading = "Coq" if mark.in_full else "Coq, in part"
            origin = wording.COQ_ORIGIN[marks().origin]
            lines += _paragraph(heading, f"{mark.file}:{mark.line}. {origin}")
    return lines


def _paragraph(heading: str, text: str) -> Paragraph:
    return textwrap.wrap(
        plain(text),
        WIDTH,
        initial_indent=f"  {heading}".ljust(len(_INDENT)),
        subsequent_indent=_INDENT,
        break_long_words=False,
        break_on_hyphens=False,
    )
