"""Keep what is committed in step with a fresh build: ./run python tools/sync.py [--check]

Without --check, it rewrites the generated parts of the docs, the reference, the paper's PDF, the
record of Coq's run and the stored mutation score. With it, it changes nothing, and fails if those
or the committed figures differ from the build. Comparing the PDF needs Poppler's tools.
"""

import argparse
import io
import math
import re
import subprocess
import sys
from itertools import groupby
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
import yaml
from matplotlib.image import imread

from epipeak.audit import records, reference
from epipeak.audit.mutations.score import Score
from epipeak.audit.records import Conclusion, Record, Results
from epipeak.files import InputError, read_json, read_text, to_json, validated, write_text
from epipeak.formal.record import SHIPPED, marks
from epipeak.jobs import paths, receipts
from epipeak.project import Article, articles
from epipeak.report import wording
from epipeak.report.paper import paper
from epipeak.tables import read_rows

NUMBER_TOLERANCE = 1e-5  # relative: the last of six digits may round the other way
SHADE = 1 / 8  # pixels that differ by less than this are the same
PIXELS = 20  # how many may differ in a figure
SHIPPED_PAPER = Path("docs/paper.pdf")
STORED_SCORE = Path("docs/mutation_score.json")  # of the last full run, which is too long for CI

_BLOCK = re.compile(r"(<!-- generated: (\w+) -->\n)(.*?)(<!-- end -->)", re.DOTALL)
_NUMBER = re.compile(r"(\d+(?:\.\d+)?)")


def table(header: list[str], rows: list[list[str]]) -> str:
    def line(cells: list[str]) -> str:
        return "| " + " | ".join(cell.replace("|", r"\vert ") for cell in cells) + " |\n"

    return line(header) + "|---" * len(header) + "|\n" + "".join(map(line, rows))


def _paragraphs(*texts: str | None) -> str:
    return "\n\n".join(text for text in texts if text) + "\n"


def _statements(claims: list[Record], key: str) -> str:
    return "".join(f"- `{c.id}`: {c.statement}\n" for c in claims if c.article == key)


def _headlines(claims: list[Record]) -> str:
    rows = []
    for claim in records.headlines(claims):
        printed = f"{claim.printed} {claim.unit}".strip()
        rows.append([claim.title or claim.id, printed, claim.computed_text, claim.verdict])
    return table(["quantity", "in the text", "our value", "verdict"], rows)


def _counts(results: Results, known: dict[str, Article]) -> str:
    theirs = wording.authors_claims(results.claims, known)
    sentences = [
        f"We checked {wording.credit(known)}.",
        wording.verdict_summary(theirs),
        wording.assurance_summary(theirs),
    ]
    return "\n".join(sentences) + "\n"


def _finding(claim: Record, known: dict[str, Article]) -> str:
    """The criterion and the note are left to the report, and to `epipeak claim`."""
    return _paragraphs(
        f"### {claim.title or claim.id}",
        f"*The claim.* {claim.statement} ({wording.places(claim, known)}; `{claim.id}`.)",
        f"*What we find.* {wording.lead(claim)} {claim.reason}",
        f"*The correction.* {claim.corrected} {claim.consequence or ''}".strip(),
    )


def _findings(claims: list[Record], known: dict[str, Article]) -> str:
    parts = []
    for grade, found in groupby(records.findings(claims), wording.kind):
        parts.append(f"## {wording.GROUPS[grade].capitalize()}\n")
        parts += [_finding(claim, known) for claim in found]
    return "\n".join(parts)


def _conclusions(results: Results, known: dict[str, Article]) -> str:
    parts = []
    for key, found in groupby(results.conclusions, lambda each: each.article):
        if not known[key].about.ours:
            own = list(found)
            heading = f"**{wording.byline(known[key])}.** {wording.conclusion_summary(own)}"
            bullets = "\n".join(f"- {_conclusion(each)}" for each in own)
            parts.append(_paragraphs(heading, bullets))
    return "\n".join(parts)


