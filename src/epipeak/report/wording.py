"""The sentences that the report, the docs and the command line share."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from epipeak.audit.records import Conclusion, Judged, Record, Row, findings
from epipeak.project import Article

# A reader's words for how a verdict is known: by Coq, or else by the `assurance` of claims.json.
ASSURANCE_NAME = {
    "coq": "proved in Coq",
    "proved": "written proof",
    "certified": "rigorous error bounds",
    "sampled": "checked numerically",
    "read": "read from the data",
}
ASSURANCE = {
    "coq": "the proof assistant Coq has checked every step of a proof of the verdict. You have "
    "only to check that its statement says what the claim says",
    "proved": "a written proof settles the verdict, and a computer checks its algebra. Nobody has "
    "checked the argument that joins those steps, or that it matches the claim",
    "certified": "we computed bounds on the number that no rounding error can break (interval "
    "arithmetic), and they settle the verdict. The code calls this “certified”",
    "sampled": "the statement was tried on the cases or data listed with it, which is not a proof",
    "read": "the number is a count, which we looked up in the published data",
}
COQ_ORIGIN = {
    "build": "This build ran Coq.",
    "record": "This build did not run Coq, and relies on the record that comes with the project.",
    "none": "Coq has not checked the present sources; `snakemake formal` does so.",
}
# Each kind of finding, for one and for several. "estimate" is a qualified finding of substance.
GRADE = {
    "substance": "an error in the mathematics",
    "estimate": "a rough estimate that we sharpen",
    "data": "a difference from the data",
    "remark": "a loose remark",
    "misprint": "a misprint",
    None: "a finding without a grade",
}
GROUPS = {
    "substance": "errors in the mathematics",
    "estimate": "rough estimates that we sharpen",
    "data": "differences from the data",
    "remark": "loose remarks",
    "misprint": "misprints",
    None: "findings without a grade",
}
STATUS = {
    "stands": "This stands, apart from a misprint",
    "stands with a correction": "This stands with a correction",
    "does not stand": "This does not stand",
    "not judged": "This could not be judged",
}
AUTHORSHIP = "A language model wrote this project’s code, proofs and text."
LIMITS = (
    f"{AUTHORSHIP} It also chose and worded the claims, and graded the findings. No person has "
    "checked the written proofs, or compared the statements in Coq with the texts.",
    "We read Bacaër’s three articles in undated machine translations, and his book in his own "
    "Dutch edition of 2022. A finding may not apply to the French original, and a misprint may "
    "come from the translation or from the conversion of our copy.",
    "Our copies lack their pictures, so we redrew the figures from their descriptions and never "
    "saw the originals.",
    "A proof in Coq trusts Coq’s kernel, the usual axioms of the real numbers, and our statement. "
    "The other proofs and error bounds trust two software libraries (SymPy for algebra and Arb for "
    "interval arithmetic), and a written argument that no computer checks.",
    "Where a text says “about” or “near”, we had to choose a criterion, which is stated with the "
    "claim.",
    "Our own results are counted apart, because no publication stands behind their values.",
)

_SMALL_NUMBERS = "no one two three four five six seven eight nine".split()  # noqa: SIM905
_ROLES = {
    "alternative": "On another reading of the text",
    "reading": "On another reading of the text",
    "correction": "Our correction",
    "anchor": "Numerical cross-check of the proof",
}


def listed(items: Sequence[str]) -> str:
    """As in "a, b and c"."""
    if len(items) < 2:
        return "".join(items)
    return f"{', '.join(items[:-1])} and {items[-1]}"


def spelt(count: int) -> str:
    return _SMALL_NUMBERS[count] if count < len(_SMALL_NUMBERS) else str(count)


def counted(count: int, noun: str) -> str:
    return f"{spelt(count)} {noun}" if count == 1 else f"{spelt(count)} {noun}s"


def short_name(article: Article) -> str:
    return article.about.short or article.about.title


def byline(article: Article) -> str:
    """Its title and its authors. Where article.yaml lists none, its citation names them."""
    about = article.about
    return f"{about.title}, by {listed(about.authors)}" if about.authors else about.title


def authors_claims(claims: Iterable[Record], articles: Mapping[str, Article]) -> list[Record]:
    """The claims that the texts make, without this project's own results."""
    return [claim for claim in claims if not articles[claim.article].about.ours]


def credit(articles: Mapping[str, Article]) -> str:
    """Whose texts are replicated, as in "four texts by Nicolas Bacaër and co-authors"."""
    texts = [article.about for article in articles.values() if not article.about.ours]
    by_first_author = defaultdict(list)
    for text in texts:
        by_first_author[text.authors[0] if text.authors else None].append(text.authors)
    shares = [(len(teams), _by(teams)) for teams in by_first_author.values()]
    total = counted(len(texts), "text")
    if not shares:
        return total
    if len(shares) == 1:
        return f"{total} {shares[0][1]}"
    return f"{total} ({'; '.join(f'{spelt(count)} {by}' for count, by in shares)})"


