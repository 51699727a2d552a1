(** The SIR and SEIR equations have exactly one solution from each valid state.

    One system covers both models: a share θ of the new infections become exposed, and the rest
    infectious, so θ is 1 for SEIR and 0 for SIR. Cutting each compartment off at 0 and N makes the
    field bounded and Lipschitz, and Picard's theorem applies. The solution stays between 0 and N,
    where the cut changes nothing. *)

From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Models Calculus Outbreak Positivity Picard.
Open Scope R_scope.

Inductive compartment := Susceptible | Exposed | Infectious | Removed.

Definition state_of (x : epidemic) (t : R) (j : compartment) : R :=
  match j with
  | Susceptible => susceptible x t
  | Exposed => exposed x t
  | Infectious => infectious x t
  | Removed => removed x t
  end.

Definition epidemic_of (y : R -> compartment -> R) : epidemic := {|
  susceptible := fun t => y t Susceptible;
  exposed := fun t => y t Exposed;
  infectious := fun t => y t Infectious;
  removed := fun t => y t Removed
|}.

Definition same_state (x y : epidemic) (t : R) : Prop :=
  susceptible x t = susceptible y t /\ exposed x t = exposed y t /\
  infectious x t = infectious y t /\ removed x t = removed y t.

Definition cut (N v : R) : R := Rmax 0 (Rmin N v).

Lemma cut_cases N v : 0 < N ->
  v <= 0 /\ cut N v = 0 \/ 0 <= v <= N /\ cut N v = v \/ N <= v /\ cut N v = N.
Proof. intros HN. unfold cut, Rmax, Rmin. destruct (Rle_dec N v), Rle_dec; lra. Qed.

Lemma tame_cut N (j : compartment) : 0 < N -> tame (fun y => cut N (y j)).
Proof.
  intros HN. exists (N + 1). repeat split; [lra | |].
  - intros y. pose proof (cut_cases N (y j) HN). apply Rabs_le. lra.
  - intros y z d Hd H. specialize (H j). apply Rle_trans with d; [| nra].
    pose proof (cut_cases N (y j) HN). pose proof (cut_cases N (z j) HN).
    rewrite Rabs_le_between in *. lra.
Qed.

