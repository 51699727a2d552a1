"""Provers of identities, signs and limits, by SymPy. The method is in docs/proofs.md.

A prover answers True for proved, False for refuted and None for undecided. It tries its proof
first, on a negative control too, and only then looks for a counterexample.
"""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, partial
from typing import Any, TypeAlias, cast

import numpy as np
import sympy
from numpy.typing import ArrayLike
from sympy import Add, Mul, Pow, Rational, Symbol, Tuple, exp, expand, factor, latex, log, sympify
from sympy import Expr as Expr

from epipeak.audit.evidence import Anchor, Step
from epipeak.solvers.ode import integral

Entries: TypeAlias = Expr | int | sympy.MatrixBase | Sequence["Entries"]
Change: TypeAlias = Mapping[Any, Expr | int]  # what to replace, and by what
Prover: TypeAlias = Callable[[Any], bool | None]

_MOST_DERIVATIVES = 5  # that the proof of a sign may take
_POSITIVE_REAL = Symbol("x", positive=True).assumptions0
_ELEMENTARY = (Add, Mul, Pow, exp, log, Symbol, Rational, sympy.NumberSymbol)
_TIME = sympy.Dummy("t")  # always the same symbol, so that SymPy can reuse its earlier work

# A shared lemma is stated again by every proof that uses it.
_factor = cache(factor)
_latex = cache(latex)


