# Statements that repeat one of the articles are listed in that article's folder.
claims:
  # Section 1.1, the equations: section1_1_equations.py and section1_1_equations_proofs.py

  - id: infection_interval
    title: The mean time between the infections that one case causes
    locations: ['book, section 1.1']
    statement: >-
      With a contact rate $a = 1/2$ per day, an early case infects one person every $1/a$ days on
      average.
    printed: "2"
    unit: days
    expected: reproduced
    assurance: certified

  - id: r0_from_growth_rate
    title: R0 from the growth rate
    locations: ['book, section 1.1']
    statement: >-
      In an SIR epidemic whose contact rate $a$ exceeds its removal rate $b$, the infectious and the
      removed first grow like $e^{\lambda t}$ with $\lambda = a - b$. So the reproduction number is
      $\mathcal{R}_0 = 1 + \lambda/b$.
    criterion: >-
      We let the population grow without bound at fixed first cases, and then let the time $t$ grow.
    expected: reproduced
    assurance: proved

  - id: scale_invariance
    title: Only the share of first cases matters
    locations: ['book, remark 1.1']
    statement: >-
      In an SIR epidemic that starts from $I_0$ cases among $N$ people, the shares who are
      susceptible, infectious and removed depend on $I_0$ and $N$ only through $I_0/N$. So does the
      peak day.
    expected: reproduced
    assurance: proved

  # Section 1.2, the final size: section1_2_final_size.py and section1_2_final_size_proofs.py

  - id: positivity
    title: Every compartment stays positive
    locations: ['book, propositions 1.2 and 2.1']
    statement: >-
      In an SIR or SEIR epidemic among $N$ people that starts with nobody removed, every compartment
      lies strictly between 0 and $N$ at all times after the start.
    expected: reproduced
    assurance: proved

  - id: final_size_equation
    title: The equation of the final size
    locations: ['book, proposition 1.3']
    statement: >-
      In an SIR epidemic with contact rate $a$ and removal rate $b$, the susceptible fall, the
      removed rise and the infectious tend to 0. If a share $x_0$ is susceptible at first, the share
      that is never infected is the only root in $(0, 1)$ of $\phi(x) = 1 - x + \frac{b}{a} \ln
      \frac{x}{x_0}$. If $a > b$, it is below $b/a$.
    expected: reproduced
    assurance: proved

  - id: final_size_lower_bound
    title: A lower bound on the final size
    locations: ['book, remark 1.4']
    statement: >-
      If a share $x_0$ is susceptible at first, the share $z_\infty$ that is ever infected in an SIR
      epidemic solves $1 - z = x_0 e^{-\mathcal{R}_0 z}$. Here $\mathcal{R}_0 = a/b$ is the contact
      rate over the removal rate. If $a > b$, then $z_\infty > 1 - b/a$.
    expected: reproduced
    assurance: proved

  - id: final_size_derivative
    title: The final size grows with R0
    locations: ['book, remark 1.5']
    statement: >-
      The share $x_\infty$ that an SIR epidemic never infects depends on the rates only through the
      reproduction number $\mathcal{R}_0$. If a share $x_0$ is susceptible at first, then
      $\frac{dx_\infty}{d\mathcal{R}_0} = \frac{\ln(x_\infty/x_0)}{\mathcal{R}_0 (1/x_\infty -
      \mathcal{R}_0)} < 0$.
    expected: reproduced
    assurance: proved

  - id: subcritical_bound
    title: The final size below the threshold
    locations: ['book, proposition 1.6']
    statement: >-
      Take an SIR epidemic with contact rate $a$ and removal rate $b$ that starts from $I_0$ cases
      among $N$ people. If $a < b$, the infectious only fall, and the final number of cases
      $R_\infty$ is at most $I_0/(1 - a/b)$. So $R_\infty/N$ tends to 0 with $I_0/N$.
    expected: reproduced
    assurance: proved

  - id: final_size_near_one
    title: The final size just above the threshold
    locations: ['book, formula (1.7)']
    statement: >-
      If the reproduction number $\mathcal{R}_0$ is just above 1 and the first cases are few, the
      share of people that an SIR epidemic ever infects is about $2(\mathcal{R}_0 - 1)$.
    criterion: >-
      We read “about” as a ratio that tends to 1 as the share of first cases tends to 0, and then
      $\mathcal{R}_0$ tends to 1.
    expected: reproduced
    assurance: proved

  - id: final_size_rough_percent
    title: Approximate final size at R0 = 1.05
    locations: ['book, remark 1.7']
    statement: >-
      For a reproduction number $\mathcal{R}_0 = 1.05$, the approximation $2(\mathcal{R}_0 - 1)$
      gives 10% of people as ever infected.
    printed: "10"
    digits: 2
    unit: "%"
    expected: reproduced
    assurance: certified

  - id: final_size_percent
    title: Share of people ever infected when R0 = 1.05
    headline: 4
    locations: ['book, remark 1.7']
    statement: >-
      For a reproduction number $\mathcal{R}_0 = 1.05$ and few first cases, the exact share of
      people that an SIR epidemic ever infects rounds to 9.4%.
    criterion: We read “few” as at most one person in 100,000.
    printed: "9.4"
    unit: "%"
    expected: reproduced
    assurance: certified

  # Section 1.3, the peak: section1_3_peak.py and section1_3_peak_proofs.py

  - id: single_peak
    title: An SIR epidemic has one peak
    locations: ['book, section 1.3']
    statement: >-
      Take an SIR epidemic with contact rate $a$ and removal rate $b$ that starts from $I_0$ cases
      among $N$ people. If $a(1 - I_0/N) > b$, the number of infectious rises to a single peak and
      falls afterwards.
    expected: reproduced
    assurance: proved

  - id: peak_height
    title: The height of the peak
    locations: ['book, section 1.3']
    statement: >-
      Take an SIR epidemic with contact rate $a$ and removal rate $b$ that starts from $I_0$ cases
      among $N$ people. If $a(1 - I_0/N) > b$, the share of people who are infectious at the peak is
      $1 - \frac{b}{a} + \frac{b}{a} \ln\left(\frac{N}{N - I_0} \frac{b}{a}\right)$. As $I_0/N \to
      0$, this tends to $1 - \frac{1 + \ln \mathcal{R}_0}{\mathcal{R}_0}$, where $\mathcal{R}_0 =
      a/b$.
    expected: reproduced
    assurance: proved

  - id: peak_height_near_one
    title: The height of the peak just above the threshold
    locations: ['book, sections 1.3 and 1.4']
    statement: >-
      If the reproduction number $\mathcal{R}_0$ is just above 1 and the first cases are few, the
      share of people who are infectious at the SIR peak is about $(\mathcal{R}_0 - 1)^2/2$.
    criterion: >-
      We read “about” as a ratio that tends to 1 as the share of first cases tends to 0, and then
      $\mathcal{R}_0$ tends to 1.
    expected: reproduced
    assurance: proved

  - id: f_root
    title: The R0 at which f vanishes
    locations: ['book, section 1.3.2']
    statement: >-
      In a large population, the SIR peak comes after about
      $[\ln(N/I_0) + f(\mathcal{R}_0)]/\lambda$ days, where $N$ is the population, $I_0$ the first
      cases, $\lambda$ the growth rate and $f$ a function of the reproduction number. The book says
      that $f$ is 0 at about $\mathcal{R}_0 = 2.1$.
    printed: "2.1"
    expected: reproduced
    assurance: certified

  - id: log_population
    title: The logarithm of a population of 100,000
    locations: ['book, section 1.3.2']
    statement: >-
      The SIR peak day grows with $\ln(N/I_0)$, where $N$ is the population and $I_0$ the number of
      first cases. For $N = 10^5$ and $I_0 = 1$, this logarithm is about 11.5.
    printed: "11.5"
    expected: reproduced
    assurance: certified

  - id: f_below_two
    title: The size of Lauwerier’s function, in a side remark
    locations: ['book, section 1.3.2']
    statement: >-
      In a large population, the SIR peak comes after about $[\ln(N/I_0) +
      f(\mathcal{R}_0)]/\lambda$ days, where $N$ is the population, $I_0$ the first cases, $\lambda$
      the growth rate and $f$ a function of the reproduction number. The book remarks that for
      $\mathcal{R}_0$ not too near 1, say from 1.5 to 10, $f$ seems fairly small beside
      $\ln(N/I_0)$: it stays below 2 in size, while the logarithm is 11.5 for one case in 100,000.
    values: {f_at_ten: "2.39", crossing: "7.10"}
    expected: qualified
    assurance: proved
    finding: remark
    reason: >-
      The book gives the range only loosely, as an illustration. At its upper end, $f(10)$ is
      {{f_at_ten}}, which exceeds 2, although it rounds to the one digit that the book gives.
    corrected: >-
      From $\mathcal{R}_0 = 1.5$, the size of $f$ stays below 2 only up to $\mathcal{R}_0 =
      {{crossing}}$.
    consequence: >-
      The book remarks that this term of the peak day seems small, and below 2. It reaches
      {{f_at_ten}}, but is still only about a fifth of the main term, so the book’s point stands. No
      result rests on the remark.

  # Section 1.4, the approximation near R0 = 1: section1_4_bell_curve.py

  - id: riccati_equation
    title: One equation for the removed
    locations: ['book, equation (1.12)']
    statement: >-
      Take an SIR epidemic with contact rate $a$ and removal rate $b$ that starts from $I_0$ cases
      among $N$ people. With $S(0) = N - I_0$, the removed obey $R^\prime = b\left[N -
      S(0)\,e^{-aR/(Nb)} - R\right]$. To second order in $R/N$, the right side is $bI_0 +
      \left(\frac{aS(0)}{N} - b\right)R - \frac{S(0)\,a^2}{2bN^2}R^2$.
    expected: reproduced
    assurance: proved

  - id: riccati_solution
    title: The solution of the Riccati equation
    locations: ['book, lemma 1.11']
    statement: >-
      Let $\alpha < 0$, $\beta > 0$, $\gamma > 0$ and $\Delta = \beta^2 - 4\alpha\gamma$, and define
      $\tau$ by $\tanh(\sqrt{\Delta}\,\tau/2) = \beta/\sqrt{\Delta}$. Then $R^\prime = \alpha R^2 +
      \beta R + \gamma$ with $R(0) = 0$ has the solution $R = \frac{-\beta - \sqrt{\Delta}
      \tanh(\sqrt{\Delta}(t - \tau)/2)}{2\alpha}$. Its derivative is the bell $R^\prime =
      \frac{-\Delta/(4\alpha)}{\cosh^2(\sqrt{\Delta}(t - \tau)/2)}$.
    expected: reproduced
    assurance: proved

  - id: bell_curve
    title: The epidemic curve as a symmetric bell
    locations: ['book, section 1.4 and formula (1.13)', 'sir_peak, formula (2)']
    statement: >-
      Take an SIR epidemic with contact rate $a$ and removal rate $b$ that starts from $I_0$ cases
      among $N$ people. If $\mathcal{R}_0 = a/b$ is just above 1 and $I_0/N$ is small, the
      infectious number about $\frac{N}{2} \frac{N \Delta/(a^2 S(0))}{\cosh^2(\sqrt{\Delta}(t -
      \tau)/2)}$. Here $S(0) = N - I_0$, and $\Delta$ and $\tau$ are the discriminant and the peak
      day of the Riccati equation (1.12). If $I_0/N \ll (\mathcal{R}_0 - 1)^2$, this full form
      shortens to $\frac{N}{2} \frac{(a/b - 1)^2}{\cosh^2((a - b)(t - \tau)/2)}$.
    criterion: >-
      The worst error, as a share of the peak’s height, must tend to 0 with the quantities that are
      said to be small. The numerical check takes $I_0/N = (\mathcal{R}_0 - 1)^3$.
    expected: reproduced
    assurance: proved

  - id: riccati_small_seed
    title: The Riccati coefficients for few first cases
    locations: ['book, section 1.4']
    statement: >-
      Take an SIR epidemic with contact rate $a$ and removal rate $b$ that starts from $I_0$ cases
      among $N$ people. The removed nearly obey $R^\prime = \alpha R^2 + \beta R + \gamma$, with the
      discriminant $\Delta = \beta^2 - 4\alpha\gamma$. If $a/b$ is just above 1 and $I_0/N \ll (a/b
      - 1)^2$, then $\alpha \approx -\frac{a}{2N}$, $\beta \approx a - b$, $\Delta \approx (a -
      b)^2$ and $\frac{\beta}{\sqrt{\Delta}} \approx 1 - \frac{I_0/N}{(a/b - 1)^2}$.
    criterion: >-
      The relative errors of $\alpha$, $\beta$, $\Delta$ and $1 - \beta/\sqrt{\Delta}$ must tend to
      0 with $a/b - 1$ and $(I_0/N)/(a/b - 1)^2$.
    expected: reproduced
    assurance: proved

  - id: riccati_peak_day
    title: The peak day just above the threshold
    locations: ['book, end of section 1.4', 'peak_properties, sections 2.3 and 2.4']
    statement: >-
      Take an SIR epidemic with contact rate $a$ and removal rate $b$ that starts from $I_0$ cases
      among $N$ people. If $a/b$ is just above 1 and $I_0/N \ll (a/b - 1)^2$, the peak day is $\tau
      \approx \frac{1}{a - b} \ln\left(\frac{2N}{I_0} (a/b - 1)^2\right)$, as Lauwerier’s formula
      also gives.
    criterion: >-
      The error in $(a - b)\tau$ must tend to 0 with $a/b - 1$ and $(I_0/N)/(a/b - 1)^2$.
    expected: reproduced
    assurance: proved

  # Sections 2.1 and 2.2, the SEIR model: section2_1_seir.py and section2_1_seir_proofs.py

  - id: seir_early_growth
    title: The early growth of SEIR
    locations: ['book, section 2.1']
    statement: >-
      While nearly everybody is susceptible, the exposed $E$ and the infectious $I$ of an SEIR
      epidemic obey a linear system. They grow or fall like $e^{\lambda_+ t}$, where $\lambda_+$ is
      the larger eigenvalue of that system.
    criterion: >-
      We let the population grow without bound at fixed first cases, and then let the time $t$ grow.
    expected: reproduced
    assurance: proved

  - id: seir_same_final_size
    title: A latent period leaves the final size unchanged
    locations: ['book, proposition 2.2', 'peak_properties, section 3.1']
    statement: >-
      In an SEIR epidemic the susceptible fall, the removed rise, and the exposed and the infectious
      tend to 0. Its final size is that of the SIR epidemic with the same contact rate, removal rate
      and number of first cases.
    expected: reproduced
    assurance: proved

  - id: matrix_exponential
    title: The exponential of a matrix of order 2
    locations: ['book, lemma 2.3']
    statement: >-
      If a real matrix $M$ of order 2 has distinct eigenvalues $\lambda_1$ and $\lambda_2$, then
      $e^M = \frac{\lambda_1 e^{\lambda_2} - \lambda_2 e^{\lambda_1}}{\lambda_1 - \lambda_2}
      \mathrm{Id} + \frac{e^{\lambda_1} - e^{\lambda_2}}{\lambda_1 - \lambda_2} M$, where
      $\mathrm{Id}$ is the identity matrix.
    expected: reproduced
    assurance: proved

  # Section 2.3, cooperative systems: section2_3_cooperative.py and section2_3_cooperative_proofs.py

  - id: cooperative_positivity
    title: Cooperative systems stay non-negative
    locations: ['book, proposition 2.5']
    statement: >-
      Let $M(t)$ be a continuous square matrix with no negative entry off its diagonal. If the
      vectors $G(t)$ and $X(t_0)$ are non-negative, the solution of $X^\prime = MX + G$ stays
      non-negative after $t_0$.
    expected: reproduced
    assurance: proved

  - id: cooperative_comparison
    title: The comparison principle
    locations: ['book, corollary 2.6']
    statement: >-
      Let $M(t)$ be a continuous square matrix with no negative entry off its diagonal. If vectors
      satisfy $X^\prime \le MX + H$, $Y^\prime \ge MY + H$ and $X(t_0) \le Y(t_0)$ in every
      component, then $X \le Y$ after $t_0$.
    expected: reproduced
    assurance: proved
    note: >-
      The version that we read prints the entry $M_{i,i}$ under the condition $i \ne j$. We take it
      as $M_{i,j}$, as in proposition 2.5, which the book’s proof applies.

  - id: cooperative_strict
    title: Irreducible cooperative systems become positive
    locations: ['book, proposition 2.8']
    statement: >-
      Let $M(t)$ be a continuous square matrix with no negative entry off its diagonal. Let $M(t_0)$
      be irreducible, so that chains of positive entries link all components. If the vectors $G(t)$
      and $X(t_0) \ne 0$ are non-negative, every component of the solution of $X^\prime = MX + G$ is
      positive for $t > t_0$.
    expected: reproduced
    assurance: proved

  # Section 3.1, generations of cases:
  # section3_1_generations.py and section3_1_generations_proofs.py

  - id: linear_stability
    title: When an early epidemic dies out
    locations: ['book, section 3.1']
    statement: >-
      Early on, the vector $I$ of cases by type obeys $I^\prime = (A - D)I$, where the matrix $A$
      holds the rates of infection and $D$ those of removal and transfer. The book assumes that
      every eigenvalue of $D$ has a positive real part. All solutions die out exactly when $\sigma(A
      - D)$, the greatest real part of an eigenvalue, is negative. Without infection they always do.
    expected: reproduced
    assurance: proved

  - id: generation_convolution
    title: Each generation follows from the one before
    locations: ['book, propositions 3.1 and 3.3']
    statement: >-
      Early on, the vector $I$ of cases by type obeys $I^\prime = (A - D)I$, where the matrix $A$
      holds the rates of infection and $D$ those of removal and transfer. Let $I^{(n)}$ be
      generation $n$ of the cases. Then $I^{(n+1)}(t) = \int_0^t e^{-xD} A I^{(n)}(t - x)\,dx$. With
      $K(x) = Ae^{-xD}$, the infections per day $h^{(n)} = AI^{(n)}$ obey $h^{(n+1)}(t) = \int_0^t
      K(x)\,h^{(n)}(t - x)\,dx$ and $h^{(0)}(t) = K(t)\,I(0)$.
    expected: reproduced
    assurance: proved

  - id: generation_bound
    title: A bound on each generation
    locations: ['book, propositions 3.2 and 3.3']
    statement: >-
      Early on, the vector $I$ of cases by type obeys $I^\prime = (A - D)I$, where the matrix $A$
      holds the rates of infection and $D$ those of removal and transfer. The book assumes that
      every eigenvalue of $D$ has a positive real part. Let $I^{(n)}$ be generation $n$ of the
      cases. For some positive $\alpha$ and $\beta$, $\|I^{(n)}(t)\| \le \alpha^{n+1} \|A\|^n
      \frac{t^n}{n!} e^{-\beta t} \|I(0)\|$. The infections per day $h^{(n)} = AI^{(n)}$ have a norm
      of at most $\|A\|$ times that.
    criterion: >-
      The numerical check uses the Euclidean norm, and constants for which $\|e^{-xD}\| \le \alpha
      e^{-\beta x}$.
    expected: reproduced
    assurance: proved

  - id: generation_bound_proof
    title: A misprint in a proof of the book
    locations: ['book, last two lines of the proof of proposition 3.2']
    statement: >-
      Early on, the vector $I$ of cases by type obeys $I^\prime = (A - D)I$, where the matrix $A$
      holds the rates of infection and $D$ those of removal and transfer. Let $I^{(n)}$ be
      generation $n$ of the cases. If $\|e^{-xD}\| \le \alpha e^{-\beta x}$, the proof’s last line
      says that $\|I^{(n)}(t)\| \le \alpha^n \|A\|^{n+1} \frac{t^n}{n!} e^{-\beta t} \|I(0)\|$ for
      $n \ge 1$.
    values: {factor: "2.00"}
    expected: contradicted
    assurance: proved
    finding: misprint
    reason: >-
      Two exponents have changed places, perhaps only in the conversion of our copy. In the book’s
      SIR example, where $\alpha = 1$, the true size of a generation can be {{factor}} times this
      misprinted bound.
    corrected: >-
      The line should have $\alpha^{n+1} \|A\|^n$, as the proposition does.
    consequence: Only this one line of the proof is affected, and the proposition itself is right.

  - id: generations_sum
    title: The generations add up to the epidemic
    locations: ['book, after proposition 3.2']
    statement: >-
      Early on, the vector $I$ of cases by type obeys $I^\prime = (A - D)I$, where the matrix $A$
      holds the rates of infection and $D$ those of removal and transfer. If the cases are split
      into generations, their sum converges and is that solution $I$.
    expected: reproduced
    assurance: proved

  - id: kernel_positive
    title: The next-generation matrix is non-negative
    locations: ['book, proposition 3.4']
    statement: >-
      Early on, the vector $I$ of cases by type obeys $I^\prime = (A - D)I$, where the matrix $A$
      holds the rates of infection and $D$ those of removal and transfer. The book assumes that
      every eigenvalue of $D$ has a positive real part. No entry of $e^{-xD}$, $Ae^{-xD}$, $D^{-1}$
      or $AD^{-1}$ is negative for $x \ge 0$, and no generation causes a negative number of
      infections per day. Moreover $\int_0^\infty e^{-xD}\,dx = D^{-1}$.
    expected: reproduced
    assurance: proved

  - id: next_generation
    title: The infections that each generation causes
    locations: ['book, proposition 3.5']
    statement: >-
      Early on, the vector $I$ of cases by type obeys $I^\prime = (A - D)I$, where the matrix $A$
      holds the rates of infection and $D$ those of removal and transfer. The book assumes that
      every eigenvalue of $D$ has a positive real part. Generation $n$ of the cases causes $H(n) =
      (AD^{-1})^{n+1} I(0)$ infections of each type in all.
    expected: reproduced
    assurance: proved

  # Section 3.1, the reproduction number: section3_1_threshold.py and section3_1_threshold_proofs.py

  - id: r0_as_root
    title: R0 as the root of an equation
    locations: ['book, proposition 3.7']
    statement: >-
      Early on, the vector $I$ of cases by type obeys $I^\prime = (A - D)I$, where the matrix $A$
      holds the rates of infection and $D$ those of removal and transfer. The book assumes that
      every eigenvalue of $D$ has a positive real part. The reproduction number $\mathcal{R}_0$ is
      the spectral radius of $AD^{-1}$. Let $r(\lambda)$ be the greatest real part of an eigenvalue
      of $A/\lambda - D$. If $A - D$ is irreducible and $A \ne 0$, then $r$ is continuous and
      strictly decreasing for $\lambda > 0$. If $\mathcal{R}_0 > 0$, it is the only root of $r$.
    expected: reproduced
    assurance: sampled

  - id: threshold
    title: R0 = 1 is the threshold
    locations: ['book, corollary 3.8']
    statement: >-
      Early on, the vector $I$ of cases by type obeys $I^\prime = (A - D)I$, where the matrix $A$
      holds the rates of infection and $D$ those of removal and transfer. The book assumes that
      every eigenvalue of $D$ has a positive real part. The reproduction number $\mathcal{R}_0$ is
      the spectral radius of $AD^{-1}$. If $A - D$ is irreducible and $\mathcal{R}_0 > 0$, then
      $\sigma(A - D)$, the greatest real part of an eigenvalue, has the sign of $\mathcal{R}_0 - 1$.
    expected: reproduced
    assurance: sampled

  - id: generation_growth
    title: R0 is the growth per generation
    locations: ['book, remarks 3.9 and 3.11']
    statement: >-
      Let generation $n$ of the cases cause $H(n)$ infections of each type, and $g(n)$ in all.
      Suppose that some power of the next-generation matrix is positive, and let $\mathcal{R}_0$ be
      its spectral radius. Then $H(n)/\mathcal{R}_0^n$ tends to a positive eigenvector of that
      matrix, and both $g(n)^{1/n}$ and $g(n + 1)/g(n)$ tend to $\mathcal{R}_0$. With one type of
      case, $H(n + 1) = \mathcal{R}_0 H(n)$.
    expected: reproduced
    assurance: sampled

  - id: control_factor
    title: The reduction of contacts that stops an epidemic
    locations: ['book, remark 3.10', 'france, section 1']
    statement: >-
      Early on, the vector $I$ of cases by type obeys $I^\prime = (A - D)I$, where the matrix $A$
      holds the rates of infection and $D$ those of removal and transfer. The book assumes that
      every eigenvalue of $D$ has a positive real part. The reproduction number $\mathcal{R}_0$ is
      the spectral radius of $AD^{-1}$. Dividing $A$ by $k > 0$ divides $\mathcal{R}_0$ by $k$, and
      makes all solutions die out exactly when $k > \mathcal{R}_0$.
    expected: reproduced
    assurance: proved

  - id: r0_examples
    title: R0 of the SIR and SEIR models
    locations: ['book, section 2.1 and the examples of section 3.1']
    statement: >-
      In both the SIR and the SEIR model, the spectral radius of the next-generation matrix is
      $\mathcal{R}_0 = a/b$, the contact rate over the removal rate.
    expected: reproduced
    assurance: proved

  # Section 3.2, the age of infection:
  # section3_2_infection_age.py and section3_2_infection_age_proofs.py

  - id: infection_age_sum
    title: Generations add up with an age of infection
    locations: ['book, section 3.2']
    statement: >-
      A case that was infected $x$ days ago infects others at the rate $a(x)$ and is removed at the
      rate $b(x)$. If the cases are split into generations, their sum solves the equations (3.4) to
      (3.6) for the density of all cases.
    expected: reproduced
    assurance: sampled

  - id: infection_age_renewal
    title: The renewal equation
    locations: ['book, proposition 3.13']
    statement: >-
      A case that was infected $x$ days ago infects others at the rate $a(x)$ and is removed at the
      rate $b(x)$. Let $K(x) = a(x)\,e^{-\int_0^x b}$, and let $I_0(x)$ be the density of the first
      cases. The infections per day that generation $n$ causes obey $h^{(n+1)}(t) = \int_0^t
      K(x)\,h^{(n)}(t - x)\,dx$, with $h^{(0)}(t) = \int_t^\infty a(x)\,e^{-\int_{x-t}^x b} I_0(x -
      t)\,dx$.
    expected: reproduced
    assurance: proved

  - id: infection_age_r0
    title: R0 with an age of infection
    locations: ['book, proposition 3.14']
    statement: >-
      A case that was infected $x$ days ago infects others at the rate $a(x)$ and is removed at the
      rate $b(x)$. If generation $n$ causes $H(n)$ infections in all, then $H(n + 1) = \mathcal{R}_0
      H(n)$, where $\mathcal{R}_0 = \int_0^\infty a(x)\,e^{-\int_0^x b}\,dx$.
    expected: reproduced
    assurance: proved

  - id: infection_age_constant
    title: Constant rates give back the SIR model
    locations: ['book, remark 3.15']
    statement: >-
      If the contact rate $a$ and the removal rate $b$ do not depend on the time since infection,
      then $\mathcal{R}_0 = a/b$, and the total number of cases obeys $I^\prime = (a - b)I$ early
      on.
    expected: reproduced
    assurance: proved

  # Section 3.3, non-negative matrices: section3_3_matrices.py and section3_3_matrices_proofs.py

  - id: perron_frobenius
    title: The theorem of Perron and Frobenius
    locations: ['book, 3.17 to 3.20']
    statement: >-
      The spectral radius $\rho$ of a matrix is the greatest modulus of its eigenvalues. For a
      non-negative matrix, $\rho$ is itself an eigenvalue with a non-negative eigenvector, and so
      equals their greatest real part. If the matrix is irreducible, $\rho$ is positive and simple,
      and that eigenvector is positive and is the only non-negative one.
    thresholds: {apart: 1.0e-6}
    criterion: >-
      Two eigenvalues count as distinct, and the signs in an eigenvector as mixed, beyond a margin
      of {{apart}}.
    expected: reproduced
    assurance: sampled

  - id: perron_order_one
    title: An irreducible matrix has a positive spectral radius
    locations: ['book, definition 2.7 and theorem 3.19']
    statement: >-
      A non-negative matrix is irreducible if chains of positive entries link all its indices. Its
      spectral radius $\rho$, the greatest modulus of an eigenvalue, is then positive.
    expected: reproduced
    assurance: proved
    note: >-
      Definition 2.7 stands among results for matrices of order 2 and more, and we read it so.
      Carried over to order 1, it would admit the zero matrix, which convention leaves out.

  - id: radius_monotone
    title: The spectral radius grows with the entries
    locations: ['book, propositions 3.21 and 3.22']
    statement: >-
      Let $\rho$ be the greatest modulus of an eigenvalue. If two matrices have $0 \le M \le N$ in
      every entry, then $\rho(M) \le \rho(N)$. The inequality is strict if $N$ is irreducible and $M
      \ne N$.
    expected: reproduced
    assurance: sampled

  - id: primitive_limit
    title: The powers of a primitive matrix
    locations: ['book, proposition 3.24']
    statement: >-
      Let $M$ be a non-negative matrix, some power of which is positive, with the spectral radius
      $\rho$. It has positive right and left eigenvectors $v$ and $w$ for $\rho$ with $v^T w = 1$,
      and $(M/\rho)^n$ tends to $v w^T$.
    expected: reproduced
    assurance: sampled

  - id: stability_modulus
    title: The growth rate of a cooperative matrix
    locations: ['book, propositions 3.25 to 3.27']
    statement: >-
      Take matrices with no negative entry off the diagonal, and let $\sigma$ be the greatest real
      part of an eigenvalue. Then $\sigma$ grows with the entries, strictly so if the larger matrix
      is irreducible. An irreducible one has $\sigma = 0$ exactly when it maps some non-negative
      vector other than 0 to 0.
    expected: reproduced
    assurance: sampled
