"""Give the peak day, peak height and final size, beside the texts' approximations.

examples:
  epipeak peak --r0 2 --infectious-period 4 --population 65e6
  epipeak peak --r0 2 --infectious-period 4 --latent-period 3 --population 1e5 --plot peak.png
  epipeak peak --contact-rate 0.5 --removal-rate 0.25 --onset-rate 0.33 --population 1e5

With --latent-period or --onset-rate the model is SEIR, and the peak is that of E + I.

R0 and the growth rate describe a wholly susceptible population, as in the texts. The effective
reproduction number and growth rate describe the start of this run, in which the first cases and
those given as --removed are not susceptible.
"""

from __future__ import annotations

import math
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

import epipeak
from epipeak.cli.output import show

# The models are imported only when they are needed, so that --help need not wait for SciPy.
if TYPE_CHECKING:
    from epipeak.models.epidemic import Epidemic
    from epipeak.solvers.numerics import Real

_UNITS = {"peak_time": "days", "peak_height": "people", "final_size": "people"}
_PICTURES = (".png", ".pdf", ".svg")


def configure(parser: ArgumentParser) -> None:
    def one_of(meanings: dict[str, str], *, required: bool = False) -> None:
        group = parser.add_mutually_exclusive_group(required=required)
        for flag, meaning in meanings.items():
            group.add_argument(flag, type=float, metavar="X", help=meaning)

    contacts = {
        "--r0": "infections by one case when everyone is susceptible",
        "--contact-rate": "the same per day",
    }
    removal = {
        "--infectious-period": "days, on average",
        "--removal-rate": "per day: 1 over the infectious period",
    }
    onset = {
        "--latent-period": "days, on average; makes the model SEIR",
        "--onset-rate": "per day: 1 over the latent period",
    }
    one_of(contacts, required=True)
    one_of(removal, required=True)
    one_of({"--population": "people"}, required=True)
    one_of(onset)
    one_of({"--exposed": "people exposed at the start (SEIR only; default: 1)"})
    one_of({"--infectious": "people infectious at the start (default: 1 for SIR, 0 for SEIR)"})
    one_of({"--removed": "people immune at the start, whom the final size includes (default: 0)"})
    drawn = f"draw the epidemic there ({', '.join(_PICTURES)})"
    parser.add_argument("--plot", metavar="FILE", type=Path, help=drawn)


def run(given: Namespace) -> int:
    if given.plot and given.plot.suffix.lower() not in _PICTURES:
        raise ValueError(f"--plot takes a name ending in {', '.join(_PICTURES)}, not {given.plot}")
    model = _model(given)
    result = _result(model)
    if given.plot:
        from epipeak.report.course import draw_course

        draw_course(model, given.plot)
    show(given, result, _text(result))
    return 0


def _model(given: Namespace) -> Epidemic:
    removal_rate = _rate(given.removal_rate, given.infectious_period, "--infectious-period")
    contact_rate = given.contact_rate
    if given.r0 is not None:
        if not 0 <= given.r0 < math.inf:
            raise ValueError(f"--r0 must be finite and not negative, not {given.r0:g}")
        if not 0 < removal_rate < math.inf:
            raise ValueError(f"removal_rate must be finite and positive, not {removal_rate:g}")
        contact_rate = given.r0 * removal_rate

    parameters = {"contact_rate": contact_rate, "removal_rate": removal_rate}
    for name in ("population", "exposed", "infectious", "removed"):
        if getattr(given, name) is not None:
            parameters[name] = getattr(given, name)

    if given.onset_rate is not None or given.latent_period is not None:
        onset_rate = _rate(given.onset_rate, given.latent_period, "--latent-period")
        return epipeak.SEIR(onset_rate=onset_rate, **parameters)
    if given.exposed is not None:
        raise ValueError("--exposed needs --latent-period or --onset-rate: SIR has no such stage")
    return epipeak.SIR(**parameters)


def _rate(rate: float, period: float | None, period_flag: str) -> float:
    """A rate that was given either directly or as its mean period."""
    if period is None:
        return rate
    if not 0 < period < math.inf:
        raise ValueError(f"{period_flag} must be finite and positive, not {period:g}")
    return 1 / period


