(** Continuous functions whose derivative may fail to exist at finitely many times, as it does when
    a contact rate jumps. The sign of the derivative still decides whether they rise or fall. *)

From Coq Require Import Reals Lra List.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Calculus.
Open Scope R_scope.

(** For t ≥ 0, f is continuous, and it has the derivative df except at the jumps. *)
Definition has_slope (jumps : list R) (f df : R -> R) : Prop :=
  forall t, 0 <= t -> continuous f t /\ (~ In t jumps -> is_derive f t (df t)).

Lemma after_all_jumps jumps : exists last, 0 <= last /\ forall t, last <= t -> ~ In t jumps.
Proof.
  induction jumps as [| j jumps (last & Hlast & IH)]; [exists 0; now split; [lra |] |].
  pose proof (Rmax_l last j). pose proof (Rmax_r last j).
  exists (Rmax last j + 1). split; [lra |]. intros t Ht [Hj | Hin]; [| apply (IH t)]; auto; lra.
Qed.

(** * Rules of differentiation *)

Section Rules.
  Context {jumps : list R} {f df g dg : R -> R}.

  Lemma slope_everywhere : (forall t, 0 <= t -> is_derive f t (df t)) -> has_slope jumps f df.
  Proof. intros D t Ht%D. split; [exact (derive_continuous _ _ _ Ht) | easy]. Qed.

  Hypothesis Df : has_slope jumps f df.

  Lemma slope_ext : (forall t, df t = dg t) -> has_slope jumps f dg.
  Proof. intros H t. rewrite <- H. apply Df. Qed.

  Lemma slope_opp : has_slope jumps (fun t => - f t) (fun t => - df t).
  Proof.
    intros t [C D]%Df. split; [exact (continuous_opp f t C) |]. intros H%D. differentiate.
  Qed.

  Hypothesis Dg : has_slope jumps g dg.

  Lemma slope_plus : has_slope jumps (fun t => f t + g t) (fun t => df t + dg t).
  Proof.
    intros t Ht. destruct (Df t Ht) as [Cf Hf], (Dg t Ht) as [Cg Hg].
    split; [exact (continuous_plus f g t Cf Cg) |].
    intros H. specialize (Hf H). specialize (Hg H). differentiate.
  Qed.

  Lemma slope_mult : has_slope jumps (fun t => f t * g t) (fun t => df t * g t + f t * dg t).
  Proof.
    intros t Ht. destruct (Df t Ht) as [Cf Hf], (Dg t Ht) as [Cg Hg].
    split; [exact (continuous_mult f g t Cf Cg) |].
    intros H. specialize (Hf H). specialize (Hg H). differentiate.
  Qed.
End Rules.

(** * The sign of the derivative *)

(** The mean slope is at least the derivative somewhere. Split the interval at a jump, and keep the
    lesser of the two derivatives that the halves give. *)
Lemma piecewise_mean_value (f df : R -> R) jumps : forall u v, u < v ->
  (forall t, u <= t <= v -> continuous f t) ->
  (forall t, u < t < v -> ~ In t jumps -> is_derive f t (df t)) ->
  exists t, u < t < v /\ df t * (v - u) <= f v - f u.
Proof.
  induction jumps as [| j jumps IH]; intros u v Huv C D.
  - set (Hf t Ht := exist _ (df t) (proj1 (is_derive_Reals _ _ _) (D t Ht (@in_nil _ t)))
      : derivable_pt f t).
    destruct (MVT f id u v Hf (fun t _ => derivable_pt_id t) Huv) as (t & Ht & Hmean).
    + intros t Ht. now apply continuity_pt_filterlim, C.
    + intros t _. apply continuity_pt_id.
    + exists t. split; [easy |]. rewrite derive_pt_id in Hmean. unfold id in Hmean.
      simpl in Hmean. lra.
  - assert (Hpiece : forall p q, u <= p < q -> q <= v -> j <= p \/ q <= j ->
      exists t, p < t < q /\ df t * (q - p) <= f q - f p).
    { intros p q Hp Hq Hj. apply IH; [easy | intros; apply C; lra |].
      intros t Ht Hsmooth. apply D; [lra |]. intros [Heq | Hin]; [lra | easy]. }
    destruct (Rle_lt_dec j u); [apply Hpiece; lra |].
    destruct (Rle_lt_dec v j); [apply Hpiece; lra |].
    destruct (Hpiece u j) as (s & Hs & Hleft), (Hpiece j v) as (t & Ht & Hright); try lra.
    destruct (Rle_lt_dec (df s) (df t)); [exists s | exists t]; split; nra.
Qed.

Section Sign.
  Context {jumps : list R} {f df : R -> R} (D : has_slope jumps f df).

  Let mean u v : 0 <= u < v -> exists t, u < t < v /\ df t * (v - u) <= f v - f u.
  Proof.
    intros Huv. apply (piecewise_mean_value f df jumps); [easy | |]; intros t Ht; apply D; lra.
  Qed.

  Lemma piecewise_increasing u v : 0 <= u < v -> (forall t, u < t < v -> 0 < df t) -> f u < f v.
  Proof. intros Huv H. destruct (mean u v Huv) as (t & Ht%H & Hmean). nra. Qed.

  Lemma piecewise_nondecreasing u v :
    0 <= u <= v -> (forall t, u < t < v -> 0 <= df t) -> f u <= f v.
  Proof.
    intros [Hu [Huv | ->]] H; [| lra]. destruct (mean u v) as (t & Ht%H & Hmean); [easy | nra].
  Qed.
End Sign.

