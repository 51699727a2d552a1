(** Finite limits along any filter, so that N → ∞ and R₀ → 1 are treated alike. *)

From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Calculus.
Open Scope R_scope.

Definition tends {X : Type} (F : (X -> Prop) -> Prop) (f : X -> R) (l : R) : Prop :=
  filterlim f F (locally l).

Notation at_infinity := (Rbar_locally' p_infty).

(** [smooth] proves that an explicit expression is continuous, up to its side conditions. *)
Ltac smooth :=
  apply (@ex_derive_continuous R_AbsRing R_NormedModule); auto_derive;
  repeat split; try assumption; try lra.

Section Rules.
  Context {X : Type} {F : (X -> Prop) -> Prop} {HF : Filter F}.

  Lemma tends_eps f l :
    tends F f l <-> forall eps, 0 < eps -> F (fun x => Rabs (f x - l) < eps).
  Proof.
    unfold tends. rewrite filterlim_locally. split.
    - intros H eps Heps. exact (H (mkposreal eps Heps)).
    - intros H eps. apply H, cond_pos.
  Qed.

  Lemma tends_eq f l l' : tends F f l -> l = l' -> tends F f l'.
  Proof. now intros H <-. Qed.

  Lemma tends_ext f g l : F (fun x => f x = g x) -> tends F f l -> tends F g l.
  Proof. apply filterlim_ext_loc. Qed.

  Lemma tends_const c : tends F (fun _ => c) c.
  Proof. apply filterlim_const. Qed.

  Lemma tends_continuous (g : R -> R) f l :
    tends F f l -> continuous g l -> tends F (fun x => g (f x)) (g l).
  Proof. apply filterlim_comp. Qed.

  Lemma tends_plus f g l m : tends F f l -> tends F g m -> tends F (fun x => f x + g x) (l + m).
  Proof. intros Hf Hg. exact (filterlim_comp_2 f g Rplus Hf Hg (filterlim_plus l m)). Qed.

  Lemma tends_mult f g l m : tends F f l -> tends F g m -> tends F (fun x => f x * g x) (l * m).
  Proof. intros Hf Hg. exact (filterlim_comp_2 f g Rmult Hf Hg (filterlim_mult l m)). Qed.

  Lemma tends_opp f l : tends F f l -> tends F (fun x => - f x) (- l).
  Proof. intros Hf. apply (tends_continuous (fun y => - y) f l Hf). smooth. Qed.

  Lemma tends_minus f g l m : tends F f l -> tends F g m -> tends F (fun x => f x - g x) (l - m).
  Proof. intros Hf Hg. now apply tends_plus, tends_opp. Qed.

  Lemma tends_div f g l m :
    tends F f l -> tends F g m -> m <> 0 -> tends F (fun x => f x / g x) (l / m).
  Proof.
    intros Hf Hg Hm. apply tends_mult; [easy |].
    apply (tends_continuous (fun y => / y) g m Hg). smooth.
  Qed.

  Lemma tends_pow f n l : tends F f l -> tends F (fun x => f x ^ n) (l ^ n).
  Proof. intros Hf. apply (tends_continuous (fun y => y ^ n) f l Hf). smooth. Qed.

  Lemma tends_ln f l : tends F f l -> 0 < l -> tends F (fun x => ln (f x)) (ln l).
  Proof. intros Hf Hl. now apply tends_continuous, continuous_ln. Qed.

  Lemma tends_abs f l : tends F f l -> tends F (fun x => Rabs (f x)) (Rabs l).
  Proof. intros Hf. now apply tends_continuous, continuous_Rabs. Qed.

  Lemma tends_sqrt f l : tends F f l -> tends F (fun x => sqrt (f x)) (sqrt l).
  Proof. intros Hf. now apply tends_continuous, continuous_sqrt. Qed.

  Lemma tends_exp f l : tends F f l -> tends F (fun x => exp (f x)) (exp l).
  Proof. intros Hf. now apply tends_continuous, continuous_exp. Qed.

  Lemma tends_between f g h l :
    F (fun x => f x <= g x <= h x) -> tends F f l -> tends F h l -> tends F g l.
  Proof. exact (filterlim_le_le f g h l). Qed.

  Lemma tends_within error f l :
    F (fun x => Rabs (f x - l) <= error x) -> tends F error 0 -> tends F f l.
  Proof.
    rewrite !tends_eps. intros Hbound H eps Heps.
    generalize (filter_and _ _ Hbound (H eps Heps)). apply filter_imp.
    intros x [Hx Hsmall%Rabs_lt_between]. lra.
  Qed.

  Lemma tends_above f l m : tends F f l -> m < l -> F (fun x => m < f x).
  Proof. intros Hf Hm. exact (Hf _ (open_gt m l Hm)). Qed.

  Lemma tends_below f l m : tends F f l -> l < m -> F (fun x => f x < m).
  Proof. intros Hf Hm. exact (Hf _ (open_lt m l Hm)). Qed.

  (** A difference quotient tends to the derivative. *)
  Lemma tends_slope (g : R -> R) f l d :
    is_derive g l d -> tends F f l -> F (fun x => f x <> l) ->
    tends F (fun x => (g (f x) - g l) / (f x - l)) d.
  Proof.
    rewrite is_derive_Reals, !tends_eps. intros D Hf Hne eps Heps.
    destruct (D eps Heps) as [delta Hdelta].
    generalize (filter_and _ _ Hne (Hf delta (cond_pos delta))). apply filter_imp.
    intros x [Hx Hnear]. replace (f x) with (l + (f x - l)) at 1 by ring. apply Hdelta; lra.
  Qed.

  Lemma tends_ln_slope f :
    tends F f 1 -> F (fun x => f x <> 1) -> tends F (fun x => ln (f x) / (f x - 1)) 1.
  Proof.
    intros Hf Hne. apply (tends_ext (fun x => (ln (f x) - ln 1) / (f x - 1))).
    - apply filter_forall. intros x. now rewrite ln_1, Rminus_0_r.
    - apply (tends_slope ln); [differentiate | easy | easy].
  Qed.
End Rules.

(** [by_limit_rules] finds the limit of an expression from the limits of its parts, which are
    hypotheses. It leaves the side conditions and the final equation that [lra] cannot settle. *)
Ltac limit_rules :=
  lazymatch goal with
  | |- tends _ (fun _ => ?c) _ => apply (tends_const c)
  | H : tends ?F ?f _ |- tends ?F ?f _ => exact H
  | |- tends _ (fun x => @?f x + @?g x) _ => eapply (tends_plus f g); limit_rules
  | |- tends _ (fun x => @?f x - @?g x) _ => eapply (tends_minus f g); limit_rules
  | |- tends _ (fun x => @?f x * @?g x) _ => eapply (tends_mult f g); limit_rules
  | |- tends _ (fun x => @?f x / @?g x) _ => eapply (tends_div f g); [limit_rules .. |]
  | |- tends _ (fun x => - @?f x) _ => eapply (tends_opp f); limit_rules
  | |- tends _ (fun x => @?f x ^ ?n) _ => eapply (tends_pow f n); limit_rules
  | |- tends _ (fun x => ln (@?f x)) _ => eapply (tends_ln f); [limit_rules |]
  | |- tends _ (fun x => Rabs (@?f x)) _ => eapply (tends_abs f); limit_rules
  | |- tends _ (fun x => sqrt (@?f x)) _ => eapply (tends_sqrt f); limit_rules
  | |- tends _ (fun x => exp (@?f x)) _ => eapply (tends_exp f); limit_rules
  | |- _ => eassumption
  end.

Ltac by_limit_rules := eapply tends_eq; [limit_rules |]; try lra.

Lemma tends_self x : tends (locally x) (fun y => y) x.
Proof. apply filterlim_id. Qed.

Lemma tends_self_within (D : R -> Prop) x : tends (within D (locally x)) (fun y => y) x.
Proof. apply filter_le_within. Qed.

Lemma right_of x : at_right x (fun y => x < y).
Proof. now exists (mkposreal 1 Rlt_0_1). Qed.

Lemma beyond M : at_infinity (fun N => M < N).
Proof. now exists M. Qed.

Lemma tends_over_infinite c f : is_lim f p_infty p_infty -> tends at_infinity (fun N => c / f N) 0.
Proof.
  intros Hf. rewrite <- (Rmult_0_r c). apply tends_mult; [apply tends_const |].
  now apply (is_lim_inv f p_infty p_infty).
Qed.

Lemma tends_over_population c : tends at_infinity (fun N => c / N) 0.
Proof. apply tends_over_infinite, is_lim_id. Qed.

(** [eventually H] reduces the goal that Q holds in the end to P -> Q, where H says that P does. *)
Ltac eventually H := generalize H; apply filter_imp; cbv beta.
