"""One mutant at a time, each in a fork of this process that imports the project afresh."""

import builtins
import shutil
import sys
import time
from collections import Counter, defaultdict
from collections.abc import Generator, Iterator, Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass, field
from importlib import import_module
from importlib.machinery import SourceFileLoader
from pathlib import Path
from types import CodeType
from typing import Any, NamedTuple, TypeAlias

from epipeak import project
from epipeak.audit.mutations.catalogue import Mistake
from epipeak.audit.mutations.code import COUNTER, File, reloaded
from epipeak.audit.mutations.forks import Death, forked, limit_memory, limit_time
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
    reached: set[str]  # the statements that run, and the data files that its article declares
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
        article = subject.article
        declared = [article.folder, *(project.WORKFLOW / need for need in article.about.needs)]
        data = set()
        for file in self.files.values():
            if file.is_data and any(map(file.path.is_relative_to, declared)):
                data.add(file.name)

        def measure(folder: Path) -> Iterator[Baseline]:
            runs: dict[str, int] = defaultdict(int)
            vars(builtins)[COUNTER] = runs  # where the code of every module can find it
            _load(self._counting)
            start = time.process_time()
            subject.compute(folder / "table.csv")
            computing = set(runs)
            seen = subject.judge(folder / "table.csv", self.seed)
            seconds = time.process_time() - start
            yield Baseline(subject, seen, {*runs, *data}, computing, sum(runs.values()), seconds)

        try:
            (measured,) = forked(measure)
        except Death as death:
            raise InputError(f"{subject.id} fails with no mutation: {death}") from None
        return measured

    def reaching(self, mutant: Mutant) -> list[Baseline]:
        """The claims and tables that the mutant could affect."""
        places = mutant.places
        found = [each for each in self.baselines if not places.isdisjoint(each.reached)]
        if mutant.file.is_data and not found:  # no article has declared it, so any may read it
            return self.baselines
        return found

    def outcome(self, mutant: Mutant) -> Result:
        """The first check to detect it or to crash decides, since either would stop the build."""
        reaching = self.reaching(mutant)
        moved = []
        with closing(self._trial(mutant, reaching)) as results:
            for result in results:
                if result.outcome in (DETECTED, CRASHED):
                    return result
                if result.outcome == UNDETECTED:
                    moved.append(result.detail)
        if len(moved) > 3:
            moved[3:] = [f"and {len(moved) - 3} more"]
        if moved:
            return Result(UNDETECTED, detail="; ".join(moved))
        return Result(NO_EFFECT if reaching else NOT_REACHED)

    def catcher(self, mutant: Mutant, among: Sequence[Baseline] | None = None) -> str | None:
        """The first check to detect a changed value. A crash says nothing of a check's power."""
        untried = list(self.reaching(mutant) if among is None else among)
        while untried:  # a crash may end the fork, and the rest then need another
            with closing(self._trial(mutant, untried.copy())) as results:
                for result in results:
                    if result.outcome == DETECTED:
                        return result.catcher
                    untried.pop(0)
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

    def _trial(self, mutant: Mutant, baselines: list[Baseline]) -> Generator[Result, None, None]:
        """A result for each baseline in turn, up to one that ends the fork."""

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
                yield _compare(each, each.subject.judge(folder / "table.csv", self.seed))

        if not baselines:
            return
        done = 0
        try:
            for result in forked(judge):
                yield result
                done += 1
        except Death as death:
            yield Result(CRASHED, baselines[done].subject.id, str(death))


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
