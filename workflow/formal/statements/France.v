(** The French article: the growth of the counts, and the reproduction number that follows. *)

From Coq Require Import Reals List.
From Epipeak Require Import Models.
From Epipeak Require Printed.
Open Scope R_scope.

(** * The counts

    Days are numbered from 25 February 2020, which is day 0. So 7 March is day 11, 15 March is
    day 19, 16 March is day 20 and 27 March is day 31. *)

(** The health ministry's cumulative count on day d. [nth d list 0] is entry d of the list, counting
    from 0, or 0 if the list is too short. *)
Definition counted (d : nat) : R := nth d Printed.ministry_counts 0.

(** The sum, over the days d from first to last, of (ln(count) - (m + kd))². [sum_f] includes both
    ends, and [INR d] is the whole number d as a real number. *)
Definition squared_error (first last : nat) (k m : R) : R :=
  sum_f first last (fun d => (ln (counted d) - (m + k * INR d)) ^ 2).

(** k is the slope of a line m + kd that makes this sum least. *)
Definition regression_slope (first last : nat) (k : R) : Prop :=
  exists m, forall k' m', squared_error first last k m <= squared_error first last k' m'.

(** The regression over these days has a slope, and any such slope rounds to the printed rate. *)
Definition grew_at (first last : nat) (rate : decimal) : Prop :=
  (exists k, regression_slope first last k) /\
  forall k, regression_slope first last k -> rounds_to k rate.

(** Likewise the slope k is positive, and (ln 2)/k rounds to the printed number of days. *)
Definition doubled_every (first last : nat) (days : decimal) : Prop :=
  (exists k, regression_slope first last k) /\
  forall k, regression_slope first last k -> 0 < k /\ rounds_to (ln 2 / k) days.

(** From 25 February to 15 March, the counts grew at the printed rate.

    Proves: france.growth_early *)
Definition french_growth_early : Prop :=
  grew_at 0 19 Printed.france.growth_early.

(** From 25 February to 15 March, the counts doubled in the printed time.

    Proves: france.doubling_early *)
Definition french_doubling_early : Prop :=
  doubled_every 0 19 Printed.france.doubling_early.

(** From 7 to 15 March, the counts grew at the printed rate.

    Proves: france.growth_before_lockdown *)
Definition french_growth_before : Prop :=
  grew_at 11 19 Printed.france.growth_before_lockdown.

(** From 7 to 15 March, the counts doubled in the printed time.

    Proves: france.doubling_before_lockdown *)
Definition french_doubling_before : Prop :=
  doubled_every 11 19 Printed.france.doubling_before_lockdown.

(** From 16 to 27 March, the counts grew at the printed rate.

    Proves: france.growth_after_lockdown *)
Definition french_growth_after : Prop :=
  grew_at 20 31 Printed.france.growth_after_lockdown.

(** From 16 to 27 March, the counts doubled in the printed time.

    Proves: france.doubling_after_lockdown *)
Definition french_doubling_after : Prop :=
  doubled_every 20 31 Printed.france.doubling_after_lockdown.

(** * The model of France *)

(** The article's onset rate b and removal rate c, for periods of 4 days and 1 day. *)
Definition french_b : R := 1 / 4.
Definition french_c : R := 1.

(** The growth rate λ that the article prints for 7 to 15 March. *)
Definition french_growth : R := value Printed.france.growth_before_lockdown.

(** The contact rate a that gives this growth rate, as [french_r0] shows, and R₀ = a/c. *)
Definition french_a : R := (french_growth + french_c) * (1 + french_growth / french_b).
Definition french_R0 : R := french_a / french_c.

(** The article's population, and its simulation from one exposed case. *)
Definition french_N : R := 65000000.
Definition french_simulation (x : epidemic) : Prop :=
  SEIR french_a french_b french_c french_N 1 0 x.

(** The day of that simulation on which contacts are cut. *)
Definition french_day : R := value Printed.france.lockdown_day.

(** In any SEIR model with growth rate λ, R₀ = a/c equals (1 + λ/b)(1 + λ/c). With the French
    periods, exactly one positive contact rate gives the printed growth rate, and its R₀ rounds to
    the printed value.

    Proves: france.r0 *)
Definition french_r0 : Prop :=
  (forall a b c, 0 < a -> 0 < b -> 0 < c ->
     a / c = (1 + growth_rate a b c / b) * (1 + growth_rate a b c / c)) /\
  (forall a, 0 < a /\ growth_rate a french_b french_c = french_growth <-> a = french_a) /\
  rounds_to (french_a / french_c) Printed.france.r0.

(** The same R₀ rounds to the value in the abstract.

    Proves: france.r0_abstract *)
Definition french_r0_abstract : Prop :=
  growth_rate french_a french_b french_c = french_growth /\
  rounds_to (french_a / french_c) Printed.france.r0_abstract.

(** The growth rate is 0 exactly when the contact rate is cut to a' = a/R₀, and c - a/R₀ = 0. The
    article's c - a'/R₀ is not 0 unless R₀ = 1, and for France it rounds to the value that we give.

    Proves: france.threshold_condition *)
Definition threshold_misprint : Prop :=
  (forall a b c, 0 < a -> 0 < b -> 0 < c ->
     let R0 := a / c in
     (forall a', 0 < a' -> (growth_rate a' b c = 0 <-> a' = a / R0)) /\
     c - a / R0 = 0 /\
     (R0 <> 1 -> c - (a / R0) / R0 <> 0)) /\
  rounds_to (french_c - (french_a / french_R0) / french_R0)
    Printed.france.threshold_condition_left_side.
