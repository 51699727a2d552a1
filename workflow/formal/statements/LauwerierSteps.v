(** The steps by which the peak properties article and the book derive Lauwerier's formula, and his
    function f near R₀ = 1. The letters are those of SirPeak.v and Lauwerier.v. *)

From Coq Require Import Reals.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Models SirPeak Lauwerier.
Open Scope R_scope.

(** The texts' ε = -(b/a) ln(1 - i/N). *)
Definition split_epsilon (a b N i : R) : R := - (b / a) * ln (1 - i / N).

(** ψ(s) = (s - 1 - ln s) / (a s [ε - (1 - b/a) ln s] (1 + ε - s + (b/a) ln s)), where e is ε. *)
Definition split_psi (a b e s : R) : R :=
  (s - 1 - ln s) / (a * s * (e - (1 - b / a) * ln s) * (1 + e - s + b / a * ln s)).

(** T₁ is the integral of ψ from b/a to 1 - i/N. *)
Definition split_T1 (a b N i : R) : R :=
  RInt (split_psi a b (split_epsilon a b N i)) (b / a) (1 - i / N).

(** T₂ = ln[(ε - (1 - b/a) ln(b/a)) / (-ln(1 - i/N))] / (a - b). *)
Definition split_T2 (a b N i : R) : R :=
  1 / (a - b) * ln ((split_epsilon a b N i - (1 - b / a) * ln (b / a)) / - ln (1 - i / N)).

(** If a(1 - i/N) > b, the integral T₁ exists, and the peak day is T₁ + T₂.

    Proves: peak_properties.split_integral *)
Definition peak_day_splits : Prop :=
  forall a b N i, 0 < b -> 0 < i < N -> a * (1 - i / N) > b ->
    ex_RInt (split_psi a b (split_epsilon a b N i)) (b / a) (1 - i / N) /\
    on_SIR_peak_day a b N i (fun T => T = split_T1 a b N i + split_T2 a b N i).

(** As N grows, the ratio of ε to (b/a)(i/N) tends to 1, (a - b)T₁ tends to the integral in f, and
    (a - b)T₂ - ln(N/i) tends to ln[(1 - b/a) ln(a/b)]. The integral T₁ exists for all large N,
    by [peak_day_splits].

    Proves: peak_properties.split_limits *)
Definition limits_of_the_split : Prop :=
  forall a b i, 0 < b < a -> 0 < i ->
    is_lim (fun N => split_epsilon a b N i / (b / a * (i / N))) p_infty 1 /\
    is_lim (fun N => (a - b) * split_T1 a b N i) p_infty (lauwerier_integral (a / b)) /\
    is_lim (fun N => (a - b) * split_T2 a b N i - ln (N / i)) p_infty
      (ln ((1 - b / a) * ln (a / b))).

(** If a > b, then (s - 1 - ln s) / (-s ln s (1 - s + (b/a) ln s)) tends to 1/(2(1 - b/a)) as s
    tends to 1.

    Proves: peak_properties.integrand_limit *)
Definition split_integrand_has_no_pole : Prop :=
  forall a b, 0 < b < a ->
    is_lim (fun s => (s - 1 - ln s) / (- s * ln s * (1 - s + b / a * ln s))) 1
      (1 / (2 * (1 - b / a))).

(** For ε > 0 and b/a < s < 1, ψ(s) is positive, and less than it is for ε = 0.

    Proves: peak_properties.integrand_domination *)
Definition split_integrand_dominated : Prop :=
  forall a b e s, 0 < a -> 0 < b -> 0 < e -> b / a < s < 1 ->
    0 < split_psi a b e s < split_psi a b 0 s.

(** Every number a little greater than x has the property P. *)
Definition holds_just_above (x : R) (P : R -> Prop) : Prop :=
  exists d, 0 < d /\ forall y, x < y < x + d -> P y.

(** g(y) tends to l as y falls to x. *)
Definition limit_from_above (g : R -> R) (x l : R) : Prop :=
  forall eps, 0 < eps -> holds_just_above x (fun y => Rabs (g y - l) < eps).

(** The simplified integrand is 1/(2(1 - 1/R₀) - u). *)
Definition simplified_integrand (r0 u : R) : R := 1 / (2 * (1 - 1 / r0) - u).

(** As R₀ falls to 1, the first term of f less 2 ln(R₀ - 1) tends to 0. For each R₀ > 1, the ratio
    of the integrand of f to the simplified one tends to 1 as u falls to 0.

    Proves: peak_properties.f_terms_near_one *)
Definition terms_of_f_near_one : Prop :=
  limit_from_above (fun r0 => ln ((1 - 1 / r0) * ln r0) - 2 * ln (r0 - 1)) 1 0 /\
  forall r0, 1 < r0 ->
    limit_from_above (fun u => lauwerier_integrand r0 u / simplified_integrand r0 u) 0 1.

(** For R₀ a little above 1, the simplified integrand has the integral
    -ln[1 - (ln R₀)/(2(1 - 1/R₀))] from 0 to ln R₀. This tends to ln 2 as R₀ falls to 1.

    Proves: peak_properties.log_two_limit *)
Definition simplified_integral_near_one : Prop :=
  let integral r0 := - ln (1 - ln r0 / (2 * (1 - 1 / r0))) in
  holds_just_above 1 (fun r0 => is_RInt (simplified_integrand r0) 0 (ln r0) (integral r0)) /\
  limit_from_above integral 1 (ln 2).

(** The remainder φ is the integrand of f less the simplified one. *)
Definition remainder_phi (r0 u : R) : R := lauwerier_integrand r0 u - simplified_integrand r0 u.

(** Let m = 1 - 1/R₀, D = 1 - exp(-u) - u/R₀ and P = exp(-u) - 1 + u - u²/2. Wherever φ is defined,
    φ = mP/(uD(m - u/2)). For u > 0, |P| ≤ u³/6 and D > u(m - u/2).

    Proves: peak_properties.remainder_steps *)
Definition remainder_of_f_steps : Prop :=
  forall r0 u, 0 < r0 ->
    let m := 1 - 1 / r0 in
    let D := 1 - exp (- u) - u / r0 in
    let P := exp (- u) - 1 + u - u ^ 2 / 2 in
    (u <> 0 -> D <> 0 -> u <> 2 * m -> remainder_phi r0 u = m * (P / (u * D * (m - u / 2)))) /\
    (0 < u -> Rabs P <= u ^ 3 / 6 /\ D > u * (m - u / 2)).

(** For R₀ a little above 1, m - (ln R₀)/2 is positive, and the integral of φ from 0 to ln R₀ is at
    most m/[m - (ln R₀)/2]² · (ln R₀)²/12 in size. The ratio of that bound to (R₀ - 1)/3 tends to 1.
    The denominators in φ are positive for 0 < u ≤ ln R₀, by [lauwerier_f_defined] and because
    m > (ln R₀)/2. The value at the single point u = 0 does not affect the integral.

    Proves: peak_properties.remainder_bound *)
Definition remainder_of_f_bound : Prop :=
  let m r0 := 1 - 1 / r0 in
  let bound r0 := m r0 / (m r0 - ln r0 / 2) ^ 2 * (ln r0 ^ 2 / 12) in
  holds_just_above 1 (fun r0 =>
    0 < m r0 - ln r0 / 2 /\
    exists integral, is_RInt (remainder_phi r0) 0 (ln r0) integral /\ Rabs integral <= bound r0) /\
  limit_from_above (fun r0 => bound r0 / ((r0 - 1) / 3)) 1 1.

(** As R₀ falls to 1, f(R₀) - ln[2(R₀ - 1)²] tends to 0.

    Proves: peak_properties.f_near_one *)
Definition lauwerier_f_near_one : Prop :=
  limit_from_above (fun r0 => lauwerier_f r0 - ln (2 * (r0 - 1) ^ 2)) 1 0.
