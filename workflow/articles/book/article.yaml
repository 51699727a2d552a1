title: Mathematics and epidemics, chapters 1 to 3
authors: [Nicolas Bacaër]
short: Book
citation: >-
  N. Bacaër, Mathématiques et épidémies, Cassini, 2021. We read the author’s own Dutch edition,
  with F. van den Berg, dated 2022, in a copy whose ISBN is not yet complete. That copy stops at
  chapter 3; chapter 4 returns to the French analysis. The book writes a for the contact rate, b for the removal
  rate and c for the onset rate of SEIR, where the articles exchange b and c. Statements that repeat
  an article are listed under that article.
order: 4
needs: [articles/sir_peak, articles/peak_properties]
conclusions:
  - statement: >-
      SIR and SEIR epidemics have the same final size, which is the root of one equation. From few
      first cases, a sizeable share of people is infected only if the reproduction number
      $\mathcal{R}_0$ exceeds 1, and that share grows with $\mathcal{R}_0$.
    claims:
      - book.positivity
      - book.final_size_equation
      - book.final_size_lower_bound
      - book.final_size_derivative
      - book.subcritical_bound
      - book.seir_same_final_size
  - statement: >-
      An SIR epidemic has a single peak, whose height is known exactly and whose day in a large
      population is given by Lauwerier’s formula, above. If the reproduction number is just above 1,
      the curve of cases is close to a symmetric bell.
    claims:
      - book.single_peak
      - book.peak_height
      - peak_properties.peak_integral
      - peak_properties.lauwerier
      - book.riccati_equation
      - book.riccati_solution
      - book.bell_curve
      - book.riccati_peak_day
  - statement: >-
      In an SEIR epidemic among $N$ people with the early growth rate $\lambda$, $E + I$ peaks no earlier than
      day $(\ln N)/\lambda$ plus a constant. This suggests that the ratio of the peak day to
      $(\ln N)/\lambda$ tends to 1 as $N$ grows.
    claims:
      - book.matrix_exponential
      - book.cooperative_comparison
      - peak_properties.seir_infected_bound
      - peak_properties.seir_lower_bound
      - peak_properties.seir_leading_order
  - statement: >-
      With several types of case, the reproduction number is the spectral radius of the
      next-generation matrix. Under the book’s hypotheses it decides whether an epidemic starts, and
      it is the factor by which cases grow from one generation to the next. The latter also holds
      when rates depend on the time since infection.
    claims:
      - book.generation_convolution
      - book.generation_bound
      - book.generation_bound_proof
      - book.generations_sum
      - book.kernel_positive
      - book.next_generation
      - book.perron_frobenius
      - book.stability_modulus
      - book.primitive_limit
      - book.r0_as_root
      - book.threshold
      - book.generation_growth
      - book.infection_age_renewal
      - book.infection_age_r0
figures:
  "1.1": []
  "1.2": [book.positivity, book.peak_height, book.single_peak]
  "1.3": [book.final_size_derivative, book.final_size_near_one, book.final_size_percent]
  "1.4": [peak_properties.lauwerier]
  "1.5": [book.f_root, book.f_below_two, peak_properties.f_near_one]
  "1.6": [peak_properties.peak_not_monotone]
  "2.1": [peak_properties.seir_slope, peak_properties.seir_offset_sign]
repeats:
  "1.2": sir_peak.fig1
  "1.4": peak_properties.fig1
  "1.5": peak_properties.fig2
  "1.6": peak_properties.fig3
  "2.1": peak_properties.fig4
unchecked:
  - location: remark 3.12
    statement: The theory of generations extends to a continuum of types, by the Krein–Rutman theorem.
    why: It is a pointer to a later chapter, and leaves its conditions unstated.
  - location: propositions 1.2 and 2.1
    statement: The solution exists for all time and is unique.
    why: A simulation presupposes both, but we prove them in Coq (statements/Solutions.v).
