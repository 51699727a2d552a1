(** The slope of the least-squares line through the points (d, y(d)), for d from first to last. *)

From Coq Require Import Reals Lra.
Open Scope R_scope.

Section LeastSquares.
  Variables (y : nat -> R) (first last : nat).

  Let sum := sum_f first last.
  Let count := sum (fun _ => 1).
  Let sum_d := sum INR.
  Let sum_dd := sum (fun d => INR d ^ 2).
  Let sum_y := sum y.
  Let sum_dy := sum (fun d => INR d * y d).

  Let error k m := sum (fun d => (y d - (m + k * INR d)) ^ 2).

  Definition spread : R := sum_dd - sum_d ^ 2 / count.
  Definition best_slope : R := (sum_dy - sum_d * sum_y / count) / spread.

  Let intercept k := (sum_y - k * sum_d) / count.

  Let count_pos : 0 < count.
  Proof. apply tech1. intros. lra. Qed.

  Let error_expanded k m : error k m =
    sum (fun d => y d ^ 2) - 2 * m * sum_y - 2 * k * sum_dy
    + m ^ 2 * count + 2 * m * k * sum_d + k ^ 2 * sum_dd.
  Proof.
    unfold error, sum_y, sum_dy, count, sum_d, sum_dd, sum, sum_f.
    induction (last - first)%nat as [| n IH]; cbn [sum_f_R0]; [| rewrite IH]; ring.
  Qed.

  Hypothesis spread_pos : 0 < spread.

  (** Completing the two squares shows where the error is least. *)
  Let error_squares k m : error k m =
    error best_slope (intercept best_slope)
    + count * (m - intercept k) ^ 2 + spread * (k - best_slope) ^ 2.
  Proof.
    assert (Hdy : sum_dy = best_slope * spread + sum_d * sum_y / count)
      by (unfold best_slope; field; lra).
    rewrite !error_expanded, Hdy. unfold intercept, spread. field. lra.
  Qed.

  Lemma least_squares k : (exists m, forall k' m', error k m <= error k' m') <-> k = best_slope.
  Proof.
    split.
    - intros [m Hbest]. specialize (Hbest best_slope (intercept best_slope)).
      rewrite (error_squares k m) in Hbest.
      pose proof (Rmult_le_pos _ _ (Rlt_le _ _ count_pos) (pow2_ge_0 (m - intercept k))).
      assert (Hsquare : (k - best_slope) ^ 2 <= 0) by (apply Rmult_le_reg_l with spread; lra).
      clear - Hsquare. nra.
    - intros ->. exists (intercept best_slope). intros k m. rewrite (error_squares k m).
      pose proof (Rmult_le_pos _ _ (Rlt_le _ _ count_pos) (pow2_ge_0 (m - intercept k))).
      pose proof (Rmult_le_pos _ _ (Rlt_le _ _ spread_pos) (pow2_ge_0 (k - best_slope))). lra.
  Qed.
End LeastSquares.
