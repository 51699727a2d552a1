(** Solutions of the SIR and SEIR equations keep their population and stay positive, so they are
    outbreaks in the sense of Outbreak.v. They may start from any valid state, and their contact
    rate may be 0, as after a lockdown. *)

From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Models Calculus Piecewise Outbreak.
Open Scope R_scope.

Definition SIR_solution (a b N : R) (x : epidemic) : Prop :=
  0 <= a /\ 0 < b /\ SIR_equations a b N x /\ valid_state N x 0.

Definition SEIR_solution (a b c N : R) (x : epidemic) : Prop :=
  0 <= a /\ 0 < b /\ 0 < c /\ SEIR_equations a b c N x /\ valid_state N x 0.

Lemma SIR_is_solution {a b N i x} : SIR a b N i x -> SIR_solution a b N x.
Proof.
  intros (Ha & Hb & Hi & D & Hstart). unfold starts_from in Hstart.
  refine (conj _ (conj Hb (conj D _))); unfold valid_state; lra.
Qed.

Lemma SEIR_is_solution {a b c N e i x} : SEIR a b c N e i x -> SEIR_solution a b c N x.
Proof.
  intros (Ha & Hb & Hc & He & Hi & Hei & D & Hstart). unfold starts_from in Hstart.
  refine (conj _ (conj Hb (conj Hc (conj D _)))); unfold valid_state; lra.
Qed.

(** The product EI cannot become negative, so E and I never have opposite signs. While their sum
    is positive it then falls at most at the rate c, so it never reaches 0. The force may jump. *)
Section Cooperative.
  Context {jumps : list R} {E I force : R -> R} {b c : R}.
  Hypothesis rates : 0 < b /\ 0 < c.
  Hypothesis force_nonneg : forall t, 0 <= t -> 0 <= force t.
  Hypothesis DE : has_slope jumps E (fun t => force t * I t - b * E t).
  Hypothesis DI : has_slope jumps I (fun t => b * E t - c * I t).
  Hypothesis start : 0 <= E 0 /\ 0 <= I 0 /\ 0 < E 0 + I 0.

  Let product_nonneg t : 0 <= t -> 0 <= E t * I t.
  Proof.
    intros Ht. apply (piecewise_stays_nonnegative (slope_mult DE DI) (- (b + c)) t Ht).
    - intros s Hs. assert (0 <= force s) by (apply force_nonneg; lra).
      pose proof (pow2_ge_0 (I s)). pose proof (pow2_ge_0 (E s)). nra.
    - now apply Rmult_le_pos.
  Qed.

  Let same_sign t : 0 <= t -> 0 < E t + I t -> 0 <= E t /\ 0 <= I t.
  Proof. intros Ht%product_nonneg Hsum. split; nra. Qed.

  Lemma cooperative_nonneg t : 0 <= t -> 0 <= E t /\ 0 <= I t /\ 0 < E t + I t.
  Proof.
    intros Ht. enough (0 < E t + I t) by (pose proof (same_sign t); tauto).
    apply (piecewise_stays_positive (slope_plus DE DI) (- c) t Ht); [| easy].
    intros s Hs Hpos. destruct (same_sign s); [lra | easy |].
    assert (0 <= force s) by (apply force_nonneg; lra). nra.
  Qed.

  (** If I starts at 0, then E is positive, and feeds I. *)
  Lemma cooperative_infectious_pos t : 0 < t -> 0 < I t.
  Proof.
    intros Ht. destruct start as (_ & [HI | HI] & Hsum).
    - apply (piecewise_stays_positive DI (- c)); try lra.
      intros s Hs _. destruct (cooperative_nonneg s); nra.
    - apply (piecewise_becomes_positive DI (- c)); try lra.
      intros s Hs. enough (0 < E s) by nra.
      apply (piecewise_stays_positive DE (- b)); try lra.
      intros u Hu _. destruct (cooperative_nonneg u) as (_ & HIu & _); [lra |].
      assert (0 <= force u) by (apply force_nonneg; lra). nra.
  Qed.
End Cooperative.

