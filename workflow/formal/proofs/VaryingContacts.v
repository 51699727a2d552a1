(** Any contacts after day T give a larger final size than none, even if their rate varies.

    Without contacts the final size is N - S(T). With them S falls further, and since the infected
    cannot stay numerous for ever, R tends to at least N - S(t) for every t. *)

From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Models Lockdown Calculus Outbreak Positivity FurtherCases AfterLockdown.
Open Scope R_scope.

Section Varying.
  Variables (rate : R -> R) (b c N : R) (y : epidemic).
  Hypothesis rates : 0 < b /\ 0 < c.
  Hypothesis equations : SEIR_with_rate rate b c N y.
  Hypothesis start : valid_state N y 0.

  Let D := proj2 equations.

  Let N_pos : 0 < N.
  Proof. unfold valid_state in start. lra. Qed.

  Let rate_nonneg t : 0 <= t -> 0 <= rate t.
  Proof. destruct (proj1 equations) as [most Hmost]. apply Hmost. Qed.

  (** Up to any given time I is bounded, so S falls at a bounded rate and cannot reach 0. *)
  Lemma varying_susceptible_pos t : 0 <= t -> 0 < susceptible y t.
  Proof.
    intros Ht. destruct (proj1 equations) as [most Hmost].
    destruct (continuity_ab_maj (infectious y) 0 t Ht) as (top & Htop & _).
    { intros s [Hs _]. destruct (D s Hs) as (_ & _ & DI & _).
      exact (derive_continuity_pt _ _ _ DI). }
    apply Rnot_le_lt. intros Hle. destruct start as [HS _].
    destruct (first_time_down (susceptible y) 0 0 t) as (T & HT & Hzero & Hpos); try lra.
    { intros s [Hs _]. destruct (D s Hs) as (DS & _). exact (derive_continuous _ _ _ DS). }
    enough (0 < susceptible y T) by lra.
    apply (stays_positive _ (fun s => - (rate s * susceptible y s * infectious y s / N))
      (- (most * Rabs (infectious y top)) / N) 0); try lra.
    - intros s [Hs _]. exact (proj1 (D s Hs)).
    - intros s Hs.
      assert (0 < susceptible y s / N) by (apply Rdiv_lt_0_compat; [apply Hpos |]; lra).
      enough (Hbound : rate s * infectious y s <= most * Rabs (infectious y top)).
      { apply (Rmult_le_compat_l (susceptible y s / N)) in Hbound; lra. }
      specialize (Hmost s). specialize (Htop s). pose proof (Rle_abs (infectious y top)).
      apply Rle_trans with (rate s * Rabs (infectious y top)).
      + apply Rmult_le_compat_l; lra.
      + apply Rmult_le_compat_r; [apply Rabs_pos | lra].
  Qed.

  Lemma varying_infected t : 0 <= t ->
    0 <= exposed y t /\ 0 <= infectious y t /\ (0 < t -> 0 < infectious y t).
  Proof.
    intros Ht. set (force := fun s => rate s * susceptible y s / N).
    assert (Hforce : forall s, 0 <= s -> 0 <= force s).
    { intros s Hs. apply Rdiv_le_0_compat; [| easy].
      apply Rmult_le_pos; [auto | left; now apply varying_susceptible_pos]. }
    assert (DEI : forall s, 0 <= s ->
      is_derive (exposed y) s (force s * infectious y s - b * exposed y s) /\
      is_derive (infectious y) s (b * exposed y s - c * infectious y s)).
    { intros s Hs. destruct (D s Hs) as (_ & DE & DI & _). split; [| easy].
      apply (derive_eq _ _ _ _ DE). unfold force. lra. }
    assert (H0 : 0 <= exposed y 0 /\ 0 <= infectious y 0 /\ 0 < exposed y 0 + infectious y 0)
      by (unfold valid_state in start; lra).
    pose proof (cooperative_nonneg _ _ _ b c rates Hforce DEI H0 t Ht).
    pose proof (cooperative_infectious_pos _ _ _ b c rates Hforce DEI H0 t). tauto.
  Qed.

  Lemma varying_conservation t :
    0 <= t -> susceptible y t + exposed y t + infectious y t + removed y t = N.
  Proof.
    intros Ht. destruct start as (_ & _ & _ & _ & _ & Hsum). rewrite <- Hsum.
    apply (constant_on (fun s => susceptible y s + exposed y s + infectious y s + removed y s));
      [| easy].
    intros s [Hs _]. destruct (D s Hs) as (DS & DE & DI & DR). differentiate.
  Qed.

  Lemma varying_monotone s t :
    0 <= s <= t -> susceptible y t <= susceptible y s /\ removed y s <= removed y t.
  Proof.
    intros H. split.
    - eapply nonincreasing_on; [intros u Hu; exact (proj1 (D u ltac:(lra))) | easy |].
      intros u Hu. apply Rge_le, Ropp_0_le_ge_contravar, Rdiv_le_0_compat; [| easy].
      repeat apply Rmult_le_pos;
        [apply rate_nonneg | left; apply varying_susceptible_pos | apply varying_infected]; lra.
    - apply (nondecreasing_on _ (fun u => c * infectious y u)); [| easy |].
      + intros u Hu. destruct (D u) as (_ & _ & _ & DR); [lra | exact DR].
      + intros u Hu. apply Rmult_le_pos; [| apply varying_infected]; lra.
  Qed.

  Let bounded t : 0 <= t -> infectious y t + removed y t <= N /\ removed y t <= N.
  Proof.
    intros Ht. pose proof (varying_conservation t Ht). pose proof (varying_infected t Ht).
    pose proof (varying_susceptible_pos t Ht). lra.
  Qed.

  (** E + I tends to N - S(∞) - R(∞), and is the derivative of the bounded (I + R)/b + R/c. *)
  Lemma varying_final_size :
    exists Z, final_size y Z /\ forall t, 0 <= t -> N - susceptible y t <= Z.
  Proof.
    destruct (nondecreasing_limit (removed y) 0 N) as [Z HZ];
      [apply varying_monotone | apply bounded |].
    destruct (nonincreasing_limit (susceptible y) 0 0) as [S HS];
      [apply varying_monotone | left; now apply varying_susceptible_pos |].
    exists Z. split; [exact HZ |]. intros t Ht.
    assert (S <= susceptible y t).
    { apply (limit_at_most _ t _ _ HS). intros s Hs. apply varying_monotone. lra. }
    enough (N - S - Z <= 0) by lra.
    apply (bounded_slope_limit (fun s => (infectious y s + removed y s) / b + removed y s / c)
      (fun s => N - susceptible y s - removed y s) 0 (N / b + N / c)).
    - intros s Hs. destruct (D s Hs) as (_ & _ & DI & DR).
      rewrite <- (varying_conservation s Hs). differentiate.
    - intros s Hs. destruct (bounded s Hs), rates.
      apply Rplus_le_compat; apply Rmult_le_compat_r; auto with real.
    - apply is_lim_minus'; [apply is_lim_minus'; [apply is_lim_const |] |]; easy.
  Qed.

  Lemma varying_susceptible_falls u v :
    0 <= u < v -> (forall t, u < t < v -> 0 < rate t) -> susceptible y v < susceptible y 0.
  Proof.
    intros Huv Hrate. apply Rlt_le_trans with (susceptible y u); [| apply varying_monotone; lra].
    eapply decreasing_on; [intros t Ht; exact (proj1 (D t ltac:(lra))) | easy |].
    intros t Ht. apply Ropp_lt_gt_0_contravar, Rdiv_lt_0_compat; [| easy].
    repeat apply Rmult_lt_0_compat;
      [apply Hrate | apply varying_susceptible_pos | apply varying_infected]; lra.
  Qed.
