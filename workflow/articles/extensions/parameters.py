"""The French epidemic on the day of the lockdown."""

from dataclasses import replace

from articles.france.parameters import FRANCE
from epipeak import SEIR
from epipeak.solvers.numerics import Real


def locked_down(rho: Real, population: Real = FRANCE.population) -> SEIR:
    """The epidemic from that day on, when its reproduction number has become ρ = R0/q.

    It starts from the article's plateau, on which E + I is R0 − 1 times the counted cases R.
    """
    on_the_day = replace(FRANCE, lead=0).stable_model()
    return replace(on_the_day, contact_rate=rho * FRANCE.removal_rate, population=population)
