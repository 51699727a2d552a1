# The text numbers no sections, so its two headings are called 1 and 2 here.
claims:
  # Section 1, the SIR model: section1_model.py and section1_model_proofs.py

  - id: r0
    title: The reproduction number of the example
    locations: ['sir_peak, example of figure 1', 'book, section 1.1']
    statement: >-
      The example has a contact rate $a = 1/2$ and a removal rate $b = 1/4$ per day. Its basic
      reproduction number is $\mathcal{R}_0 = a/b$.
    printed: "2"
    expected: reproduced
    assurance: certified

  - id: infectious_period
    title: The mean infectious period
    locations: ['sir_peak, example of figure 1', 'peak_properties, sections 2.2 and 3.4', 'book, sections 1.1, 1.3.1 and 2.2']
    statement: >-
      With a removal rate $b = 1/4$ per day, a case stays infectious for
      $\int_0^\infty e^{-bx}\,dx = 1/b$ days on average.
    printed: "4"
    unit: days
    expected: reproduced
    assurance: certified

  - id: first_integral
    title: The susceptible follow from the removed
    locations: ['sir_peak, after figure 1', 'peak_properties, section 2.1', 'book, equation (1.6)']
    statement: >-
      In an SIR epidemic among $N$ people that starts with nobody removed, the susceptible $S$ and
      the removed $R$ satisfy $\ln(S/S(0)) = -\mathcal{R}_0 R/N$ at all times.
    expected: reproduced
    assurance: proved

  - id: peak_threshold
    title: The condition for the peak
    locations: ['sir_peak, after figure 1', 'peak_properties, section 2.1', 'book, section 1.3']
    statement: >-
      Let an SIR epidemic among $N$ people start with nobody removed. If the number of infectious
      people rises at first, it peaks when the susceptible have fallen to $N/\mathcal{R}_0$.
    expected: reproduced
    assurance: proved

  - id: peak_integral
    title: The peak day as an integral
    locations: ['sir_peak, formula (1)']
    statement: >-
      Let an SIR epidemic with contact rate $a$ and removal rate $b$ start from one case among $N$
      people, with $1 - 1/N > b/a$. It peaks on day
      $T = \frac{1}{a} \int_{b/a}^{1-1/N} \frac{ds}{s\left(1 - s + \frac{b}{a} \ln \frac{s}{1 - 1/N}\right)}$.
    expected: reproduced
    assurance: proved

  # Section 2, a large population: section2_asymptotics.py and section2_asymptotics_proofs.py

  - id: upper_bound
    title: An upper bound on the peak day
    locations: ['sir_peak, asymptotic behaviour of the peak']
    statement: >-
      With contact rate $a$, removal rate $b$ and one first case among $N$ people, an epidemic that
      rises at first peaks no later than day
      $\frac{1}{a} \int_{b/a}^{1-1/N} \frac{ds}{s\left(1 - s + \frac{b}{a} \ln s\right)}$.
    expected: reproduced
    assurance: proved

  - id: upper_bound_steps
    title: The steps to the upper bound
    locations: ['sir_peak, proof of the upper bound']
    statement: >-
      Let $a$ and $b$ be the contact and removal rates, and $s$ the susceptible share of $N$ people.
      For $b/a < s < 1 - 1/N$, the integrand of the peak day is at most
      $\frac{1}{s\left(1 - s + \frac{b}{a} \ln s\right)}$, which is asymptotically equivalent to
      $\frac{1}{(1 - s)(1 - b/a)}$ as $s \to 1$.
    expected: reproduced
    assurance: proved

  - id: lower_bound
    title: A lower bound on the peak day
    locations: ['sir_peak, asymptotic behaviour of the peak']
    statement: >-
      With contact rate $a$, removal rate $b$ and one first case among $N \ge 2$ people, an epidemic
      that rises at first peaks no sooner than day
      $\frac{1}{a - b + 2b/N} \ln\left(\frac{N - 1}{b/a} \cdot \frac{(1 - b/a)^2 + 2b/(aN)}{1 + b/a}\right)$.
    expected: reproduced
    assurance: proved

  - id: lower_bound_steps
    title: The steps to the lower bound
    locations: ['sir_peak, proof of the lower bound']
    statement: >-
      Let $a$ and $b$ be the contact and removal rates, and $s$ the susceptible share of $N$ people.
      For $N \ge 2$ we have $\ln(1 - 1/N) \ge -2/N$. So for $b/a < s < 1 - 1/N$ the integrand of the
      peak day is at least $\frac{1}{s(u - vs)}$, with $v = 1 - b/a$ and $u = v + \frac{2b}{aN}$.
      Integrating this gives the lower bound.
    expected: reproduced
    assurance: proved

  - id: bounds_agree
    title: The two bounds agree in a large population
    locations: ['sir_peak, asymptotic behaviour of the peak']
    statement: >-
      If the contact rate $a$ exceeds the removal rate $b$, the ratio of either bound on the peak
      day to $(\ln N)/(a - b)$ tends to 1 as the population $N$ grows.
    expected: reproduced
    assurance: proved

  - id: leading_order
    title: The peak day grows like the logarithm of the population
    locations: ['sir_peak, abstract and main result', 'peak_properties, section 1']
    statement: >-
      Whenever the contact rate $a$ exceeds the removal rate $b$, the ratio of the SIR peak day to
      $(\ln N)/(a - b)$ tends to 1 as the population $N$ grows.
    expected: reproduced
    assurance: proved

  - id: peak_day
    headline: 1
    title: Peak day of an SIR epidemic among 65 million people
    locations: ['sir_peak, paragraph before figure 2']
    statement: >-
      The text gives the day on which the most people are infectious, after one first case among 65 million
      people, with a contact rate of 1/2 and a removal rate of 1/4 per day.
    printed: "71.4"
    unit: days
    expected: reproduced
    assurance: certified

  - id: leading_order_day
    headline: 2
    title: That day, estimated as ln(population) / growth rate
    locations: ['sir_peak, paragraph before figure 2']
    statement: >-
      The text estimates the peak day as $(\ln N)/(a - b)$, for a population $N$ of 65 million, a
      contact rate $a = 1/2$ and a removal rate $b = 1/4$ per day.
    printed: "72.0"
    unit: days
    expected: reproduced
    assurance: certified

  - id: over_and_under
    title: The estimate errs on either side
    locations: ['sir_peak, figure 2']
    statement: >-
      The estimate $(\ln N)/(a - b)$, from the population $N$ and the growth rate $a - b$, is
      sometimes later than the true peak day and sometimes earlier.
    expected: reproduced
    assurance: proved

  - id: early_growth
    title: The early growth rate
    locations: ['sir_peak, after figure 2', 'peak_properties, section 1', 'book, section 1.1']
    statement: >-
      In a large population, the number of infectious people first grows exponentially, at the
      contact rate $a$ less the removal rate $b$.
    criterion: We read this as a limit as the population grows, at fixed times and first cases.
    expected: reproduced
    assurance: proved

  - id: riccati_coefficients
    title: Kermack and McKendrick’s bell curve near the threshold
    locations: ['sir_peak, after formula (2)']
    statement: >-
      When $\mathcal{R}_0$ is near 1, the infectious follow roughly a bell curve
      $X/\cosh^2(Yt - Z)$. If the population $N$ is so large that $1/N \ll (\mathcal{R}_0 - 1)^2$,
      then $Y \approx (a - b)/2$ and $Z \approx \frac{1}{2} \ln[2N(b/a - 1)^2]$, where $a$ and $b$
      are the contact and removal rates.
    criterion: >-
      We require the errors to vanish as $\mathcal{R}_0 \to 1$ with $N = (\mathcal{R}_0 - 1)^{-3}$.
    expected: reproduced
    assurance: sampled

  - id: riccati_peak_time
    title: The bell curve gives the same peak day
    locations: ['sir_peak, after formula (2)']
    statement: >-
      The bell curve $X/\cosh^2(Yt - Z)$ peaks on day $Z/Y$, which approximates the true peak day.
      As the population $N$ grows, $Z \approx \frac{1}{2} \ln N$, so this day is again about $\ln N$
      divided by the growth rate.
    criterion: >-
      We require the relative error in the peak day to vanish as $\mathcal{R}_0 \to 1$ with
      $N = (\mathcal{R}_0 - 1)^{-3}$, and that in $Z$ to vanish as $N \to \infty$ at fixed rates.
    note: The text offers this as informal, since it knows of no rigorous proof of the approximation.
    expected: reproduced
    assurance: sampled