End Varying.

Theorem no_contacts_is_least_proof : no_contacts_is_least.
Proof.
  intros a b c N x T least Hx HT ->%(size_without_contacts Hx HT).
  destruct (state_on_day Hx HT) as (Ha & Hc & HS & HJ & HR & Hsum). split.
  - intros a' Z Ha' (y & D & Hy & HZ).
    pose proof (sequel_outbreak Hx HT (Rlt_le _ _ Ha') D Hy) as O.
    destruct (further_cases_equation O Hy HZ) as [HX Heq].
    enough (0 < susceptible x T * attack (a' / c * (Z - removed x T) / N)) by lra.
    apply Rmult_lt_0_compat, attack_pos, Rdiv_lt_0_compat; try lra.
    apply Rmult_lt_0_compat; [now apply Rdiv_lt_0_compat | easy].
  - intros rate y u v D Hy Huv Hrate.
    assert (Hrates : 0 < b /\ 0 < c) by (split; apply Hx).
    pose proof (takes_over_valid (any_SEIR_outbreak Hx) HT Hy) as Hstart.
    destruct (varying_final_size rate b c N y Hrates D Hstart) as (Z & HZ & Hleast).
    pose proof (varying_susceptible_falls rate b c N y Hrates D Hstart u v Huv Hrate).
    exists Z. split; [easy |]. specialize (Hleast v). destruct Hy as [HSy _]. lra.
Qed.
