(** The equation Q' = F(u) - k√Q with Q(0) = 0 has a solution.

    The square root is not Lipschitz at 0, so Picard's iteration does not apply. We follow Tonelli,
    and delay the damping by a step h: Q'(u) = F(u) - k√Q(u - h) is solved one step at a time, by
    integration. As h tends to 0 these solutions converge, because damping draws them together. *)

From Coq Require Import Reals Lra Lia.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Calculus Estimates.
Open Scope R_scope.

Section Damped.
  Variables (F : R -> R) (k M X : R).
  Hypothesis k_pos : 0 < k.
  Hypothesis X_pos : 0 < X.
  Hypothesis F_continuous : forall u, continuous F u.
  Hypothesis F_bounded : forall u, 0 <= F u <= M.
  Hypothesis F_before_zero : forall u, u <= 0 -> F u = 0.

  (** [delayed h n] solves the delayed equation over the first n steps. *)
  Fixpoint delayed (h : R) (n : nat) (u : R) : R :=
    match n with
    | O => 0
    | S m => RInt (fun s => F s - k * sqrt (delayed h m (s - h))) 0 u
    end.

  Let delayed_slope h n u := F u - k * sqrt (delayed h n (u - h)).

  Lemma delayed_derive h n u : is_derive (delayed h (S n)) u (delayed_slope h n u).
  Proof.
    assert (next : forall m, (forall v, continuous (delayed h m) v) ->
                     forall v, is_derive (delayed h (S m)) v (delayed_slope h m v)).
    { intros m C. assert (Cslope : forall v, continuous (delayed_slope h m) v).
      { intros v. apply (continuous_minus F); [easy |].
        apply (continuous_mult (fun _ => k)); [apply continuous_const |].
        apply continuous_sqrt_comp, (continuous_comp (fun s => s - h)); [| easy].
        apply (derive_continuous _ _ 1). differentiate. }
      intros v. apply (is_derive_RInt (delayed_slope h m) _ 0); [| easy].
      apply filter_forall. intros w.
      now apply (RInt_correct (delayed_slope h m)), (ex_RInt_continuous (delayed_slope h m)). }
    apply next. induction n as [| n IH]; intros v; [apply continuous_const |].
    exact (derive_continuous _ _ _ (next n IH v)).
  Qed.

  Lemma delayed_before_zero h n u : 0 <= h -> u <= 0 -> delayed h n u = 0.
  Proof.
    intros Hh. revert u. induction n as [| n IH]; intros u Hu; [easy |].
    transitivity (delayed h (S n) 0); [| exact (RInt_point _ _)].
    symmetry. apply constant_on; [| easy]. intros s Hs.
    apply (derive_eq _ _ _ _ (delayed_derive h n s)). unfold delayed_slope.
    rewrite F_before_zero, IH, sqrt_0; lra.
  Qed.

  Lemma delayed_settles h n u : 0 <= h -> u <= INR n * h -> delayed h (S n) u = delayed h n u.
  Proof.
    intros Hh. revert u. induction n as [| n IH]; intros u Hu.
    - cbn in Hu. rewrite !delayed_before_zero; lra.
    - destruct (Rle_lt_dec u 0); [now rewrite !delayed_before_zero |].
      apply (RInt_ext (delayed_slope h (S n)) (delayed_slope h n)).
      rewrite Rmax_right, S_INR in * by lra. intros s Hs. unfold delayed_slope. rewrite IH; lra.
  Qed.

  Lemma delayed_bounded h n u : 0 <= h -> u <= X -> delayed h n u <= M * X.
  Proof.
    intros Hh Hu. pose proof (F_bounded 0). destruct n as [| n]; [cbn; nra |].
    destruct (Rle_lt_dec u 0); [rewrite delayed_before_zero; nra |].
    enough (Hrise : delayed h (S n) u - delayed h (S n) 0 <= M * (u - 0)).
    { rewrite (delayed_before_zero h _ 0) in Hrise; nra. }
    apply (slope_at_most _ (delayed_slope h n)); [intros; apply delayed_derive | lra |].
    intros s _. unfold delayed_slope.
    pose proof (F_bounded s). pose proof (sqrt_pos (delayed h n (s - h))). nra.
  Qed.

  Let steepest := M + k * sqrt (M * X).

  Lemma delayed_slope_bounded h n u : 0 <= h -> u <= X -> Rabs (delayed_slope h n u) <= steepest.
  Proof.
    intros Hh Hu. pose proof (F_bounded u). pose proof (sqrt_pos (delayed h n (u - h))).
    assert (sqrt (delayed h n (u - h)) <= sqrt (M * X))
      by (apply sqrt_le_1_alt, delayed_bounded; lra).
    apply Rabs_le_between. unfold delayed_slope, steepest. split; nra.
  Qed.

  (** The n-th approximation cuts [0, X] into n + 1 steps. *)
  Let step n := X / INR (S n).
  Let approx n := delayed (step n) (S (S n)).
  Let approx_slope n := delayed_slope (step n) (S n).

  Lemma step_pos n : 0 < step n.
  Proof. apply Rdiv_lt_0_compat; [easy | apply lt_0_INR; lia]. Qed.

  Lemma approx_before_zero n u : u <= 0 -> approx n u = 0.
  Proof. apply delayed_before_zero, Rlt_le, step_pos. Qed.

  Lemma step_vanishes : is_lim_seq (fun n => steepest * step n) 0.
  Proof.
    replace (Finite 0) with (Rbar_mult steepest (Rbar_mult X (Rbar_inv p_infty)))
      by (cbn; f_equal; ring).
    do 2 apply is_lim_seq_scal_l. apply is_lim_seq_inv; [| easy].
    apply (is_lim_seq_incr_1 INR), is_lim_seq_INR.
  Qed.

  Lemma approx_nearly_solves eps : 0 < eps ->
    eventually (fun n => forall u, u <= X ->
      Rabs (approx_slope n u - (F u - k * sqrt (approx n u))) <= k * eps).
  Proof.
    intros Heps. assert (Hsq : 0 < eps ^ 2) by nra.
    generalize (proj2 (is_lim_seq_spec _ _) step_vanishes (mkposreal _ Hsq)).
    apply filter_imp. intros n Hn%Rabs_lt_between u Hu. cbn [pos] in Hn.
    pose proof (step_pos n) as Hstep. unfold approx_slope, delayed_slope.
    assert (Hcover : INR (S n) * step n = X) by (unfold step; field; now apply not_0_INR).
    rewrite <- delayed_settles by lra. fold (approx n).
    enough (Hclose : Rabs (sqrt (approx n u) - sqrt (approx n (u - step n))) <= eps).
    { rewrite Rabs_le_between in *. split; nra. }
    apply sqrt_close; [lra |]. apply Rle_trans with (steepest * (u - (u - step n))); [| lra].
    apply (lipschitz_on _ (approx_slope n)); [intros; apply delayed_derive | lra |].
    intros s Hs. apply delayed_slope_bounded; lra.
  Qed.

  (** Where one approximation exceeds another, it is damped more. *)
  Lemma approx_cauchy eps : 0 < eps -> exists n0, forall n m u,
    (n0 <= n)%nat -> (n0 <= m)%nat -> u <= X -> approx n u <= approx m u + eps.
  Proof.
    intros Heps. set (e := eps / (2 * k * X)).
    assert (He : 0 < e) by (apply Rdiv_lt_0_compat; nra).
    assert (Hke : 0 < k * e) by nra.
    destruct (approx_nearly_solves e He) as [n0 Hn0]. exists n0. intros n m u Hn Hm Hu.
    destruct (Rle_lt_dec u 0); [rewrite !approx_before_zero; lra |].
    replace eps with (2 * k * e * X) by (unfold e; field; lra).
    enough (approx n u <= approx m u + 2 * k * e * u) by nra.
    apply (stays_below (approx n) (approx_slope n)
             (fun s => approx m s + 2 * k * e * s) (fun s => approx_slope m s + 2 * k * e) 0).
    - intros s _. apply delayed_derive.
    - intros s _. apply (is_derive_plus (approx m)); [apply delayed_derive | differentiate].
    - lra.
    - intros s Hs Hahead. assert (HsX : s <= X) by lra.
      assert (sqrt (approx m s) <= sqrt (approx n s)) by (apply sqrt_le_1_alt; nra).
      pose proof (Hn0 n Hn s HsX) as En. pose proof (Hn0 m Hm s HsX) as Em.
      rewrite Rabs_le_between in En, Em. nra.
    - rewrite !approx_before_zero; lra.
  Qed.

  Let Q u : R := Lim_seq (fun n => approx n u).

  Lemma approx_converges u : u <= X -> is_lim_seq (fun n => approx n u) (Q u).
  Proof.
    intros Hu. apply Lim_seq_correct', ex_lim_seq_cauchy_corr. intros [eps Heps].
    destruct (approx_cauchy (eps / 2)) as [n0 H]; [lra |]. exists n0. intros n m Hn Hm.
    pose proof (H n m u Hn Hm Hu). pose proof (H m n u Hm Hn Hu).
    apply Rabs_lt_between. cbn [pos]. lra.
  Qed.

  Lemma approx_uniform eps : 0 < eps ->
    eventually (fun n => forall u, u <= X -> Rabs (approx n u - Q u) <= eps).
  Proof.
    intros Heps. destruct (approx_cauchy eps Heps) as [n0 H]. exists n0. intros n Hn u Hu.
    pose proof (approx_converges u Hu) as Hlim.
    assert (Rbar_le (Q u) (approx n u + eps)) as Hupper.
    { refine (is_lim_seq_le_loc _ _ _ _ _ Hlim (is_lim_seq_const _)). exists n0. auto. }
    assert (Rbar_le (approx n u - eps) (Q u)) as Hlower.
    { refine (is_lim_seq_le_loc _ _ _ _ _ (is_lim_seq_const _) Hlim).
      exists n0. intros m Hm. specialize (H n m u Hn Hm Hu). lra. }
    unfold Rbar_le in Hupper, Hlower. apply Rabs_le_between. lra.
  Qed.

  Lemma slopes_uniform :
    CVU approx_slope (fun u => F u - k * sqrt (Q u)) 0 (mkposreal X X_pos).
  Proof.
    intros eps Heps. set (e := eps / (3 * k)).
    assert (He : 0 < e) by (apply Rdiv_lt_0_compat; lra).
    assert (Hke : k * e = eps / 3) by (unfold e; field; lra).
    destruct (approx_nearly_solves e He) as [n1 H1].
    destruct (approx_uniform (e ^ 2)) as [n2 H2]; [nra |].
    exists (n1 + n2)%nat. intros n u Hn Hu%Rabs_lt_between. cbn [pos] in Hu.
    assert (Hsolves := H1 n ltac:(lia) u ltac:(lra)).
    assert (Hclose := sqrt_close _ _ e (Rlt_le _ _ He) (H2 n ltac:(lia) u ltac:(lra))).
    rewrite Rabs_le_between in Hsolves, Hclose. apply Rabs_lt_between. split; nra.
  Qed.

  Theorem damped_exists : exists Q : R -> R,
    Q 0 = 0 /\ forall u, 0 <= u < X -> is_derive Q u (F u - k * sqrt (Q u)).
  Proof.
    exists Q. split.
    - unfold Q. rewrite (Lim_seq_ext _ (fun _ => 0)), Lim_seq_const; [easy |].
      intros n. apply approx_before_zero, Rle_refl.
    - intros u Hu. apply is_derive_Reals, (CVU_derivable approx _ _ _ _ _ slopes_uniform).
      + intros v Hv%Rabs_lt_between. cbn [pos] in Hv.
        apply is_lim_seq_Reals, approx_converges. lra.
      + intros n v _. apply is_derive_Reals, delayed_derive.
      + apply Rabs_lt_between. cbn [pos]. lra.
  Qed.
End Damped.
