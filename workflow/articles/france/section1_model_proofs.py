"""Proofs and rigorous error bounds for the SEIR model of section 1.

The contact rate is a, the onset rate b and the removal rate c. Later sections use the lemmas on
the final share, and the French inputs as exact numbers.
"""

from sympy import exp, log, symbols

from articles.france.parameters import FRANCE
from epipeak.audit.evidence import Certificate, Evidence, Hence, Proved, Step, check
from epipeak.verify import certificates, lemmas
from epipeak.verify.balls import exact, precise
from epipeak.verify.lemmas import ALWAYS, PLUS, E, I, N, S, a, b, growth, seir, x
from epipeak.verify.symbolic import Given, anchor

ONSET_RATE = exact(FRANCE.onset_rate)
REMOVAL_RATE = exact(FRANCE.removal_rate)
POPULATION = exact(FRANCE.population)
R0 = certificates.r0_from_growth(FRANCE.growth_rate, FRANCE.onset_rate, FRANCE.removal_rate)
EXACT_INPUTS = "The text's inputs are taken as exact, so their uncertainty is not included."

# A phase with reproduction number k starts from the shares s = S/N and r = R/N, and ends at z.
k, s, r, z = symbols("k s r z", positive=True)
PHI = log(1 - z) + k * z


def growth_of_the_infected() -> Step:
    """A weighted sum of E and I grows at the rate of the linear model in which S = xN."""
    weighted = E + (1 + growth / b) * I
    larger_eigenvalue = {growth: PLUS.subs(a, a * x)}
    return Given(r"$\lambda_x$ is $\lambda_+$ for the contact rate $ax$", larger_eigenvalue).equal(
        r"$W = E + (1 + \lambda_x/b)I$ satisfies $W^\prime = \lambda_x W + a(S/N - x)I$",
        seir.rate(weighted),
        growth * weighted + a * (S / N - x) * I,
        twin=Given(r"$\lambda_x$ is any positive number"),
    )


@check
def r0_spectral_radius() -> Evidence:
    yield from lemmas.next_generation(seir)
    yield Proved("The eigenvalue of largest modulus is therefore $a/c$, for all positive rates.")


def r0_certificate() -> Certificate:
    return Certificate(R0, f"The interval holds (1 + λ/b)·(1 + λ/c). {EXACT_INPUTS}")


@check
def r0() -> Evidence:
    yield r0_certificate()


@check
def r0_abstract() -> Evidence:
    yield r0_certificate()


def final_share() -> Evidence:
    """From any state with some infected, z is the only root above r of φ(z) = ln s + kr."""
    yield from lemmas.extinction(seir)
    yield ALWAYS.equal(
        r"$\varphi(z) = \ln(1 - z) + kz$ has the derivatives $k - 1/(1 - z)$ and $-1/(1 - z)^2$",
        [PHI.diff(z), PHI.diff(z, 2)],
        [k - 1 / (1 - z), -1 / (1 - z) ** 2],
        twin={k: -k},
    )
    model = seir.example
    at = {k: model.r0, z: model.final_size() / model.population}
    at_start = model.start.susceptible / model.population
    yield anchor(r"$e^{\varphi(z)}$ at the final share", exp(PHI), at_start, at)
    yield Hence(
        "Let a phase with a constant contact rate and the reproduction number $k$ start from "
        "$S = sN$ and $R = rN$, with some people infected. Since the infected die out, its final "
        r"share $z = R(\infty)/N$ exceeds $r$ and solves $1 - z = s\,e^{-k(z - r)}$, which is "
        r"$\varphi(z) = \ln s + kr$. Now $\varphi(r)$ is above that level, because $s < 1 - r$, "
        r"and $\varphi$ is strictly concave. So the final share is the only root above $r$, and "
        r"$\varphi$ is falling there."
    )


@check
def final_size_percent() -> Evidence:
    with precise():
        percent = 100 * certificates.attack_rate(R0)
    yield Certificate(percent, f"The interval holds the positive root of (12). {EXACT_INPUTS}")
