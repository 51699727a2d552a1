(** The sign of the constant C in the SEIR peak day, and its limit without a latent period.
    Both follow from λC = ln v(L) - ln(E(0) + κI(0)) + H(L), because v lies between G and κG. *)

From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Models Lauwerier SeirPeak Calculus Tends RealIntegrals Estimates.
From Epipeak Require Import LauwerierIntegrand Eigenvalues SeirSpeed SeirConstant SeirOffset.
Open Scope R_scope.

Section Bounds.
  Context {a b c : R} (onset : 0 < b) (supercritical : 0 < c < a).
  Let r0 := a / c.
  Let L := ln r0.
  Let lambda := growth_rate a b c.
  Let weight := kappa a b c.
  Let eta := least_slope a c.
  Let G := share a c.

  Let L_pos : 0 < L := log_r0_pos supercritical.
  Let rate_pos : 0 < lambda := lambda_pos onset supercritical.
  Let eta_pos : 0 < eta := least_slope_pos supercritical.
  Let weight_large : 1 < weight := kappa_above_one onset supercritical.

  Let r0_large : 1 < r0.
  Proof. apply Rlt_div_r; lra. Qed.

  Let share_line u : 0 < u <= L -> 0 < eta * u <= G u.
  Proof.
    intros Hu. split; [now apply Rmult_lt_0_compat | apply share_above_line; fold r0 L; lra].
  Qed.

  Lemma r0_factors : r0 = (1 + lambda / c) * weight.
  Proof.
    unfold r0. rewrite (contact_of_growth_rate a b c) at 1 by lra.
    unfold weight, kappa, lambda. field. lra.
  Qed.

  Lemma peak_height_formula : G L = 1 - (1 + L) / r0.
  Proof. unfold G, share, L, r0. rewrite exp_log_r0 by easy. field. lra. Qed.

  (** The rate of loss in the SIR model, where v = G. *)
  Let sir_rate u := (1 - exp (- u)) / G u.

  Lemma sir_rate_between u : 0 < u <= L -> 1 <= sir_rate u <= / eta.
  Proof.
    intros Hu. pose proof (share_line u Hu). pose proof (exp_opp_first_order u). split.
    - apply Rle_div_r; [lra |]. pose proof (threshold_between supercritical). unfold G, share. nra.
    - apply Rle_div_l; [lra |]. rewrite Rmult_comm. apply Rle_div_r; nra.
  Qed.

  Lemma share_ratio_near_zero u : 0 < u <= L -> Rabs (ln (G u / u) - ln (1 - c / a)) <= / eta * u.
  Proof.
    intros Hu. pose proof (share_line u Hu).
    assert (eta <= G u / u) by (apply (Rle_div_r eta); lra).
    assert (G u / u <= 1 - c / a) by (apply Rle_div_l; [easy | apply share_below_tangent]).
    assert (1 - c / a - u <= G u / u).
    { apply Rle_div_r; [easy |]. pose proof (share_near_tangent a c u). unfold G. nra. }
    apply (ln_close _ _ eta); try lra. replace (/ eta * u * eta) with u by (field; lra).
    apply Rabs_le_between. lra.
  Qed.

  Lemma lauwerier_primitive : exists (F : R -> R) K, F L = lauwerier_integral r0 /\
    forall u, 0 < u <= L -> is_derive F u ((1 - c / a) / G u - 1 / u) /\ 0 <= F u <= K * u.
  Proof.
    set (h := fun u => (1 - c / a) / G u - 1 / u). set (K := 1 / chord_slope r0).
    assert (Hsame : forall u, 0 < u <= L -> lauwerier_integrand r0 u = h u).
    { intros u Hu. rewrite integrand_pole by easy. unfold h, G, share, prevalence, r0.
      do 2 f_equal; field; lra. }
    assert (Hcontinuous : forall u, 0 < u <= L -> continuous h u).
    { intros u Hu. pose proof (share_line u Hu). apply (ex_derive_continuous h).
      unfold h, G, share in *. auto_derive. lra. }
    destruct (primitive_from_zero h K L L_pos) as [F HF].
    { intros u Hu. split; [auto |]. rewrite <- Hsame by easy.
      pose proof (integrand_bounds r0 r0_large u Hu). unfold K. lra. }
    exists F, K. split; [| easy].
    assert (Hclose : forall u, 0 < u <= L -> Rabs (F L - lauwerier_integral r0) <= K * u).
    { intros u Hu. rewrite (lauwerier_integral_split r0 r0_large u) by (fold L; lra). fold L.
      rewrite (is_RInt_unique (lauwerier_integrand r0) u L (F L - F u)).
      - pose proof (partial_integral_bounds r0 r0_large 0 u ltac:(lra) (proj2 Hu)).
        destruct (HF u Hu) as [_ Hsmall]. apply Rabs_le_between. unfold K in *. lra.
      - apply (integral_ext h); [easy | intros; symmetry; apply Hsame; lra |].
        apply integral_by_primitive; [easy |]. intros s Hs.
        split; [apply HF | apply Hcontinuous]; lra. }
    apply (at_most_vanishing _ K L L_pos), Rabs_le_between in Hclose. lra.
  Qed.

  Context {P H : R -> R} (HP : speed_profile a b c P) (HH : is_loss a b c P H).
  Let v := weighted_share a b c P.

  Lemma loss_rate_between u : 0 < u <= L ->
    sir_rate u / weight <= loss_rate a b c P u <= sir_rate u.
  Proof.
    intros Hu. pose proof (share_line u Hu). pose proof (exp_opp_first_order u).
    pose proof (weighted_between onset supercritical HP u Hu) as Hv. fold v G weight in Hv.
    unfold loss_rate, sir_rate. fold v.
    replace (_ / G u / weight) with ((1 - exp (- u)) / (weight * G u)) by (field; lra).
    split; apply quotient_le; try lra; apply Rmult_le_compat_l; lra.
  Qed.

  Lemma log_weighted_between : ln (G L) <= ln (v L) <= ln weight + ln (G L).
  Proof.
    assert (HL : 0 < L <= L) by lra. pose proof (share_line L HL).
    pose proof (weighted_between onset supercritical HP L HL) as Hv. fold v G weight in Hv.
    rewrite <- ln_mult by lra. split; apply ln_le; lra.
  Qed.

  Lemma offset_between :
    ln (G L) + L / weight <= lambda * offset a b c 1 0 P H <= ln weight + ln (G L) + 2 * r0.
  Proof.
    assert (Hloss : / weight * L <= H L <= / eta * L).
    { apply (slopes_from_zero H (loss_rate a b c P) _ _ (/ eta) L L_pos). intros u Hu.
      destruct (HH u Hu) as [D Hsmall]. fold eta in Hsmall. rewrite Rabs_pos_eq by easy.
      pose proof (loss_rate_between u Hu). pose proof (sir_rate_between u Hu).
      assert (0 < / weight) by (apply Rinv_0_lt_compat; lra).
      assert (1 / weight <= sir_rate u / weight) by (apply Rmult_le_compat_r; lra).
      split; [easy | lra]. }
    replace (2 * r0) with (/ eta * L)
      by (unfold eta, least_slope; fold r0 L; unfold r0; field; lra).
    replace (lambda * _) with (ln (v L) + H L).
    - pose proof log_weighted_between. lra.
    - unfold offset. rewrite Rmult_0_r, Rplus_0_r, ln_1. fold r0 L lambda v. field. lra.
  Qed.

  (** Near the threshold the peak is low, so ln G(L) is very negative. *)
  Lemma offset_negative : r0 < 1 + exp (- 4) / 2 -> offset a b c 1 0 P H < 0.
  Proof.
    intros Hnear. assert (exp (- 4) < 1) by (rewrite <- exp_0; apply exp_increasing; lra).
    assert (Hweight : weight <= 2).
    { pose proof r0_factors. assert (0 < lambda / c) by (apply Rdiv_lt_0_compat; lra). nra. }
    assert (Hheight : 0 < G L <= r0 - 1).
    { pose proof (share_line L). pose proof (share_below_tangent a c L) as Htangent.
      fold G in Htangent. assert (L <= r0 - 1) by (apply ln_le_minus_1; lra).
      assert (0 < c / a * L) by (apply Rmult_lt_0_compat; [now apply threshold_between | easy]).
      lra. }
    assert (ln weight + ln (G L) < - 4).
    { rewrite <- ln_mult, <- (ln_exp (- 4)) by lra. apply ln_increasing; nra. }
    pose proof offset_between. apply (Rmult_lt_reg_l lambda); lra.
  Qed.

  (** For large R0, ln G(L) is above -4L/R0, while κ is at most the square root of R0. *)
  Lemma offset_positive : c <= b -> 16 < r0 -> 0 < offset a b c 1 0 P H.
  Proof.
    intros Hrates Hlarge.
    assert (Hweight : 4 * weight < r0).
    { assert (lambda / b <= lambda / c) by (apply quotient_le; nra).
      assert (weight <= 1 + lambda / c) by (unfold weight, kappa; fold lambda; lra).
      pose proof r0_factors. destruct (Rle_lt_dec weight 4); nra. }
    assert (HL : 1 <= L <= r0 / 4 + 2).
    { split; [rewrite <- (ln_exp 1); apply ln_le; [apply exp_pos | pose proof exp_le_3; lra] |].
      pose proof (ln_le_minus_1 4). pose proof (ln_le_minus_1 (r0 / 4)) as Hlog.
      rewrite ln_div in Hlog by lra. unfold L. lra. }
    assert (Hmissed : 0 <= (1 + L) / r0 <= 1 / 2)
      by (split; [apply Rdiv_le_0_compat | apply quotient_le]; lra).
    assert (Hlog : Rabs (ln (G L) - ln 1) <= 2 * ((1 + L) / r0)).
    { rewrite peak_height_formula. apply (ln_close _ _ (1 / 2)); try lra.
      apply Rabs_le_between. lra. }
    rewrite ln_1, Rabs_le_between in Hlog.
    assert (2 * (1 + L) / r0 < L / weight).
    { apply quotient_lt; try lra. apply Rle_lt_trans with (L * (4 * weight)); nra. }
    pose proof offset_between. apply (Rmult_lt_reg_l lambda); lra.
  Qed.

  (** Lauwerier's f is ln G(L) plus the loss of the SIR model, which is near H(L). *)
  Lemma loss_near_sir :
    0 <= lauwerier_f r0 - ln (G L) - H L <= (weight - 1) / eta * L.
  Proof.
    destruct lauwerier_primitive as (F & K & HFL & HF).
    pose proof (threshold_between supercritical).
    set (gap := fun u => F u - (ln (G u / u) - ln (1 - c / a)) - H u).
    replace (lauwerier_f r0 - ln (G L) - H L) with (gap L).
    - rewrite <- (Rmult_0_l L) at 1.
      apply (slopes_from_zero gap (fun u => sir_rate u - loss_rate a b c P u)
               _ _ (K + 2 / eta) L L_pos).
      intros u Hu. destruct (HF u Hu) as [DF HFu]. destruct (HH u Hu) as [DH HHu]. fold eta in HHu.
      pose proof (share_line u Hu) as Hline. split; [| split].
      + pose proof (share_derive a c u) as DG. fold G in DG. unfold gap, sir_rate. differentiate.
        apply Rdiv_lt_0_compat; lra.
      + destruct (loss_rate_between u Hu) as [Hlower Hupper]. pose proof (sir_rate_between u Hu).
        apply (Rle_div_l _ _ weight) in Hlower; [| lra]. split; [lra |].
        assert (loss_rate a b c P u * (weight - 1) <= / eta * (weight - 1))
          by (apply Rmult_le_compat_r; lra).
        lra.
      + pose proof (share_ratio_near_zero u Hu). unfold gap. rewrite Rabs_le_between in *. lra.
    - pose proof (share_line L). unfold gap, lauwerier_f. fold L.
      replace (1 / r0) with (c / a) by (unfold r0; field; lra).
      rewrite HFL, ln_div, ln_mult by lra. ring.
  Qed.

  Lemma offset_near_sir e i : 0 <= e -> 0 <= i -> e + i = 1 ->
    Rabs (offset a b c e i P H - lauwerier_f r0 / lambda) <= (1 + L / eta) / b.
  Proof.
    intros He Hi Hone. pose proof loss_near_sir. pose proof log_weighted_between.
    assert (0 <= ln (e + weight * i) <= ln weight)
      by (rewrite <- ln_1 at 1; split; apply ln_le; nra).
    pose proof (ln_le_minus_1 weight).
    unfold offset. fold r0 L lambda v weight. unfold Rdiv at 1 2.
    rewrite <- Rmult_minus_distr_r, Rabs_mult, Rabs_inv, (Rabs_pos_eq lambda) by lra.
    apply Rle_div_l; [easy |].
    replace (_ / b * lambda) with ((weight - 1) * (1 + L / eta))
      by (unfold weight, kappa, lambda; field; lra).
    apply Rabs_le_between. lra.
  Qed.
End Bounds.

Theorem seir_offset_sign_proof : seir_offset_sign.
Proof.
  exists (1 + exp (- 4) / 2), 16. split; [pose proof (exp_pos (- 4)); lra |]. intros r0 Hr0.
  assert (Hgrows : growing (r0 / 4) (1 / 3) (1 / 4) 1 0) by (unfold growing; lra).
  pose proof Hgrows as (Hb & Hc & _).
  destruct (speed_exists Hb Hc) as [P HP]. destruct (loss_exists Hb Hc HP) as [H HH].
  eexists. split; [exact (offset_is_limit Hgrows HP HH) |].
  split; intros Hcase.
  - apply (offset_negative Hb Hc HP HH). lra.
  - apply (offset_positive Hb Hc HP HH); lra.
Qed.

Lemma growth_rate_without_latency a c :
  0 < c < a -> tends at_infinity (fun b => growth_rate a b c) (a - c).
Proof.
  intros Hc. apply (tends_within (fun b => a * a / b)); [| apply tends_over_population].
  eventually (beyond 0). intros b Hb. pose proof (lambda_pos Hb Hc).
  pose proof (growth_rate_root a b c ltac:(lra) Hb) as Hroot. cbv zeta in Hroot.
  set (l := growth_rate a b c) in *. assert (l < a - c) by nra.
  rewrite Rabs_left by lra. apply Rle_div_r; nra.
Qed.

Theorem seir_offset_sir_limit_proof : seir_offset_sir_limit.
Proof.
  intros a c e i Hc He Hi Hone eps Heps. set (f := lauwerier_f (a / c)).
  assert (Hrate : tends at_infinity (fun b => f / growth_rate a b c) (f / (a - c))).
  { apply tends_div; [apply tends_const | now apply growth_rate_without_latency | lra]. }
  assert (Hhalf : 0 < eps / 2) by lra.
  pose proof (tends_below _ _ _ (tends_over_population (1 + ln (a / c) / least_slope a c)) Hhalf)
    as Hsmall.
  generalize (filter_and _ _ (beyond 0)
                (filter_and _ _ Hsmall (proj1 (tends_eps _ _) Hrate _ Hhalf))).
  apply (filter_imp (F := at_infinity)). intros b (Hb & Herror & Hclose).
  assert (Hgrows : growing a b c e i) by (unfold growing; lra).
  destruct (speed_exists Hb Hc) as [P HP]. destruct (loss_exists Hb Hc HP) as [H HH].
  eexists. split; [exact (offset_is_limit Hgrows HP HH) |].
  pose proof (offset_near_sir Hb Hc HP HH e i He Hi Hone) as Hnear%Rabs_le_between. fold f in Hnear.
  rewrite Rabs_lt_between in *. lra.
Qed.
