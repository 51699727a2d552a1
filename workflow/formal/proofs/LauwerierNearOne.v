(** Lauwerier's function as the reproduction number r falls to 1.

    The range of integration shrinks to 0, where the curvature of the exponential is 1/2. With that
    constant in its place the integral is elementary, and tends to ln 2. *)

From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Lauwerier LauwerierSteps Calculus Tends RealIntegrals.
From Epipeak Require Import LauwerierIntegrand.
Open Scope R_scope.

Lemma just_above_of_filter x P : at_right x P -> holds_just_above x P.
Proof.
  intros [d H]. exists d. split; [apply cond_pos |]. intros y Hy. apply H; [| easy].
  change (Rabs (y - x) < d). apply Rabs_lt_between. lra.
Qed.

Lemma from_above_of_filter g x l : tends (at_right x) g l -> limit_from_above g x l.
Proof. rewrite tends_eps. intros H eps Heps. now apply just_above_of_filter, H. Qed.

(** * The remainder, at each point *)

Theorem remainder_of_f_steps_proof : remainder_of_f_steps.
Proof.
  intros r u Hr m D P. assert (HD : D = m * u - u ^ 2 / 2 - P) by (unfold D, m, P; lra). split.
  - intros Hu HD0 Hm. unfold remainder_phi, lauwerier_integrand, simplified_integrand. fold m D.
    replace (exp (- u) - 1 + u) with (P + u ^ 2 / 2) by (unfold P; ring).
    replace P with (m * u - u ^ 2 / 2 - D) by lra. field. lra.
  - intros Hu. generalize (exp_opp_taylor u Hu). unfold P in *.
    rewrite Rabs_le_between. lra.
Qed.

Lemma remainder_size r u : 1 < r -> ln r / 2 < 1 - 1 / r -> 0 < u < ln r ->
  Rabs (remainder_phi r u) <= (1 - 1 / r) / (1 - 1 / r - ln r / 2) ^ 2 * (u / 6).
Proof.
  intros Hr Hshort Hu. destruct (remainder_of_f_steps_proof r u ltac:(lra)) as [Hphi Hbounds].
  destruct (Hbounds (proj1 Hu)) as [HP HD]. clear Hbounds.
  set (m := 1 - 1 / r) in *. set (D := 1 - _ - u / r) in *. set (c := m - ln r / 2).
  assert (Hc : 0 < c <= m - u / 2) by (unfold c; lra).
  assert (HDc : 0 < u * c <= D) by nra.
  assert (Hlow : 0 < u * (u * c) * c) by (repeat apply Rmult_lt_0_compat; lra).
  assert (Hdenominator : u * (u * c) * c <= u * D * (m - u / 2))
    by (apply Rmult_le_compat; nra).
  rewrite Hphi, Rabs_mult, Rabs_div, (Rabs_pos_eq m), (Rabs_pos_eq (_ * _)) by lra.
  replace (m / c ^ 2 * (u / 6)) with (m * (u ^ 3 / 6 / (u * (u * c) * c))) by (field; lra).
  apply Rmult_le_compat_l, quotient_le; try lra.
  apply Rmult_le_compat; [apply Rabs_pos | lra ..].
Qed.

(** * The limits, which all follow from (ln r)/(r - 1) → 1 *)