Section System.
  Variables theta a b c N : R.

  Definition flow (y : compartment -> R) (j : compartment) : R :=
    let infections := a * y Susceptible * y Infectious / N in
    match j with
    | Susceptible => - infections
    | Exposed => theta * infections - b * y Exposed
    | Infectious => (1 - theta) * infections + b * y Exposed - c * y Infectious
    | Removed => c * y Infectious
    end.

  Let cut_flow y := flow (fun j => cut N (y j)).

  Definition follows_flow (y : R -> compartment -> R) : Prop :=
    forall t j, 0 <= t -> is_derive (fun s => y s j) t (flow (y t) j).

  Lemma follows_flow_eq y t j d :
    follows_flow y -> 0 <= t -> flow (y t) j = d -> is_derive (fun s => y s j) t d.
  Proof. intros D Ht <-. exact (D t j Ht). Qed.

  Definition flow_from (start : compartment -> R) := picard_solution cut_flow start.

  Hypothesis HN : 0 < N.

  Let cut_flow_regular : exists K, 0 < K /\ (forall y j, Rabs (cut_flow y j) <= K) /\
    forall y z d, (forall j, Rabs (y j - z j) <= d) ->
      forall j, Rabs (cut_flow y j - cut_flow z j) <= K * d.
  Proof.
    assert (Htame : forall j, tame (fun y => cut_flow y j)).
    { intros []; unfold cut_flow, flow, Rdiv, Rminus;
        repeat lazymatch goal with
        | |- tame (fun _ => ?k) => apply tame_const
        | |- tame (fun _ => _ + _) => apply tame_plus
        | |- tame (fun _ => _ * _) => apply tame_mult
        | |- tame (fun _ => - _) => apply tame_opp
        | |- _ => now apply tame_cut
        end. }
    destruct (Htame Susceptible) as [K1 H1], (Htame Exposed) as [K2 H2],
      (Htame Infectious) as [K3 H3], (Htame Removed) as [K4 H4].
    pose proof (proj1 H1). pose proof (proj1 H2). pose proof (proj1 H3). pose proof (proj1 H4).
    assert (Hall : forall j, tame_with (K1 + K2 + K3 + K4) (fun y => cut_flow y j)).
    { intros []; eapply tame_with_le; [exact H1 | | exact H2 | | exact H3 | | exact H4 |]; lra. }
    exists (K1 + K2 + K3 + K4). repeat split; [lra | intros y j; apply (Hall j) |].
    intros y z d Hd j. apply (Hall j); [| easy]. exact (Rle_trans _ _ _ (Rabs_pos _) (Hd j)).
  Qed.

  Let cut_flow_inside y j : (forall k, 0 <= y k <= N) -> cut_flow y j = flow y j.
  Proof.
    intros H. assert (Hcut : forall k, cut N (y k) = y k).
    { intros k. specialize (H k). pose proof (cut_cases N (y k) HN). lra. }
    unfold cut_flow, flow. now rewrite !Hcut.
  Qed.

  Lemma flow_unique y z :
    follows_flow y -> follows_flow z -> (forall j, y 0 j = z 0 j) ->
    (forall t j, 0 <= t -> 0 <= y t j <= N) -> (forall t j, 0 <= t -> 0 <= z t j <= N) ->
    forall t j, 0 <= t -> y t j = z t j.
  Proof.
    intros Dy Dz Hstart Hy Hz. destruct cut_flow_regular as (K & HK & _ & Hlipschitz).
    apply (picard_unique cut_flow K HK Hlipschitz y z N); [| | easy |]; intros t j Ht.
    - rewrite cut_flow_inside by auto. exact (Dy t j Ht).
    - rewrite cut_flow_inside by auto. exact (Dz t j Ht).
    - specialize (Hy t j Ht). specialize (Hz t j Ht). apply Rabs_le. lra.
  Qed.

  Hypothesis rates : 0 <= theta <= 1 /\ 0 <= a /\ 0 <= b /\ 0 <= c.

  (** Nobody leaves an empty compartment. *)
  Let cut_flow_inward y j : y j < 0 -> 0 <= cut_flow y j.
  Proof.
    intros Hneg. assert (Hzero : cut N (y j) = 0) by (pose proof (cut_cases N (y j) HN); lra).
    assert (Hcut : forall k, 0 <= cut N (y k)) by (intros; apply Rmax_l).
    assert (0 <= a * cut N (y Susceptible) * cut N (y Infectious) / N).
    { apply Rdiv_le_0_compat; [repeat apply Rmult_le_pos |]; easy. }
    pose proof (Hcut Exposed). pose proof (Hcut Infectious).
    unfold cut_flow, flow. destruct j; try rewrite Hzero in *; nra.
  Qed.

  Lemma flow_exists start :
    (forall j, 0 <= start j) ->
    start Susceptible + start Exposed + start Infectious + start Removed = N ->
    follows_flow (flow_from start) /\ forall t j, 0 <= t -> 0 <= flow_from start t j.
  Proof.
    intros Hstart Htotal. destruct cut_flow_regular as (K & HK & Hbounded & Hlipschitz).
    pose proof (picard_solves cut_flow start K K HK HK Hbounded Hlipschitz) as D.
    pose proof (picard_start cut_flow start) as H0.
    unfold flow_from. set (y := picard_solution cut_flow start) in *. clearbody y.
    assert (Hnonneg : forall t j, 0 <= t -> 0 <= y t j).
    { intros t j Ht. apply (barrier (fun s => y s j) (fun s => cut_flow (y s) j) 0 t); auto.
      - intros s [Hs _]. exact (D s j Hs).
      - now rewrite H0. }
    split; [| easy]. intros t j Ht. apply (derive_eq _ _ _ _ (D t j Ht)), cut_flow_inside.
    assert (Hsum : y t Susceptible + y t Exposed + y t Infectious + y t Removed = N).
    { rewrite <- Htotal, <- !H0.
      apply (constant_on (fun s => y s Susceptible + y s Exposed + y s Infectious + y s Removed));
        [| easy].
      intros s [Hs _]. pose proof (fun k => D s k Hs) as Ds.
      pose proof (is_derive_plus _ _ _ _ _ (Ds Susceptible) (Ds Exposed)) as D2.
      pose proof (is_derive_plus _ _ _ _ _ D2 (Ds Infectious)) as D3.
      apply (derive_eq _ _ _ _ (is_derive_plus _ _ _ _ _ D3 (Ds Removed))).
      unfold cut_flow, flow, plus. simpl. ring. }
    pose proof (Hnonneg t Susceptible Ht). pose proof (Hnonneg t Exposed Ht).
    pose proof (Hnonneg t Infectious Ht). pose proof (Hnonneg t Removed Ht). intros []; lra.
  Qed.
