(** The two bounds on the SIR peak day. Each comes from a bound on the integrand. *)

From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Models SirPeak Lauwerier Calculus Tends RealIntegrals.
From Epipeak Require Import LauwerierIntegrand PeakIntegral LargePopulation.
Open Scope R_scope.

Lemma share_prevalence_pos a b s : 0 < b < a -> b / a < s < 1 -> 0 < 1 - s + b / a * ln s.
Proof.
  intros Hab Hs. pose proof (rates_ratio a b Hab). pose proof (share_range a b s Hab Hs).
  rewrite <- prevalence_of_share by lra. apply prevalence_pos; lra.
Qed.

Lemma reciprocal_le s x y : 0 < s -> 0 < x <= y -> 0 < 1 / (s * y) <= 1 / (s * x).
Proof. intros Hs Hxy. split; [apply Rdiv_lt_0_compat | apply quotient_le]; nra. Qed.

(** * The upper bound *)

Lemma peak_denominator_above a b s0 s : 0 < b < a -> b / a < s < s0 -> s0 < 1 ->
  0 < 1 - s + b / a * ln s <= 1 - s + b / a * ln (s / s0).
Proof.
  intros Hab Hs Hs0. pose proof (rates_ratio a b Hab). pose proof (share_range a b s0 Hab).
  split; [apply share_prevalence_pos; lra |]. rewrite ln_div by lra.
  assert (0 <= b / a * - ln s0) by (apply Rmult_le_pos; lra). lra.
Qed.

Lemma peak_integrand_below a b N s : 0 < b < a -> 0 < N -> b / a < s < 1 - 1 / N ->
  0 < peak_integrand a b (1 - 1 / N) s <= upper_integrand a b s.
Proof.
  intros Hab HN Hs. pose proof (rates_ratio a b Hab). pose proof (Rdiv_lt_0_compat 1 N).
  apply reciprocal_le; [| apply peak_denominator_above]; lra.
Qed.

