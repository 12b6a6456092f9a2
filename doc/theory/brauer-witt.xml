<Section Label="theory-brauer-witt">
<Heading>Brauer and Witt</Heading>

Fix a prime <M>q</M>. A character <M>\theta</M> with a strong pair in some subgroup is a
<E>witness</E> for <M>\chi</M> if its multiplicity in <M>\chi</M> and the degree of
<M>\mathbb{Q}(\chi, \theta)</M> over <M>\mathbb{Q}(\chi)</M> are prime to <M>q</M>. One lies in an
extension of a cyclic group by a <M>q</M>-group. The algebras of <M>\chi</M> and
<M>\theta</M> have the same <M>q</M>-part in the Brauer group of the larger field, and
corestriction takes it down. The product over all <M>q</M> is the class of <M>\chi</M>.
<P/>
The argument needs of the witness only that it comes from a homomorphism into a central simple
algebra of known class. So a permutation character serves too, and so does a product of two characters
whose classes are known, with the product of these. In a large group most characters find a witness
among such products.
</Section>
