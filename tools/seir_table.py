"""Write tests/seir_peaks.csv: SEIR peak times in quadruple precision, stiff cases included.

It needs the `benchmark` extra, and takes a few minutes.
"""

from itertools import product
from pathlib import Path

import heyoka as hy
import numpy as np

from peers import equations

QUAD = hy.real128
CASES = [
    *product(
        [1.001, 1.05, 2, 12, 13, 100],
        [0.01, 0.3, 1, 100],
        [10, 1002, 1e6, 1e15],
        [(1, 0), (0.5, 2)],
    ),
    *product([1 + 1e-6], [1], [1e7, 1e15], [(1, 0)]),
]


def main() -> None:
    state = hy.make_vars("s", "e", "i")
    integrator = hy.taylor_adaptive(
        list(zip(state, equations(state, hy.par[0], hy.par[1], 1), strict=True)),
        np.zeros(3, dtype=QUAD),
        fp_type=QUAD,
        tol=QUAD(1e-30),
        compact_mode=True,
        t_events=[hy.t_event(hy.par[0] * state[0] - 1, fp_type=QUAD)],
    )
    rows = ["contact_rate,onset_rate,population,exposed,infectious,peak_time"]
    for contact, onset, population, cases in CASES:
        exposed, infectious = (QUAD(size) / QUAD(population) for size in cases)
        integrator.state[:] = [1 - exposed - infectious, exposed, infectious]
        integrator.pars[:], integrator.time = [QUAD(contact), QUAD(onset)], QUAD(0)
        integrator.reset_cooldowns()
        if QUAD(contact) * integrator.state[0] > 1:
            integrator.propagate_until(QUAD(1e12))
        rows.append(
            ",".join(map(str, [contact, onset, population, *cases, float(integrator.time)]))
        )
    Path("tests/seir_peaks.csv").write_text("\n".join(rows) + "\n")


if __name__ == "__main__":
    main()
