claims:
  - id: ranking
    title: What the French result depends on
    locations: ['docs/robustness.md']
    statement: 'The two assumed periods and the regression window matter most. Over all scenarios, $\mathcal{R}_0$ runs from {{least_r0}} to {{most_r0}}, and $R(\infty)$ from {{least_final_size}} to {{most_final_size}}.'
    values: {least_r0: "1.78", most_r0: "3.61", least_final_size: "9637", most_final_size: "19592"}
    expected: reproduced

  - id: reduction_insufficient
    title: Were the measures enough?
    locations: ['docs/robustness.md']
    statement: 'The article’s conclusion $q < \mathcal{R}_0$ holds in every scenario whose regression starts in March. It reverses with the window from 25 February, which the article sets aside: then $q = {{q}}$ and $\mathcal{R}_0 = {{r0}}$.'
    values: {q: "3.22", r0: "2.93"}
    expected: reproduced

  - id: gamma_period
    locations: ['docs/robustness.md']
    statement: 'With a gamma infectious period of shape $n$ and no contacts after day $T$, $R(\infty)/R(T) = (1 + \lambda/b)(1 + \lambda/(nc))^n$. Shape 1 is the article’s model.'
    expected: reproduced

  - id: count_model
    locations: ['docs/robustness.md']
    statement: 'A count model on the daily new cases gives a growth rate of {{rate}} per day, with a 95% confidence interval from {{low}} to {{high}}. The article’s slope lies inside it.'
    values: {rate: "0.208", low: "0.157", high: "0.258"}
    expected: reproduced
