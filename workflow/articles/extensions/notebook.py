# %% [markdown]
# # Three questions that the texts leave open
#
# These results are this project's own; `docs/extensions.md` derives them.
#
# ## The SEIR constant
#
# T − ln N/λ settles as N grows. Its limit can be computed with no large N at all, by following
# the curve along which every small epidemic takes off.

# %%
import numpy as np

from epipeak import SEIR, SIR, lauwerier_f
from epipeak.notebook import show_claim, show_figure

sizes = np.array([1e3, 1e6, 1e9])
models = SEIR(contact_rate=1 / 2, onset_rate=1 / 3, removal_rate=1 / 4, population=sizes)
print("T − ln N/λ:", (models.peak_time() - np.log(sizes) / models.growth_rate).round(6))
print(f"its limit: {models.peak_time_offset()[0]:.6f}")
show_claim("extensions.seir_offset")
show_figure("extensions", "1")

# %% [markdown]
# ## The latest possible peak
#
# Near the threshold, the peak time depends on R0 and N only through x = (R0 − 1)·√N, once time
# is measured in units of √N.

# %%
x, size = np.array([1.5, 2, 2.5, 3]), 1e10
scaled = SIR(contact_rate=1 + x / size**0.5, removal_rate=1, population=size).peak_time()
print(f"at x = {x}, T/√N = {(scaled / size**0.5).round(4)}")
show_claim("extensions.latest_peak")
show_figure("extensions", "2")

# %% [markdown]
# ## f increases
#
# After a change of variable, f's integrand grows with R0 at every point, which proves it.

# %%
print("f at R0 = 1.01, 2, 10, 100:", lauwerier_f([1.01, 2, 10, 100]).round(4))
show_claim("extensions.f_increasing")
show_figure("extensions", "3")
