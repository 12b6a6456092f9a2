//! Few generators for a submodule of a free module, from a basis over the field.

use super::free::FreeModules;
use crate::arithmetic::{Field, FiniteField, Matrix, Packing, Random, RowSpace};

impl<P: Packing<Entries: FiniteField>> FreeModules<'_, P> {
    /// Those of the submodule with this `basis`: as few as possible if the algebra `is_semisimple`, and else with
    /// none to spare.
    pub fn generators(&self, basis: &Matrix<P::Word>, is_semisimple: bool) -> Matrix<P::Word> {
        let submodule = FreeSubmodule {
            free: self,
            space: RowSpace::new(self.field, basis),
        };
        let vectors = match is_semisimple {
            true => submodule.fewest_generators(),
            false => submodule.irredundant_generators(),
        };
        Matrix::from_rows(self.field, basis.width(), vectors)
    }
}

/// A submodule of a free one. Its own submodules are written in coordinates on its basis.
struct FreeSubmodule<'a, P: Packing> {
    free: &'a FreeModules<'a, P>,
    space: RowSpace<P::Word>,
}

/// A member, with the submodule that it generates.
struct CyclicPart<W> {
    vector: Vec<W>,
    span: RowSpace<W>,
}

impl<P: Packing<Entries: FiniteField>> FreeSubmodule<'_, P> {
    fn zero(&self) -> RowSpace<P::Word> {
        let field = self.free.field;
        RowSpace::zero(field, self.space.dimension())
    }

    fn translates(&self, vector: &[P::Word]) -> Matrix<P::Word> {
        let field = self.free.field;
        let vector = Matrix::from_rows(field, self.space.basis().width(), [vector]);
        self.space.coordinates(field, &self.free.expanded(&vector))
    }

    /// The first vector of the echelon form that lies outside a submodule, unless that is all.
    fn first_outside(&self, span: &RowSpace<P::Word>) -> Option<Vec<P::Word>> {
        let number = *span.free_columns().first()?;
        Some(self.space.basis().row(number).to_vec())
    }

    fn combination(&self, vectors: &Matrix<P::Word>, random: &mut Random) -> Vec<P::Word> {
        let field = self.free.field;
        let scalars = (0..vectors.height()).map(|_| field.entries().random(random));
        vectors.image(field, &field.row_of(scalars))
    }

    /// In a semisimple algebra it is best to add, each time, as much as one vector can.
    fn fewest_generators(&self) -> Vec<Vec<P::Word>> {
        let (mut span, mut vectors, mut random) = (self.zero(), Vec::new(), Random::default());
        while let Some(mut vector) = self.first_outside(&span) {
            span = self.enlarge(&mut vector, &span, &mut random);
            vectors.push(vector);
        }
        vectors
    }

    /// Changes a `vector` until none adds more to the `span`, and returns the sum.
    ///
    /// Modulo the span, let the idempotent `e` generate the annihilator of `v`. Then `v + e w` generates both `v`
    /// and `e w`. If no `e w` is new, then in each component either `v` has no annihilator or it generates all
    /// (Chistov, Ivanyos and Karpinski 1997).
    fn enlarge(
        &self,
        vector: &mut [P::Word],
        span: &RowSpace<P::Word>,
        random: &mut Random,
    ) -> RowSpace<P::Word> {
        let (free, field) = (self.free, self.free.field);
        let most = self.space.dimension().min(span.dimension() + free.order());
        loop {
            let (mut translates, mut sum) = (self.translates(vector), span.clone());
            span.reduce(field, &mut translates);
            sum.extend(field, translates.clone());
            if sum.dimension() == most {
                return sum;
            }
            let e = free.idempotent(&RowSpace::new(field, &translates.nullspace(field)));
            let multiples = free.multiples(&e, self.space.basis());
            let mut new = self.space.coordinates(field, &multiples);
            sum.reduce(field, &mut new);
            if new.is_zero(field) {
                return sum;
            }
            let one = field.entries().one();
            field.add_row(vector, &one, &self.combination(&multiples, random));
        }
    }

    /// Vectors of the echelon form are sparse, and random ones are seldom many. The first are preferred unless the
    /// others are fewer.
    fn irredundant_generators(&self) -> Vec<Vec<P::Word>> {
        let least = self.space.dimension().div_ceil(self.free.order());
        let plain = |bound| self.generators_among(bound, |span| self.first_outside(span));
        if let Some(vectors) = plain(least) {
            return vectors;
        }
        let mut random = Random::default();
        let draw = |_: &_| Some(self.combination(self.space.basis(), &mut random));
        let drawn = self.generators_among(usize::MAX, draw);
        let drawn = drawn.expect("random vectors have no end");
        let plain = plain(2 * drawn.len()).filter(|plain| plain.len() <= drawn.len());
        plain.unwrap_or(drawn)
    }

    /// Irredundant generators, if a `bound`ed number of vectors suffice. Each is chosen after the span so far.
    fn generators_among(
        &self,
        bound: usize,
        mut choose: impl FnMut(&RowSpace<P::Word>) -> Option<Vec<P::Word>>,
    ) -> Option<Vec<Vec<P::Word>>> {
        let (field, mut total, mut parts) = (self.free.field, self.zero(), Vec::new());
        while total.dimension() < self.space.dimension() {
            let vector = choose(&total).filter(|_| parts.len() < bound)?;
            let span = RowSpace::new(field, &self.translates(&vector));
            total.extend(field, span.basis().clone());
            parts.push(CyclicPart { vector, span });
        }
        let needed = self.needed(parts, &self.zero());
        Some(needed.into_iter().map(|part| part.vector).collect())
    }

    /// Some of the `parts` that generate all together with the `others`, as the parts do, and none without which
    /// that holds. By halves, it takes few eliminations.
    fn needed(
        &self,
        mut parts: Vec<CyclicPart<P::Word>>,
        others: &RowSpace<P::Word>,
    ) -> Vec<CyclicPart<P::Word>> {
        let missing = self.space.dimension() - others.dimension();
        if missing == 0 {
            return Vec::new();
        } else if (parts.len() - 1) * self.free.order() < missing {
            return parts;
        }
        let with = |parts: &[CyclicPart<P::Word>]| {
            let mut sum = others.clone();
            for part in parts {
                sum.extend(self.free.field, part.span.basis().clone());
            }
            sum
        };
        let later = parts.split_off(parts.len() / 2);
        let later = self.needed(later, &with(&parts));
        let mut needed = self.needed(parts, &with(&later));
        needed.extend(later);
        needed
    }
}
