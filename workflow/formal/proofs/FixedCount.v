(** A lockdown at a fixed count R(T) = r, in a large population.

    The infected on that day are n + (R₀ - 1)r up to an error of order 1/N, and the two bounds on
    the further cases are that close to each other too. *)

From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Models Lockdown.
From Epipeak Require Import Calculus Outbreak Positivity Limits.
From Epipeak Require Import FurtherCases EarlyGrowth AfterLockdown.
Open Scope R_scope.

Lemma SEIR_positive {a b c N e i x} : SEIR a b c N e i x -> 0 < e + i < N.
Proof. intros H. apply H. Qed.

Lemma small_in_large_populations a b c e i C eps :
  0 < eps -> for_large_N a b c e i (fun N _ => C / N < eps).
Proof.
  intros Heps. exists (C / eps). intros N x HN Hx%SEIR_positive.
  apply Rlt_div_l in HN; [| easy]. apply Rlt_div_l; lra.
Qed.

Lemma for_large_N_imp {a b c e i} {P Q : R -> epidemic -> Prop} :
  for_large_N a b c e i P -> (forall N x, SEIR a b c N e i x -> P N x -> Q N x) ->
  for_large_N a b c e i Q.
Proof. intros [N0 HP] H. exists N0. auto. Qed.

(** While R stays below r, the shortfall is of order 1/N. *)
Lemma shortfall_while_few {a c N e i x} r t :
  outbreak a c N x -> starts_from N e i 0 x -> 0 <= t -> removed x t <= r ->
  0 <= shortfall (a / c) (e + i) x t <= a / c * (e + i + a / c * r / 2) * r / N.
Proof.
  intros O Hstart Ht Hr. destruct (shortfall_between O Hstart t Ht) as [Hlow Hhigh].
  destruct (shortfall_exact O Hstart t Ht) as (_ & Hn & _).
  split; [easy |]. apply (Rle_trans _ _ _ Hhigh). unfold Rdiv at 4. rewrite <- Rmult_assoc.
  apply Rmult_le_compat_r; [left; apply Rinv_0_lt_compat; lra |].
  assert (HR0 : 0 <= a / c) by (apply Rdiv_le_0_compat; apply O).
  pose proof (removed_nonneg O t Ht) as Hpos.
  pose proof (Rmult_le_pos _ _ HR0 Hpos). pose proof (Rmult_le_compat_l _ _ _ HR0 Hr).
  apply Rmult_le_compat; [apply Rmult_le_pos | | apply Rmult_le_compat_l |]; lra.
Qed.

(** If R stayed below r, then the infected would stay above n/2 and never die out. *)
Theorem every_count_is_reached_proof : every_count_is_reached.
Proof.
  intros a b c e i r Hc Hr. set (C := a / c * (e + i + a / c * r / 2) * r).
  apply (for_large_N_imp (small_in_large_populations a b c e i (C / (e + i)) (1 / 2) ltac:(lra))).
  intros N x Hx Hsmall. pose proof (SEIR_outbreak Hx) as O. pose proof (SEIR_positive Hx) as Hn.
  assert (Hstart : starts_from N e i 0 x) by apply Hx.
  assert (H0 : removed x 0 = 0) by apply Hstart.
  destruct Hr as [Hr | <-]; [| exists 0; lra].
  destruct (proj1 (is_lim_eps _ _) (infected_vanish O) ((e + i) / 2)) as [t0 Hfew]; [lra |].
  set (t := Rmax t0 0 + 1). pose proof (Rmax_l t0 0). pose proof (Rmax_r t0 0).
  assert (Ht : 0 <= t /\ t0 < t) by (unfold t; lra).
  destruct (first_time_up (removed x) r 0 t) as (T & HT & Hreach & _); [| easy | | exists T; lra].
  { intros s [Hs _]. exact (derive_continuous _ _ _ (removed_derive O s Hs)). }
  split; [lra |]. apply Rnot_lt_le. intros Hbelow.
  destruct (shortfall_while_few r t O Hstart) as [_ Hshort]; try lra. fold C in Hshort.
  replace (C / (e + i) / N) with (C / N / (e + i)) in Hsmall by lra.
  apply -> Rlt_div_l in Hsmall; [| lra].
  specialize (Hfew t (proj2 Ht)). apply Rabs_lt_between in Hfew.
  assert (0 <= (a / c - 1) * removed x t).
  { pose proof (R0_above_1 Hc). apply Rmult_le_pos; [lra | now apply (removed_nonneg O)]. }
  unfold shortfall in Hshort. lra.
Qed.

(** * A fixed count R(T) = r *)

