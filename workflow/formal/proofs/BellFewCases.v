(** The bell curve when h = R0 - 1 and k = (i/N)/h² both tend to 0.

    In the unit of rate a - b, the coefficient β becomes B = 1 - khR0, and √Δ becomes
    D = √(B² + 2kC) with C = R0²(1 - i/N). All of B, C and D tend to 1. *)

From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Models Lauwerier BellCurve.
From Epipeak Require Import Calculus Tends PeakDay Settings LauwerierNearOne.
From Epipeak Require Import Hyperbolic Riccati BellComparison BellLimits.
Open Scope R_scope.

Lemma times_ln_between k : 0 < k -> k * (1 - k / 2) <= k * ln (2 / k) <= 2 * sqrt 2 * sqrt k.
Proof.
  intros Hk. pose proof (sqrt_lt_R0 k Hk). pose proof Rlt_sqrt2_0. split.
  - pose proof (ln_le_minus_1 (k / 2)) as Hln. apply Rmult_le_compat_l; [lra |].
    rewrite ln_div in * by lra. lra.
  - assert (Hratio : 0 < sqrt 2 / sqrt k) by now apply Rdiv_lt_0_compat.
    rewrite <- (sqrt_sqrt (2 / k)), sqrt_div_alt, ln_mult by (try apply Rdiv_le_0_compat; lra).
    replace (2 * sqrt 2 * sqrt k) with (sqrt k * sqrt k * (2 * (sqrt 2 / sqrt k))) by (field; lra).
    rewrite sqrt_sqrt by lra. pose proof (ln_le_minus_1 _ Hratio). nra.
Qed.

