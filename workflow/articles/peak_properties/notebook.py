# %% [markdown]
# # The next term of the peak day
#
# Bacaër, Hamelin and Inaba (Quadrature 119, 2021) recall Lauwerier's formula,
# T ≈ (ln N + f(R0))/λ, and follow it down to R0 near 1. First, how good is it?

# %%
import numpy as np

from epipeak import SEIR, SIR, lauwerier_f
from epipeak.notebook import show_claim, show_figure

for size in (1e2, 1e4, 1e6):
    model = SIR(contact_rate=1 / 2, removal_rate=1 / 4, population=size)
    formula = (np.log(size) + lauwerier_f(model.r0)) / model.growth_rate
    print(f"N = {size:.0e}: exact {model.peak_time():.4f}, formula {formula:.4f}")
show_figure("peak_properties", "1")

# %% [markdown]
# ## Where f changes sign
#
# Below the root of f, the plain estimate ln N/λ is late; above it, early.

# %%
show_claim("peak_properties.f_root")
show_figure("peak_properties", "2")

# %% [markdown]
# ## More contacts can delay the peak
#
# Barely above the threshold, the first case is already close to the peak, so the peak comes at
# once. With many contacts it comes soon too. In between lies a latest peak, which the text
# locates with an approximation that is a little off.

# %%
show_claim("peak_properties.latest_peak_day")
show_figure("peak_properties", "3")

# %% [markdown]
# ## With a latent period
#
# For SEIR the peak is that of E + I. The text conjectures the same leading order, with λ the
# largest eigenvalue of the linearised system.

# %%
seir = SEIR(contact_rate=1 / 2, onset_rate=1 / 3, removal_rate=1 / 4, population=[1e6, 1e7])
slope = np.diff(seir.peak_time())[0] / np.log(10)
print(f"dT/d ln N = {slope:.4f}, 1/λ = {1 / seir.growth_rate[0]:.4f}")
show_claim("peak_properties.seir_slope")
show_figure("peak_properties", "4")
