"""What a check yields. Each kind of evidence is judged here, and only here."""

import inspect
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass
from itertools import groupby, product
from pathlib import Path
from typing import Any, Literal, NamedTuple, TypeAlias, get_args

import numpy as np
from numpy.typing import ArrayLike

from epipeak.solvers.numerics import Array, Real

Values: TypeAlias = ArrayLike | Sequence["Values"]
Role: TypeAlias = Literal["statement", "reading", "correction"]

SOLVER_ERROR = 1e-8  # relative; all that an identity or a non-strict inequality is allowed
ROUTES_AGREE = 1e-6  # relative; a minimiser finds only half the digits of its function
ORDER_ERROR = 0.1  # how far a limit's observed order may be from 1, against its stated rate


class Route(NamedTuple):
    """A number computed again by an independent method. The two must agree to 1e-6, relative.

    Parameters
    ----------
    value : float
        In the same unit as the `Number` that it confirms.
    method : str
        How it was computed, in words.
    independent : bool
        False if it is only the same formula in another library, which the report then says.
    """

    value: Real
    method: str
    independent: bool = True


class Certificate(NamedTuple):
    """Rigorous bounds on a number, which must lie wholly inside or outside the allowed range.

    Parameters
    ----------
    ball : flint.arb
        The bounds, computed inside ``with precise():`` from `exact` inputs.
    scope : str
        A sentence that says what was bounded, and for which inputs.
    allowed : (float, float), optional
        By default, the range of numbers that round to the printed one.
    of : str, optional
        The name of one of the claim's `values`, if the bounds are not on its printed number.
    """

    ball: Any
    scope: str
    allowed: tuple[float, float] | None = None
    of: str = ""


@dataclass(frozen=True)
class Number:
    """A computed number, which holds if it rounds to the one in claims.yaml.

    Parameters
    ----------
    value : float
        In the claim's unit.
    method : str
        How it was computed, in words.
    second : Route, optional
        The same number by an independent method. It is required for the printed number.
    name : str, optional
        One of the claim's `values`. Without a name, this is the claim's printed number.
    alternative : bool
        True for a named value that is the printed number on another fair reading of the text.
        If it does not round to the printed one too, the claim is qualified.
    certificate : Certificate, optional
        Rigorous bounds on it. A file of proofs may yield these instead.

    Examples
    --------
    >>> Number(1 / 0.25, "1/b", Route(4.0, "the mean of the waiting time, by quadrature")).value
    4.0
    """

    value: Real
    method: str
    second: Route | None = None
    _: KW_ONLY
    name: str = ""
    alternative: bool = False
    certificate: Certificate | None = None

    def __post_init__(self) -> None:
        _require_among("alternative", self.alternative, (True, False))
        if self.second:
            _require_among("independent", self.second.independent, (True, False))


class Count(Number):
    """A `Number` that is read from the data, and so needs no independent method."""


class Between(NamedTuple):
    """A reading on which the printed number holds: it lies strictly between two others."""

    label: str
    low: float
    high: float


class Outcome(NamedTuple):
    """Whether a piece of evidence holds, with a sentence on what was asked and what was found."""

    holds: bool
    margin: float  # to spare in the worst case; negative when the criterion is missed
    criterion: str
    found: str
    samples: int


@dataclass(frozen=True)
class Relation(ABC):
    """A statement that is tried on numerical cases. Its arrays broadcast together.

    An empty array, a NaN or an infinity makes the verdict an error.

    Parameters
    ----------
    label : str
        What it shows, in words for the report.
    over : str or dict
        The cases that were tried: in words, or as the values of each parameter.
    role : {"statement", "reading", "correction"}
        Whether it is the text's own statement; a reading on which a failing statement holds,
        which makes the claim qualified; or our correction of a statement that fails.
    """

    label: str
    _: KW_ONLY
    over: str | Mapping[str, Any]
    role: Role = "statement"

    def __post_init__(self) -> None:
        _require_among("role", self.role, get_args(Role))

    @abstractmethod
    def judge(self) -> Outcome: ...

    @property
    def domain(self) -> str:
        if isinstance(self.over, str):
            return self.over
        return "; ".join(_span(name, np.unique(values)) for name, values in self.over.items())


