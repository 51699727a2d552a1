(** The ratio R(∞)/R(T) when all contacts stop on day T, for early, late and intermediate T. *)

From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Models Lockdown Plateau.
From Epipeak Require Import Calculus Tends Outbreak Positivity Limits Existence.
From Epipeak Require Import EarlyGrowth AfterLockdown FixedCount.
Open Scope R_scope.

Lemma removed_pos {a c N x} T : outbreak a c N x -> 0 < T -> 0 < removed x T.
Proof.
  intros O HT. pose proof (removed_increasing O 0 T). pose proof (removed_nonneg O 0). lra.
Qed.

Theorem stop_ratio_is_final_ratio_proof : stop_ratio_is_final_ratio.
Proof.
  intros a b c N x T Z Hx HT ->%(size_without_contacts Hx (Rlt_le _ _ HT)).
  split; [exact (removed_pos T (any_SEIR_outbreak Hx) HT) | easy].
Qed.

Lemma stop_ratio_shortfall R0 n x T :
  0 < removed x T -> stop_ratio x T = R0 + (n - shortfall R0 n x T) / removed x T.
Proof. intros HR. unfold stop_ratio, shortfall. field. lra. Qed.

(** Early on R and E + I are close to 0 and 1, and in the end E + I vanishes while R does not. *)
Theorem stopping_early_or_late_proof : stopping_early_or_late.
Proof.
  intros a b c N x Hx. pose proof (SEIR_outbreak Hx) as O.
  pose proof Hx as (_ & _ & _ & _ & _ & _ & D & _ & HE & HI & HR). split.
  - intros eps Heps. set (small := Rmin eps 1 / 4).
    assert (Hsmall : 0 < small /\ 4 * small <= eps /\ 4 * small <= 1).
    { pose proof (Rmin_l eps 1). pose proof (Rmin_r eps 1). pose proof (Rmin_pos eps 1).
      unfold small. lra. }
    destruct (continuous_eps _ 0 (derive_continuous _ _ _ (removed_derive O 0 (Rle_refl 0))) small)
      as (d1 & Hd1 & Hremoved); [easy |].
    destruct (continuous_eps _ 0
      (derive_continuous _ _ _ (SEIR_infected_derive D 0 (Rle_refl 0))) small)
      as (d2 & Hd2 & Hinfected); [easy |].
    exists (Rmin d1 d2). split; [now apply Rmin_pos |].
    intros T Z [HT Hearly%Rmin_Rgt_l] ->%(size_without_contacts (SEIR_is_any Hx) (Rlt_le _ _ HT)).
    specialize (Hremoved T). specialize (Hinfected T). unfold infected at 2 in Hinfected.
    rewrite !Rabs_lt_between in *. pose proof (removed_pos T O HT). split; [lra |].
    apply (Rlt_div_r (1 / eps)); [easy |].
    enough (removed x T / eps < 1 / 2) by lra. apply Rlt_div_l; lra.
  - destruct (final_size_exists O) as [Z HZ].
    pose proof (removed_lt_final_size O HZ 0).
    change (tends at_infinity (removed x) Z) in HZ.
    assert (tends at_infinity (infected x) 0) by exact (infected_vanish O).
    change (tends at_infinity (stop_ratio x) 1). unfold stop_ratio. by_limit_rules. field. lra.
Qed.

(** * First N → ∞, and then T → ∞ *)

