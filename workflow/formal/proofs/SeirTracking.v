(** How closely an SEIR epidemic among N people follows that of an infinite population.

    We measure its progress by w = ln(N/S), which starts at a number δ of order 1/N and is L = ln R0
    at the peak. Its speed p = aI/N stays within aδ of P(w). So its weighted share (E + κI)/N stays
    within κδ of v(w), and its logarithm loses nearly H(w). *)

From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Models Calculus Outbreak Positivity Estimates Eigenvalues.
From Epipeak Require Import SeirSpeed SeirConstant.
Open Scope R_scope.

Section Tracking.
  Context {a b c N e i : R} {x : epidemic} (HX : SEIR a b c N e i x).
  Context (supercritical : 0 < c < a).

  Let L := ln (a / c).
  Let lambda := growth_rate a b c.
  Let eta := least_slope a c.
  Let weight := kappa a b c.

  Let w t := ln N - ln (susceptible x t).
  Let p t := a * infectious x t / N.
  Let y t := (exposed x t + weight * infectious x t) / N.
  Let delta := ln N - ln (N - e - i).

  Let O : outbreak a c N x := SEIR_solution_outbreak (SEIR_is_solution HX).
  Let N_pos : 0 < N := population_pos O.
  Let eta_pos : 0 < eta := least_slope_pos supercritical.

  Let onset : 0 < b.
  Proof. apply HX. Qed.

  Let rate_pos : 0 < lambda := lambda_pos onset supercritical.
  Let weight_large : 1 < weight := kappa_above_one onset supercritical.

  Let equations : SEIR_equations a b c N x.
  Proof. apply HX. Qed.

  Let start : starts_from N e i 0 x.
  Proof. apply HX. Qed.

  Let cases : 0 <= e /\ 0 <= i /\ 0 < e + i < N.
  Proof. repeat split; apply HX. Qed.

  Lemma delta_between : (e + i) / N <= delta <= (e + i) / (N - e - i).
  Proof.
    assert (Hgap : forall m n, 0 < m -> 0 < n -> ln m - ln n <= (m - n) / n).
    { intros m n Hm Hn. rewrite <- ln_div by easy.
      replace ((m - n) / n) with (m / n - 1) by (field; lra).
      now apply ln_le_minus_1, Rdiv_lt_0_compat. }
    pose proof (Hgap N (N - e - i)). pose proof (Hgap (N - e - i) N). unfold delta. lra.
  Qed.

  Let delta_pos : 0 < delta.
  Proof. eapply Rlt_le_trans; [| apply delta_between]. apply Rdiv_lt_0_compat; lra. Qed.

  Let progress_start : w 0 = delta.
  Proof. unfold w, delta. now rewrite (proj1 start), Rminus_0_r. Qed.

  Lemma progress_rises s t : 0 <= s <= t -> w s <= w t.
  Proof.
    intros Hs. apply Rplus_le_compat_l, Ropp_le_contravar, ln_le.
    - apply (susceptible_pos O). lra.
    - now apply (susceptible_nonincreasing O).
  Qed.

  Lemma progress_derive t : 0 <= t -> is_derive w t (p t).
  Proof.
    intros Ht. pose proof (susceptible_derive O t Ht). pose proof (susceptible_pos O t Ht).
    unfold w, p. differentiate.
  Qed.

  Lemma exp_progress t : 0 <= t -> exp (- w t) = susceptible x t / N.
  Proof.
    intros Ht%(susceptible_pos O). unfold w. rewrite Ropp_minus_distr, <- ln_div by easy.
    now apply exp_ln, Rdiv_lt_0_compat.
  Qed.

  Lemma share_of_progress t : 0 <= t ->
    share a c (w t) = (exposed x t + infectious x t) / N - c / a * delta.
  Proof.
    intros Ht. fold (infected x t). rewrite (infected_from_susceptible O), ln_div
      by (try apply (susceptible_pos O); lra).
    unfold share. rewrite exp_progress, <- progress_start by easy.
    replace (removed x 0) with 0 by (symmetry; apply start). unfold w. field. lra.
  Qed.

  Lemma speed_change t : 0 <= t ->
    is_derive p t (a * b * share a c (w t) + b * c * delta - (b + c) * p t).
  Proof.
    intros Ht. destruct (equations t Ht) as (_ & _ & DI & _).
    rewrite (share_of_progress t Ht). unfold p. differentiate.
  Qed.

  Lemma weighted_cases_derive t : 0 <= t ->
    is_derive y t (lambda * y t - p t * (1 - exp (- w t))).
  Proof.
    intros Ht. destruct (equations t Ht) as (_ & DE & DI & _). rewrite exp_progress by easy.
    assert (Ha : a = (lambda + c) * (1 + lambda / b)) by (apply contact_of_growth_rate; lra).
    unfold y, p. differentiate. unfold weight, kappa. fold lambda.
    generalize lambda Ha. intros l ->. field. lra.
  Qed.

  Context {T : R} (T_nonneg : 0 <= T) (at_threshold : susceptible x T = N * c / a).

  Lemma progress_peak : w T = L.
  Proof. unfold w, L. rewrite at_threshold, !ln_div, ln_mult by nra. ring. Qed.

  Lemma progress_between t : 0 <= t <= T -> delta <= w t <= L.
  Proof.
    intros Ht. rewrite <- progress_start, <- progress_peak. split; apply progress_rises; lra.
  Qed.

  Let progress_range t : 0 <= t <= T -> 0 < w t <= L.
  Proof. intros Ht%progress_between. lra. Qed.

  Let delta_range : 0 < delta <= L.
  Proof. rewrite <- progress_start. apply progress_range. lra. Qed.

  Lemma weighted_cases_above_line t : 0 <= t <= T -> eta * w t <= y t.
  Proof.
    intros Ht. pose proof (progress_range t Ht).
    apply Rle_trans with (share a c (w t)); [apply share_above_line; fold L; lra |].
    rewrite share_of_progress by easy. pose proof (threshold_between supercritical).
    assert (0 <= infectious x t / N)
      by (apply Rdiv_le_0_compat; [now apply (infectious_nonneg O) | easy]).
    unfold y. nra.
  Qed.

  Context {P : R -> R} (HP : speed_profile a b c P).
  Let v := weighted_share a b c P.

  (** The gap D = p - P(w) obeys D' = bcδ - (abG/P) D, and abG/P is at least b. *)
  Lemma speed_tracks t : 0 <= t <= T -> Rabs (p t - P (w t)) <= a * delta.
  Proof.
    intros Ht. set (gap := fun s => p s - P (w s)).
    set (slope := fun s => b * c * delta - a * b * share a c (w s) / P (w s) * gap s).
    assert (D : forall s, 0 <= s <= t -> is_derive gap s (slope s)).
    { intros s [Hs Hst]. assert (Hw : 0 < w s <= L) by (apply progress_range; lra).
      pose proof (progress_derive s Hs). pose proof (speed_derive HP _ Hw).
      pose proof (speed_pos HP _ Hw). pose proof (speed_change s Hs).
      unfold slope, gap. differentiate. }
    assert (Hpull : forall s, 0 < s < t -> b <= a * b * share a c (w s) / P (w s)).
    { intros s Hs. apply (speed_pull onset supercritical P _ HP), progress_range. lra. }
    assert (Hstart : - (a * delta) <= gap 0 <= a * delta).
    { assert (Hcases : 0 <= i / N <= delta).
      { pose proof delta_between. pose proof (Rinv_0_lt_compat N N_pos). unfold Rdiv in *. nra. }
      assert (0 <= P delta <= a * delta).
      { pose proof (speed_pos HP _ delta_range). pose proof (threshold_between supercritical).
        assert (share a c delta <= delta) by (pose proof (share_below_tangent a c delta); nra).
        destruct (speed_between HP delta) as [_ Hupper]; [fold L; lra | nra]. }
      unfold gap, p. rewrite progress_start.
      replace (infectious x 0) with i by (symmetry; apply start). split; nra. }
    assert (0 < c * delta < a * delta) by (split; nra).
    apply Rabs_le_between. fold (gap t). split.
    - apply (stays_below (fun _ => - (a * delta)) (fun _ => 0) gap slope 0); try easy.
      + intros s _. differentiate.
      + intros s Hs%Hpull Hbehind. unfold slope. nra.
    - apply (stays_below gap slope (fun _ => a * delta) (fun _ => 0) 0); try easy.
      + intros s _. differentiate.
      + intros s Hs%Hpull Hahead. unfold slope. nra.
  Qed.

  Lemma weighted_tracks t : 0 <= t <= T -> Rabs (y t - v (w t)) <= weight * delta.
  Proof.
    intros Ht. pose proof (speed_tracks t Ht) as Hgap. pose proof (threshold_between supercritical).
    set (k := lambda / (a * b)). assert (0 < k) by (apply Rdiv_lt_0_compat; nra).
    replace (y t - v (w t)) with (c / a * delta + k * (p t - P (w t))).
    - replace weight with (1 + k * a) by (unfold weight, kappa, k, lambda; field; lra).
      rewrite Rabs_le_between in *. split; nra.
    - unfold v, weighted_share. rewrite share_of_progress by easy.
      unfold y, p, k, weight, kappa, lambda. field. lra.
  Qed.

  Context {H : R -> R} (HH : is_loss a b c P H).

  (** In an infinite population this would be constant. *)
  Let phase t := H (w t) + ln (y t) - lambda * t.

  (** Its slope is at most a multiple of δ times that of ln w. *)
  Lemma phase_drift : Rabs (phase T - phase 0) <= weight * delta / eta ^ 2 * (ln L - ln delta).
  Proof.
    set (K := weight * delta / eta ^ 2).
    replace (K * _) with (K * ln (w T) - K * ln (w 0))
      by (rewrite progress_start, progress_peak; ring).
    assert (Hlines : forall t, 0 <= t <= T ->
              0 < eta * w t /\ eta * w t <= y t /\ eta * w t <= v (w t)).
    { intros t Ht. pose proof (progress_range t Ht). repeat split.
      - nra.
      - now apply weighted_cases_above_line.
      - now apply (weighted_above_line onset supercritical HP). }
    apply (change_at_most
             phase (fun t => p t * ((1 - exp (- w t)) * (y t - v (w t)) / (y t * v (w t))))
             (fun t => K * ln (w t)) (fun t => p t * (K / w t))); [| | easy |].
    - intros t Ht. destruct (HH _ (progress_range t Ht)) as [DH _].
      unfold loss_rate in DH. fold v in DH. specialize (Hlines t Ht).
      pose proof (progress_derive t (proj1 Ht)). pose proof (weighted_cases_derive t (proj1 Ht)).
      unfold phase. differentiate.
    - intros t Ht. pose proof (progress_derive t (proj1 Ht)). pose proof (progress_range t Ht).
      differentiate.
    - intros t Hinside. assert (Ht : 0 <= t <= T) by lra. destruct (Hlines t Ht) as (? & ? & ?).
      pose proof (progress_range t Ht). pose proof (exp_opp_first_order (w t)).
      assert (0 <= p t).
      { apply Rdiv_le_0_compat; [| easy]. pose proof (infectious_nonneg O t). nra. }
      assert (Hproduct : eta * w t * (eta * w t) <= y t * v (w t)) by (apply Rmult_le_compat; lra).
      assert (Hpos : 0 < y t * v (w t)) by (apply Rmult_lt_0_compat; lra).
      rewrite Rabs_mult, (Rabs_pos_eq (p t)) by easy. apply Rmult_le_compat_l; [easy |].
      rewrite Rabs_div, (Rabs_pos_eq (y t * _)), Rabs_mult, Rabs_pos_eq by lra.
      apply Rle_div_l; [easy |]. apply Rle_trans with (w t * (weight * delta)).
      + apply Rmult_le_compat; [lra | apply Rabs_pos | lra | now apply weighted_tracks].
      + replace (w t * _) with (K / w t * (eta * w t * (eta * w t))) by (unfold K; field; lra).
        apply Rmult_le_compat_l; [| easy]. apply Rdiv_le_0_compat; [| lra].
        apply Rdiv_le_0_compat; [apply Rmult_le_pos | apply pow_lt]; lra.
  Qed.

  Theorem peak_day_error :
    Rabs (lambda * T - ln N - lambda * offset a b c e i P H)
    <= delta * (weight / eta ^ 2 * (ln L - ln delta) + weight / (eta * L) + / eta).
  Proof.
    assert (HT : 0 <= T <= T) by lra.
    assert (Hpeak : Rabs (ln (y T) - ln (v L)) <= delta * (weight / (eta * L))).
    { apply (ln_close _ _ (eta * L)); [nra | | |].
      - rewrite <- progress_peak. now apply weighted_cases_above_line.
      - apply (weighted_above_line onset supercritical HP). fold L. lra.
      - replace (_ * (eta * L)) with (weight * delta) by (field; lra).
        rewrite <- progress_peak. now apply weighted_tracks. }
    assert (Hstart : ln (y 0) = ln (e + weight * i) - ln N).
    { destruct start as (_ & HE & HI & _). unfold y. rewrite HE, HI. apply ln_div; nra. }
    destruct (HH delta delta_range) as [_ Hloss]. fold eta in Hloss.
    pose proof phase_drift as Hdrift. unfold phase in Hdrift.
    rewrite progress_start, progress_peak, Hstart in Hdrift.
    replace (lambda * offset a b c e i P H) with (ln (v L) - ln (e + weight * i) + H L)
      by (unfold offset; fold lambda L v weight; field; lra).
    rewrite Rabs_le_between in *. lra.
  Qed.

  (** The statements measure progress by u = w - δ. *)
  Theorem speed_error t : 0 <= t <= T ->
    let u s := ln (susceptible x 0 / susceptible x s) in
    is_derive u t (p t) /\ Rabs (p t - P (u t)) <= (a + lambda + c) * delta.
  Proof.
    intros Ht u. pose proof (susceptible_pos O t (proj1 Ht)).
    pose proof (susceptible_pos O 0 (Rle_refl 0)). split.
    - pose proof (susceptible_derive O t (proj1 Ht)). unfold u, p. differentiate.
      now apply Rdiv_lt_0_compat.
    - replace (u t) with (w t - delta)
        by (rewrite <- progress_start; unfold u, w; rewrite ln_div by easy; ring).
      pose proof (progress_between t Ht). pose proof (speed_tracks t Ht) as Hgap.
      assert (Hshift : Rabs (P (w t) - P (w t - delta)) <= (lambda + c) * (w t - (w t - delta)))
        by (apply (speed_lipschitz onset supercritical P _ _ HP); fold L; lra).
      rewrite Rabs_le_between in *. lra.
  Qed.
End Tracking.