@dataclass(frozen=True)
class Given:
    """The hypotheses of a step in a proof. Its methods state what holds under them.

    Parameters
    ----------
    words : str
        The hypotheses as the report shows them, with formulas between dollar signs.
    chart : mapping, optional
        A parametrisation that reaches every case of the hypotheses from positive symbols. For
        a > b it is ``{a: b + p}``. All replacements are made at once. No machine checks that
        the parametrisation agrees with the words, but a step raises `ValueError` if two
        hypotheses have to share such a p. A symbol that may be negative must be made real,
        because SymPy turns ``Abs(b)`` into a positive b before anything is replaced.

    Notes
    -----
    Every step needs a negative control, `twin`, which the same prover must refute. Prefer a
    weaker `Given`, under which the same statement is false: this shows that the dropped
    hypothesis is needed. Otherwise give a replacement, such as ``{a: -a}``, that makes the
    statement false. A statement that holds a float raises `TypeError`.

    Examples
    --------
    >>> a, b, p = sympy.symbols("a b p", positive=True)
    >>> growing = Given("$a > b$", {a: b + p})
    >>> step = growing.positive("$a/b > 1$", a / b - 1, twin=Given("any positive rates"))
    >>> step.prover(step.goal), step.prover(step.twin)
    (True, False)
    """

    words: str
    chart: Change = field(default_factory=dict)

    def equal(self, label: str, left: Entries, right: Entries, *, twin: "Change | Given") -> Step:
        """State that left = right, wherever both are defined.

        Parameters
        ----------
        label : str
            The statement as the report shows it.
        left, right : expression, matrix or list of those
            They are compared entry by entry, and two matrices must have one shape. Each
            difference must expand to 0.
        twin : Given or mapping
            Weaker hypotheses, or a replacement that is made in `right` alone.

        Examples
        --------
        >>> x = Symbol("x", positive=True)
        >>> step = Given("$x > 0$").equal("A square", log(x**2), 2 * log(x), twin={x: 1 / x})
        >>> step.prover(step.goal)
        True
        """
        _require_same_shape(left, right)
        lefts, rights = _exact(_entries(left)), _exact(_entries(right))

        def differences(change: Change) -> Tuple:
            return Tuple(*(x - _put(y, change) for x, y in zip(lefts, rights, strict=True)))

        return self._step(label, "a difference that expands to 0", _all_zero, differences, twin)

    def positive(
        self, label: str, value: Expr, *, twin: "Change | Given", along: Symbol | None = None
    ) -> Step:
        """State that value > 0, wherever it is defined.

        Parameters
        ----------
        label : str
            The statement as the report shows it.
        value : expression
            Each of its factors must have an evident sign, unless `along` is given.
        twin : Given or mapping
            Weaker hypotheses, or a replacement that is made in `value`.
        along : Symbol, optional
            A symbol that ranges over all positive reals. It is then enough that the value is
            smooth, is not negative where that symbol is 0, and has a positive derivative.

        Examples
        --------
        >>> u = Symbol("u", positive=True)
        >>> step = Given("$u > 0$").positive("A tangent", exp(u) - 1 - u, along=u, twin={1: 9})
        >>> step.prover(step.goal)
        True
        """
        method = "factors of evident sign"
        if along is not None:
            method = f"derivatives in ${_latex(along)}$, down to {method}"
        prover = partial(_is_positive, along=along)
        return self._step(label, method, prover, partial(_put, value), twin)

    def limit(
        self, label: str, value: Expr, limit: Expr | int, *small: Symbol, twin: "Change | Given"
    ) -> Step:
        """State that `value` tends to `limit` as the `small` symbols fall to 0.

        Parameters
        ----------
        label : str
            The statement as the report shows it.
        value, limit : expression
            The value must be real, and built from arithmetic, powers, exp and log. The limit
            must be finite. For N → ∞, put 1/h for N.
        *small : Symbol
            Symbols that range over all positive reals. Several fall to 0 jointly, at any
            relative speed; the value must then be algebraic, and continuous at that point. The
            parametrisation may use one only if the words name it, as in "$a = b + h$".
        twin : Given or mapping
            Weaker hypotheses, under which the limit is another finite one, or a replacement
            that is made in `limit` alone.

        Examples
        --------
        >>> a, h = sympy.symbols("a h", positive=True)
        >>> step = Given("$a > 0$").limit("A slope", (exp(a * h) - 1) / h, a, h, twin={a: -a})
        >>> step.prover(step.goal)
        True
        """
        _require_one_matrix(sympify(value))
        for symbol in _unnamed(self._used_in(Tuple(value, limit)).values(), self.words):
            if symbol in small:
                raise ValueError(
                    f"the limit's variable {symbol} is also in the parametrisation, so it would "
                    "move what the hypotheses fix: use another symbol, or name it in their words"
                )

        def value_and_limit(change: Change) -> Tuple:
            return Tuple(value, _put(limit, change))

        method = "SymPy’s limit" if len(small) == 1 else "continuity, once factors have cancelled"
        return self._step(label, method, partial(_tends, small=small), value_and_limit, twin)

    def _step(
        self,
        label: str,
        method: str,
        prover: Prover,
        statement: Callable[[Change], sympy.Basic],
        twin: "Change | Given",
    ) -> Step:
        """`statement(change)` is what the prover is asked, once that change is made in it."""
        unchanged = statement({})
        self._require_own_slack(unchanged)
        goal = _put(unchanged, self.chart)
        if isinstance(twin, Given):
            control = _put(unchanged, twin.chart)
            change = f"weaker hypotheses ({twin.words})"
        else:
            control = _put(statement(twin), self.chart)
            change = " and ".join(_replacement(old, new) for old, new in twin.items())
        return Step(label, self.words, method, prover, _exact(goal), _exact(control), change)

    def _used_in(self, statement: sympy.Basic) -> dict[Any, Expr]:
        return {old: sympify(new) for old, new in self.chart.items() if statement.has(old)}

    def _require_own_slack(self, statement: sympy.Basic) -> None:
        """Each hypothesis in turn must bring a free symbol that none of those left has."""
        slack = {
            old: _unnamed([new], self.words) - statement.free_symbols
            for old, new in self._used_in(statement).items()
        }
        left = {old: free for old, free in slack.items() if free}
        while left:
            uses = Counter(symbol for free in left.values() for symbol in free)
            tied = {old: free for old, free in left.items() if all(uses[x] > 1 for x in free)}
            if tied == left:
                raise ValueError(
                    f"the hypotheses on {list(tied)} share the slack symbol {min(uses, key=str)}, "
                    "which ties them together: give each a symbol of its own"
                )
            left = tied


