"""Fill the report's template from the records, the figures and their tables."""

import html
import keyword
import re
from base64 import b64encode
from functools import cache
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup
from pygments import highlight
from pygments.formatters import HtmlFormatter
from pygments.lexer import RegexLexer
from pygments.token import Comment, Keyword, String, Text

from epipeak.audit import records
from epipeak.audit.records import Conclusion, Results
from epipeak.files import InputError, read_text
from epipeak.formal.record import SOURCES, marks
from epipeak.project import Article
from epipeak.report import wording
from epipeak.report.mathml import typeset
from epipeak.report.terminal import plain
from epipeak.tables import read_rows

_FORMATTER = HtmlFormatter(nowrap=True)


class _Python(RegexLexer):
    """Enough to read by. Pygments' full lexer would be half of the report's time."""

    tokens = {
        "root": [
            (r"#.*", Comment),
            (r'"""(?s:.*?)"""|"(?:\\.|[^"\\\n])*"', String),
            (rf"(?:{'|'.join(keyword.kwlist)})\b", Keyword),
            (r'\w+|[^\w#"]+|"', Text),
        ]
    }


def page(results: Results, articles: dict[str, Article], *, strict: bool) -> str:
    """The report, as one HTML file that needs no other."""
    _require_known_claims(results, articles)
    conclusions: dict[str, list[Conclusion]] = {key: [] for key in articles}
    for result in results.conclusions:
        conclusions[result.article].append(result)
    texts = [article for article in articles.values() if not article.about.ours]
    template = _environment(results, articles).get_template("report.html")
    return template.render(
        texts=texts,
        additions=[article for article in articles.values() if article.about.ours],
        claims=results.claims,
        theirs=wording.authors_claims(results.claims, articles),
        figures=results.figures,
        conclusions=conclusions,
        their_conclusions=[result for text in texts for result in conclusions[text.key]],
        france_stands=wording.france_stands(results.conclusions),
        failures=results.failures(strict=strict),
        strict=strict,
        coq_files={file.name: read_text(file) for file in sorted(SOURCES.glob("statements/*.v"))},
        code_style=Markup(_FORMATTER.get_style_defs(".code")),
    )


def _require_known_claims(results: Results, articles: dict[str, Article]) -> None:
    ids = {claim.id for claim in results.claims}
    for article in articles.values():
        for number, shown in article.about.figures.items():
            if unknown := set(shown) - ids:
                file = article.folder / "article.yaml"
                raise InputError(f"{file}: figure {number} names the unknown claim {min(unknown)}")


def _environment(results: Results, articles: dict[str, Article]) -> Environment:
    environment = Environment(
        loader=FileSystemLoader(Path(__file__).parent / "templates"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    filters: dict[str, Any] = {
        "typeset": typeset,
        "plain": plain,
        "python": _python,
        "data_uri": _data_uri,
        "rows": read_rows,
        "table_body": _table_body,
    }
    environment.filters |= filters
    # Globals, since the macros of parts.html see nothing else.
    shared: dict[str, Any] = {
        "records": records,
        "wording": wording,
        "articles": articles,
        "coq_origin": wording.COQ_ORIGIN[marks().origin],
        "by_id": {claim.id: claim for claim in results.claims},
        "judged": {figure.id: figure for figure in results.figures},
        "tables": {f"{a.key}.{name}" for a in articles.values() for name in a.about.tables},
    }
    environment.globals |= shared
    return environment


def _table_body(rows: list[list[str]]) -> Markup:
    """Not in the template, which would be slow over tens of thousands of cells."""
    return Markup("".join(f"<tr><td>{'<td>'.join(map(html.escape, row))}\n" for row in rows))


def _python(code: str) -> Markup:
    """A function at a time, since many checks show the same helpers."""
    return Markup("\n\n".join(map(_highlighted, re.split(r"\n\n\n(?=def |@)", code))))


@cache
def _highlighted(code: str) -> str:
    return highlight(code, _Python(), _FORMATTER)


def _data_uri(path: Path) -> str:
    kind = {".png": "image/png", ".csv": "text/csv"}[path.suffix]
    return f"data:{kind};base64,{b64encode(path.read_bytes()).decode()}"