Section FewCases.
  Let regime e p := of_setting (just_above_threshold e) p.
  Local Notation near := (in_the_end regime).

  Let growth p := contact p - removal p.
  Let day p := of_setting SIR_peak_time p.
  Let tau p := of_setting bell_day p.
  Let root p := sqrt (of_setting bell_Delta p).
  Let k p := first_share p / (reproduction p - 1) ^ 2.
  Let B p := of_setting bell_beta p / growth p.
  Let C p := reproduction p ^ 2 * (1 - first_share p).
  Let D p := root p / growth p.
  Let Lambda p := ln (2 / k p).

  Let valid : near above_one.
  Proof. apply in_regime. intros e p (Hab & Hi & _). now split. Qed.

  (** This proves an identity between the quantities above, by writing them in a, b, N and i. *)
  Local Ltac in_parameters :=
    unfold D, B, C, k, growth, reproduction, first_share; field; lra.

  (** * The coefficients *)

  Let positive p : above_one p -> 0 < growth p /\ 0 < k p /\ 0 < C p /\ - D p < B p < D p.
  Proof.
    intros H. destruct (above_one_bounds p H) as [Hr Hn]. destruct H as [Hab Hi].
    assert (Hgrowth : 0 < growth p) by (unfold growth; lra).
    pose proof (proj1 (bell_root Hab Hi)). pose proof (Rinv_0_lt_compat _ Hgrowth).
    split; [easy |]. split; [apply Rdiv_lt_0_compat; nra |].
    split; [apply Rmult_lt_0_compat; nra | unfold B, D, root; nra].
  Qed.

  Let B_eq p : above_one p -> B p = 1 - k p * (reproduction p - 1) * reproduction p.
  Proof. intros [Hab Hi]. unfold B, bell_beta. in_parameters. Qed.

  Let D_squared p : above_one p -> D p ^ 2 = B p ^ 2 + 2 * k p * C p.
  Proof.
    intros [Hab Hi]. replace (D p ^ 2) with (root p ^ 2 / growth p ^ 2) by in_parameters.
    unfold root. rewrite (proj2 (bell_root Hab Hi)). in_parameters.
  Qed.

  Let R0_limit : tends near reproduction 1.
  Proof.
    apply tends_in_regime. intros e p (Hab & Hi & He & _).
    pose proof (above_one_bounds p (conj Hab Hi)). apply Rabs_lt_between. unfold reproduction in *.
    lra.
  Qed.

  Let k_limit : tends near k 0.
  Proof.
    apply tends_in_regime. intros e p (Hab & Hi & _ & He).
    pose proof (positive p (conj Hab Hi)). destruct (above_one_bounds p (conj Hab Hi)) as [Hr _].
    rewrite Rminus_0_r, Rabs_pos_eq by lra. apply Rlt_div_l; [nra | exact He].
  Qed.

  Let share_limit : tends near first_share 0.
  Proof.
    apply (tends_ext (fun p => k p * (reproduction p - 1) ^ 2)); [| by_limit_rules].
    eventually valid. intros p [Hab Hi]. in_parameters.
  Qed.

  Let B_limit : tends near B 1.
  Proof.
    apply (tends_ext (fun p => 1 - k p * (reproduction p - 1) * reproduction p));
      [| by_limit_rules].
    eventually valid. intros p H. now rewrite B_eq.
  Qed.

  Let C_limit : tends near C 1.
  Proof. unfold C. by_limit_rules. Qed.

  Let D_limit : tends near D 1.
  Proof.
    apply (tends_ext (fun p => sqrt (B p ^ 2 + 2 * k p * C p))).
    - eventually valid. intros p H. pose proof (positive p H).
      rewrite <- D_squared, sqrt_pow2; auto; lra.
    - by_limit_rules. rewrite <- sqrt_1 at 3. f_equal. ring.
  Qed.

  Let to_statement q f l :
    tends near f l -> (forall p, above_one p -> f p = of_setting q p) -> near_threshold_tends q l.
  Proof.
    intros H Heq eps Heps.
    destruct (small_enough (close_in_the_end eps H Heps)) as (d & Hd & Hnear).
    exists d. split; [easy |]. intros a b N i Hregime.
    specialize (Hnear a b N i Hregime). rewrite Heq in Hnear; [easy |]. split; apply Hregime.
  Qed.

  Lemma coefficients_near_threshold : riccati_coefficients_simplify.
  Proof.
    repeat split.
    - apply (to_statement _ (fun p => reproduction p * (1 - first_share p))); [by_limit_rules |].
      intros p [Hab Hi]. unfold bell_alpha. in_parameters.
    - now apply (to_statement _ B).
    - apply (to_statement _ (fun p => D p ^ 2)); [by_limit_rules |].
      intros p [Hab Hi]. rewrite D_squared, (bell_Delta_eq Hab Hi) by easy. in_parameters.
    - apply (to_statement _ (fun p => 2 * C p / (D p * (D p + B p)))); [by_limit_rules |].
      intros p H. pose proof (positive p H) as Hpos.
      change (2 * C p / (D p * (D p + B p)) = (1 - of_setting bell_beta p / root p) / k p).
      replace (of_setting bell_beta p) with (B p * growth p) by (unfold B; field; lra).
      replace (root p) with (D p * growth p) by (unfold D; field; lra).
      replace (C p) with ((D p ^ 2 - B p ^ 2) / (2 * k p)) by (rewrite (D_squared p H); field; lra).
      field. lra.
  Qed.

  (** * The short form of the bell *)

  Let short_bell_close p t : above_one p -> 1 / 2 < D p ->
    let ratio := C p / D p ^ 2 in
    Rabs (of_setting bell p t - of_setting short_bell p t)
    <= (4 * Rabs (D p - 1) + Rabs (1 - ratio)) * of_setting bell_height p.
  Proof.
    intros H HD ratio. pose proof (positive p H) as Hpos. destruct H as [Hab Hi].
    set (z := growth p * (t - tau p) / 2). pose proof (bell_height_pos Hab Hi).
    assert (Hroot : root p = D p * growth p) by (unfold D; field; lra).
    assert (Hfull : of_setting bell p t = / cosh (D p * z) ^ 2 * of_setting bell_height p).
    { replace (D p * z) with (root p * (t - tau p) / 2) by (rewrite Hroot; unfold z; field).
      apply Rmult_comm. }
    assert (Hshort : of_setting short_bell p t = ratio * / cosh z ^ 2 * of_setting bell_height p).
    { rewrite (bell_height_eq Hab Hi). unfold short_bell. fold (root p) (growth p) (tau p) z.
      pose proof (cosh_positive z). rewrite Hroot.
      unfold ratio, C, growth, reproduction, first_share.
      field. lra. }
    rewrite Hfull, Hshort, <- Rmult_minus_distr_r, Rabs_mult.
    rewrite (Rabs_pos_eq (bell_height _ _ _ _)) by lra.
    apply Rmult_le_compat_r; [lra |].
    pose proof (stretched_bell (D p) z (Rlt_le _ _ HD)) as Hstretch.
    assert (Hunit : 0 <= / cosh z ^ 2 <= 1).
    { rewrite inverse_cosh_squared. pose proof (tanh_within_1 z) as Hz. clear - Hz. nra. }
    assert (Hratio : Rabs ((1 - ratio) * / cosh z ^ 2) <= Rabs (1 - ratio)).
    { rewrite Rabs_mult, (Rabs_pos_eq (/ _)) by easy. pose proof (Rabs_pos (1 - ratio)). nra. }
    rewrite Rabs_le_between in *. lra.
  Qed.

  Lemma follows_short_bell eps : 0 < eps ->
    exists d, 0 < d /\ forall a b N i x, SIR a b N i x -> just_above_threshold d a b N i ->
      follows_curve x (short_bell a b N i) eps.
  Proof.
    intros Heps.
    assert (H : near (fun p =>
                  forall x, of_setting SIR p x -> follows_curve x (of_setting short_bell p) eps)).
    { apply (follows_near_bell valid R0_limit share_limit _
               (fun p => 4 * Rabs (D p - 1) + Rabs (1 - C p / D p ^ 2)) eps Heps).
      - by_limit_rules. rewrite !Rabs_pos_eq; lra.
      - assert (Hhalf : near (fun p => 1 / 2 < D p)) by (apply (tends_above D 1 _ D_limit); lra).
        given valid Hhalf.
        intros p [H HD] t. now apply short_bell_close. }
    destruct (small_enough H) as (d & Hd & Hnear). exists d. split; [easy |].
    intros a b N i x model Hregime. now apply (Hnear a b N i).
  Qed.

  (** * The peak day *)

  Let root_day_limit : tends near (fun p => root p * tau p - Lambda p) 0.
  Proof.
    apply (tends_ext (fun p => ln ((D p + B p) ^ 2 / (4 * C p)))).
    - eventually valid. intros p H. pose proof (positive p H) as Hpos. destruct H as [Hab Hi].
      unfold root, tau. rewrite (bell_day_ln Hab Hi). fold (root p).
      replace ((root p + _) ^ 2 / _) with ((D p + B p) ^ 2 / (4 * C p) * (2 / k p))
        by in_parameters.
      rewrite (ln_mult _ (2 / k p)) by (apply Rdiv_lt_0_compat; nra). unfold Lambda. ring.
    - by_limit_rules. rewrite <- ln_1. f_equal. field.
  Qed.

  (** 1/D - 1 is of the order of k, and k ln(2/k) tends to 0. *)
  Let bell_day_near : tends near (fun p => growth p * tau p - Lambda p) 0.
  Proof.
    assert (Hlog : tends near (fun p => k p * Lambda p) 0).
    { apply (tends_between (fun p => k p * (1 - k p / 2)) _ (fun p => 2 * sqrt 2 * sqrt (k p))).
      - eventually valid. intros p H%positive. now apply times_ln_between.
      - by_limit_rules.
      - by_limit_rules. rewrite sqrt_0. ring. }
    set (order := fun p => (reproduction p - 1) * reproduction p * (1 + B p) - 2 * C p).
    apply (tends_ext (fun p =>
      (root p * tau p - Lambda p + k p * Lambda p * (order p / (1 + D p))) / D p)).
    - eventually valid. intros p H. pose proof (positive p H) as Hpos.
      replace (order p) with ((1 - D p ^ 2) / k p)
        by (unfold order; rewrite (D_squared p H), (B_eq p H); field; lra).
      replace (root p) with (D p * growth p) by (unfold D; field; lra). field. lra.
    - unfold order. by_limit_rules.
  Qed.

  Let day_spec p : above_one p -> of_setting SIR_peak_day p (day p).
  Proof. intros [Hab Hi]. apply SIR_peak_time_spec; lra. Qed.

  Let peak_day_near : tends near (fun p => growth p * day p - Lambda p) 0.
  Proof.
    pose proof (bell_reach_limit valid R0_limit share_limit) as Hreach.
    set (wave := fun p => tanh (root p * (day p - tau p) / 2)).
    assert (Hwave : tends near wave 0).
    { apply (tends_between (fun p => - 2 * of_setting bell_reach p) _
               (fun p => root p / removal p)).
      - assert (Hsmall : near (fun p => of_setting bell_reach p < 1 / 2 /\ 0 < B p)).
        { apply filter_and; [apply (tends_below _ 0) | apply (tends_above _ 1)]; auto; lra. }
        given valid Hsmall.
        intros p (H & HM & HB). destruct (day_spec p H) as (x & model & peak).
        apply (bell_day_error model (proj1 H)); [lra | easy |].
        apply Rlt_div_r in HB; [lra | now apply positive].
      - by_limit_rules.
      - now apply bell_width_limit. }
    assert (Hlag : tends near (fun p => artanh (wave p)) 0).
    { rewrite <- artanh_0. apply tends_continuous; [easy |].
      eapply derive_continuous, artanh_derive. lra. }
    apply (tends_ext (fun p => growth p * tau p - Lambda p + 2 * artanh (wave p) / D p));
      [| by_limit_rules].
    eventually valid. intros p H%positive. unfold wave. rewrite artanh_tanh.
    replace (root p) with (D p * growth p) by (unfold D; field; lra). field. lra.
  Qed.

  Let to_peak_statement q f l :
    tends near f l -> (forall p, above_one p -> f p = of_setting q p (day p)) ->
    near_threshold_peak_tends q l.
  Proof.
    intros H Heq eps Heps.
    destruct (to_statement (fun a b N i => q a b N i (SIR_peak_time a b N i)) f l H Heq eps Heps)
      as (d & Hd & Hnear).
    exists d. split; [easy |]. intros a b N i Hregime. split.
    - destruct Hregime as (Hab & Hi & _). apply SIR_peak_day_exists; lra.
    - intros T <-%SIR_peak_time_eq. auto.
  Qed.

  Let Lambda_eq p : above_one p ->
    Lambda p = ln (2 * people p / first_cases p * (contact p / removal p - 1) ^ 2).
  Proof. intros [Hab Hi]. unfold Lambda. f_equal. in_parameters. Qed.

  Lemma peak_days_near_threshold : peak_day_near_threshold.
  Proof.
    split; [| split].
    - apply (to_peak_statement _ _ _ peak_day_near). intros p H. now rewrite Lambda_eq.
    - apply (to_statement _ _ _ bell_day_near). intros p H. now rewrite Lambda_eq.
    - apply (to_statement _
               (fun p => lauwerier_f (reproduction p) - ln (2 * (reproduction p - 1) ^ 2))).
      + refine (filterlim_comp _ _ _ reproduction _ _ (at_right 1) _ _ lauwerier_f_near_one_limit).
        intros P HP. unfold filtermap. given valid (R0_limit _ HP).
        intros p [H%above_one_bounds HPp]. now apply HPp.
      + intros p H. destruct (above_one_bounds p H) as [Hr _]. destruct H as [Hab Hi].
        fold (reproduction p).
        replace (2 * people p / _ * _)
          with (people p / first_cases p * (2 * (reproduction p - 1) ^ 2)) by (field; lra).
        rewrite (ln_mult (_ / _)); [ring | apply Rdiv_lt_0_compat; lra | nra].
  Qed.

  (** * The same in the first article's Y and Z *)

  Lemma bell_Y_limit : near_threshold_tends (fun a b N i => bell_Y a b N i / ((a - b) / 2)) 1.
  Proof.
    apply (to_statement _ D _ D_limit). intros p [Hab Hi]. unfold bell_Y. fold (root p).
    in_parameters.
  Qed.

  Lemma bell_Z_limit :
    near_threshold_tends (fun a b N i => bell_Z a b N i - ln (2 * (N / i) * (b / a - 1) ^ 2) / 2) 0.
  Proof.
    apply (to_statement _ (fun p => (root p * tau p - Lambda p + ln (reproduction p ^ 2)) / 2)).
    - by_limit_rules. rewrite pow1, ln_1. lra.
    - intros p H. pose proof (positive p H). destruct (above_one_bounds p H) as [Hr _].
      destruct H as [Hab Hi].
      replace (2 * _ * _) with (2 / k p / reproduction p ^ 2) by in_parameters.
      rewrite (ln_div (2 / k p)); [| apply Rdiv_lt_0_compat; lra | nra].
      unfold bell_Z, bell_Y, root, tau, Lambda. lra.
  Qed.

  (** Both days are Λ + o(1) in the same unit, and Λ tends to infinity. *)
  Lemma bell_day_ratio_limit :
    near_threshold_peak_tends (fun a b N i T => bell_Z a b N i / bell_Y a b N i / T) 1.
  Proof.
    assert (Hlarge : forall K, near (fun p => K < Lambda p)).
    { intros K. pose proof (exp_pos K).
      given valid (tends_below k 0 (2 / exp K) k_limit (Rdiv_lt_0_compat 2 _ Rlt_0_2 (exp_pos K))).
      intros p [Hp%positive Hk]. rewrite <- (ln_exp K). apply ln_increasing; [easy |].
      apply Rlt_div_r in Hk; [apply Rlt_div_r |]; lra. }
    set (inverse := fun p => / Lambda p). assert (Hinverse : tends near inverse 0).
    { apply (filterlim_comp _ _ _ Lambda Rinv _ (Rbar_locally p_infty)).
      - intros P [K HK]. unfold filtermap. eventually (Hlarge K). auto.
      - now apply (filterlim_Rbar_inv p_infty). }
    apply (to_peak_statement _ (fun p => tau p / day p)).
    - apply (tends_ext (fun p => (1 + (growth p * tau p - Lambda p) * inverse p)
                               / (1 + (growth p * day p - Lambda p) * inverse p)));
                                 [| by_limit_rules].
      assert (Hlate : near (fun p => - 1 < growth p * day p - Lambda p))
        by (apply (tends_above _ 0 _ peak_day_near); lra).
      given (filter_and _ _ valid (Hlarge 1)) Hlate.
      intros p [[Hp%positive HLambda] Hday]. assert (0 < day p) by nra. unfold inverse. field. lra.
    - intros p [Hab Hi]. pose proof (proj1 (bell_root Hab Hi)). f_equal.
      unfold bell_Z, bell_Y, tau. field. lra.
  Qed.
End FewCases.

Theorem riccati_coefficients_simplify_proof : riccati_coefficients_simplify.
Proof. exact coefficients_near_threshold. Qed.

Theorem peak_day_near_threshold_proof : peak_day_near_threshold.
Proof. exact peak_days_near_threshold. Qed.

Theorem epidemic_follows_bell_proof : epidemic_follows_bell.
Proof. intros eps Heps. split; [now apply follows_full_bell | now apply follows_short_bell]. Qed.