@dataclass(frozen=True)
class Identity(Relation):
    """A `Relation` that holds if |left − right| ≤ 1e-8 max(|left|, |right|, scale) in every case.

    Parameters
    ----------
    left, right : array_like
        The two sides, which should be computed independently.
    scale : array_like, optional
        For sides that may vanish. A scale far above their size makes the check say little.

    Examples
    --------
    >>> x = np.array([0.5, 2])
    >>> Identity("exp undoes ln", np.exp(np.log(x)), x, over={"x": x}).judge().holds
    True
    """

    left: Values
    right: Values
    scale: Values = 0

    def judge(self) -> Outcome:
        return _agreement(self.left, self.right, self.scale, SOLVER_ERROR)


@dataclass(frozen=True)
class Inequality(Relation):
    """A `Relation` that holds if smaller < larger in every case.

    Parameters
    ----------
    smaller, larger : array_like
        The two sides.
    strict : bool
        If false, the sides may also be equal in the sense of `Identity`.
    scale : array_like, optional
        As for `Identity`. It matters only if `strict` is false.

    Examples
    --------
    >>> Inequality("the delay is short", 9.09, 5.9, over="France").judge().found
    'The side that should be smaller is 9.09, and the other is 5.9.'
    """

    smaller: Values
    larger: Values
    strict: bool = True
    scale: Values = 0

    def judge(self) -> Outcome:
        _require_among("strict", self.strict, (True, False))
        smaller, larger, size = _compared(self.smaller, self.larger, self.scale)
        spare = larger - smaller
        criterion = "It must be strictly smaller."
        if not self.strict:
            spare = spare + SOLVER_ERROR * size
            criterion = f"They may also be equal, to within {SOLVER_ERROR:g} of their size."
        worst = np.argmin(spare)
        found = _two_sides(smaller.flat[worst], larger.flat[worst])
        if spare.size > 1:
            found = f"In the least favourable of {spare.size} cases, t{found[1:]}"
        margin = float(spare.min())
        return Outcome(margin > 0, margin, criterion, found, spare.size)


# The rates that a limit can read from its words. The braces stand for a parameter's name.
_RATES: dict[str, Callable[[Array], Array]] = {
    "{}": lambda x: x,
    "{}²": lambda x: x**2,
    "1/{}": lambda x: 1 / x,
    "1/√{}": lambda x: x**-0.5,
    "1/ln {}": lambda x: 1 / np.log(x),
    "ln {0}/{0}": lambda x: np.log(x) / x,
}


@dataclass(frozen=True)
class Limit(Relation):
    """A `Relation` that holds if `values` are seen to approach `limit` at a stated rate.

    One small error would not show a limit. So the error |values − limit| must fall at every step
    and tenfold in all, and in the last step it must go as `rate` to a power of 1 ± 0.1.

    Parameters
    ----------
    values : array_like
        Three or more steps along the last axis. Each row is judged as a sequence of its own.
    limit : array_like
        What they approach.
    rate : array_like, optional
        What the error is proportional to at each step. It must fall.
    like : str
        That rate, in words. It needs no `rate` if it is one of "N", "N²", "1/N", "1/√N", "1/ln N"
        and "ln N/N", where N stands for any parameter in `over`.

    Examples
    --------
    >>> n = np.array([1e2, 1e3, 1e4])
    >>> Limit("(1 + 1/n)ⁿ → e", (1 + 1 / n) ** n, np.e, like="1/n", over={"n": n}).judge().holds
    True
    """

    values: Values
    limit: Values
    rate: Values | None = None
    like: str = "its rate"

    def _rate(self) -> Values:
        if self.rate is not None:
            return self.rate
        parameters = {} if isinstance(self.over, str) else self.over
        for name, (form, rate) in product(parameters, _RATES.items()):
            if form.format(name) == self.like:
                return rate(np.asarray(parameters[name], dtype=float))
        raise ValueError(f"the limit needs a rate, since {self.like!r} cannot be read from over")

    def judge(self) -> Outcome:
        values, limit, rate = np.broadcast_arrays(*_finite(self.values, self.limit, self._rate()))
        if values.ndim == 0 or values.shape[-1] < 3 or np.any(np.diff(rate) >= 0):
            raise ValueError("a limit needs three or more steps, at a rate that falls")
        error = np.maximum(np.abs(values - limit), np.finfo(float).tiny)
        orders = np.diff(np.log(error)) / np.diff(np.log(rate))
        last_orders = orders[..., -1].ravel()
        order = float(last_orders[np.argmax(np.abs(last_orders - 1))])
        decades = float(np.min(np.log10(error[..., 0]) - np.log10(error[..., -1])))
        margin = min(ORDER_ERROR - abs(order - 1), float(orders.min()), decades - 1)
        found = (
            f"The distance to the limit goes from {error[..., 0].max():.2g} to "
            f"{error[..., -1].max():.2g}, in the end like {self.like} to the power {order:.3f}."
        )
        criterion = (
            f"It must fall at every step and tenfold in all, with a power of 1 ± {ORDER_ERROR:g}."
        )
        return Outcome(margin > 0, margin, criterion, found, values.size)


