(** The French numbers that need interval arithmetic. *)

From Coq Require Import Reals List Lra.
From Coquelicot Require Import Coquelicot.
From Interval Require Import Tactic.
From Epipeak Require Import Models France Lockdown Plateau Simulation.
From Epipeak Require Import Calculus Outbreak Positivity LeastSquares.
From Epipeak Require Import FrenchRates FurtherCases EarlyGrowth AfterLockdown Tends LockdownLimits.
From Epipeak Require Import StopRatio PlateauOnset PeakDelay.
Open Scope R_scope.

(** * The regressions *)

(** The slope is a finite sum of logarithms, so bounds on it settle both printed numbers. *)
Definition slope_between (first last : nat) (low high : R) : Prop :=
  0 < spread first last /\ low <= best_slope (fun d => ln (counted d)) first last <= high.

Ltac bound_slope :=
  unfold slope_between, best_slope, spread, sum_f;
  cbn [sum_f_R0 Nat.sub Nat.add]; rewrite !INR_IZR_INZ;
  cbn [counted nth Printed.ministry_counts Z.of_nat Pos.of_succ_nat Pos.succ];
  split; interval with (i_prec 40).

Lemma slope_early : slope_between 0 19 0.3089 0.309.
Proof. bound_slope. Qed.

Lemma slope_before : slope_between 11 19 0.2251 0.2252.
Proof. bound_slope. Qed.

Lemma slope_after : slope_between 20 31 0.14593 0.14595.
Proof. bound_slope. Qed.

Lemma regression_between (P : R -> Prop) {first last low high} :
  slope_between first last low high -> (forall k, low <= k <= high -> P k) ->
  (exists k, regression_slope first last k) /\ forall k, regression_slope first last k -> P k.
Proof.
  intros [Hspread Hslope] HP.
  pose proof (least_squares (fun d => ln (counted d)) first last Hspread) as Hbest. split.
  - eexists. now apply Hbest.
  - intros k Hk. apply HP. now rewrite (proj1 (Hbest k) Hk).
Qed.

Ltac rounds := unfold rounds_to; cbn -[Rabs exp ln pow]; apply Rminus_lt; interval with (i_prec 40).

Theorem french_growth_early_proof : french_growth_early.
Proof. apply (regression_between _ slope_early). intros k Hk. rounds. Qed.

Theorem french_doubling_early_proof : french_doubling_early.
Proof. apply (regression_between _ slope_early). intros k Hk. split; [lra | rounds]. Qed.

Theorem french_growth_before_proof : french_growth_before.
Proof. apply (regression_between _ slope_before). intros k Hk. rounds. Qed.

Theorem french_doubling_before_proof : french_doubling_before.
Proof. apply (regression_between _ slope_before). intros k Hk. split; [lra | rounds]. Qed.

Theorem french_growth_after_proof : french_growth_after.
Proof. apply (regression_between _ slope_after). intros k Hk. rounds. Qed.

Theorem french_doubling_after_proof : french_doubling_after.
Proof. apply (regression_between _ slope_after). intros k Hk. split; [lra | rounds]. Qed.

(** * The simulation

    It follows the model with S = N so closely, up to day 50, that the bounds of EarlyGrowth.v
    settle every number without integrating the equations. *)

Definition french_unlimited (t : R) : R :=
  ((0.225 * exp (- 1.475 * t) + 1.475 * exp (0.225 * t)) / 1.7 - 1) / 1.3275.

