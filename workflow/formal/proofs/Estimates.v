(** Estimates for functions of one variable, which the SEIR peak day needs: bounds that follow from
    bounds on a derivative, and primitives of functions that are singular at 0. *)

From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Calculus.
Open Scope R_scope.

Lemma sqrt_close (x y e : R) : 0 <= e -> Rabs (x - y) <= e ^ 2 -> Rabs (sqrt x - sqrt y) <= e.
Proof.
  intros He.
  assert (one_side : forall p q, p - q <= e ^ 2 -> sqrt p <= sqrt q + e).
  { intros p q H. pose proof (sqrt_pos q).
    rewrite <- (sqrt_square (sqrt q + e)) by lra. apply sqrt_le_1_alt.
    destruct (Rle_lt_dec 0 q) as [Hq | Hq]; [pose proof (sqrt_sqrt q Hq) |]; nra. }
  rewrite !Rabs_le_between. pose proof (one_side x y). pose proof (one_side y x). lra.
Qed.

Lemma ln_close (x y m e : R) :
  0 < m -> m <= x -> m <= y -> Rabs (x - y) <= e * m -> Rabs (ln x - ln y) <= e.
Proof.
  intros Hm Hx Hy H. assert (0 <= e) by (pose proof (Rabs_pos (x - y)); nra).
  assert (one_side : forall p q, m <= p -> m <= q -> p - q <= e * m -> ln p - ln q <= e).
  { intros p q Hp Hq Hpq. rewrite <- ln_div by lra.
    assert (p / q <= 1 + e) by (apply Rle_div_l; nra).
    assert (ln (p / q) <= p / q - 1) by (apply ln_le_minus_1, Rdiv_lt_0_compat; lra). lra. }
  rewrite Rabs_le_between in *. pose proof (one_side x y). pose proof (one_side y x). lra.
Qed.

(** Every positive number exceeds K·u for some u in (0, L]. *)
Lemma at_most_vanishing (x K L : R) : 0 < L -> (forall u, 0 < u <= L -> x <= K * u) -> x <= 0.
Proof.
  intros HL H. apply Rnot_lt_le. intros Hx.
  assert (HKL : x <= K * L) by (apply H; lra). assert (HK : 0 < K) by nra.
  assert (Hu : K * (x / (2 * K)) = x / 2) by (field; lra).
  specialize (H (x / (2 * K))). rewrite Hu in H. assert (0 < x / (2 * K) <= L) by (split; nra). lra.
Qed.

(** * Bounds from derivatives *)

Section Compare.
  Variables (f df g dg : R -> R) (u v : R).
  Hypothesis f_derive : forall t, u <= t <= v -> is_derive f t (df t).
  Hypothesis g_derive : forall t, u <= t <= v -> is_derive g t (dg t).
  Hypothesis ordered : u <= v.

  (** f cannot overtake g if it is no faster than g whenever it is ahead. *)
  Lemma stays_below :
    (forall t, u < t < v -> g t < f t -> df t <= dg t) -> f u <= g u -> f v <= g v.
  Proof.
    intros H Hu. enough (0 <= g v - f v) by lra.
    apply (barrier (fun t => g t - f t) (fun t => dg t - df t) u v); try lra.
    - intros t Ht. pose proof (f_derive t Ht). pose proof (g_derive t Ht). differentiate.
    - intros t Ht. specialize (H t Ht). lra.
  Qed.

  Lemma change_at_most :
    (forall t, u < t < v -> Rabs (df t) <= dg t) -> Rabs (f v - f u) <= g v - g u.
  Proof.
    intros H.
    assert (signed : forall s, s = 1 \/ s = -1 -> g u + s * f u <= g v + s * f v).
    { intros s Hs.
      apply (nondecreasing_on (fun t => g t + s * f t) (fun t => dg t + s * df t)); [| easy |].
      - intros t Ht. pose proof (f_derive t Ht). pose proof (g_derive t Ht). differentiate.
      - intros t Ht%H%Rabs_le_between. destruct Hs as [-> | ->]; lra. }
    apply Rabs_le_between. pose proof (signed 1). pose proof (signed (-1)). lra.
  Qed.
