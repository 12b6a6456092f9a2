<Section Label="theory-symmetry">
<Heading>A given representation</Heading>

<E>Over a finite field.</E> A vector in the kernel of a random element of the algebra generates a simple submodule, as in the
MeatAxe. Spinning that whole kernel in step gives all its homomorphisms, and so its copies with equal matrices.
<P/>
<E>The characters.</E> Over a number field the module is first split modulo a prime that has enough roots of unity.
A monomial one is split orbit by orbit, in the centre of the algebra that its orbits on pairs span. A few words in the
generators tell the constituents apart. They are found however rare such elements are: a long product of factors
<M>g + c</M> has different traces on two constituents, and still has after each factor is replaced by the better of 1 and
<M>g</M>. The eigenvalues of the words give exact character values, and so the Galois classes. The projection
onto each class is lifted, and some of its rows are a basis of the component.
<P/>
<E>The copies.</E> Let a character with Schur index <M>s</M> occur <M>m</M> times. Then <M>s</M> divides <M>m</M>, and the
dimension of each subspace of its module that is defined over the field. One of dimension <M>s</M> gives the vectors that
generate simple submodules, and these are spun in step. It is sought among the eigenspaces of group elements, and their
translates, sums and intersections. For a monomial action the same search first runs on short elements of the small
algebra that have integral eigenvalues. A lower bound on <M>s</M> is 1, or 2 for a character with an
alternating form over a real field. If neither <M>m</M> nor the search reaches the bound, the group's characters decide.
<P/>
<E>The proof.</E> The Galois classes and the lower bounds limit the number of summands. The answer reaches that limit, and its
conjugation is checked, so its parts are simple. Matrices generate a finite group if they keep a lattice and a form that is
definite at every place. The form is a mean over the group, which Schur's lemma gives on an adapted basis modulo primes.
For a finite group, reduction modulo a small odd prime is injective. There a stabiliser chain of the source tests all
relations of a presentation.
</Section>