Section Simulation.
  Context {x : epidemic} (Hx : french_simulation x).

  Let O := SEIR_outbreak Hx.
  Let Hany := SEIR_is_any Hx.
  Let Hb := proj1 french_rates.
  Let Hc := proj2 french_rates.
  Let deficit := shortfall french_R0 1 x.

  Lemma french_removed t low high : 0 <= t ->
    low <= french_unlimited t - 1.4e-8 * exp (0.45 * t) -> french_unlimited t <= high ->
    low <= removed x t <= high.
  Proof.
    intros Ht. destruct (unlimited_exists Hb Hc) as [y Hy].
    generalize (proj1 (lag_between Hb Hc Hy Hx t Ht)). rewrite (unlimited_removed Hb Hc Hy t Ht).
    unfold lag_bound, french_unlimited.
    rewrite french_growth_rate, french_decay_rate, french_a_value.
    french_values. replace (2 * 0.225 * t) with (0.45 * t) by lra.
    pose proof (exp_pos (0.45 * t)). lra.
  Qed.

  Ltac enclose :=
    apply french_removed; [lra | |]; unfold french_unlimited; interval with (i_prec 40).

  (** While R is at most a given number, the shortfall is a very small share of R. *)
  Lemma french_deficit t most : 0 <= t -> removed x t <= most ->
    0 <= deficit t <= (1 + 1.2 * most) * 3.6e-8 * removed x t.
  Proof.
    intros Ht Hmost. pose proof (removed_nonneg O t Ht) as Hpos.
    pose proof (Rmult_le_compat_r _ _ _ Hpos Hmost). pose proof (pow2_ge_0 (removed x t)).
    generalize (one_case_shortfall Hx t Ht). fold french_R0 deficit.
    rewrite french_R0_value. french_values. lra.
  Qed.

  Lemma french_ratio t : 0 < t <= 50 ->
    0 < removed x t /\
    french_R0 + 1 / removed x t - 0.0023 <= stop_ratio x t <= french_R0 + 1 / removed x t.
  Proof.
    intros Ht. pose proof (removed_pos t O (proj1 Ht)) as Hpos. split; [easy |].
    assert (H50 : 0 <= removed x 50 <= 51000) by enclose.
    pose proof (removed_nondecreasing O t 50). destruct (french_deficit t 51000); try lra.
    rewrite (stop_ratio_shortfall french_R0 1 x t Hpos). fold deficit.
    assert (0 <= deficit t / removed x t <= 0.0023); [| lra].
    split; [now apply Rdiv_le_0_compat | apply Rle_div_l; lra].
  Qed.

  Lemma french_state : 0 <= french_day /\
    5414 <= removed x french_day <= 5416 /\ 7186 <= infected x french_day <= 7191 /\
    0 <= deficit french_day <= 1.3.
  Proof.
    french_values. assert (HR : 5414 <= removed x 40.1 <= 5416) by enclose.
    generalize (french_deficit 40.1 5416). unfold deficit, shortfall. rewrite french_R0_value. lra.
  Qed.

  Lemma french_strict q Z : 3 <= q ->
    final_size_after (french_a / q) french_b french_c french_N x french_day Z ->
    Rabs (formula_14 french_R0 q (removed x french_day) / Z - 1) <= 0.005.
  Proof.
    intros Hq HZ. destruct french_state as (HT & Hr & HJ & Hdeficit).
    pose proof french_R0_value as HR0.
    destruct (contained_size Hany HT (q := q) ltac:(fold french_R0; lra) HZ)
      as ([Hpos _] & Herror & Hlow & Hhigh).
    unfold deficit, shortfall in Hdeficit. fold french_R0 in Hpos, Herror, Hlow, Hhigh.
    set (rho := french_R0 / q) in *. set (r := removed x french_day) in *.
    assert (Hrho : 0 <= rho <= 0.776) by (split; [lra | apply Rle_div_l; lra]).
    set (error := contained_epsilon _ _ _ _) in *. set (J := infected x french_day) in *.
    assert (Hsmall : error <= 0.002).
    { unfold error, contained_epsilon, french_N. fold r J. clearbody rho r J.
      interval with (i_prec 40). }
    replace (formula_14 _ _ _) with (r + (french_R0 - 1) * r / (1 - rho))
      by (unfold formula_14, rho; field; lra).
    assert (Hunit : 0 < / (1 - rho)) by (apply Rinv_0_lt_compat; lra).
    assert (Hnear : 0.999 * J <= (french_R0 - 1) * r <= 1.001 * J) by lra.
    destruct Hnear as [H1 H2]. apply (Rmult_le_compat_r _ _ _ (Rlt_le _ _ Hunit)) in H1, H2.
    assert (HX : 0 < Z - r).
    { apply Rlt_trans with (2 := Hlow). do 2 (apply Rdiv_lt_0_compat; [| lra]). lra. }
    apply Rlt_div_l in Hlow; [| lra]. apply (Rmult_le_compat_l _ _ _ (Rlt_le _ _ HX)) in Hsmall.
    apply Rabs_le_between'. split; [apply Rle_div_r | apply Rle_div_l]; lra.
  Qed.

  Lemma french_weak q Z z : 1 <= q <= 2 ->
    final_size_after (french_a / q) french_b french_c french_N x french_day Z ->
    solves_equation_15 french_R0 q z -> Rabs (z * french_N / Z - 1) <= 0.008.
  Proof.
    intros Hq HZ [Hz Hroot]%equation_15_attack. destruct french_state as (HT & Hr & HJ & _).
    pose proof (uncontained_size Hany HT (q := q) ltac:(lra) HZ Hz Hroot) as Hnear.
    pose proof french_R0_value as HR0. set (rho := french_R0 / q) in *.
    assert (Hrho : 1.16 <= rho <= 2.33) by (split; [apply -> Rle_div_r | apply Rle_div_l]; lra).
    assert (Hlarge : 0.23 <= z).
    { pose proof (uncontained_root_above rho z ltac:(lra) Hz Hroot) as H.
      assert (0.23 * rho ^ 2 <= 2 * (rho - 1)) by (clear - Hrho; nra).
      apply Rmult_le_reg_l with (rho ^ 2); [apply pow_lt |]; lra. }
    apply (Rmult_le_compat_l _ _ _ (Rabs_pos (Z / french_N - z))) in Hlarge as Hscaled.
    assert (Hgap : Rabs (Z / french_N - z) <= 0.0017) by (unfold french_N in *; lra).
    apply Rabs_le_between in Hgap. unfold french_N in *.
    apply Rabs_le_between'. split; [apply Rle_div_r | apply Rle_div_l]; lra.
  Qed.

  Lemma french_ratio_on_plateau T : 20 <= T <= 50 -> Rabs (stop_ratio x T - french_R0) <= 0.018.
  Proof.
    intros HT. destruct (french_ratio T) as [Hpos Hratio]; [lra |].
    assert (H20 : 58 <= removed x 20 <= 59) by enclose. pose proof (removed_nondecreasing O 20 T).
    assert (0 <= 1 / removed x T <= 0.018)
      by (split; [apply Rdiv_le_0_compat | apply Rle_div_l]; lra).
    apply Rabs_le. lra.
  Qed.

  Lemma french_ratio_on_the_day : 2.3251 <= stop_ratio x french_day <= 2.328.
  Proof.
    destruct french_state as (_ & Hr & _). pose proof french_R0_value.
    destruct (french_ratio french_day) as [_ Hratio]; [french_values; lra |].
    assert (0 <= 1 / removed x french_day <= 0.0002) by (split; interval with (i_prec 40)). lra.
  Qed.

  (** The excess over (1 + ε)R₀ is 1 - εR₀R, less the shortfall. *)
  Lemma french_onset eps early late few many : 0 < eps -> 0 < early < late ->
    0 <= removed x early <= few -> many <= removed x late <= 50 -> few <= 50 ->
    eps * 2.3275 * few < 0.999 -> 1 < eps * 2.3275 * many ->
    exists T, ratio_falls_to ((1 + eps) * french_R0) x T /\ early < T < late.
  Proof.
    intros Heps Hdays Hearly Hlate H50 Hfew Hmany.
    apply (SEIR_falls_between eps early late Hx); try easy.
    pose proof (Rmult_le_compat_l eps _ _ (Rlt_le _ _ Heps) (proj2 Hearly)).
    pose proof (Rmult_le_compat_l eps _ _ (Rlt_le _ _ Heps) (proj1 Hlate)).
    generalize (french_deficit early 50) (french_deficit late 50).
    unfold excess, deficit, shortfall. fold french_R0. rewrite french_R0_value. lra.
  Qed.

  Lemma french_wide_onset eps : eps = 0.1 ->
    exists T, ratio_falls_to ((1 + eps) * french_R0) x T /\ 9.06 < T < 9.11.
  Proof. intros ->. apply (french_onset _ _ _ 4.28 4.3); try lra; enclose. Qed.

  Lemma french_narrow_onset eps : eps = 0.01 ->
    exists T, ratio_falls_to ((1 + eps) * french_R0) x T /\ 18.66 < T < 18.7.
  Proof. intros ->. apply (french_onset _ _ _ 42.9 43); try lra; enclose. Qed.

  Lemma french_ratio_when_stated : 31 <= stop_ratio x (1 / 1.7) <= 31.4.
  Proof.
    destruct (french_ratio (1 / 1.7)) as [_ Hratio]; [lra |]. pose proof french_R0_value.
    assert (Hr : 0.0346 <= removed x (1 / 1.7) <= 0.0347) by enclose.
    assert (28.8 <= 1 / removed x (1 / 1.7) <= 29) by interval with (i_prec 40). lra.
  Qed.

  (** Up to the article's day, the shortfall is known within about 1%. *)
  Lemma french_deficit_closely t : 0 <= t <= 40.1 ->
    1.76e-8 * exp (0.45 * t) - 1e-6 <= deficit t <= 1.8e-8 * exp (0.45 * t) + 1e-6.
  Proof.
    intros [Ht Hday]. replace (0.45 * t) with (0.225 * t + 0.225 * t) by lra.
    pose proof (french_removed t _ _ Ht (Rle_refl _) (Rle_refl _)) as Hlinear.
    unfold french_unlimited in Hlinear.
    replace (0.45 * t) with (0.225 * t + 0.225 * t) in Hlinear by lra. rewrite exp_plus in *.
    assert (Hw : 0 <= exp (0.225 * t) <= 8300) by interval with (i_prec 40).
    assert (Hdecay : 0 <= exp (- 1.475 * t) <= 1.01) by interval with (i_prec 40).
    pose proof (removed_nonneg O t Ht) as Hpos.
    pose proof (one_case_shortfall Hx t Ht) as [_ Hhigh].
    pose proof (shortfall_at_least O ltac:(apply Hx) t Ht) as Hlow.
    cbv zeta in Hlow. rewrite Rplus_0_r in Hlow. fold french_R0 deficit in Hlow, Hhigh.
    rewrite french_R0_value in Hlow, Hhigh. unfold french_N in Hlow, Hhigh.
    set (w := exp (0.225 * t)) in *. set (r := removed x t) in *.
    pose proof (Rmult_le_compat_l w _ _ (proj1 Hw) (proj2 Hw)).
    assert (Hr : 0.6534 * w - 0.754 <= r <= 0.6537 * w) by lra.
    set (u := 2.3275 * r / 65000000) in *. assert (Hu : 0 <= u <= 0.0002) by (unfold u; lra).
    assert (u ^ 2 / 2.0002 <= u ^ 2 / (2 + u)).
    { apply Rmult_le_compat_l, Rinv_le_contravar; [apply pow2_ge_0 | lra | lra]. }
    pose proof (pow_incr (0.6534 * w) (r + 0.754) 2). pose proof (pow_incr r (0.6537 * w) 2).
    pose proof (pow2_ge_0 (w - 65)). unfold u in *. lra.
  Qed.

  Lemma french_state_closely :
    5415.1 <= removed x french_day <= 5415.3 /\
    1218.3 <= infectious x french_day <= 1218.49 /\ 5969.8 <= exposed x french_day <= 5970.3.
  Proof.
    destruct (unlimited_exists Hb Hc) as [y Hy]. assert (HT : 0 <= 40.1) by lra.
    generalize (lag_compared Hb Hc Hy Hx 1 (- 1.015e-8) 1e-6 2e-8 40.1 HT)
      (lag_compared Hb Hc Hy Hx (-1) 1.04e-8 1e-6 0 40.1 HT)
      (french_deficit_closely 40.1 ltac:(lra)).
    rewrite (unlimited_removed Hb Hc Hy _ HT), (unlimited_infectious Hb Hc Hy _ HT).
    fold french_R0 deficit. rewrite french_growth_rate, french_decay_rate, french_R0_value.
    french_values. replace (2 * 0.225) with 0.45 by lra. intros Hlow Hhigh Hdeficit.
    destruct Hlow; [lra | lra | intros t Ht%french_deficit_closely |].
    { pose proof (exp_pos (0.45 * t)). lra. }
    destruct Hhigh; [lra | lra | intros t Ht%french_deficit_closely |].
    { pose proof (exp_pos (0.45 * t)). lra. }
    unfold deficit, shortfall, infected in Hdeficit. rewrite french_R0_value in Hdeficit.
    clear HT.
    assert (8287.46 <= exp (0.225 * 40.1) <= 8287.48) by interval with (i_prec 40).
    assert (6.868e7 <= exp (0.45 * 40.1) <= 6.869e7) by interval with (i_prec 40).
    assert (0 <= exp (- 1.475 * 40.1) <= 1e-9) by interval with (i_prec 40). lra.
  Qed.

  Lemma french_removed_around : removed x 40.1 < 5420 /\ 5440 < removed x 40.14.
  Proof.
    assert (5414 <= removed x 40.1 <= 5416) by enclose.
    assert (5450 <= removed x 40.14 <= 5500) by enclose. lra.
  Qed.

  (** Within 0.1% of the threshold, both bounds on the further cases are about a million. *)
  Lemma french_near_threshold q Z : 0.999 * french_R0 <= q <= 1.001 * french_R0 ->
    final_size_after (french_a / q) french_b french_c french_N x french_day Z -> 5e5 < Z < 2e6.
  Proof.
    intros Hq HZ. destruct french_state as (HT & Hr & HJ & _). pose proof french_R0_value as HR0.
    destruct (size_with_contacts Hany HT (q := q) ltac:(lra) HZ) as [HX Heq].
    destruct (state_on_day Hany HT) as (_ & _ & HS & _ & _ & Hsum). fold french_R0 in Heq.
    rewrite HR0 in *. unfold french_N in *. assert (Hq' : 2.325 <= q <= 2.33) by lra.
    set (X := Z - _) in *. set (S := susceptible x _) in *. set (k := 2.3275 / q / 130000000).
    replace (2.3275 / q * X / 65000000) with (2 * k * X) in Heq by (unfold k; lra).
    assert (Hk : 7.6e-9 <= k <= 7.8e-9) by (unfold k; interval with (i_prec 40)).
    assert (HS' : 6.498e7 <= S <= 6.5e7) by lra.
    assert (Hsigma : 0.998 <= 2 * k * S <= 1.002) by (unfold k; interval with (i_prec 40)).
    pose proof (further_above_quadratic S _ k X HS ltac:(lra) HX Heq) as Habove.
    pose proof (further_below_rational S _ k X HS ltac:(lra) HX Heq) as Hbelow.
    enough (5e5 < X < 1.9e6) by (unfold X in *; lra). clearbody X k S.
    split; apply Rnot_le_lt; intros Hfar.
    - assert (0 <= X <= 5e5) by lra. set (sigma := 2 * k * S) in *. clearbody sigma.
      enough (sigma * k * X ^ 2 + (1 - sigma) * X <= 7000) by lra. interval with (i_prec 40).
    - assert (0.995 * X * 1.01 <= (X - infected x french_day) * (1 + k * X)).
      { pose proof (Rmult_le_compat 7.6e-9 k 1.9e6 X). apply Rmult_le_compat; lra. }
      pose proof (Rmult_le_compat_r X _ _ (Rlt_le _ _ HX) (proj2 Hsigma)). lra.
  Qed.
End Simulation.

Theorem french_removed_on_the_day_proof : french_removed_on_the_day.
Proof. intros x H%french_state_closely. apply Rabs_lt_between. cbn -[french_day]. lra. Qed.

Theorem french_exposed_on_the_day_proof : french_exposed_on_the_day.
Proof. intros x H%french_state_closely. apply Rabs_lt_between. cbn -[french_day]. lra. Qed.

Theorem french_infectious_on_the_day_proof : french_infectious_on_the_day.
Proof. intros x H%french_state_closely. apply Rabs_lt_between. cbn -[french_day]. lra. Qed.

Theorem french_day_matches_proof : french_day_matches.
Proof.
  intros x Hx. pose proof (SEIR_outbreak Hx) as O. pose proof (french_removed_around Hx).
  french_values. split.
  - destruct (first_time_up (removed x) (value Printed.france.cases_15_march) 40.1 40.14)
      as (T & HT & Hmatch & _); [| lra | cbn; lra | exists T; cbn in Hmatch; lra].
    intros t Ht. exact (derive_continuous _ _ _ (removed_derive O t ltac:(lra))).
  - intros T HT. pose proof (removed_nondecreasing O T 40.1).
    pose proof (removed_nondecreasing O 40.14 T). apply Rabs_lt_between. lra.
Qed.

(** The explicit solution shows that I is still rising after 0.56 days, and falling after 0.6. *)
Theorem french_peak_delay_proof : french_peak_delay.
Proof.
  intros x y Hx D Hy. destruct (french_state_closely Hx) as (_ & HI & HE).
  pose proof (sequel_outbreak (SEIR_is_any Hx) (proj1 (french_state Hx)) (Rle_refl 0) D Hy) as O.
  assert (Hbc : french_b <> french_c) by (french_values; lra).
  pose proof (fun s => solution_without_contacts_proof _ _ _ x _ y s Hbc D Hy) as Hsolution.
  destruct (peak_without_contacts (proj1 french_rates) D O) as (s & Hrises & Hfalls & Hzero & Hpos).
  { unfold infectious_slope, french_b, french_c. destruct Hy as (_ & -> & -> & _). lra. }
  exists s. do 2 (split; [easy |]). pose proof (proj1 Hrises) as Hs.
  set (E := exposed x french_day) in *. set (I := infectious x french_day) in *. clearbody E I.
  assert (Hslope : forall t, 0 <= t -> infectious_slope french_b french_c y t
    = (E / 3 - I) * exp (- 1 * t) - E / 12 * exp (- (1 / 4) * t)).
  { intros t Ht. unfold infectious_slope. destruct (Hsolution t Ht) as [-> ->].
    french_values. change (Ropp 1) with (-1). lra. }
  enough (0.56 < s <= 0.6) by (french_values; apply Rabs_lt_between; lra).
  split; [apply Rnot_le_lt | apply Rnot_lt_le]; intros Hfar.
  - assert (Hrange : 0 <= s <= 0.56) by lra. rewrite Hslope in Hzero by lra.
    apply Rlt_not_eq with (2 := eq_sym Hzero).
    replace (- 1 * s) with (- 0.75 * s + - (1 / 4) * s) by lra. rewrite exp_plus.
    assert (0 < ((E / 3 - I) * exp (- 0.75 * s) - E / 12) * exp (- (1 / 4) * s)); [| lra].
    interval with (i_prec 40).
  - specialize (Hpos 0.6 ltac:(lra)). rewrite Hslope in Hpos by lra.
    apply (Rlt_not_le _ _ Hpos). clear - HE HI. interval with (i_prec 40).
Qed.

Theorem french_rules_fail_near_threshold_proof : french_rules_fail_near_threshold.
Proof.
  unfold french_rules_fail_near_threshold, Printed.france.near_threshold_breakdown_distance,
    Printed.france.near_threshold_breakdown_factor.
  intros x Z Hx. destruct (french_state Hx) as (_ & Hr & _). pose proof french_R0_value as HR0.
  split; intros HZ; (apply (french_near_threshold Hx) in HZ; [| lra]).
  - unfold formula_14. rewrite HR0. lra.
  - split.
    + edestruct equation_15_root as (z & Hz & _); [| exists z; exact Hz]. lra.
    + intros z [Hz Hroot]%equation_15_attack. rewrite HR0 in Hroot.
      set (w := _ * z) in Hroot. pose proof (attack_lt_rational w ltac:(unfold w; lra)) as H.
      rewrite <- Hroot in H. unfold w, french_N in *.
      enough (z < 0.0021) by lra. apply Rmult_lt_reg_r with z; [easy |].
      pose proof (pow2_ge_0 z). lra.
Qed.

Theorem strict_lockdown_size_proof : strict_lockdown_size.
Proof.
  split; [| split].
  - intros a b c e i q eps Hc Hq. pose proof (R0_above_1 Hc).
    destruct (contained_ratios a b c e i q Hc ltac:(lra) Hq) as [_ Hlimit].
    exact (proj1 (tends_eps (HF := plateau_filter a b c e i q) _ _) Hlimit eps).
  - intros R0 r HR0 Hr. split; [| apply formula_14_limit].
    intros q Hq. now apply formula_14_exceeds.
  - intros x q Z Hx Hq HZ. pose proof (french_strict Hx q Z Hq HZ).
    unfold Printed.france.partial_lockdown_band. lra.
Qed.

Theorem weak_lockdown_size_proof : weak_lockdown_size.
Proof.
  split; [exact equation_15_root | split].
  - intros a b c N x T q Z z Hx HT [Hq _] HZ [Hz Hroot]%equation_15_attack.
    pose proof (uncontained_size Hx HT Hq HZ Hz Hroot) as H. apply Rle_div_r in H; lra.
  - intros x q Z z Hx Hq HZ Hz. pose proof (french_weak Hx q Z z Hq HZ Hz).
    unfold Printed.france.weak_lockdown_band. lra.
Qed.

Theorem french_plateau_proof : french_plateau.
Proof.
  unfold french_plateau, Printed.france.plateau_first_day, Printed.france.plateau_last_day,
    Printed.france.plateau_band.
  intros x T Z Hx HT HZ. apply (size_without_contacts (SEIR_is_any Hx)) in HZ as ->; [| lra].
  generalize (french_ratio_on_plateau Hx T HT). unfold stop_ratio.
  rewrite french_R0_value, Rabs_le_between, Rabs_lt_between. lra.
Qed.

Theorem french_final_ratio_proof : french_final_ratio.
Proof.
  intros x Z Hx ->%(size_without_contacts (SEIR_is_any Hx) (proj1 (french_state Hx))).
  generalize (french_ratio_on_the_day Hx). unfold stop_ratio. french_values.
  rewrite !Rabs_lt_between. lra.
Qed.

Theorem start_of_the_plateau_proof : start_of_the_plateau.
Proof.
  split; [| split; [exact no_multiple_of_stated_onset |]].
  - intros a b c Hb Hc. split; [exact (unlimited_exists Hb Hc) |]. intros y Hy. split; [| split].
    + intros T HT. split; [exact (unlimited_removed_pos Hb Hc Hy T HT) |].
      split; [exact (unlimited_ratio Hb Hc Hy T HT) |].
      intros eps. exact (stop_ratio_converges Hb Hc Hy T eps HT).
    + intros eps Heps.
      exact (conj (unlimited_onset Hb Hc Hy eps Heps) (large_population_onset Hb Hc Hy eps Heps)).
    + intros T HT. split; [exact (unlimited_infectious_pos Hb Hc Hy T HT) |].
      exact (unlimited_exposed_per_infectious Hb Hc Hy T HT).
  - intros x Hx band narrow_band stated.
    assert (Hband : band = 0.1) by (unfold band, Printed.france.plateau_onset_band; lra).
    destruct (french_wide_onset Hx band Hband) as (T & Hfalls & HT).
    destruct (french_narrow_onset Hx narrow_band) as (T' & Hfalls' & HT').
    { unfold narrow_band, Printed.france.plateau_onset_narrow_band. lra. }
    replace stated with (1 / 1.7)
      by (unfold stated, stated_onset; rewrite french_growth_rate, french_decay_rate;
          french_values; lra).
    exists T, T'. do 2 (split; [easy |]).
    split; [unfold Printed.france.plateau_onset_factor; lra |]. rewrite Hband in *. split.
    + intros t [Hafter Hbefore]. destruct Hfalls as (_ & Hlevel & _ & Hbelow).
      destruct (french_ratio Hx t) as [Hpos [Hlow _]]; [revert Hbefore; french_values; lra |].
      pose proof (Rdiv_lt_0_compat 1 _ Rlt_0_1 Hpos). specialize (Hbelow t).
      rewrite french_R0_value in *. apply Rabs_le. destruct Hafter as [? | <-]; lra.
    + pose proof (french_ratio_when_stated Hx) as Hratio. unfold latest_onset, earliest_onset.
      rewrite french_growth_rate, french_decay_rate. french_values.
      repeat split; apply Rminus_lt; interval with (i_prec 40).
Qed.
