(** How a solution of a differential equation depends on a parameter, and with it the time at which
    it reaches a level. *)

From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Calculus Tends.
Open Scope R_scope.

(** Gronwall's inequality for r'' + dr' = f, from the growth of r² + r'² + err². *)
Lemma oscillator_bound (r q f : R -> R) (A d err X : R) :
  0 <= A -> 0 <= d -> Rabs (r 0) <= err -> Rabs (q 0) <= err ->
  (forall t, 0 <= t <= X ->
     is_derive r t (q t) /\ is_derive q t (f t - d * q t) /\ Rabs (f t) <= A * Rabs (r t) + err) ->
  forall t, 0 <= t <= X -> Rabs (r t) <= 2 * exp ((A + 2) * X) * err.
Proof.
  intros HA Hd Hr Hq D t Ht. set (energy := fun s => r s ^ 2 + q s ^ 2 + err ^ 2).
  assert (Herr : 0 <= err) by (pose proof (Rabs_pos (r 0)); lra).
  assert (Hstart : energy 0 <= 3 * err ^ 2).
  { apply (pow_maj_Rabs _ _ 2) in Hr, Hq. unfold energy. lra. }
  assert (Hgrowth : energy t <= energy 0 * exp ((A + 2) * (t - 0))).
  { apply (grows_at_most energy (fun s => 2 * r s * q s + 2 * q s * (f s - d * q s))); [| easy |].
    - intros s Hs. destruct (D s) as (Dr & Dq & _); [lra |]. unfold energy. differentiate.
    - intros s Hs. destruct (D s) as (_ & _ & Hf); [lra |]. unfold energy. clear - Hf HA Hd.
      assert (Hforce : q s * f s <= Rabs (q s) * (A * Rabs (r s) + err)).
      { apply (Rle_trans _ _ _ (Rle_abs _)). rewrite Rabs_mult.
        apply Rmult_le_compat_l; [apply Rabs_pos | easy]. }
      pose proof (pow2_ge_0 (r s - q s)). pose proof (pow2_ge_0 (Rabs (q s) - err)).
      pose proof (Rmult_le_pos _ _ HA (pow2_ge_0 (Rabs (q s) - Rabs (r s)))) as Hsquare.
      replace (_ ^ 2) with (q s ^ 2 + r s ^ 2 - 2 * Rabs (q s) * Rabs (r s)) in Hsquare
        by (rewrite <- (pow2_abs (q s)), <- (pow2_abs (r s)); ring).
      pose proof (pow2_abs (q s)). pose proof (pow2_ge_0 (r s)). pose proof (pow2_ge_0 err).
      pose proof (Rmult_le_pos _ _ HA (pow2_ge_0 err)).
      pose proof (Rmult_le_pos _ _ Hd (pow2_ge_0 (q s))). lra. }
  set (factor := exp ((A + 2) * X)).
  assert (Hfactor : 1 <= exp ((A + 2) * (t - 0)) <= factor)
    by (rewrite <- exp_0; split; apply exp_le; nra).
  assert (Hsquare : r t ^ 2 <= 3 * err ^ 2 * factor).
  { pose proof (pow2_ge_0 (q t)). pose proof (pow2_ge_0 err). unfold energy at 1 in Hgrowth. nra. }
  assert (Hlarge : 1 <= factor) by lra. clear - Hsquare Hlarge Herr.
  assert (0 <= factor * err) by nra. assert (0 <= err ^ 2 * factor * (factor - 1)).
  { apply Rmult_le_pos; nra. }
  apply Rsqr_incr_0_var; [rewrite <- Rsqr_abs; unfold Rsqr; nra | lra].
Qed.

(** The implicit function theorem that we need. The rising function W(h, ·) reaches a level at the
    time day(h). Along each line t = T + σh, it leaves the level with the slope σw'(T) + z(T), whose
    sign tells on which side of that line day(h) lies. *)
Lemma crossing_derive (W : R -> R -> R) (day w z : R -> R) (T speed dz K : R) :
  day 0 = T -> 0 < T -> 0 < speed -> is_derive w T speed -> is_derive z T dz ->
  locally 0 (fun h =>
    0 <= day h /\ W h (day h) = w T /\ (forall s t, 0 <= s <= t -> W h s <= W h t) /\
    forall t, 0 <= t <= 2 * T -> Rabs (W h t - w t - h * z t) <= K * h ^ 2) ->
  is_derive day 0 (- z T / speed).
Proof.
  intros Hday HT Hspeed Dw Dz Hnear. set (F := locally' 0).
  assert (Hh : tends F (fun h => h) 0) by apply tends_self_within.
  assert (Hnonzero : F (fun h => h <> 0)) by now exists (mkposreal 1 Rlt_0_1).
  assert (Hnear' := filter_le_within (F := locally 0) (fun h => h <> 0) _ Hnear).
  change (within _ _) with F in Hnear'.
  assert (Hinside : forall s, F (fun h => 0 <= T + s * h <= 2 * T)).
  { intros s. pose proof (tends_mult _ _ _ _ (tends_const s) Hh) as Hsh.
    eventually (proj1 (tends_eps _ _) Hsh T HT). intros h H%Rabs_lt_between. lra. }
  assert (Hline : forall s, tends F (fun h => (W h (T + s * h) - w T) / h) (s * speed + z T)).
  { intros s. set (g := fun h => w (T + s * h) + h * z (T + s * h)).
    assert (Dg : is_derive g 0 (s * speed + z T)).
    { replace T with (T + s * 0) in Dw, Dz |- * by ring. unfold g. differentiate. }
    assert (Hrest : tends F (fun h => (W h (T + s * h) - g h) / h) 0).
    { apply (tends_within (fun h => K * Rabs h)).
      - eventually (filter_and _ _ Hnonzero (filter_and _ _ Hnear' (Hinside s))).
        intros h (H0 & (_ & _ & _ & Hclose) & Ht%Hclose). rewrite Rminus_0_r, Rabs_div by easy.
        apply Rle_div_l; [now apply Rabs_pos_lt |]. rewrite <- pow2_abs in Ht.
        unfold g. rewrite Rabs_le_between in *. lra.
      - apply (tends_eq _ (K * Rabs 0)); [| rewrite Rabs_R0; ring].
        apply tends_mult; [apply tends_const | now apply tends_abs]. }
    rewrite <- (Rplus_0_l (s * speed + z T)).
    generalize (tends_plus _ _ _ _ Hrest (tends_slope g _ _ _ Dg Hh Hnonzero)). apply tends_ext.
    eventually Hnonzero. intros h H0. unfold g. rewrite Rmult_0_r, Rplus_0_r. now field. }
  apply is_derive_Reals. intros eps Heps. set (slope := - z T / speed).
  assert (Hslope : slope * speed = - z T) by (unfold slope; field; lra).
  pose proof (tends_above _ _ 0 (Hline (slope + eps)) ltac:(nra)) as Hlate.
  pose proof (tends_below _ _ 0 (Hline (slope - eps)) ltac:(nra)) as Hearly.
  destruct (filter_and _ _ (filter_and _ _ Hlate Hearly)
              (filter_and _ _ Hnear'
                 (filter_and _ _ (Hinside (slope + eps)) (Hinside (slope - eps)))))
    as [d Hd].
  exists d. intros h H0 Hsmall. rewrite Rplus_0_l, Hday.
  destruct (Hd h) as ((Habove & Hbelow) & (Hpos & Hlevel & Hrises & _) & Hin1 & Hin2);
    [change (Rabs (h - 0) < d); now rewrite Rminus_0_r | easy |].
  assert (Hside : forall t, 0 <= t -> 0 <= (W h t - w T) / h * ((t - day h) / h)).
  { intros t Ht. replace (_ * _) with ((W h t - w T) * (t - day h) * (/ h) ^ 2) by now field.
    apply Rmult_le_pos; [| apply pow2_ge_0]. rewrite <- Hlevel. clear - Hrises Hpos Ht.
    destruct (Rle_lt_dec t (day h));
      [specialize (Hrises t (day h)) | specialize (Hrises (day h) t)]; nra. }
  assert (Hoff : forall s, (day h - T) / h = s -> (W h (T + s * h) - w T) / h = 0).
  { intros s <-. replace (T + _) with (day h) by now field. rewrite Hlevel. now field. }
  assert (Hshift : forall s, (T + s * h - day h) / h = s - (day h - T) / h) by (intros; now field).
  pose proof (Hside _ (proj1 Hin1)) as H1. pose proof (Hside _ (proj1 Hin2)) as H2.
  rewrite Hshift in H1, H2. pose proof (Hoff (slope + eps)) as E1.
  pose proof (Hoff (slope - eps)) as E2. clear - H1 H2 E1 E2 Habove Hbelow.
  apply Rabs_lt_between. split; apply Rnot_le_lt; intros [Hout | Hout]; try nra; lra.
Qed.