def anchor(
    label: str, value: Entries, number: ArrayLike | Sequence[ArrayLike], at: Mapping[Any, Any]
) -> Anchor:
    """Cross-check an expression of a proof against a number that the package computes.

    A proof about a mistyped formula could be valid and yet say nothing of the model. Every proof
    therefore needs one such numerical cross-check, which must agree to a relative 1e-8.

    Parameters
    ----------
    label : str
        What is compared.
    value : expression, matrix or list of those
        It is evaluated in floating point, and any integral in it by quadrature.
    number : float or array_like
        The same quantity from the package's models or formulas, one for each entry.
    at : mapping
        A number for each symbol in `value`.

    Examples
    --------
    >>> from epipeak import SIR
    >>> a, b = sympy.symbols("a b", positive=True)
    >>> model = SIR(contact_rate=0.5, removal_rate=0.2, population=1000)
    >>> anchor("The growth rate", a - b, model.growth_rate, {a: 0.5, b: 0.2}).judge().holds
    True
    """
    entries = _entries(value)
    used = sorted(entries.free_symbols, key=str)
    numbers = [_float(entry, at) for entry in entries]
    over = ", ".join(f"{symbol} = {at[symbol]:.6g}" for symbol in used) or "the exact example"
    return Anchor(
        f"{label}, compared with the package’s value", numbers, np.array(number), over=over
    )


def derivative_along(value: Expr, slopes: Change) -> Expr:
    """The derivative of `value` when each symbol in `slopes` changes at the rate given there.

    Symbols made with ``commutative=False`` stand for matrices of any order, and keep their places.
    A function or an inverse of a matrix that changes along another raises `ValueError`.

    Examples
    --------
    >>> M, X = sympy.symbols("M X", commutative=False)
    >>> derivative_along(X * X, {X: M * X})
    M*X**2 + X*M*X
    """
    moved = _put(value, {symbol: symbol + _TIME * slope for symbol, slope in slopes.items()})
    for part in moved.atoms(sympy.Function, Pow):
        is_product = isinstance(part, Pow) and part.exp.is_Integer and part.exp > 0
        if part.has(_TIME) and not is_product:
            _require_one_matrix(part)
    return _put(expand(moved).diff(_TIME), {_TIME: 0})


def _require_one_matrix(value: Expr) -> None:
    """SymPy's chain rule and series take it that matrices commute."""
    matrices = sorted(str(symbol) for symbol in value.free_symbols if not symbol.is_commutative)
    if len(matrices) > 1:
        raise ValueError(
            f"{' and '.join(matrices)} need not commute, so calculus on them is limited to "
            "derivatives of sums and products"
        )


def _require_same_shape(left: Entries, right: Entries) -> None:
    """A list may stand for a matrix's entries, or for blocks of its rows."""
    lefts, rights = _widths(left), _widths(right)
    if len(lefts) != len(rights):
        raise ValueError(f"the two sides have {len(lefts)} and {len(rights)} entries")
    for first, second in zip(lefts, rights, strict=True):
        if first and second and first != second:
            raise ValueError(f"matrices with {first} and {second} columns differ in shape")


def _widths(value: Any) -> list[int]:
    """For each entry, the number of columns of the matrix that holds it, or 0 if none does."""
    if isinstance(value, Sequence):
        return [width for each in value for width in _widths(each)]
    return [getattr(value, "cols", 0)] * len(_entries(value))


def _unnamed(values: Iterable[Expr], words: str) -> set[Any]:
    """The symbols in `values` that stand neither as a word nor in a formula of `words`."""
    formulas = " ".join(words.split("$")[1::2])
    named = re.findall(r"\w+", words) + list(re.sub(r"\\[a-zA-Z]+", "", formulas))
    symbols = Tuple(*values).free_symbols
    return {each for each in symbols if str(each) not in named}


