(** The French numbers that need interval arithmetic. *)

From Coq Require Import Reals List Lra.
From Coquelicot Require Import Coquelicot.
From Interval Require Import Tactic.
From Epipeak Require Import Models France LeastSquares.
Open Scope R_scope.

(** * The regressions *)

(** The slope is a finite sum of logarithms, so bounds on it settle both printed numbers. *)
Definition slope_between (first last : nat) (low high : R) : Prop :=
  0 < spread first last /\ low <= best_slope (fun d => ln (counted d)) first last <= high.

Ltac bound_slope :=
  unfold slope_between, best_slope, spread, sum_f;
  cbn [sum_f_R0 Nat.sub Nat.add]; rewrite !INR_IZR_INZ;
  cbn [counted nth Printed.ministry_counts Z.of_nat Pos.of_succ_nat Pos.succ];
  split; interval with (i_prec 40).

Lemma slope_early : slope_between 0 19 0.3089 0.309.
Proof. bound_slope. Qed.

Lemma slope_before : slope_between 11 19 0.2251 0.2252.
Proof. bound_slope. Qed.

Lemma slope_after : slope_between 20 31 0.14593 0.14595.
Proof. bound_slope. Qed.

Lemma regression_between (P : R -> Prop) {first last low high} :
  slope_between first last low high -> (forall k, low <= k <= high -> P k) ->
  (exists k, regression_slope first last k) /\ forall k, regression_slope first last k -> P k.
Proof.
  intros [Hspread Hslope] HP.
  pose proof (least_squares (fun d => ln (counted d)) first last Hspread) as Hbest. split.
  - eexists. now apply Hbest.
  - intros k Hk. apply HP. now rewrite (proj1 (Hbest k) Hk).
Qed.

Ltac rounds := unfold rounds_to; cbn -[Rabs exp ln pow]; apply Rminus_lt; interval with (i_prec 40).

Theorem french_growth_early_proof : french_growth_early.
Proof. apply (regression_between _ slope_early). intros k Hk. rounds. Qed.

Theorem french_doubling_early_proof : french_doubling_early.
Proof. apply (regression_between _ slope_early). intros k Hk. split; [lra | rounds]. Qed.

Theorem french_growth_before_proof : french_growth_before.
Proof. apply (regression_between _ slope_before). intros k Hk. rounds. Qed.

Theorem french_doubling_before_proof : french_doubling_before.
Proof. apply (regression_between _ slope_before). intros k Hk. split; [lra | rounds]. Qed.

Theorem french_growth_after_proof : french_growth_after.
Proof. apply (regression_between _ slope_after). intros k Hk. rounds. Qed.

Theorem french_doubling_after_proof : french_doubling_after.
Proof. apply (regression_between _ slope_after). intros k Hk. split; [lra | rounds]. Qed.
