(** The day on which the ratio R(∞)/R(T) falls to (1 + ε)R₀.

    The ratio is above a level l when the excess E + I + R - lR is positive. For l > R₀ the excess
    only falls, so its signs on two days enclose the day on which the ratio reaches l. *)

From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Models Lockdown Plateau Calculus Eigenvalues Outbreak Positivity.
From Epipeak Require Import EarlyGrowth StopRatio.
Open Scope R_scope.

Definition excess (level : R) (x : epidemic) (t : R) : R :=
  removed x t + infected x t - level * removed x t.

Lemma falls_between level x (slope : R -> R) early late :
  (forall t, 0 < t -> 0 < removed x t) ->
  (forall t, 0 < t -> is_derive (excess level x) t (slope t) /\ slope t < 0) ->
  0 < early < late -> excess level x late < 0 < excess level x early ->
  exists T, ratio_falls_to level x T /\ early < T < late.
Proof.
  intros HR D Hdays Hsigns.
  assert (Hfalls : forall s t, 0 < s < t -> excess level x t < excess level x s).
  { intros s t H.
    apply (decreasing_on _ slope); [| easy |]; intros u Hu; destruct (D u); easy || lra. }
  destruct (first_time_down (excess level x) 0 early late) as (T & HT & Hzero & _); try lra.
  { intros t Ht. destruct (D t) as [Dt _]; [lra | exact (derive_continuous _ _ _ Dt)]. }
  exists T. split; [| destruct HT as [? [? | ->]]; lra].
  unfold ratio_falls_to, stop_ratio, excess in *. split; [lra | split; [| split]].
  - specialize (HR T). replace (_ + infected x T) with (level * removed x T) by lra. field. lra.
  - intros t Ht. specialize (Hfalls t T). apply Rlt_div_r; [apply HR |]; lra.
  - intros t Ht. specialize (Hfalls T t). apply Rlt_div_l; [apply HR |]; lra.
Qed.

