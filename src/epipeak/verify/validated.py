"""A validated integrator for polynomial equations x' = F(x): Taylor steps in ball arithmetic.

Let c_k(x) be the k-th Taylor coefficient of the solution through x, and n = ORDER. Suppose that

    P(t) = Σ_{k<n} c_k(x0)·t^k + c_n(B)·t^n

lies strictly inside a box B for all t in [0, h]. While the solution is in B, Lagrange's remainder
puts it in P(t); so it cannot reach the edge of B, and P encloses it on the whole step.

The balls grow as if every term of F pushed the same way. A high order and spare digits pay for
that over weeks of an epidemic; a longer run gives wider balls, never wrong ones.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import reduce
from operator import mul
from typing import Any, NamedTuple, TypeAlias

from flint import arb, arb_poly

from epipeak.solvers.numerics import ConvergenceError
from epipeak.verify.balls import Ball, exact, precise

Equations: TypeAlias = Callable[..., Sequence[Any]]  # of the variables, by +, − and × alone

ORDER = 50
STEP_ERROR = 1e-38  # relative; it sets the length of a step, and no rigour rests on it
MOST_STEPS = 300


class _Series:
    """A power series whose k-th coefficient is computed when it is first asked for."""

    def __init__(self, term: Callable[[int], Ball]) -> None:
        self.term = term
        self.terms: list[Ball] = []

    def __getitem__(self, k: int) -> Ball:
        if k == len(self.terms):
            self.terms.append(self.term(k))
        return self.terms[k]

    def up_to(self, k: int) -> list[Ball]:
        """The coefficients 0 to k. They are always asked for in order, so only k may be new."""
        if k == len(self.terms):
            self.terms.append(self.term(k))
        return self.terms[: k + 1]

    def __add__(self, other: Any) -> "_Series":
        other = _series(other)
        return _Series(lambda k: self[k] + other[k])

    def __mul__(self, other: Any) -> "_Series":
        if not isinstance(other, _Series):
            factor = _constant(other)
            return _Series(lambda k: self[k] * factor)

        def convolution(k: int) -> Ball:
            return sum(map(mul, self.up_to(k), reversed(other.up_to(k))), arb(0))

        return _Series(convolution)

    def __neg__(self) -> "_Series":
        return self * -1

    def __sub__(self, other: Any) -> "_Series":
        other = _series(other)
        return _Series(lambda k: self[k] - other[k])

    def __rsub__(self, other: Any) -> "_Series":
        return _series(other) - self

    __radd__ = __add__
    __rmul__ = __mul__


def _constant(value: Any) -> Ball:
    if not isinstance(value, int | arb):
        raise TypeError(f"{value!r} must be an integer or a ball: pass it through exact()")
    return arb(value)


def _series(value: Any) -> _Series:
    if isinstance(value, _Series):
        return value
    constant = _constant(value)
    return _Series(lambda k: constant if k == 0 else arb(0))


def _coefficients(equations: Equations, state: Sequence[Ball]) -> list[list[Ball]]:
    """c_0 to c_ORDER of each variable, for every solution that starts in `state`."""
    rows = [[x] for x in state]
    variables = [_Series(row.__getitem__) for row in rows]
    slopes = [_series(each) for each in equations(*variables)]
    for k in range(ORDER):
        for row, slope in zip(rows, slopes, strict=True):
            row.append(slope[k] / (k + 1))
    return rows


class _Step(NamedTuple):
    start: Ball
    length: Ball
    polynomials: list[arb_poly]  # P, for each variable


@dataclass(frozen=True)
class Run:
    """Encloses the solution at every time from 0 to `duration`."""

    steps: list[_Step]
    duration: Ball

    @precise()
    def at(self, time: Ball | int) -> list[Ball]:
        """Each variable's values at all the times in this ball, which may span several steps."""
        time = _constant(time)
        if not (time >= 0 and time <= self.duration):
            raise ValueError(f"the time {time} is not within the run, from 0 to {self.duration}")
        states = [
            [polynomial(time - start) for polynomial in polynomials]
            for start, length, polynomials in self.steps
            if not (time < start or time > start + length)
        ]
        return [exact(reduce(arb.union, balls)) for balls in zip(*states, strict=True)]


@precise()
def solve(equations: Equations, start: Sequence[Ball | int], duration: Ball | int) -> Run:
    """The run from `start` at time 0. `equations(*variables)` gives their derivatives."""
    state = [_constant(value) for value in start]
    time = arb(0)
    length = 1.0
    steps = []
    for _ in range(MOST_STEPS):
        polynomials, length = _step(equations, state, 2 * length)
        steps.append(_Step(time, arb(length), polynomials))
        state = [polynomial(arb(length)) for polynomial in polynomials]
        time += length
        if time >= _constant(duration):
            return Run(steps, time)
    raise ConvergenceError(f"the solution could not be enclosed beyond t = {float(time):g}")


def _step(equations: Equations, state: list[Ball], length: float) -> tuple[list[arb_poly], float]:
    """P, and a length up to `length` on which it is proved to hold the solution."""
    rows = [row[:-1] for row in _coefficients(equations, state)]
    for _ in range(60):
        times = arb(0).union(arb(length))
        box = [_widened(arb_poly(row)(times)) for row in rows]
        last = [row[-1] for row in _coefficients(equations, box)]
        polynomials = [arb_poly([*row, c]) for row, c in zip(rows, last, strict=True)]
        if all(b.contains_interior(p(times)) for b, p in zip(box, polynomials, strict=True)):
            error = max(float(c.rad() / b.abs_upper()) for c, b in zip(last, box, strict=True))
            return polynomials, min(length, (STEP_ERROR / max(error, 1e-300)) ** (1 / ORDER))
        length /= 2
    raise ConvergenceError("no box could be proved to hold the solution")


def _widened(ball: Ball) -> Ball:
    if not ball.is_finite():
        raise ConvergenceError("the enclosure of the solution is no longer finite")
    return ball + arb(0, ball.abs_upper() / 16 + STEP_ERROR)