def _replacement(old: Expr | int, new: Expr | int) -> str:
    return f"${_latex(sympify(new))}$ for ${_latex(sympify(old))}$"


def _float(value: Expr, at: Mapping[Any, Any]) -> float:
    def quadrature(integrand: Expr, limits: Tuple) -> Expr:
        symbol, low, high = limits
        return sympify(integral(sympy.lambdify(symbol, integrand, "math"), float(low), float(high)))

    fixed = {symbol: float(at[symbol]) for symbol in value.free_symbols}
    return float(_replaced(_put(value, fixed), sympy.Integral, quadrature))


def _put(value: Any, change: Mapping[Any, Any]) -> Expr:
    return sympify(value).xreplace({sympify(old): sympify(new) for old, new in change.items()})


def _replaced(value: Expr, which: Any, rewrite: Callable[..., Expr]) -> Expr:
    return cast(Expr, value.replace(which, rewrite))


def _exact(value: Any) -> Any:
    """Sums of floats round, so that a small difference would vanish."""
    if value.has(sympy.Float):
        raise TypeError(f"{value} holds a float: write it as a Rational")
    return value


def _entries(value: Entries) -> Tuple:
    return Tuple(*sympy.flatten([value]))


@cache
def _tidy(value: Expr) -> Expr:
    """Exponentials for hyperbolic functions, and factors under logarithms and roots."""
    if value.has(sympy.sinh, sympy.cosh, sympy.tanh):
        value = value.rewrite([sympy.sinh, sympy.cosh, sympy.tanh], exp)
    value = _replaced(value, log, lambda x: sympy.expand_log(log(_factor(x))))
    return _replaced(value, _is_root, lambda x: _factor(x.base) ** x.exp)


# Counterexamples


def _probed(value: Expr) -> Iterator[Expr]:
    """The value at a few exact points that its symbols' own assumptions allow."""
    symbols = sorted(value.free_symbols, key=str)
    for point in _points(symbols):
        for symbol in symbols:
            if symbol.is_integer:
                point[symbol] = sympy.ceiling(point[symbol])
        if all(_may_equal(symbol, number) for symbol, number in point.items()):
            yield value.xreplace(point)


def _points(symbols: Sequence[Any]) -> Iterator[dict[Any, Expr]]:
    """Coordinates that differ but are of one size, and then each in turn far from the others."""
    for size in (Rational(2, 3), Rational(1, 9), Rational(7)):
        for order in (symbols, symbols[::-1]):
            yield {symbol: size * (n + 5) / 5 for n, symbol in enumerate(order)}
    for outlier in symbols:
        for size in (Rational(17), Rational(1, 170)):
            yield {symbol: Rational(n + 5, 7) for n, symbol in enumerate(symbols)} | {outlier: size}


def _may_equal(symbol: Any, number: Expr) -> bool:
    if not symbol.is_commutative:
        return True  # a number is a matrix of order 1
    return _is_positive_real(symbol) or bool(sympy.check_assumptions(number, symbol))


# Where an expression is smooth


def _is_positive_real(symbol: Expr) -> bool:
    """A symbol that takes every positive value. Calculus says nothing along an integer."""
    return isinstance(symbol, Symbol) and symbol.assumptions0 == _POSITIVE_REAL


def _is_elementary(value: Expr) -> bool:
    """Other functions have poles and jumps that we would not see, and i leads to branch cuts."""
    return all(isinstance(part, _ELEMENTARY) for part in sympy.preorder_traversal(value))


def _is_root(value: Expr) -> bool:
    return isinstance(value, Pow) and not value.exp.is_integer


def _divisors(value: Expr) -> list[Expr]:
    """The value has a pole where one of these is 0."""
    return [x.base for x in value.atoms(Pow) if x.exp.is_integer and not x.exp.is_positive]


