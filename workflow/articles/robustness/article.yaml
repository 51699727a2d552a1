title: How far the French result holds
citation: >-
  This project’s own sensitivity analysis, described in docs/robustness.md. One input changes at a
  time, from a baseline that takes the growth rate and the count of 15 March from the data. The
  alternatives are our choices, so the ranges are not confidence intervals.
order: 91
ours: true
needs: [articles/france, data/france.csv]
figures:
  "1": [robustness.ranking, robustness.reduction_insufficient]
tables:
  ranges: The range of each result as one input changes. The final size is R(∞) had all contacts stopped.
  count_model: >-
    A different estimate, with a real confidence interval: quasi-Poisson regression on the daily
    new cases of 8 to 15 March. The article’s slope is fitted to cumulative counts, whose errors
    are correlated, so it has no valid interval of its own.
