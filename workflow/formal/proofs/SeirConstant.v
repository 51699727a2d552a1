(** The constant C in the SEIR peak day, as a property of an infinite population.

    With κ = 1 + λ/b, the sum E + κI would grow exactly at the rate λ if everyone stayed
    susceptible. As a share of the population it is v(u) = G(u) + λP(u)/(ab). Its logarithm loses
    H(u), the integral of (1 - exp(-u))/v(u), to the fall of S. At the peak u is L = ln R0, so
      λC = ln v(L) - ln(E(0) + κI(0)) + H(L).
    This file shows that the formula of the statement gives the same number. *)

From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Models SeirPeak Calculus Estimates Eigenvalues SeirSpeed.
Open Scope R_scope.

Definition kappa (a b c : R) : R := 1 + growth_rate a b c / b.

Definition weighted_share (a b c : R) (P : R -> R) (u : R) : R :=
  share a c u + growth_rate a b c / (a * b) * P u.

Definition loss_rate (a b c : R) (P : R -> R) (u : R) : R :=
  (1 - exp (- u)) / weighted_share a b c P u.

Definition is_loss (a b c : R) (P H : R -> R) : Prop :=
  forall u, 0 < u <= ln (a / c) ->
    is_derive H u (loss_rate a b c P u) /\ 0 <= H u <= / least_slope a c * u.

Definition offset (a b c e i : R) (P H : R -> R) : R :=
  (ln (weighted_share a b c P (ln (a / c))) - ln (e + kappa a b c * i) + H (ln (a / c)))
  / growth_rate a b c.

