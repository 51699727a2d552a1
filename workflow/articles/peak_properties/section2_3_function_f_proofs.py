"""Rigorous error bounds for section 2.3: the root of Lauwerier's function f."""

from epipeak.audit.evidence import Evidence, check
from epipeak.verify import certificates


@check
def f_root() -> Evidence:
    yield certificates.r0_at_which_f_is(0)
