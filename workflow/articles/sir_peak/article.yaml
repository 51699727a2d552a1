title: The epidemic peak in an SIR model
authors: [Nicolas Bacaër]
short: SIR peak article
citation: >-
  N. Bacaër, Sur le pic épidémique dans un modèle S-I-R, Quadrature 117 (2020) 9–12,
  hal-02518993. We read an undated German translation. It writes a for the contact rate and b for the
  removal rate.
order: 1
conclusions:
  - statement: 'In a large population of $N$ people, an SIR epidemic with growth rate $\lambda > 0$ peaks after about $(\ln N)/\lambda$ days.'
    claims:
      - sir_peak.first_integral
      - sir_peak.peak_threshold
      - sir_peak.peak_integral
      - sir_peak.upper_bound
      - sir_peak.upper_bound_steps
      - sir_peak.lower_bound
      - sir_peak.lower_bound_steps
      - sir_peak.bounds_agree
      - sir_peak.leading_order
  - statement: 'This estimate of the peak day seems fairly good for a country the size of France, and it can be either early or late.'
    claims: [sir_peak.peak_day, sir_peak.leading_order_day, sir_peak.over_and_under]
  - statement: 'When $\mathcal{R}_0$ is near 1, Kermack and McKendrick’s approximation of the epidemic curve leads informally to the same estimate.'
    claims: [sir_peak.riccati_coefficients, sir_peak.riccati_peak_time]
figures:
  "1": [sir_peak.peak_day, sir_peak.peak_threshold]
  "2": [sir_peak.peak_integral, sir_peak.leading_order, sir_peak.over_and_under]
