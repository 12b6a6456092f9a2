<Section Label="theory-proofs">
<Heading>Primes, chance and proof</Heading>

The kernel works modulo fixed primes near <M>2^{61}</M>, and draws from fixed seeds. No answer rests on
their being typical: each step below ends in a bound that comes from the input, or in an exact check.
<P/>
<E>Lifts.</E> An algebraic integer is zero if it vanishes in every embedding modulo primes whose product
exceeds its conjugates. So numbers are lifted until that proves the equation in the table, which their
residues satisfy.
<Table Align="|l|l|">
<HorLine/>
<Row><Item>what is lifted</Item><Item>what is proved</Item></Row>
<HorLine/>
<Row><Item>an inverse <M>y</M></Item><Item><M>xy = 1</M>, or the minimal polynomial of <M>x</M></Item></Row>
<Row><Item>a solution or a kernel <M>X</M></Item><Item><M>XM = B</M>, or <M>XM = 0</M> and a rank</Item></Row>
<Row><Item>a cochain</Item><Item>its rule; the norm equations need no proof of their own</Item></Row>
<Row><Item>coordinates on a basis</Item><Item>that they give back the number</Item></Row>
<Row><Item>matrices <M>R</M> on a basis <M>B</M></Item><Item><M>Bg = RB</M>, in an induced module, on samples, or in a given representation</Item></Row>
<Row><Item>the matrices of about <M>\sqrt{|G|}</M> elements</Item><Item>that each is a product of two earlier ones</Item></Row>
<Row><Item>an image or a preimage</Item><Item>a bound, from those matrices and the coefficients</Item></Row>
<Row><Item>the values of a character</Item><Item>a bound, from the degree</Item></Row>
<Row><Item>an invariant form</Item><Item>that it is kept, and definite</Item></Row>
<HorLine/>
</Table>
No representation of ours is checked by relations, so huge groups are no exception.
<P/>
<E>Ranks.</E> A rank modulo a prime is too small only if the prime divides a certain determinant. The
dimension of an ideal, or of the image of a matrix, is the largest that is seen before the product of the primes passes a bound for that
determinant: Hadamard's, or one for the eigenvalues of <M>\sum x^* x</M> in each component. An element
without an inverse is known by that dimension, or by its minimal polynomial.
<P/>
<E>Characters modulo one prime.</E> The prime does not divide <M>|G|</M>, so irreducible characters stay
independent. What is read off is a degree, a multiplicity, a scalar product or another rational integer
far below the prime; in the lattice of Section&nbsp;<Ref Sect="theory-induction"/> that bound is checked.
Exact values come from the multiplicities of the eigenvalues. An equation between values is tested on all
generators of a cyclic subgroup, or on a whole subgroup, which again makes it one between integers. A
user's class function is first checked to commute with the Galois group. Bounds from a character table
use as many primes as the order of the group demands.
<P/>
<E>Random choices</E> affect only the time.
<Table Align="|l|l|">
<HorLine/>
<Row><Item>what is drawn</Item><Item>when the search ends</Item></Row>
<HorLine/>
<Row><Item>stabiliser chains, Sylow subgroups, normalisers</Item><Item>at the known order</Item></Row>
<Row><Item>conjugacy classes</Item><Item>when their sizes sum to the order</Item></Row>
<Row><Item>a combination of class sums</Item><Item>when it separates the characters</Item></Row>
<Row><Item>products of characters</Item><Item>on a norm or a multiplicity</Item></Row>
<Row><Item>lines for a matrix group</Item><Item>when the action is proved faithful</Item></Row>
<Row><Item>roots, norms, polynomials in a finite field</Item><Item>on an exact test</Item></Row>
<Row><Item>chains of subgroups</Item><Item>on a multiplicity</Item></Row>
<Row><Item>vectors and samples of a module</Item><Item>when they span a submodule of the right dimension</Item></Row>
<Row><Item>generators of a kernel</Item><Item>on a rank</Item></Row>
<Row><Item>elements for the MeatAxe</Item><Item>on a submodule, or on Norton's criterion</Item></Row>
<Row><Item>subspaces of a given representation</Item><Item>at a lower bound for the Schur index</Item></Row>
<Row><Item>tensor products</Item><Item>when the Brauer characters number the regular classes</Item></Row>
<HorLine/>
</Table>
Hash codes only select the candidates, which are then compared whole. Floating point proposes the bases of
lattices, holds integers within its exact range, and tells eigenvalues apart and shows forms to be definite with a proved margin.
<P/>
<E>What is taken on trust.</E> The order that &GAP; gives for a group, and the entries of a character table,
are taken as true. So is a class function of a group above order <M>2^{15}</M> that passes the necessary
conditions of Section&nbsp;<Ref Sect="one-component"/>. A factor above <M>2^{64}</M> of a parameter of a
quaternion algebra is taken for prime if it passes <C>IsProbablyPrimeInt</C>; no composite number is known
that does.
</Section>
