"""Rigorous error bounds for section 3.4."""

from articles.peak_properties.parameters import ONSET_RATE
from epipeak.audit.evidence import Evidence, check
from epipeak.verify import certificates


@check
def latent_period() -> Evidence:
    yield certificates.waiting_time(ONSET_RATE)
