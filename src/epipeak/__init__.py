"""SIR and SEIR epidemics: peak day, peak height, final size and R0.

Most users need only the four names below. docs/api.md says what else is public.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from epipeak.models.generations import next_generation_r0
    from epipeak.models.lauwerier import lauwerier_f
    from epipeak.models.seir import SEIR
    from epipeak.models.sir import SIR

__all__ = ["SEIR", "SIR", "lauwerier_f", "next_generation_r0"]

_MODULES = {
    "SEIR": "seir",
    "SIR": "sir",
    "lauwerier_f": "lauwerier",
    "next_generation_r0": "generations",
}


def __getattr__(name: str) -> Any:
    # Loaded on first use: the Snakefile imports this package and must not wait for SciPy.
    if name not in _MODULES:
        raise AttributeError(f"module 'epipeak' has no attribute {name!r}")
    return getattr(import_module(f"epipeak.models.{_MODULES[name]}"), name)


def __dir__() -> list[str]:
    return __all__
