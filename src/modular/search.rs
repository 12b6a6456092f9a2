//! All simple modules of a group over a prime field.
//!
//! Each is a composition factor of a tensor power of a faithful module (Brauer 1964; Bryant 1972), so the
//! factors of that module are closed under products. Brauer characters are independent. So they tell the factors
//! apart, and a product has a new one iff its character is outside the span of those known; only then is it built.
//! The list is complete when it has as many Brauer characters as there are regular classes.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use hashbrown::HashSet;

use super::brauer::{BrauerCharacter, RootLift};
use super::classes::{RegularClasses, regular};
use super::endomorphisms::{canonical, with_endomorphisms};
use super::meataxe::{Verdict, examine};
use super::module::{Module, too_large};
use super::probe::Probe;
use super::products::{ModuleProduct, ProductKind};
use super::simple::SimpleModule;
use crate::arithmetic::{
    Echelon, Field, FiniteField, Matrix, NumberedField, PackedField, Packing, PrimeField, Random,
    ReducedRoots, Residue, prime_part,
};
use crate::chain::{ChainClasses, Permutation, merge};
use crate::error::{Result, fault};
use crate::policy::LIMITS;
use crate::runtime;
use crate::table::{Halt, Reached};

/// From this dimension on, the new factors of a product are sought before it is chopped.
const WORTH_PROBING: usize = 128;

/// The sum of a cyclic subgroup takes a product for each element, so one up to this order is preferred.
const SHORT_CYCLE: u32 = 64;

fn check_dimension(what: &str, dimension: usize) -> Reached<()> {
    too_large(what, dimension as u128).map_or(Ok(()), |cause| Err(Halt::because(cause)))
}

/// Gives up at once on a group whose modules are expected to be too large. The squares of their degrees sum to
/// at least the part of the order that is prime to `p`, as Willems (2005) conjectures.
pub fn check_reach(classes: &ChainClasses, p: u64) -> Reached<()> {
    let (order, count) = (classes.group().order(), regular(classes, p).len());
    let dimension = (order / prime_part(order, p) / count as u128).isqrt();
    if LIMITS.module.admits(dimension) {
        return Ok(());
    }
    let limit = LIMITS.module;
    let cause = format!(
        "a simple module of dimension {dimension} or more is expected, beyond the limit of {limit}"
    );
    Err(Halt::because(cause))
}

/// A module on which only a `p`-group acts trivially. There is one generator at least.
pub enum FaithfulModule {
    Permutations(Vec<Permutation>),
    Matrices(Module),
}

/// By ascending degree, the trivial one first. Their order and their matrices depend only on the group and its
/// generators, and not on the module to `start` from.
pub fn simple_modules(
    field: &PackedField,
    start: FaithfulModule,
    classes: &RegularClasses,
) -> Reached<Vec<SimpleModule>> {
    let roots = classes.roots()?;
    let mut search = ModuleSearch {
        field,
        classes,
        roots: &roots,
        lifts: RootLift::of_cycles(field.entries(), classes, |_| None),
        known: Vec::new(),
        characters: HashSet::new(),
        span: Echelon::new(&roots.field),
        normal: Vec::new(),
        products: BinaryHeap::new(),
        random: Random::default(),
    };
    let trivial = |generators: usize| Module {
        dimension: 1,
        generators: vec![Matrix::identity(field, 1); generators],
    };
    match start {
        FaithfulModule::Matrices(module) => {
            search.chop(trivial(module.generators.len()))?;
            search.chop(module)?;
        }
        FaithfulModule::Permutations(generators) => {
            search.chop(trivial(generators.len()))?;
            for orbit in orbits(&generators) {
                if !search.is_complete() {
                    check_dimension("the permutation module", orbit.len())?;
                    search.chop(permutation_module(field, &generators, &orbit))?;
                }
            }
        }
    }
    while !search.is_complete() {
        let cheapest = search.products.pop();
        let Reverse(plan) = cheapest.ok_or_else(|| fault("a simple module is missing"))?;
        search.exhaust(plan)?;
    }
    let mut known = search.known;
    let shape = |simple: &SimpleModule| [simple.degree(), simple.centre_degree()];
    known.sort_by_cached_key(|x| (shape(&x.simple), x.character.clone()));
    let modules = known.into_iter().map(|x| canonical(field, x.simple));
    Ok(modules.collect::<Result<_>>()?)
}