def _result(model: Epidemic) -> dict[str, Any]:
    exact = {
        "peak_time": model.peak_time(),
        "peak_height": model.peak_height(),
        "final_size": model.final_size(),
    }
    approximations = [
        {
            "of": quantity,
            "formula": formula,
            "value": value,
            "error": value - exact[quantity],
            "relative_error": value / exact[quantity] - 1,
        }
        for quantity, formula, value in _approximations(model)
    ]
    return {
        "model": type(model).__name__,
        "r0": model.r0,
        "growth_rate": model.growth_rate,
        "effective_reproduction_number": model.effective_reproduction_number,
        "effective_growth_rate": model.effective_growth_rate,
        "removed": model.removed,
        "start": dict(zip(model.State._fields, map(float, model.start), strict=True)),
        **exact,
        "approximations": approximations,
    }


def _text(result: dict[str, Any]) -> str:
    start = ", ".join(f"{size:.10g} {name}" for name, size in result["start"].items())
    lines = [
        "{model} with R0 = {r0:.7g} and a growth rate of {growth_rate:.6g} per day "
        "if everyone is susceptible.".format(**result),
        "This run starts with a reproduction number of {effective_reproduction_number:.7g} "
        "and a growth rate of {effective_growth_rate:.6g} per day.".format(**result),
        f"On day 0 there are {start}.",
    ]
    if result["removed"] > 0:
        lines.append(
            "The approximations take N and R0 among those who are not immune at the start.\n"
            f"The final sizes include the {result['removed']:.8g} people who are."
        )
    for quantity, unit in _UNITS.items():
        remark = " (the infected only decline)" if result[quantity] == 0 else ""
        lines.append(f"\n{quantity:<36} {result[quantity]:>14.8g} {unit}{remark}")
        for row in result["approximations"]:
            if row["of"] == quantity:
                error = f"error {row['error']:+.3g} ({100 * row['relative_error']:+.3g}%)"
                lines.append(f"  {row['formula']:<34} {row['value']:>14.8g}   {error}")
    return "\n".join(lines)


def _approximations(model: Epidemic) -> Iterator[tuple[str, str, Real]]:
    """The quantity, the name and the value of each approximation that applies."""
    # The texts assume that nobody is immune. Among the others, the epidemic is just such a one.
    others = sum(model.start[:-1])
    contact_rate = model.contact_rate * (others / model.population)
    among_others = replace(model, contact_rate=contact_rate, population=others, removed=0)
    if among_others.peak_time() > 0:
        yield from _peak_approximations(among_others)
    for formula, size in _final_size_approximations(among_others):
        yield "final_size", formula, model.removed + size


def _peak_approximations(model: Epidemic) -> Iterator[tuple[str, str, Real]]:
    from epipeak.formulas import approximations as texts
    from epipeak.formulas.riccati import Riccati

    leading = texts.leading_order_peak_time(model)
    yield "peak_time", "ln N / growth rate", leading
    if isinstance(model, epipeak.SIR):
        yield "peak_time", "Lauwerier's formula", texts.lauwerier_peak_time(model)
        yield "peak_time", "Kermack-McKendrick (R0 near 1)", Riccati.of(model).peak_time
    elif isinstance(model, epipeak.SEIR):
        yield "peak_time", "the same plus our constant", leading + model.peak_time_offset()
    height = model.population * texts.peak_fraction(model.r0)
    yield "peak_height", "N (1 - (1 + ln R0)/R0)", height
    height = model.population * texts.near_threshold_peak_fraction(model.r0)
    yield "peak_height", "N (R0 - 1)^2/2 (R0 near 1)", height


def _final_size_approximations(model: Epidemic) -> Iterator[tuple[str, Real]]:
    from epipeak.formulas import approximations as texts
    from epipeak.models.final_size import attack_rate

    r0, n = model.r0, model.population
    if r0 > 1:
        yield "N z, with 1 - z = exp(-R0 z)", n * attack_rate(r0)
        yield "2 N (R0 - 1) (R0 near 1)", n * texts.near_threshold_attack_rate(r0)
    elif r0 < 1 and isinstance(model, epipeak.SIR):
        yield "I(0)/(1 - R0), an upper bound", texts.subcritical_size_bound(model)
