//! A subspace of a simple module that is defined over the field, and as small as can be.
//!
//! Elements of the algebra with known eigenvalues have such kernels. So have translates, sums and intersections. The
//! search runs on one absolutely simple module modulo a prime, and ends in a [`Recipe`]. Followed in a sum of copies
//! of that module and its conjugates, this gives the same subspace in each.

use std::collections::VecDeque;
use std::sync::Arc;

use crate::arithmetic::{
    Line, Matrix, PackedField, PackedMatrix, Random, ReducedRoots, RowSpace, lcm, power,
};
use crate::cyclotomic::{Cyclotomic, reduce_all};
use crate::modular::module::Module;

/// So many kernels are collected at most, and intersections are sought each time that there are so many more.
const KERNELS: usize = 48;
const BATCH: usize = 8;

/// A subspace takes so many random walks in search of a kernel that it meets.
const WALKS: usize = 4;

pub enum AlgebraElement {
    /// A word in the generators, and an exponent.
    Power(Vec<usize>, u64),
    /// Some generators, each after a coefficient.
    Sum(Vec<(i64, usize)>),
}

impl AlgebraElement {
    pub fn matrix(&self, roots: &ReducedRoots, module: &Module) -> PackedMatrix {
        let (field, n) = (&roots.packed(), module.dimension);
        match self {
            Self::Power(word, exponent) => {
                let times = |a: &PackedMatrix, b: &PackedMatrix| a.mul(field, b);
                power(
                    Matrix::identity(field, n),
                    module.product(field, word),
                    *exponent,
                    times,
                )
            }
            Self::Sum(terms) => {
                let mut sum = Matrix::zero(field, n, n);
                for &(c, letter) in terms {
                    let scalar = roots.field.signed_residue(c).lift();
                    sum.add_scaled(field, &scalar, &module.generators[letter]);
                }
                sum
            }
        }
    }
}

/// An element, and some polynomials over the field that may be singular at it.
pub type Proposal = (AlgebraElement, Vec<Vec<Cyclotomic>>);

pub enum Recipe {
    Kernel(Arc<AlgebraElement>, Vec<Cyclotomic>),
    /// The image under a word.
    Moved(Arc<Recipe>, Vec<usize>),
    Meet(Arc<Recipe>, Arc<Recipe>),
    /// See [`remainder`].
    Remainder(Arc<Recipe>, Arc<Recipe>),
}

impl Recipe {
    /// The polynomials lie over the cyclotomic field of this order.
    pub fn conductor(&self) -> u64 {
        match self {
            Self::Kernel(_, polynomial) => Cyclotomic::common_order(polynomial, 1),
            Self::Moved(inner, _) => inner.conductor(),
            Self::Meet(a, b) | Self::Remainder(a, b) => lcm(a.conductor(), b.conductor()),
        }
    }

    pub fn follow(&self, roots: &ReducedRoots, module: &Module) -> Option<RowSpace<Line>> {
        let field = &roots.packed();
        match self {
            Self::Kernel(element, polynomial) => {
                kernel(roots, &element.matrix(roots, module), polynomial)
            }
            Self::Moved(inner, word) => {
                let times =
                    |x: PackedMatrix, &letter: &usize| x.mul(field, &module.generators[letter]);
                let start = inner.follow(roots, module)?.basis().clone();
                Some(RowSpace::new(field, &word.iter().fold(start, times)))
            }
            Self::Meet(a, b) => {
                let (a, b) = (a.follow(roots, module)?, b.follow(roots, module)?);
                Some(RowSpace::new(field, &meet(field, a.basis(), &b)))
            }
            Self::Remainder(a, b) => remainder(
                field,
                module,
                &a.follow(roots, module)?,
                b.follow(roots, module)?,
            ),
        }
    }
}

fn kernel(
    roots: &ReducedRoots,
    element: &PackedMatrix,
    polynomial: &[Cyclotomic],
) -> Option<RowSpace<Line>> {
    let field = &roots.packed();
    let polynomial = Vec::from_iter(reduce_all(polynomial, roots)?.iter().map(|c| c.lift()));
    Some(RowSpace::new(
        field,
        &element.substituted(field, &polynomial).nullspace(field),
    ))
}

/// A basis of the combinations of some independent `vectors` that lie in a `space`.
fn meet(field: &PackedField, vectors: &PackedMatrix, space: &RowSpace<Line>) -> PackedMatrix {
    let mut rest = vectors.clone();
    space.reduce(field, &mut rest);
    rest.nullspace(field).mul(field, vectors)
}

/// A step of Euclid's algorithm. The images of a `small` subspace span the module, so they are added to a `large` one
/// until one meets the sum in a part of itself. That must happen if its dimension does not divide the codimension.
fn remainder(
    field: &PackedField,
    module: &Module,
    small: &RowSpace<Line>,
    mut large: RowSpace<Line>,
) -> Option<RowSpace<Line>> {
    let mut own = RowSpace::zero(field, module.dimension);
    let mut pending = VecDeque::from([small.basis().clone()]);
    while let Some(vectors) = pending.pop_front() {
        let image = RowSpace::new(field, &vectors).basis().clone();
        let parts = [
            meet(field, &image, &large),
            meet(field, &image, &own),
            image.clone(),
        ];
        if let Some(part) = parts
            .iter()
            .find(|x| (1..small.dimension()).contains(&x.height()))
        {
            return Some(RowSpace::new(field, part));
        }
        if own.extend(field, image.clone()).dimension() > 0 {
            pending.extend(module.generators.iter().map(|g| image.mul(field, g)));
            large.extend(field, image);
        }
    }
    None
}