Lemma SEIR_solution_outbreak {a b c N x} : SEIR_solution a b c N x -> outbreak a c N x.
Proof.
  intros (Ha & Hb & Hc & D & Hstart). unfold valid_state in Hstart.
  assert (HN : 0 < N) by lra.
  assert (HS : forall t, 0 <= t -> 0 < susceptible x t).
  { intros t Ht.
    rewrite (susceptible_from_removed a c N (susceptible x) (infectious x) (removed x)); auto.
    - apply Rmult_lt_0_compat; [easy | apply exp_pos].
    - intros s Hs. split; now apply D. }
  set (force := fun t => a * susceptible x t / N).
  assert (Hforce : forall t, 0 <= t -> 0 <= force t).
  { intros t Ht%HS. apply Rdiv_le_0_compat; nra. }
  assert (HdE : has_slope nil (exposed x) (fun t => force t * infectious x t - b * exposed x t)).
  { apply slope_everywhere. intros t Ht. destruct (D t Ht) as (_ & DE & _).
    apply (derive_eq _ _ _ _ DE). unfold force. field. lra. }
  assert (HdI : has_slope nil (infectious x) (fun t => b * exposed x t - c * infectious x t))
    by (apply slope_everywhere, D).
  assert (HEI0 : 0 <= exposed x 0 /\ 0 <= infectious x 0 /\ 0 < exposed x 0 + infectious x 0)
    by easy.
  pose proof (cooperative_nonneg (conj Hb Hc) Hforce HdE HdI HEI0) as HEI.
  assert (Hvalid : forall t, 0 <= t -> valid_state N x t).
  { intros t Ht. repeat split; try now apply HEI; auto.
    - auto.
    - apply Rle_trans with (removed x 0); [easy |].
      apply (nondecreasing_on _ (fun s => c * infectious x s)); [intros; now apply D | easy |].
      intros s Hs. apply Rmult_le_pos; [| apply HEI]; lra.
    - replace N with (susceptible x 0 + exposed x 0 + infectious x 0 + removed x 0) by easy.
      apply (constant_on (fun s => susceptible x s + exposed x s + infectious x s + removed x s));
        [| easy].
      intros s [Hs _]. destruct (D s Hs) as (DS & DE & DI & DR). differentiate. }
  split; try easy; try (intros t Ht; now apply D).
  - exact (cooperative_infectious_pos (conj Hb Hc) Hforce HdE HdI HEI0).
  - exists (fun t => (infectious x t + removed x t) / b + removed x t / c), (N / b + N / c).
    intros t Ht. destruct (D t Ht) as (_ & _ & DI & DR). split.
    + unfold infected. differentiate.
    + specialize (Hvalid t Ht). unfold valid_state in Hvalid.
      apply Rplus_le_compat; apply Rmult_le_compat_r; auto with real; lra.
Qed.

Lemma SIR_infected {a b N x} :
  SIR_solution a b N x -> forall t, 0 <= t -> infected x t = infectious x t.
Proof. intros (_ & _ & D & _) t Ht. unfold infected. destruct (D t Ht) as [-> _]. ring. Qed.

