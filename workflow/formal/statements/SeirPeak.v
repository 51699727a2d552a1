(** The day T on which the number infected, E + I, peaks in the SEIR model.

    The epidemic has contact rate a, onset rate b and removal rate c, so that R0 = a/c. It starts
    from e exposed and i infectious cases among N people, and λ is its growth rate λ₊. *)

From Coq Require Import Reals.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Models Lauwerier SeirGrowth.
Open Scope R_scope.

(** The rates are positive with R0 > 1, and there are some first cases. *)
Definition growing (a b c e i : R) : Prop :=
  0 < b /\ 0 < c < a /\ 0 <= e /\ 0 <= i /\ 0 < e + i.

(** The number infected rises at first: S(0)/N > c/a. *)
Definition rises_at_first (a c N e i : R) : Prop := e + i < N /\ c / a < (N - e - i) / N.

(** From the eigenvalues form C and D as in SeirGrowth.v. If E + I rises at first, then
      N·h(c/a) ≤ E(T) + I(T) ≤ [C + (b + c)D]e + [C + (2a + b - c)D]i ≤ k·exp(λT),
    where h(u) = 1 - u + u ln u. The constant k does not depend on N: it is the greater of e + i and
    the coefficient of exp(λT) in the third term.

    Proves: peak_properties.seir_infected_bound *)
Definition seir_infected_bound : Prop :=
  forall a b c e i, growing a b c e i ->
    let gap := sqrt ((b - c) ^ 2 + 4 * a * b) in
    let coefficient := (e + i) / 2 + ((b + c) * e + (2 * a + b - c) * i) / (2 * gap) in
    let k := Rmax (e + i) coefficient in
    forall N x T, rises_at_first a c N e i -> SEIR a b c N e i x -> peaks_at (infected x) T ->
      let C := mean_mode a b c T in
      let D := spread_mode a b c T in
      let linear := (C + (b + c) * D) * e + (C + (2 * a + b - c) * D) * i in
      N * (1 - c / a + c / a * ln (c / a)) <= infected x T /\
      infected x T <= linear /\
      linear <= k * exp (growth_rate a b c * T).

(** The sum E + I of the linear system stays below k·exp(λt). *)
Definition bounds_linear_system (a b c e i k : R) : Prop :=
  forall t E I, 0 <= t -> is_exponential a b c t (e, i) (E, I) ->
    E + I <= k * exp (growth_rate a b c * t).

(** There is a least such k. It is positive, and so is h = 1 - (1 + ln R0)/R0. For every N in which
    E + I rises at first, there is a peak day, and T ≥ (ln N)/λ + K with K = ln(h/k)/λ.

    Proves: peak_properties.seir_lower_bound *)
