(** The limits of the latest peak as i/N → 0.

    The latest peak is at least as late as the one at the angle θ, whose scaled day tends to
    θ/cosh θ. Its own scaled day is at most φ/cosh φ at its own angle φ, so φ tends to θ. *)

From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Models LatestPeak.
From Epipeak Require Import Calculus Tends PeakDay Settings.
From Epipeak Require Import Hyperbolic SlowestAngle PeakDayAngle LatestPeakExists.
Open Scope R_scope.

Section Limits.
  Context {theta : R} (root : is_theta theta).

  Let day p := of_setting SIR_peak_time p.
  Let is_latest p := of_setting latest_peak p (day p).
  Let regime e p := is_latest p /\ first_share p < e.
  Local Notation latest := (in_the_end regime).

  Let angle p := angle_of_rate (removal p) (first_share p) (contact p).
  Let scale p := seed_scale (first_share p).
  Let scaled p := removal p * day p * scale p / 2.
  Let x p := (reproduction p - 1) / sqrt (first_share p).
  Let y p := removal p * day p * sqrt (first_share p).

  Let always : latest is_latest.
  Proof. apply in_regime. now intros e p []. Qed.

  Let to_statement q l :
    tends latest (fun p => of_setting q p (day p)) l -> at_latest_peak_tends q l.
  Proof.
    intros H eps Heps. destruct (small_enough (close_in_the_end eps H Heps)) as (d & Hd & Hnear).
    exists d. split; [easy |]. intros a b N i T Hlatest Hsmall.
    pose proof (SIR_peak_time_eq (proj1 Hlatest)) as <-. now apply (Hnear a b N i).
  Qed.

  Let share_limit : tends latest first_share 0.
  Proof.
    apply tends_in_regime. intros e p [H%latest_peak_parameters He].
    unfold first_share in *. apply Rabs_lt_between. lra.
  Qed.

  Let factor_limit : tends latest (fun p => sqrt (2 / (1 - first_share p))) (sqrt 2).
  Proof. by_limit_rules. f_equal. lra. Qed.

  Let scale_limit : tends latest scale 0.
  Proof. unfold scale, seed_scale. by_limit_rules. rewrite sqrt_0. ring. Qed.

  Let scaled_between p : is_latest p ->
    0 < angle p /\
    exp (- (scale p * sinh theta)) * scaled_day theta <= scaled p <= scaled_day (angle p).
  Proof.
    intros H. destruct (latest_peak_parameters H) as (_ & Hb & Hi & Hn).
    destruct (latest_peak_angle H) as [Hphi Hday].
    repeat split; [easy | | now apply (peak_day_of_angle Hday)].
    destruct (SIR_peak_day_exists _ _ _ _ (rate_of_angle_pos Hb Hn theta) Hb Hi) as [T HT].
    eapply Rle_trans; [apply (peak_day_of_angle HT), root |].
    pose proof (proj2 H _ _ HT). pose proof (Rmult_lt_0_compat _ _ Hb (seed_scale_pos Hn)).
    unfold scaled, scale, first_share. nra.
  Qed.

  Let scaled_limit : tends latest scaled (scaled_day theta).
  Proof.
    apply (tends_between (fun p => exp (- (scale p * sinh theta)) * scaled_day theta) _
             (fun _ => scaled_day theta)); [| | apply tends_const].
    - eventually always. intros p [Hphi H]%scaled_between.
      pose proof (scaled_day_greatest root (angle p) Hphi).
      destruct (Req_dec (angle p) theta) as [Heq | Hne]; [rewrite Heq in H |]; lra.
    - by_limit_rules. rewrite Rmult_0_l, Ropp_0, exp_0. ring.
  Qed.

  Let angle_limit : tends latest angle theta.
  Proof.
    apply tends_eps. intros d Hd. destruct (scaled_day_localises root d Hd) as (gap & Hgap & Hnear).
    given always (close_in_the_end gap scaled_limit Hgap).
    intros p [H%scaled_between Hclose%Rabs_lt_between]. apply Hnear; lra.
  Qed.

  (** R0 = e^p/(1 - n), and p ≤ e^p - 1 ≤ p e^p. *)
  Let x_limit : tends latest x (sqrt 2 * sinh theta).
  Proof.
    set (lift := fun p => sinh (angle p)).
    assert (tends latest lift (sinh theta)) by (apply (tends_continuous sinh); [easy | smooth]).
    set (bound := fun p growth =>
      (sqrt (2 / (1 - first_share p)) * lift p * growth + sqrt (first_share p))
      / (1 - first_share p)).
    apply (tends_between (fun p => bound p 1) _ (fun p => bound p (exp (scale p * lift p)))).
    - eventually always. intros p (Ha & Hb & _ & Hn)%latest_peak_parameters.
      fold (first_share p) in Hn. set (w := scale p * lift p).
      assert (Hroot : 0 < sqrt (first_share p)) by (apply sqrt_lt_R0; lra).
      assert (Hbound : forall g,
        bound p g = ((w * g + first_share p) / (1 - first_share p)) / sqrt (first_share p)).
      { intros g. rewrite <- (sqrt_sqrt (first_share p)) at 1 by lra.
        unfold bound, w, scale, seed_scale. field. lra. }
      assert (Hexcess : reproduction p - 1 = (exp w - 1 + first_share p) / (1 - first_share p)).
      { unfold reproduction. rewrite <- (rate_of_its_angle Hb Hn _ Ha).
        unfold rate_of_angle, w, scale, lift, angle. field. lra. }
      unfold x. rewrite !Hbound, Hexcess. pose proof (exp_ineq1_le w).
      pose proof (exp_minus_1_le w).
      split; repeat (apply Rmult_le_compat_r; [left; apply Rinv_0_lt_compat; lra |]); lra.
    - unfold bound. by_limit_rules. rewrite sqrt_0. field.
    - unfold bound. by_limit_rules. rewrite sqrt_0, Rmult_0_l, exp_0. field.
  Qed.

  Let y_limit : tends latest y (sqrt 2 * theta / cosh theta).
  Proof.
    apply (tends_ext (fun p => scaled p * (2 / sqrt (2 / (1 - first_share p))))).
    - eventually always. intros p (_ & _ & _ & Hn)%latest_peak_parameters.
      fold (first_share p) in Hn.
      unfold y, scaled, scale, seed_scale. field.
      apply Rgt_not_eq, sqrt_lt_R0, Rdiv_lt_0_compat; lra.
    - pose proof Rlt_sqrt2_0. pose proof (cosh_positive theta). by_limit_rules.
      rewrite <- (sqrt_sqrt 2) at 1 by lra. unfold scaled_day. field. lra.
  Qed.

  Lemma latest_R0_limit :
    at_latest_peak_tends (fun a b N i T => (a / b - 1) / sqrt (i / N)) (sqrt 2 * sinh theta).
  Proof. apply to_statement, x_limit. Qed.

  Lemma latest_day_limit :
    at_latest_peak_tends (fun a b N i T => b * T * sqrt (i / N)) (sqrt 2 * theta / cosh theta).
  Proof. apply to_statement, y_limit. Qed.

  Let latest_positive p : is_latest p ->
    0 < first_cases p < people p /\ 0 < removal p < contact p /\ 0 < day p /\
    0 < first_share p /\ 0 < sqrt (first_share p) /\ 0 < sqrt 2 /\ 0 < exp 1.
  Proof.
    intros H. destruct (latest_peak_parameters H) as (_ & Hb & Hi & Hn & _).
    destruct (proj2 (latest_peak_exists_proof _ _ _ Hb Hi) _ _ H).
    now pose proof (sqrt_lt_R0 _ Hn); pose proof Rlt_sqrt2_0; pose proof (exp_pos 1).
  Qed.

  Lemma shortfall_limit :
    at_latest_peak_tends (fun a b N i T => 1 - (texts_latest_R0 N i - 1) / (a / b - 1))
      (1 - exp 1 / sqrt 2 / (sqrt 2 * sinh theta)).
  Proof.
    apply to_statement, (tends_ext (fun p => 1 - exp 1 / sqrt 2 / x p)).
    - eventually always. intros p H%latest_positive. unfold texts_latest_R0, x, reproduction.
      replace (first_cases p / (2 * people p)) with (first_share p / 2)
        by (unfold first_share; field; lra).
      rewrite sqrt_div_alt by lra. field. lra.
    - by_limit_rules. pose proof Rlt_sqrt2_0. pose proof (sinh_positive theta (proj1 root)). nra.
  Qed.

  Lemma excess_limit :
    at_latest_peak_tends (fun a b N i T => texts_latest_day b N i / T - 1)
      (2 * sqrt 2 / exp 1 / (sqrt 2 * theta / cosh theta) - 1).
  Proof.
    apply to_statement, (tends_ext (fun p => 2 * sqrt 2 / exp 1 / y p - 1)).
    - eventually always. intros p H%latest_positive. unfold texts_latest_day, y.
      replace (2 * people p / first_cases p) with (2 / first_share p)
        by (unfold first_share; field; lra).
      rewrite (sqrt_div_alt 2) by lra. field. lra.
    - by_limit_rules. apply Rgt_not_eq, Rdiv_lt_0_compat, cosh_positive.
      apply Rmult_lt_0_compat; [apply Rlt_sqrt2_0 | apply root].
  Qed.
End Limits.

(** A limit is unique, because there are latest peaks with i/N as small as we like. *)
Lemma latest_limit_nonzero q l : at_latest_peak_tends q l -> 0 < l -> ~ at_latest_peak_tends q 0.
Proof.
  intros Hl Hpos H0.
  destruct (Hl (l / 2)) as (d & Hd & Hnear); [lra |].
  destruct (H0 (l / 2)) as (d' & Hd' & Hnear'); [lra |].
  set (i := Rmin 1 (Rmin d d') / 2).
  assert (Hi : 0 < i < 1 /\ i < d /\ i < d') by (unfold i, Rmin; repeat destruct Rle_dec; lra).
  destruct (latest_peak_attained Rlt_0_1 (proj1 Hi)) as (a & T & H).
  specialize (Hnear _ _ _ _ _ H). specialize (Hnear' _ _ _ _ _ H).
  rewrite Rabs_lt_between in Hnear, Hnear'. lra.
Qed.
