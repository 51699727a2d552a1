(** Bounds on the SIR peak day that hold for all parameters, and draw together near the threshold.

    With n = i/N and σ = √(2n/(1 - n)), write the progress at the peak as p = σ sinh φ. Every
    contact rate has such an angle φ, and e^(-p) φ/cosh φ ≤ bTσ/2 ≤ φ/cosh φ when φ > 0. *)

From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Models BellCurve LatestPeak.
From Epipeak Require Import Calculus PeakDay Hyperbolic SlowestAngle SIRProgress.
Open Scope R_scope.

Definition seed_scale (n : R) : R := sqrt (2 / (1 - n)) * sqrt n.
Definition rate_of_angle (b n phi : R) : R := b * exp (seed_scale n * sinh phi) / (1 - n).
Definition angle_of_rate (b n a : R) : R := arcsinh (ln (a * (1 - n) / b) / seed_scale n).

Section Angle.
  Context {b n : R} (Hb : 0 < b) (Hn : 0 < n < 1).

  Lemma seed_scale_pos : 0 < seed_scale n.
  Proof. apply Rmult_lt_0_compat; apply sqrt_lt_R0; [apply Rdiv_lt_0_compat |]; lra. Qed.

  Lemma seed_scale_squared : seed_scale n ^ 2 = 2 * n / (1 - n).
  Proof.
    unfold seed_scale. rewrite Rpow_mult_distr, !pow2_sqrt; try lra.
    apply Rdiv_le_0_compat; lra.
  Qed.

  Lemma rate_of_angle_pos phi : 0 < rate_of_angle b n phi.
  Proof. apply Rdiv_lt_0_compat; [apply Rmult_lt_0_compat; [easy | apply exp_pos] | lra]. Qed.

  Lemma rate_of_angle_increasing y z : y < z -> rate_of_angle b n y < rate_of_angle b n z.
  Proof.
    intros H%sinh_lt. apply Rmult_lt_compat_r; [apply Rinv_0_lt_compat; lra |].
    apply Rmult_lt_compat_l, exp_increasing, Rmult_lt_compat_l; auto using seed_scale_pos.
  Qed.

  Lemma rate_of_angle_above phi : 0 < phi -> b < rate_of_angle b n phi.
  Proof.
    intros H%rate_of_angle_increasing. eapply Rlt_trans; [| exact H].
    unfold rate_of_angle. rewrite sinh_0, Rmult_0_r, exp_0. apply Rlt_div_r; nra.
  Qed.

  Lemma rate_of_its_angle a : 0 < a -> rate_of_angle b n (angle_of_rate b n a) = a.
  Proof.
    intros Ha. pose proof seed_scale_pos. unfold rate_of_angle, angle_of_rate. rewrite sinh_arcsinh.
    replace (seed_scale n * _) with (ln (a * (1 - n) / b)) by (field; lra).
    rewrite exp_ln by (apply Rdiv_lt_0_compat; nra). field. lra.
  Qed.
End Angle.

(** Up to the peak, u'/b lies between a quadratic in u and e^p times that quadratic. This holds at
    u = 0, and w ≤ e^w - 1 ≤ w e^w with w = p - u compares the slopes. *)
Lemma speed_between_quadratics (s p u : R) : 0 <= u <= p ->
  let quadratic := s ^ 2 / 2 + p * u - u ^ 2 / 2 in
  quadratic <= exp p * (1 + s ^ 2 / 2 - exp (- u)) - u <= exp p * quadratic.
Proof.
  intros Hu. set (Q := fun v => s ^ 2 / 2 + p * v - v ^ 2 / 2).
  set (H := fun v => exp p * (1 + s ^ 2 / 2 - exp (- v)) - v). change (Q u <= H u <= exp p * Q u).
  assert (Hstart : H 0 = exp p * Q 0) by (unfold H, Q; rewrite Ropp_0, exp_0; field).
  assert (Hsplit : forall v, exp (p - v) = exp p * exp (- v)) by (intros; apply exp_plus).
  split.
  - assert (Q 0 <= H 0) by (rewrite Hstart; pose proof (exp_ineq1_le p); unfold Q; nra).
    enough (H 0 - Q 0 <= H u - Q u) by lra.
    apply (nondecreasing_on (fun v => H v - Q v) (fun v => exp (p - v) - 1 - (p - v))); [| easy |].
    + intros v _. rewrite Hsplit. unfold H, Q. differentiate.
    + intros v _. pose proof (exp_ineq1_le (p - v)). lra.
  - enough (H u - exp p * Q u <= H 0 - exp p * Q 0) by lra.
    apply (nonincreasing_on (fun v => H v - exp p * Q v)
             (fun v => exp (p - v) - 1 - (p - v) * exp p)); [| easy |].
    + intros v _. rewrite Hsplit. unfold H, Q. differentiate.
    + intros v Hv. pose proof (exp_minus_1_le (p - v)).
      assert (exp (p - v) <= exp p) by (apply exp_le; lra). nra.