(** * Linear differential inequalities

    Each follows from the sign of the derivative of f(t) exp(-kt). *)

Section Linear.
  Context {jumps : list R} {f df : R -> R} (D : has_slope jumps f df) (k : R).

  Let weighted :
    has_slope jumps (fun t => f t * exp (- k * t)) (fun t => (df t - k * f t) * exp (- k * t)).
  Proof.
    assert (Dexp : has_slope jumps (fun t => exp (- k * t)) (fun t => - k * exp (- k * t)))
      by (apply slope_everywhere; intros; differentiate).
    apply (slope_ext (slope_mult D Dexp)). intros t. ring.
  Qed.

  Let growth v : 0 <= v -> (forall t, 0 < t < v -> k * f t <= df t) -> f 0 <= f v * exp (- k * v).
  Proof.
    intros Hv H. replace (f 0) with (f 0 * exp (- k * 0)) by (rewrite Rmult_0_r, exp_0; ring).
    apply (piecewise_nondecreasing weighted 0 v); [lra |].
    intros t Ht%H. pose proof (exp_pos (- k * t)). nra.
  Qed.

  Lemma piecewise_stays_nonnegative v :
    0 <= v -> (forall t, 0 < t < v -> k * f t <= df t) -> 0 <= f 0 -> 0 <= f v.
  Proof. intros Hv H H0. pose proof (growth v Hv H). pose proof (exp_pos (- k * v)). nra. Qed.

  (** The inequality is needed only while f is positive, since f cannot reach 0 a first time. *)
  Lemma piecewise_stays_positive v :
    0 <= v -> (forall t, 0 < t < v -> 0 < f t -> k * f t <= df t) -> 0 < f 0 -> 0 < f v.
  Proof.
    intros Hv H H0. apply Rnot_le_lt. intros Hle.
    destruct (first_time_down f 0 0 v) as (T & HT & Hzero & Hpos); try lra.
    { intros t Ht. now apply D. }
    enough (Hgrowth : f 0 <= f T * exp (- k * T)) by (rewrite Hzero in Hgrowth; lra).
    apply growth; [lra |]. intros t Ht. apply H; [| apply Hpos]; lra.
  Qed.

  Lemma piecewise_becomes_positive v :
    0 < v -> (forall t, 0 < t < v -> k * f t < df t) -> 0 <= f 0 -> 0 < f v.
  Proof.
    intros Hv H H0. pose proof (exp_pos (- k * 0)). pose proof (exp_pos (- k * v)).
    enough (f 0 * exp (- k * 0) < f v * exp (- k * v)) by nra.
    apply (piecewise_increasing weighted 0 v); [lra |].
    intros t Ht%H. pose proof (exp_pos (- k * t)). nra.
  Qed.
End Linear.

(** * Joining two functions *)

(** f until the time d, and then g, whose clock starts at d. *)
Definition join (d : R) (f g : R -> R) (t : R) : R := if Rlt_dec t d then f t else g (t - d).

Section Join.
  Variables (d : R) (f g : R -> R).

  Lemma join_before t : t < d -> join d f g t = f t.
  Proof. unfold join. now destruct Rlt_dec. Qed.

  Lemma join_after t : d <= t -> join d f g t = g (t - d).
  Proof. unfold join. destruct Rlt_dec; lra. Qed.

  Lemma join_until t : g 0 = f d -> t <= d -> join d f g t = f t.
  Proof.
    intros H [Ht | ->]; [now apply join_before |]. rewrite join_after, Rminus_eq_0; lra.
  Qed.

  Let near_before t : t < d -> locally t (fun s => f s = join d f g s).
  Proof. apply (locally_open _ _ (open_lt d)). intros s Hs. now rewrite join_before. Qed.

  Let near_after t : d < t -> locally t (fun s => g (s - d) = join d f g s).
  Proof. apply (locally_open _ _ (open_gt d)). intros s Hs. rewrite join_after; lra. Qed.

  Lemma join_derive_before t l : t < d -> is_derive f t l -> is_derive (join d f g) t l.
  Proof. intros Ht. now apply is_derive_ext_loc, near_before. Qed.

  Lemma join_derive_after t l : t > d -> is_derive g (t - d) l -> is_derive (join d f g) t l.
  Proof.
    intros Ht D. apply (is_derive_ext_loc _ _ _ _ (near_after t Ht)).
    unfold Rminus in *. differentiate.
  Qed.

  Lemma join_continuous t :
    g 0 = f d -> 0 <= t -> (forall s, 0 <= s -> continuous f s /\ continuous g s) ->
    continuous (join d f g) t.
  Proof.
    intros Hmeet Ht C.
    assert (Cf : continuous f t) by now apply C.
    assert (Cg : d <= t -> continuous (fun s => g (s - d)) t).
    { intros Hd. apply (continuous_comp (fun s => s - d) g); [| apply C; lra].
      apply (derive_continuous _ _ 1). differentiate. }
    destruct (Rtotal_order t d) as [Hlt | [-> | Hgt]].
    - exact (continuous_ext_loc _ _ _ (near_before t Hlt) Cf).
    - intros P HP. pose proof HP as HP'.
      rewrite join_until in HP by lra. rewrite join_after in HP' by lra.
      destruct (filter_and (F := locally d) _ _ (Cf P HP) (Cg (Rle_refl d) P HP')) as [eps Hnear].
      exists eps. intros s Hs%Hnear. unfold join. now destruct Rlt_dec.
    - apply (continuous_ext_loc _ _ _ (near_after t Hgt)), Cg. lra.
  Qed.
End Join.