End Compare.

Lemma lipschitz_on (f df : R -> R) (K u v : R) :
  (forall t, u <= t <= v -> is_derive f t (df t)) -> u <= v ->
  (forall t, u < t < v -> Rabs (df t) <= K) -> Rabs (f v - f u) <= K * (v - u).
Proof.
  intros D Huv H. rewrite Rmult_minus_distr_l.
  apply (change_at_most f df (fun t => K * t) (fun _ => K)); try easy.
  intros t _. differentiate.
Qed.

(** * Primitives *)

Lemma continuous_positive_part (f : R -> R) (t : R) :
  continuous f t -> continuous (fun s => Rmax 0 (f s)) t.
Proof.
  intros C. apply (continuous_ext (fun s => (f s + Rabs (f s)) * / 2)).
  - intros s. unfold Rmax, Rabs. destruct Rle_dec, Rcase_abs; lra.
  - apply (continuous_mult (fun s => f s + Rabs (f s))); [| apply continuous_const].
    apply (continuous_plus f); [easy | now apply continuous_Rabs_comp].
Qed.

Lemma primitive_in_time (h : R -> R) (start : R) :
  (forall t, 0 <= t -> ex_derive h t) ->
  exists H : R -> R, H 0 = start /\ forall t, 0 <= t -> is_derive H t (h t).
Proof.
  intros D. set (held := fun t => h (Rmax 0 t)).
  assert (C : forall t, continuous held t).
  { intros t. apply (continuous_comp (Rmax 0) h).
    - apply (continuous_positive_part (fun s => s)), continuous_id.
    - apply (ex_derive_continuous h), D, Rmax_l. }
  exists (fun t => start + RInt held 0 t). split; [rewrite RInt_point; apply Rplus_0_r |].
  intros t Ht. apply (derive_eq _ _ (0 + held t)); [| unfold held; rewrite Rmax_right; lra].
  apply (is_derive_plus (fun _ => start) (RInt held 0)); [differentiate |].
  apply (is_derive_RInt held _ 0); [| easy].
  apply filter_forall. intros s. now apply (RInt_correct held), (ex_RInt_continuous held).
Qed.

(** Holding h constant beyond L gives the primitive a derivative on both sides of L. *)
Lemma primitive_exists (h : R -> R) (L : R) :
  0 < L -> (forall u, 0 < u <= L -> continuous h u) ->
  exists H : R -> R, forall u, 0 < u <= L -> is_derive H u (h u).
Proof.
  intros HL C. set (held := fun u => h (L - Rmax 0 (L - u))).
  assert (Cheld : forall u, 0 < u -> continuous held u).
  { intros u Hu. apply (continuous_comp (fun u => L - Rmax 0 (L - u)) h).
    - apply (continuous_minus (fun _ => L) (fun u => Rmax 0 (L - u))); [apply continuous_const |].
      apply (continuous_positive_part (fun u => L - u)), (derive_continuous _ _ (-1)).
      differentiate.
    - apply C. unfold Rmax. destruct Rle_dec; lra. }
  exists (RInt held L). intros u Hu.
  replace (h u) with (held u) by (unfold held; rewrite Rmax_right by lra; f_equal; ring).
  apply (is_derive_RInt held _ L); [| now apply Cheld].
  apply (filter_imp (fun v => 0 < v)); [| now apply open_gt].
  intros v Hv. apply (RInt_correct held), (ex_RInt_continuous held).
  intros z Hz. apply Cheld. pose proof (Rmin_pos L v HL Hv). lra.
Qed.

(** A bounded h has a primitive that vanishes at 0: subtract from any primitive its infimum. *)
Lemma primitive_from_zero (h : R -> R) (K L : R) :
  0 < L -> (forall u, 0 < u <= L -> continuous h u /\ 0 <= h u <= K) ->
  exists H : R -> R, forall u, 0 < u <= L -> is_derive H u (h u) /\ 0 <= H u <= K * u.
