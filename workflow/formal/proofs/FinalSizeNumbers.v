(** The texts' numbers for the final size and for the mean periods. The sign of the surplus at the
    two ends of the rounding interval places the final share inside it. *)

From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Interval Require Import Tactic.
From Epipeak Require Import Models France FinalSize Calculus Limits FinalShare.
Open Scope R_scope.

Lemma final_percent_rounds {a c N n x} (most : R) (printed : decimal) :
  let low := (value printed - last_digit printed / 2) / 100 in
  let high := (value printed + last_digit printed / 2) / 100 in
  seeded a c N n x -> n / N <= most ->
  0 <= high -> 0 < surplus (a / c) 0 low -> surplus (a / c) most high < 0 ->
  exists Z, final_size x Z /\ rounds_to (100 * (Z / N)) printed.
Proof.
  intros low high H Hfew Hhigh Hpos Hneg. destruct (final_size_exists (proj1 H)) as [Z HZ].
  exists Z. split; [exact HZ |]. pose proof (seed_share H) as Hp. unfold surplus in *.
  pose proof (exp_pos (- (a / c) * low)). pose proof (exp_pos (- (a / c) * high)).
  assert (Hlow : low < Z / N) by (apply (final_share_gt H HZ); unfold surplus; nra).
  assert (Hup : Z / N < high) by (apply (final_share_lt H HZ _ Hhigh); unfold surplus; nra).
  unfold low in Hlow. unfold high in Hup. apply Rabs_lt_between. lra.
Qed.

Theorem exact_final_percent_proof : exact_final_percent.
Proof.
  intros a b N i x H%SIR_seeded Hr Hfew.
  apply (final_percent_rounds _ _ H Hfew); rewrite ?Hr; unfold surplus; simpl;
    interval with (i_prec 40).
Qed.

Theorem french_final_percent_proof : french_final_percent.
Proof.
  intros N e i x H%SEIR_seeded Hfew.
  apply (final_percent_rounds _ _ H Hfew);
    unfold surplus, french_a, french_b, french_c, french_growth; simpl; interval with (i_prec 40).
Qed.

Theorem rough_final_percent_proof : rough_final_percent.
Proof. apply Rabs_lt_between. simpl. lra. Qed.

Theorem example_r0_proof : example_r0.
Proof. unfold example_r0. simpl. lra. Qed.

Lemma mean_period k : 0 < k -> total_integral (fun t => exp (- k * t)) (1 / k).
Proof.
  intros Hk. replace (1 / k) with (0 - - exp (- k * 0) / k) by (rewrite Rmult_0_r, exp_0; lra).
  apply (total_integral_of_derivative (fun t => - exp (- k * t) / k)).
  - intros t _. differentiate.
  - intros t _. apply (ex_derive_continuous (fun t => exp (- k * t))). now auto_derive.
  - apply is_lim_eps. intros eps Heps. exists (- ln (eps * k) / k). intros t Ht.
    apply Rlt_div_l in Ht; [| easy].
    assert (Hsmall : exp (- k * t) / k < eps).
    { apply Rlt_div_l; [easy |]. rewrite <- (exp_ln (eps * k)) by nra. apply exp_increasing. lra. }
    pose proof (Rdiv_lt_0_compat _ k (exp_pos (- k * t)) Hk). apply Rabs_lt_between. lra.
Qed.

Theorem mean_infectious_period_proof : mean_infectious_period.
Proof. split; [exact mean_period |]. simpl. lra. Qed.

Theorem mean_latent_period_proof : mean_latent_period.
Proof.
  exists (1 / (1 / 3)). split; [apply mean_period; lra |]. simpl. lra.
Qed.
