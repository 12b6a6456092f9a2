//! The class functions fall into orthogonal parts, each spanned by the irreducible characters in it: the
//! eigenspaces of the sums of small classes (Dixon 1967).
//!
//! The classes of size 1 part the characters by their central characters. Those in a normal subgroup part them
//! by the orbit of its characters that they lie above, as Clifford theory does.

use hashbrown::HashSet;

use super::functions::ClassFunctions;
use crate::arithmetic::{
    Field, OrthogonalBasis, Random, Residue, collect_terms, eigenspaces, lift_unit,
};
use crate::chain::{ClassMembers, ProductCount};
use crate::group::Class;
use crate::runtime;

/// The members of a class that is listed have at most so many images in all.
const LISTED_IMAGES: f64 = (1 << 23) as f64;

/// One part from each orbit of the Galois group. `None` after an accident of the prime.
///
/// The classes are taken smallest first, and each only if the lattices of the parts that it splits would cost
/// more than its matrix.
pub fn parts(functions: &ClassFunctions) -> Option<Vec<OrthogonalBasis>> {
    let (classes, field) = (&functions.classes, functions.field());
    let size = |x: Class| classes.size(x) as f64 * classes.rational_class(x).count() as f64;
    let mut generators = classes.cyclic_subgroups();
    let mut costs = Costs::new(functions, generators.len());
    // A central element splits all that its powers do.
    generators.sort_by_cached_key(|&x| match classes.size(x) {
        1 => (0, u64::MAX - classes.order(x)),
        _ => (size(x) as u128, 0),
    });
    let (mut parts, mut random) = (vec![whole_space(functions)?], Random::default());
    for generator in generators {
        let cost = costs.matrix(size(generator));
        let all = parts.iter().map(|part| costs.gain(part)).sum::<f64>();
        if classes.size(generator) > 1
            && (cost > all || size(generator) * costs.degree > LISTED_IMAGES)
        {
            break;
        }
        let is_split = |part: &mut OrthogonalBasis| {
            costs.gain(part) > 0.0 && splits(functions, generator, part)
        };
        let mut chosen = Vec::from_iter(parts.extract_if(.., is_split));
        if chosen.iter().map(|part| costs.gain(part)).sum::<f64>() < cost {
            parts.append(&mut chosen);
            continue;
        }
        let sum = ClassSum::new(functions, generator, &mut random);
        if classes.size(generator) > 1 {
            costs.share = sum.lookups as f64 / (costs.rows * size(generator));
        }
        let split = runtime::map(chosen.len(), |i| {
            eigenspaces(field, &chosen[i], &|f| functions.dual(f), &|f| {
                sum.apply(functions, f)
            })
        });
        parts.extend(
            split
                .into_iter()
                .collect::<Option<Vec<_>>>()?
                .into_iter()
                .flatten(),
        );
        let mut seen = HashSet::new();
        parts.retain(|part| {
            !functions
                .conjugates(&regular_part(functions, part), &mut seen)
                .is_empty()
        });
    }
    Some(parts)
}

/// Estimates in nanoseconds, fitted to profiles of wreath products and of classical groups.
struct Costs {
    classes: f64,
    /// Those of a class matrix that are computed.
    rows: f64,
    degree: f64,
    /// Of finding the class of an element.
    lookup: f64,
    /// Of the products in the last matrix, those that needed a look-up.
    share: f64,
}

impl Costs {
    fn new(functions: &ClassFunctions, rows: usize) -> Self {
        let group = functions.classes.group();
        let degree = group.degree() as f64;
        Self {
            classes: functions.count() as f64,
            rows: rows as f64,
            lookup: group.lookup_cost(),
            share: 0.1,
            degree,
        }
    }

    /// For a rational class of this size.
    fn matrix(&self, size: f64) -> f64 {
        self.rows * (5000.0 + size * (150.0 + self.share * self.lookup)) + 20.0 * size * self.degree
    }

    /// What the lattice of a part costs more than splitting it.
    fn gain(&self, part: &OrthogonalBasis) -> f64 {
        let d = part.dimension() as f64;
        (d * d * (200.0 * d / (1.0 + d / 200.0) - self.classes)).max(0.0)
    }
}

