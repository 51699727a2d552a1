"""The totals of a mutation run, as they are stored and as they are shown."""

from collections import Counter

from epipeak.files import Schema

DETECTED = "detected"
CRASHED = "crashed"
UNDETECTED = "undetected"
NO_EFFECT = "without effect"
NOT_REACHED = "not reached"
OUTCOMES = (DETECTED, CRASHED, UNDETECTED, NO_EFFECT, NOT_REACHED)


class Score(Schema):
    version: str = "0.3.0"  # of the code that was mutated; that release did not record it
    seed: int
    generated: int  # all the mutants that there are, of which a sample may have been tried
    outcomes: dict[str, dict[str, int]]  # of those tried, for each part of the code
    mistakes: int  # in the catalogues
    mistakes_detected: int
    claims: int
    claims_that_can_fail: int

    @property
    def total(self) -> Counter[str]:
        return sum(map(Counter, self.outcomes.values()), Counter())

    def page(self) -> str:
        """In Markdown."""
        tried = self.total.total()
        if tried == self.generated:
            lines = [f"All {tried} generated mutants of version {self.version} were tried."]
        else:
            lines = [f"With seed {self.seed}, {tried} of {self.generated} mutants were tried."]
        lines += ["", _row("code", "mutants", *OUTCOMES), "|---|--:" + "|--:" * len(OUTCOMES) + "|"]
        for part, counts in {**self.outcomes, "all": self.total}.items():
            cells = [counts.get(outcome, 0) for outcome in OUTCOMES]
            lines.append(_row(part, sum(cells), *cells))
        lines += [
            "",
            f"The checks detected {self.mistakes_detected} of the {self.mistakes} mistakes in the "
            "catalogue.",
        ]
        if self.claims:
            lines.append(
                f"For {self.claims_that_can_fail} of the {self.claims} claims, some mutant changed "
                "the verdict."
            )
        return "\n".join(lines) + "\n"

    def sentence(self) -> str:
        total = self.total
        return (
            f"Of {total.total()} errors put into version {self.version} one at a time, the checks "
            f"detected {total[DETECTED]}, another {total[CRASHED]} made the build crash, and "
            f"{total[NO_EFFECT] + total[NOT_REACHED]} left every result as it was; "
            f"{total[UNDETECTED] or 'none'} changed a result and went undetected.\n"
        )


def _row(*cells: object) -> str:
    return f"| {' | '.join(map(str, cells))} |"