Section Fixed.
  Variables a b c e i q r : R.
  Hypothesis Hc : 0 < c < a.
  Hypothesis Hq : a / c < q.

  Let rho := a / c / q.
  Let most := e + i + (a / c - 1) * r.
  Let C := contained_error rho 1 r most.

  Let Hrho : 0 < rho < 1.
  Proof. pose proof (R0_above_1 Hc). split; [apply Rdiv_lt_0_compat | apply Rlt_div_l]; lra. Qed.

  Lemma epsilon_of_order N x T : SEIR a b c N e i x -> 0 <= T -> removed x T = r ->
    0 < contained_epsilon rho N x T <= C / N.
  Proof.
    intros Hx HT Hr. pose proof (state_on_day (SEIR_is_any Hx) HT) as Hstate.
    split; [apply contained_error_pos; lra |].
    destruct (SEIR_shortfall Hx T HT) as [Hshort _]. unfold shortfall in Hshort.
    rewrite Hr in Hshort.
    apply Rminus_le_0.
    replace (C / N - _) with
      ((most - infected x T) * rho * (1 - rho / 2) / (1 - rho) / (1 - rho) / N)
      by (unfold C, contained_epsilon, contained_error; rewrite Hr; field; lra).
    do 3 (apply Rdiv_le_0_compat; [| lra]). unfold most. do 2 (apply Rmult_le_pos; [| lra]). lra.
  Qed.

  (** S does not rise, so R(T) + J is at least the number of first cases. *)
  Lemma epsilon_at_least N x T : SEIR a b c N e i x -> 0 <= T ->
    let least := rho * (e + i) / (1 - rho) in
    0 < least /\ least / N <= contained_epsilon rho N x T.
  Proof.
    intros Hx HT least. pose proof (state_on_day (SEIR_is_any Hx) HT) as Hstate.
    pose proof (SEIR_positive Hx) as Hn.
    pose proof (susceptible_nonincreasing (SEIR_outbreak Hx) 0 T) as Hfalls.
    assert (Hstart : susceptible x 0 = N - e - i - 0) by apply Hx.
    split; [apply Rdiv_lt_0_compat; [apply Rmult_lt_0_compat |]; lra |].
    unfold contained_epsilon. set (M := infected x T / (1 - rho)).
    assert (0 < rho * M) by (apply Rmult_lt_0_compat; [| apply Rdiv_lt_0_compat]; lra).
    replace (least / N) with (rho * (e + i) / ((1 - rho) * N)) by (unfold least; field; lra).
    apply Rmult_le_compat_r; [| apply Rmult_le_compat_l; lra].
    left. apply Rinv_0_lt_compat, Rmult_lt_0_compat; lra.
  Qed.

  Lemma size_for_fixed_count eps : 0 < eps -> for_large_N a b c e i (fun N x =>
    forall T Z, 0 <= T -> removed x T = r -> final_size_after (a / q) b c N x T Z ->
      Rabs (Z - ((e + i) / (1 - rho) + formula_14 (a / c) q r)) < eps).
  Proof.
    intros Heps. set (short := a / c * (e + i + a / c * r / 2) * r).
    apply (for_large_N_imp
      (small_in_large_populations a b c e i ((most * C + short) / (1 - rho)) eps Heps)).
    intros N x Hx Hsmall T Z HT Hr HZ. pose proof (state_on_day (SEIR_is_any Hx) HT) as Hstate.
    assert (Hstart : starts_from N e i 0 x) by apply Hx.
    destruct (contained_size (SEIR_is_any Hx) HT Hq HZ) as (_ & _ & Hlow & Hhigh).
    pose proof (shortfall_while_few r T (SEIR_outbreak Hx) Hstart HT (Req_le _ _ Hr)) as Hshort.
    pose proof (epsilon_of_order N x T Hx HT Hr) as Herror.
    unfold shortfall in Hshort. rewrite Hr in *. fold rho in Hlow, Hhigh. fold most short in Hshort.
    replace (_ + formula_14 _ _ _) with (r + most / (1 - rho)).
    2: { pose proof (R0_above_1 Hc). unfold formula_14, most, rho. generalize dependent (a / c).
         intros. field. lra. }
    set (J := infected x T) in *. set (error := contained_epsilon rho N x T) in *.
    assert (Hunit : 0 < / (1 - rho)) by (apply Rinv_0_lt_compat; lra).
    assert (Hgap : (Z - r) * error <= most / (1 - rho) * (C / N) /\
    J / (1 - rho) <= most / (1 - rho)).
    { assert (J / (1 - rho) <= most / (1 - rho)) by (apply Rmult_le_compat_r; lra).
      assert (0 < J / (1 - rho) / (1 + error)) by (do 2 (apply Rdiv_lt_0_compat; [| lra]); lra).
      split; [apply Rmult_le_compat |]; lra. }
    assert ((most - J) / (1 - rho) <= short / N / (1 - rho)) by (apply Rmult_le_compat_r; lra).
    apply Rlt_div_l in Hlow; [| lra]. apply Rabs_lt_between. lra.
  Qed.
End Fixed.
