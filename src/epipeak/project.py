"""Where the workflow is, and the articles in it. An article is a folder; nothing lists them."""

import sys
from dataclasses import dataclass
from difflib import get_close_matches
from importlib import import_module
from pathlib import Path
from types import ModuleType
from typing import Annotated, Any

from pydantic import Field, StringConstraints

from epipeak import tracebacks
from epipeak.files import InputError, Schema, read_text, read_yaml

PACKAGE = Path(__file__).resolve().parent
ROOT = PACKAGE / "project" if (PACKAGE / "project").is_dir() else PACKAGE.parents[1]
WORKFLOW = ROOT / "workflow"
FIGURE_FORMATS = ("png", "pdf", "svg")
BESIDE_THE_CODE = (
    "CHANGELOG.md",
    "CITATION.cff",
    "LICENSE",
    "README.md",
    "codecheck.yml",
    "environment.yml",
    "pyproject.toml",
    "requirements.lock",
    "run",
)
_LEFT_BY_TOOLS = (".pyc", ".ipynb", ".partial", "~")

Name = Annotated[str, StringConstraints(pattern=r"^[a-z][a-z0-9_]*$")]


class Unchecked(Schema):
    location: str
    statement: str
    why: str


class MainResult(Schema):
    statement: str
    claims: list[str] = Field(min_length=1)


class Description(Schema):
    """The content of article.yaml. Every key is described in docs/adding.md."""

    title: str
    citation: str
    authors: list[str] = []  # without them, the text is credited by its citation alone
    short: str | None = None  # how a place in the text is named; the title, if not given
    order: int = 50
    ours: bool = False  # this project's own results, counted apart from the authors' claims
    needs: list[str] = []  # files and folders under workflow/ that the article's code uses
    figures: dict[Annotated[str, StringConstraints(pattern=r"^\w[\w.]*$")], list[str]] = {}
    repeats: dict[str, str] = {}  # figures that are another article's, as "1.2": sir_peak.fig1
    tables: dict[Name, str] = {}
    conclusions: list[MainResult] = []
    unchecked: list[Unchecked] = []


@dataclass(frozen=True)
class Article:
    """A folder under workflow/articles: one text, or a set of this project's own results."""

    key: str
    about: Description

    @property
    def folder(self) -> Path:
        return WORKFLOW / "articles" / self.key

    @property
    def ledger(self) -> Path:
        return self.folder / "claims.yaml"

    @property
    def notebook(self) -> Path:
        return self.folder / "notebook.py"

    def caption_file(self, number: str) -> Path:
        return self.folder / "captions" / f"fig{number}.rst"

    def caption(self, number: str) -> str:
        return " ".join(read_text(self.caption_file(number)).split())

    def figure_file(self, number: str, extension: str = "png") -> Path:
        return Path("figures", self.key, f"fig{number}.{extension}")

    def table_file(self, name: str) -> Path:
        return Path("results", "tables", self.key, f"{name}.csv")

    def files_of(self, number: str) -> list[Path]:
        """A figure's table, then its pictures."""
        pictures = [self.figure_file(number, extension) for extension in FIGURE_FORMATS]
        return [self.table_file(f"fig{number}"), *pictures]

    @property
    def table_names(self) -> list[str]:
        return [*(f"fig{number}" for number in self.about.figures), *self.about.tables]

    @property
    def table_files(self) -> list[Path]:
        return [self.table_file(name) for name in self.table_names]

    @property
    def originals(self) -> dict[str, tuple["Article", str]]:
        """For each figure that repeats another article's, that article and its number there."""
        if not self.about.repeats:
            return {}
        known = articles()
        found = {}
        for number, name in self.about.repeats.items():
            key, _, theirs = name.partition(".fig")
            if key not in known or theirs not in known[key].about.figures:
                raise InputError(f"{self.folder / 'article.yaml'}: repeats: no figure is {name!r}")
            found[number] = known[key], theirs
        return found

    def plot(self, number: str) -> Any:
        """The `Plot` of a figure, which for a repeated one is the original's."""
        article, number = self.originals.get(number, (self, number))
        return article.module("figures").FIGURES[number]

    @property
    def data(self) -> list[Path]:
        """What it `needs`, apart from other articles, of which it uses only what it imports."""
        needed = [WORKFLOW / need for need in self.about.needs]
        return [place for place in needed if place.parent != self.folder.parent]

    def compute_table(self, name: str) -> Any:
        """The content of a summary table, or of a figure's table such as "fig2"."""
        if name in self.about.tables:
            return self.module("figures").TABLES[name]()
        return self.plot(name.removeprefix("fig")).table()

    def module(self, name: str) -> ModuleType:
        """Import one of the folder's files. If that fails, tell its author where."""
        if str(WORKFLOW) not in sys.path:
            sys.path.insert(0, str(WORKFLOW))
        try:
            return import_module(f"articles.{self.key}.{name}")
        except Exception as error:
            heading = f"workflow/articles/{self.key}/{name}.py could not be imported."
            message = f"{heading} {tracebacks.cause(error)}\n{tracebacks.calls(error)}"
            raise InputError(message.rstrip()) from error


def articles() -> dict[str, Article]:
    """All the articles by their keys, in the order of the report."""
    found = []
    for folder in (WORKFLOW / "articles").iterdir():
        if not folder.name.startswith(".") and any(folder.glob("*.yaml")):
            if not (folder.name.isidentifier() and folder.name.isascii()):
                raise InputError(f"{folder}: name the folder with letters, digits and underscores")
            found.append(Article(folder.name, read_yaml(folder / "article.yaml", Description)))
    found.sort(key=lambda article: (article.about.order, article.key))
    return {article.key: article for article in found}


def near_matches(word: str, names: list[str]) -> list[str]:
    """Names that contain `word` or are spelt like it, with or without their article."""
    word = word.lower()
    spellings: dict[str, str] = {}
    for name in names:
        spellings[name] = name
        spellings.setdefault(name.partition(".")[2], name)
    matches = [name for name in names if word in name]
    for spelling in get_close_matches(word, spellings, n=5):
        if spellings[spelling] not in matches:
            matches.append(spellings[spelling])
    return matches[:8]


def sources() -> dict[str, Path]:
    """All that a build is made from, by its path in a checkout; a wheel lays it out otherwise."""
    found = {}
    for path in [ROOT / "Snakefile", *files_under(WORKFLOW, ROOT / "config")]:
        found[path.relative_to(ROOT).as_posix()] = path
    for path in files_under(PACKAGE):
        if PACKAGE / "project" not in path.parents:
            found[f"src/epipeak/{path.relative_to(PACKAGE).as_posix()}"] = path
    return found


def files_under(*folders: Path) -> list[Path]:
    """Without the caches, backups and hidden files that tools leave there."""
    found = []
    for folder in folders:
        for path in folder.glob("[!.]*"):
            if path.is_dir():
                found += files_under(path)
            elif not path.name.endswith(_LEFT_BY_TOOLS):
                found.append(path)
    return sorted(found)
