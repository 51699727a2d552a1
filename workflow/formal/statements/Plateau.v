(** All contacts stop on day T. How does the ratio R(∞)/R(T) depend on T? Unless a statement says
    otherwise, the epidemic is an SEIR epidemic from one exposed case, and R₀ = a/c. The article is
    the French article. *)

From Coq Require Import Reals.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Models France Lockdown.
From Epipeak Require Printed.
Open Scope R_scope.

(** The ratio (R + E + I)/R on day T. *)
Definition stop_ratio (x : epidemic) (T : R) : R := (removed x T + infected x T) / removed x T.

(** This is the ratio R(∞)/R(T) if all contacts stop on a day T > 0. *)
Definition stop_ratio_is_final_ratio : Prop :=
  forall a b c N x T Z, any_SEIR a b c N x -> 0 < T -> final_size_after 0 b c N x T Z ->
    0 < removed x T /\ Z / removed x T = stop_ratio x T.

(** As T → 0, R(∞) tends to 1 and the ratio to +∞. As T → ∞, the ratio tends to 1.

    Proves: france.ratio_limits *)
Definition stopping_early_or_late : Prop :=
  forall a b c N x, SEIR a b c N 1 0 x ->
    (forall eps, 0 < eps -> exists T0, 0 < T0 /\
       forall T Z, 0 < T < T0 -> final_size_after 0 b c N x T Z ->
         Rabs (Z - 1) < eps /\ 1 / eps < Z / removed x T) /\
    is_lim (stop_ratio x) p_infty 1.

(** As first N and then T tend to ∞, I(T)/R(T) tends to λ/c and E(T)/R(T) to λ²/(bc) + λ/b.

    Proves: france.stable_ratios *)
Definition stable_proportions : Prop :=
  forall a b c eps, 0 < b -> 0 < c < a -> 0 < eps ->
    let lambda := growth_rate a b c in
    exists T0, 0 < T0 /\ forall T, T0 < T -> for_large_N a b c 1 0 (fun N x =>
      Rabs (infectious x T / removed x T - lambda / c) < eps /\
      Rabs (exposed x T / removed x T - (lambda ^ 2 / (b * c) + lambda / b)) < eps).

(** In the SIR model with R₀ = a/b > 1, let all contacts stop on day T. There is a final size, and
    R(∞)/R(T) tends to R₀ as first N and then T tend to ∞.

    Proves: france.sir_final_ratio *)
Definition SIR_stop_ratio : Prop :=
  forall a b i eps, 0 < b < a -> 0 < i -> 0 < eps ->
    exists T0, 0 < T0 /\ forall T, T0 < T -> exists N0, forall N x, N0 < N -> SIR a b N i x ->
      let ends_at Z := exists y, SIR_equations 0 b N y /\ takes_over x T y /\ final_size y Z in
      (exists Z, ends_at Z) /\ forall Z, ends_at Z -> Rabs (Z / removed x T - a / b) < eps.

(** In the French simulation, the ratio stays within our band around R₀ between our two days.

    Proves: france.plateau *)
Definition french_plateau : Prop :=
  forall x T Z, french_simulation x ->
    Printed.france.plateau_first_day <= T <= Printed.france.plateau_last_day ->
    final_size_after 0 french_b french_c french_N x T Z ->
    Rabs (Z / removed x T / french_R0 - 1) < Printed.france.plateau_band / 100.

(** On the article's day, both the ratio and R₀ round to the printed value.

    Proves: france.final_ratio *)
Definition french_final_ratio : Prop :=
  forall x Z, french_simulation x -> final_size_after 0 french_b french_c french_N x french_day Z ->
    rounds_to (Z / removed x french_day) Printed.france.final_ratio /\
    rounds_to french_R0 Printed.france.final_ratio.

(** * The start of the plateau *)

