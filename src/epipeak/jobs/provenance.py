"""Everything about a build that may differ between machines, kept out of the results."""

import platform
import subprocess
from importlib.metadata import distributions
from typing import Any

from pydantic import Json

from epipeak.files import to_json, write_text
from epipeak.jobs import paths
from epipeak.jobs.receipts import digest
from epipeak.project import ROOT, sources
from epipeak.version import VERSION


def provenance(config: Json[dict[str, Any]]) -> None:
    changes = _git("status", "--porcelain", "--", ".", ":!figures")
    content = {
        "version": VERSION,
        "commit": _git("rev-parse", "--verify", "HEAD"),
        "uncommitted_changes": None if changes is None else bool(changes),
        "platform": platform.platform(),
        "python": platform.python_version(),
        "packages": dict(sorted((each.name, each.version) for each in distributions())),
        "config": config,
        "sha256": {name: digest(path) for name, path in sources().items()},
    }
    write_text(paths.PROVENANCE, to_json(content))


def _git(*arguments: str) -> str | None:
    """None outside a checkout, where an enclosing repository would be someone else's."""
    if not (ROOT / ".git").exists():
        return None
    try:
        run = subprocess.run(["git", *arguments], cwd=ROOT, capture_output=True, check=True)
    except (OSError, subprocess.CalledProcessError):
        return None
    return run.stdout.decode(errors="replace").strip()
