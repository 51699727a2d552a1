"""Show which values, verdicts and assurances differ between two runs, or from the reference.

examples:
  epipeak diff results/claims.json
  epipeak diff old/results/claims.json results/claims.json

The exit status is 1 if anything differs, or if a claim or a figure is in only one run.
"""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from epipeak.cli.output import show


def configure(parser: ArgumentParser) -> None:
    parser.add_argument(
        "old",
        metavar="FILE.json",
        type=Path,
        help="a claims.json; given alone, it is compared with the project's reference results",
    )
    parser.add_argument(
        "new", metavar="LATER.json", type=Path, nargs="?", help="the claims.json of a later run"
    )
    parser.add_argument(
        "--tolerance",
        type=float,
        help="the relative change that counts as rounding noise (default: 1e-7)",
    )


def run(given: Namespace) -> int:
    from epipeak.audit import reference
    from epipeak.audit.records import Results

    noise = reference.NOISE if given.tolerance is None else given.tolerance
    if not 0 <= noise < 1:
        raise ValueError(f"--tolerance must be from 0 to below 1, not {noise:g}")
    if given.new:
        old = Results.read(given.old)
        new = Results.read(given.new)
    else:
        old = Results.read(reference.FILE)
        new = Results.read(given.old)
    moved = reference.changes(old, new, noise)
    if moved:
        text = "\n".join(f"{each.id}: {each.field}: {each.old!r} -> {each.new!r}" for each in moved)
    else:
        text = f"Nothing moved in {len(new.claims)} claims."
        if old.figures and new.figures:
            text += f" Nor in {len(new.figures)} figures and tables."
    show(given, {"changes": [each._asdict() for each in moved]}, text)
    return 1 if moved else 0