(** y solves the model with S = N, from one exposed case: E' = aI - bE, I' = bE - cI, R' = cI. *)
Definition unlimited_SEIR (a b c : R) (y : epidemic) : Prop :=
  exposed y 0 = 1 /\ infectious y 0 = 0 /\ removed y 0 = 0 /\
  forall t, 0 <= t ->
    is_derive (exposed y) t (a * infectious y t - b * exposed y t) /\
    is_derive (infectious y) t (b * exposed y t - c * infectious y t) /\
    is_derive (removed y) t (c * infectious y t).

(** The ratio falls to the level on day T: it is above the level before, and below it afterwards. *)
Definition ratio_falls_to (level : R) (x : epidemic) (T : R) : Prop :=
  0 < T /\ stop_ratio x T = level /\
  (forall t, 0 < t < T -> level < stop_ratio x t) /\
  (forall t, T < t -> stop_ratio x t < level).

(** The time 1/(λ₊ - λ₋) that the article gives as the order of the start of the plateau. *)
Definition stated_onset (a b c : R) : R := 1 / (growth_rate a b c - decay_rate a b c).

(** Our bounds on the day on which the ratio falls to (1 + ε)R₀. *)
Definition earliest_onset (a b c eps : R) : R := ln (1 + (1 - c / a) / eps) / growth_rate a b c.
Definition latest_onset (a b c eps : R) : R :=
  earliest_onset a b c eps + 1 / Rabs (decay_rate a b c).

(** In the epidemic x, that day lies between the two bounds. *)
Definition onset_within_bounds (a b c eps : R) (x : epidemic) : Prop :=
  exists T, ratio_falls_to ((1 + eps) * (a / c)) x T /\
    earliest_onset a b c eps < T < latest_onset a b c eps.

(** This is the theorem “the start of the plateau” of our paper, and our finding on the article.

    1. Let R₀ > 1. The model with S = N has a solution y. As N → ∞, the ratio on any day T > 0 tends
       to that of y, which is R₀ + 1/R(T). For any ε > 0, this falls to (1 + ε)R₀ between our two
       bounds, and so does the ratio in every large enough population. The article's time is right
       for E/I, which approaches the proportion (λ₊ + c)/b of the growing eigenvector at the rate
       λ₊ - λ₋.
    2. No fixed multiple of the article's time bounds that day for all rates.
    3. In the French simulation itself, among 65 million people, the ratio comes within our band
       of R₀ on a day T that is later than our factor times the article's time, and is still within
       it on the article's day. These all round to the values that we give: the article's time, the
       ratio R(∞)/R at that time, the day T, T divided by the article's time, our two bounds, and
       the day for our narrow band.

    Proves: france.plateau_onset *)
Definition start_of_the_plateau : Prop :=
  (forall a b c, 0 < b -> 0 < c < a ->
     (exists y, unlimited_SEIR a b c y) /\
     forall y, unlimited_SEIR a b c y ->
       (forall T, 0 < T ->
          0 < removed y T /\ stop_ratio y T = a / c + 1 / removed y T /\
          forall eps, 0 < eps ->
            for_large_N a b c 1 0 (fun N x => Rabs (stop_ratio x T - stop_ratio y T) < eps)) /\
       (forall eps, 0 < eps ->
          onset_within_bounds a b c eps y /\
          for_large_N a b c 1 0 (fun N x => onset_within_bounds a b c eps x)) /\
       (forall T, 0 < T ->
          let gap := growth_rate a b c - decay_rate a b c in
          0 < infectious y T /\
          exposed y T / infectious y T =
            (growth_rate a b c + c) / b + gap / (b * (exp (gap * T) - 1)))) /\
  (forall eps multiple, 0 < eps -> exists a b c, 0 < b /\ 0 < c < a /\
     forall y T, unlimited_SEIR a b c y -> ratio_falls_to ((1 + eps) * (a / c)) y T ->
       multiple * stated_onset a b c < T) /\
  (forall x, french_simulation x ->
     let band := Printed.france.plateau_onset_band / 100 in
     let narrow_band := Printed.france.plateau_onset_narrow_band / 100 in
     let stated := stated_onset french_a french_b french_c in
     exists T T_narrow,
       ratio_falls_to ((1 + band) * french_R0) x T /\
       ratio_falls_to ((1 + narrow_band) * french_R0) x T_narrow /\
       Printed.france.plateau_onset_factor * stated < T /\
       (forall t, T <= t <= french_day -> Rabs (stop_ratio x t / french_R0 - 1) <= band) /\
       rounds_to stated Printed.france.plateau_onset_stated /\
       rounds_to (stop_ratio x stated) Printed.france.plateau_onset_ratio /\
       rounds_to T Printed.france.plateau_onset_onset /\
       rounds_to (T / stated) Printed.france.plateau_onset_multiple /\
       rounds_to (earliest_onset french_a french_b french_c band)
         Printed.france.plateau_onset_earliest /\
       rounds_to (latest_onset french_a french_b french_c band)
         Printed.france.plateau_onset_latest /\
       rounds_to T_narrow Printed.france.plateau_onset_narrow_onset).
