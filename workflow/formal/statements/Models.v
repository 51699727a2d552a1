(** The SIR and SEIR models, and the words in which every statement speaks of them.

    We speak of four texts: the SIR peak article, the peak properties article, the French article
    and the book. Our own paper writes β, σ, γ, τ and n where these files have the SEIR rates a, b
    and c, the day of a lockdown T, and the first cases e + i. In the SIR model, its γ is our b.

    A Definition of type Prop that has no arguments is a theorem, which is proved in the folder
    proofs. All other definitions are vocabulary. The comment above a theorem may end by naming,
    after the word Proves, the claims that it establishes in full. This covers a claim's statement,
    criterion and correction, but not always the further numbers in its note. A theorem that names
    no claim supports the others, mostly by showing that their hypotheses can be met.

    How to read these files, if you have never used Coq:

      R,  Prop                   the real numbers;  a statement, which may be true or false
      f t,  f a b                f(t);  f(a, b)
      fun t => ...               the function that maps t to ...
      let u := v in ...          ..., where u stands for v
      forall x, P                P holds for every x
      exists x, P                some x satisfies P; with exists!, exactly one does
      P /\ Q,  P \/ Q,  ~ P      P and Q;  P or Q;  not P
      P -> Q,  P <-> Q           if P then Q;  P if and only if Q
      P -> Q -> S                if P and Q, then S
      x <> y,  Rabs x            x ≠ y;  |x|
      Rmax x y                   the greater of x and y
      is_derive f t d            f is differentiable at t, and f'(t) = d
      is_lim f p_infty l         f(x) tends to l as x tends to +∞
      is_lim f u l               f(x) tends to l as x tends to u from both sides, with x ≠ u
      ex_RInt f u v              f is Riemann integrable from u to v
      RInt f u v                 the integral of f from u to v
      is_RInt f u v w            that integral exists and equals w

    A function binds most tightly, so ln N / (a - b) is (ln N)/(a - b), and cosh x ^ 2 is
    (cosh x)². Products and quotients group from the left, so a / c * r is (a/c)r. The logical
    signs bind in the order ~, /\, \/, <->, ->, so ~ P /\ Q denies only P. The words forall and
    exists reach as far to the right as they can.

    Coq gives every expression a value, even 1/0 and ln(-1). So a statement has to keep
    denominators away from 0, and the arguments of ln positive, by its own hypotheses. *)

From Coq Require Import Reals.
From Coquelicot Require Import Coquelicot.
Open Scope R_scope.

(** An epidemic x is four functions of time: [susceptible x t] is its S(t), and so on. *)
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
    be continued to the left along its tangent. The reproduction number is R₀ = a/b. *)
Definition SIR_equations (a b N : R) (x : epidemic) : Prop :=
  forall t, 0 <= t ->
    let infections := a * susceptible x t * infectious x t / N in
    exposed x t = 0 /\
    is_derive (susceptible x) t (- infections) /\
    is_derive (infectious x) t (infections - b * infectious x t) /\
    is_derive (removed x) t (b * infectious x t).

(** The SEIR equations, with contact rate a, onset rate b and removal rate c among N people:
      S' = -aSI/N,   E' = aSI/N - bE,   I' = bE - cI,   R' = cI.
    The reproduction number is R₀ = a/c. *)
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
    lockdown is stated: y then obeys the equations with a lower contact rate, which may be 0.
    We assume nothing about the signs of its compartments, since they follow from the equations. *)
Definition takes_over (x : epidemic) (T : R) (y : epidemic) : Prop :=
  susceptible y 0 = susceptible x T /\
  exposed y 0 = exposed x T /\
  infectious y 0 = infectious x T /\
  removed y 0 = removed x T.

(** The eigenvalues λ₊ and λ₋ of the SEIR equations for (E, I) when everyone is susceptible. *)
Definition growth_rate (a b c : R) : R := (- (b + c) + sqrt ((b - c) ^ 2 + 4 * a * b)) / 2.
Definition decay_rate (a b c : R) : R := (- (b + c) - sqrt ((b - c) ^ 2 + 4 * a * b)) / 2.

(** A number as it is printed: 71.4 has the value 71.4, and its last digit counts units of 0.1.
    The build writes these from the lists of claims, as [Printed.sir_peak.peak_day] and so on.
    The thresholds of our own criteria are in [Printed] too, but as plain real numbers. *)
Record decimal := { value : R; last_digit : R }.

(** x is less than half a unit of the last digit away from the printed number. *)
Definition rounds_to (x : R) (printed : decimal) : Prop :=
  Rabs (x - value printed) < last_digit printed / 2.