(** In v = -ln s the integrand is Lauwerier's plus 1/v, over 1 - b/a. *)
Lemma upper_integral a b N : takes_off a b N 1 ->
  is_RInt (upper_integrand a b) (b / a) (1 - 1 / N)
    (a / (a - b) * (RInt (lauwerier_integrand (a / b)) (seed N 1) (ln (a / b))
                    + (ln (ln (a / b)) - ln (seed N 1)))).
Proof.
  intros Hrising. pose proof (takes_off_shares Hrising).
  destruct (takes_off_seed Hrising) as [Hr Hd]. pose proof (prevalence_pos (a / b) Hr) as Hpos.
  eapply integral_eq; [apply (integral_over_shares Hrising (fun v => 1 / prevalence (a / b) v)) |].
  - intros v Hv. specialize (Hpos v). unfold prevalence in *. smooth.
  - intros s Hs. pose proof (share_prevalence_pos a b s). unfold upper_integrand.
    rewrite prevalence_of_share by lra. set (D := 1 - s + _) in *. field. lra.
  - apply is_RInt_unique.
    apply (integral_ext (fun v => a / (a - b) * (lauwerier_integrand (a / b) v + 1 / v)));
      [lra | |].
    + intros v Hv. specialize (Hpos v). rewrite integrand_pole by lra. field. lra.
    + apply integral_scale, integral_plus; [apply integrand_integrable | apply integral_reciprocal];
        lra.
Qed.

Theorem sir_upper_bound_proof : sir_upper_bound.
Proof.
  intros a b N Hb HN H. assert (Hrising : takes_off a b N 1) by (unfold takes_off; lra).
  pose proof (takes_off_shares Hrising). pose proof (upper_integral a b N Hrising) as Hupper.
  split; [eexists; exact Hupper |]. apply (on_peak_time _ Hrising).
  unfold upper_bound_day. rewrite (is_RInt_unique _ _ _ _ Hupper).
  replace (peak_time a b N 1) with (1 / a * (a * peak_time a b N 1)) by (field; lra).
  apply Rmult_le_compat_l; [apply Rdiv_le_0_compat; lra |].
  apply (integral_le (peak_time_over_shares Hrising) Hupper); [lra |].
  intros s Hs. apply peak_integrand_below; lra.
Qed.

Lemma share_near_one :
  tends (locally' 1) (fun s => s) 1 /\ tends (locally' 1) (fun s => ln s / (s - 1)) 1 /\
  locally' 1 (fun s : R => s <> 1).
Proof.
  assert (Hs : tends (locally' 1) (fun s => s) 1) by apply tends_self_within.
  assert (Hne : locally' 1 (fun s : R => s <> 1)) by now exists (mkposreal 1 Rlt_0_1).
  now repeat split; [| apply (tends_ln_slope (fun s => s)) |].
Qed.

Theorem sir_upper_bound_steps_proof : sir_upper_bound_steps.
Proof.
  intros a b Hab. split; [intros; now apply peak_integrand_below |].
  destruct share_near_one as (Hs & Hslope & Hne).
  destruct (rates_ratio a b Hab) as (_ & Hk & _). unfold upper_integrand. set (k := b / a) in *.
  apply (tends_ext (F := locally' 1) (fun s => (1 - k) / (s * (1 - k * (ln s / (s - 1))))));
    [| by_limit_rules; field; lra].
  eventually Hne. intros s Hs1.
  replace (1 - k * (ln s / (s - 1))) with ((1 - s + k * ln s) / (1 - s)) by (field; lra).
  unfold Rdiv. rewrite !Rinv_mult, !Rinv_inv, Rinv_1. ring.
Qed.

(** * The lower bound *)

Lemma ln_first_share N : 2 <= N -> - 2 / N <= ln (1 - 1 / N).
Proof.
  intros HN. assert (Hpos : 0 < N / (N - 1)) by (apply Rdiv_lt_0_compat; lra).
  replace (1 - 1 / N) with (/ (N / (N - 1))) by (field; lra). rewrite ln_Rinv by easy.
  pose proof (ln_le_minus_1 _ Hpos) as H.
  replace (N / (N - 1) - 1) with (1 / (N - 1)) in H by (field; lra).
  assert (1 / (N - 1) <= 2 / N) by (apply quotient_le; lra). lra.
Qed.

Section LowerBound.
  Variables a b N : R.
  Hypothesis two_people : 2 <= N.
  Hypothesis rising : takes_off a b N 1.

  Let v := 1 - b / a.
  Let u := v + 2 * b / (a * N).
  Let shares := takes_off_shares rising.

  Let gap : u = v + 2 * (b / a) * (1 / N).
  Proof. unfold u. field. lra. Qed.

  Lemma peak_integrand_above s :
    b / a < s < 1 - 1 / N -> 1 / (s * (u - v * s)) <= peak_integrand a b (1 - 1 / N) s.
  Proof.
    intros Hs. apply reciprocal_le; [lra |]. split.
    - pose proof (peak_denominator_above a b (1 - 1 / N) s). lra.
    - pose proof (ln_first_share N two_people). pose proof (ln_le_minus_1 s).
      rewrite ln_div, gap by lra.
      assert (b / a * (ln s - ln (1 - 1 / N)) <= b / a * (s - 1 + 2 / N))
        by (apply Rmult_le_compat_l; lra).
      unfold v. lra.
  Qed.

  Lemma lower_integral :
    is_RInt (fun s => 1 / (s * (u - v * s))) (b / a) (1 - 1 / N) (a * lower_bound_day a b N).
  Proof.
    assert (Hv : 0 < v) by (unfold v; lra).
    assert (Hu : v < u) by (rewrite gap; pose proof (Rmult_lt_0_compat (b / a) (1 / N)); lra).
    assert (Hpos : forall s, s <= 1 -> 0 < u - v * s) by (clear - Hv Hu; intros; nra).
    eapply integral_eq.
    - apply (integral_by_primitive (fun s => (ln s - ln (u - v * s)) / u)); [lra |].
      intros s Hs. specialize (Hpos s). clearbody u v. split; [differentiate | smooth].
      apply Rmult_integral_contrapositive_currified; lra.
    - pose proof (Hpos (b / a)). pose proof (Hpos (1 - 1 / N)). unfold lower_bound_day.
      replace (a - b + 2 * b / N) with (a * u) by (unfold u, v; field; lra).
      replace ((N - 1) / (b / a) * _)
        with ((1 - 1 / N) / (u - v * (1 - 1 / N)) / (b / a / (u - v * (b / a)))).
      + rewrite (ln_div (_ / (u - _))), !(ln_div _ (u - _)) by (try apply Rdiv_lt_0_compat; lra).
        field. lra.
      + replace (u - v * (1 - 1 / N)) with ((1 + b / a) / N) by (unfold u, v; field; lra).
        replace ((1 - b / a) ^ 2 + 2 * b / (a * N)) with (u - v * (b / a)) by (unfold u, v; ring).
        set (w := u - v * (b / a)) in *. field. lra.
  Qed.
End LowerBound.

Theorem sir_lower_bound_steps_proof : sir_lower_bound_steps.
Proof.
  intros N HN. split; [now apply Rle_ge, ln_first_share |]. intros a b Ha Hb H.
  assert (Hrising : takes_off a b N 1) by (apply takes_off_one_case; lra).
  split; [now apply peak_integrand_above | now apply lower_integral].
Qed.

Theorem sir_lower_bound_proof : sir_lower_bound.
Proof.
  intros a b N Hb HN H. assert (Hrising : takes_off a b N 1) by (unfold takes_off; lra).
  pose proof (takes_off_shares Hrising). apply (on_peak_time _ Hrising).
  apply (Rmult_le_reg_l a); [lra |].
  apply (integral_le (lower_integral a b N HN Hrising) (peak_time_over_shares Hrising)); [lra |].
  now apply peak_integrand_above.
Qed.

(** * Both bounds are (ln N)/(a - b), up to a term that has a limit *)

Section Agreement.
  Variables a b : R.
  Hypothesis rates : 0 < b < a.

  Let ratios := rates_ratio a b rates.

  Lemma upper_bound_offset :
    tends at_infinity (fun N => (a - b) * upper_bound_day a b N - ln N)
      (lauwerier_integral (a / b) + ln (ln (a / b))).
  Proof.
    pose proof (seed_limit 1). pose proof (seed_ratio 1 Rlt_0_1).
    pose proof (eventually_takes_off a b 1 rates Rlt_0_1) as Hlarge.
    set (start := fun N => RInt (lauwerier_integrand (a / b)) 0 (seed N 1) : R).
    assert (tends at_infinity start 0).
    { apply (tends_between (fun _ => 0) _ (fun N => (seed N 1 - 0) / chord_slope (a / b))).
      - eventually Hlarge. intros N HN%takes_off_seed. apply partial_integral_bounds; lra.
      - apply tends_const.
      - pose proof (chord_slope_pos (a / b)). by_limit_rules. }
    apply (tends_ext (fun N =>
      lauwerier_integral (a / b) + ln (ln (a / b)) - start N - ln (seed N 1 * (N / 1)))).
    - eventually Hlarge. intros N HN.
      pose proof (takes_off_seed HN). pose proof (takes_off_shares HN).
      unfold upper_bound_day, start. rewrite (is_RInt_unique _ _ _ _ (upper_integral a b N HN)).
      rewrite (lauwerier_integral_split _ (proj1 ratios) (seed N 1)), Rdiv_1, ln_mult by lra.
      field. lra.
    - by_limit_rules. rewrite ln_1. ring.
  Qed.

  Lemma lower_bound_offset :
    tends at_infinity (fun N => (a - b) * lower_bound_day a b N - ln N)
      (ln (1 / (b / a) * ((1 - b / a) ^ 2 / (1 + b / a)))).
  Proof.
    pose proof (tends_over_population 1). pose proof (tends_over_population (2 * b)).
    assert (tends at_infinity (fun N => ln N / N) 0) by exact is_lim_div_ln_p.
    set (limit := 1 / (b / a) * _).
    set (rest := fun N =>
      (1 - 1 / N) / (b / a) * (((1 - b / a) ^ 2 + 2 * b / N / a) / (1 + b / a))).
    assert (Hpos : 0 < limit).
    { apply Rmult_lt_0_compat; apply Rdiv_lt_0_compat; try apply pow_lt; lra. }
    assert (Hrest : tends at_infinity rest limit) by (unfold rest, limit; by_limit_rules).
    apply (tends_ext (fun N => ((a - b) * ln (rest N) - 2 * b * (ln N / N)) / (a - b + 2 * b / N)));
      [| by_limit_rules; field; lra].
    eventually (filter_and _ _ (beyond 0) (tends_above _ _ 0 Hrest Hpos)). intros N [HN HrestN].
    unfold lower_bound_day.
    replace ((N - 1) / (b / a) * _) with (N * rest N) by (unfold rest; field; lra).
    rewrite ln_mult by easy. pose proof (Rmult_lt_0_compat (a - b) N). field. lra.
  Qed.
End Agreement.

Theorem sir_bounds_agree_proof : sir_bounds_agree.
Proof.
  intros a b Hab. split.
  - exact (ratio_to_estimate a b _ _ (proj2 Hab) (upper_bound_offset a b Hab)).
  - exact (ratio_to_estimate a b _ _ (proj2 Hab) (lower_bound_offset a b Hab)).
Qed.
