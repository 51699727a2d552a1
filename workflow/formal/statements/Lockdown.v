(** The final size of an SEIR epidemic whose contact rate a is cut on day T, either to 0 or to a/q.
    Throughout, R₀ = a/c, and J = E(T) + I(T) people are infected on day T.
    The article is the French article. *)

From Coq Require Import Reals.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Models France.
From Epipeak Require Printed.
Open Scope R_scope.

(** x is an SEIR epidemic with positive rates, from any state in which some people are susceptible
    and some infected. Unlike in [SEIR], some may be removed at the start. *)
Definition any_SEIR (a b c N : R) (x : epidemic) : Prop :=
  0 < a /\ 0 < b /\ 0 < c /\ SEIR_equations a b c N x /\
  exists e i r, 0 <= e /\ 0 <= i /\ 0 <= r /\ 0 < e + i < N - r /\ starts_from N e i r x.

(** Z is the final size R(∞) if the epidemic x goes on from day T with the contact rate a'. *)
Definition final_size_after (a' b c N : R) (x : epidemic) (T Z : R) : Prop :=
  exists y, SEIR_equations a' b c N y /\ takes_over x T y /\ final_size y Z.

(** On every day S and J are positive, and every new contact rate leads to exactly one final size.
    The French simulation exists. *)
Definition lockdown_exists : Prop :=
  (forall a b c N x T, any_SEIR a b c N x -> 0 <= T ->
     0 < susceptible x T /\ 0 < infected x T /\
     forall a', 0 <= a' -> exists! Z, final_size_after a' b c N x T Z) /\
  (forall a b c N e i x, SEIR a b c N e i x -> any_SEIR a b c N x) /\
  exists x, french_simulation x.

(** * All contacts stop *)

(** e exposed, i infectious and r removed people are in the proportions of exponential growth: when
    everyone is susceptible, each of E', I' and R' is the growth rate λ times its compartment. *)
Definition growing_proportions (a b c e i r : R) : Prop :=
  let lambda := growth_rate a b c in
  a * i - b * e = lambda * e /\ b * e - c * i = lambda * i /\ c * i = lambda * r.

(** If all contacts stop on day T, then R(∞) = R(T) + E(T) + I(T). In the proportions of
    exponential growth, this sum is R₀R(T).

    Proves: france.final_size_sum *)
Definition final_size_without_contacts : Prop :=
  forall a b c N x T, any_SEIR a b c N x -> 0 <= T ->
    let sum := removed x T + exposed x T + infectious x T in
    (forall Z, final_size_after 0 b c N x T Z <-> Z = sum) /\
    (c < a -> growing_proportions a b c (exposed x T) (infectious x T) (removed x T) ->
     sum = a / c * removed x T).

(** x is France from 15 March on: it starts with the article's count removed, and with the infected
    in the proportions of exponential growth. *)
Definition france_on_15_march (x : epidemic) : Prop :=
  any_SEIR french_a french_b french_c french_N x /\
  removed x 0 = value Printed.france.cases_15_march /\
  growing_proportions french_a french_b french_c (exposed x 0) (infectious x 0) (removed x 0).

(** There is such an epidemic. If all its contacts stop at once, it has a final size, which is R₀
    times that count and rounds to the printed value.

    Proves: france.final_size_lockdown *)
Definition french_final_size : Prop :=
  (exists x Z, france_on_15_march x /\ final_size_after 0 french_b french_c french_N x 0 Z) /\
  forall x Z, france_on_15_march x -> final_size_after 0 french_b french_c french_N x 0 Z ->
    Z = french_R0 * value Printed.france.cases_15_march /\
    rounds_to Z Printed.france.final_size_lockdown.

(** If b ≠ c, then s days after all contacts stop, E = E(T)exp(-bs) and
    I = I(T)exp(-cs) + bE(T)(exp(-bs) - exp(-cs))/(c - b).

    Proves: france.after_lockdown_solution *)
Definition solution_without_contacts : Prop :=
  forall b c N x T y s, b <> c -> SEIR_equations 0 b c N y -> takes_over x T y -> 0 <= s ->
    exposed y s = exposed x T * exp (- b * s) /\
    infectious y s =
      infectious x T * exp (- c * s) + b * exposed x T * (exp (- b * s) - exp (- c * s)) / (c - b).

(** y obeys the SEIR equations with a bounded contact rate a(t) ≥ 0 that may vary in time, and may
    jump. The compartments are continuous, and the equations hold at every time t that is not in
    some finite list of jumps. *)
Definition SEIR_with_rate (a : R -> R) (b c N : R) (y : epidemic) : Prop :=
  (exists most, forall t, 0 <= t -> 0 <= a t <= most) /\
  exists jumps : list R, forall t, 0 <= t ->
    let infections := a t * susceptible y t * infectious y t / N in
    (continuous (susceptible y) t /\ continuous (exposed y) t /\
     continuous (infectious y) t /\ continuous (removed y) t) /\
    (~ List.In t jumps ->
     is_derive (susceptible y) t (- infections) /\
     is_derive (exposed y) t (infections - b * exposed y t) /\
     is_derive (infectious y) t (b * exposed y t - c * infectious y t) /\
     is_derive (removed y) t (c * infectious y t)).

(** There is such an epidemic for a lockdown that is lifted: from day T on, the contact rate has
    one value for d days, and another afterwards. *)
Definition lifted_lockdown_exists : Prop :=
  forall a b c N x T rate d during after, any_SEIR a b c N x -> 0 <= T ->
    0 <= d -> 0 <= during -> 0 <= after ->
    (forall t, t < d -> rate t = during) -> (forall t, d <= t -> rate t = after) ->
    exists y, SEIR_with_rate rate b c N y /\ takes_over x T y.

(** Any positive contact rate from day T on gives a larger final size than no contacts. So does any
    bounded rate with finitely many jumps that is positive for some length of time, and that final
    size exists too.

    Proves: france.zero_contact_lower_bound *)
Definition no_contacts_is_least : Prop :=
  forall a b c N x T least, any_SEIR a b c N x -> 0 <= T -> final_size_after 0 b c N x T least ->
    (forall a' Z, 0 < a' -> final_size_after a' b c N x T Z -> least < Z) /\
    (forall rate y u v, SEIR_with_rate rate b c N y -> takes_over x T y ->
       0 <= u < v -> (forall t, u < t < v -> 0 < rate t) ->
       exists Z, final_size y Z /\ least < Z).

(** * Contacts are divided by q *)

(** S and R have limits, S(∞) is positive, and ln(S(∞)/S(T)) = -R₀(R(∞) - R(T))/(qN).

    Proves: france.second_phase_integral *)
Definition susceptible_after_lockdown : Prop :=
  forall a b c N x T q y, any_SEIR a b c N x -> 0 <= T -> 0 < q ->
    SEIR_equations (a / q) b c N y -> takes_over x T y ->
    exists S Z : R, is_lim (susceptible y) p_infty S /\ final_size y Z /\ 0 < S /\
      ln (S / susceptible x T) = - (a / c) / (q * N) * (Z - removed x T).

(** Put k = R₀/(2qN) and σ = 2kS(T). Then σkL² + (1 - σ)L = J has one positive root L, which is
    below the number of further cases X = R(∞) - R(T). If kJ < 1, then X < L/(1 - kL). The relative
    error (X - L)/X is below max(0, 1 - q/R₀) + √(J/(2S(T))).

    Proves: extensions.final_size_bounds *)
Definition further_cases_bounds : Prop :=
  forall a b c N x T q Z, any_SEIR a b c N x -> 0 <= T -> 0 < q ->
    final_size_after (a / q) b c N x T Z ->
    let J := infected x T in
    let X := Z - removed x T in
    let k := a / c / (2 * q * N) in
    let sigma := 2 * k * susceptible x T in
    let is_root L := 0 < L /\ sigma * k * L ^ 2 + (1 - sigma) * L = J in
    (exists! L, is_root L) /\
    forall L, is_root L ->
      L < X /\
      (k * J < 1 -> k * L < 1 /\ X < L / (1 - k * L)) /\
      (X - L) / X < Rmax 0 (1 - q / (a / c)) + sqrt (J / (2 * susceptible x T)).

(** * Limits for a large population

    The rates are fixed, and so are the e exposed and i infectious first cases. *)

(** P holds of the population N and its epidemic x, for all large N. *)
Definition for_large_N (a b c e i : R) (P : R -> epidemic -> Prop) : Prop :=
  exists N0, forall N x, N0 < N -> SEIR a b c N e i x -> P N x.

(** P holds of N, x and the day T, provided that R(T) is large enough and R(T)/N small enough. To
    say this of |f - l| < ε for every ε > 0 is to say that f → l as R(T) → ∞ and R(T)/N → 0. *)
Definition on_the_plateau (a b c e i : R) (P : R -> epidemic -> R -> Prop) : Prop :=
  exists M, 0 < M /\
    forall N x T, SEIR a b c N e i x -> 0 <= T -> M < removed x T < N / M -> P N x T.

(** Such days exist: if R₀ > 1, then R takes any given value r ≥ 0 in all large populations. *)
Definition every_count_is_reached : Prop :=
  forall a b c e i r, 0 < c < a -> 0 <= r ->
    for_large_N a b c e i (fun N x => exists T, 0 <= T /\ removed x T = r).

(** The article's formula (14) for the final size, from the count r = R(T). *)
Definition formula_14 (R0 q r : R) : R := r * R0 * (1 - 1 / q) / (1 - R0 / q).

(** With ρ = R₀/q < 1 and M = J/(1 - ρ), the number ε = ρ(R(T) + J + ρM/2)/((1 - ρ)N). *)
Definition contained_epsilon (rho N : R) (x : epidemic) (T : R) : R :=
  let M := infected x T / (1 - rho) in
  rho * (removed x T + infected x T + rho * M / 2) / ((1 - rho) * N).

(** If ρ < 1, then M/(1 + ε) < R(∞) - R(T) < M. Now let R₀ > 1 and N → ∞, with n = e + i first
    cases. If R(T) is a fixed r, then ε is of order 1/N, in that 0 < ρn/(1 - ρ) ≤ Nε ≤ C for some
    constant C, and R(∞) tends to n/(1 - ρ) plus formula (14). If R(T) → ∞ and R(T)/N → 0, then R(∞)
    divided by formula (14) tends to 1. With [size_at_threshold], this is the theorem “the final
    size” of our paper.

    Proves: extensions.contained_limit *)
Definition contained_final_size : Prop :=
  forall a b c q, 0 < a -> 0 < c -> a / c < q ->
    let rho := a / c / q in
    (forall N x T Z, any_SEIR a b c N x -> 0 <= T -> final_size_after (a / q) b c N x T Z ->
       let M := infected x T / (1 - rho) in
       M / (1 + contained_epsilon rho N x T) < Z - removed x T < M) /\
    (c < a -> forall e i,
       (forall r, exists C, forall N x T, SEIR a b c N e i x -> 0 <= T -> removed x T = r ->
          let least := rho * (e + i) / (1 - rho) in
          0 < least /\ least / N <= contained_epsilon rho N x T <= C / N) /\
       (forall r eps, 0 < eps -> for_large_N a b c e i (fun N x =>
          forall T Z, 0 <= T -> removed x T = r -> final_size_after (a / q) b c N x T Z ->
            Rabs (Z - ((e + i) / (1 - rho) + formula_14 (a / c) q r)) < eps)) /\
       (forall eps, 0 < eps -> on_the_plateau a b c e i (fun N x T =>
          forall Z, final_size_after (a / q) b c N x T Z ->
            Rabs (Z / formula_14 (a / c) q (removed x T) - 1) < eps))).

(** If contacts are divided by exactly R₀ > 1, then R(∞) ~ √(2N(R₀ - 1)R(T)) as R(T) → ∞ and
    R(T)/N → 0.

    Proves: extensions.threshold_size *)
Definition size_at_threshold : Prop :=
  forall a b c e i eps, 0 < c < a -> 0 < eps ->
    on_the_plateau a b c e i (fun N x T =>
      forall Z, final_size_after (a / (a / c)) b c N x T Z ->
        Rabs (Z / sqrt (2 * N * (a / c - 1) * removed x T) - 1) < eps).

(** Let R₀ > 1, R(T) → ∞ and r = R(T)/N → 0, and put z = R(∞)/N. Then these hold with errors that
    vanish even beside R(T), or beside r for the third:
      S(T) = N - R₀R(T),
      N - R(∞) = (N - R₀R(T)) exp(-R₀(R(∞) - R(T))/(qN)),
      1 - z = (1 - R₀r + R₀r/q) exp(-R₀z/q).
    If q > R₀, the last equation has a root w ≥ 0, and both z and any such root tend to 0.

    Proves: france.partial_lockdown_steps *)
Definition steps_to_formula_14 : Prop :=
  forall a b c e i q eps, 0 < c < a -> 0 < q -> 0 < eps ->
    on_the_plateau a b c e i (fun N x T => forall Z, final_size_after (a / q) b c N x T Z ->
      let R0 := a / c in
      let RT := removed x T in
      let r := RT / N in
      let residual z := 1 - z - (1 - R0 * r + R0 * r / q) * exp (- R0 * z / q) in
      Rabs (susceptible x T - (N - R0 * RT)) < eps * RT /\
      Rabs (N - Z - (N - R0 * RT) * exp (- R0 * (Z - RT) / (q * N))) < eps * RT /\
      Rabs (residual (Z / N)) < eps * r /\
      (R0 < q ->
         Z / N < eps /\
         (exists w, 0 <= w /\ residual w = 0) /\
         forall w, 0 <= w -> residual w = 0 -> w < eps)).

(** If q > R₀ > 1, the relative error of formula (14) vanishes as R(T) → ∞ and R(T)/N → 0. The
    formula exceeds R₀R(T), and tends to it as q → ∞. In the French simulation, its error is within
    our band for every q ≥ 3.

    Proves: france.partial_lockdown *)
Definition strict_lockdown_size : Prop :=
  (forall a b c e i q eps, 0 < c < a -> a / c < q -> 0 < eps ->
     on_the_plateau a b c e i (fun N x T => forall Z, final_size_after (a / q) b c N x T Z ->
       Rabs (formula_14 (a / c) q (removed x T) / Z - 1) < eps)) /\
  (forall R0 r, 1 < R0 -> 0 < r ->
     (forall q, R0 < q -> R0 * r < formula_14 R0 q r) /\
     is_lim (fun q => formula_14 R0 q r) p_infty (R0 * r)) /\
  (forall x q Z, french_simulation x -> 3 <= q ->
     final_size_after (french_a / q) french_b french_c french_N x french_day Z ->
     Rabs (formula_14 french_R0 q (removed x french_day) / Z - 1)
       < Printed.france.partial_lockdown_band / 100).

(** z is a positive root of the article's equation (15), 1 - z = exp(-R₀z/q). *)
Definition solves_equation_15 (R0 q z : R) : Prop := 0 < z /\ 1 - z = exp (- R0 * z / q).

(** If q < R₀, equation (15) has one positive root z. It differs from R(∞)/N by at most 2/z times
    the share that has been infected by day T, so the error vanishes with that share. In the French
    simulation, the relative error is within our band for every q from 1 to 2.

    Proves: france.weak_lockdown *)
Definition weak_lockdown_size : Prop :=
  (forall R0 q, 0 < q < R0 -> exists! z, solves_equation_15 R0 q z) /\
  (forall a b c N x T q Z z, any_SEIR a b c N x -> 0 <= T -> 0 < q < a / c ->
     final_size_after (a / q) b c N x T Z -> solves_equation_15 (a / c) q z ->
     Rabs (Z / N - z) <= 2 / z * ((removed x T + infected x T) / N)) /\
  (forall x q Z z, french_simulation x -> 1 <= q <= 2 ->
     final_size_after (french_a / q) french_b french_c french_N x french_day Z ->
     solves_equation_15 french_R0 q z ->
     Rabs (z * french_N / Z - 1) < Printed.france.weak_lockdown_band / 100).
