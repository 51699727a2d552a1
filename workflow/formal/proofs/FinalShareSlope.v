(** The derivative of the share that is never infected with respect to R₀.

    The share s is continuous in R₀, because the sign of the surplus brackets it. It inverts the
    explicit function R₀ = ln(s0/s)/(1 - s), so the rule for inverse functions applies. *)

From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Models FinalSize Calculus Outbreak Limits Existence FinalShare.
Open Scope R_scope.

Lemma derive_of_inverse (f g : R -> R) (r d : R) :
  0 < r -> (forall u, 0 < u -> g (f u) = u) -> continuous f r -> is_derive g (f r) d -> d <> 0 ->
  is_derive f r (/ d).
Proof.
  intros Hr Hinverse C D%is_derive_Reals Hd. apply is_derive_Reals. intros eps Heps.
  destruct (continuous_eps Rinv d (continuous_Rinv d Hd) eps Heps) as (d1 & Hd1 & Hinv).
  destruct (D d1 Hd1) as [d2 Hquotient].
  destruct (continuous_eps f r C d2 (cond_pos d2)) as (d3 & Hd3 & Hnear).
  exists (mkposreal _ (Rmin_pos d3 r Hd3 Hr)). intros h Hh [Hsmall Hinside]%Rmin_Rgt_l.
  apply Rabs_lt_between in Hinside. set (k := f (r + h) - f r).
  assert (Hback : g (f r + k) - g (f r) = h).
  { unfold k. rewrite Rplus_minus, !Hinverse; lra. }
  assert (Hk : k <> 0) by (intros Hzero; rewrite Hzero, Rplus_0_r in Hback; lra).
  replace (k / h) with (/ (h / k)) by (field; easy).
  apply Hinv. rewrite <- Hback. apply (Hquotient k Hk), Hnear.
  now replace (r + h - r) with h by ring.
Qed.

