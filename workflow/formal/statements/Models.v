(** The SIR and SEIR models, and the words in which every statement speaks of them.

    How to read these files, if you have never used Coq:

      R                        the real numbers
      f t                      f(t)
      fun t => ...             the function that maps t to ...
      P -> Q,  P /\ Q,  P \/ Q if P then Q;  P and Q;  P or Q
      ~ P,  x <> y,  Rabs x    not P;  x ≠ y;  |x|
      exists! x, P             exactly one x satisfies P
      is_derive f t d          f is differentiable at t, and f'(t) = d
      is_lim f p_infty l       f(x) tends to l as x tends to +∞
      is_RInt f u v w          f is Riemann integrable from u to v, and its integral is w
      Prop                     a statement, which may be true or false

    Coq gives every expression a value, even 1/0 and ln(-1). So a statement has to keep
    denominators away from 0, and the arguments of ln positive, by its own hypotheses. *)

From Coq Require Import Reals.
From Coquelicot Require Import Coquelicot.
Open Scope R_scope.

(** An epidemic is four functions of time: [susceptible x t] is S(t) in the epidemic x, and so on. *)
Record epidemic := {
  susceptible : R -> R;
  exposed : R -> R;
  infectious : R -> R;
  removed : R -> R
}.

(** The infected are E + I. *)
Definition infected (x : epidemic) (t : R) : R := exposed x t + infectious x t.

(** The SIR equations, with contact rate a and removal rate b among N people. Nobody is exposed, and
      S' = -aSI/N,   I' = aSI/N - bI,   R' = bI.
    They hold for t ≥ 0. A derivative at 0 is two-sided, which costs nothing, since a solution can
    be continued to the left along its tangent. *)
Definition SIR_equations (a b N : R) (x : epidemic) : Prop :=
  forall t, 0 <= t ->
    let infections := a * susceptible x t * infectious x t / N in
    exposed x t = 0 /\
    is_derive (susceptible x) t (- infections) /\
    is_derive (infectious x) t (infections - b * infectious x t) /\
    is_derive (removed x) t (b * infectious x t).

(** The SEIR equations, with contact rate a, onset rate b and removal rate c among N people:
      S' = -aSI/N,   E' = aSI/N - bE,   I' = bE - cI,   R' = cI. *)
Definition SEIR_equations (a b c N : R) (x : epidemic) : Prop :=
  forall t, 0 <= t ->
    let infections := a * susceptible x t * infectious x t / N in
    is_derive (susceptible x) t (- infections) /\
    is_derive (exposed x) t (infections - b * exposed x t) /\
    is_derive (infectious x) t (b * exposed x t - c * infectious x t) /\
    is_derive (removed x) t (c * infectious x t).

(** At time 0, e of the N people are exposed, i infectious, r removed, and the rest susceptible. *)
Definition starts_from (N e i r : R) (x : epidemic) : Prop :=
  susceptible x 0 = N - e - i - r /\
  exposed x 0 = e /\
  infectious x 0 = i /\
  removed x 0 = r.

(** x is an SIR epidemic with positive rates, from i first cases and nobody removed. *)
Definition SIR (a b N i : R) (x : epidemic) : Prop :=
  0 < a /\ 0 < b /\ 0 < i < N /\
  SIR_equations a b N x /\ starts_from N 0 i 0 x.

(** x is an SEIR epidemic with positive rates, from e exposed and i infectious first cases and
    nobody removed. *)
Definition SEIR (a b c N e i : R) (x : epidemic) : Prop :=
  0 < a /\ 0 < b /\ 0 < c /\ 0 <= e /\ 0 <= i /\ 0 < e + i < N /\
  SEIR_equations a b c N x /\ starts_from N e i 0 x.

(** The function f is greatest, over all times t ≥ 0, at the time T. *)
Definition peaks_at (f : R -> R) (T : R) : Prop :=
  0 <= T /\ forall t, 0 <= t -> f t <= f T.

(** T is the peak day of the SIR epidemic with these parameters: the time at which I is greatest. *)
Definition SIR_peak_day (a b N i T : R) : Prop :=
  exists x, SIR a b N i x /\ peaks_at (infectious x) T.

(** T is the peak day of the SEIR epidemic: as in the texts, the time at which E + I is greatest. *)
Definition SEIR_peak_day (a b c N e i T : R) : Prop :=
  exists x, SEIR a b c N e i x /\ peaks_at (infected x) T.

(** Z is the final size R(∞), the limit of R(t). *)
Definition final_size (x : epidemic) (Z : R) : Prop :=
  is_lim (removed x) p_infty Z.

(** The epidemic y takes over from x on day T, with its own clock starting at 0. This is how a
    lockdown is stated: y then obeys the equations with a lower contact rate, which may be 0. *)
Definition takes_over (x : epidemic) (T : R) (y : epidemic) : Prop :=
  susceptible y 0 = susceptible x T /\
  exposed y 0 = exposed x T /\
  infectious y 0 = infectious x T /\
  removed y 0 = removed x T.

(** The eigenvalues λ₊ and λ₋ of the SEIR equations for (E, I) when everyone is susceptible. *)
Definition growth_rate (a b c : R) : R := (- (b + c) + sqrt ((b - c) ^ 2 + 4 * a * b)) / 2.
Definition decay_rate (a b c : R) : R := (- (b + c) - sqrt ((b - c) ^ 2 + 4 * a * b)) / 2.

(** A number as it is printed: 71.4 has the value 71.4, and its last digit counts units of 0.1.
    The build writes these from the lists of claims, as [Printed.sir_peak.peak_day] and so on. *)
Record decimal := { value : R; last_digit : R }.

Definition rounds_to (x : R) (printed : decimal) : Prop :=
  Rabs (x - value printed) < last_digit printed / 2.