/// A proper subspace, and how it was found.
#[derive(Clone)]
pub struct Subspace {
    pub recipe: Arc<Recipe>,
    space: RowSpace<Line>,
}

impl Subspace {
    fn new(recipe: Recipe, space: RowSpace<Line>) -> Self {
        let recipe = Arc::new(recipe);
        Self { recipe, space }
    }

    pub fn dimension(&self) -> usize {
        self.space.dimension()
    }
}

pub struct KernelSearch<'a> {
    pub roots: &'a ReducedRoots,
    pub simple: &'a Module,
    /// No subspace has a dimension below this one.
    pub goal: usize,
    /// The length of a random walk. In a finite group it makes no number larger.
    pub steps: usize,
}

impl KernelSearch<'_> {
    /// The least subspace that the `proposals` lead to. Euclid's algorithm comes last, as it makes large numbers.
    pub fn least(&self, proposals: impl Iterator<Item = Proposal>) -> Option<Subspace> {
        let (mut kernels, mut meets, mut random) = (Vec::new(), Vec::new(), Random::default());
        let mut fresh = proposals.flat_map(|proposal| self.kernels(proposal));
        while kernels.len() < KERNELS {
            let known = kernels.len();
            for found in fresh.by_ref() {
                if found.dimension() <= self.goal {
                    return Some(found);
                } else if kernels
                    .iter()
                    .all(|other: &Subspace| other.space != found.space)
                {
                    kernels.push(found);
                }
                if kernels.len() == known + BATCH {
                    break;
                }
            }
            let Some(least) = kernels[known..].iter().min_by_key(|x| x.dimension()) else {
                break;
            };
            for start in [least, &kernels[random.below(kernels.len() as u64) as usize]] {
                let found = self.narrowed(start.clone(), &kernels, &mut random);
                if found.dimension() <= self.goal {
                    return Some(found);
                }
                meets.push(found);
            }
        }
        kernels.extend(meets);
        self.by_remainders(kernels)
    }

    fn kernels(&self, (element, polynomials): Proposal) -> impl Iterator<Item = Subspace> {
        let (matrix, element) = (element.matrix(self.roots, self.simple), Arc::new(element));
        polynomials.into_iter().filter_map(move |polynomial| {
            let space = kernel(self.roots, &matrix, &polynomial)?;
            let is_proper = (1..self.simple.dimension).contains(&space.dimension());
            is_proper
                .then(|| Subspace::new(Recipe::Kernel(Arc::clone(&element), polynomial), space))
        })
    }

    /// Meets translates of a subspace with the `kernels` while that leaves a part of it. It does where the elements
    /// generate a small subgroup, or the dimensions force it.
    fn narrowed(
        &self,
        mut current: Subspace,
        kernels: &[Subspace],
        random: &mut Random,
    ) -> Subspace {
        while current.dimension() > self.goal
            && let Some(part) =
                (0..WALKS).find_map(|_| self.part_on_walk(&current, kernels, random))
        {
            current = part;
        }
        current
    }

    fn part_on_walk(
        &self,
        start: &Subspace,
        kernels: &[Subspace],
        random: &mut Random,
    ) -> Option<Subspace> {
        let (field, generators) = (&self.roots.packed(), &self.simple.generators);
        let (mut word, mut vectors) = (Vec::new(), start.space.basis().clone());
        loop {
            let parts = kernels
                .iter()
                .map(|other| (meet(field, &vectors, &other.space), other));
            let proper = parts.filter(|(part, _)| (1..start.dimension()).contains(&part.height()));
            if let Some((part, other)) = proper.min_by_key(|(part, _)| part.height()) {
                let moved = Arc::new(Recipe::Moved(Arc::clone(&start.recipe), word));
                let recipe = Recipe::Meet(moved, Arc::clone(&other.recipe));
                return Some(Subspace::new(recipe, RowSpace::new(field, &part)));
            }
            (word.len() < self.steps).then_some(())?;
            word.push(random.below(generators.len() as u64) as usize);
            vectors = vectors.mul(field, &generators[word[word.len() - 1]]);
        }
    }

    /// In the end the least dimension divides all others, and that of the module.
    fn by_remainders(&self, mut known: Vec<Subspace>) -> Option<Subspace> {
        let (field, n) = (&self.roots.packed(), self.simple.dimension);
        loop {
            let least = known.iter().min_by_key(|x| x.dimension())?;
            // In general position the last image sticks out of the module by so much.
            let excess = |(a, b): &(&Subspace, &Subspace)| {
                let room = n - b.dimension();
                (
                    room.next_multiple_of(a.dimension()) - room,
                    room / a.dimension(),
                )
            };
            let pairs = known.iter().flat_map(|a| known.iter().map(move |b| (a, b)));
            let useful = pairs.filter(|pair| (1..least.dimension()).contains(&excess(pair).0));
            let Some((a, b)) = useful.min_by_key(excess) else {
                return Some(least.clone());
            };
            let recipe = Recipe::Remainder(Arc::clone(&a.recipe), Arc::clone(&b.recipe));
            let space = remainder(field, self.simple, &a.space, b.space.clone())?;
            // Out of general position it may be larger, but it is smaller than what it replaces.
            let dimension = a.dimension();
            if space.dimension() >= least.dimension() {
                known.retain(|x| x.dimension() != dimension);
            }
            known.push(Subspace::new(recipe, space));
        }
    }
}
