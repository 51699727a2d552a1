(** Coquelicot's rules for the Riemann integral, restated for real functions on [u, v]. *)

From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
Open Scope R_scope.

Section Rules.
  Context {u v : R}.

  Lemma integral_eq (f : R -> R) (l l' : R) : is_RInt f u v l -> l = l' -> is_RInt f u v l'.
  Proof. now intros H <-. Qed.

  Lemma integral_ext (f g : R -> R) (l : R) :
    u <= v -> (forall x, u < x < v -> f x = g x) -> is_RInt f u v l -> is_RInt g u v l.
  Proof. intros Huv H. apply is_RInt_ext. now rewrite Rmin_left, Rmax_right. Qed.

  Lemma integral_exists (f : R -> R) :
    u <= v -> (forall x, u <= x <= v -> continuous f x) -> is_RInt f u v (RInt f u v).
  Proof.
    intros Huv H. apply (RInt_correct f), (ex_RInt_continuous f).
    now rewrite Rmin_left, Rmax_right.
  Qed.

  Lemma integral_const (c : R) : is_RInt (fun _ => c) u v ((v - u) * c).
  Proof. exact (is_RInt_const u v c). Qed.

  Lemma integral_plus {f g : R -> R} {l m : R} :
    is_RInt f u v l -> is_RInt g u v m -> is_RInt (fun x => f x + g x) u v (l + m).
  Proof. exact (is_RInt_plus f g u v l m). Qed.

  Lemma integral_minus {f g : R -> R} {l m : R} :
    is_RInt f u v l -> is_RInt g u v m -> is_RInt (fun x => f x - g x) u v (l - m).
  Proof. exact (is_RInt_minus f g u v l m). Qed.

  Lemma integral_scale (c : R) {f : R -> R} {l : R} :
    is_RInt f u v l -> is_RInt (fun x => c * f x) u v (c * l).
  Proof. exact (is_RInt_scal f u v c l). Qed.

  Lemma integral_le {f g : R -> R} {l m : R} :
    is_RInt f u v l -> is_RInt g u v m -> u <= v -> (forall x, u < x < v -> f x <= g x) -> l <= m.
  Proof. intros Hf Hg Huv. now apply is_RInt_le. Qed.

  Lemma integral_size {f g : R -> R} {l m : R} :
    is_RInt f u v l -> is_RInt g u v m -> u <= v ->
    (forall x, u < x < v -> Rabs (f x) <= g x) -> Rabs l <= m.
  Proof.
    intros Hf Hg Huv H. apply Rabs_le_between. replace (- m) with (-1 * m) by ring.
    split; [apply (integral_le (integral_scale (-1) Hg) Hf) | apply (integral_le Hf Hg)];
      try easy; intros x Hx%H%Rabs_le_between; lra.
  Qed.

  Lemma integral_same {f g : R -> R} {l m : R} :
    is_RInt f u v l -> is_RInt g u v m -> u <= v -> (forall x, u < x < v -> f x = g x) -> l = m.
  Proof.
    intros Hf Hg Huv H.
    apply Rle_antisym; [apply (integral_le Hf Hg) | apply (integral_le Hg Hf)];
      try easy; intros x Hx; rewrite H; lra.
  Qed.

  Lemma integral_by_primitive (P f : R -> R) :
    u <= v -> (forall x, u <= x <= v -> is_derive P x (f x) /\ continuous f x) ->
    is_RInt f u v (P v - P u).
  Proof.
    intros Huv H. apply (is_RInt_derive P f); rewrite Rmin_left, Rmax_right by easy; apply H.
  Qed.

  Lemma integral_by_substitution (f g dg h : R -> R) :
    u <= v ->
    (forall x, u <= x <= v -> is_derive g x (dg x) /\ continuous dg x /\ continuous f (g x)) ->
    (forall x, u < x < v -> dg x * f (g x) = h x) ->
    is_RInt h u v (RInt f (g u) (g v)).
  Proof.
    intros Huv H Heq. apply (integral_ext _ _ _ Huv Heq).
    apply (is_RInt_comp f g dg); rewrite Rmin_left, Rmax_right by easy; intros x Hx%H; tauto.
  Qed.
End Rules.

Lemma integral_split {f : R -> R} {u v w l m n : R} :
  is_RInt f u w n -> is_RInt f u v l -> is_RInt f v w m -> n = l + m.
Proof.
  intros Hn Hl Hm. rewrite <- (is_RInt_unique f u w n Hn).
  exact (is_RInt_unique f u w _ (is_RInt_Chasles f u v w l m Hl Hm)).
Qed.

Lemma integral_reciprocal (u v : R) : 0 < u <= v -> is_RInt (fun x => 1 / x) u v (ln v - ln u).
Proof.
  intros H. apply (integral_by_primitive ln); [lra |]. intros x Hx. split.
  - auto_derive; [lra | field; lra].
  - apply (ex_derive_continuous (fun x => 1 / x)). auto_derive. lra.
Qed.
