(** How long the infectious go on rising after contacts are cut.

    Without contacts, the slope I' = bE - cI obeys I'' = -(b + c)I' - bcI, so it changes sign only
    once. Any contacts make E/I larger, so that I is still rising at that time. *)

From Coq Require Import Reals Lra Classical.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Models Lockdown Simulation.
From Epipeak Require Import Calculus Outbreak Positivity Limits AfterLockdown.
Open Scope R_scope.

Definition infectious_slope (b c : R) (y : epidemic) (t : R) : R :=
  b * exposed y t - c * infectious y t.

Section Slope.
  Context {a b c N : R} {y : epidemic} (D : SEIR_equations a b c N y).

  Lemma infectious_derive t : 0 <= t -> is_derive (infectious y) t (infectious_slope b c y t).
  Proof. intros Ht. now destruct (D t Ht) as (_ & _ & DI & _). Qed.

  Lemma infectious_slope_derive t : 0 <= t ->
    is_derive (infectious_slope b c y) t
      (b * (a * susceptible y t / N - c) * infectious y t - (b + c) * infectious_slope b c y t).
  Proof.
    intros Ht. destruct (D t Ht) as (_ & DE & DI & _). unfold infectious_slope. differentiate.
  Qed.

  Lemma rises_while_positive s :
    0 < s -> (forall t, 0 < t < s -> 0 < infectious_slope b c y t) -> rises_until y s.
  Proof.
    intros Hs Hpos. split; [easy |]. intros u v Huv Hv.
    apply (increasing_on _ (infectious_slope b c y)); [| easy |];
      intros t Ht; [apply infectious_derive | apply Hpos]; lra.
  Qed.
End Slope.

Section WithoutContacts.
  Context {b c N : R} {y : epidemic} (Hb : 0 < b).
  Context (D : SEIR_equations 0 b c N y) (O : outbreak 0 c N y).

  Let slope := infectious_slope b c y.

  Hypothesis rising : 0 < slope 0.

  (** I tends to 0, so it cannot rise for ever. *)
  Let stops_rising : exists t, 0 <= t /\ slope t <= 0.
  Proof.
    apply NNPP. intros Hnever. pose proof (infectious_pos O 1 Rlt_0_1).
    enough (infectious y 1 <= 0) by lra.
    apply (limit_at_least _ 1 _ _ (infectious_vanish O)). intros t Ht.
    apply (nondecreasing_on _ slope); [intros; apply (infectious_derive D); lra | easy |].
    intros u Hu. apply Rnot_lt_le. intros Hneg. apply Hnever. exists u. lra.
  Qed.

  Lemma peak_without_contacts : exists s,
    rises_until y s /\ falls_after y s /\ slope s = 0 /\ forall t, 0 <= t < s -> 0 < slope t.
  Proof.
    destruct stops_rising as (late & Hlate & Hneg).
    destruct (first_time_down slope 0 0 late) as (s & Hs & Hzero & Hpos); try lra.
    { intros t [Ht _]. exact (derive_continuous _ _ _ (infectious_slope_derive D t Ht)). }
    exists s. split; [| split; [| easy]].
    - apply (rises_while_positive D); [easy |]. intros t Ht. apply Hpos. lra.
    - intros u v Huv. apply (decreasing_on _ slope); [| easy |]; intros t Ht.
      { apply (infectious_derive D). lra. }
      enough (H : - slope s * exp (- (b + c) * (t - s)) < - slope t) by (rewrite Hzero in H; lra).
      apply (grows_more (fun w => - slope w) (fun w => b * c * infectious y w + (b + c) * slope w));
        [| lra |]; intros w Hw.
      + pose proof (infectious_slope_derive D w ltac:(lra)) as Dw. fold slope in Dw. differentiate.
      + enough (0 < b * c * infectious y w) by lra.
        repeat apply Rmult_lt_0_compat; [easy | apply O | apply O; lra].
  Qed.
End WithoutContacts.

(** For two epidemics from one state, of which only y has contacts, E_y I_z - E_z I_y starts at 0
    and is fed by the infections of y. *)
Lemma contacts_raise_the_exposed {a b c N y z} t :
  0 < a -> SEIR_equations a b c N y -> outbreak a c N y ->
  SEIR_equations 0 b c N z -> outbreak 0 c N z ->
  exposed y 0 = exposed z 0 -> infectious y 0 = infectious z 0 -> 0 < t ->
  exposed z t * infectious y t < exposed y t * infectious z t.
Proof.
  intros Ha Dy Oy Dz Oz HE HI Ht.
  set (cross := fun s => exposed y s * infectious z s - exposed z s * infectious y s).
  enough (H : cross 0 * exp (- (b + c) * (t - 0)) < cross t)
    by (unfold cross in H; rewrite HE, HI in H; lra).
  apply (grows_more cross
    (fun s => a * susceptible y s * infectious y s / N * infectious z s - (b + c) * cross s));
    [| easy |]; intros s [Hs _].
  - destruct (Dy s Hs) as (_ & DEy & DIy & _), (Dz s Hs) as (_ & DEz & DIz & _).
    unfold cross. differentiate.
  - pose proof (Rmult_lt_0_compat _ _ (infections_pos Oy s Ha Hs) (infectious_pos Oz s Hs)). lra.
Qed.

Theorem contacts_delay_the_peak_proof : contacts_delay_the_peak.
Proof.
  intros a b c N x T a' z y Hx HT Ha Hrising Dz Hz Dy Hy. assert (Hb : 0 < b) by apply Hx.
  pose proof (sequel_outbreak Hx HT (Rle_refl 0) Dz Hz) as Oz.
  pose proof (sequel_outbreak Hx HT (Rlt_le _ _ Ha) Dy Hy) as Oy.
  destruct Hz as (_ & HEz & HIz & _), Hy as (_ & HEy & HIy & _).
  destruct (peak_without_contacts Hb Dz Oz) as (s & Hrises & Hfalls & Hzero & Hpos).
  { unfold infectious_slope. now rewrite HEz, HIz. }
  pose proof (proj1 Hrises) as Hs.
  assert (Hlonger : forall t, 0 < t <= s -> 0 < infectious_slope b c y t).
  { intros t [Ht Hts].
    assert (Hz : 0 <= infectious_slope b c z t)
      by (specialize (Hpos t); destruct Hts as [? | ->]; lra).
    apply (Rmult_le_pos _ _ (infectious_nonneg Oy t (Rlt_le _ _ Ht))) in Hz.
    pose proof (contacts_raise_the_exposed t Ha Dy Oy Dz Oz
      ltac:(congruence) ltac:(congruence) Ht) as Hcross.
    apply (Rmult_lt_compat_l b _ _ Hb) in Hcross.
    apply (Rmult_lt_reg_r _ _ _ (infectious_pos Oz t Ht)). unfold infectious_slope in *. lra. }
  destruct (continuous_eps _ s
    (derive_continuous _ _ _ (infectious_slope_derive Dy s (Rlt_le _ _ Hs)))
    (infectious_slope b c y s)) as (d & Hd & Hnear); [apply Hlonger; lra |].
  exists s, (s + d). do 2 (split; [easy |]). split; [lra |].
  apply (rises_while_positive Dy); [lra |]. intros t Ht.
  specialize (Hlonger t). specialize (Hnear t). rewrite !Rabs_lt_between in Hnear. lra.
Qed.
