(** The slope of the SEIR peak day against ln N tends to 1/λ.

    We index the populations by δ = ln(N/S(0)). Gronwall's inequality shows that a change h in δ
    moves the progress w by hz + O(h²), where z is the response of SeirSensitivity.v. The peak day
    is the time at which w reaches ln R0, so its derivative in δ is -z/w'. *)

From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Models SeirPeak Calculus Tends Outbreak Positivity Existence PeakDay.
From Epipeak Require Import SeirSpeed SeirConstant SeirTracking SeirLowerBound SeirOffset.
From Epipeak Require Import Perturbation SeirSensitivity.
Open Scope R_scope.

Lemma exp_taylor u v : 0 <= u -> 0 <= v ->
  Rabs (exp (- v) - exp (- u)) <= Rabs (v - u) /\
  Rabs (exp (- v) - exp (- u) + exp (- u) * (v - u)) <= (v - u) ^ 2.
Proof.
  assert (tangent : forall s t, 0 <= s ->
            0 < exp (- s) <= 1 /\ exp (- s) * (1 + s - t) <= exp (- t)).
  { intros s t Hs%exp_opp_first_order.
    pose proof (exp_pos (- s)). pose proof (exp_ineq1_le (s - t)).
    replace (- t) with (- s + (s - t)) by ring. rewrite exp_plus. split; nra. }
  intros Hu%(tangent u v) Hv%(tangent v u). clear tangent.
  assert (Hfirst : Rabs (exp (- v) - exp (- u)) <= Rabs (v - u)) by (split_Rabs; nra).
  split; [easy |]. rewrite Rabs_pos_eq by lra. split_Rabs; nra.
Qed.

Section Family.
  Context {a b c e i : R} (grows : growing a b c e i).
  Let onset : 0 < b := proj1 grows.
  Let supercritical : 0 < c < a := proj1 (proj2 grows).
  Let cases : 0 <= e /\ 0 <= i /\ 0 < e + i := proj2 (proj2 grows).
  Let L := ln (a / c).
  Let lambda := growth_rate a b c.

  Context {run : R -> epidemic} {peak_day : R -> R}.
  Hypothesis run_solves : forall N, e + i < N -> SEIR a b c N e i (run N).
  Hypothesis peak_day_spec : forall N, e + i < N -> SEIR_peak_day a b c N e i (peak_day N).

  Let population d := (e + i) / (1 - exp (- d)).
  Let x d := run (population d).
  Let w d t := ln (population d) - ln (susceptible (x d) t).
  Let p d t := a * infectious (x d) t / population d.
  Let day d := peak_day (population d).

  Let start_share d : 0 < d -> 0 < exp (- d) < 1.
  Proof. intros Hd. split; [apply exp_pos | rewrite <- exp_0; apply exp_increasing; lra]. Qed.

  Lemma population_large d : 0 < d -> e + i < population d.
  Proof. intros Hd%start_share. apply Rlt_div_r; nra. Qed.

  Lemma population_share d : 0 < d -> (population d - e - i) / population d = exp (- d).
  Proof. intros Hd%start_share. unfold population. field. lra. Qed.

  Lemma population_log d : 0 < d -> ln (population d) - ln (population d - e - i) = d.
  Proof.
    intros Hd. pose proof (population_large d Hd).
    rewrite <- Ropp_minus_distr, <- ln_div, population_share, ln_exp; lra.
  Qed.

  Lemma family_solves d : 0 < d -> SEIR a b c (population d) e i (x d).
  Proof. intros Hd%population_large. now apply run_solves. Qed.

  Lemma family_starts d : 0 < d -> w d 0 = d /\ p d 0 = a * i / (e + i) * (1 - exp (- d)).
  Proof.
    intros Hd. assert (starts_from (population d) e i 0 (x d)) as (HS & _ & HI & _)
      by now apply family_solves.
    unfold w, p. rewrite HS, HI, Rminus_0_r. split; [now apply population_log |].
    apply start_share in Hd. unfold population. field. lra.
  Qed.

  Lemma family_moves d t : 0 < d -> 0 <= t ->
    0 <= w d t /\ is_derive (w d) t (p d t) /\
    is_derive (p d) t (a * b * share a c (w d t) + b * c * d - (b + c) * p d t).
  Proof.
    intros Hd Ht. pose proof (family_solves d Hd) as HX. split; [| split].
    - apply Rle_trans with (w d 0); [destruct (family_starts d Hd); lra |].
      apply (progress_rises HX). lra.
    - now apply (progress_derive HX).
    - pose proof (speed_change HX supercritical t Ht) as D. now rewrite population_log in D.
  Qed.

  Lemma family_peaks d : 0 < d < L -> 0 < day d /\ susceptible (x d) (day d) = population d * c / a.
  Proof.
    intros [Hd HL]. pose proof (population_large d Hd). pose proof (family_solves d Hd) as HX.
    apply (SEIR_peak_at_threshold HX).
    - split; [easy |]. rewrite population_share, <- (exp_log_r0 supercritical) by easy.
      apply exp_increasing. fold L. lra.
    - now apply (SEIR_peak_day_iff _ HX), peak_day_spec.
  Qed.

  Lemma family_level d : 0 < d < L -> w d (day d) = L.
  Proof.
    intros Hd. destruct (family_peaks d Hd) as [_ HS].
    exact (progress_peak (family_solves d (proj1 Hd)) supercritical HS).
  Qed.

  Let first_speed : 0 <= a * i / (e + i) <= a.
  Proof. split; [apply Rdiv_le_0_compat | apply Rle_div_l]; nra. Qed.

  (** The difference of two epidemics obeys an equation of the form of [oscillator_bound]. *)
  Lemma progress_lipschitz X : exists K, forall d h t, 0 < d -> 0 < d + h -> 0 <= t <= X ->
    Rabs (w (d + h) t - w d t) <= K * Rabs h.
  Proof.
    exists (2 * exp ((2 * (a * b) + 2) * X) * (1 + a + b * c)). intros d h t Hd Hdh.
    rewrite Rmult_assoc. assert (Hab : 0 < a * b) by nra. assert (Hbc : 0 < b * c) by nra.
    pose proof (Rabs_pos h) as Hsize.
    destruct (family_starts d Hd) as [W1 P1]. destruct (family_starts _ Hdh) as [W2 P2].
    apply (oscillator_bound (fun s => w (d + h) s - w d s) (fun s => p (d + h) s - p d s)
      (fun s => a * b * (share a c (w (d + h) s) - share a c (w d s)) + b * c * h) _ (b + c));
      try lra.
    - rewrite W1, W2. replace (d + h - d) with h by ring. nra.
    - destruct (exp_taylor d (d + h)) as [Hexp _]; try lra.
      replace (d + h - d) with h in Hexp by ring.
      rewrite P1, P2. rewrite Rabs_le_between in *. split; nra.
    - intros s [Hs _]. destruct (family_moves d s Hd Hs) as (Hw1 & Dw1 & Dp1).
      destruct (family_moves _ s Hdh Hs) as (Hw2 & Dw2 & Dp2).
      split; [differentiate |]. split; [differentiate |].
      destruct (exp_taylor _ _ Hw1 Hw2) as [Hexp _].
      pose proof (threshold_between supercritical) as Hratio.
      assert (Hshare : Rabs (share a c (w (d + h) s) - share a c (w d s))
                       <= 2 * Rabs (w (d + h) s - w d s)).
      { unfold share. clear - Hexp Hratio. split_Rabs; nra. }
      apply (Rle_trans _ _ _ (Rabs_triang _ _)).
      rewrite (Rabs_mult (a * b)), (Rabs_mult (b * c)), (Rabs_pos_eq (a * b)), (Rabs_pos_eq (b * c))
        by lra.
      clear - Hshare Hsize Hab supercritical. nra.
  Qed.

  (** So does the remainder after hz, which only the curvature of G drives. *)
  Lemma progress_expansion d z q X : 0 < d -> responds a b c (w d) z q ->
    z 0 = 1 -> q 0 = a * i / (e + i) * exp (- d) ->
    exists K, forall h t, 0 < d + h -> 0 <= t <= X ->
      Rabs (w (d + h) t - w d t - h * z t) <= K * h ^ 2.
  Proof.
    intros Hd Hresponds Hz Hq. destruct (progress_lipschitz X) as [K HK].
    exists (2 * exp ((a * b + 2) * X) * (a + a * b * K ^ 2)). intros h t Hdh.
    rewrite Rmult_assoc. assert (Hab : 0 < a * b) by nra.
    assert (Hh : 0 <= a * h ^ 2) by (apply Rmult_le_pos; [lra | apply pow2_ge_0]).
    assert (HKh : 0 <= a * b * (K * h) ^ 2) by (apply Rmult_le_pos; [lra | apply pow2_ge_0]).
    destruct (family_starts d Hd) as [W1 P1]. destruct (family_starts _ Hdh) as [W2 P2].
    set (r := fun s => w (d + h) s - w d s - h * z s).
    set (bend := fun u v => exp (- v) - exp (- u) + exp (- u) * (v - u)).
    apply (oscillator_bound r (fun s => p (d + h) s - p d s - h * q s)
      (fun s => a * b * ((exp (- w d s) - c / a) * r s - bend (w d s) (w (d + h) s))) _ (b + c));
      try lra.
    - unfold r. rewrite W1, W2, Hz. apply Rabs_le_between. lra.
    - destruct (exp_taylor d (d + h)) as [_ Hexp]; try lra.
      replace (d + h - d) with h in Hexp by ring.
      rewrite P1, P2, Hq. clear - Hexp first_speed HKh. rewrite Rabs_le_between in *. split; nra.
    - intros s Hrange. pose proof (proj1 Hrange) as Hs. destruct (Hresponds s Hs) as [Dz Dq].
      destruct (family_moves d s Hd Hs) as (Hw1 & Dw1 & Dp1).
      destruct (family_moves _ s Hdh Hs) as (Hw2 & Dw2 & Dp2).
      split; [unfold r; differentiate |]. split; [unfold r, bend, share in *; differentiate |].
      assert (Hbend : Rabs (bend (w d s) (w (d + h) s)) <= K ^ 2 * h ^ 2).
      { apply (Rle_trans _ _ _ (proj2 (exp_taylor _ _ Hw1 Hw2))).
        rewrite <- (pow2_abs h), <- Rpow_mult_distr. now apply pow_maj_Rabs, HK. }
      assert (Hslope : Rabs ((exp (- w d s) - c / a) * r s) <= 1 * Rabs (r s)).
      { rewrite Rabs_mult. apply Rmult_le_compat_r; [apply Rabs_pos |]. apply Rabs_le_between.
        pose proof (threshold_between supercritical). pose proof (exp_opp_first_order _ Hw1).
        pose proof (exp_pos (- w d s)). lra. }
      clear - Hbend Hslope Hab Hh. rewrite Rabs_le_between in *. split; nra.
  Qed.

  Theorem day_derive d : 0 < d < L -> exists slope, is_derive day d slope /\
    Rabs (lambda * slope + (population d - e - i) / (e + i))
    <= 1 + a / least_slope a c * day d + a / p d (day d).
  Proof.
    intros Hrange. pose proof (proj1 Hrange) as Hd. pose proof (family_solves d Hd) as HX.
    destruct (family_peaks d Hrange) as [HT HS].
    assert (Hp : 0 < p d (day d)).
    { pose proof (infectious_pos (SEIR_outbreak HX) _ HT). pose proof (population_large d Hd).
      apply Rdiv_lt_0_compat; nra. }
    destruct (response_exists HX supercritical _ HT HS Hp)
      as (z & q & Hresponds & [Hz Hq] & Hbound).
    rewrite population_share in Hq by easy. exists (- z (day d) / p d (day d)). split.
    - destruct (progress_expansion d z q (2 * day d) Hd Hresponds Hz Hq) as [K HK].
      enough (D : is_derive (fun h => day (d + h)) (d - d) (- z (day d) / p d (day d))).
      { apply (is_derive_ext (fun s => day (d + (s - d)))); [intros s; f_equal; ring |].
        eapply derive_eq; [apply (is_derive_comp _ (fun s => s - d) _ _ 1 D); differentiate |].
        apply Rmult_1_l. }
      rewrite Rminus_eq_0. destruct (family_moves d _ Hd (Rlt_le _ _ HT)) as (_ & Dw & _).
      apply (crossing_derive (fun h => w (d + h)) _ (w d) z (day d) _ (q (day d)) K);
        try assumption.
      + now rewrite Rplus_0_r.
      + exact (proj1 (Hresponds _ (Rlt_le _ _ HT))).
      + assert (- d < 0 < L - d) as [Hleft Hright] by lra.
        eventually (filter_and _ _ (open_gt _ _ Hleft) (open_lt _ _ Hright)).
        intros h Hh. assert (Hdh : 0 < d + h < L) by lra.
        split; [now apply Rlt_le, family_peaks |]. split; [now rewrite !family_level |].
        split; [apply (progress_rises (family_solves _ (proj1 Hdh))) | intros t; now apply HK].
    - fold lambda (p d (day d)) in Hbound. rewrite Rabs_le_between in *. lra.
  Qed.

  (** At the peak the speed is within aδ of P(L), so it stays away from 0. *)
  Lemma peak_speed_at_least : exists least, 0 < least /\
    forall d, 0 < d < L -> a * d <= least -> least <= p d (day d).
  Proof.
    destruct (speed_exists onset supercritical) as [P HP]. pose proof (log_r0_pos supercritical).
    assert (0 < P L) by (apply HP; unfold L; lra). exists (P L / 2). split; [lra |].
    intros d Hd Hsmall. destruct (family_peaks d Hd) as [HT%Rlt_le HS].
    assert (Hgap : Rabs (p d (day d) - P (w d (day d))) <= a * d).
    { replace (a * d) with (a * (ln (population d) - ln (population d - e - i)))
        by now rewrite population_log.
      apply (speed_tracks (family_solves d (proj1 Hd)) supercritical HT HS HP). lra. }
    rewrite family_level, Rabs_le_between in Hgap by easy. lra.
  Qed.

  Let start_of N := - ln (1 - (e + i) / N).

  Lemma start_of_population N : e + i < N -> 0 < start_of N /\ population (start_of N) = N.
  Proof.
    intros HN.
    assert (0 < (e + i) / N < 1) by (split; [apply Rdiv_lt_0_compat | apply Rlt_div_l]; lra).
    unfold population, start_of. rewrite Ropp_involutive, exp_ln by lra.
    split; [pose proof (ln_le_minus_1 (1 - (e + i) / N)); lra | field; lra].
  Qed.

  Lemma slope_in_log N slope : e + i < N -> is_derive day (start_of N) slope ->
    is_derive (fun l => peak_day (exp l)) (ln N) (- ((e + i) / (N - e - i)) * slope).
  Proof.
    intros HN D. assert (Hexp : exp (ln N) = N) by (apply exp_ln; lra).
    apply (is_derive_ext_loc (fun l => day (start_of (exp l)))).
    - eventually (open_gt (ln (e + i)) (ln N) ltac:(apply ln_increasing; lra)).
      intros l Hl%exp_increasing. rewrite exp_ln in Hl by lra.
      unfold day. now rewrite (proj2 (start_of_population _ Hl)).
    - apply (is_derive_comp day (fun l => start_of (exp l))); [now rewrite Hexp |].
      assert ((e + i) / N < 1) by (apply Rlt_div_l; lra).
      unfold start_of. auto_derive; rewrite Hexp; [lra | field; lra].
  Qed.

  Lemma slope_bound : exists A B, at_infinity (fun N => exists slope,
    is_derive (fun l => peak_day (exp l)) (ln N) slope /\
    Rabs (slope - 1 / lambda) <= (e + i) / (N - e - i) * (A + B * peak_day N) / lambda).
  Proof.
    destruct peak_speed_at_least as (least & Hleast & Hspeed).
    pose proof (lambda_pos onset supercritical) as Hlambda. fold lambda in Hlambda.
    exists (1 + a / least), (a / least_slope a c).
    assert (Hstart : tends at_infinity start_of (- ln (1 - 0))).
    { apply tends_opp, tends_ln; [| lra].
      apply tends_minus; [apply tends_const | apply tends_over_population]. }
    rewrite Rminus_0_r, ln_1, Ropp_0 in Hstart.
    pose proof (tends_below _ _ L Hstart (log_r0_pos supercritical)) as Hrises.
    pose proof (tends_below _ _ (least / a) Hstart ltac:(apply Rdiv_lt_0_compat; lra)) as Hsmall.
    eventually (filter_and _ _ (beyond (e + i)) (filter_and _ _ Hrises Hsmall)).
    intros N (HN & HL & Hd). apply (Rlt_div_r _ least a) in Hd; [| lra].
    destruct (start_of_population N HN) as [Hpos Hpopulation].
    destruct (day_derive (start_of N)) as (slope & D & Hbound); [easy |].
    eexists. split; [exact (slope_in_log N slope HN D) |].
    assert (a / p (start_of N) (day (start_of N)) <= a / least).
    { apply Rmult_le_compat_l; [lra |]. apply Rinv_le_contravar, Hspeed; lra. }
    replace (peak_day N) with (day (start_of N)) by (unfold day; now rewrite Hpopulation).
    rewrite Hpopulation in Hbound. set (scale := (e + i) / (N - e - i) / lambda).
    assert (Hscale : 0 < scale)
      by (apply Rdiv_lt_0_compat; [apply Rdiv_lt_0_compat |]; lra).
    replace (_ - 1 / lambda) with (- (scale * (lambda * slope + (N - e - i) / (e + i))))
      by (unfold scale; field; lra).
    rewrite Rabs_Ropp, Rabs_mult, (Rabs_pos_eq scale) by lra.
    apply Rle_trans with (scale * (1 + a / least + a / least_slope a c * day (start_of N))).
    - apply Rmult_le_compat_l; lra.
    - unfold scale. lra.
  Qed.

  Lemma peak_day_over_population : tends at_infinity (fun N => peak_day N / N) 0.
  Proof.
    destruct (seir_leading_order_proof a b c e i grows) as [[K HK] _]. fold lambda in HK.
    apply (tends_within (fun N => / lambda * (ln N / N) + K / N)).
    - eventually (filter_and (F := at_infinity) _ _ HK (beyond (e + i))). intros N [[_ Hall] HN].
      pose proof (peak_day_spec N HN) as HT.
      pose proof (Hall _ HT) as Hclose%Rabs_le_between. destruct HT as (_ & _ & HT & _).
      rewrite Rminus_0_r, Rabs_pos_eq by (apply Rdiv_le_0_compat; lra).
      assert (0 < / N) by (apply Rinv_0_lt_compat; lra). unfold Rdiv in *. nra.
    - apply (tends_eq _ (/ lambda * 0 + 0)); [| ring].
      apply tends_plus; [| apply tends_over_population].
      apply tends_mult; [apply tends_const | exact is_lim_div_ln_p].
  Qed.

  Lemma slope_error_vanishes A B :
    tends at_infinity (fun N => (e + i) / (N - e - i) * (A + B * peak_day N) / lambda) 0.
  Proof.
    pose proof (lambda_pos onset supercritical) as Hlambda. fold lambda in Hlambda.
    apply (tends_ext (fun N =>
             (e + i) / lambda * (A / N + B * (peak_day N / N)) / (1 - (e + i) / N))).
    { eventually (beyond (e + i)). intros N HN. field. lra. }
    apply (tends_eq _ ((e + i) / lambda * (0 + B * 0) / (1 - 0))); [| field; lra].
    apply tends_div; [| apply tends_minus; [apply tends_const | apply tends_over_population] | lra].
    apply tends_mult; [apply tends_const |]. apply tends_plus; [apply tends_over_population |].
    apply tends_mult; [apply tends_const | apply peak_day_over_population].
  Qed.

  Lemma slope_tends eps : 0 < eps -> at_infinity (fun N => exists slope,
    is_derive (fun l => peak_day (exp l)) (ln N) slope /\ Rabs (slope - 1 / lambda) < eps).
  Proof.
    intros Heps. destruct slope_bound as (A & B & Hbound).
    eventually (filter_and _ _ Hbound (tends_below _ _ _ (slope_error_vanishes A B) Heps)).
    intros N [(slope & D & Hclose) Hsmall]. exists slope. split; [exact D | lra].
  Qed.
End Family.

Theorem seir_slope_proof : seir_slope.
Proof.
  intros a b c e i Hgrows. pose proof Hgrows as (Hb & Hc & Hcases).
  assert (Hrun : forall N, e + i < N -> SEIR a b c N e i (SEIR_from a b c N e i 0))
    by (intros; apply SEIR_exists; lra).
  assert (Hday : forall N, e + i < N -> SEIR_peak_day a b c N e i (SEIR_peak_time a b c N e i))
    by (intros; apply SEIR_peak_time_spec; lra).
  exists (fun N => SEIR_peak_time a b c N e i).
  split; [| exact (slope_tends Hgrows Hrun Hday)].
  intros N T HN%Hday. split; [intros HT; exact (SEIR_peak_day_unique HT HN) | now intros ->].
Qed.
