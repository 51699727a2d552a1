"""Receipts: the record that each job leaves of everything that its results depend on.

Snakemake goes by dates and by its own notes, so it would trust a committed figure or a truncated
table. A receipt goes by content. It holds the installation, the job's settings, and the SHA-256 of
all that the job read or wrote, which includes the receipts of earlier jobs. A job's results are
current if all this is still true, of its receipt and of those before it.
"""

import hashlib
import platform
from collections.abc import Iterable, Mapping
from functools import cache
from importlib.metadata import version
from pathlib import Path
from tempfile import NamedTemporaryFile
from typing import IO, TypeAlias

from epipeak.files import InputError, Schema, read_json, to_json, validated, write_text
from epipeak.project import PACKAGE, WORKFLOW, files_under

Digests: TypeAlias = dict[str, str | None]  # a file's path → its SHA-256, or None if it is missing

SCRIPT = WORKFLOW / "rules" / "job.sh"

# Those that can change a number, a verdict or a picture.
_LIBRARIES = [
    "charset-normalizer",
    "epiweeks",
    "fonttools",
    "jinja2",
    "latex2mathml",
    "matplotlib",
    "mpmath",
    "numpy",
    "pillow",
    "pydantic",
    "pygments",
    "python-calamine",
    "python-flint",
    "pyyaml",
    "scipy",
    "sympy",
    "typst",
]


class Receipt(Schema):
    versions: dict[str, str]
    settings: dict[str, str]
    files: Digests


def digest(name: Path | str) -> str | None:
    """Of a file, of all in a folder, or of all that match a pattern such as "articles/*/*.py".

    A pattern is relative to workflow/.
    """
    path = Path(name)
    if path.is_dir():
        files = files_under(path)
    elif "*" in str(path) and not path.is_absolute():
        files = sorted(file for file in WORKFLOW.glob(str(path)) if file.name[0] != ".")
    else:
        try:
            with path.open("rb") as file:
                return hashlib.file_digest(file, "sha256").hexdigest()
        except OSError:
            return None
    return hashlib.sha256(ascii(digests(files)).encode()).hexdigest()


def digests(names: Iterable[Path | str]) -> Digests:
    return {str(name): digest(name) for name in names}


@cache
def versions() -> dict[str, str]:
    """With the package's place, since a receipt says nothing about the files of another copy."""
    libraries = {name: version(name) for name in _LIBRARIES}
    return {"python": platform.python_version(), "epipeak": str(PACKAGE), **libraries}


def write(path: Path, settings: dict[str, str], files: Digests) -> None:
    receipt = Receipt(versions=versions(), settings=settings, files=files)
    write_text(path, to_json(receipt.model_dump()))


# Receipts share most of their files, and a process inspects them all before it changes any.
_digest_once = cache(digest)


def stale(path: Path, settings: Mapping[str, str] | None = None) -> list[str]:
    """Why the results behind a receipt are not current; an empty list if they are.

    `settings` are those of the present run. A job is compared only on those that it recorded.
    """
    reasons = []
    receipts = [path]
    for file in receipts:  # the list grows, as each receipt leads to those before it
        try:
            receipt = validated(read_json(file), Receipt, file)
        except InputError:
            reasons.append(f"{file} is missing or damaged")
            continue
        reasons += _differences(receipt, settings or {})
        earlier = [Path(name) for name in receipt.files if name.endswith(".receipt")]
        receipts += [each for each in earlier if each not in receipts]
    return sorted(set(reasons))


def _differences(receipt: Receipt, settings: Mapping[str, str]) -> list[str]:
    found = []
    if receipt.versions != versions():
        found.append("they were made by another installation, or another version of a library")
    for name, value in settings.items():
        if name in receipt.settings and receipt.settings[name] != value:
            found.append(f"they were made with another value of the setting '{name}'")
    for name, recorded in receipt.files.items():
        if _digest_once(name) != recorded:
            found.append(f"{name} has changed")
    return found


def trigger(path: Path, settings: Mapping[str, str]) -> list[str]:
    """Nothing if the receipt is current, and otherwise an input newer than the job's outputs."""
    if not stale(path, settings):
        return []
    file = Path(".snakemake", Path(_new_file().name).name)
    file.touch()
    if path.exists() and path.stat().st_mtime > file.stat().st_mtime:
        raise SystemExit(f"{path} is dated in the future. Delete results/, and run `snakemake`.")
    return [str(file)]


@cache
def _new_file() -> IO[bytes]:
    """Each run has its own, so a dry run affects no other. The nodes of a cluster can see it."""
    Path(".snakemake").mkdir(exist_ok=True)
    return NamedTemporaryFile(dir=".snakemake", suffix=".outdated")