def _conclusion(result: Conclusion) -> str:
    if not result.because:
        return result.statement
    claims = wording.listed([f"`{name}`" for name in result.because])
    return f"{result.statement} *{wording.STATUS[result.status]}; see {claims}.*"


def _figures(results: Results, known: dict[str, Article]) -> str:
    rows = []
    for record in results.figures:
        article = known[record.article]
        name = record.id.partition(".")[2]
        original, _ = article.originals.get(name.removeprefix("fig"), (article, ""))
        code = f"[{original.key}/figures.py](../workflow/articles/{original.key}/figures.py)"
        source = record.source
        check = f"[{Path(source.file).name}](../{source.file})" if source else "none"
        rows.append([f"`{record.id}`", code, f"`{article.table_file(name).as_posix()}`", check])
    return table(["figure or table", "code", "table", "check"], rows)


def rule_graph() -> str:
    """Snakemake's own graph, with the rules that repeat for each article drawn once."""
    command = [sys.executable, "-m", "snakemake", "all", "archive", "--rulegraph"]
    dot = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    names = {}
    for node, rule in re.findall(r'(\d+)\[label = "(.+?)"', dot):
        names[node] = "figures" if rule.startswith("figures_") else rule
    pairs = {(names[a], names[b]) for a, b in re.findall(r"(\d+) -> (\d+)", dot)}
    edges = "".join(f"    {a} --> {b}\n" for a, b in sorted(pairs) if a != b)
    return f"```mermaid\nflowchart LR\n{edges}```\n"


def read_score(file: Path) -> Score:
    return validated(read_json(file), Score, file)


def mutation_score() -> Score:
    """That of a full run on the present code if there is one, and otherwise the stored one."""
    if receipts.stale(paths.receipt("all_mutations")):
        return read_score(STORED_SCORE)
    return read_score(paths.RESULTS / "all_mutations.json")


def blocks(results: Results, score: Score) -> dict[str, str]:
    """The text of each generated block of the docs, by its name."""
    known = articles()
    made = {}
    # Ours come last, so that a text that somebody adds cannot take the name of one of our blocks.
    for article in sorted(known.values(), key=lambda each: each.about.ours):
        made[article.key] = _statements(results.claims, article.key)
        for name in article.about.tables:
            header, *rows = read_rows(article.table_file(name))
            made[name] = table(header, rows)
    return made | {
        "conclusions": _conclusions(results, known),
        "headlines": _headlines(results.claims),
        "counts": _counts(results, known),
        "findings": _findings(wording.authors_claims(results.claims, known), known),
        "figures": _figures(results, known),
        "rules": rule_graph(),
        "all_mutations": score.page(),
        "score": score.sentence(),
    }


def manifest() -> str:
    """The CODECHECK configuration. A checker adds their name, and the certificate, to it."""
    files = {
        paths.CLAIMS: "Every claim, with its printed and computed values and its verdict",
        paths.REPORT: "The report for reviewers",
        paths.PAPER: "The paper",
    }
    for key, article in articles().items():
        for number in article.about.figures:
            files[article.figure_file(number)] = f"Figure {number} of {key}"
            files[article.table_file(f"fig{number}")] = f"The data of figure {number} of {key}"
    content = {
        "version": "https://codecheck.org.uk/spec/config/1.0/",
        "paper": {
            "title": "[Re] When an epidemic peaks and how large it grows",
            "authors": [{"name": "The epipeak project"}],
            "reference": paths.PAPER.as_posix(),
        },
        "manifest": [{"file": file.as_posix(), "comment": text} for file, text in files.items()],
    }
    heading = "---\n# Written by tools/sync.py. `./run snakemake paper` makes every file below.\n"
    return heading + yaml.safe_dump(content, sort_keys=False)


