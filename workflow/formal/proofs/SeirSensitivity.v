(** How the progress w = ln(N/S) of an SEIR epidemic responds to a change in its start δ = w(0).

    The response z solves the equation w'' = abG(w) + bcδ - (b + c)w', linearised in δ. Since the
    speed p = w' solves the homogeneous part, two integrations give z, in the form (pM - ζ)/λ.
    Here M/λ is the time gained per unit of δ. The number M starts at about 1/δ and then changes at
    a bounded rate, while ζ stays bounded. *)

From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Models Calculus Outbreak Positivity Estimates Eigenvalues.
From Epipeak Require Import SeirSpeed SeirConstant SeirTracking.
Open Scope R_scope.

(** z and its slope q solve the linearised equation along the progress w. *)
Definition responds (a b c : R) (w z q : R -> R) : Prop :=
  forall t, 0 <= t ->
    is_derive z t (q t) /\
    is_derive q t (a * b * (exp (- w t) - c / a) * z t + b * c - (b + c) * q t).

Section Sensitivity.
  Context {a b c N e i : R} {x : epidemic} (HX : SEIR a b c N e i x) (supercritical : 0 < c < a).
  Let lambda := growth_rate a b c.
  Let eta := least_slope a c.
  Let weight := kappa a b c.
  Let w t := ln N - ln (susceptible x t).
  Let p t := a * infectious x t / N.
  Let y t := (exposed x t + weight * infectious x t) / N.
  Let cases t := 1 - exp (- w t).
  Let O : outbreak a c N x := SEIR_outbreak HX.
  Let N_pos : 0 < N := population_pos O.

  Let onset : 0 < b.
  Proof. apply HX. Qed.

  Let first_cases : 0 <= e /\ 0 <= i /\ 0 < e + i < N.
  Proof. repeat split; apply HX. Qed.

  Let start : starts_from N e i 0 x.
  Proof. apply HX. Qed.

  Let rate_pos : 0 < lambda := lambda_pos onset supercritical.
  Let weight_large : 1 < weight := kappa_above_one onset supercritical.

  Let contact : a = (lambda + c) * weight.
  Proof. apply contact_of_growth_rate; lra. Qed.

  Let y_pos t : 0 <= t -> 0 < y t.
  Proof.
    intros Ht. pose proof (infected_pos O t Ht). pose proof (infectious_nonneg O t Ht).
    unfold infected in *. apply Rdiv_lt_0_compat; nra.
  Qed.

  Let w_derive t : 0 <= t -> is_derive w t (p t) := progress_derive HX t.

  Let y_derive t : 0 <= t -> is_derive y t (lambda * y t - p t * cases t).
  Proof. now apply (weighted_cases_derive HX). Qed.

  Let acceleration t := a * b * y t - (lambda + b + c) * p t.

  Let p_derive t : 0 <= t -> is_derive p t (acceleration t).
  Proof.
    intros Ht. assert (D : SEIR_equations a b c N x) by apply HX.
    destruct (D t Ht) as (_ & _ & DI & _).
    unfold acceleration, p, y, weight, kappa. fold lambda. differentiate.
  Qed.

  Let damping t := lambda + b + c - p t * cases t / y t.

  Lemma damping_at_least t : 0 <= t -> b <= damping t.
  Proof.
    intros Ht. enough (p t * cases t / y t <= lambda + c) by (unfold damping; lra).
    apply Rle_div_l; [now apply y_pos |]. pose proof (exp_pos (- w t)).
    pose proof (exposed_nonneg O t Ht) as HE. pose proof (infectious_nonneg O t Ht).
    assert (0 <= p t) by (apply Rdiv_le_0_compat; nra).
    replace ((lambda + c) * y t) with ((lambda + c) * (exposed x t / N) + p t).
    - apply (Rdiv_le_0_compat _ N) in HE; [unfold cases; nra | easy].
    - unfold p, y. rewrite contact. field. lra.
  Qed.

  Let first_advance := (N - e - i) / (e + i) + (e + i) / (e + weight * i).

  Lemma parts_exist : exists M zeta : R -> R,
    M 0 = first_advance /\ zeta 0 = p 0 * first_advance - lambda /\
    forall t, 0 <= t ->
      is_derive M t (cases t / y t * zeta t) /\ is_derive zeta t (b * c - damping t * zeta t).
  Proof.
    destruct (primitive_in_time (fun t => b * c * y t * exp ((b + c) * t))
                ((p 0 * first_advance - lambda) * y 0)) as (Z & Z0 & DZ).
    { intros t Ht%y_derive. auto_derive. eexists. eassumption. }
    set (zeta := fun t => Z t / (y t * exp ((b + c) * t))).
    assert (Dzeta : forall t, 0 <= t -> is_derive zeta t (b * c - damping t * zeta t)).
    { intros t Ht. pose proof (DZ t Ht). pose proof (y_derive t Ht). pose proof (y_pos t Ht).
      pose proof (exp_pos ((b + c) * t)). unfold zeta, damping. differentiate. nra. }
    destruct (primitive_in_time (fun t => cases t / y t * zeta t) first_advance) as (M & M0 & DM).
    { intros t Ht. pose proof (Dzeta t Ht). pose proof (y_derive t Ht). pose proof (y_pos t Ht).
      pose proof (w_derive t Ht). unfold cases. auto_derive.
      repeat split; try (eexists; eassumption). lra. }
    exists M, zeta. split; [easy |]. split; [| auto].
    pose proof (y_pos 0 (Rle_refl 0)). unfold zeta. rewrite Z0, Rmult_0_r, exp_0. field. lra.
  Qed.

  Let first_ratio : 0 < (e + i) / (e + weight * i) <= 1.
  Proof. split; [apply Rdiv_lt_0_compat | apply Rle_div_l]; nra. Qed.

  Section Parts.
    Variables M zeta : R -> R.
    Hypothesis M_start : M 0 = first_advance.
    Hypothesis zeta_start : zeta 0 = p 0 * first_advance - lambda.
    Hypothesis parts_derive : forall t, 0 <= t ->
      is_derive M t (cases t / y t * zeta t) /\ is_derive zeta t (b * c - damping t * zeta t).

    Let z t := (p t * M t - zeta t) / lambda.
    Let q t := (acceleration t * M t - b * c + (lambda + b + c) * zeta t) / lambda.

    Lemma parts_respond : responds a b c w z q.
    Proof.
      intros t Ht. destruct (parts_derive t Ht) as [DM Dzeta]. pose proof (y_pos t Ht).
      pose proof (p_derive t Ht). pose proof (y_derive t Ht).
      assert (Hweight : weight = 1 + lambda / b) by reflexivity.
      unfold z, q, acceleration, damping, cases in *. split; differentiate.
      rewrite contact, Hweight. field. repeat split; lra.
    Qed.

    Lemma parts_start : z 0 = 1 /\ q 0 = a * i / (e + i) * ((N - e - i) / N).
    Proof.
      unfold z, q. rewrite M_start, zeta_start. split; [field; lra |].
      destruct start as (_ & HE & HI & _). unfold acceleration, p, y, first_advance.
      rewrite HE, HI, contact. change weight with (1 + lambda / b). field. repeat split; nra.
    Qed.

    Lemma zeta_bounded t : 0 <= t -> - a <= zeta t <= a.
    Proof.
      intros Ht. assert (Hstart : - a <= zeta 0 <= a).
      { assert (0 <= p 0 * first_advance <= a); [| nra].
        assert (Hadvance : 0 <= first_advance <= N / (e + i)).
        { replace (N / (e + i)) with ((N - e - i) / (e + i) + 1) by (field; lra).
          assert (0 < (N - e - i) / (e + i)) by (apply Rdiv_lt_0_compat; lra).
          unfold first_advance. lra. }
        assert (Hspeed : 0 <= p 0 <= a * (e + i) / N).
        { unfold p. replace (infectious x 0) with i by (symmetry; apply start).
          split; [apply Rdiv_le_0_compat | apply Rmult_le_compat_r; [auto with real |]]; nra. }
        split; [now apply Rmult_le_pos |].
        replace a with (a * (e + i) / N * (N / (e + i))) by (field; lra).
        now apply Rmult_le_compat. }
      set (slope := fun s => b * c - damping s * zeta s).
      assert (D : forall s, 0 <= s <= t -> is_derive zeta s (slope s))
        by (intros s [Hs _]; exact (proj2 (parts_derive s Hs))).
      split.
      - apply (stays_below (fun _ => - a) (fun _ => 0) zeta slope 0); try easy.
        + intros s _. differentiate.
        + intros s [Hs%Rlt_le%damping_at_least _] Hbehind. unfold slope. nra.
      - apply (stays_below zeta slope (fun _ => a) (fun _ => 0) 0); try easy.
        + intros s _. differentiate.
        + intros s [Hs%Rlt_le%damping_at_least _] Hahead. unfold slope. nra.
    Qed.

    Lemma advance_drift T : 0 <= T -> susceptible x T = N * c / a ->
      Rabs (M T - M 0) <= / eta * a * (T - 0).
    Proof.
      intros HT HS. apply (lipschitz_on M (fun t => cases t / y t * zeta t)); [| easy |].
      { intros t [Ht _]. exact (proj1 (parts_derive t Ht)). }
      intros t Ht. rewrite Rabs_mult. apply Rmult_le_compat; try apply Rabs_pos.
      - assert (Hline : eta * w t <= y t) by (apply (weighted_cases_above_line HX) with T; lra).
        assert (0 < eta) by now apply least_slope_pos. assert (0 < y t) by (apply y_pos; lra).
        assert (Hcases : 0 <= cases t <= w t).
        { apply exp_opp_first_order, Rge_le, Rge_minus, Rle_ge, ln_le.
          - apply (susceptible_pos O). lra.
          - apply Rlt_le, (susceptible_lt_population O). lra. }
        rewrite Rabs_pos_eq by now apply Rdiv_le_0_compat.
        apply Rle_div_l; [easy |]. rewrite Rmult_comm. apply Rle_div_r; nra.
      - apply Rabs_le_between, zeta_bounded. lra.
    Qed.

    Lemma response_at_peak T : 0 < T -> susceptible x T = N * c / a -> 0 < p T ->
      Rabs (lambda * z T / p T - (N - e - i) / (e + i)) <= 1 + a / eta * T + a / p T.
    Proof.
      intros HT%Rlt_le HS Hp. pose proof (advance_drift T HT HS) as Hdrift.
      rewrite M_start in Hdrift. unfold first_advance in Hdrift.
      replace (lambda * z T / p T) with (M T - zeta T / p T) by (unfold z; field; lra).
      assert (- a / p T <= zeta T / p T <= a / p T).
      { split; apply Rmult_le_compat_r; auto with real; now apply zeta_bounded. }
      rewrite Rabs_le_between in *. lra.
    Qed.
  End Parts.

  Theorem response_exists T : 0 < T -> susceptible x T = N * c / a -> 0 < p T ->
    exists z q, responds a b c w z q /\
      (z 0 = 1 /\ q 0 = a * i / (e + i) * ((N - e - i) / N)) /\
      Rabs (lambda * z T / p T - (N - e - i) / (e + i)) <= 1 + a / eta * T + a / p T.
  Proof.
    intros HT HS Hp. destruct parts_exist as (M & zeta & M0 & zeta0 & D). eexists _, _.
    split; [exact (parts_respond M zeta D) |].
    split; [now apply parts_start | now apply response_at_peak].
  Qed.
End Sensitivity.
