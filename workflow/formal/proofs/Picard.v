(** Picard's theorem for a bounded Lipschitz vector field: y' = F(y) has one solution for t ≥ 0.

    A state is a function from an index set to the reals, and distances are measured coordinate by
    coordinate. The solution is constructed, so families of solutions need no axiom of choice. *)

From Coq Require Import Reals Lra Lia.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Calculus.
Open Scope R_scope.

Lemma lipschitz_continuous (f : R -> R) (K t : R) :
  0 < K -> (forall s, Rabs (f s - f t) <= K * Rabs (s - t)) -> continuous f t.
Proof.
  intros HK H. apply filterlim_locally. intros eps.
  exists (mkposreal _ (Rdiv_lt_0_compat eps K (cond_pos eps) HK)). intros s Hs.
  apply (Rle_lt_trans _ _ _ (H s)). rewrite Rmult_comm. now apply Rlt_div_r.
Qed.

Lemma halves_vanish (K : R) : is_lim_seq (fun n => K * (/ 2) ^ n) 0.
Proof.
  rewrite <- (Rmult_0_r K). apply (is_lim_seq_scal_l _ K 0), is_lim_seq_geom.
  rewrite Rabs_pos_eq; lra.
Qed.

Lemma seq_limit_within (u : nat -> R) (l v d : R) (n : nat) :
  is_lim_seq u l -> (forall m, (n <= m)%nat -> Rabs (u m - v) <= d) -> Rabs (l - v) <= d.
Proof.
  intros Hu H. apply (is_lim_seq_le_loc (fun m => Rabs (u m - v)) (fun _ => d) (Rabs (l - v)) d).
  - now exists n.
  - apply (is_lim_seq_abs _ (l - v)), is_lim_seq_minus'; [easy | apply is_lim_seq_const].
  - apply is_lim_seq_const.
Qed.

Lemma le_halves (v K : R) : (forall n, Rabs v <= K * (/ 2) ^ n) -> v = 0.
Proof.
  intros H. apply Rabs_eq_0, Rle_antisym; [| apply Rabs_pos].
  exact (is_lim_seq_le _ _ _ _ H (is_lim_seq_const _) (halves_vanish K)).
Qed.

