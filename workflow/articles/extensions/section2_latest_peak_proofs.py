"""Rigorous error bounds for section 2: the two constants of the latest peak."""

from articles.peak_properties.section2_4_latest_peak_proofs import certified_x, certified_y
from epipeak.audit.evidence import Evidence, check


@check
def latest_peak() -> Evidence:
    yield certified_x("x")
    yield certified_y("y")