/// The shortest come first. Each is sorted.
fn orbits(generators: &[Permutation]) -> Vec<Vec<u32>> {
    let mut points = Vec::from_iter(0..generators[0].degree() as u32);
    let mut least = points.clone();
    (generators.iter()).for_each(|g| merge(&mut least, g.images()));
    points.sort_by_key(|&point| least[point as usize]);
    let orbits = points.chunk_by(|&a, &b| least[a as usize] == least[b as usize]);
    let mut orbits = Vec::from_iter(orbits.map(<[u32]>::to_vec));
    orbits.sort_by_key(Vec::len);
    orbits
}

fn permutation_module(field: &PackedField, generators: &[Permutation], orbit: &[u32]) -> Module {
    let matrix = |g: &Permutation| {
        Matrix::from_fn(field, orbit.len(), orbit.len(), |i, row| {
            let image = orbit.partition_point(|&point| point < g.image(orbit[i]));
            field.set_entry(row, image, 1);
        })
    };
    Module {
        dimension: orbit.len(),
        generators: generators.iter().map(matrix).collect(),
    }
}

struct KnownModule {
    simple: SimpleModule,
    character: BrauerCharacter,
    /// Its values on the classes and on their squares.
    values: Vec<Residue>,
    on_squares: Vec<Residue>,
}

/// A product of two known modules. The least is the cheapest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct ProductPlan {
    dimension: usize,
    kind: ProductKind,
    factors: [u32; 2],
}

struct ModuleSearch<'a> {
    field: &'a PackedField,
    classes: &'a RegularClasses,
    roots: &'a ReducedRoots,
    lifts: Vec<RootLift<'a, NumberedField>>,
    known: Vec<KnownModule>,
    characters: HashSet<BrauerCharacter>,
    /// That of the known values, and a random vector that is orthogonal to it.
    span: Echelon<'a, PrimeField>,
    normal: Vec<Residue>,
    products: BinaryHeap<Reverse<ProductPlan>>,
    random: Random,
}

