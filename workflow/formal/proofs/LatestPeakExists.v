(** Some contact rate gives the latest peak. The peak day is continuous in the contact rate, it is
    0 for small rates, and it tends to 0 for large ones. *)

From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Models LatestPeak.
From Epipeak Require Import Calculus PeakDay SlowestAngle SIRProgress PeakDayAngle.
Open Scope R_scope.

Lemma positive_ln_lipschitz y z : 0 < y -> 0 < z -> Rmax 0 (ln z) - Rmax 0 (ln y) <= Rabs (z - y).
Proof.
  intros Hy Hz. pose proof (Rle_abs (z - y)). pose proof (Rabs_pos (z - y)).
  pose proof (Rmax_l 0 (ln y)). pose proof (Rmax_r 0 (ln y)).
  unfold Rmax at 1. destruct Rle_dec; [| lra].
  destruct (Rle_lt_dec y 1); [pose proof (ln_le_minus_1 z Hz); lra |].
  pose proof (ln_le_minus_1 (z / y) (Rdiv_lt_0_compat z y Hz Hy)) as Hratio.
  rewrite ln_div in Hratio by easy.
  enough (z / y <= 1 + Rabs (z - y)) by lra. apply Rle_div_l; nra.
Qed.

Section TwoRates.
  Context {a1 a2 b N i : R} {x1 x2 : epidemic}.
  Context (model1 : SIR a1 b N i x1) (model2 : SIR a2 b N i x2).
  Let u1 := sir_progress a1 b N x1.
  Let u2 := sir_progress a2 b N x2.
  Let n := i / N.
  Let gap := Rabs (a2 - a1).

  (** Grönwall's inequality. *)
  Lemma progress_gap t : 0 <= t -> u1 t - u2 t <= gap * exp ((a2 + 1) * t).
  Proof.
    intros Ht. pose proof (SIR_parameters model2) as Hpar. fold n in Hpar.
    assert (Hgap : 0 <= gap /\ a1 - a2 <= gap) by (unfold gap, Rabs; destruct Rcase_abs; lra).
    set (lead := fun s => gap * exp ((a2 + 1) * s)).
    enough (u1 t <= u2 t + lead t) by (unfold lead in *; lra).
    apply (sir_progress_below model1 (fun s => u2 s + lead s)
             (fun s => progress_speed a2 b n (u2 s) + (a2 + 1) * lead s)); [| | easy].
    - intros s Hs. pose proof (sir_progress_derive model2 s Hs) as D. fold u2 n in D.
      unfold lead. differentiate.
    - intros s Hs. pose proof (sir_progress_nonneg model2 s Hs) as Hu. fold u2 in Hu. fold n.
      assert (gap <= lead s).
      { assert (1 <= exp ((a2 + 1) * s)) by (rewrite <- exp_0 at 1; apply exp_le; nra).
        unfold lead. nra. }
      split; [lra |]. set (v := u2 s + lead s).
      assert (progress_speed a2 b n v - progress_speed a2 b n (u2 s) <= a2 * (v - u2 s))
        by (apply progress_speed_lipschitz; unfold v; lra).
      enough (progress_speed a1 b n v - progress_speed a2 b n v <= gap) by (unfold v in *; lra).
      assert (exp (- v) <= 1) by (rewrite <- exp_0; apply exp_le; unfold v; lra).
      assert (0 <= (1 - n) * exp (- v) <= 1) by (pose proof (exp_pos (- v)); nra).
      unfold progress_speed. nra.
  Qed.

  (** On the first one's peak day the second epidemic has nearly reached its own peak's progress,
      and until its peak it moves at least at its first speed. *)
  Lemma peak_day_gap T1 T2 :
    peaks_at (infectious x1) T1 -> peaks_at (infectious x2) T2 -> T1 <= T2 ->
    a2 * n * (T2 - T1) <= gap * (/ b + exp ((a2 + 1) * T1)).
  Proof.
    intros peak1 peak2 Hle. pose proof (proj1 peak1) as HT1.
    pose proof (SIR_parameters model1) as Hpar1. pose proof (SIR_parameters model2) as Hpar2.
    fold n in Hpar1, Hpar2. pose proof (progress_gap T1 HT1).
    assert (a2 * n * (T2 - T1) <= u2 T2 - u2 T1).
    { eapply slope_at_least; [intros; apply (sir_progress_derive model2); lra | easy |].
      intros t Ht.
      assert (Hi : i <= infectious x2 t) by (apply (above_first_cases model2 T2); auto; lra).
      rewrite (infectious_of_progress model2), Rmult_comm, <- Rle_div_l in Hi
        by (try apply Rdiv_lt_0_compat; lra).
      eapply Rle_trans; [right | exact Hi]. unfold n. field. lra. }
    enough (u2 T2 - u1 T1 <= gap * / b) by lra.
    unfold u1, u2. rewrite (sir_progress_at_peak model1), (sir_progress_at_peak model2) by easy.
    fold n. eapply Rle_trans; [apply positive_ln_lipschitz; apply Rdiv_lt_0_compat; nra |].
    replace (_ - _) with ((a2 - a1) * (1 - n) * / b) by (field; lra).
    assert (0 < / b) by (apply Rinv_0_lt_compat; lra).
    rewrite !Rabs_mult, (Rabs_pos_eq (1 - n)), (Rabs_pos_eq (/ b)) by lra.
    apply Rmult_le_compat_r; [lra |]. pose proof (Rabs_pos (a2 - a1)). unfold gap. nra.
  Qed.
End TwoRates.

Lemma peak_day_lipschitz {a0 b N i T0} : SIR_peak_day a0 b N i T0 ->
  exists K, 0 < K /\ forall a T,
    SIR_peak_day a b N i T -> Rabs (a - a0) < a0 / 2 -> Rabs (T - T0) <= Rabs (a - a0) * K.
Proof.
  intros (x0 & model0 & peak0). destruct (SIR_parameters model0) as (Ha0 & Hb & _ & Hn).
  set (n := i / N) in *. set (growth := / b + exp ((2 * a0 + 1) * T0)).
  assert (Hspeed : 0 < a0 / 2 * n) by nra.
  exists (growth / (a0 / 2 * n)). split.
  { apply Rdiv_lt_0_compat, Hspeed. apply Rplus_lt_0_compat; auto using exp_pos with real. }
  intros a T (x & model & peak) Ha%Rabs_lt_between. pose proof (Rabs_pos (a - a0)).
  unfold Rdiv at 1. rewrite <- Rmult_assoc. apply Rle_div_r; [easy |].
  pose proof (proj1 peak). pose proof (proj1 peak0). unfold growth.
  destruct (Rle_lt_dec T0 T) as [Hle | Hlt].
  - pose proof (peak_day_gap model0 model T0 T peak0 peak Hle) as Hgap. fold n in Hgap.
    assert (exp ((a + 1) * T0) <= exp ((2 * a0 + 1) * T0)) by (apply exp_le; nra).
    assert (0 <= n * (T - T0)) by nra. rewrite (Rabs_pos_eq (T - T0)) by lra. nra.
  - pose proof (peak_day_gap model model0 T T0 peak peak0 (Rlt_le _ _ Hlt)) as Hgap.
    fold n in Hgap. rewrite Rabs_minus_sym in Hgap.
    assert (exp ((a0 + 1) * T) <= exp ((2 * a0 + 1) * T0)) by (apply exp_le; nra).
    rewrite (Rabs_left (T - T0)) by lra. nra.
Qed.

Section Latest.
  Context {b N i : R} (Hb : 0 < b) (Hi : 0 < i < N).
  Let n := i / N.
  Let Hn : 0 < n < 1 := share_between Hi.

  Let day a := SIR_peak_time a b N i.

  Let day_peaks a : 0 < a -> SIR_peak_day a b N i (day a).
  Proof. intros Ha. now apply SIR_peak_time_spec. Qed.

  Let day_continuous a0 : 0 < a0 -> continuity_pt day a0.
  Proof.
    intros Ha0 eps Heps. destruct (peak_day_lipschitz (day_peaks a0 Ha0)) as (K & HK & Hnear).
    exists (Rmin (a0 / 2) (eps / K)). split; [apply Rmin_pos; apply Rdiv_lt_0_compat; lra |].
    intros a [_ [Hhalf Hsmall]%Rmin_Rgt_l]. simpl in *. unfold R_dist in *.
    eapply Rle_lt_trans; [apply Hnear; [apply day_peaks | easy] | now apply Rlt_div_r].
    apply Rabs_lt_between in Hhalf. lra.
  Qed.

  Let day_of_angle phi := day (rate_of_angle b n phi).
  Let angle_peaks phi := day_peaks _ (rate_of_angle_pos Hb Hn phi).

  Let day_of_angle_1 : 0 < day_of_angle 1.
  Proof. apply (peak_day_of_angle (angle_peaks 1)). lra. Qed.

  Let far_angles :
    exists K, 1 <= K /\ forall phi, ~ 0 <= phi <= K -> day_of_angle phi <= day_of_angle 1.
  Proof.
    assert (Hscale : 0 < b * seed_scale n / 2) by (pose proof (seed_scale_pos Hn); nra).
    set (level := b * seed_scale n / 2 * day_of_angle 1). assert (0 < level) by (unfold level; nra).
    assert (0 < 8 / level) by (apply Rdiv_lt_0_compat; lra).
    exists (1 + 8 / level). split; [lra |]. intros phi Hfar.
    destruct (peak_day_of_angle (angle_peaks phi)) as [Hzero Hbounds].
    fold (day_of_angle phi) n in Hzero, Hbounds.
    destruct (Rle_lt_dec phi 0) as [Hphi | Hphi]; [lra |].
    assert (8 < phi * level) by (apply Rlt_div_l; lra).
    assert (scaled_day phi < level) by (pose proof (scaled_day_large phi Hphi); nra).
    destruct (Hbounds Hphi) as (_ & _ & Hupper). unfold level in *. nra.
  Qed.

  Lemma latest_peak_attained : exists a T, latest_peak a b N i T.
  Proof.
    destruct far_angles as (K & HK & Hfar).
    destruct (continuity_ab_maj day_of_angle 0 K) as (best & Hbest & _); [lra | |].
    { intros phi _. apply (continuity_pt_comp (rate_of_angle b n) day).
      - eapply derive_continuity_pt. unfold rate_of_angle. auto_derive; [easy | reflexivity].
      - now apply day_continuous, rate_of_angle_pos. }
    exists (rate_of_angle b n best), (day_of_angle best). split; [apply angle_peaks |].
    intros a T H. rewrite <- (SIR_peak_time_eq H). fold (day a).
    rewrite <- (rate_of_its_angle Hb Hn a) by (destruct H as (x & model & _); apply model).
    set (phi := angle_of_rate b n a).
    pose proof (Hfar phi). pose proof (Hbest phi). pose proof (Hbest 1).
    fold (day_of_angle phi). lra.
  Qed.
End Latest.

Lemma latest_peak_parameters {a b N i T} :
  latest_peak a b N i T -> 0 < a /\ 0 < b /\ 0 < i < N /\ 0 < i / N < 1.
Proof. intros [(x & model & _) _]. exact (SIR_parameters model). Qed.

Lemma latest_peak_angle {a b N i T} : latest_peak a b N i T ->
  let phi := angle_of_rate b (i / N) a in
  0 < phi /\ SIR_peak_day (rate_of_angle b (i / N) phi) b N i T.
Proof.
  intros H phi. destruct (latest_peak_parameters H) as (Ha & Hb & Hi & Hn).
  destruct H as [Hday Hlatest]. rewrite <- (rate_of_its_angle Hb Hn a Ha) in Hday.
  fold phi in Hday. split; [| easy].
  destruct (SIR_peak_day_exists _ b N i (rate_of_angle_pos Hb Hn 1) Hb Hi) as [T1 H1].
  assert (0 < T1) by (apply (peak_day_of_angle H1); lra).
  pose proof (Hlatest _ _ H1). pose proof (proj1 (peak_day_of_angle Hday)). lra.
Qed.

Theorem latest_peak_exists_proof : latest_peak_exists.
Proof.
  intros b N i Hb Hi. split; [now apply latest_peak_attained |].
  intros a T H. destruct (latest_peak_angle H) as [Hphi Hday].
  destruct (latest_peak_parameters H) as (Ha & _ & _ & Hn). split.
  - rewrite <- (rate_of_its_angle Hb Hn a Ha). now apply rate_of_angle_above.
  - now apply (peak_day_of_angle Hday).
Qed.