Lemma falls_once {level x T T'} : ratio_falls_to level x T -> ratio_falls_to level x T' -> T = T'.
Proof.
  intros (_ & _ & Hbefore & Hafter) (HT' & Hlevel & _).
  specialize (Hbefore T'). specialize (Hafter T'). lra.
Qed.

Lemma SEIR_falls_between {a b c N e i x} eps early late : SEIR a b c N e i x -> 0 < eps ->
  let level := (1 + eps) * (a / c) in
  0 < early < late -> excess level x late < 0 < excess level x early ->
  exists T, ratio_falls_to level x T /\ early < T < late.
Proof.
  intros Hx Heps level. pose proof (SEIR_outbreak Hx) as O.
  destruct Hx as (Ha & _ & Hc & _ & _ & Hn & D & _).
  apply (falls_between level x (fun t => - (a * infectious x t * (1 + eps - susceptible x t / N)))).
  - intros t. apply (removed_pos t O).
  - intros t Ht. destruct (D t) as (_ & DE & DI & DR); [lra |].
    split; [unfold excess, infected, level; differentiate |].
    assert (susceptible x t / N < 1)
      by (pose proof (susceptible_lt_population O t); apply Rlt_div_l; lra).
    pose proof (infectious_pos O t Ht).
    apply Ropp_lt_gt_0_contravar, Rmult_lt_0_compat; [apply Rmult_lt_0_compat |]; lra.
Qed.

Section Unlimited.
  Context {a b c : R} (Hb : 0 < b) (Hc : 0 < c < a) {y : epidemic} (Hy : unlimited_SEIR a b c y).

  Let p := growth_rate a b c.
  Let m := decay_rate a b c.
  Let signs : m < 0 < p := proj1 (rates_of_growth Hb Hc).

  Lemma unlimited_ratio T : 0 < T -> stop_ratio y T = a / c + 1 / removed y T.
  Proof.
    intros HT. pose proof (unlimited_removed_pos Hb Hc Hy T HT).
    unfold stop_ratio. rewrite (unlimited_infected Hc Hy) by lra. field. lra.
  Qed.

  Lemma unlimited_exposed_per_infectious T : 0 < T ->
    exposed y T / infectious y T = (p + c) / b + (p - m) / (b * (exp ((p - m) * T) - 1)).
  Proof.
    intros HT.
    replace (exposed y T) with (infected y T - infectious y T) by (unfold infected; ring).
    rewrite (unlimited_infected_exp Hb Hc Hy), (unlimited_infectious Hb Hc Hy) by lra. fold p m.
    replace (p * T) with ((p - m) * T + m * T) by ring. rewrite exp_plus.
    assert (Hgap : 1 < exp ((p - m) * T))
      by (rewrite <- exp_0; apply exp_increasing, Rmult_lt_0_compat; lra).
    pose proof (exp_pos (m * T)) as Hpos.
    pose proof (Rmult_lt_compat_r _ _ _ Hpos Hgap).
    replace c with (- p - m - b) by (pose proof (rates_sum a b c); unfold p, m; lra). field. lra.
  Qed.

  (** The ratio is (1 + ε)R₀ when E + I reaches exp(λ₊τ), where τ is the earliest onset. And E + I
      lies between exp(λ₊t)/(1 + λ₊/|λ₋|) and exp(λ₊t). *)
  Lemma unlimited_onset eps : 0 < eps -> onset_within_bounds a b c eps y.
  Proof.
    intros Heps. unfold onset_within_bounds.
    set (tau := earliest_onset a b c eps). set (target := 1 + (1 - c / a) / eps).
    assert (Htarget : 1 < target).
    { enough (0 < (1 - c / a) / eps) by (unfold target; lra). apply Rdiv_lt_0_compat; [| easy].
      enough (c / a < 1) by lra. apply Rlt_div_l; lra. }
    assert (Htau : 0 < tau).
    { apply Rdiv_lt_0_compat; [| apply signs]. rewrite <- ln_1. apply ln_increasing; [lra | easy]. }
    assert (Hexp : exp (p * tau) = target).
    { rewrite <- (exp_ln target) by lra. f_equal. unfold tau, earliest_onset. fold p target.
      field. lra. }
    unfold latest_onset. fold tau m. rewrite Rabs_left by easy.
    assert (Hdelay : 0 < 1 / - m) by (apply Rdiv_lt_0_compat; lra).
    assert (Hexcess : forall t, 0 <= t ->
      excess ((1 + eps) * (a / c)) y t = eps * a / (a - c) * (target - infected y t)).
    { intros t Ht. unfold excess, target. rewrite (unlimited_infected Hc Hy t Ht). field. lra. }
    assert (Hfactor : 0 < eps * a / (a - c))
      by (apply Rdiv_lt_0_compat; [apply Rmult_lt_0_compat |]; lra).
    apply (falls_between _ y (fun t => - (eps * a * infectious y t))); [| | lra |].
    - exact (unlimited_removed_pos Hb Hc Hy).
    - intros t Ht. pose proof Hy as (_ & _ & _ & D). destruct (D t) as (DE & DI & DR); [lra |].
      split; [unfold excess, infected; differentiate |].
      apply Ropp_lt_gt_0_contravar, Rmult_lt_0_compat;
        [apply Rmult_lt_0_compat; lra | now apply (unlimited_infectious_pos Hb Hc Hy)].
    - rewrite !Hexcess by lra.
      enough (infected y tau < target < infected y (tau + 1 / - m)) as [Hlow Hhigh].
      { apply (Rmult_lt_compat_l _ _ _ Hfactor) in Hlow, Hhigh. lra. }
      split; [rewrite <- Hexp; now apply (unlimited_infected_between Hb Hc Hy) |].
      eapply Rle_lt_trans; [| apply (unlimited_infected_between Hb Hc Hy); lra]. fold p m.
      rewrite Rmult_plus_distr_l, exp_plus, Hexp.
      replace target with (- m / (p - m) * (target * (1 + p * (1 / - m)))) at 1 by (field; lra).
      apply Rmult_le_compat_l; [apply Rdiv_le_0_compat; lra |].
      apply Rmult_le_compat_l; [lra | apply exp_ineq1_le].
  Qed.

  (** Take a day on either side of the onset of y, within the bounds. On these two days, the ratio
      in a large population is on the same side of the level as that of y. *)
  Lemma large_population_onset eps : 0 < eps ->
    for_large_N a b c 1 0 (fun N x => onset_within_bounds a b c eps x).
  Proof.
    intros Heps. set (level := (1 + eps) * (a / c)).
    destruct (unlimited_onset eps Heps) as (T & (HT & _ & Hbefore & Hafter) & Hbounds).
    fold level in Hbefore, Hafter.
    set (early := Rmax (T / 2) (earliest_onset a b c eps)). set (late := latest_onset a b c eps).
    assert (Hdays : 0 < early < T /\ earliest_onset a b c eps <= early /\ T < late)
      by (unfold early, late, Rmax; destruct Rle_dec; lra).
    specialize (Hbefore early). specialize (Hafter late).
    destruct (stop_ratio_converges Hb Hc Hy early (stop_ratio y early - level)) as [N1 Hearly];
      [lra.. |].
    destruct (stop_ratio_converges Hb Hc Hy late (level - stop_ratio y late)) as [N2 Hlate];
      [lra.. |].
    exists (Rmax N1 N2). intros N x [H1 H2]%Rmax_Rlt Hx.
    specialize (Hearly N x H1 Hx). specialize (Hlate N x H2 Hx).
    rewrite Rabs_lt_between in Hearly, Hlate.
    assert (Habove : level < stop_ratio x early) by lra.
    assert (Hbelow : stop_ratio x late < level) by lra.
    apply Rlt_div_r in Habove; [| apply (removed_pos _ (SEIR_outbreak Hx)); lra].
    apply -> Rlt_div_l in Hbelow; [| apply (removed_pos _ (SEIR_outbreak Hx)); lra].
    destruct (SEIR_falls_between eps early late Hx Heps) as (T' & Hfalls & HT');
      [lra | fold level; unfold excess; lra |].
    exists T'. fold late. split; [easy | lra].
  Qed.
End Unlimited.

(** With λ₊ = c = 1, the onset is after ln(1 + 1/(2ε)) for every b, but the stated time is
    1/(b + 3). *)
Lemma no_multiple_of_stated_onset eps multiple : 0 < eps -> exists a b c, 0 < b /\ 0 < c < a /\
  forall y T, unlimited_SEIR a b c y -> ratio_falls_to ((1 + eps) * (a / c)) y T ->
    multiple * stated_onset a b c < T.
Proof.
  intros Heps. set (least := ln (1 + 1 / 2 / eps)).
  assert (Hhalf : 0 < 1 / 2 / eps) by (apply Rdiv_lt_0_compat; lra).
  assert (Hleast : 0 < least) by (rewrite <- ln_1; apply ln_increasing; lra).
  set (b := Rmax 1 (multiple / least)). set (a := (1 + 1) * (1 + 1 / b)).
  assert (Hb : 0 < b) by (apply Rlt_le_trans with 1; [lra | apply Rmax_l]).
  assert (Ha : 2 < a) by (pose proof (Rdiv_lt_0_compat 1 b); unfold a; lra).
  assert (Hc : 0 < 1 < a) by lra.
  assert (Hgrowth : growth_rate a b 1 = 1) by (apply growth_rate_unique; easy || lra).
  exists a, b, 1. do 2 (split; [easy |]). intros y T Hy HT.
  destruct (unlimited_onset Hb Hc Hy eps Heps) as (T' & HT' & Hlate & _).
  rewrite (falls_once HT HT'). apply Rle_lt_trans with (2 := Hlate), Rle_trans with least.
  - unfold stated_onset. replace (_ - _) with (b + 3) by (pose proof (rates_sum a b 1); lra).
    enough (multiple / (b + 3) <= least) by lra. apply Rle_div_l; [lra |].
    assert (H : multiple / least <= b) by apply Rmax_r. apply Rle_div_l in H; lra.
  - unfold earliest_onset. rewrite Hgrowth, Rdiv_1. apply ln_le; [lra |].
    apply Rplus_le_compat_l, Rmult_le_compat_r; [auto with real |].
    enough (1 / a <= 1 / 2) by lra. apply Rle_div_l; lra.
Qed.