Section LargePopulation.
  Context {a b c : R} (Hb : 0 < b) (Hc : 0 < c < a) {y : epidemic} (Hy : unlimited_SEIR a b c y).

  Definition large (P : R * epidemic -> Prop) : Prop :=
    for_large_N a b c 1 0 (fun N x => P (N, x)).

  Local Instance large_filter : Filter large.
  Proof.
    split.
    - now exists 0.
    - intros P Q [N1 HP] [N2 HQ]. exists (Rmax N1 N2). intros N x [H1 H2]%Rmax_Rlt Hx. auto.
    - intros P Q HPQ HP. apply (for_large_N_imp HP). auto.
  Qed.

  Lemma state_converges T : 0 <= T ->
    tends large (fun u => removed (snd u) T) (removed y T) /\
    tends large (fun u => infectious (snd u) T) (infectious y T) /\
    tends large (fun u => infected (snd u) T) (infected y T).
  Proof.
    intros HT. set (inverse (u : R * epidemic) := 1 / fst u).
    assert (Hvalid : large (fun u => SEIR a b c (fst u) 1 0 (snd u))) by now exists 0.
    assert (tends large inverse 0).
    { apply tends_eps. intros eps Heps.
      apply (for_large_N_imp (small_in_large_populations a b c 1 0 1 eps Heps)).
      intros N x Hx%SEIR_positive Hsmall. unfold inverse. simpl.
      rewrite Rminus_0_r, Rabs_pos_eq; [easy | apply Rdiv_le_0_compat; lra]. }
    set (lag := @lag_bound a b c T). set (r (u : R * epidemic) := removed (snd u) T).
    assert (Hremoved : tends large r (removed y T)).
    { apply (tends_within (fun u => lag * inverse u)); [| by_limit_rules].
      eventually Hvalid. intros u Hx. destruct (lag_between Hb Hc Hy Hx T HT) as [Hlag _].
      apply Rabs_le. unfold r, lag, inverse. lra. }
    split; [exact Hremoved | split].
    - set (speed := (2 * growth_rate a b c - decay_rate a b c) / c).
      apply (tends_within (fun u => speed * lag * inverse u)); [| by_limit_rules].
      eventually Hvalid. intros u Hx. destruct (lag_between Hb Hc Hy Hx T HT) as [_ Hlag].
      rewrite Rabs_minus_sym. unfold speed, lag, inverse. lra.
    - rewrite (unlimited_infected Hc Hy T HT).
      apply (tends_between
        (fun u => 1 + (a / c - 1) * r u - a / c * (1 + a / c * r u / 2) * r u * inverse u) _
        (fun u => 1 + (a / c - 1) * r u)); [| by_limit_rules | by_limit_rules].
      eventually Hvalid. intros u Hx. pose proof (one_case_shortfall Hx T HT) as Hshort.
      unfold shortfall in Hshort. unfold r, inverse. lra.
  Qed.

  Lemma stop_ratio_converges T eps : 0 < T -> 0 < eps ->
    for_large_N a b c 1 0 (fun N x => Rabs (stop_ratio x T - stop_ratio y T) < eps).
  Proof.
    intros HT. destruct (state_converges T) as (HR & _ & HJ); [lra |].
    pose proof (unlimited_removed_pos Hb Hc Hy T HT).
    assert (Hlimit : tends large (fun u => stop_ratio (snd u) T) (stop_ratio y T))
      by (unfold stop_ratio; by_limit_rules).
    exact (proj1 (tends_eps _ _) Hlimit eps).
  Qed.

  Let p := growth_rate a b c.
  Let m := decay_rate a b c.
  Let rates : m < 0 < p /\ b = - p - m - c /\ p * m = b * (c - a) := rates_of_growth Hb Hc.

  Lemma unlimited_removed_unbounded : is_lim (removed y) p_infty p_infty.
  Proof.
    apply is_lim_infinite. intros K. set (A := - m / (p - m)).
    assert (HA : 0 < A) by (apply Rdiv_lt_0_compat; lra). pose proof (R0_above_1 Hc).
    exists (Rmax 0 ((1 + (a / c - 1) * K) / A / p)). intros t [Ht Hlate]%Rmax_Rlt.
    destruct (unlimited_infected_between Hb Hc Hy t Ht) as [Hlow _]. fold p m A in Hlow.
    rewrite (unlimited_infected Hc Hy) in Hlow by lra. apply Rlt_div_l in Hlate; [| lra].
    assert (Hexp : (1 + (a / c - 1) * K) / A < exp (p * t))
      by (pose proof (exp_ineq1_le (p * t)); lra).
    apply Rlt_div_l in Hexp; [| easy]. apply Rmult_lt_reg_l with (a / c - 1); lra.
  Qed.

  (** The decaying mode gives |λ₋|I = b((R₀ - 1)R + 1 - exp(λ₋t)), while R grows without bound. *)
  Lemma unlimited_proportions :
    tends at_infinity (fun t => infectious y t / removed y t) (p / c) /\
    tends at_infinity (fun t => exposed y t / removed y t) (p ^ 2 / (b * c) + p / b).
  Proof.
    pose proof (tends_over_infinite 1 _ unlimited_removed_unbounded) as Hinverse.
    pose proof (unlimited_removed_pos Hb Hc Hy) as Hpos.
    assert (HR0 : a / c - 1 = - p * m / (b * c)).
    { replace (- p * m) with (b * (a - c)) by lra. field. lra. }
    set (rest t := (1 - exp (m * t)) / removed y t).
    assert (tends at_infinity rest 0).
    { apply (tends_between (fun _ => 0) _ (fun t => 1 / removed y t)); [| by_limit_rules | easy].
      eventually (beyond 0). intros t Ht. specialize (Hpos t Ht). pose proof (exp_pos (m * t)).
      assert (exp (m * t) < 1) by (rewrite <- exp_0; apply exp_increasing; clear - rates Ht; nra).
      split; [apply Rdiv_le_0_compat | apply Rmult_le_compat_r; [auto with real |]]; lra. }
    assert (HI : tends at_infinity (fun t => infectious y t / removed y t) (p / c)).
    { apply (tends_ext (fun t => - b / m * (a / c - 1 + rest t))).
      - eventually (beyond 0). intros t Ht. specialize (Hpos t Ht).
        transitivity (- b / m * (infected y t - exp (m * t)) / removed y t).
        + rewrite (unlimited_infected Hc Hy) by lra. unfold rest. field. lra.
        + rewrite (unlimited_infected_exp Hb Hc Hy), (unlimited_infectious Hb Hc Hy) by lra.
          fold p m. field. lra.
      - by_limit_rules. rewrite HR0. field. lra. }
    split; [easy |].
    apply (tends_ext (fun t => a / c - 1 + 1 / removed y t - infectious y t / removed y t)).
    - eventually (beyond 0). intros t Ht. specialize (Hpos t Ht).
      replace (exposed y t) with (infected y t - infectious y t) by (unfold infected; ring).
      rewrite (unlimited_infected Hc Hy) by lra. field. lra.
    - by_limit_rules. rewrite HR0. replace m with (- p - b - c) by lra. field. lra.
  Qed.
