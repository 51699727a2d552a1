"""One mutant at a time, each in a fork of this process that imports the project afresh."""

import builtins
import shutil
import sys
import time
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from importlib import import_module
from importlib.machinery import SourceFileLoader
from pathlib import Path
from types import CodeType
from typing import Any, NamedTuple, TypeAlias

from epipeak import project
from epipeak.audit.mutations.catalogue import Mistake
from epipeak.audit.mutations.code import COUNTER, File, reloaded
from epipeak.audit.mutations.forks import forked, limit_memory, limit_time
from epipeak.audit.mutations.generated import Generated
from epipeak.audit.mutations.score import CRASHED, DETECTED, NO_EFFECT, NOT_REACHED, UNDETECTED
from epipeak.audit.mutations.subjects import Seen, Subject, gaps, moves
from epipeak.files import InputError, write_text

# A mistake can make a solver run for ever, or an array fill the machine.
SLOWER = 3  # a check may take this many times as long as without the mistake,
GRACE = 1.0  # and these processor seconds more
MEMORY = 2**30  # bytes, beyond what the libraries hold

Mutant: TypeAlias = Generated | Mistake


class Baseline(NamedTuple):
    """A claim or a table with no mistake."""

    subject: Subject
    seen: Seen
    reached: set[str]  # the statements that run
    computing: set[str]  # the statements that run while its table is computed, imports included
    work: int  # statements run: a cost that, unlike the time, is the same in every run
    seconds: float


class Result(NamedTuple):
    outcome: str
    catcher: str = ""  # the claim or table that detected the mutant, or crashed
    detail: str = ""


@dataclass
class Bench:
    """The project's code, and what each claim and table gives while that has no mistake."""

    files: Mapping[str, File]
    seed: int
    baselines: list[Baseline] = field(default_factory=list)  # the cheapest first

    def __post_init__(self) -> None:
        modules = [file for file in self.files.values() if not file.is_data]
        self._plain = {file.module: file.compiled(file.text) for file in modules}
        self._counting = {file.module: file.counting() for file in modules}
        for name in ("integrate", "linalg", "optimize", "special"):
            import_module(f"scipy.{name}")  # or each fork that needs it would

    def baseline(self, subject: Subject) -> Baseline:
        """Alone in its fork, where no cache that another check filled can hide what it reaches."""

        def measure(folder: Path) -> Iterator[Baseline]:
            runs: dict[str, int] = defaultdict(int)
            vars(builtins)[COUNTER] = runs  # where the code of every module can find it
            _load(self._counting)
            start = time.process_time()
            subject.compute(folder / "table.csv")
            computing = set(runs)
            seen = subject.judge(folder / "table.csv", self.seed)
            seconds = time.process_time() - start
            yield Baseline(subject, seen, set(runs), computing, sum(runs.values()), seconds)

        measured, death = forked(measure)
        if death:
            raise InputError(f"{subject.id} fails with no mutation: {death}")
        return measured[0]

    def reaching(self, mutant: Mutant) -> list[Baseline]:
        """The claims and tables that the mutant could affect."""
        if mutant.file.is_data:
            return self.baselines
        places = mutant.places
        return [each for each in self.baselines if not places.isdisjoint(each.reached)]

    def outcome(self, mutant: Mutant) -> Result:
        """The first check to detect it or to crash decides, since either would stop the build."""
        results = self._trial(mutant, self.reaching(mutant), until=(DETECTED, CRASHED))
        if not results:
            return Result(NOT_REACHED)
        moved = [result.detail for result in results if result.outcome == UNDETECTED]
        if results[-1].outcome in (DETECTED, CRASHED) or not moved:
            return results[-1]
        if len(moved) > 3:
            moved[3:] = [f"and {len(moved) - 3} more"]
        return Result(UNDETECTED, detail="; ".join(moved))

    def catcher(self, mutant: Mutant, among: list[Baseline] | None = None) -> str | None:
        """The first check to detect a changed value. A crash says nothing of a check's power."""
        untried = among or self.reaching(mutant)
        while results := self._trial(mutant, untried, until=(DETECTED,)):
            if results[-1].outcome == DETECTED:
                return results[-1].catcher
            untried = untried[len(results) :]  # a crash may end the fork before the last
        return None

    def witness(self, claim: Baseline, mutants: Sequence[Mutant]) -> str | None:
        """A mutant that changes a claim's verdict, which shows that its check can fail."""
        checks_at = Counter(place for each in self.baselines for place in each.reached)

        def unlikelihood(mutant: Mutant) -> tuple[bool, bool, int]:
            """Chosen mistakes come first, then code that few checks share, and the data last."""
            sharers = min(checks_at[place] for place in mutant.places)
            return mutant.file.is_data, isinstance(mutant, Generated), sharers

        near = [m for m in mutants if m.file.is_data or not m.places.isdisjoint(claim.reached)]
        for mutant in sorted(near, key=unlikelihood):
            if self.catcher(mutant, [claim]):
                return mutant.id
        return None

    def _trial(
        self, mutant: Mutant, baselines: list[Baseline], until: Sequence[str]
    ) -> list[Result]:
        """A result for each baseline in turn, up to such an outcome or the death of the fork."""

        def judge(folder: Path) -> Iterator[Result]:
            limit_memory(MEMORY)
            if isinstance(mutant, Mistake) and mutant.file.is_data:
                _change_data(mutant, folder)
                _load(self._plain)
            else:
                _load(self._plain | {mutant.file.module: mutant.code()})
            for each in baselines:
                limit_time(SLOWER * each.seconds + GRACE)
                each.subject.compute(folder / "table.csv")
                result = _compare(each, each.subject.judge(folder / "table.csv", self.seed))
                yield result
                if result.outcome in until:
                    return

        if not baselines:
            return []
        results, death = forked(judge)
        if death and len(results) < len(baselines):
            results.append(Result(CRASHED, baselines[len(results)].subject.id, death))
        return results


def _compare(baseline: Baseline, seen: Seen) -> Result:
    name = baseline.subject.id
    before = baseline.seen
    if seen.verdict != before.verdict:
        crashed = seen.crashed or gaps(seen.numbers) > gaps(before.numbers)
        return Result(CRASHED if crashed else DETECTED, name, seen.reason[:200])
    if moved := list(moves(before.numbers, seen.numbers)):
        _, greatest = max(moved)
        return Result(UNDETECTED, detail=f"{name}: {greatest}")
    return Result(NO_EFFECT)


def _load(codes: Mapping[str, CodeType]) -> None:
    """From now on this fork imports the project afresh, and from `codes` instead of the disk.

    Replacing the loader's method spares a copy of the project for every mutant. It is done only
    in a fork, which ends with its trial.
    """
    for name in list(filter(reloaded, sys.modules)):
        del sys.modules[name]
        vars(sys.modules["epipeak"]).pop(name.removeprefix("epipeak."), None)
    from_disk = SourceFileLoader.get_code
    loader: Any = SourceFileLoader
    loader.get_code = lambda self, name: codes.get(name) or from_disk(self, name)


def _change_data(mistake: Mistake, folder: Path) -> None:
    """An article may read its data by any means, so this needs a copy of the workflow."""
    project.WORKFLOW = shutil.copytree(project.WORKFLOW, folder / "workflow")
    sys.path.insert(0, str(project.WORKFLOW))
    write_text(folder / mistake.file.name, mistake.text)
