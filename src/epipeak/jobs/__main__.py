"""Run one job: verify the earlier results, call the job's function, and leave a receipt."""

import gc
import json
import os
import sys
import time
from argparse import ArgumentParser
from importlib import import_module
from pathlib import Path
from typing import Any

from pydantic import validate_call

from epipeak.files import InputError
from epipeak.jobs import receipts
from epipeak.project import PACKAGE, WORKFLOW


class Reading:
    """The project's files that this process imports or opens, whether or not a rule lists them."""

    def __init__(self) -> None:
        self.start = time.time()
        self.opened: set[str] = set()
        sys.addaudithook(self._notice)

    def _notice(self, event: str, arguments: tuple[Any, ...]) -> None:
        if event == "open":
            file, _, flags = arguments
            if not isinstance(file, int) and not flags & os.O_WRONLY:
                self.opened.add(os.fsdecode(file))

    def digests(self) -> receipts.Digests:
        modules = [getattr(module, "__file__", None) for module in list(sys.modules.values())]
        found = {}
        for name in sorted(self.opened.union(filter(None, modules))):
            file = Path(name).absolute()
            # Every job opens each article.yaml to list the articles; a rule names those it uses.
            if file.name == "article.yaml" or file.suffix == ".pyc":
                continue
            if file.is_relative_to(WORKFLOW) or file.is_relative_to(PACKAGE):
                edited = file.exists() and file.stat().st_ctime > self.start
                found[str(file)] = "edited during the job" if edited else receipts.digest(file)
        return found


def require_current(inputs: list[str]) -> None:
    """Snakemake reruns the earlier jobs first, unless a flag tells it not to."""
    settings = json.loads(os.environ["EPIPEAK_SETTINGS"])
    reasons = set()
    for name in inputs:
        if name.endswith(".receipt"):
            reasons.update(receipts.stale(Path(name), settings))
    if reasons:
        lines = [
            "This step cannot run, because the results that it needs are not current:",
            *(f"  {reason}" for reason in sorted(reasons)),
            "To renew them, run `snakemake` again, without any flag that leaves jobs out.",
        ]
        raise InputError("\n".join(lines))


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("job", help="a module of epipeak.jobs")
    parser.add_argument("settings", nargs="*", help="the function's arguments, as NAME=VALUE")
    parser.add_argument("--input", nargs="*", default=[], help="files and folders")
    parser.add_argument("--watch", nargs="*", default=[], help="optional files, and patterns")
    parser.add_argument("--output", nargs="+", help="files, of which one is the receipt")
    given = parser.parse_args()
    settings = dict(setting.split("=", 1) for setting in given.settings)
    inputs = [name for name in given.input if not name.endswith(".outdated")]
    (receipt,) = (name for name in given.output if name.endswith(".receipt"))

    # Taken before the job starts, so that an edit made while it runs is noticed.
    declared = receipts.digests([*inputs, *given.watch, receipts.SCRIPT])
    require_current(inputs)
    reading = Reading()
    function = getattr(import_module(f"epipeak.jobs.{given.job}"), given.job)
    validate_call(function)(**settings)  # which converts each text to the argument's type
    read = reading.digests() | declared
    written = receipts.digests(Path(name).absolute() for name in given.output if name != receipt)
    receipts.write(Path(receipt), settings, read | written)


if __name__ == "__main__":
    gc.disable()  # a job is short, and its imports build objects that it keeps
    try:
        main()
    except InputError as error:
        sys.exit(f"\n{error}\n")
    gc.freeze()  # or Python would spend its exit collecting all that the libraries hold