/// Whether `χ(x)/χ(1)` varies in a part, for some `x` in a rational class.
fn splits(functions: &ClassFunctions, generator: Class, part: &OrthogonalBasis) -> bool {
    let (field, mut members) = (
        functions.field(),
        functions.classes.rational_class(generator),
    );
    let first = part
        .vectors
        .iter()
        .find(|f| f[0] != Residue::ZERO)
        .expect("no degree is zero");
    let differs = |f: &Vec<Residue>, x: Class| {
        field.mul(&f[x.index()], &first[0]) != field.mul(&f[0], &first[x.index()])
    };
    members.any(|(_, x)| part.vectors.iter().any(|f| differs(f, x)))
}

/// The indicator functions of the real classes, and the sums and differences of those of inverse classes.
fn whole_space(functions: &ClassFunctions) -> Option<OrthogonalBasis> {
    let (classes, field) = (&functions.classes, functions.field());
    runtime::demand_room::<Residue>(classes.count().pow(2));
    let mut basis = OrthogonalBasis::default();
    for class in classes.iter() {
        let (inverse, mut f) = (classes.inverse(class), functions.zero());
        f[inverse.index()] = field.signed_residue(if inverse < class { -1 } else { 1 });
        f[class.index()] = field.one();
        let norm = field.dot(&functions.dual(&f), &f);
        basis.push(field, f, norm)?;
    }
    Some(basis)
}

/// `Σ χ(1) χ` over the characters of a part, which it determines.
pub fn regular_part(functions: &ClassFunctions, part: &OrthogonalBasis) -> Vec<Residue> {
    let degrees = Vec::from_iter(part.vectors.iter().map(|f| f[Class::IDENTITY.index()]));
    part.with_products(functions.field(), &degrees)
}

/// A random combination of the class sums of one rational class, as the map `f ↦ (y ↦ Σ weight(x) f(x y))`.
struct ClassSum {
    /// For each class, the classes on which its new value depends, with their factors.
    rows: Vec<Vec<(u32, Residue)>>,
    /// Of how many products the class was sought.
    lookups: usize,
}

impl ClassSum {
    /// The Galois group permutes the structure constants, so one row in each of its orbits is computed.
    fn new(functions: &ClassFunctions, generator: Class, random: &mut Random) -> Self {
        let (classes, field) = (&functions.classes, functions.field());
        let chosen = Vec::from_iter(classes.rational_class(generator).map(|pair| pair.1));
        let mut weights = functions.zero();
        (chosen.iter())
            .for_each(|x| weights[x.index()] = field.residue(random.below(field.prime())));
        let (members, generators) = (
            ClassMembers::new(classes, &chosen),
            classes.cyclic_subgroups(),
        );
        let counts = runtime::map(generators.len(), |i| {
            runtime::progress("rows of a class matrix", i as u64, generators.len() as u64);
            members.times(generators[i])
        });
        let mut rows = Vec::new();
        for (&y, counts) in generators.iter().zip(&counts) {
            for (t, _) in classes.rational_class(y) {
                runtime::checkpoint();
                let t = lift_unit(t, classes.order(y), functions.exponent);
                let term = |x: &ProductCount| {
                    let weight = weights[classes.conjugate(x.factor, t).index()];
                    (
                        classes.conjugate(x.product, t).0,
                        u128::from(weight.lift()) * u128::from(x.count),
                    )
                };
                let mut terms = Vec::from_iter(counts.iter().map(term));
                collect_terms(&mut terms);
                rows.push(
                    terms
                        .into_iter()
                        .map(|(class, sum)| (class, field.wide_residue(sum)))
                        .collect(),
                );
            }
        }
        Self {
            rows,
            lookups: counts.iter().map(Vec::len).sum(),
        }
    }

    fn apply(&self, functions: &ClassFunctions, f: &[Residue]) -> Vec<Residue> {
        self.rows
            .iter()
            .map(|row| functions.field().sparse_dot(row, f))
            .collect()
    }
}
