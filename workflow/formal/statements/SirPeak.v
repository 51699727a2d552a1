(** The day on which an SIR epidemic peaks: an integral for it, two bounds, and its leading order.
    Throughout, a is the contact rate, b the removal rate, N the population, i the first cases,
    and s the share of the population that is susceptible. *)

From Coq Require Import Reals.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Models.
From Epipeak Require Printed.
Open Scope R_scope.

(** The SIR epidemic with these parameters has a peak day, and every peak day has the property P. *)
Definition on_SIR_peak_day (a b N i : R) (P : R -> Prop) : Prop :=
  (exists T, SIR_peak_day a b N i T) /\ forall T, SIR_peak_day a b N i T -> P T.

(** The integrand 1 / (s (1 - s + (b/a) ln(s/s₀))), where s₀ is the first susceptible share. *)
Definition peak_integrand (a b s0 s : R) : R := 1 / (s * (1 - s + b / a * ln (s / s0))).

(** If a(1 - i/N) > b, the peak day is 1/a times the integral of that from b/a to 1 - i/N.

    Proves: peak_properties.peak_integral *)
Definition peak_day_as_integral : Prop :=
  forall a b N i, 0 < b -> 0 < i < N -> a * (1 - i / N) > b ->
    on_SIR_peak_day a b N i (fun T =>
      is_RInt (peak_integrand a b (1 - i / N)) (b / a) (1 - i / N) (a * T)).

(** The same from one case, if 1 - 1/N > b/a.

    Proves: sir_peak.peak_integral *)
Definition peak_day_as_integral_one_case : Prop :=
  forall a b N, 0 < a -> 0 < b -> 0 < N -> 1 - 1 / N > b / a ->
    on_SIR_peak_day a b N 1 (fun T =>
      is_RInt (peak_integrand a b (1 - 1 / N)) (b / a) (1 - 1 / N) (a * T)).

(** The upper bound is 1/a times the integral of 1/(s (1 - s + (b/a) ln s)) from b/a to 1 - 1/N. *)
Definition upper_integrand (a b s : R) : R := 1 / (s * (1 - s + b / a * ln s)).
Definition upper_bound_day (a b N : R) : R :=
  1 / a * RInt (upper_integrand a b) (b / a) (1 - 1 / N).

(** If the epidemic from one case rises at first, which is to say that a(1 - 1/N) > b, then that
    integral exists, and the peak comes no later than the upper bound.

    Proves: sir_peak.upper_bound *)
Definition sir_upper_bound : Prop :=
  forall a b N, 0 < b -> 1 < N -> a * (1 - 1 / N) > b ->
    ex_RInt (upper_integrand a b) (b / a) (1 - 1 / N) /\
    on_SIR_peak_day a b N 1 (fun T => T <= upper_bound_day a b N).

(** For b/a < s < 1 - 1/N, the integrand of the peak day is positive and at most that of the upper
    bound. The ratio of the latter to 1/((1 - s)(1 - b/a)) tends to 1 as s tends to 1.

    Proves: sir_peak.upper_bound_steps *)
Definition sir_upper_bound_steps : Prop :=
  forall a b, 0 < b < a ->
    (forall N s, 0 < N -> b / a < s < 1 - 1 / N ->
       0 < peak_integrand a b (1 - 1 / N) s <= upper_integrand a b s) /\
    is_lim (fun s => upper_integrand a b s / (1 / ((1 - s) * (1 - b / a)))) 1 1.

(** The lower bound is ln[(N - 1)/(b/a) · ((1 - b/a)² + 2b/(aN))/(1 + b/a)] / (a - b + 2b/N). *)
Definition lower_bound_day (a b N : R) : R :=
  1 / (a - b + 2 * b / N) *
  ln ((N - 1) / (b / a) * (((1 - b / a) ^ 2 + 2 * b / (a * N)) / (1 + b / a))).

(** If N ≥ 2 and the epidemic from one case rises at first, it peaks no sooner than that.

    Proves: sir_peak.lower_bound *)
Definition sir_lower_bound : Prop :=
  forall a b N, 0 < b -> 2 <= N -> a * (1 - 1 / N) > b ->
    on_SIR_peak_day a b N 1 (fun T => lower_bound_day a b N <= T).

(** For N ≥ 2, ln(1 - 1/N) ≥ -2/N. With v = 1 - b/a and u = v + 2b/(aN), the integrand of the peak
    day is at least 1/(s(u - vs)) for b/a < s < 1 - 1/N. The integral of that function over this
    range is a times the lower bound.

    Proves: sir_peak.lower_bound_steps *)
Definition sir_lower_bound_steps : Prop :=
  forall N, 2 <= N ->
    ln (1 - 1 / N) >= - 2 / N /\
    forall a b, 0 < a -> 0 < b -> b / a < 1 - 1 / N ->
      let v := 1 - b / a in
      let u := v + 2 * b / (a * N) in
      (forall s, b / a < s < 1 - 1 / N ->
         1 / (s * (u - v * s)) <= peak_integrand a b (1 - 1 / N) s) /\
      is_RInt (fun s => 1 / (s * (u - v * s))) (b / a) (1 - 1 / N) (a * lower_bound_day a b N).

(** The estimate (ln N)/(a - b). *)
Definition estimated_day (a b N : R) : R := ln N / (a - b).

(** If a > b, the ratio of either bound to the estimate tends to 1 as N grows. The upper bound's
    integral exists for all large N, by [sir_upper_bound].

    Proves: sir_peak.bounds_agree *)
Definition sir_bounds_agree : Prop :=
  forall a b, 0 < b < a ->
    is_lim (fun N => upper_bound_day a b N / estimated_day a b N) p_infty 1 /\
    is_lim (fun N => lower_bound_day a b N / estimated_day a b N) p_infty 1.

(** As N grows with a, b and i fixed, the quantity q(N, T) tends to l, where T is the peak day. *)
Definition SIR_peak_limit (a b i : R) (q : R -> R -> R) (l : R) : Prop :=
  forall eps, 0 < eps -> exists N0, forall N, N0 < N ->
    on_SIR_peak_day a b N i (fun T => Rabs (q N T - l) < eps).

(** If a > b, the ratio of the peak day to the estimate tends to 1, for any fixed number of first
    cases.

    Proves: sir_peak.leading_order *)
Definition sir_leading_order : Prop :=
  forall a b i, 0 < b < a -> 0 < i -> SIR_peak_limit a b i (fun N T => T / estimated_day a b N) 1.

(** From one case among 65 million people, with a = 1/2 and b = 1/4 per day, the infectious peak
    on a day that rounds to the printed value.

    Proves: sir_peak.peak_day *)
Definition sir_example_peak_day : Prop :=
  on_SIR_peak_day (1 / 2) (1 / 4) 65000000 1 (fun T => rounds_to T Printed.sir_peak.peak_day).

(** For the same parameters, the estimate rounds to its printed value.

    Proves: sir_peak.leading_order_day *)
Definition sir_example_estimate : Prop :=
  rounds_to (estimated_day (1 / 2) (1 / 4) 65000000) Printed.sir_peak.leading_order_day.

(** In that example the estimate is later than the peak. With a = 3/4 it is earlier.

    Proves: sir_peak.over_and_under *)
Definition estimate_errs_both_ways : Prop :=
  let N := 65000000 in
  on_SIR_peak_day (1 / 2) (1 / 4) N 1 (fun T => T < estimated_day (1 / 2) (1 / 4) N) /\
  on_SIR_peak_day (3 / 4) (1 / 4) N 1 (fun T => estimated_day (3 / 4) (1 / 4) N < T).
