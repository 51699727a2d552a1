(** The digits of the constants of the latest peak, and the theorems that state them. *)

From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Interval Require Import Tactic.
From Epipeak Require Import Models BellCurve LatestPeak.
From Epipeak Require Import SlowestAngle Riccati ApproximateDay.
From Epipeak Require Import LatestPeakExists LatestPeakLimits BellLatestPeak.
Open Scope R_scope.

Ltac bound := unfold tanh, sinh, cosh; interval with (i_prec 40).
Ltac digits := unfold rounds_to; simpl value; simpl last_digit; bound.

(** θ tanh θ increases, and passes 1 between these two numbers. *)
Lemma theta_between {theta} : is_theta theta -> 1.1996786 <= theta <= 1.1996787.
Proof.
  intros [Hpos Hroot].
  assert (1.1996786 * tanh 1.1996786 < 1) by bound.
  assert (1 < 1.1996787 * tanh 1.1996787) by bound.
  pose proof (times_tanh_increasing theta 1.1996786).
  pose proof (times_tanh_increasing 1.1996787 theta). lra.
Qed.

Theorem latest_peak_limits_proof : latest_peak_limits.
Proof.
  refine (conj latest_peak_exists_proof (conj theta_exists_unique _)).
  intros theta root. pose proof (theta_between root).
  refine (conj (latest_R0_limit root) (conj (latest_day_limit root) _)). repeat split; digits.
Qed.

Theorem bell_curve_gives_latest_peak_proof : bell_curve_gives_latest_peak.
Proof.
  split; [intros; now apply bell_highest |].
  refine (conj bell_day_scaled_limit (conj theta_exists_unique _)).
  intros theta root. pose proof (theta_between root). cbv zeta. repeat split.
  - apply bell_day_limit_of_angle.
  - intros x. now apply bell_day_limit_greatest.
  - digits.
  - digits.
Qed.

Theorem latest_peak_R0_corrected_proof : latest_peak_R0_corrected.
Proof.
  destruct theta_exists_unique as (theta & root & _). pose proof (theta_between root).
  refine (conj texts_values_maximise_approximation_proof (conj latest_peak_exists_proof _)).
  split; [exact bell_curve_gives_latest_peak_proof | split].
  - apply (latest_limit_nonzero _ _ (shortfall_limit root)). bound.
  - do 2 eexists. refine (conj (latest_R0_limit root) (conj (shortfall_limit root) _)).
    split; [| repeat split; digits].
    intros x. rewrite bell_day_limit_of_angle. now apply bell_day_limit_greatest.
Qed.

Theorem latest_peak_day_corrected_proof : latest_peak_day_corrected.
Proof.
  destruct theta_exists_unique as (theta & root & _). pose proof (theta_between root).
  refine (conj texts_values_maximise_approximation_proof (conj latest_peak_exists_proof _)).
  split; [exact bell_curve_gives_latest_peak_proof | split].
  - apply (latest_limit_nonzero _ _ (excess_limit root)). bound.
  - do 2 eexists. refine (conj (latest_day_limit root) (conj (excess_limit root) _)).
    split; [| repeat split; digits]. exists (sqrt 2 * sinh theta).
    split; [bound |]. split; [apply bell_day_limit_of_angle |].
    intros x. now apply bell_day_limit_greatest.
Qed.
