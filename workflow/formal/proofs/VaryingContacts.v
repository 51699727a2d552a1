(** Any contacts after day T give a larger final size than none, even if their rate varies or jumps.

    Without contacts the final size is N - S(T). With them S falls further, and since the infected
    cannot stay numerous for ever, R tends to at least N - S(t) for every t. *)

From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Models Lockdown Calculus Piecewise Outbreak Positivity Existence.
From Epipeak Require Import FurtherCases AfterLockdown.
Open Scope R_scope.

Section Varying.
  Context {rate : R -> R} {b c N most : R} {y : epidemic} {jumps : list R}.
  Hypothesis rates : 0 < b /\ 0 < c.
  Hypothesis rate_bounded : forall t, 0 <= t -> 0 <= rate t <= most.

  Let infections t := rate t * susceptible y t * infectious y t / N.

  Hypothesis DS : has_slope jumps (susceptible y) (fun t => - infections t).
  Hypothesis DE : has_slope jumps (exposed y) (fun t => infections t - b * exposed y t).
  Hypothesis DI : has_slope jumps (infectious y) (fun t => b * exposed y t - c * infectious y t).
  Hypothesis DR : has_slope jumps (removed y) (fun t => c * infectious y t).
  Hypothesis start : valid_state N y 0.

  Let N_pos : 0 < N.
  Proof. unfold valid_state in start. lra. Qed.

  (** Up to any given time I is bounded, so S falls at a bounded rate and cannot reach 0. *)
  Lemma varying_susceptible_pos t : 0 <= t -> 0 < susceptible y t.
  Proof.
    intros Ht. destruct (continuity_ab_maj (infectious y) 0 t Ht) as (top & Htop & _).
    { intros s [Hs _]. now apply continuity_pt_filterlim, DI. }
    apply (piecewise_stays_positive DS (- (most * Rabs (infectious y top)) / N) t Ht);
      [| apply start].
    intros s Hs Hpos. assert (0 < susceptible y s / N) by now apply Rdiv_lt_0_compat.
    enough (Hbound : rate s * infectious y s <= most * Rabs (infectious y top)).
    { unfold infections. apply (Rmult_le_compat_l (susceptible y s / N)) in Hbound; lra. }
    pose proof (rate_bounded s). specialize (Htop s). pose proof (Rle_abs (infectious y top)).
    apply Rle_trans with (rate s * Rabs (infectious y top)).
    - apply Rmult_le_compat_l; lra.
    - apply Rmult_le_compat_r; [apply Rabs_pos | lra].
  Qed.

  Lemma varying_infected t : 0 <= t ->
    0 <= exposed y t /\ 0 <= infectious y t /\ (0 < t -> 0 < infectious y t).
  Proof.
    intros Ht. set (force := fun s => rate s * susceptible y s / N).
    assert (Hforce : forall s, 0 <= s -> 0 <= force s).
    { intros s Hs. apply Rdiv_le_0_compat; [| easy].
      apply Rmult_le_pos; [now apply rate_bounded | left; now apply varying_susceptible_pos]. }
    assert (DE' :
      has_slope jumps (exposed y) (fun s => force s * infectious y s - b * exposed y s)).
    { apply (slope_ext DE). intros s. unfold infections, force. lra. }
    assert (H0 : 0 <= exposed y 0 /\ 0 <= infectious y 0 /\ 0 < exposed y 0 + infectious y 0)
      by (unfold valid_state in start; lra).
    pose proof (cooperative_nonneg rates Hforce DE' DI H0 t Ht).
    pose proof (cooperative_infectious_pos rates Hforce DE' DI H0 t). tauto.
  Qed.

  Lemma varying_conservation t :
    0 <= t -> susceptible y t + exposed y t + infectious y t + removed y t = N.
  Proof.
    intros Ht. destruct start as (_ & _ & _ & _ & _ & Hsum). rewrite <- Hsum.
    pose proof (slope_plus (slope_plus (slope_plus DS DE) DI) DR) as Dsum.
    apply Rle_antisym; [apply Ropp_le_cancel |].
    - apply (piecewise_nondecreasing (slope_opp Dsum) 0 t); intros; lra.
    - apply (piecewise_nondecreasing Dsum 0 t); intros; lra.
  Qed.

  Lemma varying_monotone s t :
    0 <= s <= t -> susceptible y t <= susceptible y s /\ removed y s <= removed y t.
  Proof.
    intros H. split.
    - apply Ropp_le_cancel, (piecewise_nondecreasing (slope_opp DS) s t H).
      intros u Hu. rewrite Ropp_involutive. apply Rdiv_le_0_compat; [| easy].
      repeat apply Rmult_le_pos;
        [apply rate_bounded | left; apply varying_susceptible_pos | apply varying_infected]; lra.
    - apply (piecewise_nondecreasing DR s t H).
      intros u Hu. apply Rmult_le_pos; [| apply varying_infected]; lra.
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
    destruct (after_all_jumps jumps) as (last & Hlast & Hsmooth).
    apply (bounded_slope_limit (fun s => (infectious y s + removed y s) / b + removed y s / c)
      (fun s => N - susceptible y s - removed y s) last (N / b + N / c)).
    - intros s Hs. assert (Hs0 : 0 <= s) by lra.
      pose proof (proj2 (DI s Hs0) (Hsmooth s Hs)). pose proof (proj2 (DR s Hs0) (Hsmooth s Hs)).
      rewrite <- (varying_conservation s Hs0). differentiate.
    - intros s Hs. destruct (bounded s ltac:(lra)), rates.
      apply Rplus_le_compat; apply Rmult_le_compat_r; auto with real.
    - apply is_lim_minus'; [apply is_lim_minus'; [apply is_lim_const |] |]; easy.
  Qed.

  Lemma varying_susceptible_falls u v :
    0 <= u < v -> (forall t, u < t < v -> 0 < rate t) -> susceptible y v < susceptible y 0.
  Proof.
    intros Huv Hrate. apply Rlt_le_trans with (susceptible y u); [| apply varying_monotone; lra].
    apply Ropp_lt_cancel, (piecewise_increasing (slope_opp DS) u v Huv).
    intros t Ht. rewrite Ropp_involutive. apply Rdiv_lt_0_compat; [| easy].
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
  - intros rate y u v ([most Hmost] & jumps & D) Hy Huv Hrate.
    assert (Hrates : 0 < b /\ 0 < c) by (split; apply Hx).
    pose proof (takes_over_valid (any_SEIR_outbreak Hx) HT Hy) as Hstart.
    enough (H : susceptible y v < susceptible y 0 /\
      exists Z, final_size y Z /\ forall t, 0 <= t -> N - susceptible y t <= Z).
    { destruct H as (Hfalls & Z & HZ & Hleast). exists Z. split; [easy |].
      specialize (Hleast v). destruct Hy as [HSy _]. lra. }
    split;
      [ refine (varying_susceptible_falls (jumps := jumps) Hrates Hmost _ _ _ _ Hstart u v _ _)
      | refine (varying_final_size (jumps := jumps) Hrates Hmost _ _ _ _ Hstart) ];
      try assumption; intros t Ht; specialize (D t Ht); cbv zeta in D; tauto.
Qed.

(** * A lockdown that is lifted *)

(** Join the solution for the first rate to the one that takes over from it on day d. *)
Theorem lifted_lockdown_exists_proof : lifted_lockdown_exists.
Proof.
  intros a b c N x T rate d during after Hx%any_SEIR_solution HT Hd Hduring Hafter Hearly Hlate.
  destruct (SEIR_after_takes_over during T Hx Hduring HT) as [Dy Hy].
  set (y := SEIR_after during b c N x T) in *.
  destruct (SEIR_after_takes_over after d (SEIR_takes_over Hx HT Hy Hduring Dy) Hafter Hd)
    as (Dz & HS & HE & HI & HR).
  set (z := SEIR_after after b c N y d) in *. clearbody y z.
  exists {| susceptible := join d (susceptible y) (susceptible z);
            exposed := join d (exposed y) (exposed z);
            infectious := join d (infectious y) (infectious z);
            removed := join d (removed y) (removed z) |}.
  split; [split |]; simpl.
  - exists (during + after). intros t _.
    destruct (Rlt_le_dec t d); [rewrite Hearly | rewrite Hlate]; lra.
  - exists (d :: nil)%list. intros t Ht. split.
    + split; [| split; [| split]]; apply join_continuous; try easy; intros s Hs;
        destruct (Dy s Hs) as (? & ? & ? & ?), (Dz s Hs) as (? & ? & ? & ?);
        split; eapply derive_continuous; eassumption.
    + intros Hsmooth. destruct (Rtotal_order t d) as [Hlt | [-> | Hgt]].
      * rewrite Hearly, !join_before by easy. destruct (Dy t Ht) as (? & ? & ? & ?).
        auto 6 using join_derive_before.
      * now destruct Hsmooth; left.
      * rewrite Hlate, !join_after by lra. destruct (Dz (t - d)) as (? & ? & ? & ?); [lra |].
        auto 6 using join_derive_after.
  - unfold takes_over. simpl. now rewrite !join_until.
Qed.
