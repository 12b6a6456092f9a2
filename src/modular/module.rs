//! Modules, as the matrices of the group's generators; and random elements of the group algebra.

use crate::arithmetic::{
    Echelon, FiniteField, Line, Matrix, PackedField, PackedMatrix, Packing, Random, RowSpace,
    StandardBasis,
};
use crate::error::{Error, fault};
use crate::policy::LIMITS;

/// Each random search here succeeds with a chance above a tenth, so this many tries fail only through a fault.
pub const MAX_TRIES: usize = 500;

pub fn out_of_tries(goal: &str) -> Error {
    fault(format!("no random choice has given {goal}"))
}

/// Why a module of this dimension is not built, if it is not.
pub fn too_large(what: &str, dimension: u128) -> Option<String> {
    let limit = LIMITS.module;
    (!limit.admits(dimension))
        .then(|| format!("{what} has dimension {dimension}, beyond the limit of {limit}"))
}

#[derive(Clone)]
pub struct Module {
    pub dimension: usize,
    pub generators: Vec<PackedMatrix>,
}

impl Module {
    /// The module of this dimension on which each generator acts by `f` of its matrix here.
    pub fn derived(&self, dimension: usize, f: impl Fn(&PackedMatrix) -> PackedMatrix) -> Self {
        Self {
            dimension,
            generators: self.generators.iter().map(f).collect(),
        }
    }

    /// The submodule that one vector generates.
    pub fn span(&self, field: &PackedField, vector: &[Line]) -> RowSpace<Line> {
        let seed = Matrix::from_rows(field, self.dimension, [vector]);
        RowSpace::spun(field, &seed, &self.generators)
    }

    /// That of the same submodule, as far as `bound` vectors.
    pub fn standard_basis(
        &self,
        field: &PackedField,
        vector: Vec<Line>,
        bound: usize,
    ) -> StandardBasis<Line> {
        let image = |vector: &[Line], i: usize| self.generators[i].image(field, vector);
        let maps = self.generators.len();
        StandardBasis::new(&mut Echelon::new(field), [vector], maps, image, bound)
    }

    pub fn submodule(&self, field: &PackedField, space: &RowSpace<Line>) -> Self {
        self.derived(space.dimension(), |g| {
            space.basis().mul(field, &space.coordinates(field, g))
        })
    }

    pub fn quotient(&self, field: &PackedField, space: &RowSpace<Line>) -> Self {
        let free = space.free_columns();
        self.derived(free.len(), |g| {
            let mut images = Matrix::from_rows(field, g.width(), free.iter().map(|&i| g.row(i)));
            space.reduce(field, &mut images);
            images.columns(field, &free)
        })
    }

    /// The submodule with this basis, on it.
    pub fn on_basis(&self, field: &PackedField, vectors: &[Vec<Line>]) -> Self {
        let basis = Matrix::from_rows(field, self.dimension, vectors);
        let space = RowSpace::new(field, &basis);
        let back = space.coordinates(field, &basis).inverse(field);
        let back = back.expect("a basis is independent");
        self.derived(vectors.len(), |g| {
            let images = basis.mul(field, &space.coordinates(field, g));
            images.mul(field, &back)
        })
    }

    /// The dual space, as a module for the opposite algebra. Its submodules are the annihilators of ours.
    pub fn transposed(&self, field: &PackedField) -> Self {
        self.derived(self.dimension, |g| g.transposed_over(field))
    }

    /// The matrix of a word in the generators.
    pub fn product(&self, field: &PackedField, word: &[usize]) -> PackedMatrix {
        let times = |x: PackedMatrix, &letter: &usize| x.mul(field, &self.generators[letter]);
        match word.split_first() {
            Some((&first, rest)) => rest.iter().fold(self.generators[first].clone(), times),
            None => Matrix::identity(field, self.dimension),
        }
    }

    /// The matrices of the inverses of the generators.
    pub fn inverses(&self, field: &PackedField) -> Result<Vec<PackedMatrix>, Error> {
        let inverse = |g: &PackedMatrix| g.inverse(field).ok_or("a generator is singular".into());
        self.generators.iter().map(inverse).collect()
    }
}

pub fn random_vector(field: &PackedField, width: usize, random: &mut Random) -> Vec<Line> {
    let count = field.entries().count();
    field.row_of((0..width).map(|_| random.below(count)))
}

/// The element `c₁ g₁ + c₂ g₁ g₂ + …` of the group algebra, for some generators `gᵢ`. Each term takes one product.
pub struct Walk {
    /// The number of `gᵢ`, and `cᵢ`.
    pub terms: Vec<(usize, u64)>,
}

impl Walk {
    /// Walks grow longer with each `attempt`, so that in the end they reach all of the algebra.
    pub fn random(
        field: &PackedField,
        generators: usize,
        attempt: usize,
        random: &mut Random,
    ) -> Self {
        let term = |_| {
            let generator = random.below(generators as u64) as usize;
            (generator, field.entries().random(random))
        };
        Self {
            terms: (0..generators + 4 + attempt).map(term).collect(),
        }
    }

    /// The matrices of `g₁`, of `g₁ g₂`, and so on, each after its coefficient.
    pub fn matrices<'a>(
        &'a self,
        field: &'a PackedField,
        module: &'a Module,
    ) -> impl Iterator<Item = (u64, PackedMatrix)> {
        (self.terms.iter()).scan(None::<PackedMatrix>, |product, &(number, scalar)| {
            let g = &module.generators[number];
            let next = product
                .as_ref()
                .map_or_else(|| g.clone(), |x| x.mul(field, g));
            Some((scalar, product.insert(next).clone()))
        })
    }

    pub fn matrix(&self, field: &PackedField, module: &Module) -> PackedMatrix {
        let mut sum = Matrix::zero(field, module.dimension, module.dimension);
        (self.matrices(field, module)).for_each(|(scalar, g)| sum.add_scaled(field, &scalar, &g));
        sum
    }

    /// The images of some `vectors`.
    pub fn apply(
        &self,
        field: &PackedField,
        module: &Module,
        vectors: &PackedMatrix,
    ) -> PackedMatrix {
        let mut sum = Matrix::zero(field, vectors.height(), vectors.width());
        self.terms
            .iter()
            .fold(vectors.clone(), |moved, (number, scalar)| {
                let moved = moved.mul(field, &module.generators[*number]);
                sum.add_scaled(field, scalar, &moved);
                moved
            });
        sum
    }
}
