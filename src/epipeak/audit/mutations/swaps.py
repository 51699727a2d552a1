"""What a generated mutant puts in the place of each operator and library function."""

import ast
from typing import Any


def _both_ways(*pairs: tuple[Any, Any]) -> dict[Any, Any]:
    return {**dict(pairs), **{second: first for first, second in pairs}}


OPERATORS = {
    **_both_ways((ast.Add, ast.Sub), (ast.Mult, ast.Div), (ast.USub, ast.UAdd)),
    ast.Pow: ast.Mult,
    ast.MatMult: ast.Mult,
    ast.FloorDiv: ast.Mult,
    ast.Mod: ast.FloorDiv,
    # Reversed, since among floats < for <= is hardly ever a mistake.
    **_both_ways((ast.Lt, ast.Gt), (ast.LtE, ast.GtE), (ast.Eq, ast.NotEq)),
    **_both_ways((ast.Is, ast.IsNot), (ast.In, ast.NotIn)),
}

# These are swapped as methods of an array too.
REDUCTIONS = {
    **_both_ways(("min", "max"), ("argmin", "argmax"), ("any", "all")),
    **_both_ways(("sum", "mean"), ("cumsum", "cumprod"), ("std", "var")),
    "prod": "sum",
}

# The wrong function is in the same module as the right one, unless it names another.
FUNCTIONS = {
    **REDUCTIONS,
    **_both_ways(("log", "log10"), ("sqrt", "square"), ("floor", "ceil"), ("minimum", "maximum")),
    **_both_ways(("sin", "cos"), ("sinh", "cosh"), ("tan", "tanh"), ("arcsinh", "arccosh")),
    **_both_ways(("nanmin", "nanmax"), ("fmin", "fmax"), ("add", "subtract"), ("real", "imag")),
    **_both_ways(("multiply", "divide"), ("linspace", "geomspace"), ("triu", "tril")),
    **_both_ways(("zeros", "ones"), ("zeros_like", "ones_like"), ("union1d", "intersect1d")),
    **_both_ways(("isnan", "isfinite"), ("gammainc", "gammaincc"), ("stdtrit", "stdtr")),
    **{"exp": "expm1", "expm1": "exp", "log1p": "log", "log2": "log", "exprel": "expm1"},
    **{"arctanh": "tanh", "arctan": "tan", "cbrt": "sqrt", "power": "multiply", "hypot": "add"},
    **{"logaddexp": "add", "expit": "logit", "softmax": "log_softmax", "factorial": "gamma"},
    **{"ptp": "max", "median": "mean", "diff": "gradient", "outer": "inner", "kron": "outer"},
    **{"eye": "tri", "isinf": "isnan", "eig": "eigh", "eigvals": "eigvalsh", "fsum": "prod"},
    **dict.fromkeys(("abs", "sign", "inv", "transpose", "sort", "flip"), "numpy.positive"),
    **_both_ways(("gammaln", "digamma"), ("chdtrc", "chdtr")),
    "dot": "multiply",
    "vecdot": "multiply",
    "identity": "tri",
    "setdiff1d": "intersect1d",
    "xlogy": "xlog1py",
    "fdtrc": "fdtr",
    "fdtri": "fdtr",
    "nbdtrik": "nbdtrin",
    "chdtri": "chdtrc",
    "expm": "numpy.exp",
    "logical_not": "numpy.asarray",
    "solve": "numpy.matmul",
    "round": "numpy.floor",
    "leggauss": "numpy.polynomial.chebyshev.chebgauss",
}
BUILTINS = {
    **_both_ways(("min", "max"), ("any", "all")),
    "abs": "numpy.positive",
    "sum": "math.prod",
}

# These only arrange arrays, or are solvers: another with the same arguments would give the same.
_ARRAYS = """append arange argsort argwhere array asanyarray asarray atleast_1d atleast_2d block
broadcast broadcast_arrays broadcast_shapes broadcast_to clip column_stack concatenate datetime64
diag einsum empty empty_like errstate finfo flatnonzero full full_like is_masked getmaskarray
meshgrid moveaxis ndim ndindex nonzero pad ravel repeat reshape searchsorted select shape size
result_type split stack take_along_axis tile unique unravel_index vectorize where
array_split ascontiguousarray expand_dims histogram vstack"""
_SOLVERS = "DOP853 brentq default_rng interp minimize_scalar odeint qr quad quad_vec solve_ivp svd"
NOT_SWAPPED = {*_ARRAYS.split(), *_SOLVERS.split()}
