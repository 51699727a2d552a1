title: Questions that the texts leave open
short: Extensions
citation: >-
  These are the claims that this project adds, which docs/extensions.md explains. The one on chance
  is classical, and we do not know whether the others are in the literature. In their abstract, A. Moussaoui and M. Meziane (2024,
  doi:10.3934/mbe.2024126) report confirming the leading order of the SEIR peak day. S. J.
  Weinstein, M. S. Holland, K. E. Rogers and N. S. Barlow (2020, arXiv:2006.09818) write SEIR as one
  second-order equation. The approximation by a parabola is W. O. Kermack and A. G. McKendrick’s,
  Proc. R. Soc. Lond. A 115 (1927) 700–721.
order: 90
ours: true
needs: [articles/sir_peak, articles/peak_properties, articles/france]
conclusions:
  - statement: >-
      In a large population of $N$ people, $E + I$ in an SEIR epidemic with growth rate $\lambda$ peaks after
      $(\ln N)/\lambda$ days, as the texts conjecture, plus a constant for which we give a formula.
    claims: [extensions.seir_offset, extensions.seir_offset_sir_limit]
  - statement: >-
      With $i$ first cases in a large population of $N$, the latest SIR peak that any contact rate
      can give comes after about ${{y}}\sqrt{N/i}$ infectious periods, when $\mathcal{R}_0$ is about
      $1 + {{x}}\sqrt{i/N}$. The book’s bell curve gives the same constants, if it is maximised.
    claims: [extensions.latest_peak, extensions.latest_peak_from_bell_curve]
  - statement: >-
      In Lauwerier’s formula for the SIR peak day, $[\ln(N/i) + f(\mathcal{R}_0)]/\lambda$, the
      function $f$ increases with $\mathcal{R}_0$, which the texts only observe.
    claims: [extensions.f_increasing]
  - statement: >-
      The final size after a lockdown lies between two explicit bounds. They still apply when the
      lockdown only just stops the epidemic, where the French article notes that its own formulas
      fail.
    claims: [extensions.final_size_bounds, extensions.contained_limit, extensions.threshold_size]
  - statement: >-
      By a classical result, chance in the first few infections moves the peak of the texts’ SIR
      example by about {{spread}} days either way (one standard deviation). That is far more than
      the error of their estimate.
    claims: [extensions.chance_shift]
figures:
  "1": [extensions.seir_offset, extensions.seir_offset_root, extensions.seir_offset_sir_limit]
  "2": [extensions.latest_peak]
  "3": [extensions.f_increasing]
  "4": [extensions.final_size_bounds, extensions.contained_limit, extensions.threshold_size]
  "5": [extensions.chance_shift]
