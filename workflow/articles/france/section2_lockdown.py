"""Section 2, all contacts stop on day T: the final size, figure 2a's run, and the last peak of I.

E, I and R are the exposed, infectious and removed, and R stands for the confirmed cases. The onset
rate is b, the removal rate is c, and λ is the growth rate before day T. The passage on figure 2b
is in section2_plateau.py.
"""

from dataclasses import replace

import numpy as np

from articles.france.parameters import BEFORE, DAY, FRANCE, LOCKDOWN, counts
from articles.france.samples import (
    OUTBREAKS,
    at_lockdown,
    chain,
    ever_infected,
    linear_model,
    rates,
)
from epipeak import SEIR, SIR
from epipeak.audit.evidence import Evidence, Identity, Inequality, Limit, Number, Route, check
from epipeak.formulas import lockdown as printed
from epipeak.formulas.seir_linear import linearised
from epipeak.models.lockdown import Outbreak, restart
from epipeak.solvers.matrices import perron_vector
from epipeak.verify import routes

TAYLOR = "Taylor series of the equation for ln(S(0)/S)"


@check
def stable_ratios() -> Evidence:
    """The text claims that E/R ≈ λ²/(bc) + λ/b and I/R ≈ λ/c late in the exponential phase.

    This fails if the ratios in a run from one exposed case do not converge to these values. A wrong
    speed fails too: the error must fall like e^(−λT).
    """
    days = np.array([10, 20, 30, 40])
    for outbreak in OUTBREAKS:
        over = rates(outbreak)
        rate, b, c = over.values()
        stated = np.array([rate**2 / (b * c) + rate / b, rate / c])
        model = linear_model(outbreak)

        u, v = perron_vector(linearised(model).matrix)
        label = "The growing eigenvector (u, v) of (E, I) has u/v = (λ + c)/b"
        yield Identity(label, u / v, (rate + c) / b, over=over)

        run = model.simulate(days)
        ratios = np.array([run.exposed, run.infectious]) / run.removed
        label = "In a simulation, E/R and I/R tend to the stated ratios"
        decay = np.exp(-rate * days)
        yield Limit(
            label,
            ratios,
            limit=stated[:, None],
            rate=decay,
            like="e^(−λT)",
            over=over | {"T": days},
        )

        start = outbreak.stable_model().start
        used = np.array([start.exposed, start.infectious]) / start.removed
        yield Identity("Our fits start from these ratios", used, stated, over=over)


@check
def final_size_sum() -> Evidence:
    """With no contacts after day T, R(∞) = E(T) + I(T) + R(T), or R0·R(T) on the eigenvector.

    This fails if a simulation ends at another size, or if the state that grows at λ, found by a
    linear solve, has another ratio (E + I + R)/R.
    """
    for outbreak in OUTBREAKS:
        over = rates(outbreak)
        after = at_lockdown(outbreak)
        size = routes.simulated_end(after).removed
        label = "The simulated final size is E + I + R on day T"
        yield Identity(label, size, ever_infected(after.start), over=over | {"T": DAY})
        label = "On the growing eigenvector, (E + I + R)/R equals R0"
        yield Identity(label, chain(outbreak).final_ratio, outbreak.r0, over=over)


@check
def sir_final_ratio() -> Evidence:
    """The text claims that R(∞) ≈ R0·R(T) in the SIR model too, where R0 = a/c and λ = a − c.

    This fails if the ratio does not converge to R0 as T grows, in a vast population. A wrong speed
    fails too: the error must fall like e^(−λT).
    """
    days = np.array([2, 5, 8, 11])
    for a, c in ((FRANCE.r0, 1), (1.3, 0.4)):
        model = SIR(contact_rate=a, removal_rate=c, population=1e30)
        run = model.simulate(days)
        after = replace(model, contact_rate=0, infectious=run.infectious, removed=run.removed)
        ratios = after.final_size() / run.removed
        decay = np.exp(-(a - c) * days)
        over = {"a": a, "c": c, "T": days}
        label = "R(∞)/R(T) tends to R0"
        yield Limit(label, ratios, limit=a / c, rate=decay, like="e^(−λT)", over=over)


def size_without_contacts(outbreak: Outbreak, method: str) -> Number:
    """R0·R(T), and the end of a simulation whose contacts stop when R reaches that count."""
    model = replace(linear_model(outbreak), exposed=1e-6)
    _, state = routes.run_until(model, lambda state: state.removed - outbreak.cases)
    simulated = routes.simulated_end(restart(model, state)).removed
    second = Route(simulated, "a simulation of both phases, from a tiny seed in a vast population")
    return Number(outbreak.zero_contact_size, method, second)


