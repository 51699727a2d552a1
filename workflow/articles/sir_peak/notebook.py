# %% [markdown]
# # When does an SIR epidemic peak?
#
# Bacaër (Quadrature 117, 2020) asks how the peak day T depends on the population N. The example
# is a country the size of France, where a case infects someone every 2 days for 4 days.

# %%
import numpy as np

from epipeak import SIR
from epipeak.notebook import show_claim, show_figure

france = SIR(contact_rate=1 / 2, removal_rate=1 / 4, population=65e6)
print(f"R0 = {france.r0}, growth rate = {france.growth_rate} per day")
show_figure("sir_peak", "1")

# %% [markdown]
# ## The peak needs no simulation
#
# I stops rising when the susceptible share falls to 1/R0, and the time to get there is one
# integral. A simulation up to that day confirms it.

# %%
day = france.peak_time()
state = france.simulate(day)
print(f"day {day:.4f}: S/N = {state.susceptible / france.population:.6f}")
show_claim("sir_peak.peak_day")

# %% [markdown]
# ## Its leading order
#
# One case becomes about N after ln N/λ days of exponential growth. That guess gets the slope
# against ln N right; what is left over settles to a constant, whose sign depends on R0.

# %%
for size in (1e2, 1e4, 1e8):
    models = SIR(contact_rate=np.array([1.5, 2, 3]) / 4, removal_rate=1 / 4, population=size)
    left_over = models.peak_time() - np.log(size) / models.growth_rate
    print(f"N = {size:.0e}: T − ln N/λ = {left_over.round(3)} days")
show_figure("sir_peak", "2")

# %%
show_claim("sir_peak.leading_order")
show_claim("sir_peak.over_and_under")
