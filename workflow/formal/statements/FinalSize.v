(** The final size of an epidemic in which the contact rate never changes. *)

From Coq Require Import Reals.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Models France.
From Epipeak Require Printed.
Open Scope R_scope.

(** * The final-size equation *)

(** The share S/N of the susceptible tends to s, the share that is never infected. *)
Definition spared_share (N : R) (x : epidemic) (s : R) : Prop :=
  is_lim (fun t => susceptible x t / N) p_infty s.

(** The function that the book calls φ and the peak properties article g. Here k is the removal rate
    over the contact rate, and s0 is the first share of susceptible. *)
Definition size_function (k s0 s : R) : R := 1 - s + k * ln (s / s0).

(** The susceptible fall and the removed rise, strictly and at all times. *)
Definition runs_its_course (x : epidemic) : Prop :=
  forall s t, 0 <= s < t -> susceptible x t < susceptible x s /\ removed x s < removed x t.

(** In the SIR model S falls, R rises and I tends to 0. The share that is never infected is the
    only root of φ in (0, 1). If a > b, it is below b/a.

    Proves: book.final_size_equation *)
Definition sir_final_size_equation : Prop :=
  forall a b N i x, SIR a b N i x ->
    runs_its_course x /\ is_lim (infectious x) p_infty 0 /\
    exists s, spared_share N x s /\ 0 < s < 1 /\
      (forall u, 0 < u < 1 -> (size_function (b / a) (susceptible x 0 / N) u = 0 <-> u = s)) /\
      (a > b -> s < b / a).

(** In the SEIR model R = -(cN/a) ln(S/S(0)), and the final share of susceptible is a root of g.

    Proves: peak_properties.seir_final_size *)
Definition seir_final_size_equation : Prop :=
  forall a b c N e i x, SEIR a b c N e i x ->
    (forall t, 0 <= t ->
       0 < susceptible x t /\
       removed x t = - (c * N / a) * ln (susceptible x t / susceptible x 0)) /\
    exists s, spared_share N x s /\ 0 < s /\ size_function (c / a) (susceptible x 0 / N) s = 0.

(** If a > c and s0 < 1, then g rises up to c/a, falls afterwards, and has exactly one root in
    (0, 1]. Its greatest value satisfies g(c/a) > h(c/a) > 0, where h(u) = 1 - u + u ln u.

    Proves: peak_properties.final_size_function_shape *)
Definition size_function_shape : Prop :=
  forall a c s0, 0 < c < a -> 0 < s0 < 1 ->
    let g := size_function (c / a) s0 in
    let h := fun u => 1 - u + u * ln u in
    (forall u v, 0 < u < v -> v <= c / a -> g u < g v) /\
    (forall u v, c / a <= u < v -> g v < g u) /\
    (exists! u, 0 < u <= 1 /\ g u = 0) /\
    g (c / a) > h (c / a) /\ h (c / a) > 0.

(** If a > c, the share that an SEIR epidemic never infects lies strictly between 0 and c/a.

    Proves: peak_properties.seir_final_below_threshold *)
Definition seir_overshoots : Prop :=
  forall a b c N e i x, SEIR a b c N e i x -> a > c ->
    exists s, spared_share N x s /\ 0 < s < c / a.

(** In the SEIR model S falls, R rises, and E and I tend to 0. The final size is that of the SIR
    epidemic with the contact rate a, the removal rate c and e + i first cases.

    Proves: book.seir_same_final_size *)
Definition latency_keeps_final_size : Prop :=
  forall a b c N e i x, SEIR a b c N e i x ->
    runs_its_course x /\ is_lim (exposed x) p_infty 0 /\ is_lim (infectious x) p_infty 0 /\
    exists Z, final_size x Z /\ forall y, SIR a c N (e + i) y -> final_size y Z.

(** The integral of f from 0 to t exists for all t ≥ 0, and it tends to J as t grows. *)
Definition total_integral (f : R -> R) (J : R) : Prop :=
  (forall t, 0 <= t -> ex_RInt f 0 t) /\ is_lim (fun t => RInt f 0 t) p_infty J.

(** In the SEIR model, let R₀ = a/c, and let J be the integral of I from 0 to ∞. Then
    ln(S(∞)/S(0)) = -aJ/N and R(∞) = cJ, and N - R(∞) = S(0) exp(-R₀R(∞)/N). The share z = R(∞)/N
    solves 1 - z = exp(-R₀z) with an error of at most the share of first cases.

    Proves: france.final_size_equation *)
Definition final_size_from_integral : Prop :=
  forall a b c N e i x, SEIR a b c N e i x ->
    exists S_end Z J : R,
      is_lim (susceptible x) p_infty S_end /\ 0 < S_end /\
      final_size x Z /\ total_integral (infectious x) J /\
      ln (S_end / susceptible x 0) = - (a / N) * J /\
      Z = c * J /\
      N - Z = susceptible x 0 * exp (- (a / c) * Z / N) /\
      Rabs (1 - Z / N - exp (- (a / c) * (Z / N))) <= (e + i) / N.

