"""The final check of a build. It sums up the results, and fails on any unexpected verdict.

Like every job, it first verifies that the results before it are current: see __main__.py.
"""

from epipeak.audit import records, reference
from epipeak.audit.records import Record, Results
from epipeak.files import InputError
from epipeak.formal.record import marks
from epipeak.jobs import paths
from epipeak.project import Article, articles
from epipeak.report import wording


def gate(strict: bool, key: str | None = None) -> None:
    """With a `key`, look at that article alone."""
    results = Results.read(paths.verdicts(key) if key else paths.CLAIMS)
    coq = marks()
    if key:
        coq.put_on(results.claims)
    print()
    for line in _summary(results, articles()):
        print(line)
    print(wording.COQ_ORIGIN[coq.origin])
    lapsed = [claim.id for claim in results.claims if claim.id in coq.recorded and not claim.coq]
    if lapsed and coq.by_claim:
        print(f"After an edit, `snakemake formal` has to check {wording.listed(lapsed)} again.")
    print(_against_reference(results, key))
    if not key:
        print(f"The full report is in {paths.REPORT}.")

    failures = results.failures(strict=strict)
    if failures:
        mode = " (strict mode allows no contradicted claim)" if strict else ""
        lines = [f"The gate FAILED{mode}. This final check stopped at the following:"]
        lines += [f"  {record.failure}" for record in failures]
        raise InputError("\n".join(lines))
    print("The gate passed: this final check found all results current and every verdict expected.")


def _summary(results: Results, known: dict[str, Article]) -> list[str]:
    theirs = wording.authors_claims(results.claims, known)
    ours = [claim for claim in results.claims if known[claim.article].about.ours]
    conclusions = [each for each in results.conclusions if not known[each.article].about.ours]
    lines = _headline_numbers(results.claims)
    if theirs:
        lines.append("What the texts say:")
        if conclusions:
            lines.append(f"  {wording.conclusion_summary(conclusions)}")
        lines += _verdicts(theirs)
    if ours:
        lines.append("Our own results, which the texts do not contain:")
        lines += _verdicts(ours)
    if results.figures:
        lines.append(wording.figure_summary(results.figures, known))
    return lines


def _verdicts(claims: list[Record]) -> list[str]:
    return [f"  {wording.verdict_summary(claims)}", f"  {wording.assurance_summary(claims)}"]


def _headline_numbers(claims: list[Record]) -> list[str]:
    headlines = records.headlines(claims)
    if not headlines:
        return []
    rows = [("Headline number", "printed", "we find", "verdict")]
    for claim in headlines:
        printed = f"{claim.printed or ''} {claim.unit}"
        rows.append((claim.title or claim.id, printed, claim.computed_text, claim.verdict))
    width = max(len(row[0]) for row in rows)
    lines = [
        f"{title:<{width}}  {printed:<11}  {computed:<8}  {verdict}"
        for title, printed, computed, verdict in rows
    ]
    return [*lines, ""]


def _against_reference(results: Results, key: str | None) -> str:
    """Only a remark: the stored results of the release decide nothing here."""
    try:
        changes = reference.changes(Results.read(reference.FILE), results)
    except InputError as error:
        return f"The reference results could not be read: {error}"
    moved = {change.id for change in changes}
    if key:
        moved = {name for name in moved if name.startswith(f"{key}.")}
    if not moved:
        return "This build matches the reference results that come with the project."
    hint = "" if key else f" To list them, run `epipeak diff {paths.CLAIMS}`."
    return (
        "This build DIFFERS from the reference results that come with the project, "
        f"in {len(moved)} of its claims and figures.{hint}"
    )
