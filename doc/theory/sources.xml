<Section Label="theory-sources">
<Heading>Sources</Heading>

<List>
<Item>A. Olivieri and Á. del Río, <E>An algorithm to compute the primitive central idempotents
and the Wedderburn decomposition of a rational group algebra</E>, 2003: strong pairs and their
algebras.</Item>
<Item>G. Olteanu, <E>Computing the Wedderburn decomposition of group algebras by the
Brauer–Witt theorem</E>, 2007: witnesses and corestriction.</Item>
<Item>G. K. Bakshi and S. Maheshwary, <E>Extremely strong Shoda pairs with GAP</E>, 2016:
normally monomial groups.</Item>
<Item>A. Herman, <E>Schur indices in GAP: wedderga 4.7+</E>, 2023: local indices through
blocks and dyadic Schur groups.</Item>
<Item>D. F. Holt, B. Eick and E. A. O'Brien, <E>Handbook of Computational Group Theory</E>, 2005,
Chapter 8: subgroups, orbits and stabilisers on a polycyclic presentation.</Item>
<Item>W. R. Unger, <E>Computing the character table of a finite group</E>, 2006: induction from
elementary subgroups and lattice reduction. J. D. Dixon, <E>High speed computation of group
characters</E>, 1967: class sums. S. H. Murray and E. A. O'Brien, <E>Selecting base points for the
Schreier–Sims algorithm for matrix groups</E>, 1995: short orbits.</Item>
<Item>For representations over number fields: L. M. Adleman, <E>Factoring numbers using singular
integers</E>, 1991 (power residue symbols); M. van Hoeij, <E>Factoring polynomials and the knapsack
problem</E>, 2002; H. Napias, <E>A generalization of the LLL-algorithm over Euclidean rings or orders</E>,
1996; M. Seysen, <E>Simultaneous reduction of a lattice basis and its reciprocal basis</E>, 1993.</Item>
<Item>For the modular case: R. A. Parker, <E>The computer calculation of modular characters (the Meat-Axe)</E>,
1984; D. F. Holt and S. Rees, <E>Testing modules for irreducibility</E>, 1994; G. Ivanyos and K. Lux, <E>Treating
the exceptional cases of the MeatAxe</E>, 2000; K. Lux, J. Müller and M. Ringe, <E>Peakword condensation and
submodule lattices</E>, 1994; K. Lux and M. Wiegelmann, <E>Determination of socle series using the condensation
method</E>, 2001. The estimate by which a group is refused is a conjecture of W. Willems, <E>On degrees of
irreducible Brauer characters</E>, 2005; no answer rests on it.</Item>
<Item>For matrices over group rings: A. Chistov, G. Ivanyos and M. Karpinski, <E>Polynomial time algorithms for
modules over finite dimensional algebras</E>, 1997 (fewest generators); J. Della Dora, C. Dicrescenzo and D. Duval,
<E>About a new method for computing in algebraic number fields</E>, 1985. The codes of the tutorial follow
S. Bravyi, A. W. Cross, J. M. Gambetta, D. Maslov, P. Rall and T. J. Yoder, <E>High-threshold and low-overhead
fault-tolerant quantum memory</E>, 2024, and H.-K. Lin and L. P. Pryadko, <E>Quantum two-block group algebra
codes</E>, 2024.</Item>
<Item>For a given representation: D. E. Knuth, <E>Efficient representation of perm groups</E>, 1991; L. Babai, R. Beals and
D. Rockmore, <E>Deciding finiteness of matrix groups in deterministic polynomial time</E>, 1993; S. M. Rump,
<E>Verification of positive definiteness</E>, 2006; K. Murota, Y. Kanno, M. Kojima and S. Kojima, <E>A numerical algorithm for
block-diagonal decomposition of matrix *-algebras with application to semidefinite programming</E>, 2010.</Item>
<Item>The manual of &Wedderga;, Chapter 9: finite fields, primitive idempotents and codes, with
references to the work of Broche Cristo, del Río, Olteanu and Van Gelder.</Item>
<Item>The classical results that Section&nbsp;<Ref Sect="theory-invariants"/> starts from are due to
M. Benard and M. Schacher (<E>The Schur subgroup II</E>, 1972), and to S. P. Demushkin, J.-P. Serre and
J. Labute (the Galois groups of maximal <M>p</M>-extensions of local fields). The bounds on local indices
are Witt's and Yamada's.</Item>
<Item>W. Feit, <E>The computations of some Schur indices</E>, 1983, and W. R. Unger, <E>An algorithm
for computing Schur indices of characters</E>, 2019: criteria from the character table.
M. Benard, <E>Schur indices and cyclic defect groups</E>, 1976. T. Yamada, <E>The Schur Subgroup of
the Brauer Group</E>, 1974. The results of Brauer, and of Brauer and Feit, are in G. Navarro,
<E>Characters and Blocks of Finite Groups</E>, 1998. The idempotents of the
Burnside ring are those of L. Solomon (1967) and A. Dress (1969).</Item>
</List>
</Section>
