"""Rigorous error bounds for section 1.3."""

from epipeak.audit.evidence import Certificate, Evidence, check
from epipeak.verify import certificates
from epipeak.verify.balls import exact, precise


@check
def f_root() -> Evidence:
    yield certificates.r0_at_which_f_is(0)


@check
def log_population() -> Evidence:
    with precise():
        ball = exact(100_000).log()
    yield Certificate(ball, "The bounds are on ln(N/I(0)), for one first case among 100,000.")


@check
def f_below_two() -> Evidence:
    scope = "The bounds are on f(10), and are compared with the stated range from −2 to 2."
    yield Certificate(certificates.lauwerier_f(10), scope, allowed=(-2, 2), of="f_at_ten")
    yield certificates.r0_at_which_f_is(2, of="crossing")
