(** The texts' approximation of the peak day near the threshold: its slope and its maximum. *)

From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import LatestPeak Calculus.
Open Scope R_scope.

Theorem texts_day_derivative_proof : texts_day_derivative.
Proof.
  intros a b N i Hab Hi. assert (1 < a / b) by (apply Rlt_div_r; lra).
  unfold texts_day, texts_Lambda. auto_derive.
  - repeat split; try lra. apply Rdiv_lt_0_compat; [apply Rmult_lt_0_compat |]; nra.
  - unfold Rdiv, Rminus. simpl pow. field. lra.
Qed.

(** If a - b is z times the texts' value, the day is (1 + ln z)/z times theirs, and ln z ≤ z - 1. *)
Theorem texts_values_maximise_approximation_proof : texts_values_maximise_approximation.
Proof.
  intros b N i Hb Hi R0. set (s := sqrt (i / (2 * N))). pose proof (exp_pos 1).
  assert (Hshare : 0 < i / (2 * N)) by (apply Rdiv_lt_0_compat; lra).
  assert (Hs : 0 < s) by now apply sqrt_lt_R0.
  assert (Hcases : i = 2 * N * s ^ 2) by (unfold s; rewrite pow2_sqrt by lra; field; lra).
  assert (HR0 : R0 = 1 + exp 1 * s) by easy. set (lead := b * exp 1 * s).
  assert (Hlead : 0 < lead) by now repeat apply Rmult_lt_0_compat.
  assert (Hlatest : texts_latest_day b N i = 2 / lead).
  { unfold texts_latest_day. replace (2 * N / i) with (/ (i / (2 * N))) by (field; lra).
    rewrite sqrt_inv. fold s. unfold lead. field. lra. }
  assert (Hday : forall z, 0 < z -> texts_day (b + z * lead) b N i = 2 / lead * ((1 + ln z) / z)).
  { intros z Hz. unfold texts_day, texts_Lambda.
    replace (2 * _ * N / i) with ((exp 1 * z) ^ 2) by (rewrite Hcases; unfold lead; field; lra).
    rewrite ln_pow, ln_mult, ln_exp by nra. simpl INR. field. nra. }
  rewrite Hlatest. repeat split.
  - replace (b * R0) with (b + 1 * lead) by (rewrite HR0; unfold lead; ring).
    rewrite Hday, ln_1; lra.
  - rewrite HR0, Hcases. field. lra.
  - intros a Ha Hne. set (z := (a - b) / lead).
    assert (Hz : 0 < z) by (apply Rdiv_lt_0_compat; lra).
    assert (Hrate : a = b + z * lead) by (unfold z; field; lra).
    assert (ln z < z - 1).
    { apply ln_lt_minus_1; [easy |]. contradict Hne. rewrite Hrate, Hne, HR0. unfold lead. ring. }
    assert ((1 + ln z) / z < 1) by (apply Rlt_div_l; lra).
    assert (0 < 2 / lead) by (apply Rdiv_lt_0_compat; lra).
    rewrite Hrate, Hday by easy. nra.
Qed.
