"""Proofs and certificates for section 1.3.

The contact rate is a, the removal rate is b, r stands for R0 = a/b, and x0 is S(0)/N.
"""

from flint import acb, ctx
from sympy import Symbol, log

from epipeak import lauwerier_f
from epipeak.audit.evidence import Anchor, Certificate, Evidence, Proved, Refuted, check
from epipeak.formulas import approximations
from epipeak.verify import certificates, intervals, lemmas
from epipeak.verify.balls import Ball, exact, precise
from epipeak.verify.lemmas import a, b, h, p, sir, x, x0
from epipeak.verify.symbolic import Given, anchor

r = Symbol("r", positive=True)
LIMITING_HEIGHT = 1 - (1 + log(r)) / r  # as a share of N


def _height() -> Evidence:
    """The infected number N·g(S/N), and they peak at S/N = b/a."""
    yield from lemmas.peak(sir)
    stated = 1 - b / a + b / a * log(b / (a * x0))
    label = "$g(x)$ is the stated share"
    yield Given("$x = b/a$", {x: b / a}).equal(label, sir.g, stated, twin=Given("any $x$"))
    yield Given("$x_0 = 1 - h$", {x0: 1 - h}).limit(
        r"That share tends to $1 - (1 + \ln \mathcal{R}_0)/\mathcal{R}_0$ as $h = I_0/N \to 0$",
        stated.subs(a, r * b),
        LIMITING_HEIGHT,
        h,
        twin=Given("$x_0$ need not tend to 1"),
    )
    yield anchor("That limit", LIMITING_HEIGHT, approximations.peak_fraction(2.5), {r: 2.5})


@check
def single_peak() -> Evidence:
    yield from lemmas.peak(sir)
    yield Proved("As $S(0) = N - I_0$, that condition is the book’s $a(1 - I_0/N) > b$.")


@check
def peak_height() -> Evidence:
    yield from _height()
    yield Proved("At the peak $S/N = b/a$, so $I/N = g(b/a)$, which has the stated form and limit.")


@check
def peak_height_near_one() -> Evidence:
    yield from _height()
    yield Given(r"$\mathcal{R}_0 = 1 + h$", {r: 1 + h}).limit(
        r"That limit, divided by $(\mathcal{R}_0 - 1)^2/2$, tends to 1 as $h \to 0$",
        2 * LIMITING_HEIGHT / (r - 1) ** 2,
        1,
        h,
        twin=Given(r"$\mathcal{R}_0$ need not tend to 1", {r: 1 + p}),
    )
    yield Proved(r"This is the formula, if $I_0/N \to 0$ first, and then $\mathcal{R}_0 \to 1$.")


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
    """The bound fails at R0 = 10. It holds on a shorter range, and to one digit on all of it."""
    at_ten = certificates.lauwerier_f(10)
    scope = "The bounds are on f(10), and are compared with the stated range from −2 to 2."
    yield Certificate(at_ten, scope, allowed=(-2, 2), of="f_at_ten")
    yield certificates.r0_at_which_f_is(2, of="crossing")

    given = r"$\mathcal{R}_0 = 10$"
    yield intervals.less("$f > 2$", given, 2, at_ten)
    yield intervals.bounded("$|f| < 2$", _values_of_f, ("1.5", "7.09"), 2, twin="10")
    yield intervals.bounded("$|f| < 2.5$", _values_of_f, ("7.09", "10"), exact(2.5), twin="12")
    label = "The rigorous $f$, compared with the package’s value"
    yield Anchor(label, float(_values_of_f(exact(10))), lauwerier_f(10), over=given)
    yield Refuted(
        r"The counterexample at $\mathcal{R}_0 = 10$ settles it. The bound does hold for every "
        r"$\mathcal{R}_0$ from 1.5 to 7.09, and up to 10 the size of $f$ rounds to 2 at most."
    )


def _values_of_f(r0: Ball) -> Ball:
    """Like `certificates.lauwerier_f`, but with only the accuracy that a wide ball can give."""
    margin = 1 - 1 / r0
    upper_end = r0.log()

    def integrand(u: acb, _: bool) -> acb:
        return certificates.lauwerier_integrand(u, margin)

    error = 1e-12 + float(r0.rad())  # it only saves time: the ball holds whatever error remains
    with ctx.workprec(53):
        integral = acb.integral(
            integrand, 0, upper_end, abs_tol=error, rel_tol=error, eval_limit=200
        )
        return (margin * upper_end).log() + integral.real
