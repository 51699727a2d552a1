"""Proofs and certificates for section 1.1. The contact rate is a and the removal rate is b."""

from sympy import exp

from articles.sir_peak.parameters import EXAMPLE
from epipeak.audit.evidence import Evidence, Proved, check
from epipeak.verify import certificates, lemmas
from epipeak.verify.lemmas import ALWAYS, R, a, b, h, p, sir, t
from epipeak.verify.symbolic import Given


@check
def infection_interval() -> Evidence:
    yield certificates.waiting_time(float(EXAMPLE.contact_rate))


@check
def r0_from_growth_rate() -> Evidence:
    """In an infinite population, I is exponential and R becomes so."""
    yield from lemmas.early_phase()
    yield ALWAYS.equal(
        r"$\mathcal{R}_0 = 1 + \lambda/b$, where $\lambda = a - b$ is the growth rate of that $I$",
        sir.r0,
        1 + sir.linearised[0] / b,
        twin={a: b},
    )
    yield Given("$a > b$", {a: b + p}).limit(
        r"$R\,e^{-\lambda t} \to b/\lambda$ as $t \to \infty$",
        (lemmas.EARLY[R] * exp((b - a) * t)).subs(t, 1 / h),
        b / (a - b),
        h,
        twin={a - b: a},
    )
    yield Proved(
        r"So if $N \to \infty$ first, and then $t \to \infty$, both $I$ and $R$ are equivalent to "
        r"a positive constant times $e^{\lambda t}$."
    )
