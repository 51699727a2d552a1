(** For all admissible parameters there is exactly one peak day, and a function gives it. *)

From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Models Calculus Outbreak Positivity Peak Existence.
Open Scope R_scope.

Lemma SIR_peak_day_iff {a b N i x} T :
  SIR a b N i x -> (SIR_peak_day a b N i T <-> peaks_at (infectious x) T).
Proof.
  intros Hx. split; [| now exists x].
  intros (y & Hy & Hpeak). revert Hpeak. apply peaks_at_ext, (SIR_unique Hy Hx).
Qed.

Lemma SEIR_peak_day_iff {a b c N e i x} T :
  SEIR a b c N e i x -> (SEIR_peak_day a b c N e i T <-> peaks_at (infected x) T).
Proof.
  intros Hx. split; [| now exists x].
  intros (y & Hy & Hpeak). revert Hpeak. apply peaks_at_ext. intros t Ht.
  unfold infected. now destruct (SEIR_unique Hy Hx t Ht) as (_ & -> & -> & _).
Qed.

Lemma SIR_peak_day_exists a b N i : 0 < a -> 0 < b -> 0 < i < N -> exists T, SIR_peak_day a b N i T.
Proof.
  intros Ha Hb Hi. pose proof (SIR_exists a b N i Ha Hb Hi) as Hx.
  destruct (peak_exists (SIR_outbreak Hx)) as [T HT]. exists T.
  now apply (SIR_peak_day_iff T Hx), (SIR_peaks_at T (SIR_is_solution Hx)).
Qed.

Lemma SEIR_peak_day_exists a b c N e i :
  0 < a -> 0 < b -> 0 < c -> 0 <= e -> 0 <= i -> 0 < e + i < N ->
  exists T, SEIR_peak_day a b c N e i T.
Proof.
  intros Ha Hb Hc He Hi Hei. pose proof (SEIR_exists a b c N e i Ha Hb Hc He Hi Hei) as Hx.
  destruct (peak_exists (SEIR_outbreak Hx)) as [T HT]. exists T.
  now apply (SEIR_peak_day_iff T Hx).
Qed.

Lemma SIR_peak_day_unique {a b N i T T'} :
  SIR_peak_day a b N i T -> SIR_peak_day a b N i T' -> T = T'.
Proof.
  intros (x & Hx & HT) HT'%(SIR_peak_day_iff T' Hx).
  apply (peak_unique (SIR_outbreak Hx)); now apply (SIR_peaks_at _ (SIR_is_solution Hx)).
Qed.

Lemma SEIR_peak_day_unique {a b c N e i T T'} :
  SEIR_peak_day a b c N e i T -> SEIR_peak_day a b c N e i T' -> T = T'.
Proof.
  intros (x & Hx & HT) HT'%(SEIR_peak_day_iff T' Hx). now apply (peak_unique (SEIR_outbreak Hx)).
Qed.

(** The only number with a property is the supremum of all that have it: no choice is needed. *)
Definition the (P : R -> Prop) : R := real (Lub_Rbar P).

Lemma the_eq (P : R -> Prop) v : P v -> (forall w, P w -> w = v) -> the P = v.
Proof.
  intros Hv Honly. unfold the. rewrite (is_lub_Rbar_unique P v); [easy |]. split.
  - intros w ->%Honly. apply Rle_refl.
  - intros bound Hbound. now apply Hbound.
Qed.

Definition SIR_peak_time (a b N i : R) : R := the (SIR_peak_day a b N i).
Definition SEIR_peak_time (a b c N e i : R) : R := the (SEIR_peak_day a b c N e i).

Lemma SIR_peak_time_eq {a b N i T} : SIR_peak_day a b N i T -> SIR_peak_time a b N i = T.
Proof. intros H. apply (the_eq _ T H). intros T' H'. exact (SIR_peak_day_unique H' H). Qed.

Lemma SEIR_peak_time_eq {a b c N e i T} :
  SEIR_peak_day a b c N e i T -> SEIR_peak_time a b c N e i = T.
Proof. intros H. apply (the_eq _ T H). intros T' H'. exact (SEIR_peak_day_unique H' H). Qed.

Lemma SIR_peak_time_spec a b N i :
  0 < a -> 0 < b -> 0 < i < N -> SIR_peak_day a b N i (SIR_peak_time a b N i).
Proof.
  intros Ha Hb Hi. destruct (SIR_peak_day_exists a b N i Ha Hb Hi) as [T H].
  now rewrite (SIR_peak_time_eq H).
Qed.

Lemma SEIR_peak_time_spec a b c N e i :
  0 < a -> 0 < b -> 0 < c -> 0 <= e -> 0 <= i -> 0 < e + i < N ->
  SEIR_peak_day a b c N e i (SEIR_peak_time a b c N e i).
Proof.
  intros Ha Hb Hc He Hi Hei.
  destruct (SEIR_peak_day_exists a b c N e i Ha Hb Hc He Hi Hei) as [T H].
  now rewrite (SEIR_peak_time_eq H).
Qed.