(** * How the final size depends on R₀ *)

(** The share z = R(∞)/N of an SIR epidemic solves 1 - z = (S(0)/N) exp(-R₀z). If a > b, then
    z > 1 - b/a.

    Proves: book.final_size_lower_bound *)
Definition final_share_lower_bound : Prop :=
  forall a b N i x, SIR a b N i x ->
    exists Z, final_size x Z /\
      1 - Z / N = susceptible x 0 / N * exp (- (a / b) * (Z / N)) /\
      (a > b -> Z / N > 1 - b / a).

(** For each first share s0 of susceptible, the share that an SIR epidemic never infects is a
    function s of R₀ = a/b alone, and s' = ln(s/s0)/(R₀(1/s - R₀)) < 0.

    Proves: book.final_size_derivative *)
Definition spared_share_derivative : Prop :=
  forall s0, 0 < s0 < 1 -> exists s : R -> R,
    (forall a b N i x, SIR a b N i x -> susceptible x 0 / N = s0 -> spared_share N x (s (a / b))) /\
    forall r, 0 < r ->
      let slope := ln (s r / s0) / (r * (1 / s r - r)) in
      0 < s r < 1 / r /\ is_derive s r slope /\ slope < 0.

(** As the share i/N of first cases tends to 0, the share R(∞)/N of an SIR epidemic tends to z. *)
Definition final_share_tends_to (a b z : R) : Prop :=
  forall eps, 0 < eps -> exists delta, 0 < delta /\
    forall N i x Z, SIR a b N i x -> i / N < delta -> final_size x Z -> Rabs (Z / N - z) < eps.

(** If a < b, the infectious only fall and R(∞) ≤ i/(1 - a/b). So R(∞)/N tends to 0 with i/N.

    Proves: book.subcritical_bound *)
Definition subcritical_final_size : Prop :=
  forall a b, 0 < a < b ->
    (forall N i x, SIR a b N i x ->
       (forall s t, 0 <= s < t -> infectious x t < infectious x s) /\
       exists Z, final_size x Z /\ Z <= i / (1 - a / b)) /\
    final_share_tends_to a b 0.

(** As the share of first cases tends to 0, R(∞)/N has a limit z. The ratio of z to 2(R₀ - 1)
    tends to 1 as R₀ = a/b falls to 1.

    Proves: book.final_size_near_one *)
Definition final_share_near_one : Prop :=
  forall eps, 0 < eps -> exists eta, 0 < eta /\
    forall a b, 0 < b -> 1 < a / b < 1 + eta ->
      exists z, final_share_tends_to a b z /\ Rabs (z / (2 * (a / b - 1)) - 1) < eps.

(** * The texts' numbers *)

(** For R₀ = 1.05, the approximation 2(R₀ - 1) gives the printed percentage.

    Proves: book.final_size_rough_percent *)
Definition rough_final_percent : Prop :=
  rounds_to (100 * (2 * (1.05 - 1))) Printed.book.final_size_rough_percent.

(** If R₀ = 1.05 and at most one person in 100,000 is a first case, the percentage that an SIR
    epidemic ever infects rounds to the printed value.

    Proves: book.final_size_percent *)
Definition exact_final_percent : Prop :=
  forall a b N i x, SIR a b N i x -> a / b = 1.05 -> i / N <= 1 / 100000 ->
    exists Z, final_size x Z /\ rounds_to (100 * (Z / N)) Printed.book.final_size_percent.

(** With the French rates and no control measures, the percentage that the SEIR model infects
    rounds to the printed value. This holds whenever at most one person in 1000 is a first case,
    and so for the French article's simulation.

    Proves: france.final_size_percent *)
Definition french_final_percent : Prop :=
  forall N e i x, SEIR french_a french_b french_c N e i x -> (e + i) / N <= 1 / 1000 ->
    exists Z, final_size x Z /\ rounds_to (100 * (Z / N)) Printed.france.final_size_percent.

(** The example of the SIR peak article has a = 1/2 and b = 1/4 per day, and R₀ = a/b is the printed
    value.

    Proves: sir_peak.r0 *)
Definition example_r0 : Prop :=
  (1 / 2) / (1 / 4) = value Printed.sir_peak.r0.

(** A stage that is left at the rate k lasts on average ∫ exp(-kt) dt = 1/k, from 0 to ∞. For the
    removal rate 1/4 this is the printed number of days.

    Proves: sir_peak.infectious_period *)
Definition mean_infectious_period : Prop :=
  (forall k, 0 < k -> total_integral (fun t => exp (- k * t)) (1 / k)) /\
  1 / (1 / 4) = value Printed.sir_peak.infectious_period.

(** For the onset rate 1/3, that integral is the printed mean latent period.

    Proves: peak_properties.latent_period *)
Definition mean_latent_period : Prop :=
  exists J, total_integral (fun t => exp (- (1 / 3) * t)) J /\
    J = value Printed.peak_properties.latent_period.
