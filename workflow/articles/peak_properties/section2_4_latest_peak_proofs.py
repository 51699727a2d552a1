"""Rigorous error bounds for section 2.4, and a partial proof about the latest peak."""

from epipeak.audit.evidence import Anchor, Certificate, Evidence, Unproved, check
from epipeak.formulas import riccati
from epipeak.verify import certificates, intervals


def certified_x(name: str) -> Certificate:
    best_x, _ = certificates.latest_peak_constants()
    return Certificate(best_x, "This bounds √2·sinh θ at the root of θ·tanh θ = 1.", of=name)


def certified_y(name: str) -> Certificate:
    _, best_y = certificates.latest_peak_constants()
    return Certificate(best_y, "This bounds √2·θ/cosh θ at the root of θ·tanh θ = 1.", of=name)


@check
def latest_peak_r0() -> Evidence:
    yield certified_x("true_constant")


@check
def latest_peak_day() -> Evidence:
    yield certified_y("true_constant")


@check
def not_monotone_only_near_one() -> Evidence:
    bounded, _ = certificates.latest_peak_constants()
    given = r"$x = \sqrt{2} \sinh \theta$, where $\theta \tanh \theta = 1$"
    yield intervals.less("$x < 3$", given, bounded, 3)
    best_x, _ = riccati.latest_peak_constants()
    yield Anchor("That $x$, compared with the package’s", float(bounded), best_x, over=given)
    yield Unproved(
        r"By extensions.latest_peak, which is proved in Coq, the latest peak from $i$ first cases "
        r"has $(\mathcal{R}_0 - 1)\sqrt{N/i} \to x$. So its $\mathcal{R}_0$ is below "
        r"$1 + 3\sqrt{i/N}$ for large $N$, and tends to 1. That the peak day falls at every larger "
        r"$\mathcal{R}_0$ is only checked numerically."
    )
