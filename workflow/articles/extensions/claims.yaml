claims:
  - id: seir_offset
    title: The SEIR constant
    locations: ['docs/extensions.md, the SEIR constant']
    statement: 'The SEIR peak day is $T = \frac{\ln N}{\lambda} + C + o(1)$, with $C$ an integral along the unstable manifold. For the texts’ parameters, $C$ is {{low}}, {{middle}} and {{high}} days at $\mathcal{R}_0$ = 1.5, 2 and 3.'
    values: {low: "-19.06191", middle: "-1.90669", high: "2.87301"}
    expected: reproduced

  - id: seir_offset_root
    locations: ['docs/extensions.md, the SEIR constant']
    statement: 'With those parameters, $C$ changes sign once, at $\mathcal{R}_0 = {{root}}$.'
    values: {root: "2.1916"}
    expected: reproduced

  - id: seir_offset_sir_limit
    locations: ['docs/extensions.md, the SEIR constant']
    statement: 'As the latent period vanishes, $C \to f(\mathcal{R}_0)/\lambda$.'
    expected: reproduced

  - id: latest_peak
    title: The latest possible peak
    locations: ['docs/extensions.md, the latest possible peak']
    statement: 'As $N \to \infty$, the SIR peak is latest at $\mathcal{R}_0 = 1 + {{x}} \sqrt{i/N}$, where $T = ({{y}}/b) \sqrt{N/i}$.'
    values: {x: "2.13388", y: "0.93726"}
    expected: reproduced

  - id: f_increasing
    title: f increases
    locations: ['docs/extensions.md, f increases']
    statement: '$f$ is strictly increasing for all $\mathcal{R}_0 > 1$. Its integral is $\int_0^1 \frac{r}{1 - r} \frac{dx}{x}$, where $r$ grows with $\mathcal{R}_0$ at every $x$.'
    note: 'The proof is analytic and is given in the docs. The check tries its steps on samples, as a guard against a slip.'
    expected: reproduced
