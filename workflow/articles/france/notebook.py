# %% [markdown]
# # France, March 2020
#
# Bacaër (hal-02509142) goes from the confirmed cases to a growth rate, from there to R0, and
# from R0 to what a lockdown could achieve. The counts are those of the health ministry and Santé
# publique France, compiled by OpenCOVID19-fr under the Licence Ouverte 2.0.

# %%
from articles.france.parameters import BEFORE, counts
from epipeak import SEIR
from epipeak.models.growth import r0_from_growth
from epipeak.models.lockdown import lock_down
from epipeak.notebook import show_claim, show_figure

rate = counts().line(*BEFORE).rate
print(f"growth rate from {BEFORE[0]} to {BEFORE[1]}: {rate:.5f} per day")
show_figure("france", "1")

# %% [markdown]
# ## From growth to R0
#
# The counts alone do not give R0. The article assumes 4 days of latency and 1 day until a case
# is isolated.

# %%
r0 = r0_from_growth(rate, onset_rate=1 / 4, removal_rate=1)
print(f"R0 = {r0:.4f}")
show_claim("france.r0")

# %% [markdown]
# ## If all contacts stop
#
# Those already infected are still to be counted. During exponential growth they bring the total
# to R0 times the cases known so far.

# %%
model = SEIR(contact_rate=r0, onset_rate=1 / 4, removal_rate=1, population=65e6)
after = lock_down(model, day=40)
print(f"R(∞)/R(T) = {after.final_size() / after.removed:.4f}")
show_claim("france.final_size_lockdown")
show_figure("france", "2")

# %% [markdown]
# ## If contacts are only divided by q
#
# All depends on whether q exceeds R0.

# %%
for q in (2, 2.3, 2.6, 4):
    print(f"q = {q}: {lock_down(model, 40, q).final_size():,.0f} cases in the end")
show_figure("france", "3")

# %% [markdown]
# Twelve days of counts after the lockdown suggested that it did not yet.

# %%
show_claim("france.fitted_reduction")
show_figure("france", "4")
