"""Interval arithmetic (Arb, through python-flint): its precision, and exact inputs.

A ball is a midpoint with a radius. Every operation returns a ball that holds the true result.
"""

import math
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from decimal import Decimal
from fractions import Fraction
from numbers import Rational
from typing import Any, TypeAlias

from flint import arb, ctx, fmpq

Ball: TypeAlias = arb

BITS = 160

_ARITHMETIC = re.compile(r"__(r?(add|sub|mul|truediv|pow)|neg|pos|abs)__")


class Exact(arb):
    """A ball that no rounded float can enter, and nor can one enter what is computed from it."""


def _guarded(name: str) -> Callable[..., Any]:
    operation = getattr(arb, name)

    def method(self: Exact, *arguments: Any, **options: Any) -> Any:
        kind = type(self)
        for each in arguments:
            if isinstance(each, kind):  # it may be of a subclass that is stricter still
                kind = type(each)
            elif isinstance(each, float) and Decimal(each) != Decimal(f"{each:.12g}"):
                raise TypeError(f"a proof must stay in interval arithmetic: write exact({each})")
        result = operation(self, *arguments, **options)
        if isinstance(result, tuple):  # such as that of sin_cos
            return tuple(kind(x) if isinstance(x, arb) else x for x in result)
        return kind(result) if isinstance(result, arb) else result

    return method


# Arb has some 150 methods, so they are wrapped in a loop.
for _name in dir(arb):
    if _ARITHMETIC.fullmatch(_name) or (_name[0] != "_" and callable(getattr(arb, _name))):
        setattr(Exact, _name, _guarded(_name))


@contextmanager
def precise() -> Iterator[None]:
    """Compute with balls of 160 bits, and restore python-flint's global precision afterwards.

    Use it as ``with precise():`` or as the decorator ``@precise()``. Without it the results are
    still rigorous, but may be too wide to decide anything. Never yield inside it, because the
    caller would then run at this precision too.

    Examples
    --------
    >>> with precise():
    ...     ball = exact(2).log()
    >>> ball.rad() < 1e-45
    True
    """
    with ctx.workprec(BITS):
        yield


@precise()
def exact(number: float | Fraction | Ball) -> Ball:
    """A ball around the rational that `number` stands for: 0.225 is 9/40, and 1/3 is a third.

    Parameters
    ----------
    number : int, float, Fraction or Ball
        A ball keeps its bounds. A NaN or an infinity raises `ValueError`.

    Returns
    -------
    Ball
        A float that is neither a decimal of at most 12 digits nor a simple fraction could stand
        for many numbers, so its ball holds all those that round to it. Arithmetic on the
        result raises `TypeError` at a float such as 0.1, which is not quite what it stands for.

    Examples
    --------
    >>> with precise():
    ...     (10 * exact(0.1)).contains(1), (10 * arb(0.1)).contains(1)
    (True, False)
    """
    if isinstance(number, arb):
        return number if isinstance(number, Exact) else Exact(number)
    if isinstance(number, Rational):
        return Exact(fmpq(int(number.numerator), int(number.denominator)))
    number = float(number)
    if not math.isfinite(number):
        raise ValueError(f"a certificate needs finite inputs, not {number}")
    short_decimal = f"{number:.12g}"
    if float(short_decimal) == number:
        return exact(Fraction(Decimal(short_decimal)))
    simple = Fraction(number).limit_denominator(10**6)
    if float(simple) == number and abs(simple.numerator) * simple.denominator < 10**10:
        return exact(simple)
    return Exact(number, math.ulp(number) / 2)
