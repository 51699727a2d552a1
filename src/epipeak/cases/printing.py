"""The results of a fit, as text for a terminal."""

from typing import Any

_ROWS_AT_EACH_END = 8  # of a series that is too long to print whole
_NUMBERS = {
    "growth_rate": "{:.5f} per day",
    "doubling_time": "{:.2f} days",
    "r0": "{:.3f}",
    "cases_at_lockdown": "{:.0f}",
    "final_size": "{:.0f}, had all contacts stopped at the lockdown",
    "q": "{:.3f}, the factor by which contacts were divided",
    "final_size_at_q": "{:.0f}, if that reduction lasts",
}
_COUNT_MODEL = "{growth_rate:.3f} per day, 95% interval {low:.3f} to {high:.3f} (from new cases)"


def as_text(results: dict[str, Any]) -> str:
    """The estimates, how the file was read, the series that was fitted, and any warnings."""
    fields = {}
    for name, form in _NUMBERS.items():
        if name in results:
            value = results[name]
            fields[name] = "none; see the warnings" if value is None else form.format(value)
    if results["count_model"]:
        fields["count_model"] = _COUNT_MODEL.format(**results["count_model"])
    fields["window"] = "{start} to {end}, {points} points".format(**results)
    fields["rates"] = "onset {onset_rate:g} and removal {removal_rate:g} per day".format(**results)
    if results.get("q_until"):
        fields["q fitted"] = f"on ln(cases), up to {results['q_until']}"
    for name, how in results["read"].items():
        fields[f"read {name}"] = how

    lines = _answer_lines(results["likelihood"]) if "likelihood" in results else []
    lines += [f"{name:<18} {value}" for name, value in fields.items()]
    lines += ["", *_series_lines(results["series"])]
    for warning in results["warnings"]:
        lines += ["", f"{'warning':<18} {warning}"]
    return "\n".join(lines)


def _answer_lines(answer: dict[str, Any] | None) -> list[str]:
    lines = ["The counts do not give the reproduction number after the change. See the warnings."]
    if answer:
        changes = answer["changes"]
        before = "unknown" if answer["before"] is None else f"{answer['before']:.2f}"
        lines = [
            f"Reproduction number, by likelihood from the new cases up to {answer['until']}:",
            f"{'before ' + changes[0]['shows_after']:<18} {before}",
            *("after {shows_after:<12} {reproduction_number:.2f}".format(**x) for x in changes),
            answer["conclusion"],
        ]
        lines[-2] += ", 95% interval {low:.2f} to {high:.2f}".format(**answer)
    return [*lines, "", "The French article's method, by least squares on the cumulative counts:"]


def _series_lines(series: list[dict[str, Any]]) -> list[str]:
    lines = []
    for point in series:
        new = "unknown" if point["new_cases"] is None else f"{point['new_cases']:.10g}"
        lines.append(f"{point['date']} {new:>12} {point['cumulative_cases']:>17.10g}")
    hidden = len(lines) - 2 * _ROWS_AT_EACH_END
    if hidden > 1:
        lines[_ROWS_AT_EACH_END:-_ROWS_AT_EACH_END] = [f"({hidden} more dates; --json gives all)"]
    return [f"{'date':<10} {'new cases':>12} {'cumulative cases':>17}", *lines]
