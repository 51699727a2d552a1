claims:
  # Sections 2.1 and 2.2 with appendix 1, Lauwerier's formula: section2_1_peak_day.py

  - id: peak_integral
    title: The peak day as an integral, for any first cases
    locations: ['peak_properties, formula (5)', 'book, formula (1.9)']
    statement: >-
      Let an SIR epidemic with contact rate $a$ and removal rate $b$ start from $i$ cases among $N$
      people, with $a(1 - i/N) > b$. It peaks on day
      $T = \frac{1}{a} \int_{b/a}^{1-i/N} \frac{ds}{s\left(1 - s + \frac{b}{a} \ln \frac{s}{1 - i/N}\right)}$.
    expected: reproduced
    assurance: proved

  - id: split_integral
    title: The peak integral splits into two parts
    locations: ['peak_properties, section 2.2', 'book, proof of proposition 1.8']
    statement: >-
      With contact rate $a$, removal rate $b$ and $i$ first cases among $N$ people, let
      $a(1 - i/N) > b$, and put $\varepsilon = -\frac{b}{a} \ln(1 - i/N)$. The SIR peak day is
      $T_1 + T_2$. Here
      $T_2 = \frac{1}{a - b} \ln \frac{\varepsilon - (1 - b/a) \ln(b/a)}{-\ln(1 - i/N)}$, and $T_1$
      is the integral from $b/a$ to $1 - i/N$ of
      $\psi_\varepsilon(s) = \frac{s - 1 - \ln s}{a s\,[\varepsilon - (1 - b/a) \ln s]\,(1 + \varepsilon - s + \frac{b}{a} \ln s)}$.
    expected: reproduced
    assurance: proved

  - id: split_limits
    title: The two parts in a large population
    locations: ['peak_properties, section 2.2 and appendix 1', 'book, proof of proposition 1.8']
    statement: >-
      The text splits the SIR peak day into an integral $T_1$ and a logarithm $T_2$, which depend on
      $\varepsilon = -\frac{b}{a} \ln(1 - i/N)$. Let the contact rate $a$ exceed the removal rate
      $b$, and fix the $i$ first cases. As the population $N$ grows,
      $\varepsilon \sim \frac{b}{a} \frac{i}{N}$, $(a - b)\,T_1$ tends to the integral in Lauwerier’s
      function $f$, and $(a - b)\,T_2 = \ln \frac{N}{i} + \ln[(1 - b/a) \ln(a/b)] + o(1)$.
    expected: reproduced
    assurance: proved

  - id: integrand_limit
    title: The first part’s integrand has no pole
    locations: ['peak_properties, section 2.2', 'book, proof of proposition 1.8']
    statement: >-
      If the contact rate $a$ exceeds the removal rate $b$, the integrand
      $\frac{s - 1 - \ln s}{-s \ln s\,(1 - s + \frac{b}{a} \ln s)}$ tends to $\frac{1}{2(1 - b/a)}$
      as the susceptible share $s$ tends to 1.
    expected: reproduced
    assurance: proved

  - id: integrand_domination
    title: The first part’s integrand stays below its limit
    locations: ['peak_properties, appendix 1', 'book, proof of proposition 1.8']
    statement: >-
      With contact rate $a$, removal rate $b$ and $\varepsilon > 0$, let
      $\psi_\varepsilon(s) = \frac{s - 1 - \ln s}{a s\,[\varepsilon - (1 - b/a) \ln s]\,(1 + \varepsilon - s + \frac{b}{a} \ln s)}$,
      and let $\psi$ be the same with $\varepsilon = 0$. Then $0 < \psi_\varepsilon(s) < \psi(s)$
      for $b/a < s < 1$.
    expected: reproduced
    assurance: proved

  - id: lauwerier
    title: Lauwerier’s formula for the SIR peak day
    locations: ['peak_properties, section 2.2 and figure 1', 'book, proposition 1.8 and figure 1.4']
    statement: >-
      Let an SIR epidemic with contact rate $a$ and removal rate $b < a$ start from a fixed number
      $i$ of cases. As the population $N$ grows, it peaks on day
      $T = \frac{\ln(N/i) + f(\mathcal{R}_0)}{a - b} + o(1)$, where $\mathcal{R}_0 = a/b$ and
      $f(\mathcal{R}_0) = \ln[(1 - 1/\mathcal{R}_0) \ln \mathcal{R}_0] + \int_0^{\ln \mathcal{R}_0} \frac{e^{-u} - 1 + u}{u\,(1 - e^{-u} - u/\mathcal{R}_0)}\,du$.
    expected: reproduced
    assurance: proved

  - id: lauwerier_with_removed
    title: Lauwerier’s formula when some are immune from the start
    locations: ['peak_properties, note after figure 1', 'book, remark 1.9']
    statement: >-
      Lauwerier’s formula for the SIR peak day is unchanged when, besides the $i$ first cases, a
      fixed number $r$ of the $N$ people start as removed. With contact rate $a$ and removal rate
      $b$, this needs $a(1 - (i + r)/N) > b$. The reason is that the epidemic is then the one with
      population $N - r$ and contact rate $a(1 - r/N)$.
    expected: reproduced
    assurance: proved

  # Section 2.3 with appendix 2, the function f: section2_3_function_f.py and its _proofs.py

  - id: f_root
    headline: 3
    title: The R0 at which the estimated peak day is exact in a large population
    locations: ['peak_properties, section 2.3']
    statement: >-
      With $i$ first cases among $N$ people and growth rate $\lambda$, Lauwerier’s formula puts the
      SIR peak on day $[\ln(N/i) + f(\mathcal{R}_0)]/\lambda$. The text gives the $\mathcal{R}_0$ at
      which the correction $f$ vanishes.
    printed: "2.10"
    values: {f_there: "-0.0041"}
    note: The printed number is the root, rounded. At the rounded number itself, $f$ is {{f_there}}.
    expected: reproduced
    assurance: certified

  - id: f_increasing
    title: Lauwerier’s function seems to increase
    locations: ['peak_properties, section 2.3', 'book, section 1.3.2']
    statement: >-
      The function $f$ in Lauwerier’s formula for the SIR peak day appears to increase with
      $\mathcal{R}_0$.
    note: The texts only observe this. The proof is ours, and is also listed as extensions.f_increasing.
    expected: reproduced
    assurance: proved

  - id: f_terms_near_one
    title: The two terms of Lauwerier’s function near the threshold
    locations: ['peak_properties, section 2.3', 'book, proof of proposition 1.10']
    statement: >-
      Lauwerier’s function $f$ is a first term, $\ln[(1 - 1/\mathcal{R}_0) \ln \mathcal{R}_0]$, plus
      an integral over $u$. As $\mathcal{R}_0$ falls to 1, the first term is
      $2 \ln(\mathcal{R}_0 - 1) + o(1)$. As $u$ falls to 0, the integrand is asymptotically
      equivalent to $\frac{1}{2(1 - 1/\mathcal{R}_0) - u}$.
    expected: reproduced
    assurance: proved

  - id: log_two_limit
    title: The simplified integral tends to ln 2
    locations: ['peak_properties, section 2.3', 'book, proof of proposition 1.10']
    statement: >-
      Near $\mathcal{R}_0 = 1$, the integral
      $\int_0^{\ln \mathcal{R}_0} \frac{du}{2(1 - 1/\mathcal{R}_0) - u}$ equals
      $-\ln\left[1 - \frac{\ln \mathcal{R}_0}{2(1 - 1/\mathcal{R}_0)}\right]$, which tends to
      $\ln 2$ as $\mathcal{R}_0$ falls to 1.
    expected: reproduced
    assurance: proved

  - id: f_near_one
    title: Lauwerier’s function near the threshold
    locations: ['peak_properties, formula (6)', 'book, proposition 1.10']
    statement: >-
      As $\mathcal{R}_0$ falls to 1, the function in Lauwerier’s formula for the SIR peak day is
      $f(\mathcal{R}_0) = \ln[2(\mathcal{R}_0 - 1)^2] + o(1)$.
    expected: reproduced
    assurance: proved

  - id: remainder_steps
    title: The steps that bound the remainder
    locations: ['peak_properties, appendix 2', 'book, proof of proposition 1.10']
    statement: >-
      Let $m = 1 - 1/\mathcal{R}_0$, and let $\phi(u)$ be the integrand of Lauwerier’s function less
      $1/(2m - u)$. Then
      $\phi = m\,\frac{e^{-u} - 1 + u - u^2/2}{u\,(1 - e^{-u} - u/\mathcal{R}_0)(m - u/2)}$. For
      $u > 0$, $|e^{-u} - 1 + u - u^2/2| \le u^3/6$ and $1 - e^{-u} - u/\mathcal{R}_0 > u(m - u/2)$.
    expected: reproduced
    assurance: proved

  - id: remainder_bound
    title: The remainder vanishes near the threshold
    locations: ['peak_properties, appendix 2', 'book, proof of proposition 1.10']
    statement: >-
      Let $m = 1 - 1/\mathcal{R}_0$, and let $\phi(u)$ be the integrand of Lauwerier’s function less
      $1/(2m - u)$. Near $\mathcal{R}_0 = 1$, $m - (\ln \mathcal{R}_0)/2$ is positive, and the
      integral of $\phi$ from 0 to $\ln \mathcal{R}_0$ is at most
      $\frac{m}{[m - (\ln \mathcal{R}_0)/2]^2} \frac{(\ln \mathcal{R}_0)^2}{12}$ in size. That bound
      is asymptotically equivalent to $(\mathcal{R}_0 - 1)/3$.
    expected: reproduced
    assurance: proved

  # Section 2.4, the latest peak: section2_4_latest_peak.py and its _proofs.py

  - id: peak_day_derivative
    title: The slope of the approximate peak day
    locations: ['peak_properties, section 2.4', 'book, section 1.3.3']
    statement: >-
      Near the threshold, the text approximates the SIR peak day by $T = \frac{\Lambda}{a - b}$ with
      $\Lambda = \ln[2(a/b - 1)^2 N/i]$, for a contact rate $a$, a removal rate $b$ and $i$ first
      cases among $N$ people. This approximation has the derivative
      $\frac{\partial T}{\partial a} = \frac{2 - \Lambda}{(a - b)^2}$.
    expected: reproduced
    assurance: proved

  - id: latest_peak_r0
    title: The R0 that makes an epidemic slowest to peak
    locations: ['peak_properties, sections 1 and 2.4', 'book, section 1.3.3']
    statement: >-
      Let an SIR epidemic start from $i$ cases in a large population of $N$ people. As the contact
      rate is varied, the peak comes latest when $\mathcal{R}_0$ is about $1 + e\sqrt{i/(2N)}$,
      where $e$ is Euler’s number.
    criterion: We ask that the relative error in $\mathcal{R}_0 - 1$ vanish as $N$ grows.
    values: {stated_constant: "1.922", true_constant: "2.134", error: "10"}
    expected: qualified
    assurance: proved
    reason: >-
      The texts find this value by maximising an approximation of the peak day, and for that
      approximation it is exact. But the approximation needs $N(\mathcal{R}_0 - 1)^2/i$ to be large
      (the article says “not too small”). At the $\mathcal{R}_0$ that the texts find, that number is
      only $e^2/2$, whatever $N$ is.
      So the texts’ $\mathcal{R}_0 - 1$ stays {{error}}% below the model’s, however
      large the population. Both texts give the value as an approximation, and the book adds that it
      is not rigorous.
    corrected: >-
      The peak comes latest at about $\mathcal{R}_0 = 1 + {{true_constant}}\sqrt{i/N}$. The texts’
      formula has $e/\sqrt{2} = {{stated_constant}}$ in place of {{true_constant}}. The book’s own bell
      curve (section 1.4) gives the right constant, if its peak day is maximised.
    finding: substance
    consequence: >-
      The authors found that some $\mathcal{R}_0$ makes the peak come latest, and how this
      depends on the
      population. Their approximate value of $\mathcal{R}_0 - 1$ is {{error}}% too small.

  - id: latest_peak_day
    title: The longest that an epidemic can take to peak
    locations: ['peak_properties, section 2.4', 'book, section 1.3.3']
    statement: >-
      Let an SIR epidemic with removal rate $b$ start from $i$ cases in a large population of $N$
      people. The latest peak that any contact rate can give comes on about day
      $\frac{2}{be} \sqrt{2N/i}$, where $e$ is Euler’s number.
    criterion: We ask that the relative error vanish as $N$ grows.
    values: {stated_constant: "1.041", true_constant: "0.937", error: "11"}
    expected: qualified
    assurance: proved
    reason: >-
      The texts find this day by maximising an approximation of the peak day, and for that
      approximation it is exact. But the approximation needs $N(\mathcal{R}_0 - 1)^2/i$ to be large
      (the article says “not too small”). At the $\mathcal{R}_0$ that the texts find, that number is
      only $e^2/2$, whatever $N$ is.
      So the texts’ day stays {{error}}% later than the model’s, however large the
      population. Both texts give the day as an approximation, and the book adds that it is not
      rigorous.
    corrected: >-
      The latest possible peak comes after about ${{true_constant}}\sqrt{N/i}$ infectious periods.
      The texts’ formula has $2\sqrt{2}/e = {{stated_constant}}$ in place of {{true_constant}}. The book’s own bell
      curve (section 1.4) gives the right constant, if its peak day is maximised.
    finding: substance
    consequence: >-
      The authors are right about how that time grows with the population. Their approximate value
      is {{error}}% too long, which is of mathematical interest only, because chance dominates a real
      epidemic that is this near the threshold.

  - id: peak_not_monotone
    title: More contacts can delay the peak
    locations: ['peak_properties, section 2.4 and figure 3', 'book, section 1.3.3 and figure 1.6']
    statement: The peak of an SIR epidemic does not always come earlier when the contact rate rises.
    expected: reproduced
    assurance: proved

  - id: not_monotone_only_near_one
    title: More contacts are seen to delay the peak only when R0 is near 1
    locations: ['peak_properties, section 1', 'book, section 1.3.3']
    statement: >-
      A higher contact rate is seen to delay the peak of an SIR epidemic only when $\mathcal{R}_0$
      is near 1.
    criterion: >-
      We ask that the $\mathcal{R}_0$ that gives the latest peak tend to 1 as the population grows,
      and that the peak day fall at every larger $\mathcal{R}_0$.
    expected: reproduced
    assurance: sampled

  # Sections 3.1 and 3.2, the SEIR final size and peak: section3_1_seir_peak.py

  - id: seir_conservation
    title: The SEIR model keeps its population
    locations: ['peak_properties, equation (7)', 'book, equation (2.6)']
    statement: >-
      In an SEIR epidemic that starts with nobody removed, the susceptible $S$, exposed $E$,
      infectious $I$ and removed $R$ always add up to the population $N$, and all four are positive
      after the start.
    expected: reproduced
    assurance: proved

  - id: seir_final_size
    title: The SEIR final-size equation
    locations: ['peak_properties, section 3.1 and equation (8)', 'book, equation (2.7)']
    statement: >-
      Let an SEIR epidemic with contact rate $a$ and removal rate $c$ start among $N$ people with
      nobody removed. Then $R = -\frac{cN}{a} \ln \frac{S}{S(0)}$ at all times. So the final share
      of susceptible is a root of $g(x) = 1 - x + \frac{c}{a} \ln \frac{x}{x_0}$, where
      $x_0 = S(0)/N$.
    expected: reproduced
    assurance: proved

  - id: final_size_function_shape
    title: The final-size equation has one root
    locations: ['peak_properties, section 3.1', 'book, proof of proposition 1.3']
    statement: >-
      Let the contact rate $a$ exceed the removal rate $c$, and let $x_0 < 1$ be the first share of
      susceptible. The function $g(x) = 1 - x + \frac{c}{a} \ln \frac{x}{x_0}$ rises up to
      $x = c/a$, then falls, and has one root in $(0, 1]$. Its greatest value satisfies
      $g(c/a) > h(c/a) > 0$, where $h(u) = 1 - u + u \ln u$.
    expected: reproduced
    assurance: proved

  - id: seir_final_below_threshold
    title: An SEIR epidemic overshoots its threshold
    locations: ['peak_properties, section 3.1']
    statement: >-
      Let an SEIR epidemic start with nobody removed. If its contact rate $a$ exceeds its removal
      rate $c$, the share of people who are never infected lies strictly between 0 and $c/a$.
    expected: reproduced
    assurance: proved

  - id: seir_infected_derivative
    title: The slope of the number infected
    locations: ['peak_properties, equation (9)', 'book, equation (2.8)']
    statement: >-
      In an SEIR epidemic with contact rate $a$ and removal rate $c$ among $N$ people, the exposed
      and infectious together change at the rate $(E + I)^\prime = (aS/N - c)\,I$.
    expected: reproduced
    assurance: proved

  - id: seir_peak_threshold
    title: The condition for the SEIR peak
    locations: ['peak_properties, section 3.2', 'book, section 2.2']
    statement: >-
      Let an SEIR epidemic with contact rate $a$ and removal rate $c$ start among $N$ people with
      nobody removed and $S(0)/N > c/a$. The number infected, $E + I$, rises until $S = Nc/a$, and
      falls afterwards.
    expected: reproduced
    assurance: proved

  - id: seir_peaks_differ
    title: The exposed and the infectious peak on other days
    locations: ['peak_properties, section 3.2', 'book, section 2.2']
    statement: >-
      Let an SEIR epidemic start with nobody removed, and let $E + I$ rise at first. In general,
      neither the exposed $E$ nor the infectious $I$ peak on the same day as their sum.
    criterion: >-
      We take “in general” to mean any first cases in a large enough population, and any population
      if $I$ does not fall at the start.
    expected: reproduced
    assurance: proved

  - id: seir_peak_height
    title: The height of the SEIR peak
    locations: ['peak_properties, section 3.2', 'book, equation (2.9)']
    statement: >-
      Let an SEIR epidemic with contact rate $a$ and removal rate $c$ start among $N$ people with
      nobody removed and $S(0)/N > c/a$. At its peak, the number infected is
      $E + I = N\left(1 - \frac{c}{a} + \frac{c}{a} \ln \frac{Nc}{aS(0)}\right)$.
    expected: reproduced
    assurance: proved

  # Section 3.3 with appendix 4, the lower bound: section3_3_lower_bound.py and its _proofs.py

  - id: comparison_theorem
    title: The comparison theorem
    locations: ['peak_properties, section 3.3 and appendix 4']
    statement: >-
      Let $F$ be a continuously differentiable vector field with
      $\partial F_i/\partial x_j \ge 0$ for $i \ne j$. If two paths $X$ and $Y$ satisfy
      $X^\prime - F(X) \le Y^\prime - F(Y)$ and $X(0) \le Y(0)$ in every component, then $X \le Y$
      at all later times.
    expected: reproduced
    assurance: proved

  - id: seir_linear_bound
    title: The linear system bounds the epidemic
    locations: ['peak_properties, section 3.3', 'book, proof of proposition 2.4']
    statement: >-
      Let $M$ be the matrix of the SEIR equations for $(E, I)$ when everyone is susceptible. From
      $n_E$ exposed and $n_I$ infectious first cases and nobody removed,
      $(E, I) \le e^{tM} (n_E, n_I)$ at every time $t$, in both components.
    expected: reproduced
    assurance: proved

  - id: seir_matrix_exponential
    title: The solution of the linear system
    locations: ['peak_properties, section 3.3', 'book, proof of proposition 2.4']
    statement: >-
      With contact rate $a$, onset rate $b$ and removal rate $c$, the matrix $M$ of the linearised
      SEIR equations has the eigenvalues
      $\lambda_\pm = \frac{-b - c \pm \sqrt{(b - c)^2 + 4ab}}{2}$. With
      $C = \frac{e^{\lambda_+ t} + e^{\lambda_- t}}{2}$ and
      $D = \frac{e^{\lambda_+ t} - e^{\lambda_- t}}{2\sqrt{(b - c)^2 + 4ab}}$, the rows of $e^{tM}$ are
      $(C + (c - b)D,\ 2aD)$ and $(2bD,\ C + (b - c)D)$.
    expected: reproduced
    assurance: proved

  - id: seir_infected_bound
    title: Two bounds on the height of the SEIR peak
    locations: ['peak_properties, section 3.3', 'book, proof of proposition 2.4']
    statement: >-
      Let an SEIR epidemic with contact rate $a$, onset rate $b$ and removal rate $c$ start from
      $n_E$ exposed and $n_I$ infectious among $N$ people, with nobody removed and $S(0)/N > c/a$,
      and peak on day $T$. From the eigenvalues $\lambda_\pm$ of the linearised system, form
      $C = \frac{e^{\lambda_+ T} + e^{\lambda_- T}}{2}$ and
      $D = \frac{e^{\lambda_+ T} - e^{\lambda_- T}}{2\sqrt{(b - c)^2 + 4ab}}$. Then
      $E(T) + I(T) \le [C + (b + c)D]\,n_E + [C + (2a + b - c)D]\,n_I \le k\,e^{\lambda_+ T}$, for
      some $k$ that does not depend on $N$. Also $E(T) + I(T) \ge N\,h(c/a)$, where
      $h(u) = 1 - u + u \ln u$.
    criterion: >-
      The text leaves $k$ open. We take the greater of $n_E + n_I$ and the coefficient of
      $e^{\lambda_+ T}$ in the middle term.
    expected: reproduced
    assurance: proved

  - id: seir_lower_bound
    title: A lower bound on the SEIR peak day
    locations: ['peak_properties, section 3.3', 'book, proposition 2.4']
    statement: >-
      Let an SEIR epidemic with the early growth rate $\lambda_+$ start from fixed first cases among
      $N$ people, with nobody removed, and let the number infected rise at first. It peaks on a day
      $T \ge (\ln N)/\lambda_+ + K$, for some $K$ that does not depend on $N$.
    criterion: >-
      The text leaves $K$ open. We take the one that its proof yields, $\ln(h/k)/\lambda_+$. Here
      $h = 1 - (1 + \ln \mathcal{R}_0)/\mathcal{R}_0$, and $k$ is the least constant for which the
      linear system’s $E + I$ stays below $k\,e^{\lambda_+ t}$.
    expected: reproduced
    assurance: proved

  - id: seir_leading_order
    title: The conjecture on the SEIR peak day
    locations: ['peak_properties, abstract and section 3.3', 'book, chapter 2']
    statement: >-
      Let an SEIR epidemic with $\mathcal{R}_0 > 1$ and early growth rate $\lambda_+$ start from a
      fixed number of cases, with nobody removed. The texts conjecture that, as the population $N$
      grows, the ratio of the day on which $E + I$ peaks to $(\ln N)/\lambda_+$ tends to 1.
    note: >-
      The texts prove only the lower bound. Moussaoui and Meziane (2024, doi:10.3934/mbe.2024126)
      report that they have confirmed the conjecture; we could read only their abstract. We give a
      proof of our own here, and claim no priority.
    expected: reproduced
    assurance: proved

  # Section 3.4, the examples: section3_4_examples.py and its _proofs.py

  - id: latent_period
    title: The mean latent period
    locations: ['peak_properties, section 3.4', 'book, section 2.2']
    statement: >-
      The exposed become infectious at the rate $1/3$ per day. The text gives the mean latent period
      that follows from this.
    printed: "3"
    unit: days
    expected: reproduced
    assurance: certified

  - id: seir_slope
    title: The slope of the SEIR peak day against ln N
    locations: ['peak_properties, section 3.4 and figure 4', 'book, figure 2.1']
    statement: >-
      In SEIR simulations, the slope of the peak day against the logarithm of the population $N$
      seems to be $1/\lambda_+$, where $\lambda_+$ is the early growth rate.
    criterion: We ask that the slope tend to $1/\lambda_+$ as $N$ grows, with fixed first cases.
    expected: reproduced
    assurance: proved

  - id: seir_offset_sign
    title: The next term of the SEIR peak day
    locations: ['peak_properties, section 3.4', 'book, section 2.2']
    statement: >-
      The text simulates SEIR epidemics among $N$ people, with a latent period of 3 days, an
      infectious period of 4 days, one exposed case and the early growth rate $\lambda_+$. Its figure
      suggests that the peak day differs from $(\ln N)/\lambda_+$ by a constant, which is negative
      when $\mathcal{R}_0$ is near 1 and positive when it is larger.
    criterion: >-
      We ask that the difference tend to a constant as $N$ grows, and that this be negative for all
      $\mathcal{R}_0$ near enough to 1 and positive for all that are large enough.
    note: >-
      The constant is given under extensions.seir_offset. Its signs at the figure’s three values of
      $\mathcal{R}_0$ are checked numerically, as is its single change of sign
      (extensions.seir_offset_root).
    expected: reproduced
    assurance: proved