@check
def final_size_lockdown() -> Evidence:
    """R0 times the count of 15 March must round to the text's final size.

    It must do so both with the text's λ and count, and with the unrounded λ and the official count.
    """
    yield size_without_contacts(FRANCE, "R0·R(T), with the text's growth rate and count")

    official = replace(FRANCE, growth_rate=counts().line(*BEFORE).rate, cases=counts().on(LOCKDOWN))
    size = size_without_contacts(official, "the same with the unrounded slope and official count")
    yield replace(size, name="from_data", alternative=True)


def on_lockdown_day(compartment: str) -> Number:
    """A compartment on day 40.1 of the run from one exposed case, by two integrators."""
    by_taylor = getattr(routes.taylor_run(FRANCE.model(), DAY), compartment)
    simulated = getattr(at_lockdown(), compartment)
    return Number(simulated, "a simulation from one exposed case", Route(by_taylor, TAYLOR))


@check
def removed_at_lockdown() -> Evidence:
    """R on day T = 40.1 of figure 2a's run must round to the text's value."""
    yield on_lockdown_day("removed")


@check
def lockdown_day() -> Evidence:
    """The text chooses T to bring R(T) close to its count for 15 March.

    This fails if R reaches that count on a day that does not round to the text's T.
    """
    model = FRANCE.model()
    day, _ = routes.run_until(model, lambda state: state.removed - FRANCE.cases)
    around = day * np.array([1 - 1e-6, 1 + 1e-6])
    by_taylor = np.interp(FRANCE.cases, routes.taylor_run(model, around).removed, around)
    yield Number(day, "a simulation that stops when R reaches the count", Route(by_taylor, TAYLOR))


@check
def final_ratio() -> Evidence:
    """R(∞)/R(T), with figure 2a's run continued to its end, must round to the text's value."""
    after = at_lockdown()
    simulated = routes.simulated_end(after).removed / after.removed
    state = routes.taylor_run(FRANCE.model(), DAY)
    second = Route(ever_infected(state) / state.removed, f"(E + I + R)/R on day T, by {TAYLOR}")
    yield Number(simulated, "a simulation of both phases", second)


@check
def after_lockdown_solution() -> Evidence:
    """The text gives E and I after day T in closed form. This fails if a simulation differs."""
    days = np.linspace(0, 30, 61)
    for outbreak in OUTBREAKS:
        after = at_lockdown(outbreak)
        run = after.simulate(days)
        closed_forms = np.array(printed.without_contacts(after, days))
        label = "The closed forms of E and I match a simulation"
        over = rates(outbreak) | {"t − T": days}
        yield Identity(label, closed_forms, [run.exposed, run.infectious], over=over)


@check
def exposed_at_lockdown() -> Evidence:
    """E on day T = 40.1 of figure 2a's run must round to the text's value."""
    yield on_lockdown_day("exposed")


@check
def infectious_at_lockdown() -> Evidence:
    """I on day T = 40.1 of figure 2a's run must round to the text's value."""
    yield on_lockdown_day("infectious")


def simulated_delay(after: SEIR) -> float:
    """For how many days I goes on rising in a simulation of the second phase."""
    delay, _ = routes.simulated_peak(after, of=lambda state: state.infectious)
    return delay


@check
def peak_delay() -> Evidence:
    """I goes on rising after contacts stop, for a time that must round to the text's.

    The closed form of that delay must also match a simulation, for France and for other rates.
    """
    after = restart(FRANCE.model(), routes.taylor_run(FRANCE.model(), DAY))
    second = Route(simulated_delay(at_lockdown()), "a simulation, run until the infectious peak")
    yield Number(printed.peak_delay(after), "the zero of the derivative of I's closed form", second)

    for outbreak in OUTBREAKS[1:]:
        after = at_lockdown(outbreak)
        label = "The closed form of the delay matches a simulation"
        over = rates(outbreak)
        yield Identity(label, printed.peak_delay(after), simulated_delay(after), over=over)


@check
def peak_delay_longer() -> Evidence:
    """The text claims that I peaks later if some contacts remain.

    This fails if, with contacts divided by some q, a simulated peak comes no later than with none.
    """
    reductions = [1.1, 1.7, 2.5, 3, 10, 1000]
    for outbreak in OUTBREAKS:
        without_contacts = printed.peak_delay(at_lockdown(outbreak))
        delays = [simulated_delay(at_lockdown(outbreak, q)) for q in reductions]
        label = "I peaks later with some contacts than with none"
        yield Inequality(label, without_contacts, delays, over=rates(outbreak) | {"q": reductions})