impl ModuleSearch<'_> {
    fn count(&self) -> usize {
        (self.known.iter().map(|known| known.simple.centre_degree())).sum()
    }

    fn is_complete(&self) -> bool {
        self.count() == self.classes.classes.len()
    }

    /// Whether a class function lies outside the span. A wrong no would only cost time or end in an error.
    fn is_new(&self, values: &[Residue]) -> bool {
        self.roots.field.dot(values, &self.normal) != Residue::ZERO
    }

    fn chop(&mut self, module: Module) -> Reached<()> {
        self.chop_while(module, &|search| !search.is_complete())
    }

    /// Adopts the composition factors and their duals, as long as more are `wanted`.
    fn chop_while(&mut self, module: Module, wanted: &dyn Fn(&Self) -> bool) -> Reached<()> {
        let (field, mut pending) = (self.field, vec![module]);
        while wanted(self)
            && let Some(module) = pending.pop()
        {
            match examine(field, &module, &mut self.random)? {
                Verdict::Submodule(space) => {
                    let mut parts = [
                        module.quotient(field, &space),
                        module.submodule(field, &space),
                    ];
                    parts.sort_by_key(|part| Reverse(part.dimension));
                    pending.extend(parts);
                }
                Verdict::Simple(certificate) => {
                    let matrices = self.classes.matrices(field, &module);
                    let polynomials = matrices.iter().map(|g| g.characteristic_polynomial(field));
                    let character = BrauerCharacter::new(&self.lifts, polynomials)?;
                    if !self.characters.contains(&character) {
                        self.adopt(with_endomorphisms(field, module, &certificate), character)?;
                    }
                }
            }
        }
        Ok(())
    }

    fn adopt(&mut self, simple: SimpleModule, character: BrauerCharacter) -> Reached<()> {
        let (field, large, classes) = (self.field, &self.roots.field, self.classes);
        let [values, on_squares, dual] =
            [1, 2, -1].map(|t| character.residues(classes, self.roots, t));
        self.span.insert(values.clone());
        self.normal = Vec::from_iter(values.iter().map(|_| large.random(&mut self.random)));
        for (pivot, row) in Vec::from_iter(self.span.rows()).into_iter().rev() {
            self.normal[pivot] = large.sub(&self.normal[pivot], &large.dot(row, &self.normal));
        }
        let dual = match self.is_new(&dual) {
            true => Some(simple.module.inverses(field)?),
            false => None,
        };
        let dimension = simple.module.dimension;
        self.characters.insert(character.clone());
        self.known.push(KnownModule {
            simple,
            character,
            values,
            on_squares,
        });
        self.plan_products();
        runtime::progress(
            "Brauer characters",
            self.count() as u64,
            classes.classes.len() as u64,
        );
        dual.map_or(Ok(()), |generators| {
            let inverses = Module {
                dimension,
                generators,
            };
            self.chop(inverses.transposed(field))
        })
    }

    /// Those of the latest module.
    fn plan_products(&mut self) {
        let last = self.known.len() - 1;
        let squares = [ProductKind::Exterior, ProductKind::Symmetric].map(|kind| (kind, last));
        for (kind, other) in (1..last).map(|i| (ProductKind::Tensor, i)).chain(squares) {
            let [left, right] = [other, last].map(|i| self.known[i].simple.module.dimension);
            self.products.push(Reverse(ProductPlan {
                dimension: kind.dimension(left, right),
                kind,
                factors: [other as u32, last as u32],
            }));
        }
    }

    /// The Brauer character of a product, up to a factor.
    fn values(&self, plan: ProductPlan) -> Vec<Residue> {
        let field = &self.roots.field;
        let [left, right] = plan.factors.map(|i| &self.known[i as usize]);
        let value = |c: usize| {
            let product = field.mul(&left.values[c], &right.values[c]);
            match plan.kind {
                ProductKind::Tensor => product,
                ProductKind::Exterior => field.sub(&product, &left.on_squares[c]),
                ProductKind::Symmetric => field.add(&product, &left.on_squares[c]),
            }
        };
        (0..left.values.len()).map(value).collect()
    }

    /// Adopts all new factors of a product.
    fn exhaust(&mut self, plan: ProductPlan) -> Reached<()> {
        runtime::checkpoint();
        let (field, values) = (self.field, self.values(plan));
        if !self.is_new(&values) {
            return Ok(());
        }
        check_dimension("the least product with a new simple module", plan.dimension)?;
        let [left, right] = plan
            .factors
            .map(|i| self.known[i as usize].simple.module.clone());
        let product = ModuleProduct {
            kind: plan.kind,
            left: &left,
            right: &right,
        };
        let module = product.module(field);
        let wanted = |search: &Self| search.is_new(&values);
        if plan.dimension >= WORTH_PROBING {
            // A small module may have no fixed vectors, so the last probe takes all.
            let cycles = self.classes.cycles.iter().enumerate();
            let cycle = cycles.max_by_key(|(_, cycle)| (cycle.order <= SHORT_CYCLE, cycle.order));
            let cycle = cycle.map(|(number, _)| number);
            for cycle in [cycle, cycle, cycle, None] {
                if wanted(self) {
                    let probe =
                        Probe::new(field, &product, (self.classes, cycle), &mut self.random);
                    self.follow(probe, &module, &wanted)?;
                }
            }
        }
        self.chop_while(module, &wanted)
    }

    /// Chops the submodules that a `probe` points to.
    fn follow(
        &mut self,
        mut probe: Probe,
        module: &Module,
        wanted: &dyn Fn(&Self) -> bool,
    ) -> Reached<()> {
        let mut excluded = 0;
        while wanted(self) {
            (self.known[excluded..].iter()).for_each(|known| probe.exclude(&known.simple.module));
            excluded = self.known.len();
            let Some(vector) = probe.next_vector() else {
                break;
            };
            let part = module.submodule(self.field, &module.span(self.field, &vector));
            self.chop_while(part, wanted)?;
        }
        Ok(())
    }
}
