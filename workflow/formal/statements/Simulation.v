(** The French article's simulation on the day on which contacts are cut, and just after it.
    [lockdown_exists] shows that the simulation and its final sizes exist. *)

From Coq Require Import Reals.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Models France Lockdown.
From Epipeak Require Printed.
Open Scope R_scope.

(** On the article's day, the removed round to the printed number.

    Proves: france.removed_at_lockdown *)
Definition french_removed_on_the_day : Prop :=
  forall x, french_simulation x ->
    rounds_to (removed x french_day) Printed.france.removed_at_lockdown.

(** On the article's day, the exposed round to the printed number.

    Proves: france.exposed_at_lockdown *)
Definition french_exposed_on_the_day : Prop :=
  forall x, french_simulation x ->
    rounds_to (exposed x french_day) Printed.france.exposed_at_lockdown.

(** On the article's day, the infectious round to the printed number.

    Proves: france.infectious_at_lockdown *)
Definition french_infectious_on_the_day : Prop :=
  forall x, french_simulation x ->
    rounds_to (infectious x french_day) Printed.france.infectious_at_lockdown.

(** The removed reach the article's count for 15 March, and they do so on a day that rounds to the
    article's day.

    Proves: france.lockdown_day *)
Definition french_day_matches : Prop :=
  forall x, french_simulation x ->
    let matches T := 0 <= T /\ removed x T = value Printed.france.cases_15_march in
    (exists T, matches T) /\ forall T, matches T -> rounds_to T Printed.france.lockdown_day.

(** I rises from time 0 up to the time s. *)
Definition rises_until (y : epidemic) (s : R) : Prop :=
  0 < s /\ forall u v, 0 <= u < v -> v <= s -> infectious y u < infectious y v.

(** I falls for ever from the time s on. *)
Definition falls_after (y : epidemic) (s : R) : Prop :=
  forall u v, s <= u < v -> infectious y v < infectious y u.

(** If all contacts stop on the article's day, then I goes on rising for the printed time.

    Proves: france.peak_delay *)
Definition french_peak_delay : Prop :=
  forall x y, french_simulation x ->
    SEIR_equations 0 french_b french_c french_N y -> takes_over x french_day y ->
    exists s, rises_until y s /\ falls_after y s /\ rounds_to s Printed.france.peak_delay.

(** Let I' = bE - cI be positive on day T. Without contacts, I then rises for s days and falls
    afterwards. With any constant positive contact rate, it rises for longer.

    Proves: france.peak_delay_longer *)
Definition contacts_delay_the_peak : Prop :=
  forall a b c N x T a' without with_some, any_SEIR a b c N x -> 0 <= T -> 0 < a' ->
    0 < b * exposed x T - c * infectious x T ->
    SEIR_equations 0 b c N without -> takes_over x T without ->
    SEIR_equations a' b c N with_some -> takes_over x T with_some ->
    exists s s', rises_until without s /\ falls_after without s /\
      s < s' /\ rises_until with_some s'.

(** With q at our distance above R₀, formula (14) is too high by more than our factor. With q at
    that distance below R₀, the root of equation (15) is too low by more than that factor.

    Proves: france.near_threshold_breakdown *)
Definition french_rules_fail_near_threshold : Prop :=
  let distance := Printed.france.near_threshold_breakdown_distance / 100 in
  let factor := Printed.france.near_threshold_breakdown_factor in
  let above := french_R0 * (1 + distance) in
  let below := french_R0 * (1 - distance) in
  forall x Z, french_simulation x ->
    (final_size_after (french_a / above) french_b french_c french_N x french_day Z ->
     factor * Z < formula_14 french_R0 above (removed x french_day)) /\
    (final_size_after (french_a / below) french_b french_c french_N x french_day Z ->
     (exists z, solves_equation_15 french_R0 below z) /\
     forall z, solves_equation_15 french_R0 below z -> factor * (z * french_N) < Z).
