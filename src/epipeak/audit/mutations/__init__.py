"""Measure the checks: put in one mistake at a time, and see whether a verdict changes."""

import random
from collections import Counter, defaultdict
from collections.abc import Sequence
from pathlib import Path

from epipeak.audit.mutations.catalogue import Mistake, mistakes
from epipeak.audit.mutations.code import files
from epipeak.audit.mutations.forks import in_parallel
from epipeak.audit.mutations.generated import Generated, generate, without_rule
from epipeak.audit.mutations.score import UNDETECTED, Score
from epipeak.audit.mutations.subjects import all_subjects
from epipeak.audit.mutations.trials import Baseline, Bench, Mutant, Result
from epipeak.files import InputError, to_json, write_text
from epipeak.tables import write_table
from epipeak.version import VERSION

__all__ = ["run"]


def run(
    seed: int,
    *,
    sample: int | None,
    workers: int,
    page: Path,
    table: Path,
    mutants: Path,
    only: Sequence[str] = (),
) -> None:
    """Try the catalogue's mistakes and the generated mutants, as docs/mutations.md describes.

    Parameters
    ----------
    seed : int
        For the checks' random cases, and for the choice of the sample.
    sample : int or None
        How many generated mutants to try. None tries them all.
    workers : int
        How many to try at once.
    page : Path
        Gets the totals in Markdown. They are also written beside it, with the suffix .json.
    table : Path
        Gets a CSV table of the claims, and the mistakes that each was seen to detect.
    mutants : Path
        Gets a CSV table with the outcome of each generated mutant.
    only : sequence of str
        Files or lines to keep to, such as "models/seir.py:40". The run then does not try to show
        that each claim can fail.

    Raises
    ------
    InputError
        If a mutant goes undetected, or if no mutant makes some claim fail.
    """
    code = files()
    catalogue = mistakes(code)
    generated = generate(code.values())
    known: list[Mutant] = [*catalogue, *generated]
    for pattern in only:
        if not any(_is_in(mutant, [pattern]) for mutant in known):
            raise InputError(f"no mutant is in {pattern!r}; give a file, or a file:line")
    bench = Bench(code, seed)
    _measure_baselines(bench, workers)

    generated = _in_scope(generated, bench)
    catalogue = [mistake for mistake in catalogue if _is_in(mistake, only)]
    tried = _sampled([each for each in generated if _is_in(each, only)], sample, seed)
    results = in_parallel(bench.outcome, tried, workers)
    _write_mutants(mutants, tried, results)

    found = in_parallel(bench.catcher, catalogue, workers)
    catchers = {mistake.id: catcher for mistake, catcher in zip(catalogue, found, strict=True)}
    witnesses = {} if only else _witnesses(bench, catchers, catalogue, generated, workers)
    _write_detections(table, catchers, witnesses)

    score = Score(
        version=VERSION,
        seed=seed,
        generated=len(generated),
        outcomes=_by_part(tried, results),
        mistakes=len(catchers),
        mistakes_detected=sum(catcher is not None for catcher in catchers.values()),
        claims=len(witnesses),
        claims_that_can_fail=sum(witness is not None for witness in witnesses.values()),
    )
    write_text(page.with_suffix(".json"), to_json(score.model_dump()))
    write_text(page, score.page())
    print(f"\n{score.page()}Each mutant is in {mutants}.\n")
    _mention_functions_without_rule(generated)
    _fail(_causes(tried, results, catchers, witnesses))


def _measure_baselines(bench: Bench, workers: int) -> None:
    baselines = in_parallel(bench.baseline, list(all_subjects()), workers)
    wrong = [each for each in baselines if each.seen.verdict != each.subject.expected]
    _fail([f"{each.subject.id} fails with no mutation: {each.seen.reason}" for each in wrong])
    bench.baselines = sorted(baselines, key=lambda each: each.work)


def _in_scope(generated: list[Generated], bench: Bench) -> list[Generated]:
    """Those in model code, and those in any other statement that helps to compute a table."""
    computing = {place for each in bench.baselines for place in each.computing}
    return [each for each in generated if each.file.is_model or each.places & computing]