End System.
Arguments follows_flow_eq {theta a b c N y t j d}.

(** * The solutions *)

Definition initial (N e i r : R) (j : compartment) : R :=
  match j with Susceptible => N - e - i - r | Exposed => e | Infectious => i | Removed => r end.

Definition SEIR_from (a b c N e i r : R) : epidemic :=
  epidemic_of (flow_from 1 a b c N (initial N e i r)).

Definition SIR_from (a b N i r : R) : epidemic :=
  epidemic_of (flow_from 0 a 0 b N (initial N 0 i r)).

Lemma SEIR_from_starts a b c N e i r : starts_from N e i r (SEIR_from a b c N e i r).
Proof. unfold starts_from, SEIR_from, flow_from. simpl. now rewrite !picard_start. Qed.

Lemma SIR_from_starts a b N i r : starts_from N 0 i r (SIR_from a b N i r).
Proof. unfold starts_from, SIR_from, flow_from. simpl. now rewrite !picard_start. Qed.

Lemma SEIR_from_solves a b c N e i r :
  0 <= a -> 0 <= b -> 0 <= c -> 0 < N -> 0 <= e -> 0 <= i -> 0 <= r -> e + i + r <= N ->
  SEIR_equations a b c N (SEIR_from a b c N e i r).
Proof.
  intros Ha Hb Hc HN He Hi Hr Hsum t Ht.
  destruct (flow_exists 1 a b c N HN ltac:(lra) (initial N e i r)) as [D _].
  { intros []; simpl; lra. }
  { simpl. ring. }
  simpl. split; [| split; [| split]]; apply (follows_flow_eq D Ht); simpl; ring.
Qed.

Lemma SIR_from_solves a b N i r :
  0 <= a -> 0 <= b -> 0 < N -> 0 <= i -> 0 <= r -> i + r <= N ->
  SIR_equations a b N (SIR_from a b N i r).
Proof.
  intros Ha Hb HN Hi Hr Hsum t Ht.
  destruct (flow_exists 0 a 0 b N HN ltac:(lra) (initial N 0 i r)) as [D _].
  { intros []; simpl; lra. }
  { simpl. ring. }
  split; [| simpl; split; [| split]; apply (follows_flow_eq D Ht); simpl; ring].
  destruct (SIR_from_starts a b N i r) as (_ & HE & _). rewrite <- HE.
  apply constant_on; [| easy].
  intros s [Hs _]. apply (derive_eq _ _ _ _ (D s Exposed Hs)). simpl. ring.
Qed.

Lemma SIR_exists a b N i : 0 < a -> 0 < b -> 0 < i < N -> SIR a b N i (SIR_from a b N i 0).
Proof.
  intros Ha Hb Hi. do 3 (split; [easy |]).
  split; [apply SIR_from_solves; lra | apply SIR_from_starts].
Qed.

Lemma SEIR_exists a b c N e i :
  0 < a -> 0 < b -> 0 < c -> 0 <= e -> 0 <= i -> 0 < e + i < N ->
  SEIR a b c N e i (SEIR_from a b c N e i 0).
Proof.
  intros Ha Hb Hc He Hi Hei. do 6 (split; [easy |]).
  split; [apply SEIR_from_solves; lra | apply SEIR_from_starts].
Qed.

(** The solution with the contact rate a that takes over from x on day T. *)
Definition SEIR_after (a b c N : R) (x : epidemic) (T : R) : epidemic :=
  SEIR_from a b c N (exposed x T) (infectious x T) (removed x T).

