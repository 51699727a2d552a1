#import "style.typ": *

#heading(numbering: none)[References]

Each entry says how much of the work we read.

#work[W. O. Kermack and A. G. McKendrick, A contribution to the mathematical theory of epidemics,
  _Proceedings of the Royal Society of London A_ 115 (1927) 700–721. We read only its opening, and
  know the rest through @book.] <kermack>

#work[M. Kröger, M. Turkyilmazoglu and R. Schlickeiser, Explicit formulae for the peak time of an
  epidemic from the SIR model. Which approximant to use?, _Physica D_ 425 (2021) 132981,
  doi:10.1016/j.physd.2021.132981. Abstract only.] <kroger>

#work[R. Hynd, D. Ikpe and T. Pendleton, Two critical times for the SIR model (2020),
  arXiv:2009.10157. Abstract only.] <hynd>

#work[S. J. Weinstein, M. S. Holland, K. E. Rogers and N. S. Barlow, Analytic solution of the SEIR
  epidemic model via asymptotic approximant (2020), arXiv:2006.09818. Abstract only.] <weinstein>

#work[N. Bacaër, Sur le pic épidémique dans un modèle S-I-R, _Quadrature_ 117 (2020) 9–12,
  hal-02518993. Read in a German translation.] <sir-peak>

#work[N. Bacaër, F. Hamelin and H. Inaba, De nouvelles propriétés du pic épidémique, _Quadrature_ 119
  (2021). Read in Italian and Dutch translations.] <peak-properties>

#work[N. Bacaër, Un modèle mathématique des débuts de l’épidémie de coronavirus en France,
  hal-02509142. Read in a Dutch translation, with data to 27 March 2020. Of the revised version,
  _Mathematical Modelling of Natural Phenomena_ 15 (2020) 29, doi:10.1051/mmnp/2020015, we saw only
  the opening paragraph, which has the counts and two growth rates.] <france>

#work[N. Bacaër, _Mathématiques et épidémies_, Cassini, 2021. Chapters 1 to 3, read in the
  author’s Dutch edition, with F. van den Berg, 2022.] <book>

#work[D. Morris, J. Maclean and A. J. Black, Computation of random time-shift distributions for
  stochastic population models, _Journal of Mathematical Biology_ (2024),
  doi:10.1007/s00285-024-02132-6. Abstract and opening only.] <morris>

#work[H. A. Lauwerier, _Mathematical models of epidemics_, Mathematisch Centrum, Amsterdam, 1981. Not
  seen; we take the formula and its attribution from @peak-properties.] <lauwerier>

#work[E. Ben-Naim and P. L. Krapivsky, Size of outbreaks near the epidemic threshold, _Physical Review
  E_ 69 (2004) 050901, doi:10.1103/PhysRevE.69.050901. Abstract only.] <ben-naim>

#work[A. Moussaoui and M. Meziane, On the date of the epidemic peak, _Mathematical Biosciences and
  Engineering_ 21 (2024) 2835–2855, doi:10.3934/mbe.2024126. Abstract only.] <moussaoui>

#work[H. Salje and others, Estimating the burden of SARS-CoV-2 in France, _Science_ 369 (2020)
  208–211, doi:10.1126/science.abc3517. Abstract only.] <salje>
