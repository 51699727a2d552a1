(** What the SIR and SEIR models have in common.

    In both, S' = -aSI/N and R' = cI, and the compartments stay positive and add up to N.
    The record [outbreak] collects these facts, so that their consequences are proved only once.
    Positivity.v shows that the solutions of either model are outbreaks. *)

From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Models Calculus.
Open Scope R_scope.

(** At time t the compartments of x share N people, of whom some are susceptible and some
    infected. *)
Definition valid_state (N : R) (x : epidemic) (t : R) : Prop :=
  0 < susceptible x t /\ 0 <= exposed x t /\ 0 <= infectious x t /\ 0 <= removed x t /\
  0 < exposed x t + infectious x t /\
  susceptible x t + exposed x t + infectious x t + removed x t = N.

(** Here c is the removal rate, which the SIR model calls b. The contact rate a may be 0. *)
Record outbreak (a c N : R) (x : epidemic) : Prop := {
  contact_nonneg : 0 <= a;
  removal_pos : 0 < c;
  state_valid : forall t, 0 <= t -> valid_state N x t;
  infectious_pos : forall t, 0 < t -> 0 < infectious x t;
  susceptible_derive : forall t, 0 <= t ->
    is_derive (susceptible x) t (- (a * susceptible x t * infectious x t / N));
  removed_derive : forall t, 0 <= t -> is_derive (removed x) t (c * infectious x t);
  infected_integral_bounded :
    exists (Q : R -> R) (M : R), forall t, 0 <= t -> is_derive Q t (infected x t) /\ Q t <= M
}.
Arguments contact_nonneg {a c N x}.
Arguments removal_pos {a c N x}.
Arguments state_valid {a c N x}.
Arguments infectious_pos {a c N x}.
Arguments susceptible_derive {a c N x}.
Arguments removed_derive {a c N x}.
Arguments infected_integral_bounded {a c N x}.

(** The first integral needs no positivity: S exp(aR/(cN)) has derivative 0. *)
Lemma susceptible_from_removed (a c N : R) (S I Z : R -> R) :
  0 < c -> 0 < N ->
  (forall t, 0 <= t ->
     is_derive S t (- (a * S t * I t / N)) /\ is_derive Z t (c * I t)) ->
  forall t, 0 <= t -> S t = S 0 * exp (- (a / c) * (Z t - Z 0) / N).
Proof.
  intros Hc HN D t Ht.
  set (k := a / c / N).
  assert (Hconst : S t * exp (k * (Z t - Z t)) = S 0 * exp (k * (Z 0 - Z t))).
  { apply (constant_on (fun s => S s * exp (k * (Z s - Z t)))); [| easy].
    intros s [Hs _]. destruct (D s Hs). unfold k. differentiate. }
  rewrite Rminus_eq_0, Rmult_0_r, exp_0, Rmult_1_r in Hconst. rewrite Hconst.
  do 2 f_equal. unfold k. field. lra.
Qed.

Section Outbreak.
  Context {a c N : R} {x : epidemic} (O : outbreak a c N x).

  Lemma population_pos : 0 < N.
  Proof. pose proof (state_valid O 0) as H. unfold valid_state in H. lra. Qed.

  Lemma conservation t :
    0 <= t -> susceptible x t + exposed x t + infectious x t + removed x t = N.
  Proof. apply (state_valid O). Qed.

  Lemma susceptible_pos t : 0 <= t -> 0 < susceptible x t.
  Proof. apply (state_valid O). Qed.

  Lemma exposed_nonneg t : 0 <= t -> 0 <= exposed x t.
  Proof. apply (state_valid O). Qed.

  Lemma infectious_nonneg t : 0 <= t -> 0 <= infectious x t.
  Proof. apply (state_valid O). Qed.

  Lemma removed_nonneg t : 0 <= t -> 0 <= removed x t.
  Proof. apply (state_valid O). Qed.

  Lemma infected_pos t : 0 <= t -> 0 < infected x t.
  Proof. apply (state_valid O). Qed.

  Lemma susceptible_lt_population t : 0 <= t -> susceptible x t < N.
  Proof. intros H%(state_valid O). unfold valid_state in H. lra. Qed.

  Lemma removed_lt_population t : 0 <= t -> removed x t < N.
  Proof. intros H%(state_valid O). unfold valid_state in H. lra. Qed.

  Lemma infections_nonneg t : 0 <= t -> 0 <= a * susceptible x t * infectious x t / N.
  Proof.
    intros Ht. apply Rdiv_le_0_compat; [| exact population_pos].
    pose proof (contact_nonneg O). pose proof (susceptible_pos t Ht).
    apply Rmult_le_pos; [nra | now apply infectious_nonneg].
  Qed.

  Lemma infections_pos t : 0 < a -> 0 < t -> 0 < a * susceptible x t * infectious x t / N.
  Proof.
    intros Ha Ht. apply Rdiv_lt_0_compat; [| exact population_pos].
    repeat apply Rmult_lt_0_compat; [easy | apply susceptible_pos; lra | now apply O].
  Qed.

  Lemma susceptible_nonincreasing s t : 0 <= s <= t -> susceptible x t <= susceptible x s.
  Proof.
    intros H. eapply nonincreasing_on; [intros; apply (susceptible_derive O); lra | lra |].
    intros u Hu. pose proof (infections_nonneg u). cbv beta. lra.
  Qed.

  Lemma susceptible_decreasing s t : 0 < a -> 0 <= s < t -> susceptible x t < susceptible x s.
  Proof.
    intros Ha H. eapply decreasing_on; [intros; apply (susceptible_derive O); lra | lra |].
    intros u Hu. pose proof (infections_pos u). cbv beta. lra.
  Qed.

  Lemma removed_increasing s t : 0 <= s < t -> removed x s < removed x t.
  Proof.
    intros H. eapply increasing_on; [intros; apply (removed_derive O); lra | lra |].
    intros u Hu. apply Rmult_lt_0_compat; apply O. lra.
  Qed.

  Lemma removed_nondecreasing s t : 0 <= s <= t -> removed x s <= removed x t.
  Proof. intros [Hs [H | <-]]; [left; now apply removed_increasing | lra]. Qed.

  Lemma first_integral_exp t : 0 <= t ->
    susceptible x t = susceptible x 0 * exp (- (a / c) * (removed x t - removed x 0) / N).
  Proof.
    apply (susceptible_from_removed a c N _ (infectious x)); [apply O | exact population_pos |].
    intros s Hs. split; now apply O.
  Qed.

  Lemma first_integral_ln t : 0 <= t ->
    ln (susceptible x t / susceptible x 0) = - (a / c) * (removed x t - removed x 0) / N.
  Proof.
    intros Ht. rewrite <- (ln_exp (_ / N)), (first_integral_exp t Ht). f_equal.
    pose proof (susceptible_pos 0). field. lra.
  Qed.

  (** The number infected is a function of the number susceptible. *)
  Lemma infected_from_susceptible t : 0 < a -> 0 <= t ->
    infected x t =
    N - removed x 0 - susceptible x t + N * c / a * ln (susceptible x t / susceptible x 0).
  Proof.
    intros Ha Ht. rewrite (first_integral_ln t Ht).
    replace (infected x t) with (N - susceptible x t - removed x t)
      by (pose proof (conservation t Ht); unfold infected; lra).
    pose proof population_pos. pose proof (removal_pos O). field. lra.
  Qed.
End Outbreak.