# A shape is a run of signs, of the values themselves (0) or of their differences (1).
_SHAPES = {
    "increasing": (1, [1]),
    "decreasing": (1, [-1]),
    "rising, then falling": (1, [1, -1]),
    "negative, then positive": (0, [-1, 1]),
    "positive, then negative": (0, [1, -1]),
}


@dataclass(frozen=True)
class Shape(Relation):
    """A `Relation` that holds if every curve strictly has a shape.

    Parameters
    ----------
    values : array_like
        One curve along the last axis, or one in each row.
    shape : str
        "increasing", "decreasing", "rising, then falling", "negative, then positive" or
        "positive, then negative".

    Examples
    --------
    >>> Shape("I has one peak", [1, 3, 2], "rising, then falling", over="three days").judge().holds
    True
    """

    values: Values
    shape: str

    def judge(self) -> Outcome:
        _require_among("shape", self.shape, list(_SHAPES))
        differences, wanted = _SHAPES[self.shape]
        (values,) = _finite(self.values)
        (steps,) = _finite(np.diff(values, differences))
        curves = np.sign(steps).reshape(-1, steps.shape[-1])
        wrong = 0
        for signs in curves:
            if [sign for sign, _ in groupby(signs)] != wanted:
                wrong += 1
        criterion = f"Each curve must be strictly {self.shape}."
        found = f"The shape is right in {len(curves) - wrong} of {len(curves)} curves."
        if len(curves) == 1:
            criterion = f"It must be strictly {self.shape}."
            found = f"The curve has the {'wrong' if wrong else 'right'} shape."
        margin = -wrong if wrong else float(np.abs(steps).min())
        return Outcome(not wrong, margin, criterion, found, values.size)


@dataclass(frozen=True)
class Column:
    """What a column of a figure's table must hold. Numbers must agree as in an `Identity`.

    Parameters
    ----------
    name : str
        The column's heading.
    expected : array_like
        Numbers or text, flattened to one for each row, or one for all. NaN is an empty cell.
    method : str
        How they were computed, which must not be by the code that wrote the table.
    scale : array_like, optional
        As for `Identity`.
    fitted : bool
        True if the column comes from a minimiser, so that it need only agree to 1e-6.

    Examples
    --------
    >>> Column("day", range(3), "the caption").judge(np.array([0.0, 1.0, 2.0])).holds
    True
    """

    name: str
    expected: Values
    method: str
    _: KW_ONLY
    scale: Values = 0
    fitted: bool = False

    def judge(self, written: Any) -> Outcome:
        _require_among("fitted", self.fitted, (True, False))
        expected = np.asarray(self.expected).ravel()
        rows = written.size
        if expected.size not in (1, rows):
            found = f"The table has {rows} rows."
            return Outcome(False, -1, f"It must have {expected.size}.", found, rows)
        if expected.dtype.kind == "U" or written.dtype.kind == "U":
            different = written.astype(str) != expected.astype(str)
            return _same_cells(different, "The text must be the same.")
        expected = np.broadcast_to(expected.astype(float), rows)
        filled = ~np.isnan(expected)
        misplaced = (np.isnan(written) == filled) | np.isinf(written)
        if misplaced.any():
            return _same_cells(misplaced, "The same cells must hold a finite number.")
        scale = np.broadcast_to(np.asarray(self.scale).ravel(), rows)[filled]
        allowed = ROUTES_AGREE if self.fitted else SOLVER_ERROR
        return _agreement(written[filled], expected[filled], scale, allowed)