Lemma SEIR_after_takes_over {a b c N x} a' T :
  SEIR_solution a b c N x -> 0 <= a' -> 0 <= T ->
  SEIR_equations a' b c N (SEIR_after a' b c N x T) /\ takes_over x T (SEIR_after a' b c N x T).
Proof.
  intros H Ha' HT. pose proof (state_valid (SEIR_solution_outbreak H) T HT) as Hvalid.
  destruct H as (_ & Hb & Hc & _). unfold valid_state in Hvalid. unfold SEIR_after. split.
  - apply SEIR_from_solves; lra.
  - pose proof (SEIR_from_starts a' b c N (exposed x T) (infectious x T) (removed x T)) as Hstart.
    unfold starts_from in Hstart. unfold takes_over. lra.
Qed.

Definition SIR_after (a b N : R) (x : epidemic) (T : R) : epidemic :=
  SIR_from a b N (infectious x T) (removed x T).

Lemma SIR_after_takes_over {a b N x} a' T :
  SIR_solution a b N x -> 0 <= a' -> 0 <= T ->
  SIR_equations a' b N (SIR_after a' b N x T) /\ takes_over x T (SIR_after a' b N x T).
Proof.
  intros H Ha' HT. pose proof (state_valid (SIR_solution_outbreak H) T HT) as Hvalid.
  destruct H as (_ & Hb & D & _). destruct (D T HT) as [HE _].
  unfold valid_state in Hvalid. unfold SIR_after. split.
  - apply SIR_from_solves; lra.
  - pose proof (SIR_from_starts a' b N (infectious x T) (removed x T)) as Hstart.
    unfold starts_from in Hstart. unfold takes_over. lra.
Qed.

(** * Uniqueness *)

Lemma state_between {a c N x} : outbreak a c N x -> forall t j, 0 <= t -> 0 <= state_of x t j <= N.
Proof. intros O t j H%(state_valid O). unfold valid_state in H. destruct j; simpl; lra. Qed.

Lemma SEIR_solution_unique {a b c N x y} :
  SEIR_solution a b c N x -> SEIR_solution a b c N y -> same_state x y 0 ->
  forall t, 0 <= t -> same_state x y t.
Proof.
  intros Hx Hy Hstart t Ht.
  assert (Hflow : forall z, SEIR_solution a b c N z -> follows_flow 1 a b c N (state_of z)).
  { intros z (_ & _ & _ & D & _) s j Hs. destruct (D s Hs) as (DS & DE & DI & DR).
    destruct j; simpl; differentiate. }
  apply SEIR_solution_outbreak in Hx as Ox, Hy as Oy.
  assert (H : forall j, state_of x t j = state_of y t j).
  { intros j. apply (flow_unique 1 a b c N (population_pos Ox)); auto.
    - intros []; apply Hstart.
    - exact (state_between Ox).
    - exact (state_between Oy). }
  exact (conj (H Susceptible) (conj (H Exposed) (conj (H Infectious) (H Removed)))).
Qed.

Lemma SIR_solution_unique {a b N x y} :
  SIR_solution a b N x -> SIR_solution a b N y -> same_state x y 0 ->
  forall t, 0 <= t -> same_state x y t.
Proof.
  intros Hx Hy Hstart t Ht.
  (* The equations say nothing of E before time 0, so E may have no derivative at 0. *)
  set (path := fun z s j => match j with Exposed => 0 | _ => state_of z s j end).
  assert (Hflow : forall z, SIR_solution a b N z -> follows_flow 0 a 0 b N (path z)).
  { intros z (_ & _ & D & _) s j Hs. destruct (D s Hs) as (_ & DS & DI & DR).
    destruct j; simpl; differentiate. }
  pose proof (population_pos (SIR_solution_outbreak Hx)) as HN.
  assert (Hbetween : forall z, SIR_solution a b N z -> forall s j, 0 <= s -> 0 <= path z s j <= N).
  { intros z O%SIR_solution_outbreak s j Hs. pose proof (state_between O s j Hs).
    destruct j; simpl in *; lra. }
  assert (H : forall j, path x t j = path y t j).
  { intros j. apply (flow_unique 0 a 0 b N HN); auto. intros []; try apply Hstart. reflexivity. }
  refine (conj (H Susceptible) (conj _ (conj (H Infectious) (H Removed)))).
  destruct Hx as (_ & _ & Dx & _), Hy as (_ & _ & Dy & _).
  now rewrite (proj1 (Dx t Ht)), (proj1 (Dy t Ht)).
Qed.

Lemma same_start {N e i r x y} : starts_from N e i r x -> starts_from N e i r y -> same_state x y 0.
Proof. unfold starts_from, same_state. lra. Qed.

Lemma SIR_unique {a b N i x y} :
  SIR a b N i x -> SIR a b N i y -> forall t, 0 <= t -> same_state x y t.
Proof.
  intros Hx Hy. apply (SIR_solution_unique (SIR_is_solution Hx) (SIR_is_solution Hy)).
  apply (@same_start N 0 i 0); [apply Hx | apply Hy].
Qed.

Lemma SEIR_unique {a b c N e i x y} :
  SEIR a b c N e i x -> SEIR a b c N e i y -> forall t, 0 <= t -> same_state x y t.
Proof.
  intros Hx Hy. apply (SEIR_solution_unique (SEIR_is_solution Hx) (SEIR_is_solution Hy)).
  apply (@same_start N e i 0); [apply Hx | apply Hy].
Qed.
