//! A completely reducible module over a finite field, as a sum of copies of simple ones.
//!
//! Let `f` be an irreducible factor of the minimal polynomial of a random element `a` of the algebra. A vector
//! that `f(a)` kills generates a simple module if `f` occurs just once on that. The homomorphisms of this module take
//! the vector into the kernel of `f(a)`, and are found by spinning all of the kernel in step (Parker 1984).

use hashbrown::HashMap;

use super::mixture::Mixture;
use crate::arithmetic::{
    Echelon, Field, Krylov, Line, Matrix, PackedField, PackedMatrix, Packing, Polynomials, Random,
    RowSpace,
};
use crate::modular::meataxe::{killed_by, random_krylov};
use crate::modular::module::{MAX_TRIES, Module};

/// So many kernels cost about as much as a characteristic polynomial and a cyclic subspace.
const FEW_KERNELS: usize = 4;

/// Spinning a kernel costs as many products as its factor has degree, and a new element about twenty. So factors of
/// a higher degree are taken only after the lower ones have failed.
const LOW_DEGREE: usize = 6;

/// A simple module, and where it occurs.
pub struct Isotypic {
    pub simple: Module,
    /// For each of the given modules, bases of independent submodules on which it has the simple one's matrices.
    pub copies: Vec<Vec<PackedMatrix>>,
    /// The images of the first basis vector under a basis of the homomorphisms into the first module.
    pub seeds: PackedMatrix,
}

impl Isotypic {
    /// That of its component of the first module.
    pub fn dimension(&self) -> usize {
        self.simple.dimension * self.copies[0].len()
    }

    /// The dimension of the endomorphisms of the simple module.
    pub fn endomorphisms(&self) -> usize {
        self.seeds.height() / self.copies[0].len()
    }
}

/// The components of the first of the `modules`, with their copies in all. If it is not completely reducible, the
/// answer is `None` or holds a module that is not simple.
pub fn decompose(field: &PackedField, modules: &[&Module]) -> Option<Vec<Isotypic>> {
    let (mut parts, mut random, mut failures) = (Vec::new(), Random::default(), 0);
    let (module, mut most) = (modules[0], LOW_DEGREE);
    while dimension(&parts) < module.dimension && failures < MAX_TRIES {
        let mixture = Mixture::random(field, module.generators.len(), failures, &mut random);
        let known = parts.len();
        add_components(field, modules, (&mixture, most), &mut parts, &mut random)?;
        (failures, most) = match parts.len() > known {
            true => (0, most),
            false => (failures + 1, most.saturating_mul(2)),
        };
    }
    (dimension(&parts) == module.dimension).then_some(parts)
}

fn dimension(parts: &[Isotypic]) -> usize {
    parts.iter().map(Isotypic::dimension).sum()
}

/// All copies in the first module, one below the other.
pub fn stacked_copies(field: &PackedField, parts: &[Isotypic], width: usize) -> PackedMatrix {
    Matrix::stacked(field, width, parts.iter().flat_map(|part| &part.copies[0]))
}

/// Adds those that one `mixture` reveals in the quotient by the known `parts`, through factors of at
/// `most` this degree.
fn add_components(
    field: &PackedField,
    modules: &[&Module],
    (mixture, most): (&Mixture, usize),
    parts: &mut Vec<Isotypic>,
    random: &mut Random,
) -> Option<()> {
    let (module, ring) = (modules[0], Polynomials(field.entries()));
    let mut targets = Vec::from_iter(modules.iter().map(|x| HomTarget::new(field, x, mixture)));
    let known = RowSpace::new(field, &stacked_copies(field, parts, module.dimension));
    let rest = WithElement::new(module, &targets[0].element).mapped(|x| x.quotient(field, &known));
    let krylov = random_krylov(field, &rest.element, random);
    let mut unknown = krylov.minimal.clone();
    for (factor, _) in ring.factors(krylov.minimal.clone()) {
        if factor.len() - 1 > most {
            break;
        } else if !ring.div_rem(unknown.clone(), &factor).1.is_empty() {
            continue;
        }
        for simple in rest.simple_modules(
            field,
            mixture,
            &killed_by(field, &krylov, &factor)?,
            &factor,
        )? {
            let maps = Vec::from_iter(targets.iter_mut().map(|x| x.homomorphisms(&simple, random)));
            ring.remove_factors(&mut unknown, simple.characteristic);
            (!maps[0].is_empty()).then_some(())?;
            parts.push(Isotypic {
                seeds: Matrix::from_rows(field, module.dimension, maps[0].iter().map(|x| x.row(0))),
                copies: maps
                    .into_iter()
                    .map(|x| with_independent_images(field, x))
                    .collect(),
                simple: simple.module,
            });
        }
        if unknown.len() == 1 || dimension(parts) >= module.dimension {
            break;
        }
    }
    Some(())
}