def expected_files(results: Results) -> dict[Path, str]:
    score = mutation_score()
    made = blocks(results, score)
    files = {Path("codecheck.yml"): manifest(), STORED_SCORE: to_json(score.model_dump())}
    if marks().origin == "build":
        files[SHIPPED] = read_text(paths.FORMAL)
    for page in [Path("README.md"), *sorted(Path("docs").glob("*.md"))]:
        files[page] = _renewed(page, made)
    return files


def _renewed(page: Path, made: dict[str, str]) -> str:
    def fill(block: re.Match[str]) -> str:
        opening, name, _, closing = block.groups()
        if name not in made:
            sys.exit(f"{page}: there is no generated block named {name!r}")
        return f"{opening}\n{made[name]}\n{closing}"

    return _BLOCK.sub(fill, read_text(page))


def same_text(old: str, new: str) -> bool:
    """The same words, and the same numbers but for the last digits of decimals."""
    if _NUMBER.sub("0", old) != _NUMBER.sub("0", new):
        return False
    return all(map(_same_number, _NUMBER.findall(old), _NUMBER.findall(new)))


def _same_number(old: str, new: str) -> bool:
    if "." in old:
        return math.isclose(float(old), float(new), rel_tol=NUMBER_TOLERANCE)
    return old == new


def same_picture(old: bytes, new: bytes) -> bool:
    before = imread(io.BytesIO(old))
    after = imread(io.BytesIO(new))
    if before.shape != after.shape:
        return False
    return bool(np.sum(np.abs(before - after).max(axis=-1) > SHADE) <= PIXELS)


def stale_figures() -> list[str]:
    """Against the last commit, since the build has overwritten the working copies."""

    def git(*arguments: str) -> bytes:
        return subprocess.run(["git", *arguments], capture_output=True, check=True).stdout

    built = {a.figure_file(n).as_posix() for a in articles().values() for n in a.about.figures}
    committed = set(git("ls-tree", "-r", "--name-only", "HEAD", "figures").decode().split())
    both = sorted(built & committed)
    changed = [f for f in both if not same_picture(git("show", f"HEAD:{f}"), Path(f).read_bytes())]
    return [*sorted(built ^ committed), *changed]


def shipped_paper(results: Results) -> bytes:
    """It cites the shipped record of Coq, so that it is the same with or without Coq."""
    return paper(results, articles(), strict=False, origin="record")


def same_paper(old: bytes, new: bytes) -> bool:
    """The same text and the same pages, since a curve's last digits differ between machines."""
    if old == new:
        return True
    old_text, old_pages = _printed(old)
    new_text, new_pages = _printed(new)
    return old_text == new_text and all(map(same_picture, old_pages, new_pages))


def _printed(pdf: bytes) -> tuple[bytes, list[bytes]]:
    with TemporaryDirectory() as folder:
        subprocess.run(["pdftoppm", "-r", "60", "-png", "-", f"{folder}/page"], input=pdf)
        pages = [file.read_bytes() for file in sorted(Path(folder).iterdir())]
    return subprocess.run(["pdftotext", "-", "-"], input=pdf, capture_output=True).stdout, pages


def _write(results: Results) -> None:
    for path, text in expected_files(results).items():
        write_text(path, text)
    write_text(reference.FILE, reference.compact(results))
    SHIPPED_PAPER.write_bytes(shipped_paper(results))


def _check(results: Results) -> None:
    stale = []
    for path, text in expected_files(results).items():
        if not same_text(read_text(path), text):
            stale.append(str(path))
    stale += stale_figures()
    if not same_paper(SHIPPED_PAPER.read_bytes(), shipped_paper(results)):
        stale.append(str(SHIPPED_PAPER))
    if stale:
        sys.exit(f"Out of date: {', '.join(stale)}\nRun tools/sync.py, and commit the result.")
    print("The committed figures and numbers agree with this build.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="only compare")
    act = _check if parser.parse_args().check else _write
    try:
        act(Results.read(paths.CLAIMS))
    except InputError as error:
        sys.exit(f"{error}\nFirst run: ./run snakemake")


if __name__ == "__main__":
    main()
