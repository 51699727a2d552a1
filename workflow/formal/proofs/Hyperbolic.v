(** The hyperbolic functions, and the inverse of tanh. *)

From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Calculus BellCurve.
Open Scope R_scope.

(** * cosh, sinh and tanh *)

Lemma cosh_positive (z : R) : 0 < cosh z.
Proof. unfold cosh. pose proof (exp_pos z). pose proof (exp_pos (- z)). lra. Qed.

Lemma cosh_squared (z : R) : cosh z ^ 2 = 1 + sinh z ^ 2.
Proof. unfold cosh, sinh. rewrite exp_Ropp. field. apply exp_neq_0. Qed.

Lemma cosh_at_least_1 (z : R) : 1 <= cosh z.
Proof. pose proof (cosh_positive z). pose proof (cosh_squared z). nra. Qed.

Lemma sinh_within_cosh (z : R) : - cosh z < sinh z < cosh z.
Proof. unfold cosh, sinh. pose proof (exp_pos z). pose proof (exp_pos (- z)). lra. Qed.

Lemma sinh_positive (z : R) : 0 < z -> 0 < sinh z.
Proof. rewrite <- sinh_0 at 2. apply sinh_lt. Qed.

Lemma cosh_above_square (z : R) : (2 + Rabs z) ^ 2 / 8 <= cosh z.
Proof.
  assert (exp (Rabs z) = exp (Rabs z / 2) * exp (Rabs z / 2))
    by (rewrite <- exp_plus; f_equal; lra).
  assert (exp (Rabs z) <= 2 * cosh z).
  { pose proof (exp_pos z). pose proof (exp_pos (- z)).
    unfold cosh, Rabs. destruct Rcase_abs; lra. }
  pose proof (exp_ineq1_le (Rabs z / 2)). pose proof (Rabs_pos z). nra.
Qed.

Lemma within_cosh (z : R) : Rabs z <= cosh z.
Proof. pose proof (cosh_above_square z). pose proof (pow2_ge_0 (Rabs z - 2)). lra. Qed.

Lemma tanh_within_1 (z : R) : -1 < tanh z < 1.
Proof.
  pose proof (sinh_within_cosh z). pose proof (cosh_positive z). unfold tanh.
  split; [apply Rlt_div_r | apply Rlt_div_l]; lra.
Qed.

Lemma tanh_opp (z : R) : tanh (- z) = - tanh z.
Proof.
  unfold tanh, sinh, cosh. rewrite Ropp_involutive.
  pose proof (exp_pos z). pose proof (exp_pos (- z)). field. lra.
Qed.

Lemma inverse_cosh_squared (z : R) : / cosh z ^ 2 = 1 - tanh z ^ 2.
Proof.
  pose proof (cosh_positive z).
  replace (1 - tanh z ^ 2) with ((cosh z ^ 2 - sinh z ^ 2) / cosh z ^ 2)
    by (unfold tanh; field; lra).
  replace (cosh z ^ 2 - sinh z ^ 2) with 1 by (rewrite cosh_squared; ring). lra.
Qed.

Lemma tanh_derive (z : R) : is_derive tanh z (1 - tanh z ^ 2).
Proof. pose proof (cosh_positive z). unfold tanh. differentiate. Qed.

Lemma tanh_increasing (y z : R) : y < z -> tanh y < tanh z.
Proof.
  intros H. apply (increasing_on tanh (fun s => 1 - tanh s ^ 2)); [| easy |].
  - intros s _. apply tanh_derive.
  - intros s _. pose proof (tanh_within_1 s). nra.
Qed.

(** * artanh *)

Lemma artanh_tanh (z : R) : artanh (tanh z) = z.
Proof.
  unfold artanh. replace ((1 + tanh z) / (1 - tanh z)) with (exp z / exp (- z)).
  - rewrite ln_div, !ln_exp by apply exp_pos. lra.
  - unfold tanh, sinh, cosh. pose proof (exp_pos z). pose proof (exp_pos (- z)). field. lra.
Qed.

Lemma tanh_artanh (z : R) : -1 < z < 1 -> tanh (artanh z) = z.
Proof.
  intros Hz. set (w := artanh z). pose proof (exp_pos (- w)).
  assert (Hw : exp w = (1 + z) / (1 - z) * exp (- w)).
  { rewrite <- (exp_ln ((1 + z) / (1 - z))), <- exp_plus by (apply Rdiv_lt_0_compat; lra).
    f_equal. unfold w, artanh. lra. }
  unfold tanh, sinh, cosh. rewrite Hw. field. lra.
Qed.

Lemma artanh_0 : artanh 0 = 0.
Proof. unfold artanh. replace ((1 + 0) / (1 - 0)) with 1 by field. rewrite ln_1. lra. Qed.

Lemma artanh_derive (z : R) : -1 < z < 1 -> is_derive artanh z (/ (1 - z ^ 2)).
Proof.
  intros Hz. unfold artanh. differentiate.
  - apply Rdiv_lt_0_compat; lra.
  - field. nra.
Qed.

(** Stretching the bell 1/cosh² by a factor D near 1 changes it little, uniformly in z, because
    z times its slope is bounded. *)
Lemma stretched_bell (D z : R) :
  1 / 2 <= D -> Rabs (/ cosh (D * z) ^ 2 - / cosh z ^ 2) <= 4 * Rabs (D - 1).
Proof.
  intros HD. set (slope := fun s => - 2 * tanh (s * z) * (z / cosh (s * z)) * / cosh (s * z)).
  assert (Hderive : forall s, is_derive (fun s => / cosh (s * z) ^ 2) s (slope s)).
  { intros s. pose proof (cosh_positive (s * z)). unfold slope, tanh. differentiate. nra. }
  assert (Hslope : forall s, 1 / 2 <= s -> Rabs (slope s) <= 4).
  { intros s Hs. pose proof (cosh_at_least_1 (s * z)). unfold slope.
    replace 4 with (2 * 1 * 2 * 1) by ring. rewrite 3 Rabs_mult.
    repeat apply Rmult_le_compat; try (repeat apply Rmult_le_pos; apply Rabs_pos).
    - apply Rabs_le_between. lra.
    - apply Rabs_le_between. pose proof (tanh_within_1 (s * z)). lra.
    - pose proof (within_cosh (s * z)) as Hz. rewrite Rabs_mult, (Rabs_pos_eq s) in Hz by lra.
      rewrite Rabs_div, (Rabs_pos_eq (cosh _)), Rle_div_l by lra. pose proof (Rabs_pos z). nra.
    - rewrite Rabs_inv, Rabs_pos_eq, <- Rinv_1 by lra. apply Rinv_le_contravar; lra. }
  destruct (MVT_abs (fun s => / cosh (s * z) ^ 2) slope 1 D) as (s & Heq & Hs).
  { intros s _. apply is_derive_Reals, Hderive. }
  rewrite Rmult_1_l in Heq. rewrite Heq. apply Rmult_le_compat_r; [apply Rabs_pos |].
  apply Hslope. unfold Rmin in Hs. destruct Rle_dec; lra.
Qed.