/// The image of a simple module lies in a submodule or meets it in zero, so one vector tells.
pub fn with_independent_images(
    field: &PackedField,
    mut maps: Vec<PackedMatrix>,
) -> Vec<PackedMatrix> {
    if maps.len() > 1 {
        let mut span = Echelon::new(field);
        maps.retain(|map| map.rows().all(|row| span.insert(row.to_vec())));
    }
    maps
}

/// A module, with the matrix of the element `a`.
struct WithElement {
    module: Module,
    element: PackedMatrix,
}

impl WithElement {
    fn new(module: &Module, element: &PackedMatrix) -> Self {
        let (module, element) = (module.clone(), element.clone());
        Self { module, element }
    }

    fn mapped(mut self, f: impl Fn(&Module) -> Module) -> Self {
        self.module.generators.push(self.element);
        let mut module = f(&self.module);
        let element = module.generators.pop().expect("it was pushed");
        Self { module, element }
    }

    /// One of each kind in the submodule of a `vector` that the `factor` kills; or none, if that is the whole module
    /// and the factor cannot tell.
    fn simple_modules(
        &self,
        field: &PackedField,
        mixture: &Mixture,
        vector: &[Line],
        factor: &[u64],
    ) -> Option<Vec<SeededModule>> {
        let ring = Polynomials(field.entries());
        let space = self.module.span(field, vector);
        let own = Self::new(&self.module, &self.element).mapped(|x| x.submodule(field, &space));
        let characteristic = own.element.characteristic_polynomial(field);
        if ring.divide_out(&mut characteristic.clone(), factor) == 1 {
            let vector = Matrix::from_rows(field, self.module.dimension, [vector]);
            let seed = space.coordinates(field, &vector).row(0).to_vec();
            return Some(vec![SeededModule::new(
                field,
                &own.module,
                seed,
                factor,
                characteristic,
            )]);
        }
        if space.dimension() == self.module.dimension {
            return Some(Vec::new());
        }
        let seeded = |Isotypic { simple, .. }| {
            let element = mixture.matrix(field, &simple);
            let first = Matrix::identity(field, simple.dimension).row(0).to_vec();
            let krylov = Krylov::new(field, first, |v| element.image(field, v));
            let (factor, _) = ring.factors(krylov.minimal.clone()).next()?;
            let seed = killed_by(field, &krylov, &factor)?;
            let all = element.characteristic_polynomial(field);
            Some(SeededModule::new(field, &simple, seed, &factor, all))
        };
        decompose(field, &[&own.module])?
            .into_iter()
            .map(seeded)
            .collect()
    }
}

/// A simple module on the standard basis of a vector that the `factor` kills.
struct SeededModule {
    module: Module,
    steps: Vec<(usize, usize)>,
    factor: Vec<u64>,
    /// That of `a`.
    characteristic: Vec<u64>,
}

impl SeededModule {
    fn new(
        field: &PackedField,
        module: &Module,
        seed: Vec<Line>,
        factor: &[u64],
        characteristic: Vec<u64>,
    ) -> Self {
        let basis = module.standard_basis(field, seed, module.dimension);
        Self {
            module: module.on_basis(field, &basis.vectors),
            steps: basis.steps,
            factor: factor.to_vec(),
            characteristic,
        }
    }
}

