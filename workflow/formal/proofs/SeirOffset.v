(** The SEIR peak day in a large population: T = (ln N)/λ + C + O((ln N)/N). The estimates of
    SeirTracking.v give this, because δ = ln(N/S(0)) is of order 1/N. *)

From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Models SeirPeak Calculus Eigenvalues Tends LauwerierIntegrand PeakDay.
From Epipeak Require Import SeirLowerBound SeirSpeed SeirConstant SeirTracking.
Open Scope R_scope.

Lemma large_populations_imply {a b c e i} {property property' : R -> R -> Prop} :
  in_large_populations a b c e i property ->
  at_infinity (fun N => forall T, property N T -> property' N T) ->
  in_large_populations a b c e i property'.
Proof.
  intros Hproperty Himplies. generalize (filter_and (F := at_infinity) _ _ Hproperty Himplies).
  apply (filter_imp (F := at_infinity)). intros N [[Hexists Hall] H]. auto.
Qed.

Lemma log_beyond M : at_infinity (fun N => M < ln N).
Proof. exact (proj1 (is_lim_infinite ln) is_lim_ln_p M). Qed.

Section Large.
  Context {a b c e i : R} (grows : growing a b c e i).
  Let onset : 0 < b := proj1 grows.
  Let supercritical : 0 < c < a := proj1 (proj2 grows).
  Let cases : 0 <= e /\ 0 <= i /\ 0 < e + i := proj2 (proj2 grows).
  Let lambda := growth_rate a b c.
  Let rate_pos : 0 < lambda := lambda_pos onset supercritical.

  Lemma eventually_rises : at_infinity (fun N => rises_at_first a c N e i).
  Proof.
    pose proof (threshold_between supercritical).
    eventually (filter_and _ _ (beyond (e + i)) (beyond ((e + i) / (1 - c / a)))).
    intros N [HN Hlarge]. apply Rlt_div_l in Hlarge; [| lra].
    split; [easy | apply (Rlt_div_r (c / a)); lra].
  Qed.

  Context {P H : R -> R} (HP : speed_profile a b c P) (HH : is_loss a b c P H).
  Let C := offset a b c e i P H.

  Lemma peak_day_bound : exists K, forall N x T,
    2 * (e + i) < N -> 1 < ln N -> rises_at_first a c N e i ->
    SEIR a b c N e i x -> peaks_at (infected x) T ->
    Rabs (T - (ln N / lambda + C)) <= K * (ln N / N) /\
    forall t, 0 <= t <= T ->
      let u s := ln (susceptible x 0 / susceptible x s) in
      exists speed, is_derive u t speed /\ Rabs (speed - P (u t)) <= K / N.
  Proof.
    set (L := ln (a / c)). set (eta := least_slope a c).
    set (A := kappa a b c / eta ^ 2).
    set (B := A * (ln L - ln (e + i)) + kappa a b c / (eta * L) + / eta).
    assert (HA : 0 < A).
    { pose proof (kappa_above_one onset supercritical).
      apply Rdiv_lt_0_compat; [lra | now apply pow_lt, least_slope_pos]. }
    set (M := Rmax ((A + Rabs B) / lambda) (a + lambda + c)).
    assert (HM : (A + Rabs B) / lambda <= M /\ a + lambda + c <= M)
      by (split; [apply Rmax_l | apply Rmax_r]).
    exists (2 * (e + i) * M). intros N x T HN Hlog Hrises HX Hpeak.
    destruct (SEIR_peak_at_threshold HX Hrises Hpeak) as [HT%Rlt_le HS].
    destruct (delta_between HX) as [Hlow Hhigh].
    pose proof (peak_day_error HX supercritical HT HS HP HH) as Herror.
    pose proof (speed_error HX supercritical HT HS HP) as Hspeed.
    fold L eta lambda A C in Herror, Hspeed. set (delta := ln N - ln (N - e - i)) in *.
    assert (Hfirst : 0 < (e + i) / N) by (apply Rdiv_lt_0_compat; lra).
    assert (Hdelta : M * delta <= 2 * (e + i) * M / N).
    { enough (delta <= 2 * (e + i) / N) by nra.
      apply (Rle_trans _ _ _ Hhigh), quotient_le; nra. }
    split.
    - apply (ln_le _ _ Hfirst) in Hlow as Hlndelta. rewrite ln_div in Hlndelta by lra.
      replace (T - _) with ((lambda * T - ln N - lambda * C) / lambda) by (field; lra).
      rewrite Rabs_div, (Rabs_pos_eq lambda) by lra.
      apply Rle_trans with (M * delta * ln N); [| nra]. apply Rle_div_l; [easy |].
      apply (Rle_trans _ _ _ Herror).
      replace (M * delta * ln N * lambda) with (delta * (M * lambda * ln N)) by ring.
      apply Rmult_le_compat_l; [lra |]. apply Rle_trans with (A * ln N + B); [unfold B; nra |].
      destruct HM as [HM _]. apply Rle_div_l in HM; [| easy].
      clear - HM Hlog. pose proof (Rle_abs B). pose proof (Rabs_pos B). nra.
    - intros t Ht. destruct (Hspeed t Ht) as [D Hclose]. eexists. split; [exact D |].
      apply (Rle_trans _ _ _ Hclose). apply Rle_trans with (M * delta); [| easy].
      apply Rmult_le_compat_r; lra.
  Qed.

  Lemma peak_day_expansion : exists K, in_large_populations a b c e i (fun N T =>
    Rabs (T - (ln N / lambda + C)) <= K * (ln N / N) /\
    forall x t, SEIR a b c N e i x -> 0 <= t <= T ->
      let u s := ln (susceptible x 0 / susceptible x s) in
      exists speed, is_derive u t speed /\ Rabs (speed - P (u t)) <= K / N).
  Proof.
    destruct peak_day_bound as [K HK]. exists K.
    generalize (filter_and _ _ eventually_rises
                  (filter_and _ _ (beyond (2 * (e + i))) (log_beyond 1))).
    apply (filter_imp (F := at_infinity)). intros N (Hrises & HN & Hlog).
    split; [apply SEIR_peak_day_exists; lra |]. intros T HT. split.
    - destruct HT as (x & HX & Hpeak). now apply (HK N x T).
    - intros x t HX. apply (HK N x T); try easy. now apply (SEIR_peak_day_iff T HX).
  Qed.

  Theorem offset_is_limit : offset_tends_to a b c e i C.
  Proof.
    destruct peak_day_expansion as [K HK]. intros eps Heps. apply (large_populations_imply HK).
    assert (Hvanishes : tends at_infinity (fun N => K * (ln N / N)) (K * 0))
      by (apply tends_mult; [apply tends_const | exact is_lim_div_ln_p]).
    eventually (tends_below _ _ eps Hvanishes ltac:(lra)).
    intros N Hsmall T [Herror%Rabs_le_between _]. fold lambda. apply Rabs_lt_between. lra.
  Qed.
End Large.

Theorem seir_offset_proof : seir_offset.
Proof.
  intros a b c e i Hgrows. pose proof Hgrows as (Hb & Hc & He & Hi & Hcases). cbv zeta.
  split.
  { pose proof (rates_surround a b c). pose proof (growth_rate_pos a b c). lra. }
  destruct (speed_exists Hb Hc) as [P HP]. destruct (loss_exists Hb Hc HP) as [H HH].
  destruct (offset_formula Hb Hc HP H e i HH Hi Hcases) as (J & HJ & Hformula).
  destruct (peak_day_expansion Hgrows HP HH) as [K HK]. exists P, J, K. rewrite Hformula.
  assert (Hspeed : is_speed a b c P) by now apply profile_is_speed.
  split; [easy |]. split; [intros Q HQ u; now apply (speed_unique Hb Hc) |].
  split; [apply HP |]. split; [now apply amplitude_pos |]. easy.
Qed.

Theorem seir_leading_order_proof : seir_leading_order.
Proof.
  intros a b c e i Hgrows. pose proof Hgrows as (Hb & Hc & _). cbv zeta.
  destruct (speed_exists Hb Hc) as [P HP]. destruct (loss_exists Hb Hc HP) as [H HH].
  pose proof (lambda_pos Hb Hc) as Hlambda. set (K := Rabs (offset a b c e i P H) + 1).
  assert (Hbounded :
    in_large_populations a b c e i (fun N T => Rabs (T - ln N / growth_rate a b c) <= K)).
  { apply (large_populations_imply (offset_is_limit Hgrows HP HH 1 Rlt_0_1)), filter_forall.
    intros N T Hclose.
    pose proof (Rabs_triang_inv (T - ln N / growth_rate a b c) (offset a b c e i P H)).
    unfold K. lra. }
  split; [now exists K |]. intros eps Heps. apply (large_populations_imply Hbounded).
  eventually (filter_and _ _ (log_beyond 0) (log_beyond (K / eps * growth_rate a b c))).
  intros N [Hpos Hlarge] T HT. apply (Rlt_div_r _ _ _ Hlambda), (Rlt_div_l K _ _ Heps) in Hlarge.
  set (estimate := ln N / growth_rate a b c) in *.
  assert (0 < estimate) by now apply Rdiv_lt_0_compat.
  replace (T / estimate - 1) with ((T - estimate) / estimate) by (field; lra).
  rewrite Rabs_div, (Rabs_pos_eq estimate) by lra. apply Rlt_div_l; lra.
Qed.