def _by(teams: list[list[str]]) -> str:
    """`teams` are the authors of several texts that have the same first author."""
    first = teams[0]
    if not first:
        return "by the authors cited"
    if all(team == first for team in teams):
        return f"by {listed(first)}"
    return f"by {first[0]} and co-authors"


def places(claim: Record, articles: Mapping[str, Article]) -> str:
    """Where it is stated. claims.yaml begins a place with a text's key; a reader wants its name."""
    named = []
    for location in claim.locations:
        key, comma, rest = location.partition(",")
        text = short_name(articles[key]) if key in articles else key
        named.append(text + comma + rest)
    return "; ".join(named)


def verdict_summary(claims: Sequence[Record]) -> str:
    counts = Counter(claim.verdict for claim in claims)
    if set(counts) == {"reproduced"}:
        return "The one claim holds." if len(claims) == 1 else f"All {len(claims)} claims hold."
    phrases = {
        "reproduced": ("holds as printed", "hold as printed"),
        "qualified": ("holds with a qualification", "hold with a qualification"),
        "contradicted": ("does not hold as printed", "do not hold as printed"),
        "error": ("could not be judged", "could not be judged"),
    }
    return f"Of {len(claims)} claims, {_tallied(counts, phrases)}."


def conclusion_summary(conclusions: Sequence[Conclusion]) -> str:
    counts = Counter(each.status for each in conclusions)
    if not conclusions:
        return "No main results are listed."
    if counts["stands"] == len(conclusions):
        if len(conclusions) == 1:
            return "The main result stands."
        return f"The {len(conclusions)} main results stand."
    phrases = {
        "stands": ("stands", "stand"),
        "stands with a correction": ("stands with a correction", "stand with a correction"),
        "does not stand": ("does not stand", "do not stand"),
        "not judged": ("could not be judged", "could not be judged"),
    }
    return f"Of {len(conclusions)} main results, {_tallied(counts, phrases)}."


def overall(conclusions: Sequence[Conclusion]) -> str:
    """The answer to "do the results hold?", from the texts' main results."""
    statuses = {each.status for each in conclusions}
    summary = conclusion_summary(conclusions)
    if statuses == {"stands"}:
        return f"Yes. {summary}"
    if statuses == {"stands", "stands with a correction"}:
        return f"Yes, but not all exactly as printed. {summary}"
    if "does not stand" in statuses:
        return f"Not all of them. {summary}"
    return summary


def _tallied(counts: Mapping[Any, int], phrases: Mapping[str, tuple[str, str]]) -> str:
    """As in "3 hold and 1 fails". Each phrase is given in the singular and in the plural."""
    parts = []
    for name, (singular, plural) in phrases.items():
        if count := counts.get(name):
            parts.append(f"{count} {singular if count == 1 else plural}")
    return listed(parts) or "none was judged"


def level(claim: Record) -> str | None:
    """How its verdict is known, as a key of `ASSURANCE_NAME`."""
    return "coq" if claim.in_coq else claim.assurance


def assurance_summary(claims: Iterable[Record]) -> str:
    """How the verdicts are known. It counts verdicts, so a refutation is not taken for support."""
    counts = Counter(map(level, claims))
    grounds = {
        "proved": "a written proof whose algebra is checked by computer",
        "certified": "rigorous error bounds",
        "sampled": "numerical checks",
        "read": "the published data",
    }
    phrases = {"coq": ("is proved in Coq", "are proved in Coq")}
    phrases |= {key: (f"rests on {name}", f"rest on {name}") for key, name in grounds.items()}
    return f"Of the verdicts on these claims, {_tallied(counts, phrases)}."


def france_stands(conclusions: Iterable[Conclusion]) -> bool:
    """Whether the report may sum up the French article's conclusion, and our test of it."""
    needed = {"france", "robustness"}
    found = {(each.article, each.status) for each in conclusions if each.article in needed}
    return found == {(key, "stands") for key in needed}


def how_proved(claims: Iterable[Record]) -> str:
    """For a result that rests on these claims."""
    levels = set(map(level, claims))
    if levels == {"coq"}:
        return "proved in Coq"
    if levels <= {"coq", "proved", "certified"}:
        return "written proof"
    return "checked numerically" if levels <= {"sampled", "read"} else "partly proved"


def kind(claim: Record) -> str | None:
    """The kind of a finding, as a key of `GRADE`."""
    if claim.finding == "substance" and claim.verdict == "qualified":
        return "estimate"
    return claim.finding


def finding_summary(claims: Iterable[Record]) -> str:
    counts = Counter(map(kind, findings(claims)))
    if not counts:
        return "We found nothing to correct."
    parts = []
    for grade, count in counts.items():
        parts.append(GRADE[grade] if count == 1 else f"{spelt(count)} {GROUPS[grade]}")
    return f"We found {listed(parts)}."