def _under_roots_and_logs(value: Expr) -> list[Expr]:
    """The value may jump across a branch cut unless all of these are positive."""
    radicands = [x.base for x in value.atoms(Pow) if _is_root(x)]
    return radicands + [x.args[0] for x in value.atoms(log)]


# Identities


def _all_zero(differences: Tuple) -> bool | None:
    answers = [_is_zero(each) for each in differences]
    if False in answers:
        return False
    return None if None in answers else True


@cache
def _is_zero(value: Expr) -> bool | None:
    numerator, denominator = _tidy(value).as_numer_denom()
    if expand(numerator) == 0 and any(x.is_zero is False for x in _probed(denominator)):
        return True
    return False if any(x.is_positive or x.is_negative for x in _probed(value)) else None


# Signs


@cache
def _is_positive(value: Expr, along: Symbol | None) -> bool | None:
    if _shown_positive(_tidy(value), along, _MOST_DERIVATIVES):
        return True
    return False if any(x.is_nonpositive for x in _probed(value)) else None


def _shown_positive(value: Expr, along: Symbol | None, derivatives: int) -> bool:
    """Positive at sight, or else smooth, not negative at 0, and with a positive derivative."""
    doubtful = Mul(*(x for x in Mul.make_args(_factor(value)) if not expand(x).is_positive))
    if expand(doubtful).is_positive:
        return True
    if along is None or derivatives == 0 or not _is_smooth_from_zero(doubtful, along):
        return False
    if not _put(doubtful, {along: 0}).is_nonnegative:
        return False
    return _shown_positive(doubtful.diff(along), along, derivatives - 1)


def _is_smooth_from_zero(value: Expr, along: Symbol) -> bool:
    if not _is_positive_real(along) or not _is_elementary(value):
        return False
    parts = _divisors(value) + _under_roots_and_logs(value)
    return all(x.is_positive and _put(x, {along: 0}).is_positive for x in parts)


# Limits


def _tends(goal: Tuple, small: tuple[Symbol, ...]) -> bool | None:
    value, stated = goal
    if not small or not all(map(_is_positive_real, small)):
        return None
    try:
        found = _single_limit(value, small[0]) if len(small) == 1 else _joint_limit(value, small)
    except (NotImplementedError, sympy.PoleError, ValueError):  # the ways in which SymPy gives up
        return None
    if found.has(sympy.Limit, sympy.AccumBounds, sympy.nan, sympy.zoo, sympy.oo, -sympy.oo):
        return None
    return _is_zero(found - stated)


@cache
def _single_limit(value: Expr, small: Symbol) -> Expr:
    """SymPy's limit, or NaN where that might fail for some values of the parameters.

    SymPy takes parameters as generic: it has h/(h + (y − 1)²) → 0, which fails at y = 1.
    """
    if not _is_elementary(value):
        return sympy.nan
    for divisor in _divisors(value):
        if divisor.free_symbols > {small} and _leading(divisor, small).is_zero is not False:
            return sympy.nan
    for argument in _under_roots_and_logs(value):
        if argument.has(small) and not _leading(argument, small).is_positive:
            return sympy.nan
    return sympy.limit(value, small, 0, "+")


@cache
def _leading(value: Expr, small: Symbol) -> Expr:
    """The coefficient of the term that dominates as `small` falls to 0, logarithms included."""
    coefficient = sympy.expand_log(value.leadterm(small)[0]).subs(log(small), -1 / small)
    return _factor(coefficient.leadterm(small)[0])


@cache
def _joint_limit(value: Expr, small: tuple[Symbol, ...]) -> Expr:
    """The value at the origin if it is continuous there, or NaN. Iterated limits would not do."""
    value = factor(_tidy(value))
    origin = dict.fromkeys(small, 0)
    if not _is_elementary(value) or value.has(exp, log):
        return sympy.nan
    if not all(_put(x, origin).is_nonzero for x in _divisors(value)):
        return sympy.nan
    if not all(_put(x, origin).is_positive for x in _under_roots_and_logs(value)):
        return sympy.nan
    return _put(value, origin)