Lemma SIR_solution_outbreak {a b N x} : SIR_solution a b N x -> outbreak a b N x.
Proof.
  intros Hx. pose proof (SIR_infected Hx) as Hinfected.
  destruct Hx as (Ha & Hb & D & Hstart). unfold valid_state in Hstart.
  assert (HN : 0 < N) by lra.
  assert (HE : forall t, 0 <= t -> exposed x t = 0) by apply D.
  assert (HS : forall t, 0 <= t -> 0 < susceptible x t).
  { intros t Ht.
    rewrite (susceptible_from_removed a b N (susceptible x) (infectious x) (removed x)); auto.
    - apply Rmult_lt_0_compat; [easy | apply exp_pos].
    - intros s Hs. split; now apply D. }
  assert (DI : forall t, 0 <= t ->
    is_derive (infectious x) t ((a * susceptible x t / N - b) * infectious x t)).
  { intros t Ht. destruct (D t Ht) as (_ & _ & DI & _). apply (derive_eq _ _ _ _ DI). field. lra. }
  assert (HI : forall t, 0 <= t -> 0 < infectious x t).
  { apply (rate_keeps_positive _ (fun t => a * susceptible x t / N - b) (- b) DI).
    - intros t Ht%HS. enough (0 <= a * susceptible x t / N) by lra. apply Rdiv_le_0_compat; nra.
    - specialize (HE 0). lra. }
  assert (Hvalid : forall t, 0 <= t -> valid_state N x t).
  { intros t Ht. specialize (HS t Ht). pose proof (HI t Ht).
    unfold valid_state. rewrite (HE t Ht). repeat split; try lra.
    - apply Rle_trans with (removed x 0); [easy |].
      apply (nondecreasing_on _ (fun s => b * infectious x s)); [intros; now apply D | easy |].
      intros s Hs. apply Rmult_le_pos; [| apply Rlt_le, HI]; lra.
    - replace N with (susceptible x 0 + 0 + infectious x 0 + removed x 0)
        by (specialize (HE 0); lra).
      apply (constant_on (fun s => susceptible x s + 0 + infectious x s + removed x s)); [| easy].
      intros s [Hs _]. destruct (D s Hs) as (_ & DS & DI' & DR). differentiate. }
  split; try easy; try (intros t Ht; now apply D).
  - intros t Ht. apply HI. lra.
  - exists (fun t => removed x t / b), (N / b). intros t Ht. split.
    + destruct (D t Ht) as (_ & _ & _ & DR). rewrite (Hinfected t Ht). differentiate.
    + specialize (Hvalid t Ht). unfold valid_state in Hvalid.
      apply Rmult_le_compat_r; auto with real; lra.
Qed.

Lemma SIR_outbreak {a b N i x} : SIR a b N i x -> outbreak a b N x.
Proof. intros H. exact (SIR_solution_outbreak (SIR_is_solution H)). Qed.

Lemma SEIR_outbreak {a b c N e i x} : SEIR a b c N e i x -> outbreak a c N x.
Proof. intros H. exact (SEIR_solution_outbreak (SEIR_is_solution H)). Qed.

Lemma SIR_infectious_pos {a b N x} :
  SIR_solution a b N x -> forall t, 0 <= t -> 0 < infectious x t.
Proof.
  intros H t Ht. rewrite <- (SIR_infected H t Ht).
  exact (infected_pos (SIR_solution_outbreak H) t Ht).
Qed.

Lemma SEIR_infected_derive {a b c N x} : SEIR_equations a b c N x ->
  forall t, 0 <= t -> is_derive (infected x) t ((a * susceptible x t / N - c) * infectious x t).
Proof. intros D t Ht. destruct (D t Ht) as (_ & DE & DI & _). unfold infected. differentiate. Qed.

(** E' > -bE as soon as there are infections. *)
Lemma SEIR_exposed_pos {a b c N x} :
  SEIR_solution a b c N x -> 0 < a -> forall t, 0 < t -> 0 < exposed x t.
Proof.
  intros H Ha t Ht. pose proof (SEIR_solution_outbreak H) as O. destruct H as (_ & _ & _ & D & _).
  apply Rle_lt_trans with (exposed x 0 * exp (- b * (t - 0))).
  - apply Rmult_le_pos; [apply (exposed_nonneg O); lra | left; apply exp_pos].
  - eapply grows_more; [intros s [Hs _]; exact (proj1 (proj2 (D s Hs))) | easy |].
    intros s Hs. pose proof (infections_pos O s). cbv beta. lra.
Qed.

(** * Taking over on day T *)

Lemma takes_over_valid {a c N x T y} :
  outbreak a c N x -> 0 <= T -> takes_over x T y -> valid_state N y 0.
Proof.
  intros O HT (HS & HE & HI & HR). unfold valid_state. rewrite HS, HE, HI, HR.
  exact (state_valid O T HT).
Qed.

Lemma SIR_takes_over {a a' b N x T y} :
  outbreak a b N x -> 0 <= T -> takes_over x T y -> 0 <= a' -> SIR_equations a' b N y ->
  SIR_solution a' b N y.
Proof.
  intros O HT Hy Ha D. exact (conj Ha (conj (removal_pos O) (conj D (takes_over_valid O HT Hy)))).
Qed.

Lemma SEIR_takes_over {a a' b c N x T y} :
  SEIR_solution a b c N x -> 0 <= T -> takes_over x T y -> 0 <= a' -> SEIR_equations a' b c N y ->
  SEIR_solution a' b c N y.
Proof.
  intros H HT Hy Ha D. pose proof (takes_over_valid (SEIR_solution_outbreak H) HT Hy).
  unfold SEIR_solution in *. tauto.
Qed.
