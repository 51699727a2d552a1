"""High-precision values from mpmath, by methods that share nothing with the package."""

from collections.abc import Callable
from typing import Any

from mpmath import mp, mpf

mp.dps = 50


def _bisect(function: Callable[[Any], Any], low: Any, high: Any) -> Any:
    """Where `function` goes from positive to negative."""
    for _ in range(150):
        middle = (low + high) / 2
        low, high = (middle, high) if function(middle) > 0 else (low, middle)
    return low


def sir_peak_time(contact: float, removal: float, population: float, first: float = 1) -> float:
    a, b, i = mpf(contact), mpf(removal), mpf(first) / mpf(population)
    peak = mp.log(a / b * (1 - i))
    if peak <= 0:
        return 0.0
    cuts = [0, *(peak / 1000**k for k in range(7, -1, -1))]
    return float(mp.quad(lambda u: 1 / (i - (1 - i) * mp.expm1(-u) - u * b / a), cuts) / a)


def final_size(contact: float, removal: float, population: float, first: float = 1) -> float:
    r0, i = mpf(contact) / mpf(removal), mpf(first) / mpf(population)
    return float(population * _bisect(lambda z: i - (1 - i) * mp.expm1(-r0 * z) - z, i, mpf(1)))


def lauwerier_f(r0: float) -> float:
    r = mpf(r0)

    def integrand(u: Any) -> Any:
        return (mp.expm1(-u) + u) / (u * (-mp.expm1(-u) - u / r))

    integral = mp.quad(integrand, mp.linspace(0, mp.log(r), 5), method="gauss-legendre")
    return float(mp.log((1 - 1 / r) * mp.log(r)) + integral)


def seir_peak_time(contact: float, onset: float, removal: float, population: float) -> float:
    """From one exposed case, by short Taylor steps in S, E and I. Too slow for stiff cases."""
    a, b, c, first = mpf(contact), mpf(onset), mpf(removal), 1 / mpf(population)
    step, time, state = 1 / (a + b + c), mpf(0), [1 - first, first, mpf(0)]
    while True:
        s, e, i = ([value] for value in state)
        for n in range(1, 26):
            infection = a * mp.fdot(s, i[::-1])
            s, e, i = (
                [*s, -infection / n],
                [*e, (infection - b * e[-1]) / n],
                [*i, (b * e[-1] - c * i[-1]) / n],
            )
        state = [_evaluate(series, step) for series in (s, e, i)]
        if state[0] <= c / a:
            break
        time += step
    return float(time + _bisect(lambda t: _evaluate(s, t) - c / a, 0, step))


def _evaluate(series: list[Any], t: Any) -> Any:
    return mp.fsum(term * t**n for n, term in enumerate(series))
