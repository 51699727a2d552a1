"""Apply the French article's method to one of the user's outbreaks."""

from pydantic import Json

from epipeak.cases.analysis import analyse
from epipeak.config import FitOptions
from epipeak.files import to_json, write_text
from epipeak.jobs import paths


def outbreak(name: str, options: Json[FitOptions]) -> None:
    analysis = analyse(options)
    analysis.draw(paths.outbreak(name).parent)
    write_text(paths.outbreak(name), to_json(analysis.results))
    print(f"\n{name}\n{analysis.text()}\n")
