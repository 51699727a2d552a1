"""Typeset the manuscript of workflow/paper, with the numbers and figures of this build.

Typst compiles a copy of that folder, to which we add results.json and the figures. The manuscript
reads the results as data and never evaluates them, so nobody's text can become markup.
"""

import re
import shutil
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import typst

from epipeak.audit.records import Results
from epipeak.files import InputError, read_json, read_text, to_json, write_text
from epipeak.formal.record import Origin, marks
from epipeak.plotting import draw
from epipeak.project import ROOT, WORKFLOW, Article
from epipeak.report.terminal import plain
from epipeak.report.wording import COQ_ORIGIN
from epipeak.tables import read_rows
from epipeak.version import VERSION

MANUSCRIPT = WORKFLOW / "paper"
MUTATION_SCORE = ROOT / "docs" / "mutation_score.json"  # of the last full mutation run

_FIGURE = re.compile(r'plot\("(\w+)\.fig([\w.]+)"\)')


def paper(
    results: Results,
    articles: dict[str, Article],
    *,
    strict: bool,
    manuscript: Path = MANUSCRIPT,
    origin: Origin | None = None,
) -> bytes:
    """The PDF. There is none for results that fail the gate, or that the manuscript contradicts.

    `origin` is where Coq's marks are said to come from, by default where this build has them from.
    """
    if failures := results.failures(strict=strict):
        causes = "".join(f"\n  {plain(each.failure)}" for each in failures)
        raise InputError(f"there is no paper of results that fail the gate:{causes}")

    data = _data(results, articles) | {"coq_origin": COQ_ORIGIN[origin or marks().origin]}
    with TemporaryDirectory() as scratch:
        folder = Path(scratch)
        shutil.copytree(manuscript, folder, dirs_exist_ok=True, copy_function=shutil.copyfile)
        folder.chmod(0o700)  # an installed manuscript may be read-only
        write_text(folder / "results.json", to_json(data))
        _draw_figures(folder, articles)
        try:
            return typst.compile(str(folder / "paper.typ"), ignore_system_fonts=True)
        except typst.TypstError as error:
            # Typst names the files of the copy, and the author needs those of the manuscript.
            cause = re.sub(rf"(?<=┌─ ).*{folder.name}", manuscript.name, error.diagnostic)
            raise InputError(f"{manuscript} could not be typeset.\n{cause.rstrip()}") from None


def _draw_figures(folder: Path, articles: dict[str, Article]) -> None:
    """Draw each figure that the manuscript shows, from its checked table.

    The PDFs of the default build are not reused: they have Type 3 fonts, which are much quicker to
    write, but which journals reject.
    """
    text = "".join(read_text(file) for file in sorted(folder.glob("*.typ")))
    for key, number in _FIGURE.findall(text):
        if key not in articles or number not in articles[key].about.figures:
            raise InputError(f"the manuscript shows {key}.fig{number}, but there is no such figure")
        article = articles[key]
        picture = folder / f"{key}.fig{number}.pdf"
        draw(article.plot(number), article.table_file(f"fig{number}"), [picture], truetype=True)


def _data(results: Results, articles: dict[str, Article]) -> dict[str, Any]:
    """What workflow/paper/results.typ reads."""
    claims = {}
    for claim in results.claims:
        claims[claim.id] = claim.model_dump(exclude={"source", "proofs", "evidence"})
    tables = {}
    for key, article in articles.items():
        for name in article.table_names:
            tables[f"{key}.{name}"] = read_rows(article.table_file(name))
    score = read_json(MUTATION_SCORE)
    return {
        "texts": {key: article.about.model_dump() for key, article in articles.items()},
        "claims": claims,
        "figures": {figure.id: figure.verdict for figure in results.figures},
        "tables": tables,
        "mutants": score["outcomes"],
        "mutated_version": score["version"],
        "versions": {"epipeak": VERSION},
    }