End LargePopulation.

#[local] Existing Instance large_filter.

Theorem stable_proportions_proof : stable_proportions.
Proof.
  intros a b c eps Hb Hc Heps lambda. destruct (unlimited_exists Hb Hc) as [y Hy].
  destruct (unlimited_proportions Hb Hc Hy) as [HI HE]. rewrite tends_eps in HI, HE.
  destruct (filter_and _ _ (HI eps Heps) (HE eps Heps)) as [T0 Hlate].
  exists (Rmax 1 T0). split; [pose proof (Rmax_l 1 T0); lra |]. intros T [H1 HT]%Rmax_Rlt.
  destruct (Hlate T HT) as [HIy HEy].
  destruct (state_converges Hb Hc Hy T) as (HR & HIx & HJ); [lra |].
  assert (0 < removed y T) by (apply (unlimited_removed_pos Hb Hc Hy); lra).
  assert (HEx : tends (@large a b c) (fun u => exposed (snd u) T) (exposed y T)).
  { apply (tends_ext (fun u => infected (snd u) T - infectious (snd u) T)).
    - apply filter_forall. intros u. unfold infected. ring.
    - by_limit_rules. unfold infected. ring. }
  apply (filter_and (F := @large a b c)
    (fun u => Rabs (infectious (snd u) T / removed (snd u) T - lambda / c) < eps)
    (fun u => Rabs (exposed (snd u) T / removed (snd u) T - _) < eps)).
  - refine (tends_below _ _ _ _ HIy). by_limit_rules. reflexivity.
  - refine (tends_below _ _ _ _ HEy). by_limit_rules. reflexivity.
Qed.

(** * The SIR model *)

Lemma SIR_removed_at_most {a b N i x} T :
  SIR a b N i x -> 0 <= T -> removed x T <= b * i * exp (a * T) * T.