Section Slope.
  Variable s0 : R.
  Hypothesis Hs0 : 0 < s0 < 1.

  (** One epidemic for each R₀, with N = 1 and b = 1, and its final share. *)
  Let model r := SIR_from r 1 1 (1 - s0) 0.
  Let size r := real (Lim (removed (model r)) p_infty).
  Definition spared r := 1 - size r / 1.

  Let model_seeded r : 0 < r -> seeded r 1 1 (1 - s0) (model r).
  Proof. intros Hr. exact (SIR_seeded (SIR_exists r 1 1 (1 - s0) Hr Rlt_0_1 ltac:(lra))). Qed.

  Let model_size r : 0 < r -> final_size (model r) (size r).
  Proof.
    intros Hr. destruct (final_size_exists (proj1 (model_seeded r Hr))) as [Z HZ].
    unfold size. now rewrite (is_lim_unique _ _ _ HZ).
  Qed.

  Lemma spared_is_limit a b N i x :
    SIR a b N i x -> susceptible x 0 / N = s0 -> spared_share N x (spared (a / b)).
  Proof.
    intros Hx Hshare. pose proof (SIR_seeded Hx) as H. rewrite (first_share H) in Hshare.
    assert (Hr : 0 < a / b) by (apply Rdiv_lt_0_compat; apply Hx).
    destruct (final_size_exists (proj1 H)) as [Z HZ]. unfold spared.
    rewrite <- (same_final_share H (model_seeded _ Hr) HZ (model_size _ Hr)) by lra.
    exact (spared_share_is H HZ).
  Qed.

  Lemma spared_facts r : 0 < r ->
    0 < spared r < 1 /\ spared r < 1 / r /\ ln (spared r / s0) = - r * (1 - spared r).
  Proof.
    intros Hr. pose proof (model_seeded r Hr) as H. pose proof (model_size r Hr) as HZ.
    assert (Hbetween : 0 < spared r < 1)
      by (pose proof (final_share_between H HZ); unfold spared; lra).
    split; [easy |]. split; [exact (spared_below_threshold H HZ) |].
    pose proof (proj2 (size_function_root H HZ (spared r) ltac:(lra)) eq_refl) as Hroot.
    rewrite (first_share H) in Hroot. replace (1 - (1 - s0) / 1) with s0 in Hroot by field.
    unfold size_function in Hroot.
    replace (1 - spared r) with (- (1 / r * ln (spared r / s0))) by lra. field. lra.
  Qed.

  Let sign_persists r z : let f := fun u => surplus (u / 1) ((1 - s0) / 1) z in
    f r <> 0 -> exists d, 0 < d /\ forall u, Rabs (u - r) < d -> 0 < f u * f r.
  Proof.
    intros f Hne. destruct (continuous_eps (fun u => f u * f r) r) with (eps := f r * f r)
      as (d & Hd & Hnear); [| nra |].
    - apply (ex_derive_continuous (fun u => f u * f r)). unfold f, surplus. now auto_derive.
    - exists d. split; [easy |]. intros u Hu%Hnear%Rabs_lt_between. lra.
  Qed.

  Lemma spared_continuous r : 0 < r -> continuous spared r.
  Proof.
    intros Hr. apply filterlim_locally. intros eps.
    pose proof (model_seeded r Hr) as H. pose proof (model_size r Hr) as HZ.
    pose proof (final_share_between H HZ) as Hz. set (z := size r / 1) in *.
    pose proof (Rmin_l eps z). pose proof (Rmin_r eps z).
    pose proof (Rmin_pos eps z (cond_pos eps) (proj1 Hz)). set (e := Rmin eps z) in *.
    assert (Hlow : 0 < surplus (r / 1) ((1 - s0) / 1) (z - e))
      by (apply (surplus_sign H HZ); fold z; lra).
    assert (Hhigh : surplus (r / 1) ((1 - s0) / 1) (z + e) < 0)
      by (apply (surplus_sign H HZ); fold z; lra).
    destruct (sign_persists r (z - e)) as (d1 & Hd1 & Hnear1); [lra |].
    destruct (sign_persists r (z + e)) as (d2 & Hd2 & Hnear2); [lra |].
    exists (mkposreal _ (Rmin_pos _ r (Rmin_pos d1 d2 Hd1 Hd2) Hr)). intros u Hu.
    apply Rmin_Rgt_l in Hu as [[Hu1%Hnear1 Hu2%Hnear2]%Rmin_Rgt_l Hu].
    assert (Hpos : 0 < u) by (apply (Rabs_lt_between (u - r)) in Hu; lra).
    assert (z - e < size u / 1).
    { apply (final_share_gt (model_seeded u Hpos) (model_size u Hpos)). clear - Hu1 Hlow. nra. }
    assert (size u / 1 < z + e).
    { apply (final_share_lt (model_seeded u Hpos) (model_size u Hpos)); [lra |].
      clear - Hu2 Hhigh. nra. }
    apply (Rabs_lt_between (spared u - spared r)). unfold spared. fold z. lra.
  Qed.
End Slope.

Theorem spared_share_derivative_proof : spared_share_derivative.
Proof.
  intros s0 Hs0. exists (spared s0). split; [exact (spared_is_limit s0 Hs0) |].
  intros r Hr. destruct (spared_facts s0 Hs0 r Hr) as (Hs & Hbelow & Hlog). cbv zeta. rewrite Hlog.
  set (s := spared s0 r) in *.
  assert (Hrs : s * r < 1) by now apply Rlt_div_r.
  replace (- r * (1 - s) / (r * (1 / s - r))) with (/ - ((1 - s * r) / (s * (1 - s))))
    by (field; repeat split; lra).
  assert (Hd : 0 < (1 - s * r) / (s * (1 - s))) by (apply Rdiv_lt_0_compat; nra).
  split; [easy |]. split; [| apply Rinv_lt_0_compat; lra].
  apply (derive_of_inverse _ (fun u => - ln (u / s0) / (1 - u))); [easy | | | | lra].
  - intros u Hu. destruct (spared_facts s0 Hs0 u Hu) as (Hsu & _ & ->). field. lra.
  - exact (spared_continuous s0 Hs0 r Hr).
  - fold s. auto_derive.
    + repeat split; [apply Rdiv_lt_0_compat |]; lra.
    + fold (s / s0). rewrite Hlog. field. lra.
Qed.
