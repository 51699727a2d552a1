"""The names of earlier releases, so that the folders and scripts written for them still work.

The use of an old name gives a DeprecationWarning that names its new place.
"""

import sys
import warnings
from collections.abc import Callable
from importlib import import_module
from types import ModuleType
from typing import Any

# A module that is gone, and the modules that now hold its content.
_GONE = {
    "audit.common": ["verify.common"],
    "audit.explain": ["report.explain"],
    "models.approximations": ["formulas.approximations"],
    "models.certificates": ["verify.certificates", "audit.rounding"],
    "models.manifold": ["solvers.manifold"],
    "models.matrices": ["solvers.matrices", "formulas.closed_forms"],
    "models.numerics": ["solvers.numerics"],
    "models.ode": ["solvers.ode"],
    "models.peak_integrals": ["formulas.peak_integrals"],
    "models.riccati": ["formulas.riccati"],
    "models.routes": ["verify.routes", "retired"],
    "models.seir_linear": ["formulas.seir_linear"],
    "models.taylor": ["solvers.taylor"],
}
# The same, with the modules that have lost only some of their names.
MOVED = _GONE | {
    "audit.records": ["retired"],
    "models.final_size": ["formulas.closed_forms"],
    "models.lauwerier": ["solvers.quadrature", "formulas.closed_forms"],
    "models.lockdown": ["formulas.lockdown", "verify.routes"],
    "models.stages": ["retired"],
    "verify.certificates": ["retired"],
    "verify.routes": ["retired"],
}

# Any start of these flags was enough, until newer flags came to share it.
_SHORTENED = {
    "peak": ("--infectious", "--population", "--removal-rate"),
    "fit": ("--where", "--count", "--decimal"),
}


def forward(module: str) -> Callable[[str], Any]:
    """A `__getattr__` (PEP 562) for a module, which looks for a missing name in its new places."""

    def find(name: str) -> Any:
        if not name.startswith("_"):
            for place in MOVED[module.removeprefix("epipeak.")]:
                names = vars(import_module(f"epipeak.{place}"))
                if name in names:
                    _warn(f"{module}.{name}", f"{place}.{name}")
                    return names[name]
        raise AttributeError(f"module {module!r} has no attribute {name!r}")

    return find


def old_modules(package: str) -> Callable[[str], ModuleType]:
    """List a package's old modules as imported already, and return a `__getattr__` for it."""
    for old in _GONE:
        if f"epipeak.{old}".startswith(f"{package}."):
            stand_in = sys.modules[f"epipeak.{old}"] = ModuleType(f"epipeak.{old}")
            vars(stand_in)["__getattr__"] = forward(stand_in.__name__)

    def find(name: str) -> ModuleType:
        old = f"{package}.{name}"
        if places := _GONE.get(old.removeprefix("epipeak.")):
            _warn(old, places[0])
            return sys.modules[old]
        raise AttributeError(f"module {package!r} has no attribute {name!r}")

    return find


def _warn(old: str, new: str) -> None:
    warnings.warn(f"{old} has moved to epipeak.{new}", DeprecationWarning, stacklevel=3)


def spelled_out(arguments: list[str]) -> list[str]:
    """A command line, with the flags that version 0.1.0 let users shorten written in full."""
    if not arguments:
        return []
    flags = _SHORTENED.get(arguments[0], ())
    return [_in_full(argument, flags) for argument in arguments]


def _in_full(argument: str, flags: tuple[str, ...]) -> str:
    start, equals, value = argument.partition("=")
    for flag in flags:
        if len(start) > len("--") and flag.startswith(start):
            return flag + equals + value
    return argument
