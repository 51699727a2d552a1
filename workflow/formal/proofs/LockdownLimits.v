(** The final size after a lockdown in a large population.

    On the plateau, 1/R(T) and R(T)/N tend to 0, so J/R(T) tends to R₀ - 1. The bounds on the
    further cases then squeeze the final size. *)

From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Models Lockdown.
From Epipeak Require Import Calculus Tends Outbreak Positivity.
From Epipeak Require Import FurtherCases EarlyGrowth AfterLockdown FixedCount.
Open Scope R_scope.

Lemma formula_14_exceeds R0 q r : 1 < R0 -> R0 < q -> 0 < r -> R0 * r < formula_14 R0 q r.
Proof.
  intros HR0 Hq Hr. apply Rminus_lt_0.
  replace (_ - _) with (r * R0 * (R0 - 1) / (q - R0)) by (unfold formula_14; field; lra).
  apply Rdiv_lt_0_compat; [do 2 (apply Rmult_lt_0_compat; [| lra]) |]; lra.
Qed.

Record lockdown := { people : R; course : epidemic; day : R; total : R }.

Section Plateau.
  Variables a b c e i q : R.
  Hypothesis Hc : 0 < c < a.
  Hypothesis Hq : 0 < q.

  Definition plateau (P : lockdown -> Prop) : Prop :=
    on_the_plateau a b c e i (fun N x T =>
      forall Z, final_size_after (a / q) b c N x T Z -> P (Build_lockdown N x T Z)).

  Local Instance plateau_filter : Filter plateau.
  Proof.
    split.
    - exists 1. split; [lra | easy].
    - intros P Q (M1 & H1 & HP) (M2 & H2 & HQ). exists (M1 + M2). split; [lra |].
      intros N x T Hx HT Hr Z HZ. pose proof (SEIR_positive Hx).
      assert (Hwider : forall M, 0 < M <= M1 + M2 -> M < M1 + M2 -> M < removed x T < N / M).
      { intros M HM _. enough (N / (M1 + M2) <= N / M) by lra.
        apply Rmult_le_compat_l, Rinv_le_contravar; lra. }
      split; [apply HP | apply HQ]; try easy; apply Hwider; lra.
    - intros P Q HPQ (M & HM & HP). exists M. split; [easy |]. intros. now apply HPQ, HP.
  Qed.

  Let R0 := a / c.
  Let rho := R0 / q.
  Let HR0 : 1 < R0 := R0_above_1 Hc.
  Let rho_pos : 0 < rho.
  Proof. apply Rdiv_lt_0_compat; lra. Qed.

  Let count l := removed (course l) (day l).
  Let sick l := infected (course l) (day l).

  (** The quantities that have limits: 1/R(T), R(T)/N and J/R(T). *)
  Let inverse l := 1 / count l.
  Let share l := count l / people l.
  Let load l := sick l / count l.

  Let scenario : plateau (fun l =>
    SEIR a b c (people l) e i (course l) /\ 0 <= day l /\
    final_size_after (a / q) b c (people l) (course l) (day l) (total l) /\
    0 < count l /\ 0 < sick l /\ 0 < people l).
  Proof.
    exists 1. split; [lra |]. intros N x T Hx HT Hr Z HZ. unfold count, sick. simpl.
    pose proof (state_on_day (SEIR_is_any Hx) HT). do 3 (split; [easy |]). lra.
  Qed.

  Let inverse_limit : tends plateau inverse 0.
  Proof.
    apply tends_eps. intros eps Heps. assert (0 < 1 / eps) by (apply Rdiv_lt_0_compat; lra).
    exists (1 / eps). split; [easy |]. intros N x T _ _ [Hr _] Z _. unfold inverse, count. simpl.
    rewrite Rminus_0_r, Rabs_pos_eq by (apply Rdiv_le_0_compat; lra).
    apply Rlt_div_l; [lra |]. apply Rlt_div_l in Hr; lra.
  Qed.

  Let share_limit : tends plateau share 0.
  Proof.
    apply tends_eps. intros eps Heps. assert (0 < / eps) by now apply Rinv_0_lt_compat.
    exists (/ eps). split; [easy |]. intros N x T Hx%SEIR_positive _ Hr Z _.
    unfold share, count. simpl. rewrite Rminus_0_r, Rabs_pos_eq by (apply Rdiv_le_0_compat; lra).
    apply Rlt_div_l; [lra |]. unfold Rdiv in Hr. rewrite Rinv_inv in Hr. lra.
  Qed.

  Let load_limit : tends plateau load (R0 - 1).
  Proof.
    apply (tends_between
      (fun l => (e + i) * inverse l + (R0 - 1) - R0 * ((e + i) * inverse l + R0 / 2) * share l) load
      (fun l => (e + i) * inverse l + (R0 - 1))); [| by_limit_rules | by_limit_rules].
    eventually scenario. intros l (Hx & HT & _ & Hr & _ & HN).
    pose proof (SEIR_shortfall Hx _ HT) as H. unfold shortfall in H.
    fold R0 (count l) (sick l) in H. unfold load, inverse, share.
    split; [apply (Rle_div_r _ (sick l)) | apply Rle_div_l]; try easy.
    - replace (_ * count l) with
        (e + i + (R0 - 1) * count l - R0 * (e + i + R0 * count l / 2) * (count l / people l))
        by (field; lra).
      lra.
    - replace (_ * count l) with (e + i + (R0 - 1) * count l) by (field; lra). lra.
  Qed.

  (** * Contacts fall below the threshold *)

  Let multiple l := total l / count l.

  Lemma contained_multiple : R0 < q -> tends plateau multiple (formula_14 R0 q 1).
  Proof.
    intros Hstrict. assert (Hrho : rho < 1) by (apply Rlt_div_l; lra).
    replace (formula_14 R0 q 1) with (1 + (R0 - 1) / (1 - rho))
      by (unfold formula_14, rho; field; lra).
    set (error l := contained_error rho 1 1 (load l) * share l).
    assert (tends plateau error 0) by (unfold error, contained_error; by_limit_rules).
    apply (tends_between (fun l => 1 + load l / (1 - rho) / (1 + error l)) multiple
      (fun l => 1 + load l / (1 - rho))); [| by_limit_rules | by_limit_rules].
    - eventually scenario. intros l (Hx & HT & HZ & Hr & _ & HN).
      destruct (contained_size (SEIR_is_any Hx) HT Hstrict HZ) as (_ & _ & Hlow & Hhigh).
      fold R0 rho (count l) (sick l) in Hlow, Hhigh.
      replace (contained_epsilon _ _ _ _) with (error l) in Hlow
        by (unfold error, contained_error, contained_epsilon, load, share, sick, count in *;
            field; lra).
      apply (Rmult_lt_compat_r (/ count l)) in Hlow, Hhigh; try now apply Rinv_0_lt_compat.
      replace (multiple l) with (1 + (total l - count l) / count l)
        by (unfold multiple; field; lra).
      unfold load. lra.
  Qed.

  Lemma contained_ratios : R0 < q ->
    tends plateau (fun l => total l / formula_14 R0 q (count l)) 1 /\
    tends plateau (fun l => formula_14 R0 q (count l) / total l) 1.
  Proof.
    intros Hstrict. pose proof (contained_multiple Hstrict) as Hmultiple.
    pose proof (formula_14_exceeds R0 q 1 HR0 Hstrict Rlt_0_1) as Hpos.
    assert (Hscale : forall r, formula_14 R0 q r = formula_14 R0 q 1 * r)
      by (intros; unfold formula_14; lra).
    set (F := formula_14 R0 q 1) in *. split.
    - apply (tends_ext (fun l => multiple l / F)); [| by_limit_rules; field; lra].
      eventually scenario. intros l (_ & _ & _ & Hr & _). rewrite Hscale. unfold multiple. field.
      lra.
    - apply (tends_ext (fun l => F / multiple l)); [| by_limit_rules; field; lra].
      eventually scenario. intros l (Hx & HT & HZ & Hr & _).
      destruct (size_with_contacts (SEIR_is_any Hx) HT Hq HZ) as [HX _]. fold (count l) in HX.
      rewrite Hscale. unfold multiple. field. lra.
  Qed.

  (** * Contacts fall exactly to the threshold *)

  Lemma threshold_ratio :
    q = R0 -> tends plateau (fun l => total l / sqrt (2 * people l * (R0 - 1) * count l)) 1.
  Proof.
    intros Hthreshold.
    set (j l := load l / (R0 - 1)). set (s l := sqrt ((R0 - 1) * share l / 2)).
    assert (Hj : tends plateau j 1) by (unfold j; by_limit_rules; field; lra).
    assert (tends plateau s 0).
    { rewrite <- sqrt_0. apply (tends_continuous sqrt); [by_limit_rules | apply continuous_sqrt]. }
    set (root l := sqrt (j l)). assert (tends plateau root 1).
    { rewrite <- sqrt_1. apply (tends_continuous sqrt); [easy | apply continuous_sqrt]. }
    apply (tends_between (fun l => root l - 2 * (1 / (R0 - 1) + j l) * s l + s l / (R0 - 1)) _
      (fun l => root l + j l * s l + s l / (R0 - 1))); [| by_limit_rules | by_limit_rules].
    eventually scenario. intros l (Hx & HT & HZ & Hr & HJ & HN).
    destruct (size_with_contacts (SEIR_is_any Hx) HT Hq HZ) as [HX Heq].
    destruct (state_on_day (SEIR_is_any Hx) HT) as (_ & _ & HS & _ & _ & Hsum).
    rewrite Hsum in Heq, HS. fold R0 (count l) (sick l) in HX, Heq, HS.
    replace (R0 / q) with 1 in Heq by (rewrite Hthreshold; field; lra).
    assert (Hsquare : 0 < (R0 - 1) * share l / 2).
    { enough (0 < (R0 - 1) * share l) by lra.
      apply Rmult_lt_0_compat; [lra | now apply Rdiv_lt_0_compat]. }
    assert (Hs : 0 < s l) by now apply sqrt_lt_R0.
    assert (Hcount : count l = 2 * people l * (s l * s l) / (R0 - 1))
      by (unfold s; rewrite sqrt_sqrt by lra; unfold share; field; lra).
    replace (2 * people l * (R0 - 1) * count l) with ((2 * people l * s l) ^ 2)
      by (rewrite Hcount; field; lra).
    rewrite sqrt_pow2 by (apply Rmult_le_pos; lra).
    pose proof (threshold_bounds (people l) (count l) (sick l) (total l - count l) (s l))
      as Hbounds. cbv zeta in Hbounds.
    replace (sick l / _) with (j l) in Hbounds by (unfold j, load; rewrite Hcount; field; lra).
    replace (count l / _) with (1 / (R0 - 1)) in Hbounds by (rewrite Hcount; field; lra).
    replace (s l / (R0 - 1)) with (count l / (2 * people l * s l)) by (rewrite Hcount; field; lra).
    rewrite Rmult_1_l in Heq. unfold root. lra.
  Qed.

  (** * The article's steps *)

  Let residual l z := 1 - z - (1 - R0 * share l + R0 * share l / q) * exp (- R0 * z / q).

  Lemma susceptible_step eps : 0 < eps -> plateau (fun l =>
    Rabs (susceptible (course l) (day l) - (people l - R0 * count l)) < eps * count l /\
    Rabs (people l - total l
      - (people l - R0 * count l) * exp (- R0 * (total l - count l) / (q * people l)))
      < eps * count l).
  Proof.
    intros Heps. eventually (filter_and _ _ scenario (proj1 (tends_eps _ _) load_limit eps Heps)).
    intros l [(Hx & HT & HZ & Hr & HJ & HN) Hnear].
    destruct (size_with_contacts (SEIR_is_any Hx) HT Hq HZ) as [HX Heq].
    destruct (state_on_day (SEIR_is_any Hx) HT) as (_ & _ & _ & _ & _ & Hsum).
    fold R0 rho (count l) (sick l) in HX, Heq, Hsum.
    set (gap := susceptible _ _ - _). assert (Hgap : Rabs gap < eps * count l).
    { replace gap with (- (load l - (R0 - 1)) * count l)
        by (unfold gap, load; rewrite Hsum; field; lra).
      rewrite Rabs_mult, Rabs_Ropp, (Rabs_pos_eq (count l)) by lra. now apply Rmult_lt_compat_r. }
    split; [easy |]. set (w := rho * (total l - count l) / people l) in *.
    assert (Hw : 0 < attack w)
      by (now apply attack_pos, Rdiv_lt_0_compat; [apply Rmult_lt_0_compat |]).
    replace (_ / (q * people l)) with (- w) by (unfold w, rho; field; lra). unfold attack in *.
    replace (_ - _ * exp _) with (gap * exp (- w)) by (unfold gap; lra).
    rewrite Rabs_mult, (Rabs_pos_eq (exp _)) by (left; apply exp_pos).
    apply Rle_lt_trans with (Rabs gap * 1); [apply Rmult_le_compat_l; [apply Rabs_pos |] |]; lra.
  Qed.

  (** The exact equation has (1 - r - J/N) exp(ρr) in place of the article's first-order factor. *)
  Lemma expansion_step eps :
    0 < eps -> plateau (fun l => Rabs (residual l (total l / people l)) < eps * share l).
  Proof.
    intros Heps. set (growth l := exp (rho * share l)).
    assert (tends plateau growth (exp (rho * 0)))
      by (apply (tends_continuous (fun v => exp (rho * v))); [easy | smooth]).
    set (slope l := (exp (rho * share l) - exp (rho * 0)) / (share l - 0)).
    assert (tends plateau slope (rho * exp (rho * 0))).
    { apply (tends_slope (fun v => exp (rho * v))); [differentiate | easy |].
      eventually scenario. intros l (_ & _ & _ & Hr & _ & HN).
      now apply Rgt_not_eq, Rdiv_lt_0_compat. }
    set (gap l := slope l - (1 + load l) * growth l + R0 - rho).
    assert (Hgap : tends plateau gap 0)
      by (unfold gap; by_limit_rules; rewrite Rmult_0_r, exp_0; lra).
    eventually (filter_and _ _ scenario (proj1 (tends_eps _ _) Hgap eps Heps)).
    intros l [(Hx & HT & HZ & Hr & HJ & HN) Hnear]. rewrite Rminus_0_r in Hnear.
    destruct (size_with_contacts (SEIR_is_any Hx) HT Hq HZ) as [HX Heq].
    destruct (state_on_day (SEIR_is_any Hx) HT) as (_ & _ & _ & _ & _ & Hsum).
    rewrite Hsum in Heq. fold R0 rho (count l) (sick l) in HX, Heq.
    set (w := rho * (total l / people l)).
    assert (Hw : 0 < attack w)
      by (apply attack_pos, Rmult_lt_0_compat, Rdiv_lt_0_compat; lra).
    assert (Hshare : 0 < share l) by now apply Rdiv_lt_0_compat.
    unfold attack in *.
    replace (- (rho * _ / _)) with (rho * share l + - w) in Heq by (unfold w, share; lra).
    rewrite exp_plus in Heq.
    replace (residual l _) with (gap l * share l * exp (- w)).
    - rewrite 2!Rabs_mult, (Rabs_pos_eq (share l)), (Rabs_pos_eq (exp _))
        by (left; easy || apply exp_pos).
      apply Rle_lt_trans with (Rabs (gap l) * share l * 1).
      + apply Rmult_le_compat_l; [apply Rmult_le_pos; [apply Rabs_pos |] |]; lra.
      + rewrite Rmult_1_r. now apply Rmult_lt_compat_r.
    - unfold residual, gap, slope, growth. rewrite Rmult_0_r, exp_0.
      replace (- R0 * _ / q) with (- w) by (unfold w, rho; lra).
      replace (total l) with (count l + (total l - count l)) by ring. rewrite Heq.
      generalize (exp (rho * share l)). intros g. unfold load, share, rho. field. lra.
  Qed.

  Lemma small_root_step eps : 0 < eps -> plateau (fun l => R0 < q ->
    total l / people l < eps /\
    (exists w, 0 <= w /\ residual l w = 0) /\ forall w, 0 <= w -> residual l w = 0 -> w < eps).
  Proof.
    intros Heps.
    destruct (Rlt_le_dec R0 q) as [Hstrict | Hweak]; [| apply filter_forall; intros; lra].
    assert (Hrho : rho < 1) by (apply Rlt_div_l; lra). pose proof (contained_multiple Hstrict).
    assert (Hsize : plateau (fun l => multiple l * share l < eps))
      by (apply (tends_below _ 0); [by_limit_rules | easy]).
    assert (Hfew : plateau (fun l => (R0 - rho) * share l < Rmin 1 (eps * (1 - rho)))).
    { apply (tends_below _ 0); [by_limit_rules |]. apply Rmin_pos, Rmult_lt_0_compat; lra. }
    eventually (filter_and _ _ scenario (filter_and _ _ Hsize Hfew)).
    intros l ((_ & _ & _ & Hr & _ & HN) & Hsmall & Hd) _. split.
    { replace (_ / _) with (multiple l * share l); [easy | unfold multiple, share; field; lra]. }
    set (d := (R0 - rho) * share l) in *.
    assert (0 < d) by (apply Rmult_lt_0_compat; [lra | now apply Rdiv_lt_0_compat]).
    apply Rmin_Rgt_l in Hd.
    assert (Hresidual : forall w, residual l w = d + (1 - d) * attack (rho * w) - w).
    { intros w. unfold residual, attack.
      replace (- R0 * w / q) with (- (rho * w)) by (unfold rho; lra).
      unfold d, rho. lra. }
    split.
    - destruct (first_time_down (residual l) 0 0 1) as (w & Hw & Hroot & _);
        [| lra | | exists w; lra].
      + intros w _. unfold residual. smooth.
      + rewrite !Hresidual, Rmult_0_r, attack_0. pose proof (attack_lt_1 (rho * 1)).
        assert ((1 - d) * attack (rho * 1) <= (1 - d) * 1) by (apply Rmult_le_compat_l; lra). lra.
    - intros w Hw. rewrite Hresidual. intros Hroot.
      destruct (attack_between (rho * w)) as (Hpos & _ & Hlinear); [apply Rmult_le_pos; lra |].
      assert (0 <= d * attack (rho * w)) by (apply Rmult_le_pos; lra).
      apply Rmult_lt_reg_r with (1 - rho); lra.
  Qed.
End Plateau.

#[local] Existing Instance plateau_filter.

Theorem contained_final_size_proof : contained_final_size.
Proof.
  intros a b c q Ha Hc Hq rho. split.
  - intros N x T Z Hx HT HZ. apply (contained_size Hx HT Hq HZ).
  - intros Hca e i. assert (Hrates : 0 < c < a) by easy. pose proof (R0_above_1 Hrates).
    split; [| split].
    + intros r. eexists. intros N x T Hx HT Hr.
      destruct (epsilon_at_least a b c e i q Hrates Hq N x T Hx HT) as [Hpos Hleast].
      repeat split; [exact Hpos | exact Hleast |].
      apply (epsilon_of_order a b c e i q r Hrates Hq N x T Hx HT Hr).
    + intros r eps. now apply size_for_fixed_count.
    + destruct (contained_ratios a b c e i q Hrates ltac:(lra) Hq) as [Hlimit _].
      exact (proj1 (tends_eps _ _) Hlimit).
Qed.

Theorem size_at_threshold_proof : size_at_threshold.
Proof.
  intros a b c e i eps Hc. assert (Hq : 0 < a / c) by (apply Rdiv_lt_0_compat; lra).
  exact (proj1 (tends_eps _ _) (threshold_ratio a b c e i (a / c) Hc Hq eq_refl) eps).
Qed.

Theorem steps_to_formula_14_proof : steps_to_formula_14.
Proof.
  intros a b c e i q eps Hc Hq Heps.
  destruct (filter_and _ _ (susceptible_step a b c e i q Hc Hq eps Heps)
    (filter_and _ _ (expansion_step a b c e i q Hc Hq eps Heps)
      (small_root_step a b c e i q Hc Hq eps Heps))) as (M & HM & Hsteps).
  exists M. split; [easy |]. intros N x T Hx HT Hr Z HZ.
  destruct (Hsteps N x T Hx HT Hr Z HZ) as ([H1 H2] & H3). exact (conj H1 (conj H2 H3)).
Qed.

Lemma formula_14_limit R0 r : is_lim (fun q => formula_14 R0 q r) p_infty (R0 * r).
Proof.
  pose proof (tends_over_population 1) as H1. pose proof (tends_over_population R0) as HR0.
  change (tends at_infinity (fun q => formula_14 R0 q r) (R0 * r)). unfold formula_14.
  by_limit_rules.
Qed.
