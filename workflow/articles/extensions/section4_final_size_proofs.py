"""Rigorous error bounds for section 4, in which J is E + I on the day T of the lockdown."""

from articles.france.parameters import FRANCE
from epipeak.audit.evidence import Certificate, Evidence, check
from epipeak.verify import certificates
from epipeak.verify.balls import exact, precise


@check
def final_size_bounds() -> Evidence:
    r0 = certificates.r0_from_growth(FRANCE.growth_rate, FRANCE.onset_rate, FRANCE.removal_rate)
    with precise():
        infected = (r0 - 1) * exact(FRANCE.cases)
        susceptible = exact(FRANCE.population) - r0 * exact(FRANCE.cases)
        ball = 100 * (infected / (2 * susceptible)).sqrt()
    scope = "This bounds √(J/(2·S(T))) for the French inputs, with J = (R0 − 1)·R(T)."
    yield Certificate(ball, scope, of="error")
