(** Limits over the four parameters of an SIR epidemic at once. *)

From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Tends PeakDay.
Open Scope R_scope.

Record setting := Setting { contact : R; removal : R; people : R; first_cases : R }.

Definition first_share (p : setting) : R := first_cases p / people p.
Definition reproduction (p : setting) : R := contact p / removal p.

(** [of_setting f] takes a function f(a, b, N, i) to a function of the setting. *)
Notation of_setting f p := (f (contact p) (removal p) (people p) (first_cases p)).

(** A regime says of a setting that some of its quantities are below e. A property holds in the
    end if it holds in the regime for every small enough e. *)
Definition in_the_end (regime : R -> setting -> Prop) (P : setting -> Prop) : Prop :=
  exists d, 0 < d /\ forall e p, e <= d -> regime e p -> P p.

#[export] Instance in_the_end_filter regime : Filter (in_the_end regime).
Proof.
  split.
  - exists 1. split; [lra | easy].
  - intros P Q (d & Hd & HP) (d' & Hd' & HQ). exists (Rmin d d'). split; [now apply Rmin_pos |].
    pose proof (Rmin_l d d'). pose proof (Rmin_r d d').
    intros e p He Hp. split; [apply (HP e) | apply (HQ e)]; auto; lra.
  - intros P Q H (d & Hd & HP). exists d. eauto.
Qed.

Lemma in_regime (regime : R -> setting -> Prop) (P : setting -> Prop) :
  (forall e p, regime e p -> P p) -> in_the_end regime P.
Proof. intros H. exists 1. split; [lra | eauto]. Qed.

Lemma tends_in_regime (regime : R -> setting -> Prop) f l :
  (forall e p, regime e p -> Rabs (f p - l) < e) -> tends (in_the_end regime) f l.
Proof.
  intros H. apply tends_eps. intros eps Heps. exists eps. split; [easy |].
  intros e p He Hp%H. lra.
Qed.

Lemma close_in_the_end {regime f l} eps :
  tends (in_the_end regime) f l -> 0 < eps -> in_the_end regime (fun p => Rabs (f p - l) < eps).
Proof. rewrite tends_eps. auto. Qed.

Lemma small_enough {regime P} :
  in_the_end regime P ->
  exists d, 0 < d /\ forall a b N i, regime d (Setting a b N i) -> P (Setting a b N i).
Proof. intros (d & Hd & H). exists d. split; [easy |]. intros a b N i. apply H. lra. Qed.

(** [given H1 H2] is [eventually] for two facts that hold in the end. *)
Ltac given H1 H2 := eventually (filter_and _ _ H1 H2).
