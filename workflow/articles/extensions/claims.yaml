# The sections are those of docs/extensions.md.
claims:
  # Section 1, the SEIR constant: section1_seir_constant.py

  - id: seir_offset
    title: The constant in the SEIR peak day
    locations: ['docs/extensions.md, the SEIR constant']
    statement: >-
      Let an SEIR epidemic have the contact rate $a$, onset rate $b$ and removal rate $c < a$, and
      start from a fixed number of cases among $N$ people, with nobody removed. Its linearised
      system has the eigenvalues $\lambda > 0$ and $\lambda_- < 0$. Then $E + I$ peaks on day
      $T = (\ln N)/\lambda + C + O((\ln N)/N)$, with the constant
      $C = \frac{1}{\lambda} \ln \frac{\ln \mathcal{R}_0}{A} + \int_0^{\ln \mathcal{R}_0} \left(\frac{1}{P(u)} - \frac{1}{\lambda u}\right) du$.
      Here $P(u)$ is the speed of $u = \ln(S(0)/S)$ in an infinite population, which is the only
      non-negative solution of $P\,dP/du = ab\,(1 - e^{-u} - u/\mathcal{R}_0) - (b + c)\,P$ with
      $P(0) = 0$, and
      $A = \frac{a I(0) - \lambda_- (E(0) + I(0))/(1 - 1/\mathcal{R}_0)}{\lambda - \lambda_-}$.
    values: {low: "-19.06191", middle: "-1.90669", high: "2.87301"}
    note: >-
      The texts' example has a latent period of 3 days, an infectious period of 4 days and one
      exposed case. For it, this formula and simulations both give $C$ = {{low}}, {{middle}} and
      {{high}} days at $\mathcal{R}_0$ = 1.5, 2 and 3.
    expected: reproduced
    assurance: proved

  - id: seir_offset_root
    title: Where the SEIR constant changes sign
    locations: ['docs/extensions.md, the SEIR constant']
    statement: >-
      Take a latent period of 3 days, an infectious period of 4 days and one exposed case. On a grid
      of 200 values of $\mathcal{R}_0$ from 1.001 to 100, the constant $C$ in the SEIR peak day
      $(\ln N)/\lambda + C$ changes sign once, at $\mathcal{R}_0 = {{root}}$.
    values: {root: "2.1916"}
    note: >-
      That $C$ is negative near 1 and positive for all large $\mathcal{R}_0$ is proved under
      peak_properties.seir_offset_sign. We have not proved that it has only one root.
    expected: reproduced
    assurance: sampled

  - id: seir_offset_sir_limit
    title: The SEIR constant without a latent period
    locations: ['docs/extensions.md, the SEIR constant']
    statement: >-
      Let an SEIR epidemic with $\mathcal{R}_0 > 1$ start from one case. As its latent period falls
      to 0, the constant $C$ in its peak day $(\ln N)/\lambda + C$ tends to that of the SIR model.
      That is $f(\mathcal{R}_0)/\lambda$, with Lauwerier’s function $f$ and the SIR growth rate
      $\lambda$.
    expected: reproduced
    assurance: proved

  # Section 2, the latest peak: section2_latest_peak.py and its _proofs.py

  - id: latest_peak
    title: The latest possible SIR peak
    locations: ['docs/extensions.md, the latest possible peak']
    statement: >-
      Let an SIR epidemic with removal rate $b$ start from $i$ cases among $N$ people, with nobody
      removed. As $i/N \to 0$, the contact rate that gives the latest peak has
      $\mathcal{R}_0 - 1 \sim {{x}} \sqrt{i/N}$, and that peak comes on day
      $T \sim ({{y}}/b) \sqrt{N/i}$. The two constants are $\sqrt{2} \sinh \theta$ and
      $\sqrt{2}\,\theta/\cosh \theta$, where $\theta = {{theta}}$ solves $\theta \tanh \theta = 1$.
    values: {x: "2.13388", y: "0.93726", theta: "1.19968"}
    expected: reproduced
    assurance: proved

  - id: latest_peak_from_bell_curve
    title: The book’s bell curve has the right constants for the latest peak
    locations: ['docs/extensions.md, the latest possible peak']
    statement: >-
      Kermack and McKendrick’s bell curve, in section 1.4 of the book, peaks on the day $\tau$ of
      its lemma 1.11. Let the removal rate be $b$, with $i$ first cases among $N$ people and
      $\mathcal{R}_0 = 1 + x\sqrt{i/N}$. As $i/N \to 0$ for a fixed $x > 0$, $b\tau\sqrt{i/N}$ tends
      to $\frac{2}{\sqrt{x^2 + 2}} \operatorname{artanh} \frac{x}{\sqrt{x^2 + 2}}$. This function is
      greatest at $x = \sqrt{2} \sinh \theta \approx {{x}}$, where it equals
      $\sqrt{2}\,\theta/\cosh \theta \approx {{y}}$, with $\theta \tanh \theta = 1$.
    values: {x: "2.1339", y: "0.9373"}
    note: >-
      So the book has the constants of extensions.latest_peak within reach, although it does not
      maximise this formula. Our part is the proof that they are the limits for the full model.
    expected: reproduced
    assurance: sampled

  # Section 3, f increases: section3_f_increases.py

  - id: f_increasing
    title: Lauwerier’s function increases
    locations: ['docs/extensions.md, Lauwerier’s function increases']
    statement: >-
      The function $f(\mathcal{R}_0)$ in Lauwerier’s formula for the SIR peak day is strictly
      increasing for all $\mathcal{R}_0 > 1$. Its integral can be written as
      $\int_0^1 \frac{r}{1 - r} \frac{dx}{x}$, where
      $r = (e^{-u} - 1 + u)/[(1 - 1/\mathcal{R}_0) u]$ and $u = x \ln \mathcal{R}_0$. For
      $0 < x \le 1$, the ratio $r$ lies between 0 and 1 and grows with $\mathcal{R}_0$.
    note: The texts observe that $f$ seems to increase, and leave the proof open.
    expected: reproduced
    assurance: proved

  # Section 4, the final size after a lockdown: section4_final_size.py and its _proofs.py

  - id: final_size_bounds
    title: Bounds on the final size after a lockdown
    locations: ['docs/extensions.md, the final size after a lockdown']
    statement: >-
      Let contacts in an SEIR epidemic among $N$ people be divided by $q$ from day $T$ on, when
      $S(T) > 0$ are susceptible and $J = E(T) + I(T) > 0$ are infected. Put
      $k = \mathcal{R}_0/(2qN)$ and $\sigma = 2kS(T)$, and let $L$ be the positive root of
      $\sigma k L^2 + (1 - \sigma) L = J$. The number of further cases, $X = R(\infty) - R(T)$, is
      above $L$, and if $kJ < 1$ it is below $L/(1 - kL)$. The relative error $(X - L)/X$ is below
      $\max(0, 1 - q/\mathcal{R}_0) + \sqrt{J/(2S(T))}$.
    values: {error: "0.74"}
    note: >-
      For France on 15 March, with the article’s $J = (\mathcal{R}_0 - 1)\,R(T)$, that bound on the
      error is {{error}}% for all $q \ge \mathcal{R}_0$.
    expected: reproduced
    assurance: proved

  - id: contained_limit
    title: The French article’s formula for a strong lockdown is a limit
    locations: ['docs/extensions.md, the final size after a lockdown']
    statement: >-
      Let contacts in an SEIR epidemic among $N$ people be divided by $q$ from day $T$ on, when
      $J = E(T) + I(T)$ are infected, and let $\rho = \mathcal{R}_0/q$ be below 1. Then
      $R(\infty) - R(T)$ lies between $M/(1 + \varepsilon)$ and $M = J/(1 - \rho)$, where
      $\varepsilon = \frac{\rho\,(R(T) + J + \rho M/2)}{(1 - \rho)\,N}$. Now fix
      $\mathcal{R}_0 > 1$, $q$ and the $n$ first cases, with nobody removed at the start, and let
      $N \to \infty$; the day $T$ may depend on $N$. If $R(T)$ is fixed, $\varepsilon$ is of order
      $1/N$, and $R(\infty)$ tends to $n/(1 - \rho)$ plus the article’s formula (14),
      $R(T)\,\mathcal{R}_0 (1 - 1/q)/(1 - \rho)$. If $R(T) \to \infty$ while $R(T)/N \to 0$, the
      ratio of $R(\infty)$ to that formula tends to 1.
    expected: reproduced
    assurance: proved

  - id: threshold_size
    title: The final size when a lockdown just reaches the threshold
    locations: ['docs/extensions.md, the final size after a lockdown']
    statement: >-
      Let an SEIR epidemic with $\mathcal{R}_0 > 1$ start from a fixed number of cases among $N$
      people, with nobody removed, and let contacts be divided by exactly $\mathcal{R}_0$ from day
      $T$ on. If $R(T) \to \infty$ while $R(T)/N \to 0$, the final size $R(\infty)$ is
      asymptotically equivalent to $\sqrt{2N(\mathcal{R}_0 - 1)R(T)}$.
    values: {rough: "968", exact: "963"}
    note: >-
      For France on 15 March, with the article’s $E(T) + I(T) = (\mathcal{R}_0 - 1)\,R(T)$, the
      square root is {{rough}} thousand cases, and the model’s own final size is {{exact}} thousand.
    expected: reproduced
    assurance: proved

  # Section 5, chance: section5_chance.py

  - id: chance_shift
    title: What chance does to the peak day
    locations: ['docs/extensions.md, what chance does to the peak day']
    statement: >-
      In the Markov SIR model, infections and removals are random events. In a large population, an
      epidemic from one case that does not die out peaks on day $T - (\ln W)/\lambda$. Here $T$ is
      the peak day of the equations, $\lambda$ the growth rate, and $W$ is exponential with the mean
      $\mathcal{R}_0/(\mathcal{R}_0 - 1)$. For the texts’ example, the shift has a mean of {{mean}}
      days and a standard deviation of $\pi/(\lambda\sqrt{6}) = {{spread}}$ days, and 95% of the
      peaks fall between days {{earliest}} and {{latest}}.
    values: {mean: "-0.46", spread: "5.13", earliest: "63.4", latest: "83.3"}
    criterion: >-
      We start 8000 epidemics, simulate the first 1000 events of each, and let the equations finish
      those that take off. Their peak days must be as close to this law as all but one in a million
      samples from it would be.
    note: >-
      The random shift is a classical result on branching processes, and not ours; see Morris,
      Maclean and Black (2024, doi:10.1007/s00285-024-02132-6) and the works that they cite. The book
      says in section 1.1 that it sets chance aside until later chapters, which we did not read.
    expected: reproduced
    assurance: sampled
