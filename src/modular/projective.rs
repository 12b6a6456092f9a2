//! The projective cover of a simple module `S`.
//!
//! Let `H` have an order prime to `p`, and let `U` be a submodule of `S` for it. The module induced from `U` is
//! projective and maps onto `S`, so the cover is a summand. It is `e·FG` for a primitive idempotent `e`. So any
//! vector in the image of `e` generates a quotient of it, and most generate a copy. The standard basis of such a
//! vector gives matrices that depend on neither the vector nor `H`.

use super::condensation::PrimitiveIdempotent;
use super::meataxe::simple_submodule;
use super::module::{MAX_TRIES, Module, out_of_tries, random_vector, too_large};
use super::simple::SimpleOverField;
use crate::arithmetic::{Line, Matrix, PackedField, PackedMatrix, Random, RowSpace};
use crate::chain::Permutation;
use crate::error::{Result, refuse};
use crate::runtime;
use crate::wire::expected;

/// So many elements of `H` are taken at first.
const SAMPLES: usize = 4;

/// The least of so many submodules is induced, unless one gives a module within the second bound.
const SUBMODULES: usize = 32;
const SMALL_MODULE: usize = 256;

/// The cover of `simples[target]`, which has this `dimension`. The generators act on the cosets of `H` by `action`,
/// with `H` as the first point.
pub fn projective_cover(
    field: &PackedField,
    simples: &[SimpleOverField],
    target: usize,
    dimension: usize,
    action: &[Permutation],
) -> Result<Module> {
    let random = &mut Random::default();
    let induced = CosetTree::new(action)?.induced(field, &simples[target].module, random)?;
    runtime::progress("steps to a projective module", 1u8, 3);
    let image = PrimitiveIdempotent::new(field, simples, target)?.image(field, &induced);
    runtime::progress("steps to a projective module", 2u8, 3);
    for _ in 0..MAX_TRIES {
        let vector = image.image(field, &random_vector(field, image.height(), random));
        let basis = induced.standard_basis(field, vector, dimension + 1).vectors;
        if basis.len() == dimension {
            return Ok(induced.on_basis(field, &basis));
        }
    }
    Err(out_of_tries("a projective module"))
}

/// A coset and the number of a generator.
type CosetEdge = (usize, usize);

/// A spanning tree of the graph of the cosets.
struct CosetTree<'a> {
    action: &'a [Permutation],
    /// For each coset but the first, the edge that leads to it.
    parents: Vec<Option<CosetEdge>>,
    /// Each comes after its parent.
    cosets: Vec<usize>,
}

impl<'a> CosetTree<'a> {
    fn new(action: &'a [Permutation]) -> Result<Self> {
        let index = action[0].degree();
        if index == 0 || action.iter().any(|g| g.degree() != index) {
            return Err(expected("an action on cosets"));
        }
        let (mut parents, mut cosets, mut next) = (vec![None; index], vec![0], 0);
        while let Some(&coset) = cosets.get(next) {
            for (number, g) in action.iter().enumerate() {
                let image = g.image(coset as u32) as usize;
                if image != 0 && parents[image].is_none() {
                    parents[image] = Some((coset, number));
                    cosets.push(image);
                }
            }
            next += 1;
        }
        let tree = (cosets.len() == index).then_some(Self {
            action,
            parents,
            cosets,
        });
        tree.ok_or_else(|| expected("a transitive action"))
    }

    fn end(&self, (coset, number): CosetEdge) -> usize {
        self.action[number].image(coset as u32) as usize
    }

    /// The numbers of the generators on the way from a coset back to the first.
    fn path(&self, coset: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(self.parents[coset], |edge| self.parents[edge.0]).map(|edge| edge.1)
    }

    /// The matrix of the element of `H` that goes along an `edge`, and else along the tree.
    fn schreier_generator(
        &self,
        field: &PackedField,
        [forth, back]: [&[PackedMatrix]; 2],
        edge: CosetEdge,
    ) -> PackedMatrix {
        let there = (self.path(edge.0)).fold(forth[edge.1].clone(), |x, i| forth[i].mul(field, &x));
        (self.path(self.end(edge))).fold(there, |x, i| x.mul(field, &back[i]))
    }

    /// The module induced from a small submodule for `H`. That is sought for some elements of `H`, and for more as
    /// long as one shows that it is none.
    fn induced(&self, field: &PackedField, simple: &Module, random: &mut Random) -> Result<Module> {
        let letters = [&simple.generators[..], &simple.inverses(field)?];
        let mut below = |bound: usize| random.below(bound as u64) as usize;
        let edges = [(); SAMPLES].map(|()| (below(self.cosets.len()), below(self.action.len())));
        let mut restricted = Module {
            dimension: simple.dimension,
            generators: edges
                .map(|edge| self.schreier_generator(field, letters, edge))
                .into(),
        };
        for _ in 0..MAX_TRIES {
            let mut part = simple_submodule(field, &restricted, random)?;
            for _ in 0..SUBMODULES {
                if part.dimension() > 1 && part.dimension() * self.cosets.len() > SMALL_MODULE {
                    let other = simple_submodule(field, &restricted, random)?;
                    part = std::cmp::min_by_key(part, other, RowSpace::dimension);
                }
            }
            let dimension = (part.dimension() * self.cosets.len()) as u128;
            if let Some(cause) = too_large("the induced module that holds it", dimension) {
                refuse!("{cause}");
            }
            match self.on_translates(field, simple, part) {
                Ok(module) => return Ok(module),
                Err(edge) => {
                    (restricted.generators).push(self.schreier_generator(field, letters, edge))
                }
            }
        }
        Err(out_of_tries("a module for a subgroup"))
    }

    /// The direct sum of the translates of a subspace, one for each coset; or an edge that does not carry one to the
    /// next.
    fn on_translates(
        &self,
        field: &PackedField,
        module: &Module,
        part: RowSpace<Line>,
    ) -> std::result::Result<Module, CosetEdge> {
        let (size, index) = (part.dimension(), self.cosets.len());
        let mut translates = vec![part; index];
        let moved = |translates: &[RowSpace<Line>], (coset, number): CosetEdge| {
            translates[coset]
                .basis()
                .mul(field, &module.generators[number])
        };
        for &coset in &self.cosets {
            if let Some(edge) = self.parents[coset] {
                translates[coset] = RowSpace::new(field, &moved(&translates, edge));
            }
        }
        let matrix = |number: usize| {
            let mut matrix = Matrix::zero(field, size * index, size * index);
            for edge in (0..index).map(|coset| (coset, number)) {
                let (images, target) = (moved(&translates, edge), &translates[self.end(edge)]);
                let block = target.coordinates(field, &images);
                if block.mul(field, target.basis()) != images {
                    return Err(edge);
                }
                matrix.place(field, [edge.0 * size, self.end(edge) * size], &block);
            }
            Ok(matrix)
        };
        Ok(Module {
            dimension: size * index,
            generators: (0..self.action.len())
                .map(matrix)
                .collect::<std::result::Result<_, _>>()?,
        })
    }
}