Definition seir_lower_bound : Prop :=
  forall a b c e i, growing a b c e i ->
    let lambda := growth_rate a b c in
    let h := 1 - (1 + ln (a / c)) / (a / c) in
    exists k,
      bounds_linear_system a b c e i k /\
      (forall k', bounds_linear_system a b c e i k' -> k <= k') /\
      0 < k /\ 0 < h /\ 0 < lambda /\
      forall N, rises_at_first a c N e i ->
        (exists T, SEIR_peak_day a b c N e i T) /\
        forall T, SEIR_peak_day a b c N e i T -> T >= ln N / lambda + ln (h / k) / lambda.

(** Let E + I rise at first. Neither E nor I peaks on the same day as their sum, if the population
    is large enough, or else if I does not fall at the start, which means that be - ci ≥ 0.

    Proves: peak_properties.seir_peaks_differ *)
Definition seir_peaks_differ : Prop :=
  forall a b c e i, growing a b c e i ->
    exists N0, forall N x T,
      N0 < N \/ 0 <= b * e - c * i ->
      rises_at_first a c N e i -> SEIR a b c N e i x -> peaks_at (infected x) T ->
      ~ peaks_at (exposed x) T /\ ~ peaks_at (infectious x) T.

(** In every large enough population N there is a peak day, and each peak day T has the property. *)
Definition in_large_populations (a b c e i : R) (property : R -> R -> Prop) : Prop :=
  exists N0, forall N, N0 < N ->
    (exists T, SEIR_peak_day a b c N e i T) /\
    forall T, SEIR_peak_day a b c N e i T -> property N T.

(** As N grows, T - (ln N)/λ stays bounded, and the ratio of T to (ln N)/λ tends to 1. This is the
    theorem of our paper that is called the conjecture.

    Proves: peak_properties.seir_leading_order *)
Definition seir_leading_order : Prop :=
  forall a b c e i, growing a b c e i ->
    let estimate N := ln N / growth_rate a b c in
    (exists K, in_large_populations a b c e i (fun N T => Rabs (T - estimate N) <= K)) /\
    forall eps, 0 < eps ->
      in_large_populations a b c e i (fun N T => Rabs (T / estimate N - 1) < eps).

(** P is a non-negative solution, for 0 ≤ u ≤ ln R0, of
      P dP/du = ab(1 - exp(-u) - u/R0) - (b + c)P  with  P(0) = 0.
    At 0, where the equation is singular, we ask only that P be continuous from the right.
    [filterlim P (at_right 0) (locally 0)] says that P(u) tends to 0 as u falls to 0. *)
Definition is_speed (a b c : R) (P : R -> R) : Prop :=
  P 0 = 0 /\ filterlim P (at_right 0) (locally 0) /\
  forall u, 0 < u <= ln (a / c) ->
    0 <= P u /\
    exists slope, is_derive P u slope /\
      P u * slope = a * b * (1 - exp (- u) - u / (a / c)) - (b + c) * P u.

(** A = (aI(0) - λ₋(E(0) + I(0))/(1 - 1/R0)) / (λ - λ₋). *)
Definition amplitude (a b c e i : R) : R :=
  (a * i - decay_rate a b c * (e + i) / (1 - c / a)) / (growth_rate a b c - decay_rate a b c).

(** The eigenvalues satisfy λ₋ < 0 < λ. The equation for P has exactly one solution. It is positive
    for u > 0, and A is positive too. The integral J of 1/P(u) - 1/(λu) from 0 to ln R0 exists, as
    the limit of the integral from x to ln R0 when x falls to 0, which Coq writes with
    [is_RInt_gen]. With C = ln((ln R0)/A)/λ + J,
      T = (ln N)/λ + C + O((ln N)/N).
    Finally, P is the speed of u = ln(S(0)/S) in an infinite population: up to the peak, du/dt
    differs from P(u) by O(1/N). This is the theorem of our paper that is called the next term.

    Proves: extensions.seir_offset *)
Definition seir_offset : Prop :=
  forall a b c e i, growing a b c e i ->
    let lambda := growth_rate a b c in
    let L := ln (a / c) in
    let A := amplitude a b c e i in
    decay_rate a b c < 0 < lambda /\
    exists P J K,
      is_speed a b c P /\
      (forall Q, is_speed a b c Q -> forall u, 0 <= u <= L -> Q u = P u) /\
      (forall u, 0 < u <= L -> 0 < P u) /\ 0 < A /\
      is_RInt_gen (fun u => 1 / P u - 1 / (lambda * u)) (at_right 0) (at_point L) J /\
      let C := ln (L / A) / lambda + J in
      in_large_populations a b c e i (fun N T =>
        Rabs (T - (ln N / lambda + C)) <= K * (ln N / N) /\
        forall x t, SEIR a b c N e i x -> 0 <= t <= T ->
          let u s := ln (susceptible x 0 / susceptible x s) in
          exists speed, is_derive u t speed /\ Rabs (speed - P (u t)) <= K / N).

(** T - (ln N)/λ tends to C as N grows. *)
Definition offset_tends_to (a b c e i C : R) : Prop :=
  forall eps, 0 < eps ->
    in_large_populations a b c e i (fun N T => Rabs (T - ln N / growth_rate a b c - C) < eps).

(** Take a latent period of 3 days, an infectious period of 4 days and one exposed case. For every
    R0 > 1, T - (ln N)/λ tends to a constant C. It is negative for all R0 near enough to 1, and
    positive for all that are large enough.

    Proves: peak_properties.seir_offset_sign *)
Definition seir_offset_sign : Prop :=
  exists near large, 1 < near /\
    forall r0, 1 < r0 ->
      exists C, offset_tends_to (r0 / 4) (1 / 3) (1 / 4) 1 0 C /\
        (r0 < near -> C < 0) /\ (large < r0 -> 0 < C).

(** The peak day is a function of N. For large N it is differentiable in ln N, and its slope tends
    to 1/λ.

    Proves: peak_properties.seir_slope *)
Definition seir_slope : Prop :=
  forall a b c e i, growing a b c e i ->
    exists day : R -> R,
      (forall N T, e + i < N -> (SEIR_peak_day a b c N e i T <-> T = day N)) /\
      forall eps, 0 < eps -> exists N0, forall N, N0 < N ->
        exists slope, is_derive (fun log_N => day (exp log_N)) (ln N) slope /\
          Rabs (slope - 1 / growth_rate a b c) < eps.

(** Start from one case, and let the latent period 1/b fall to 0. Then the constant C tends to
    f(R0)/(a - c), where a - c is the growth rate of the SIR model, and f is Lauwerier's function,
    which Lauwerier.v defines.

    Proves: extensions.seir_offset_sir_limit *)
Definition seir_offset_sir_limit : Prop :=
  forall a c e i, 0 < c < a -> 0 <= e -> 0 <= i -> e + i = 1 ->
    forall eps, 0 < eps -> exists b0, forall b, b0 < b ->
      exists C, offset_tends_to a b c e i C /\ Rabs (C - lauwerier_f (a / c) / (a - c)) < eps.
