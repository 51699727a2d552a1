title: Further properties of the epidemic peak
authors: [Nicolas Bacaër, Frédéric Hamelin, Hisashi Inaba]
short: Peak properties article
citation: >-
  N. Bacaër, F. Hamelin and H. Inaba, De nouvelles propriétés du pic épidémique, Quadrature 119
  (2021). We read undated Italian and Dutch translations. For SIR it writes a for the contact rate and b
  for the removal rate. For SEIR, b is the onset rate and c the removal rate.
order: 2
needs: [articles/sir_peak]
conclusions:
  - statement: >-
      With $i$ first cases among $N$ people and growth rate $\lambda$, the SIR peak comes on day
      $[\ln(N/i) + f(\mathcal{R}_0)]/\lambda$, for a known function $f$. This formula is due to
      H. A. Lauwerier (1981), and its error vanishes in a large population.
    claims:
      - peak_properties.peak_integral
      - peak_properties.split_integral
      - peak_properties.split_limits
      - peak_properties.integrand_limit
      - peak_properties.integrand_domination
      - peak_properties.lauwerier
  - statement: >-
      More contacts do not always bring the SIR peak earlier, though the text observes a delay only when $\mathcal{R}_0$ is near 1.
    claims:
      - peak_properties.f_terms_near_one
      - peak_properties.log_two_limit
      - peak_properties.remainder_steps
      - peak_properties.remainder_bound
      - peak_properties.f_near_one
      - peak_properties.peak_day_derivative
      - peak_properties.peak_not_monotone
      - peak_properties.not_monotone_only_near_one
  - statement: >-
      As $\mathcal{R}_0$ is varied, with $i$ first cases among $N$ people, the SIR peak comes latest
      at about $\mathcal{R}_0 = 1 + e\sqrt{i/(2N)}$, where $e$ is Euler’s number. It then takes
      about $(2/e) \sqrt{2N/i}$ infectious periods.
    claims: [peak_properties.peak_day_derivative, peak_properties.latest_peak_r0, peak_properties.latest_peak_day]
  - statement: >-
      A lower bound and simulations tend to confirm the conjecture that the number infected, $E + I$, in an SEIR epidemic with growth
      rate $\lambda$ peaks after about $(\ln N)/\lambda$ days in a large population of $N$ people.
    claims:
      - peak_properties.seir_infected_derivative
      - peak_properties.seir_peak_threshold
      - peak_properties.seir_peak_height
      - peak_properties.comparison_theorem
      - peak_properties.seir_matrix_exponential
      - peak_properties.seir_linear_bound
      - peak_properties.seir_infected_bound
      - peak_properties.seir_lower_bound
      - peak_properties.seir_slope
      - peak_properties.seir_leading_order
figures:
  "1": [peak_properties.peak_integral, peak_properties.lauwerier]
  "2": [peak_properties.f_root, peak_properties.f_increasing, peak_properties.f_near_one]
  "3": [peak_properties.peak_not_monotone, peak_properties.latest_peak_r0, peak_properties.latest_peak_day]
  "4": [peak_properties.seir_slope, peak_properties.seir_offset_sign]
unchecked:
  - location: appendix 3
    statement: If a function converges and its second derivative is bounded, its derivative tends to 0.
    why: This is a lemma about all such functions, so there is nothing to compute.
