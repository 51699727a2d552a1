(** The contact rate and the reproduction number of France, which are rational numbers. *)

From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Models France Eigenvalues.
Open Scope R_scope.

(** [french_values] replaces the French constants and the printed numbers by their values. *)
Ltac french_values :=
  unfold rounds_to, french_R0, french_a, french_b, french_c, french_N, french_day, french_growth;
  cbn -[Rabs exp ln pow].

Lemma french_R0_value : french_R0 = 2.3275.
Proof. french_values. lra. Qed.

Lemma french_a_value : french_a = 2.3275.
Proof. french_values. lra. Qed.

Lemma french_rates : 0 < french_b /\ 0 < french_c < french_a.
Proof. french_values. lra. Qed.

Lemma french_growth_rate : growth_rate french_a french_b french_c = french_growth.
Proof. apply growth_rate_unique; french_values; lra. Qed.

Lemma french_decay_rate : decay_rate french_a french_b french_c = - 1.475.
Proof.
  generalize (rates_sum french_a french_b french_c). rewrite french_growth_rate.
  french_values. lra.
Qed.

Lemma r0_from_growth_rate a b c : 0 < a -> 0 < b -> 0 < c ->
  a / c = (1 + growth_rate a b c / b) * (1 + growth_rate a b c / c).
Proof. intros Ha Hb Hc. rewrite (contact_of_growth_rate a b c Ha Hb) at 1. field. lra. Qed.

Theorem french_r0_proof : french_r0.
Proof.
  pose proof french_rates as Hrates. split; [exact r0_from_growth_rate | split].
  - intros a. split.
    + intros [Ha Hgrowth]. unfold french_a. rewrite <- Hgrowth. now apply contact_of_growth_rate.
    + intros ->. split; [lra | exact french_growth_rate].
  - french_values. apply Rabs_lt_between. lra.
Qed.

Theorem french_r0_abstract_proof : french_r0_abstract.
Proof. split; [exact french_growth_rate |]. french_values. apply Rabs_lt_between. lra. Qed.

Theorem threshold_misprint_proof : threshold_misprint.
Proof.
  split; [| rewrite french_R0_value; french_values; apply Rabs_lt_between; lra].
  intros a b c Ha Hb Hc R0. replace (a / R0) with c by (unfold R0; field; lra).
  split; [| split; [ring |]].
  - intros a' Ha'. split.
    + intros Hzero. rewrite (contact_of_growth_rate a' b c Ha' Hb), Hzero. field. lra.
    + intros ->. apply growth_rate_unique; try lra.
  - intros Hne Heq. apply Hne.
    replace R0 with (1 + (c - c / R0) * a / c ^ 2) by (unfold R0; field; lra). rewrite Heq. lra.
Qed.
