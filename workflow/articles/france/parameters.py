"""The French counts, and the inputs that the article states for its model.

Throughout this folder, "the lockdown" is the article's change of contacts on 15 March 2020, when
schools and public places closed. The order to stay at home came two days later.
"""

from datetime import date, timedelta
from functools import cache

from epipeak.cases.series import Series
from epipeak.formulas.french_rates import ONSET_RATE, REMOVAL_RATE
from epipeak.models.lockdown import Outbreak
from epipeak.project import WORKFLOW
from epipeak.solvers.numerics import Array
from epipeak.tables import read_table

AGENCY = "sante_publique_france"  # the second official series; the first is the ministry's

FIRST = date(2020, 2, 25)
LOCKDOWN = date(2020, 3, 15)
LAST = date(2020, 3, 27)

# The first and last days of the article's three regression lines.
EARLY = FIRST, LOCKDOWN
BEFORE = date(2020, 3, 7), LOCKDOWN
AFTER = LOCKDOWN + timedelta(1), LAST

# The article carries its rounded growth rate and its own count for 15 March into the model.
FRANCE = Outbreak(
    growth_rate=0.225,
    onset_rate=ONSET_RATE,
    removal_rate=REMOVAL_RATE,
    population=65e6,
    cases=5427,
    lead=8,
)
DAY = 40.1  # of the lockdown, in the run from one exposed case


@cache
def counts(source: str = "ministry") -> Series:
    """The cumulative confirmed cases of one official series."""
    table = read_table(WORKFLOW / "data" / "france.csv")
    return Series(table["date"].astype("datetime64[D]"), table[source])


def after_lockdown() -> tuple[Array, Array]:
    """The days that q is fitted to, counted from the lockdown, and their cumulative cases.

    The two official series agree on these days.
    """
    points = counts().between(*AFTER)
    return points.days_since(LOCKDOWN), points.cases
