"""Provers by interval arithmetic: an inequality between two numbers, and a bound over a range."""

import re
from collections.abc import Callable
from fractions import Fraction
from typing import Any, NoReturn

from flint import arb

from epipeak.audit.evidence import Step
from epipeak.verify.balls import Ball, Exact, exact, precise

_MOST_PIECES = 400
_LEFT_INTERVALS = "a proof compares balls, so the function must stay in interval arithmetic"
_POINTS = re.compile(r"__float__|mid.*|(abs_)?(lower|upper)|str|repr")
_QUESTIONS = re.compile(r"__(lt|le|gt|ge|eq|ne|bool|contains)__|contains.*|overlaps|is_.*")


def less(label: str, given: str, smaller: Ball | int, larger: Ball | int) -> Step:
    """State that smaller < larger, for two numbers with rigorous error bounds.

    Parameters
    ----------
    label, given : str
        The statement and the case to which it applies, as the report shows them.
    smaller, larger : Ball or int
        The step is undecided if the two overlap. A float raises `TypeError` in the prover, so
        make each ball from `exact`, which keeps floats out of it too. The negative control
        exchanges them.

    Examples
    --------
    >>> step = less("$e < 3$", "", exact(1).exp(), 3)
    >>> step.prover(step.goal)
    True
    """
    goal = (smaller, larger)
    control = (larger, smaller)
    return Step(label, given, "disjoint intervals", _ordered, goal, control, "the sides exchanged")


def bounded(
    label: str,
    function: Callable[[Ball], Ball],
    ends: tuple[str, str],
    bound: Ball | int,
    *,
    twin: str,
) -> Step:
    """State that |function(x)| < bound for every x in a closed range.

    The range is halved until the function's interval on each piece proves the bound. The step is
    undecided if 400 pieces do not suffice, as when the function touches the bound.

    Parameters
    ----------
    label : str
        The statement as the report shows it.
    function : callable
        From a ball to a ball that holds all its values there. It must compute its result from
        its argument by arithmetic and methods such as ``x.exp()``. The prover raises `TypeError`
        if it takes a float, a midpoint or an end of that ball, combines it with a rounded float, or
        branches on a comparison. That guards against accidents: it cannot follow a copy made on
        purpose, such as ``arb(x)``.
    ends : (str, str)
        The range, as exact decimals.
    bound : Ball or int
    twin : str
        The negative control: a later end of the range, up to which the bound is false.

    Examples
    --------
    >>> step = bounded("$|x - x^2| < 1$", lambda x: x - x * x, ("0", "1.6"), 1, twin="2")
    >>> step.prover(step.goal), step.prover(step.twin)
    (True, False)
    """
    low, high = ends

    @precise()
    def prover(ends: tuple[str, str]) -> bool | None:
        pieces = [(Fraction(ends[0]), Fraction(ends[1]))]
        for _ in range(_MOST_PIECES):
            left, right = pieces.pop(0)  # the widest first, so that a crossing cannot stall it
            answer = _ordered((abs(_values_between(function, left, right)), bound))
            if answer is False:
                return False
            if answer is None:
                middle = (left + right) / 2
                pieces += [(left, middle), (middle, right)]
            if not pieces:
                return True
        return None

    method = "interval arithmetic on pieces that cover the range"
    change = f"weaker hypotheses (from {low} to {twin})"
    return Step(label, f"from {low} to {high}", method, prover, ends, (low, twin), change)


def _ordered(pair: tuple[Ball | int, Ball | int]) -> bool | None:
    """Arb's comparisons are true only if they hold for every point of both balls."""
    if not all(isinstance(each, int | arb) for each in pair):
        raise TypeError(f"a proof compares balls or integers, not {pair}")
    smaller, larger = pair
    if smaller < larger:
        return True
    return False if smaller >= larger else None


def _values_between(function: Callable[[Ball], Ball], left: Fraction, right: Fraction) -> Ball:
    values = function(_Sealed(exact(left).union(exact(right))))
    if not isinstance(values, _Sealed):
        raise TypeError(f"{_LEFT_INTERVALS}: its result does not come from its argument")
    return arb(values)


class _Sealed(Exact):
    """A ball that cannot be reduced to one of its points, and nor can what is computed from it.

    A function that looked at the midpoint alone would miss a narrow spike, and no sample of its
    results could show that. So we refuse the operations by which it would get there.
    """

    def rad(self) -> Ball:
        """The radius tells nothing of where the ball lies, and may set a tolerance."""
        return arb.rad(self)

    @property
    def real(self) -> Ball:
        return self

    @property
    def _mpf_(self) -> NoReturn:
        raise TypeError(f"{_LEFT_INTERVALS}: it may not use mpmath")


def _refusing(name: str) -> Callable[..., NoReturn]:
    def method(*_: Any, **__: Any) -> NoReturn:
        raise TypeError(f"{_LEFT_INTERVALS}: it may not use {name}")

    return method


for _name in dir(arb):
    if _POINTS.fullmatch(_name) or _QUESTIONS.fullmatch(_name):
        setattr(_Sealed, _name, _refusing(_name))