@dataclass(frozen=True)
class Step:
    """A step of a proof, under the hypotheses `given`.

    The `prover` answers True for proved, False for refuted and None for undecided. It must
    prove the `goal`, and refute the `twin`: a negative control, which differs as `change` says.
    """

    label: str
    given: str
    method: str
    prover: Callable[[Any], bool | None]
    goal: Any
    twin: Any
    change: str


@dataclass(frozen=True)
class Anchor(Identity):
    """A numerical cross-check of a proof's expression with the code, so that neither can drift."""


@dataclass(frozen=True)
class Hence:
    """What follows from the steps so far, and by which standard theorem. No machine checks it."""

    argument: str


class Proved(Hence):
    """Ends a proof of the whole statement."""


class Refuted(Hence):
    """Ends a proof that the statement is false."""


class Unproved(Hence):
    """Ends a proof of some steps only, and says what remains."""


Evidence: TypeAlias = Iterator[Number | Between | Relation | Certificate | Column | Step | Hence]


@dataclass(frozen=True)
class Check:
    """As ``@check``, marks a function as the check of the claim or figure with the same name.

    The function yields evidence. Its arguments are the claim's `thresholds` and, if it asks for
    it, a seeded generator `rng`; the check of a figure may ask for its `table`.
    """

    function: Callable[..., Evidence]

    @property
    def parameters(self) -> set[str]:
        return set(inspect.signature(self.function).parameters)

    @property
    def file(self) -> str:
        """Its path in a checkout, wherever the workflow is installed."""
        path = Path(inspect.getfile(inspect.unwrap(self.function)))
        return f"workflow/articles/{path.parent.name}/{path.name}"

    @property
    def line(self) -> int:
        return inspect.unwrap(self.function).__code__.co_firstlineno


check = Check


def _require_among(name: str, value: object, allowed: Sequence[object]) -> None:
    """A mistyped word must not switch a check off, and "no" must not count as true."""
    if value not in allowed:
        raise ValueError(f"{name} is {value!r}, which is not one of {list(allowed)}")


def _finite(*samples: Values) -> list[Array]:
    arrays = [np.asarray(sample, dtype=float) for sample in samples]
    if any(array.size == 0 for array in arrays):
        raise ValueError("the sample is empty")
    if not all(np.isfinite(array).all() for array in arrays):
        raise ValueError("the sample holds a NaN or an infinity")
    return arrays


def _compared(left: Values, right: Values, scale: Values) -> tuple[Array, Array, Array]:
    """The two sides in one shape, and the size that their difference is relative to."""
    first, second, least = np.broadcast_arrays(*_finite(left, right, scale))
    size = np.max(np.abs([first, second, least]), axis=0)
    return first, second, np.maximum(size, 1e-290)


def _agreement(left: Values, right: Values, scale: Values, allowed: float) -> Outcome:
    first, second, size = _compared(left, right, scale)
    worst = float(np.max(np.abs(first - second) / size))
    measure = (
        "their size, or of a set scale if that is larger"
        if np.asarray(scale).any()
        else "their size"
    )
    if worst == 0:
        found = "The two sides are equal."
    elif first.size == 1:
        found = f"The two sides differ by {worst:.2g} of {measure}."
    else:
        found = f"In {first.size} cases, the two sides differ by at most {worst:.2g} of {measure}."
    return Outcome(worst <= allowed, allowed - worst, f"We allow {allowed:g}.", found, first.size)


def _two_sides(smaller: float, larger: float) -> str:
    other = f"{larger:.6g}"
    if other == f"{smaller:.6g}":  # they would look equal
        if larger == smaller:
            other = "the same"
        else:
            other = f"{abs(larger - smaller):.2g} {'more' if larger > smaller else 'less'}"
    return f"The side that should be smaller is {smaller:.6g}, and the other is {other}."


def _same_cells(different: Any, criterion: str) -> Outcome:
    wrong = int(different.sum())
    found = f"The two agree in {different.size - wrong} of {different.size} cells."
    return Outcome(not wrong, -wrong, criterion, found, different.size)


def _span(name: str, values: Array) -> str:
    if values.size <= 4:
        return f"{name} = {', '.join(f'{value:.8g}' for value in values)}"
    return f"{name} from {values[0]:.5g} to {values[-1]:.5g} ({values.size} values)"