def figure_summary(figures: Sequence[Judged], articles: Mapping[str, Article]) -> str:
    """Their verdict is on their data, so the texts' pictures are not said to be reproduced."""
    if not figures:
        return "There are no figures."
    redrawn = 0
    for figure in figures:
        about = articles[figure.article].about
        if not about.ours and figure.id.partition(".")[2] not in about.tables:
            redrawn += 1
    made = []
    if redrawn:
        made.append(f"redrew {counted(redrawn, 'figure')} from the texts’ descriptions")
    if own := len(figures) - redrawn:
        kinds = "figure or table" if own == 1 else "figures and tables"
        made.append(f"made {spelt(own)} {kinds} of our own")
    counts = Counter(figure.verdict for figure in figures)
    if counts["reproduced"] == len(figures):
        return f"We {listed(made)}. We confirmed the data in each of them by a second method."
    return (
        f"We {listed(made)}. The data agree with an independent calculation for "
        f"{counts['reproduced']}, failed it for {counts['error']} and are unchecked for "
        f"{counts['unchecked']}."
    )


def lead(claim: Record, *, ours: bool = False) -> str:
    """One or two sentences that give the text's value, ours, the verdict and how sure it is."""
    if claim.verdict == "error":
        return "We could not judge this claim, because its check failed."
    if claim.printed:
        return f"{_two_values(claim, ours)} {_how_sure_of_a_number(claim)}"
    if claim.in_coq:
        proof = "is proved in Coq"
    elif claim.assurance == "proved":
        proof = "rests on a written proof whose algebra is checked by computer"
    elif claim.verdict != "reproduced":
        proof = "rests on numerical calculations"
    elif ours:
        return "This passed our numerical checks, which are not a proof."
    else:
        return "This holds in every case that we computed, which is not a proof."
    outcome = {
        "reproduced": "This holds",
        "qualified": "This holds with a qualification",
        "contradicted": "This does not hold as printed",
    }
    return f"{outcome[claim.verdict]}. Our verdict {proof}."


def _two_values(claim: Record, ours: bool) -> str:
    unit = f" {claim.unit}" if claim.unit else ""
    stated = f"{'We state' if ours else 'The text gives'} {claim.printed}{unit}"
    found = f"{'the check finds' if ours else 'we find'} {claim.computed_text}{unit}"
    if claim.verdict == "contradicted":
        return f"{stated}, but {found}, so it does not hold as printed."
    if claim.verdict == "qualified":
        return f"{stated} and {found}; the claim holds only with a qualification."
    if claim.computed == float(claim.printed or "nan"):
        return f"{stated}, and {found} too."
    return f"{stated}, and {found}, which rounds to it."


def _how_sure_of_a_number(claim: Record) -> str:
    if not claim.second_route:
        return "Our number comes from the published data."
    second = "An independent method" if claim.second_route.independent else "A second library"
    if claim.in_coq:
        return f"{second} confirms our number, and the verdict is proved in Coq."
    if claim.assurance == "certified":
        return f"{second} and rigorous error bounds confirm our number."
    return f"{second} confirms our number."


def explanation(claim: Record) -> list[tuple[str, str]]:
    """What a finding says, under headings."""
    texts = {
        "Why": claim.reason,
        "Correction": claim.corrected,
        "What it changes": claim.consequence,
    }
    return [(heading, text) for heading, text in texts.items() if text]


def remarks(claim: Record) -> list[tuple[str, str]]:
    """All that claims.yaml says of a claim beyond its statement, the most needed first."""
    texts = {"How we read it": claim.criterion, "Note": claim.note}
    return explanation(claim) + [(heading, text) for heading, text in texts.items() if text]


def outcome(row: Row) -> str:
    if row.kind == "proof":
        return "Checked"
    return "Holds" if row.holds else "Fails"


def evidence_heading(row: Row) -> str:
    """What a row of evidence is about."""
    label = row.label.rstrip(".")
    if row.role in _ROLES:
        return f"{_ROLES[row.role]}: {label}."
    return f"{label}."


def evidence_sentences(row: Row) -> str:
    """What was found, what was required, and how it was confirmed."""
    if row.kind == "proof":
        return f"Hypotheses: {row.domain or 'none'}. Method: {row.criterion}. {row.found}"
    sentences = [row.found, row.criterion]
    if row.domain:
        sentences.append(f"Cases tried: {row.domain.rstrip('.')}.")
    if second := row.second_route:
        kind = "An independent method" if second.independent else "The same formula elsewhere"
        sentences.append(f"{kind} ({second.method.rstrip('.')}) gives {second.value:.9g}.")
    if row.certificate:
        low, high = row.certificate.enclosure
        least, most = row.certificate.interval
        sentences.append(
            f"Rigorous error bounds put it between {low} and {high}, which is "
            f"{row.certificate.position} the range from {least:.12g} to {most:.12g}."
        )
    return " ".join(sentences)