Section Constant.
  Context {a b c : R} (onset : 0 < b) (supercritical : 0 < c < a).

  Lemma kappa_above_one : 1 < kappa a b c.
  Proof.
    pose proof (Rdiv_lt_0_compat _ b (lambda_pos onset supercritical) onset). unfold kappa. lra.
  Qed.

  Context {P : R -> R} (HP : speed_profile a b c P).
  Let L := ln (a / c).
  Let lambda := growth_rate a b c.
  Let eta := least_slope a c.
  Let v := weighted_share a b c P.
  Let k := lambda / (a * b).

  Let L_pos : 0 < L := log_r0_pos supercritical.
  Let rate_pos : 0 < lambda := lambda_pos onset supercritical.
  Let eta_pos : 0 < eta := least_slope_pos supercritical.

  Let k_pos : 0 < k.
  Proof. apply Rdiv_lt_0_compat; nra. Qed.

  Let k_root : 1 - c / a = k * (lambda + b + c).
  Proof.
    apply (Rmult_eq_reg_l (a * b)); [| nra]. rewrite <- (lambda_root onset supercritical).
    fold lambda. unfold k. field. lra.
  Qed.

  Lemma weighted_between u : 0 < u <= L -> share a c u <= v u <= kappa a b c * share a c u.
  Proof.
    intros Hu. pose proof (speed_pos HP u Hu).
    destruct (speed_between HP u) as [_ Hupper]; [fold L; lra |].
    replace (kappa a b c) with (1 + k * a) by (unfold kappa, k, lambda; field; lra).
    change (v u) with (share a c u + k * P u). split; nra.
  Qed.

  Lemma weighted_above_line u : 0 < u <= L -> eta * u <= v u.
  Proof.
    intros Hu. apply Rle_trans with (share a c u); [| now apply weighted_between].
    apply share_above_line; fold L; lra.
  Qed.

  Lemma weighted_pos u : 0 < u <= L -> 0 < v u.
  Proof. intros Hu. pose proof (weighted_above_line u Hu). nra. Qed.

  Lemma weighted_derive u : 0 < u <= L -> is_derive v u (lambda * v u / P u - (1 - exp (- u))).
  Proof.
    intros Hu. pose proof (speed_pos HP u Hu). eapply derive_eq.
    - apply (is_derive_plus (share a c)); [apply share_derive |].
      now apply is_derive_scal, HP.
    - change (v u) with (share a c u + k * P u). unfold plus. cbn. fold lambda k.
      replace (c / a) with (1 - k * (lambda + b + c)) by lra. unfold k. field. lra.
  Qed.

  Lemma loss_exists : exists H, is_loss a b c P H.
  Proof.
    apply primitive_from_zero; [easy |]. intros u Hu.
    pose proof (weighted_pos u Hu). pose proof (exp_opp_first_order u).
    unfold loss_rate. fold v eta.
    split; [| split].
    - pose proof (weighted_derive u Hu).
      apply (ex_derive_continuous (fun u => (1 - exp (- u)) / v u)). auto_derive.
      repeat split; [eexists; eassumption | lra].
    - apply Rdiv_le_0_compat; lra.
    - apply Rle_div_l; [easy |]. rewrite Rmult_comm. apply Rle_div_r; [easy |].
      pose proof (weighted_above_line u Hu). nra.
  Qed.

  (** The slope of v at 0. *)
  Let first_slope := 1 - c / a + k * lambda.

  Let first_slope_pos : 0 < first_slope.
  Proof. pose proof (threshold_between supercritical). unfold first_slope. nra. Qed.

  Lemma weighted_near_tangent :
    exists K, forall u, 0 < u <= L -> Rabs (ln (v u / u) - ln first_slope) <= K * u.
  Proof.
    pose proof (threshold_between supercritical). set (theta := lambda / (1 - c / a)).
    assert (Htheta : 0 < k * theta) by (apply Rmult_lt_0_compat, Rdiv_lt_0_compat; lra).
    assert (Hslope : first_slope = (1 + k * theta) * (1 - c / a))
      by (unfold first_slope, theta; field; lra).
    exists ((1 + k * theta) / 2 / eta). intros u Hu. assert (Hu0 : 0 <= u <= L) by lra.
    assert (Hupper : v u / u <= first_slope).
    { apply Rle_div_l; [lra |]. pose proof (share_below_tangent a c u).
      pose proof (speed_below_tangent HP u Hu0) as Htangent. fold lambda in Htangent.
      change (v u) with (share a c u + k * P u). unfold first_slope. nra. }
    assert (Hlower : first_slope - (1 + k * theta) / 2 * u <= v u / u).
    { apply Rle_div_r; [lra |]. apply Rle_trans with ((1 + k * theta) * share a c u).
      - pose proof (share_near_tangent a c u (proj1 Hu0)). rewrite Hslope. nra.
      - destruct (speed_between HP u Hu0) as [Hspeed _]. fold lambda theta in Hspeed.
        change (v u) with (share a c u + k * P u). nra. }
    assert (eta <= v u / u) by (apply (Rle_div_r eta); [lra | now apply weighted_above_line]).
    apply (ln_close _ _ eta); try lra.
    replace (_ * u * eta) with ((1 + k * theta) / 2 * u) by (field; lra).
    apply Rabs_le_between. lra.
  Qed.

  Lemma amplitude_from_slope e i : amplitude a b c e i = (e + kappa a b c * i) / first_slope.
  Proof.
    unfold amplitude, kappa, first_slope. fold lambda.
    replace (decay_rate a b c) with (- (lambda + b + c))
      by (pose proof (rates_sum a b c); unfold lambda; lra).
    rewrite k_root. unfold k. field. repeat split; nra.
  Qed.

  Lemma amplitude_pos e i : 0 <= i -> 0 < e + i -> 0 < amplitude a b c e i.
  Proof.
    intros Hi Hcases. pose proof kappa_above_one. rewrite amplitude_from_slope.
    apply Rdiv_lt_0_compat; nra.
  Qed.

  (** (H(u) + ln(v(u)/u))/λ is a primitive of 1/P(u) - 1/(λu). *)
  Theorem offset_formula H e i : is_loss a b c P H -> 0 <= i -> 0 < e + i ->
    exists J, is_RInt_gen (fun u => 1 / P u - 1 / (lambda * u)) (at_right 0) (at_point L) J /\
      ln (L / amplitude a b c e i) / lambda + J = offset a b c e i P H.
  Proof.
    intros HH Hi Hcases. set (primitive := fun u => (H u + ln (v u / u)) / lambda).
    exists (primitive L - ln first_slope / lambda). split.
    - apply improper_from_primitive; [easy | |].
      + intros u Hu. pose proof (speed_pos HP u Hu). pose proof (weighted_pos u Hu). split.
        * destruct (HH u Hu) as [DH _]. pose proof (weighted_derive u Hu).
          unfold loss_rate in DH. fold v in DH. unfold primitive. differentiate.
          apply Rdiv_lt_0_compat; lra.
        * pose proof (speed_derive HP u Hu).
          apply (ex_derive_continuous (fun u => 1 / P u - 1 / (lambda * u))). auto_derive.
          repeat split; [eexists; eassumption | lra | nra].
      + destruct weighted_near_tangent as [K HK].
        apply (limit_from_linear_bound _ _ ((/ eta + K) / lambda) L L_pos). intros u Hu.
        destruct (HH u Hu) as [_ Hloss]. fold eta in Hloss. specialize (HK u Hu).
        pose proof (Rinv_0_lt_compat _ rate_pos). unfold primitive. unfold Rdiv at 1 3 4.
        rewrite Rabs_le_between in *. split; nra.
    - pose proof (amplitude_pos e i Hi Hcases). pose proof kappa_above_one.
      assert (0 < v L) by (apply weighted_pos; lra). assert (0 < e + kappa a b c * i) by nra.
      unfold offset, primitive. fold L lambda v.
      rewrite ln_div, amplitude_from_slope, !ln_div by easy. field. lra.
  Qed.
End Constant.
