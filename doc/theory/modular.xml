<Section Label="theory-modular">
<Heading>The modular case</Heading>

<E>Simple modules.</E> They are found over the prime field, and the largest normal <M>p</M>-subgroup acts trivially
on all. Each is a composition factor of a tensor power of a faithful module, so the factors of a permutation
module are closed under duals, tensor products and the halves of tensor squares, the cheapest first. The MeatAxe
splits a module, or proves it simple by Norton's criterion. The Brauer character of each factor comes from
characteristic polynomials. These characters are independent, so a product is built only if its own lies outside
their span, and the list is complete when it has as many as there are <M>p</M>-regular classes. In a large
product the new factors are sought on the fixed vectors of a cyclic subgroup, by a polynomial in an element of the
algebra that is invertible on all known modules.
<P/>
The endomorphisms of a simple module are a field <M>GF(p)(\theta)</M>. Over <M>F</M> the module has one simple
summand for each factor of the minimal polynomial of <M>\theta</M>, so no search is repeated there.
<P/>
<E>Blocks.</E> The characters of the projective modules are the dual basis of the Brauer characters. So the
Cartan matrix is the inverse of their Gram matrix, with each row multiplied by the dimension of the
endomorphisms. It is found modulo a large prime; no residue exceeds its entry, so all are proved once the
dimensions of the projective modules sum to <M>|G|</M>. The blocks are its indecomposable parts. Osima's formula
gives their idempotents, and by Brauer's min-max theorem a defect group is the largest Sylow subgroup of a
centraliser of an element in the support.
<P/>
<E>Projective modules.</E> Let <M>H</M> have an order prime to <M>p</M>, and let <M>U</M> be a submodule of a simple
module <M>S</M> for <M>H</M>. The module induced from <M>U</M> is projective, and has the cover of <M>S</M> as a
summand. Primary components of random elements lead to a primitive idempotent <M>e</M> for <M>S</M>. Each vector
in its image generates a quotient of the cover, and so the cover itself if the dimension is the one that the
Cartan matrix gives.
<P/>
The radical layers are the socle layers of the dual. The maps from <M>S</M> to a module are the vectors in the
image of <M>e</M> that obey the relations of one standard basis of <M>S</M>, which is a linear system. The
radical of the algebra is the kernel of its map onto the components.
</Section>