Proof.
  intros Hx HT. pose proof (SIR_outbreak Hx) as O.
  destruct Hx as (Ha & Hb & Hi & D & _ & _ & HI & HR).
  enough (removed x T - removed x 0 <= b * (i * exp (a * T)) * (T - 0)) by lra.
  apply (slope_at_most _ (fun t => b * infectious x t)); [intros; now apply O | easy |].
  intros t Ht. apply Rmult_le_compat_l; [lra |].
  apply Rle_trans with (infectious x 0 * exp (a * (t - 0))).
  - apply (grows_at_most _
      (fun s => a * susceptible x s * infectious x s / N - b * infectious x s));
      [| lra |].
    + intros s [Hs _]. now destruct (D s Hs) as (_ & _ & DI & _).
    + intros s [Hs%Rlt_le _]. pose proof (infectious_nonneg O s Hs) as Hpos.
      assert (HS : susceptible x s / N <= 1)
        by (pose proof (susceptible_lt_population O s Hs); apply Rle_div_l; lra).
      apply (Rmult_le_compat_l (a * infectious x s)) in HS; [| apply Rmult_le_pos; lra].
      pose proof (Rmult_le_pos b _ (Rlt_le _ _ Hb) Hpos). lra.
  - rewrite HI. apply Rmult_le_compat_l, exp_le, Rmult_le_compat_l; lra.
Qed.

(** In a large population the shortfall stays below i/2 up to day T. Then I ≥ i/2, so that
    R(T) ≥ biT/2, and the ratio is within i/R(T) of R₀. *)
Theorem SIR_stop_ratio_proof : SIR_stop_ratio.
Proof.
  intros a b i eps Hb Hi Heps. pose proof (R0_above_1 Hb) as HR0.
  assert (HT0 : 0 < 2 / b / eps) by (do 2 (apply Rdiv_lt_0_compat; [| lra]); lra).
  exists (2 / b / eps). split; [easy |]. intros T Hlate. assert (HT : 0 <= T) by lra.
  set (r := b * i * exp (a * T) * T). set (C := a / b * (0 + i + a / b * r / 2) * r).
  exists (C / (i / 2)). intros N x HN Hx ends_at. pose proof (SIR_outbreak Hx) as O.
  assert (Hstart : starts_from N 0 i 0 x) by apply Hx.
  assert (Hsequel : forall y, SIR_equations 0 b N y -> takes_over x T y -> outbreak 0 b N y).
  { intros y D Hy. exact (SIR_solution_outbreak (SIR_takes_over O HT Hy (Rle_refl 0) D)). }
  split.
  { destruct (SIR_after_takes_over 0 T (SIR_is_solution Hx) (Rle_refl 0) HT) as [D Hy].
    destruct (final_size_exists (Hsequel _ D Hy)) as [Z HZ]. now exists Z, (SIR_after 0 b N x T). }
  intros Z (y & D & Hy & HZ). rewrite (no_further_infections (Hsequel y D Hy) Hy HZ).
  assert (Hshort : forall t, 0 <= t <= T -> 0 <= shortfall (a / b) (0 + i) x t <= i / 2).
  { intros t Ht. destruct (shortfall_while_few r t O Hstart) as [Hlow Hhigh]; [easy | |].
    - exact (Rle_trans _ _ _ (removed_nondecreasing O t T Ht) (SIR_removed_at_most T Hx HT)).
    - split; [easy |]. apply (Rle_trans _ _ _ Hhigh), Rle_div_l; [apply (population_pos O) |].
      apply Rlt_div_l in HN; [fold C |]; lra. }
  assert (Hmany : b * (i / 2) * (T - 0) <= removed x T - removed x 0).
  { apply (slope_at_least _ (fun t => b * infectious x t)); [intros; now apply O | easy |].
    intros t Ht. apply Rmult_le_compat_l; [lra |].
    rewrite <- (SIR_infected (SIR_is_solution Hx)) by lra.
    assert (0 <= (a / b - 1) * removed x t)
      by (apply Rmult_le_pos; [| apply (removed_nonneg O)]; lra).
    specialize (Hshort t). unfold shortfall in Hshort. lra. }
  assert (Hpos : 0 < removed x T) by (apply (removed_pos T O); lra).
  fold (stop_ratio x T). rewrite (stop_ratio_shortfall (a / b) (0 + i) x T Hpos).
  specialize (Hshort T). replace (a / b + _ - a / b)
    with ((i - shortfall (a / b) (0 + i) x T) / removed x T) by lra.
  rewrite Rabs_pos_eq by (apply Rdiv_le_0_compat; lra). apply Rlt_div_l; [easy |].
  do 2 (apply -> Rlt_div_l in Hlate; [| lra]). apply (Rmult_lt_compat_l i) in Hlate; [| easy].
  destruct Hstart as (_ & _ & _ & HR). rewrite HR in Hmany.
  apply (Rmult_le_compat_l eps) in Hmany; lra.
Qed.
