"""Rigorous error bounds for section 1.2."""

from epipeak.audit.evidence import Certificate, Evidence, check
from epipeak.verify import certificates
from epipeak.verify.balls import exact, precise


@check
def final_size_rough_percent() -> Evidence:
    with precise():
        ball = 100 * 2 * (exact(1.05) - 1)
    yield Certificate(
        ball, "The bounds are on 2·(R0 − 1) at R0 = 1.05, not on the true final size."
    )


@check
def final_size_percent() -> Evidence:
    with precise():
        ball = 100 * certificates.attack_rate(1.05)
    scope = "The bounds are on the positive root of 1 − z = e^(−R0·z) at R0 = 1.05."
    yield Certificate(ball, scope)