Qed.

Section Bounds.
  Context {b N i phi T : R} {x : epidemic}.
  Let n := i / N.
  Let a := rate_of_angle b n phi.
  Let s := seed_scale n.
  Let p := s * sinh phi.
  Let u := sir_progress a b N x.
  Hypothesis model : SIR a b N i x.
  Hypothesis peak : peaks_at (infectious x) T.

  Let parameters : 0 < b /\ 0 < n < 1 /\ 0 < s /\ 0 <= T.
  Proof.
    destruct (SIR_parameters model) as (_ & Hb & _ & Hn). destruct peak.
    now pose proof (seed_scale_pos Hn).
  Qed.

  Let at_peak : u T = Rmax 0 p.
  Proof.
    unfold u. rewrite (sir_progress_at_peak model T peak), <- (ln_exp p). do 2 f_equal.
    unfold a, rate_of_angle. fold n s p. field. lra.
  Qed.

  Lemma no_rise_without_angle : phi <= 0 -> T = 0.
  Proof.
    intros Hphi. assert (sinh phi <= 0).
    { rewrite <- sinh_0. destruct Hphi as [? | ->]; [left; now apply sinh_lt | lra]. }
    rewrite Rmax_left in at_peak by (unfold p; nra).
    pose proof (sir_progress_increasing model 0 T) as Hrise.
    rewrite (sir_progress_0 model) in Hrise. fold u in Hrise. lra.
  Qed.

  Hypothesis rises : 0 < phi.

  (** The clock artanh((p - u)/D) falls from φ to 0 during the rise. It would run at the constant
      speed bD/2 if u'/b were the quadratic. *)
  Let D := s * cosh phi.
  Let clock t := artanh ((p - u t) / D).
  Let pace t := (exp p * (1 + s ^ 2 / 2 - exp (- u t)) - u t) / (s ^ 2 / 2 + p * u t - u t ^ 2 / 2).

  Let p_between : 0 < p < D.
  Proof.
    pose proof (sinh_positive phi rises). pose proof (sinh_within_cosh phi). unfold p, D. nra.
  Qed.

  Let during_rise t : 0 <= t <= T -> 0 <= u t <= p /\ 0 < s ^ 2 / 2 + p * u t - u t ^ 2 / 2.
  Proof.
    intros Ht. assert (0 <= u t <= p); [| nra].
    rewrite <- (Rmax_right 0 p), <- at_peak by lra.
    split; [now apply (sir_progress_nonneg model) | now apply (sir_progress_nondecreasing model)].
  Qed.

  Let clock_derive t : 0 <= t <= T -> is_derive clock t (- (b * D / 2) * pace t).
  Proof.
    intros Ht. destruct (during_rise t Ht) as [Hu Hquadratic].
    assert (Du : is_derive u t (b * (exp p * (1 + s ^ 2 / 2 - exp (- u t)) - u t))).
    { eapply derive_eq; [now apply (sir_progress_derive model) |]. fold u n.
      unfold s at 1. rewrite seed_scale_squared by easy.
      unfold progress_speed, a, rate_of_angle. fold s p. field. lra. }
    assert (Hinside : -1 < (p - u t) / D < 1) by (split; [apply Rlt_div_r | apply Rlt_div_l]; lra).
    assert (HD : D ^ 2 = s ^ 2 + p ^ 2)
      by (unfold D, p; rewrite Rpow_mult_distr, cosh_squared; ring).
    pose proof (artanh_derive _ Hinside) as Dartanh.
    eapply derive_eq; [apply (is_derive_comp artanh (fun t => (p - u t) / D)); [exact Dartanh |] |].
    - instantiate (1 := - b * (exp p * (1 + s ^ 2 / 2 - exp (- u t)) - u t) / D). differentiate.
    - unfold pace.
      replace (s ^ 2 / 2 + p * u t - u t ^ 2 / 2) with ((D ^ 2 - (p - u t) ^ 2) / 2) by lra.
      change (scal ?y ?z) with (y * z). field. lra.
  Qed.

  Let pace_between t : 0 <= t <= T -> 1 <= pace t <= exp p.
  Proof.
    intros [Hu Hquadratic]%during_rise. pose proof (speed_between_quadratics s p (u t) Hu) as H.
    cbv zeta in H. split; [apply Rle_div_r | apply Rle_div_l]; lra.
  Qed.

  Lemma bounds_from_clock : exp (- p) * scaled_day phi <= b * T * s / 2 <= scaled_day phi.
  Proof.
    pose proof (cosh_positive phi). assert (0 < b * D / 2) by nra.
    assert (Hfall : clock T - clock 0 = - phi).
    { unfold clock. rewrite at_peak, Rmax_right by lra. unfold u. rewrite (sir_progress_0 model).
      replace ((p - p) / D) with 0 by lra.
      replace ((p - 0) / D) with (tanh phi) by (unfold p, D, tanh; field; lra).
      rewrite artanh_0, artanh_tanh. ring. }
    assert (Hfast : clock T - clock 0 <= - (b * D / 2) * (T - 0)).
    { apply (slope_at_most _ _ _ _ clock_derive); [easy |].
      intros t Ht. destruct (pace_between t); nra. }
    assert (Hslow : - (b * D / 2) * exp p * (T - 0) <= clock T - clock 0).
    { apply (slope_at_least _ _ _ _ clock_derive); [easy |].
      intros t Ht. destruct (pace_between t); nra. }
    unfold D in Hfast, Hslow. pose proof (exp_pos p). split.
    - rewrite exp_Ropp, Rmult_comm. apply Rle_div_l, Rle_div_l; lra.
    - apply (Rle_div_r _ phi); lra.
  Qed.
End Bounds.

Lemma peak_day_of_angle {b N i phi T} : SIR_peak_day (rate_of_angle b (i / N) phi) b N i T ->
  let s := seed_scale (i / N) in
  (phi <= 0 -> T = 0) /\
  (0 < phi -> 0 < T /\ exp (- (s * sinh phi)) * scaled_day phi <= b * T * s / 2 <= scaled_day phi).
Proof.
  intros (x & model & peak) s. split; [exact (no_rise_without_angle model peak) |].
  intros Hphi. pose proof (bounds_from_clock model peak Hphi) as H. fold s in H. split; [| easy].
  destruct peak as [[? | <-] _]; [easy |].
  pose proof (scaled_day_pos phi Hphi). pose proof (exp_pos (- (s * sinh phi))). nra.
Qed.

(** The peak day is positive at every positive angle, and tends to 0 with the angle. *)
Theorem more_contacts_can_delay_peak_proof : more_contacts_can_delay_peak.
Proof.
  intros b N i Hb Hi. pose proof (share_between Hi) as Hn. pose proof (seed_scale_pos Hn) as Hs.
  destruct (SIR_peak_day_exists _ b N i (rate_of_angle_pos Hb Hn 1) Hb Hi) as [T2 H2].
  assert (HT2 : 0 < T2) by (apply (peak_day_of_angle H2); lra).
  assert (Hscale : 0 < b * seed_scale (i / N)) by nra.
  set (phi := Rmin (1 / 2) (b * T2 * seed_scale (i / N) / 4)).
  assert (Hphi : 0 < phi < 1 /\ phi < b * T2 * seed_scale (i / N) / 2).
  { unfold phi, Rmin. destruct Rle_dec; nra. }
  destruct (SIR_peak_day_exists _ b N i (rate_of_angle_pos Hb Hn phi) Hb Hi) as [T1 H1].
  destruct (proj2 (peak_day_of_angle H1)) as (HT1 & _ & Hupper); [easy |].
  exists (rate_of_angle b (i / N) phi), (rate_of_angle b (i / N) 1), T1, T2.
  repeat split; try easy.
  - now apply rate_of_angle_increasing.
  - assert (scaled_day phi <= phi) by now apply scaled_day_small. nra.
Qed.