/// A module into which homomorphisms are sought, with what is known of `a` on it.
struct HomTarget<'a> {
    field: &'a PackedField,
    module: &'a Module,
    element: PackedMatrix,
    kernels: HashMap<Vec<u64>, PackedMatrix>,
    characteristic: Option<Vec<u64>>,
    cyclic: Vec<Krylov<'a, PackedField>>,
}

impl<'a> HomTarget<'a> {
    fn new(field: &'a PackedField, module: &'a Module, mixture: &Mixture) -> Self {
        Self {
            field,
            module,
            element: mixture.matrix(field, module),
            kernels: HashMap::new(),
            characteristic: None,
            cyclic: Vec::new(),
        }
    }

    fn kernel(&mut self, factor: &[u64], random: &mut Random) -> PackedMatrix {
        if !self.kernels.contains_key(factor) {
            let is_one_of_many = self.kernels.len() >= FEW_KERNELS;
            let found = is_one_of_many.then(|| self.kernel_in_cyclic_subspaces(factor, random));
            let eliminated =
                || (self.element.substituted(self.field, factor)).nullspace(self.field);
            self.kernels
                .insert(factor.to_vec(), found.flatten().unwrap_or_else(eliminated));
        }
        self.kernels[factor].clone()
    }

    /// The same with no elimination in the module, if the factor occurs in each of a few cyclic subspaces.
    fn kernel_in_cyclic_subspaces(
        &mut self,
        factor: &[u64],
        random: &mut Random,
    ) -> Option<PackedMatrix> {
        let (field, element) = (self.field, &self.element);
        let all =
            (self.characteristic).get_or_insert_with(|| element.characteristic_polynomial(field));
        let count = Polynomials(field.entries()).divide_out(&mut all.clone(), factor);
        let spanned = |cyclic: &[Krylov<_>]| cyclic.iter().map(|x| x.minimal.len()).sum::<usize>();
        while self.cyclic.len() < count && spanned(&self.cyclic) < FEW_KERNELS * element.width() {
            self.cyclic.push(random_krylov(field, element, random));
        }
        let mut vectors = Matrix::zero(field, 0, element.width());
        for krylov in self.cyclic.get(..count)? {
            vectors.push(&killed_by(field, krylov, factor)?);
            for _ in 2..factor.len() {
                vectors.push(&element.image(field, vectors.row(vectors.height() - 1)));
            }
        }
        (RowSpace::new(field, &vectors).dimension() == vectors.height()).then_some(vectors)
    }

    /// A basis of those of a `simple` module. Row `k` of `images[i]` is where candidate `k` takes basis vector `i`,
    /// and each product with a generator either defines the next images or narrows the candidates.
    fn homomorphisms(&mut self, simple: &SeededModule, random: &mut Random) -> Vec<PackedMatrix> {
        let (field, mut steps) = (self.field, simple.steps.iter().peekable());
        let mut images = vec![self.kernel(&simple.factor, random)];
        for i in 0..simple.module.dimension {
            for (map, g) in self.module.generators.iter().enumerate() {
                let mut moved = images[i].mul(field, g);
                if steps.next_if_eq(&&(i, map)).is_some() {
                    images.push(moved);
                    continue;
                }
                let relation = simple.module.generators[map].row(i);
                for j in field.support(relation) {
                    let scalar = field.entries().neg(&field.entry(relation, j));
                    moved.add_scaled(field, &scalar, &images[j]);
                }
                if !moved.is_zero(field) {
                    let survivors = moved.nullspace(field);
                    images.iter_mut().for_each(|x| *x = survivors.mul(field, x));
                }
            }
        }
        transposed_lists(field, &images)
    }
}

/// From the matrices `a_i` to the `b_k` for which row `i` of `b_k` is row `k` of `a_i`.
pub fn transposed_lists(field: &PackedField, matrices: &[PackedMatrix]) -> Vec<PackedMatrix> {
    let width = matrices[0].width();
    let gathered = |k| Matrix::from_rows(field, width, matrices.iter().map(|x| x.row(k)));
    (0..matrices[0].height()).map(gathered).collect()
}
