"""The French article's rates per day, which are also the defaults of `epipeak fit`."""

ONSET_RATE = 0.25  # four days of latency
REMOVAL_RATE = 1.0  # one day until isolation
FITTED_DAYS = 12  # the days after the lockdown to which the article fits its model