Proof.
  intros HL Hh. destruct (primitive_exists h L HL) as [H D]; [apply Hh |].
  assert (HK : 0 <= K) by (specialize (Hh L); lra).
  assert (spread : forall u v, 0 < u <= L -> 0 < v <= L -> - H v <= K * u - H u).
  { intros u v Hu Hv. destruct (Rle_lt_dec u v).
    - enough (H u <= H v) by nra.
      apply (nondecreasing_on H h); [intros; apply D | | intros; apply Hh]; lra.
    - enough (H u - H v <= K * (u - v)) by nra.
      apply (slope_at_most H h); [intros; apply D | | intros; apply Hh]; lra. }
  destruct (completeness (fun y => exists v, 0 < v <= L /\ y = - H v)) as (m & Hupper & Hleast).
  { exists (K * L - H L). intros y (v & Hv & ->). apply spread; lra. }
  { exists (- H L), L. lra. }
  exists (fun u => H u + m). intros u Hu. split; [pose proof (D u Hu); differentiate |].
  assert (- H u <= m) by (apply Hupper; now exists u).
  assert (m <= K * u - H u) by (apply Hleast; intros y (v & Hv & ->); now apply spread).
  lra.
Qed.

Lemma slopes_from_zero (f df : R -> R) (low high K L : R) :
  0 < L ->
  (forall u, 0 < u <= L -> is_derive f u (df u) /\ low <= df u <= high /\ Rabs (f u) <= K * u) ->
  low * L <= f L <= high * L.
Proof.
  intros HL H.
  assert (rise : forall u, 0 < u <= L -> low * (L - u) <= f L - f u <= high * (L - u)).
  { intros u Hu. split; [apply (slope_at_least f df) | apply (slope_at_most f df)];
      try (intros; apply H); lra. }
  split; apply Rminus_le;
    [apply (at_most_vanishing _ (K + low) L HL) | apply (at_most_vanishing _ (K - high) L HL)];
    intros u Hu; destruct (H u Hu) as (_ & _ & Hsmall%Rabs_le_between); specialize (rise u Hu); lra.
Qed.

Lemma limit_from_linear_bound (f : R -> R) (l K L : R) :
  0 < L -> (forall u, 0 < u <= L -> Rabs (f u - l) <= K * u) ->
  filterlim f (at_right 0) (locally l).
Proof.
  intros HL H. apply filterlim_locally. intros eps.
  assert (HK : 0 <= K) by (pose proof (Rabs_pos (f L - l)); specialize (H L); nra).
  assert (Hd : 0 < Rmin L (eps / (K + 1))).
  { apply Rmin_pos; [easy | apply Rdiv_lt_0_compat; [apply cond_pos | lra]]. }
  exists (mkposreal _ Hd). intros u Hball Hu. change (Rabs (f u - l) < eps).
  change (Rabs (u - 0) < Rmin L (eps / (K + 1))) in Hball.
  rewrite Rminus_0_r, Rabs_pos_eq in Hball by lra.
  destruct (Rmin_Rgt_l _ _ _ Hball) as [HuL Hsmall]. apply Rlt_div_r in Hsmall; [| lra].
  specialize (H u). lra.
Qed.

(** An improper integral is the limit of a primitive. *)
Lemma improper_from_primitive (H h : R -> R) (l L : R) :
  0 < L -> (forall u, 0 < u <= L -> is_derive H u (h u) /\ continuous h u) ->
  filterlim H (at_right 0) (locally l) -> is_RInt_gen h (at_right 0) (at_point L) (H L - l).
Proof.
  intros HL D Hlim. apply filterlimi_locally. intros eps.
  apply (Filter_prod _ _ _ (fun u => 0 < u < L /\ ball l eps (H u)) (fun v => v = L)).
  - apply filter_and; [| now apply filterlim_locally].
    apply (filter_imp (F := locally 0) (fun u => u < L)); [easy | now apply open_lt].
  - reflexivity.
  - intros u v [Hu Hball] ->. exists (H L - H u). split.
    + apply (is_RInt_derive H h); cbn; rewrite Rmin_left, Rmax_right by lra; intros; apply D; lra.
    + change (Rabs (H u - l) < eps) in Hball. change (Rabs (H L - H u - (H L - l)) < eps).
      rewrite Rabs_lt_between in *. lra.
Qed.
