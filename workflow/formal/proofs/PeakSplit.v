(** The texts' split of the peak day into T₁ + T₂. It is the split of LauwerierFormula.v, written
    in the susceptible share s = exp(-v). *)

From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Models SirPeak Lauwerier LauwerierSteps Calculus Tends RealIntegrals.
From Epipeak Require Import LauwerierIntegrand PeakIntegral LauwerierFormula LargePopulation.
From Epipeak Require Import PeakBounds.
Open Scope R_scope.

Section Split.
  Context {a b N i : R} (rising : takes_off a b N i).

  Let shares := takes_off_shares rising.
  Let seeds := takes_off_seed rising.

  Let epsilon_seed : split_epsilon a b N i = seed N i / (a / b).
  Proof. unfold split_epsilon, seed. field. lra. Qed.

  Lemma psi_integral :
    is_RInt (split_psi a b (split_epsilon a b N i)) (b / a) (1 - i / N)
      (1 / a * regular_integral (a / b) (seed N i)).
  Proof.
    apply (integral_ext (fun s => 1 / a * (regular_part (a / b) (seed N i) (- ln s) / s)));
      [lra | |].
    - intros s Hs. unfold regular_part, split_psi, excess.
      rewrite prevalence_of_share, Ropp_involutive, exp_ln, <- epsilon_seed by lra.
      replace (1 / (a / b)) with (b / a) by (field; lra). set (e := split_epsilon a b N i).
      replace (e + (1 - b / a) * - ln s) with (e - (1 - b / a) * ln s) by ring.
      replace (e + (1 - s + b / a * ln s)) with (1 + e - s + b / a * ln s) by ring.
      unfold Rdiv. rewrite !Rinv_mult. ring.
    - apply integral_scale, (integral_over_shares rising); [| easy].
      apply regular_part_continuous; lra.
  Qed.

  Lemma scaled_T1 :
    (a - b) * split_T1 a b N i = (1 - 1 / (a / b)) * regular_integral (a / b) (seed N i).
  Proof. unfold split_T1. rewrite (is_RInt_unique _ _ _ _ psi_integral). field. lra. Qed.

  Lemma scaled_T2 :
    (a - b) * split_T2 a b N i = ln (seed N i / (a / b) + (1 - b / a) * ln (a / b)) - ln (seed N i).
  Proof.
    unfold split_T2. fold (seed N i).
    replace (split_epsilon a b N i - _) with (seed N i / (a / b) + (1 - b / a) * ln (a / b))
      by (rewrite epsilon_seed, <- minus_ln_threshold by lra; ring).
    rewrite (ln_div _ (seed N i)); [field; lra | | lra].
    apply Rplus_lt_0_compat; [apply Rdiv_lt_0_compat | apply Rmult_lt_0_compat]; lra.
  Qed.

  Lemma peak_time_splits : peak_time a b N i = split_T1 a b N i + split_T2 a b N i.
  Proof.
    apply (Rmult_eq_reg_l (a - b)); [| lra]. rewrite Rmult_plus_distr_l, scaled_T1, scaled_T2.
    replace (b / a) with (1 / (a / b)) by (field; lra).
    rewrite <- scaled_peak_time_split by lra. unfold peak_time. field. lra.
  Qed.
End Split.

Theorem peak_day_splits_proof : peak_day_splits.
Proof.
  intros a b N i Hb Hi H. assert (Hrising : takes_off a b N i) by easy. split.
  - eexists. exact (psi_integral Hrising).
  - exact (on_peak_time _ Hrising (peak_time_splits Hrising)).
Qed.

Theorem limits_of_the_split_proof : limits_of_the_split.
Proof.
  intros a b i Hab Hi. pose proof (rates_ratio a b Hab) as [Hr Hk].
  pose proof (eventually_takes_off a b i Hab Hi) as Hlarge.
  pose proof (seed_limit i) as Hseed. pose proof (seed_ratio i Hi) as Hratio. repeat split.
  - eapply (tends_ext (F := at_infinity)); [| exact Hratio].
    eventually (beyond 0). intros N HN. unfold split_epsilon, seed. field. lra.
  - apply (tends_ext (F := at_infinity) (fun N =>
      (1 - 1 / (a / b)) * regular_integral (a / b) (seed N i))).
    + eventually Hlarge. intros N HN. now rewrite (scaled_T1 HN).
    + apply (regular_integral_limit (fun _ => a / b) _ _ Hr (tends_const _) Hseed).
      eventually Hlarge. intros N HN%takes_off_seed. lra.
  - apply (tends_ext (F := at_infinity) (fun N =>
      ln (seed N i / (a / b) + (1 - b / a) * ln (a / b)) - ln (seed N i * (N / i)))).
    + eventually Hlarge. intros N HN.
      pose proof (takes_off_seed HN). pose proof (takes_off_shares HN).
      rewrite (scaled_T2 HN), ln_mult by (try apply Rdiv_lt_0_compat; lra). ring.
    + pose proof (Rmult_lt_0_compat (1 - b / a) (ln (a / b)) ltac:(lra) (ln_r_pos _ Hr)).
      by_limit_rules. rewrite ln_1, Rminus_0_r. f_equal. lra.
