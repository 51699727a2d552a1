(** The limits of the bell curve as R0 falls to 1 and n = i/N tends to 0. Once its parameters are
    written in a suitable unit of rate, each follows from the rules for limits. *)

From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Models BellCurve.
From Epipeak Require Import Calculus Tends Positivity Peak Settings.
From Epipeak Require Import Hyperbolic SIRProgress Riccati BellComparison.
Open Scope R_scope.

Definition above_one (p : setting) : Prop :=
  0 < removal p < contact p /\ 0 < first_cases p < people p.

Lemma above_one_bounds p : above_one p -> 1 < reproduction p /\ 0 < first_share p < 1.
Proof. intros [Hab Hi]. split; [apply Rlt_div_r; lra | now apply share_between]. Qed.

Lemma SIR_peak_exists_at {a b N i x} : SIR a b N i x -> exists T, peaks_at (infectious x) T.
Proof.
  intros model. destruct (peak_exists (SIR_outbreak model)) as [T peak].
  exists T. now apply (SIR_peaks_at T (SIR_is_solution model)).
Qed.

Section NearOne.
  Context {regime : R -> setting -> Prop}.
  Local Notation near := (in_the_end regime).
  Hypothesis valid : near above_one.
  Hypothesis R0_limit : tends near reproduction 1.
  Hypothesis share_limit : tends near first_share 0.

  Lemma bell_width_limit : tends near (fun p => sqrt (of_setting bell_Delta p) / removal p) 0.
  Proof.
    apply (tends_ext (fun p =>
      sqrt ((reproduction p * (1 - first_share p) - 1) ^ 2
            + 2 * reproduction p ^ 2 * first_share p * (1 - first_share p)))).
    - eventually valid. intros p [Hab Hi].
      rewrite (bell_root_scaled Hab Hi), (bell_beta_eq Hi) by easy.
      f_equal. unfold reproduction, first_share. field. lra.
    - by_limit_rules. rewrite <- sqrt_0 at 4. f_equal. ring.
  Qed.

  Lemma bell_reach_limit : tends near (fun p => of_setting bell_reach p) 0.
  Proof.
    pose proof bell_width_limit as Hwidth. set (width := fun p => _ / removal p) in Hwidth.
    apply (tends_ext (fun p => 2 * width p / (reproduction p * (1 - first_share p)))).
    - eventually valid. intros p [Hab Hi]. unfold width, bell_reach, reproduction, first_share.
      field. lra.
    - by_limit_rules.
  Qed.

  (** A curve that stays close to the bell stays close to the epidemic. *)
  Lemma follows_near_bell (curve : setting -> R -> R) (error : setting -> R) eps :
    0 < eps -> tends near error 0 ->
    near (fun p => forall t,
      Rabs (of_setting bell p t - curve p t) <= error p * of_setting bell_height p) ->
    near (fun p => forall x, of_setting SIR p x -> follows_curve x (curve p) eps).
  Proof.
    intros Heps Herror Hcurve. pose proof bell_reach_limit as Hreach.
    assert (Hsmall : near (fun p => of_setting bell_reach p < 1 / 96 /\ first_share p < 1 / 2)).
    { apply filter_and; eapply tends_below; eauto; lra. }
    assert (Htotal : near (fun p => 48 * of_setting bell_reach p + error p < eps / 2)).
    { apply (tends_below _ 0); [by_limit_rules | lra]. }
    given (filter_and _ _ valid Hcurve) (filter_and _ _ Hsmall Htotal).
    intros p [[[Hab Hi] Hclose] [[HM Hn] Hsum]] x model.
    destruct (SIR_peak_exists_at model) as [T peak]. exists T. split; [easy |]. intros t Ht.
    assert (Hhalf : of_setting bell_reach p <= 1 / 2) by lra.
    pose proof (bell_error model Hab Hhalf t Ht) as Hbell. specialize (Hclose t).
    assert (of_setting bell_height p <= 2 * infectious x T).
    { apply (bell_height_near_peak model Hab Hhalf T peak); unfold first_share in Hn; lra. }
    pose proof (bell_height_pos Hab Hi). rewrite Rabs_le_between in *. nra.
  Qed.
End NearOne.

Lemma follows_full_bell eps : 0 < eps ->
  exists d, 0 < d /\ forall a b N i x, SIR a b N i x -> 1 < a / b < 1 + d -> i / N < d ->
    follows_curve x (bell a b N i) eps.
Proof.
  intros Heps.
  set (regime := fun e p => above_one p /\ reproduction p < 1 + e /\ first_share p < e).
  assert (H : in_the_end regime (fun p =>
                forall x, of_setting SIR p x -> follows_curve x (of_setting bell p) eps)).
  { apply follows_near_bell with (error := fun _ => 0); try easy.
    - apply in_regime. now intros e p [].
    - apply tends_in_regime. intros e p [H%above_one_bounds He]. apply Rabs_lt_between. lra.
    - apply tends_in_regime. intros e p [H%above_one_bounds He]. apply Rabs_lt_between. lra.
    - apply tends_const.
    - apply filter_forall. intros p t. apply Rabs_le_between. lra. }
  destruct (small_enough H) as (d & Hd & Hnear). exists d. split; [easy |].
  intros a b N i x model [Hab Hr] Hn. pose proof (SIR_parameters model).
  apply Rlt_div_r in Hab; [| lra]. apply (Hnear a b N i); [| easy].
  unfold regime, above_one, reproduction, first_share. simpl. lra.
Qed.
