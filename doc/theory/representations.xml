<Section Label="theory-representations">
<Heading>Representations</Heading>

<E>From a strong pair.</E> Let <M>\lambda</M> be the character of the pair
<M>(H, K)</M>, with values in <M>\langle \zeta \rangle</M>. Let <M>E</M> be a field that
splits the component, and <M>L = E(\zeta)</M>. Elements <M>u_\sigma</M> of
<M>N_G(K)</M> act on <M>H/K</M> as the automorphisms <M>\sigma</M> of <M>L/E</M>, and
<M>u_\sigma u_\tau = h\,u_{\sigma\tau}</M> for some <M>h \in H</M>. As <M>E</M> splits, there
are numbers <M>a_\sigma \in L</M> with
<M>\tau(a_\sigma)\,a_\tau = \sigma\tau(\lambda(h))\,a_{\sigma\tau}</M>. Then
<M>v \cdot h u_\sigma = \sigma(v \lambda(h))\,a_\sigma</M> makes <M>L</M> a module over
<M>E</M>, which induces the simple one.
<P/>
Over a finite field the <M>a_\sigma</M> follow from one element of a given norm, which a
random search finds. Over a number field, roots of unity are tried first: that is a
linear system, and it is tried for several fields <M>E</M> of the least degree.
Failing that, the Galois group is climbed one cyclic step at a time, by Hilbert's
Theorem 90 and a norm equation. The equation is moved to the smallest subfield in which
no place forbids a solution. There it is tried on products and quotients of sums of up to
three roots of unity, and then by the general method.
<P/>
<E>Norm equations.</E> To solve <M>N(z) = a</M> in a cyclic extension of degree <M>d</M>, small
integers <M>x_i</M> are collected whose norms have only small prime factors. They are drawn from the
field, from its largest subfields, where the norms are far smaller, and from the prime ideals of
<M>a</M>. Linear algebra on power residue symbols finds a product <M>x</M> of their conjugates with
<M>a N(x) = y^d</M>. A knapsack problem gives <M>y</M> from its <M>\ell</M>-adic conjugates, and lattice
reduction makes <M>z = y/x</M> small. Enough of the <M>x_i</M> always give a solution, and no class
group is computed.
<P/>
<E>From a subgroup.</E> For any other character <M>\chi</M>, random chains of subgroups are
searched for a linear character that occurs in it. The central idempotent of <M>\chi</M>
takes a vector of the induced module into a sum of copies of the simple module. Over a
finite field, an eigenvector of a random element of <M>FG</M> soon spans a single copy, as
in the MeatAxe. Over a number field the linear character must occur once and have its
values in a field of the least degree. If there is none, any irreducible character of
a subgroup with these properties serves, and the search goes on in that subgroup.
<P/>
<E>The general method.</E> Fix a splitting field <M>E</M>. A simple module over <M>E</M> of a
subgroup gives an element of <M>EG</M> whose rank on the wanted module is a multiplicity. By the
theorem of Witt and Berman, the ranks from the hyperelementary subgroups have no common
divisor, and those subgroups have strong pairs. Sums with images and intersections with kernels
then lead to a line over <M>E</M>, as Euclid's algorithm leads to 1.
<P/>
<E>Small entries.</E> The translates of a vector span a lattice over the integers of <M>E</M>.
Euclid's algorithm and lattice reduction over that ring give it a short basis, on which the
matrices are integral and small. That works where the ring is nearly Euclidean, as it is for small
discriminants. Otherwise denominators remain, except over the rationals.
<P/>
<E>Without a list.</E> If the linear character <M>\lambda</M> of <M>H</M> occurs once, then
<M>\varphi(g) = \sum_h \lambda(h^{-1}) \chi(hg)</M> is one entry of the representation, as
J. D. Dixon observed. Its translates span the simple module, and their values at a few more than
<M>\chi(1)</M> random elements give the matrices. Only the class of each <M>hg</M> is needed. If
<M>\lambda</M> occurs several times they span as many copies, and over a finite field one is cut out.
<P/>
<E>The way back.</E> The element with the matrices <M>X_i</M> has at <M>g^{-1}</M> the
coefficient <M>\sum_i \chi_i(1)\,{\rm Tr}({\rm tr}(\rho_i(g) X_i))/|G|</M>, where
<M>{\rm Tr}</M> is the trace from the centre down to <M>F</M>. Both ways write each
<M>g</M> as a product of two out of a few times <M>\sqrt{|G|}</M> elements, so only those
need matrices.
</Section>