Qed.

Theorem split_integrand_dominated_proof : split_integrand_dominated.
Proof.
  intros a b e s Ha Hb He Hs.
  assert (Hab : 0 < b < a) by (pose proof (Rlt_div_l b 1 a Ha); lra).
  pose proof (rates_ratio a b Hab). pose proof (share_range a b s Hab Hs).
  pose proof (share_prevalence_pos a b s Hab Hs). pose proof (ln_lt_minus_1 s).
  assert (0 < a * s) by (apply Rmult_lt_0_compat; lra).
  assert (0 < (1 - b / a) * - ln s) by (apply Rmult_lt_0_compat; lra).
  unfold split_psi. rewrite !(Rmult_assoc (a * s)).
  set (shifted := (e - _) * _). set (unshifted := (0 - _) * _).
  assert (0 < unshifted) by (apply Rmult_lt_0_compat; lra).
  assert (unshifted < shifted) by (apply Rmult_le_0_lt_compat; lra).
  assert (0 < a * s * unshifted) by now apply Rmult_lt_0_compat.
  assert (a * s * unshifted < a * s * shifted) by now apply Rmult_lt_compat_l.
  split; [apply Rdiv_lt_0_compat | apply quotient_lt; [| | apply Rmult_lt_compat_l]]; lra.
Qed.

(** The second-order term of the exponential, on both sides of 0. *)
Lemma exp_second_order w :
  w <> 0 -> Rabs ((exp w - 1 - w) / w ^ 2 - 1 / 2) <= Rabs w + Rabs (exp w - 1).
Proof.
  intros Hw. pose proof (Rabs_pos (exp w - 1)). apply Rabs_le_between.
  destruct (Rlt_le_dec w 0) as [Hneg | Hpos].
  - replace (exp w - 1 - w) with (excess (- w)) by (unfold excess; rewrite Ropp_involutive; ring).
    rewrite excess_curvature, (Rabs_left w) by lra.
    replace ((- w) ^ 2 * curvature (- w) / w ^ 2) with (curvature (- w)) by now field.
    pose proof (curvature_bounds (- w)). lra.
  - assert (Hlow : 0 < exp w - 1 - w - w ^ 2 / 2).
    { apply (positive_from_zero (fun w => exp w - 1 - w - w ^ 2 / 2) (fun w => exp w - 1 - w));
        [lra | intros; differentiate | rewrite exp_0; field |].
      intros t Ht. pose proof (exp_ineq1 t). lra. }
    assert (Hhigh : 0 < exp w * w ^ 2 / 2 - (exp w - 1 - w)).
    { apply (positive_from_zero (fun w => exp w * w ^ 2 / 2 - (exp w - 1 - w))
        (fun w => exp w * (w ^ 2 / 2 + excess w))); [lra | | rewrite exp_0; field |].
      - intros t. unfold excess. differentiate. rewrite exp_Ropp. field. apply Rgt_not_eq, exp_pos.
      - intros t Ht. pose proof (excess_pos t). apply Rmult_lt_0_compat; [apply exp_pos | nra]. }
    assert (0 < w ^ 2) by (apply pow_lt; lra).
    assert (1 / 2 <= (exp w - 1 - w) / w ^ 2 <= exp w / 2) by (split; apply quotient_le; lra).
    rewrite !Rabs_pos_eq; lra.
Qed.

Theorem split_integrand_has_no_pole_proof : split_integrand_has_no_pole.
Proof.
  intros a b Hab. destruct share_near_one as (Hs & Hslope & Hne).
  destruct (rates_ratio a b Hab) as (_ & Hk & _). set (k := b / a) in *.
  assert (Hnear : locally' 1 (fun s => 0 < s /\ s <> 1 /\ ln s <> 0)).
  { eventually (filter_and _ _ (tends_above _ _ 0 Hs Rlt_0_1) Hne). intros s [? ?].
    auto using ln_neq_0. }
  assert (tends (locally' 1) (fun s => (s - 1 - ln s) / ln s ^ 2) (1 / 2)).
  { apply (tends_within (fun s => Rabs (ln s) + Rabs (s - 1))).
    - eventually Hnear. intros s (Hpos & _ & Hln%exp_second_order). now rewrite exp_ln in Hln.
    - by_limit_rules. rewrite ln_1, Rminus_eq_0, Rabs_R0. ring. }
  apply (tends_ext (F := locally' 1) (fun s =>
    (s - 1 - ln s) / ln s ^ 2 * (ln s / (s - 1)) / (s * (1 - k * (ln s / (s - 1))))));
    [| by_limit_rules; field; lra].
  eventually Hnear. intros s Hrange.
  replace (1 - k * (ln s / (s - 1))) with ((1 - s + k * ln s) / (1 - s)) by (field; lra).
  unfold Rdiv. rewrite !Rinv_mult, Rinv_inv.
  generalize (/ (1 - s + k * ln s)). intros y. field. lra.
Qed.
