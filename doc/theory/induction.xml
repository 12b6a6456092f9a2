<Section Label="theory-induction">
<Heading>Large non-solvable groups</Heading>

A large non-solvable group is not listed. It is held as a permutation group with a
stabiliser chain.
<P/>
<E>Classes.</E> At each level of the chain an element <M>x</M> colours the points of the orbit,
by a rule that commutes with conjugation. Conjugating <M>x</M> so that a point of the rarest
colour becomes the base point, level after level, ends in one of a few <E>normal forms</E>,
which depend on the class alone. Two ways to one form differ by an element of the
centraliser, and that gives its generators and its order. Random elements of the group
and of the centralisers are drawn until the sizes of their classes sum to <M>|G|</M>. After
that one pass down the chain tells the class of any element.
<P/>
<E>Actions.</E> A matrix group acts on the orbits of some lines. An eigenvector of a random element has
a large stabiliser, and random walks tell which has the largest. The points are the vectors on these lines,
modulo as many scalars as leave the action faithful. Rational matrices are reduced modulo a prime for the
search, and the orbits are then proved to be finite over the rationals.
<P/>
<E>Characters.</E> By Brauer's theorem the virtual characters are spanned by those
induced from subgroups <M>\langle x \rangle \times P</M>, where <M>P</M> is a Sylow subgroup of
the centraliser of <M>x</M>. These are nilpotent, so the descent has their characters from a
presentation. The irreducibles are the vectors of norm 1 and positive degree in the span, and lattice
reduction finds them (Unger's algorithm). The subgroups are taken smallest first, and those for a prime
are skipped once it no longer divides the determinant. Products of the irreducibles that are known
often spare the large ones. The work ends when there are as many irreducibles as classes. The witnesses
of the next section lie in the like subgroups of the normalisers.
<P/>
<E>Parts.</E> Reduction is slow in a high dimension. So the class functions are first split into the
eigenspaces of the sums of small classes, as in Dixon's algorithm. Each is spanned by irreducible
characters, so the projection of a virtual character is one again, and each part has a lattice of its own.
Central classes part the characters by their central characters. One part from each orbit of the Galois
group is enough.
<P/>
<E>Abelian normal subgroups.</E> Let <M>A</M> be an elementary abelian normal <M>p</M>-subgroup. By Clifford's
theorem the characters above a character <M>\mu</M> of <M>A</M> are induced from its stabiliser. So what a
Sylow <M>p</M>-subgroup of <M>G</M> adds to their lattice comes from one of the stabiliser, modulo the kernel of
<M>\mu</M>. These sections, one for each orbit, have far fewer classes.
<P/>
<E>Direct products.</E> The components of <M>G_1 \times G_2</M> are the simple factors of tensor
products: the centres are composed, and the invariants added. The image of
<M>\chi_1 \times \chi_2</M> is the central product of the two images over their common scalars
<M>Z</M>. It has an extremely strong pair iff both factors have. For let <M>A</M> be abelian
and normal of index <M>\chi_1(1) \chi_2(1)</M> in the image, with projections <M>A_i</M> and
intersections <M>B_i</M> with the factors. Then <M>A_i/B_i</M> is central modulo <M>B_i</M>, and
commutators are an alternating form on it with values in <M>Z</M>. Maximal isotropic
subgroups are abelian and normal, and their product is at least as large as <M>A</M>. By
Itô's theorem each then has index <M>\chi_i(1)</M>.
<P/>
<E>Symmetric and alternating groups.</E> Every Schur index is 1, and the degrees are those
of the hook formula. The character of a symmetric partition splits on the alternating
group, over the field of the square root of <M>\pm</M> the product of the diagonal hooks.
<P/>
<E>Pairs.</E> If <M>\chi</M> is induced from a linear character of <M>H</M>, then the permutation
character <M>\pi</M> on the cosets of <M>H</M> has degree <M>\chi(1)</M> and lies within
<M>\chi \overline{\chi}</M>. In a monomial matrix the eigenvalues of a cycle of length <M>l</M>
are a coset of the <M>l</M>-th roots of unity, so the eigenvalues of <M>g</M> bound <M>\pi(g)</M>
from below. For most characters of a non-solvable group no sum of rational characters meets
these conditions. For the others they limit the classes that <M>H</M> can meet, and only then are
subgroups searched.
</Section>