Section NearOne.
  Let r_limit : tends (at_right 1) (fun r => r) 1 := tends_self_within _ 1.

  Let slope_limit : tends (at_right 1) (fun r => ln r / (r - 1)) 1.
  Proof. apply (tends_ln_slope _ r_limit). eventually (right_of 1). intros r Hr. lra. Qed.

  Let ln_limit : tends (at_right 1) (fun r => ln r) 0.
  Proof. by_limit_rules. exact ln_1. Qed.

  (** The length of the range of integration, over 1 - 1/r. *)
  Let stretch r := r * (ln r / (r - 1)).

  Let stretch_limit : tends (at_right 1) stretch 1.
  Proof. unfold stretch. by_limit_rules. Qed.

  Let short_range : at_right 1 (fun r => 1 < r /\ ln r / 2 < 1 - 1 / r).
  Proof.
    eventually (filter_and _ _ (right_of 1) (tends_below _ _ 2 stretch_limit ltac:(lra))).
    intros r [Hr Hstretch]. pose proof (threshold_share r Hr).
    replace (ln r) with (stretch r * (1 - 1 / r)) by (unfold stretch; field; lra). nra.
  Qed.

  Lemma first_term_near_one :
    tends (at_right 1) (fun r => ln ((1 - 1 / r) * ln r) - 2 * ln (r - 1)) 0.
  Proof.
    apply (tends_ext (fun r => ln (ln r / (r - 1)) - ln r)); [| by_limit_rules; rewrite ln_1; ring].
    eventually (right_of 1). intros r Hr. pose proof (ln_r_pos r Hr).
    replace (1 - 1 / r) with ((r - 1) / r) by (field; lra).
    rewrite ln_mult, !ln_div by (try apply Rdiv_lt_0_compat; lra). ring.
  Qed.

  Lemma constant_curvature_limit h : tends (at_right 1) h (1 / 2) ->
    tends (at_right 1) (fun r => - ln (1 - ln r * h r / (1 - 1 / r))) (ln 2).
  Proof.
    intros Hh. apply (tends_ext (fun r => - ln (1 - stretch r * h r))).
    - eventually (right_of 1). intros r Hr. do 3 f_equal. unfold stretch. field. lra.
    - by_limit_rules. rewrite <- ln_Rinv by lra. f_equal. field.
  Qed.

  Lemma lauwerier_integral_near_one : tends (at_right 1) lauwerier_integral (ln 2).
  Proof.
    apply (tends_between (fun r => - ln (1 - ln r * (1 / 2 - ln r / 6) / (1 - 1 / r))) _
      (fun r => - ln (1 - ln r * (1 / 2) / (1 - 1 / r)))).
    - eventually short_range. intros r [Hr Hshort]. pose proof (ln_r_pos r Hr).
      apply (initial_integral_bounds r Hr (ln r)); lra.
    - apply (constant_curvature_limit (fun r => 1 / 2 - ln r / 6)). by_limit_rules.
    - apply (constant_curvature_limit (fun _ => 1 / 2)), tends_const.
  Qed.

  Lemma lauwerier_f_near_one_limit :
    tends (at_right 1) (fun r => lauwerier_f r - ln (2 * (r - 1) ^ 2)) 0.
  Proof.
    pose proof first_term_near_one. pose proof lauwerier_integral_near_one.
    apply (tends_ext (fun r =>
      ln ((1 - 1 / r) * ln r) - 2 * ln (r - 1) + lauwerier_integral r - ln 2)); [| by_limit_rules].
    eventually (right_of 1). intros r Hr. unfold lauwerier_f.
    rewrite (ln_mult 2), ln_pow by (try apply pow_lt; lra). simpl. ring.
  Qed.

  Lemma simplified_integral r : 1 < r -> ln r / 2 < 1 - 1 / r ->
    is_RInt (simplified_integrand r) 0 (ln r) (- ln (1 - ln r / (2 * (1 - 1 / r)))).
  Proof.
    intros Hr Hshort. pose proof (ln_r_pos r Hr).
    replace (ln r / (2 * (1 - 1 / r))) with (ln r * (1 / 2) / (1 - 1 / r)) by (field; lra).
    eapply integral_ext; [lra | | apply (constant_curvature_integral r Hr); lra].
    intros u Hu. unfold simplified_integrand. set (m := 1 - 1 / r) in *. field. lra.
  Qed.

  Lemma simplified_integral_limit : simplified_integral_near_one.
  Proof.
    split.
    - apply just_above_of_filter. eventually short_range. intros r [? ?].
      now apply simplified_integral.
    - apply from_above_of_filter.
      eapply tends_ext; [| apply (constant_curvature_limit (fun _ => 1 / 2)), tends_const].
      eventually (right_of 1). intros r Hr. do 3 f_equal. field. lra.
  Qed.

  Lemma remainder_bound_holds : remainder_of_f_bound.
  Proof.
    split.
    - apply just_above_of_filter. eventually short_range. intros r [Hr Hshort].
      pose proof (ln_r_pos r Hr). split; [lra |].
      pose proof (integral_minus (lauwerier_integral_exists r Hr) (simplified_integral r Hr Hshort))
        as Hphi.
      eexists. split; [exact Hphi |].
      assert (Hlinear : is_RInt (fun u => u / 6) 0 (ln r) (ln r ^ 2 / 12)).
      { eapply integral_eq; [apply (integral_by_primitive (fun u => u ^ 2 / 12)) |]; try lra.
        intros u Hu. split; [differentiate | smooth]. }
      apply (integral_size Hphi (integral_scale _ Hlinear)); [lra |].
      intros u Hu. now apply remainder_size.
    - apply from_above_of_filter.
      apply (tends_ext (fun r => stretch r ^ 2 / (r * (2 - stretch r) ^ 2)));
        [| by_limit_rules].
      eventually short_range. intros r [Hr Hshort].
      assert (r * ln r < 2 * (r - 1)).
      { replace (r - 1) with (r * (1 - 1 / r)) by (field; lra). nra. }
      unfold stretch. field. lra.
  Qed.
End NearOne.

Theorem lauwerier_f_near_one_proof : lauwerier_f_near_one.
Proof. apply from_above_of_filter, lauwerier_f_near_one_limit. Qed.

Theorem simplified_integral_near_one_proof : simplified_integral_near_one.
Proof. exact simplified_integral_limit. Qed.

Theorem remainder_of_f_bound_proof : remainder_of_f_bound.
Proof. exact remainder_bound_holds. Qed.

Theorem terms_of_f_near_one_proof : terms_of_f_near_one.
Proof.
  split; [apply from_above_of_filter, first_term_near_one |].
  intros r Hr. apply from_above_of_filter. pose proof (threshold_share r Hr).
  assert (Hu : tends (at_right 0) (fun u => u) 0) by apply tends_self_within.
  assert (tends (at_right 0) curvature (1 / 2)).
  { apply (tends_eq _ _ _ (tends_continuous _ _ 0 Hu (curvature_continuous 0 (Rle_refl 0)))).
    unfold curvature. destruct Rle_dec; lra. }
  apply (tends_ext (fun u =>
    curvature u / (1 - 1 / r - u * curvature u) / simplified_integrand r u)).
  - eventually (filter_and _ _ (right_of 0) (tends_below _ _ _ Hu (ln_r_pos r Hr))).
    intros u Hrange. rewrite integrand_curvature; lra.
  - unfold simplified_integrand. by_limit_rules; [| field; lra].
    apply Rgt_not_eq, Rdiv_lt_0_compat; lra.
Qed.