def _is_in(mutant: Mutant, only: Sequence[str]) -> bool:
    if not only:
        return True
    endings = tuple(f"/{pattern}" for pattern in only)
    file = f"/{mutant.file.name}"
    return file.endswith(endings) or f"{file}:{mutant.line}".endswith(endings)


def _sampled(mutants: list[Generated], sample: int | None, seed: int) -> list[Generated]:
    if sample is None or sample >= len(mutants):
        return mutants
    chosen = random.Random(seed).sample(range(len(mutants)), sample)
    return [mutants[index] for index in sorted(chosen)]


def _witnesses(
    bench: Bench,
    catchers: dict[str, str | None],
    catalogue: list[Mistake],
    generated: list[Generated],
    workers: int,
) -> dict[str, str | None]:
    """For each claim, a mistake in the models or the data that changes its verdict, or None."""
    claims = [each for each in bench.baselines if each.subject.claim]
    known = {catcher: mistake for mistake, catcher in catchers.items()}
    candidates: list[Mutant] = [*catalogue, *(each for each in generated if each.file.is_model)]

    def witness(claim: Baseline) -> str | None:
        return known.get(claim.subject.id) or bench.witness(claim, candidates)

    found = in_parallel(witness, claims, workers)
    return {claim.subject.id: mutant for claim, mutant in zip(claims, found, strict=True)}


def _by_part(tried: list[Generated], results: list[Result]) -> dict[str, dict[str, int]]:
    outcomes: dict[str, Counter[str]] = defaultdict(Counter)
    for mutant, result in zip(tried, results, strict=True):
        outcomes[mutant.file.part][result.outcome] += 1
    return {part: dict(sorted(counts.items())) for part, counts in sorted(outcomes.items())}


def _causes(
    tried: list[Generated],
    results: list[Result],
    catchers: dict[str, str | None],
    witnesses: dict[str, str | None],
) -> list[str]:
    causes = []
    for mutant, result in zip(tried, results, strict=True):
        if result.outcome == UNDETECTED:
            causes.append(f"the mutant {mutant.id} is undetected: {result.detail}")
    for mistake, catcher in catchers.items():
        if not catcher:
            causes.append(f"no check detects the mistake {mistake}")
    for claim, witness in sorted(witnesses.items()):
        if not witness:
            causes.append(f"no mutant of the models or the data makes the claim {claim} fail")
    return causes


def _fail(causes: list[str]) -> None:
    if causes:
        raise InputError("\n  ".join(["The mutation test FAILED:", *causes]))


def _mention_functions_without_rule(generated: list[Generated]) -> None:
    for file in dict.fromkeys(mutant.file for mutant in generated):
        if names := without_rule(file):
            print(f"In {file.name}, no rule mutates the calls to {', '.join(sorted(names))}.")


def _write_mutants(path: Path, tried: list[Generated], results: list[Result]) -> None:
    columns = {
        "file": [mutant.file.name for mutant in tried],
        "line": [mutant.line for mutant in tried],
        "column": [mutant.column for mutant in tried],
        "change": [mutant.change for mutant in tried],
        "outcome": [result.outcome for result in results],
        "catcher": [result.catcher for result in results],
        "detail": [result.detail for result in results],
    }
    write_table(path, columns)


def _write_detections(
    path: Path, catchers: dict[str, str | None], witnesses: dict[str, str | None]
) -> None:
    """A row for each claim and a column for each mistake, with 1 where it was seen to detect it."""
    detectors = {mistake: {catcher} for mistake, catcher in catchers.items()}
    for claim, witness in witnesses.items():
        if witness:
            detectors.setdefault(witness, set()).add(claim)
    claims = sorted({*witnesses, *filter(None, catchers.values())})
    columns: dict[str, list[str] | list[int]] = {"claim": claims}
    for mistake, found in detectors.items():
        columns[mistake] = [int(claim in found) for claim in claims]
    write_table(path, columns)
