# Chosen mistakes, which `snakemake mutations` tries one at a time; see docs/mutations.md.
# `old` must occur exactly once in `file`.
mutations:
  - id: seir_rates_swapped
    mistake: "SEIR's onset and removal rates swapped in the equations"
    file: src/epipeak/models/seir.py
    old: "onset = self.onset_rate * exposed\n        removal = self.removal_rate * infectious"
    new: "onset = self.removal_rate * exposed\n        removal = self.onset_rate * infectious"
  - id: seir_exposed_infect
    mistake: "The exposed infect too"
    file: src/epipeak/models/seir.py
    old: "susceptible * infectious / self.population"
    new: "susceptible * (exposed + infectious) / self.population"
  - id: seir_wrong_discriminant
    mistake: "A flipped sign in the growth rate's discriminant"
    file: src/epipeak/models/seir.py
    old: "np.sqrt((b - c) ** 2 + 4 * a * b)"
    new: "np.sqrt((b + c) ** 2 + 4 * a * b)"
  - id: sir_removed_rate
    mistake: "R grows at the contact rate"
    file: src/epipeak/models/sir.py
    old: "infection - removal, removal]"
    new: "infection - removal, self.contact_rate * infectious]"
  - id: sir_removal_dropped
    mistake: "Removal dropped from SIR's equation for I"
    file: src/epipeak/models/sir.py
    old: "infection - removal, removal]"
    new: "infection, removal]"
  - id: sir_growth_sign
    mistake: "SIR's growth rate is a + b"
    file: src/epipeak/models/sir.py
    old: "self.contact_rate - self.removal_rate)"
    new: "self.contact_rate + self.removal_rate)"
  - id: sir_time_unit
    mistake: "The SIR peak time divided by the wrong rate"
    file: src/epipeak/models/sir.py
    old: "where=excess > 0) / self.removal_rate"
    new: "where=excess > 0) / self.contact_rate"
  - id: r0_plus_one
    mistake: "R0 counts the first case too"
    file: src/epipeak/models/epidemic.py
    old: "self._broadcast(self.contact_rate / self.removal_rate)"
    new: "self._broadcast(1 + self.contact_rate / self.removal_rate)"
  - id: first_cases_still_susceptible
    mistake: "The first cases are not taken out of S(0)"
    file: src/epipeak/models/epidemic.py
    old: "self.population - (self._infected + self.removed), *self._cases"
    new: "self.population, *self._cases"
  - id: seed_not_a_share
    mistake: "The seed is not scaled by the number of first cases"
    file: src/epipeak/models/epidemic.py
    old: "self.r0 * (self._infected / self.population)"
    new: "self.r0 * (1 / self.population)"
  - id: height_sign
    mistake: "A flipped sign in the peak height"
    file: src/epipeak/models/epidemic.py
    old: "exp_remainder(-np.log1p(excess)) / r0"
    new: "exp_remainder(np.log1p(excess)) / r0"
  - id: path_not_transposed
    mistake: "The solver's output is not transposed"
    file: src/epipeak/solvers/ode.py
    old: "path[position[:-1]].T.reshape"
    new: "path[position[:-1]].reshape"
  - id: remainder_sign
    mistake: "A flipped sign in e^(−u) − 1 + u"
    file: src/epipeak/solvers/numerics.py
    old: "np.expm1(-u) + u)"
    new: "np.expm1(u) - u)"
  - id: attack_rate_complement
    mistake: "The share spared is returned for the share infected"
    file: src/epipeak/models/final_size.py
    old: "lambda r0: final_fraction(r0, r0 - 1, 0.0, 1.0)"
    new: "lambda r0: 1 - final_fraction(r0, r0 - 1, 0.0, 1.0)"
  - id: g_log10
    mistake: "log10 for ln in g"
    file: src/epipeak/formulas/closed_forms.py
    old: "np.log(x / start) / r0"
    new: "np.log10(x / start) / r0"
  - id: f_log10
    mistake: "log10 for ln in f's first term"
    file: src/epipeak/models/lauwerier.py
    old: "np.log((r0 - 1) / r0 * np.log(r0))"
    new: "np.log10((r0 - 1) / r0 * np.log(r0))"
  - id: f_integral_sign
    mistake: "f's integral is subtracted"
    file: src/epipeak/models/lauwerier.py
    old: "logarithmic_term(r0) + lauwerier_integral"
    new: "logarithmic_term(r0) - lauwerier_integral"
  - id: peak_integral_dropped
    mistake: "The regular part dropped from the SIR peak time"
    file: src/epipeak/solvers/quadrature.py
    old: "(np.log1p(length / start) + lauwerier_integral(growth, start, length))"
    new: "np.log1p(length / start)"
  - id: peak_growth_multiplies
    mistake: "The SIR peak time is multiplied by the growth rate"
    file: src/epipeak/solvers/quadrature.py
    old: "start, length)) / growth"
    new: "start, length)) * growth"
  - id: manifold_amplitude
    mistake: "The initial state is not projected on the growing mode"
    file: src/epipeak/solvers/manifold.py
    old: "(speed + (1 + rate) * seed / excess) / (1 + 2 * rate)"
    new: "seed / excess"
  - id: manifold_rate_doubled
    mistake: "Time along the manifold runs twice too fast"
    file: src/epipeak/solvers/manifold.py
    old: "length / end, 10)) / rate"
    new: "length / end, 10)) / (2 * rate)"
  - id: wait_is_rate
    mistake: "A rate is taken for its mean waiting time"
    file: src/epipeak/formulas/approximations.py
    old: "return 1 / rate"
    new: "return rate"
  - id: dilution_log10
    mistake: "log10 for ln in ln(N/I(0))"
    file: src/epipeak/formulas/approximations.py
    old: "np.log(model.population / model.infectious)"
    new: "np.log10(model.population / model.infectious)"
  - id: leading_order_log10
    mistake: "log10 for ln in ln N/λ"
    file: src/epipeak/formulas/approximations.py
    old: "np.log(model.population) / model.growth_rate"
    new: "np.log10(model.population) / model.growth_rate"
  - id: peak_fraction_term_dropped
    mistake: "A term dropped from the large-N peak height"
    file: src/epipeak/formulas/approximations.py
    old: "1 - (1 + np.log(r0)) / r0"
    new: "1 - np.log(r0) / r0"
  - id: subcritical_sign
    mistake: "A flipped sign in the subcritical bound"
    file: src/epipeak/formulas/approximations.py
    old: "model.infectious / (1 - model.r0)"
    new: "model.infectious / (1 + model.r0)"
  - id: near_threshold_factor
    mistake: "The factor 2 dropped from 2·(R0 − 1)"
    file: src/epipeak/formulas/approximations.py
    old: "return 2 * (r0 - 1)"
    new: "return r0 - 1"
  - id: near_threshold_f_square
    mistake: "The square dropped from f's form near 1"
    file: src/epipeak/formulas/approximations.py
    old: "np.log(2 * (r0 - 1) ** 2)"
    new: "np.log(2 * (r0 - 1))"
  - id: epsilon_rates_swapped
    mistake: "a/b for b/a in ε"
    file: src/epipeak/formulas/peak_integrals.py
    old: "model.population) / model.r0\n"
    new: "model.population) * model.r0\n"
  - id: upper_bound_factor_dropped
    mistake: "The upper bound's integrand loses its 1/s"
    file: src/epipeak/formulas/peak_integrals.py
    old: "1 / (a * (1 - x) * _infected(x, r0, 0))"
    new: "1 / (a * _infected(x, r0, 0))"
  - id: lower_bound_inverted
    mistake: "The lower bound's factor is inverted"
    file: src/epipeak/formulas/peak_integrals.py
    old: "np.log(n) + np.log(factor)"
    new: "np.log(n) - np.log(factor)"
  - id: psi_sign
    mistake: "A flipped sign in ψ"
    file: src/epipeak/formulas/peak_integrals.py
    old: "(-x - np.log1p(-x)) / below"
    new: "(x + np.log1p(-x)) / below"
  - id: comparison_sign
    mistake: "A flipped sign in the comparison integrand"
    file: src/epipeak/formulas/peak_integrals.py
    old: "1 / (2 * (1 - 1 / r0) - u)"
    new: "1 / (2 * (1 - 1 / r0) + u)"
  - id: riccati_half_dropped
    mistake: "Taylor's 1/2 dropped from Riccati's α"
    file: src/epipeak/formulas/riccati.py
    old: "a**2 / (2 * b * n**2)"
    new: "a**2 / (b * n**2)"
  - id: riccati_discriminant
    mistake: "2 for 4 in Riccati's discriminant"
    file: src/epipeak/formulas/riccati.py
    old: "self.beta**2 - 4 * self.alpha"
    new: "self.beta**2 - 2 * self.alpha"
  - id: latest_peak_factor
    mistake: "√2 dropped from the latest peak's R0"
    file: src/epipeak/formulas/riccati.py
    old: "return np.sqrt(2) * np.sinh(theta),"
    new: "return np.sinh(theta),"
  - id: exponential_transposed
    mistake: "The closed form of e^(tM) is transposed"
    file: src/epipeak/formulas/seir_linear.py
    old: "a * spread], [b * spread,"
    new: "b * spread], [a * spread,"
  - id: infection_matrix_transposed
    mistake: "SEIR's infection matrix is transposed"
    file: src/epipeak/formulas/seir_linear.py
    old: "[[0, a], [0, 0]]"
    new: "[[0, 0], [a, 0]]"
  - id: slope_log10
    mistake: "log10 for ln in the regression"
    file: src/epipeak/models/growth.py
    old: "np.log(cases) - np.log(cases[0])"
    new: "np.log10(cases) - np.log10(cases[0])"
  - id: doubling_log10
    mistake: "log10 for ln in the doubling time"
    file: src/epipeak/models/growth.py
    old: "np.log(2) / growth_rate"
    new: "np.log10(2) / growth_rate"
  - id: r0_cross_term_dropped
    mistake: "λ²/(bc) dropped from R0"
    file: src/epipeak/models/growth.py
    old: "(1 + growth_rate / onset_rate) * (1 + growth_rate / removal_rate)"
    new: "1 + growth_rate / onset_rate + growth_rate / removal_rate"
  - id: count_model_plain_poisson
    mistake: "The count model ignores overdispersion"
    file: src/epipeak/models/growth.py
    old: "np.sqrt(dispersion / (means"
    new: "np.sqrt(1 / (means"
  - id: reduction_split
    mistake: "q is shared between the two sides of a contact, but only one side is applied"
    file: src/epipeak/models/lockdown.py
    old: "self._at_lockdown.contact_rate / reduction"
    new: "self._at_lockdown.contact_rate / reduction**0.5"
  - id: reduction_multiplies
    mistake: "Contacts are multiplied by q in the fit"
    file: src/epipeak/models/lockdown.py
    old: "self._at_lockdown.contact_rate / reduction"
    new: "self._at_lockdown.contact_rate * reduction"
  - id: lockdown_ignored
    mistake: "The second phase keeps the first one's contacts"
    file: src/epipeak/models/lockdown.py
    old: "model.contact_rate / reduction, **cases"
    new: "model.contact_rate, **cases"
  - id: lockdown_forgets_removed
    mistake: "The second phase forgets those already removed"
    file: src/epipeak/models/lockdown.py
    old: "SEIRState._fields[1:]}"
    new: "SEIRState._fields[1:-1]}"
  - id: closed_form_sign
    mistake: "b − c for c − b in I after the lockdown"
    file: src/epipeak/formulas/lockdown.py
    old: "np.exp(-c * time)) / (c - b)"
    new: "np.exp(-c * time)) / (b - c)"
  - id: formula_14_sign
    mistake: "A flipped sign in formula (14)"
    file: src/epipeak/formulas/lockdown.py
    old: "/ (1 - r0 / reduction)"
    new: "/ (1 + r0 / reduction)"
  - id: peak_delay_term_dropped
    mistake: "The cases already infectious dropped from the delay of I's peak"
    file: src/epipeak/formulas/lockdown.py
    old: "np.log(c / b * (1 - (c - b) * model.infectious / (b * model.exposed)))"
    new: "np.log(c / b)"
  - id: stage_rates_equal
    mistake: "Every stage of the gamma model is left at the removal rate"
    file: src/epipeak/models/stages.py
    old: "flows[1:-1] = leaving * state[:-1]"
    new: "flows[1:-1] = self.outbreak.removal_rate * state[:-1]"
  - id: radius_smallest
    mistake: "The smallest modulus is taken for the spectral radius"
    file: src/epipeak/solvers/matrices.py
    old: "np.abs(np.linalg.eigvals(matrix)).max(axis=-1)"
    new: "np.abs(np.linalg.eigvals(matrix)).min(axis=-1)"
  - id: radius_shifted
    mistake: "The spectral radius is that of Id + M"
    file: src/epipeak/solvers/matrices.py
    old: "np.abs(np.linalg.eigvals(matrix)).max(axis=-1)"
    new: "np.abs(1 + np.linalg.eigvals(matrix)).max(axis=-1)"
  - id: modulus_leftmost
    mistake: "The leftmost eigenvalue is taken for the stability modulus"
    file: src/epipeak/solvers/matrices.py
    old: "np.linalg.eigvals(matrix).real.max(axis=-1)"
    new: "np.linalg.eigvals(matrix).real.min(axis=-1)"
  - id: perron_transposed
    mistake: "The left eigenvector is taken for the right one"
    file: src/epipeak/solvers/matrices.py
    old: "np.linalg.eig(matrix)"
    new: "np.linalg.eig(matrix.T)"
  - id: lemma_sign
    mistake: "The exponentials swapped in lemma 2.3"
    file: src/epipeak/formulas/closed_forms.py
    old: "first * np.exp(second) - second * np.exp(first)"
    new: "first * np.exp(first) - second * np.exp(second)"
  - id: source_sign
    mistake: "A flipped sign on the source of a linear system"
    file: src/epipeak/solvers/matrices.py
    old: "matrix(t) @ x + source(t)"
    new: "matrix(t) @ x - source(t)"
  - id: links_sign
    mistake: "Couplings between compartments have the wrong sign"
    file: src/epipeak/solvers/matrices.py
    old: "matrix(t) @ x + source(t)"
    new: "(2 * np.diag(np.diag(matrix(t))) - matrix(t)) @ x + source(t)"
  - id: next_generation_order
    mistake: "D⁻¹·A for A·D⁻¹"
    file: src/epipeak/models/generations.py
    old: "self.infection @ np.linalg.inv(self.outflow)"
    new: "np.linalg.inv(self.outflow) @ self.infection"
  - id: generations_not_shifted
    mistake: "Cases join their parents' generation"
    file: src/epipeak/models/generations.py
    old: "np.eye(count), np.eye(count, k=-1)"
    new: "np.eye(count), np.eye(count)"
  - id: hazard_halved
    mistake: "A stray 1/2 in the removal rate by age"
    file: src/epipeak/models/infection_age.py
    old: "np.exp(-step * self.removal_rate(ages + step / 2))"
    new: "np.exp(-step * self.removal_rate(ages + step / 2) / 2)"
  - id: age_generations_transposed
    mistake: "Age-structured cases join the generation before their parents'"
    file: src/epipeak/models/infection_age.py
    old: "np.eye(generations, k=-1) if"
    new: "np.eye(generations, k=1) if"
  - id: first_day_shifted
    mistake: "25 February has the counts of 26 February"
    file: workflow/data/france.csv
    old: "2020-02-25,14,12"
    new: "2020-02-25,18,17"
  - id: count_of_next_day
    mistake: "15 March has the count of 16 March"
    file: workflow/data/france.csv
    old: "2020-03-15,5423,5423"
    new: "2020-03-15,6633,6633"
  - id: digits_transposed
    mistake: "Two digits transposed in the count of 27 March"
    file: workflow/data/france.csv
    old: "2020-03-27,32964,32964"
    new: "2020-03-27,39264,39264"
  - id: window_shifted
    mistake: "The counts of 6 and 7 March are a day late, which shifts the window"
    file: workflow/data/france.csv
    old: "2020-03-06,613,613\n2020-03-07,949,949"
    new: "2020-03-06,423,423\n2020-03-07,613,613"