Section Picard.
  Context {index : Type} (F : (index -> R) -> index -> R) (start : index -> R) (M L : R).
  Hypothesis M_pos : 0 < M.
  Hypothesis L_pos : 0 < L.
  Hypothesis bounded : forall y j, Rabs (F y j) <= M.
  Hypothesis lipschitz : forall y z d,
    (forall j, Rabs (y j - z j) <= d) -> forall j, Rabs (F y j - F z j) <= L * d.

  (** The paths that we iterate on move at most at the speed M. *)
  Let slow (y : R -> index -> R) := forall s t j, Rabs (y s j - y t j) <= M * Rabs (s - t).

  Local Definition step (y : R -> index -> R) t j := start j + RInt (fun s => F (y s) j) 0 t.

  Let step_derive y t j : slow y -> is_derive (fun s => step y s j) t (F (y t) j).
  Proof.
    intros Hy. set (g := fun s : R => F (y s) j). assert (C : forall s, continuous g s).
    { intros s. apply (lipschitz_continuous _ (L * M)); [nra |].
      intros u. rewrite Rmult_assoc. apply lipschitz, Hy. }
    unfold step. fold g. change (F (y t) j) with (g t). clearbody g.
    auto_derive; [| ring]. repeat split.
    - apply (ex_RInt_continuous g). intros s _. apply C.
    - apply filter_forall. intros s. apply continuity_pt_filterlim, C.
  Qed.

  Let step_start y j : step y 0 j = start j.
  Proof. unfold step. rewrite RInt_point. apply Rplus_0_r. Qed.

  Let step_slow y : slow y -> slow (step y).
  Proof.
    intros Hy s t j. apply (bounded_variation (fun u => step y u j) (fun u => F (y u) j)).
    intros u _. split; [now apply step_derive | apply bounded].
  Qed.

  (** With the weight exp(2Lt), a step halves the distance between two paths. *)
  Let close (y z : R -> index -> R) (d : R) :=
    forall t j, 0 <= t -> Rabs (y t j - z t j) <= d * exp (2 * L * t).

  Let driven (y' y : R -> index -> R) :=
    forall t j, 0 <= t -> is_derive (fun s => y' s j) t (F (y t) j).

  Let halving_one_side y' z' y z d t j :
    driven y' y -> driven z' z -> y' 0 j = z' 0 j -> close y z d -> 0 <= t ->
    y' t j - z' t j <= d / 2 * exp (2 * L * t).
  Proof.
    intros Hy Hz Hstart Hclose Ht.
    assert (Hd : 0 <= d).
    { specialize (Hclose t j Ht). pose proof (Rabs_pos (y t j - z t j)).
      pose proof (exp_pos (2 * L * t)). nra. }
    set (gap := fun s => y' s j - z' s j - d / 2 * exp (2 * L * s)).
    enough (H : gap t <= gap 0) by (unfold gap in H; pose proof (exp_pos (2 * L * 0)); nra).
    apply (nonincreasing_on gap (fun s => F (y s) j - F (z s) j - L * (d * exp (2 * L * s)))).
    - intros s [Hs _]. apply (is_derive_minus (fun u => y' u j - z' u j)); [| differentiate].
      exact (is_derive_minus _ _ _ _ _ (Hy s j Hs) (Hz s j Hs)).
    - easy.
    - intros s Hs. apply Rle_minus, (Rle_trans _ _ _ (Rle_abs _)), lipschitz.
      intros k. apply Hclose. lra.
  Qed.

  Let halving y' z' y z d :
    driven y' y -> driven z' z -> (forall j, y' 0 j = z' 0 j) -> close y z d -> close y' z' (d / 2).
  Proof.
    intros Hy Hz Hstart Hclose t j Ht.
    assert (Hsym : close z y d) by (intros s k Hs; rewrite Rabs_minus_sym; auto).
    pose proof (halving_one_side y' z' y z d t j Hy Hz (Hstart j) Hclose Ht).
    pose proof (halving_one_side z' y' z y d t j Hz Hy (eq_sym (Hstart j)) Hsym Ht).
    apply Rabs_le. lra.
  Qed.

  Let step_close y z d : slow y -> slow z -> close y z d -> close (step y) (step z) (d / 2).
  Proof.
    intros Hy Hz. apply halving.
    - intros t j _. exact (step_derive y t j Hy).
    - intros t j _. exact (step_derive z t j Hz).
    - intros j. now rewrite !step_start.
  Qed.

  Local Definition iterate n := Nat.iter n step (fun _ => start).

  Let iterate_slow n : slow (iterate n).
  Proof.
    induction n as [| n IH]; [| now apply step_slow].
    intros s t j. simpl. rewrite Rminus_eq_0, Rabs_R0. pose proof (Rabs_pos (s - t)). nra.
  Qed.

  Let iterate_close n : forall m, (n <= m)%nat -> close (iterate m) (iterate n) (M / L * (/ 2) ^ n).
  Proof.
    induction n as [| n IH]; intros m Hm.
    - intros t j Ht. replace (iterate 0%nat t j) with (iterate m 0 j)
        by (destruct m; [easy | apply step_start]).
      apply (Rle_trans _ _ _ (iterate_slow m t 0 j)). rewrite Rabs_pos_eq by lra.
      replace (M * (t - 0)) with (M / L * (/ 2) ^ 0 * (L * t)) by (field; lra).
      pose proof (Rdiv_lt_0_compat M L M_pos L_pos). pose proof (exp_ineq1_le (2 * L * t)).
      apply Rmult_le_compat_l; [lra | nra].
    - destruct m as [| m]; [lia |].
      replace (M / L * (/ 2) ^ S n) with (M / L * (/ 2) ^ n / 2) by (simpl; field; lra).
      apply (step_close (iterate m) (iterate n)); [easy | easy | apply IH; lia].
  Qed.

  Local Definition limit t j := real (Lim_seq (fun n => iterate n (Rabs t) j)).

  Let converges t j : is_lim_seq (fun n => iterate n (Rabs t) j) (limit t j).
  Proof.
    apply Lim_seq_correct', ex_lim_seq_cauchy_corr. intros eps.
    pose proof (halves_vanish (M / L * exp (2 * L * Rabs t))) as Herror.
    destruct (proj2 (is_lim_seq_spec _ _) Herror eps) as [n0 Hn0].
    assert (H : forall n m, (n0 <= n <= m)%nat ->
      Rabs (iterate m (Rabs t) j - iterate n (Rabs t) j) < eps).
    { intros n m [Hn Hm]. specialize (Hn0 n Hn). apply Rabs_lt_between in Hn0.
      pose proof (iterate_close n m Hm (Rabs t) j (Rabs_pos t)). lra. }
    exists n0. intros n m Hn Hm.
    destruct (Nat.le_ge_cases n m); [rewrite Rabs_minus_sym |]; now apply H.
  Qed.

  Let limit_slow : slow limit.
  Proof.
    intros s t j. rewrite <- (Rminus_0_r (limit s j - limit t j)).
    apply (seq_limit_within _ _ _ _ 0 (is_lim_seq_minus' _ _ _ _ (converges s j) (converges t j))).
    intros n _. rewrite Rminus_0_r. apply (Rle_trans _ _ _ (iterate_slow n _ _ j)).
    apply Rmult_le_compat_l; [lra | apply Rabs_triang_inv2].
  Qed.

  Let limit_close n : close limit (iterate n) (M / L * (/ 2) ^ n).
  Proof.
    intros t j Ht. apply (seq_limit_within _ _ _ _ n (converges t j)).
    intros m Hm. rewrite (Rabs_pos_eq t Ht). now apply iterate_close.
  Qed.

  (** Both sides are close to the same iterate. *)
  Let fixed_point t j : 0 <= t -> step limit t j = limit t j.
  Proof.
    intros Ht. apply Rminus_diag_uniq, (le_halves _ (M / L * exp (2 * L * t))).
    intros n. pose proof (limit_close (S n) t j Ht) as Hlimit.
    pose proof (step_close _ _ _ limit_slow (iterate_slow n) (limit_close n) t j Ht) as Hstep.
    change (iterate (S n)) with (step (iterate n)) in Hlimit. simpl pow in Hlimit.
    rewrite Rabs_le_between in *. lra.
  Qed.

  Definition picard_solution : R -> index -> R := step limit.

  Lemma picard_start j : picard_solution 0 j = start j.
  Proof. apply step_start. Qed.

  Theorem picard_solves t j :
    0 <= t -> is_derive (fun s => picard_solution s j) t (F (picard_solution t) j).
  Proof.
    intros Ht. apply (derive_eq _ _ _ _ (step_derive limit t j limit_slow)).
    enough (H : Rabs (F (limit t) j - F (step limit t) j) <= L * 0)
      by (apply Rabs_le_between in H; unfold picard_solution; lra).
    apply lipschitz. intros k. rewrite fixed_point, Rminus_eq_0, Rabs_R0; lra.
  Qed.

  (** The distance between two solutions can be halved as often as we like. *)
  Theorem picard_unique y z d :
    driven y y -> driven z z -> (forall j, y 0 j = z 0 j) ->
    (forall t j, 0 <= t -> Rabs (y t j - z t j) <= d) -> forall t j, 0 <= t -> y t j = z t j.
  Proof.
    intros Hy Hz Hstart Hnear.
    assert (H : forall n, close y z (d * (/ 2) ^ n)).
    { induction n as [| n IH].
      - intros t j Ht. specialize (Hnear t j Ht). pose proof (Rabs_pos (y t j - z t j)).
        assert (1 <= exp (2 * L * t)) by (rewrite <- exp_0 at 1; apply exp_le; nra). nra.
      - replace (d * (/ 2) ^ S n) with (d * (/ 2) ^ n / 2) by (simpl; field).
        exact (halving y z y z _ Hy Hz Hstart IH). }
    intros t j Ht. apply Rminus_diag_uniq, (le_halves _ (d * exp (2 * L * t))).
    intros n. specialize (H n t j Ht). lra.
  Qed.
End Picard.

(** * Bounded Lipschitz functions of the state *)

Section Tame.
  Context {index : Type}.

  Definition tame_with (K : R) (g : (index -> R) -> R) : Prop :=
    0 < K /\ (forall y, Rabs (g y) <= K) /\
    forall y z d, 0 <= d -> (forall j, Rabs (y j - z j) <= d) -> Rabs (g y - g z) <= K * d.

  Definition tame g : Prop := exists K, tame_with K g.

  Lemma tame_with_le K K' g : tame_with K g -> K <= K' -> tame_with K' g.
  Proof.
    intros (HK & Hb & Hl) Hle. repeat split; [lra | intros y; specialize (Hb y); lra |].
    intros y z d Hd H. specialize (Hl y z d Hd H). nra.
  Qed.

  Lemma tame_const k : tame (fun _ => k).
  Proof.
    pose proof (Rabs_pos k). exists (Rabs k + 1). repeat split; try (intros; lra).
    intros y z d Hd _. rewrite Rminus_eq_0, Rabs_R0. nra.
  Qed.

  Lemma tame_plus f g : tame f -> tame g -> tame (fun y => f y + g y).
  Proof.
    intros (K & HK & Bf & Lf) (K' & HK' & Bg & Lg). exists (K + K'). repeat split; [lra | |].
    - intros y. specialize (Bf y). specialize (Bg y). rewrite Rabs_le_between in *. lra.
    - intros y z d Hd H. specialize (Lf y z d Hd H). specialize (Lg y z d Hd H).
      rewrite Rabs_le_between in *. lra.
  Qed.

  Lemma tame_opp f : tame f -> tame (fun y => - f y).
  Proof.
    intros (K & HK & Bf & Lf). exists K. repeat split; [easy | intros; now rewrite Rabs_Ropp |].
    intros y z d Hd H. specialize (Lf y z d Hd H). rewrite Rabs_le_between in *. lra.
  Qed.

  Lemma tame_mult f g : tame f -> tame g -> tame (fun y => f y * g y).
  Proof.
    assert (Hmult : forall u v p q, Rabs u <= p -> Rabs v <= q -> Rabs (u * v) <= p * q).
    { intros. rewrite Rabs_mult. apply Rmult_le_compat; auto using Rabs_pos. }
    intros (K & HK & Bf & Lf) (K' & HK' & Bg & Lg). exists (2 * K * K'). repeat split; [nra | |].
    - intros y. pose proof (Hmult _ _ _ _ (Bf y) (Bg y)). nra.
    - intros y z d Hd H. pose proof (Hmult _ _ _ _ (Lf y z d Hd H) (Bg y)) as H1.
      pose proof (Hmult _ _ _ _ (Bf z) (Lg y z d Hd H)) as H2. rewrite Rabs_le_between in *. lra.
  Qed.
End Tame.
