//! Class functions modulo a prime near 2⁶¹, with their scalar product and the action of the Galois group.
//!
//! An algebraic integer that is small and has all its conjugates divisible by one prime above that is zero.
//! So an equation between values of characters is exact if it holds on all generators of a cyclic subgroup.

use hashbrown::{HashMap, HashSet};

use crate::arithmetic::{
    Field, PrimeField, ReducedRoots, Residue, collect_terms, inv_mod, mul_mod, unit_generators,
};
use crate::chain::ChainClasses;
use crate::cyclotomic::AbelianField;
use crate::error::Result;
use crate::group::Class;
use crate::runtime;

/// The values of a class function.
pub type Values = Vec<Residue>;

pub struct ClassFunctions {
    pub classes: ChainClasses,
    pub exponent: u64,
    pub roots: ReducedRoots,
    /// For each class its inverse, and the inverse of the order of its centraliser.
    weights: Vec<(usize, Residue)>,
    /// Generators `ζ ↦ ζ^t` of the Galois group, each with the way in which it permutes the classes.
    automorphisms: Vec<(u64, Vec<usize>)>,
}

impl ClassFunctions {
    /// `None` if the exponent of the group exceeds the limit for a conductor.
    pub fn new(classes: ChainClasses) -> Option<Self> {
        let exponent = u64::try_from(classes.exponent()).ok();
        let exponent = exponent.filter(|&n| n <= AbelianField::MAX_CONDUCTOR)?;
        let roots = ReducedRoots::new(exponent);
        let weight = |class| {
            let order = roots.field.wide_residue(classes.centraliser_order(class));
            (classes.inverse(class).index(), roots.field.inv(&order))
        };
        let on_classes = |t| {
            (
                t,
                Vec::from_iter(classes.iter().map(|c| classes.conjugate(c, t).index())),
            )
        };
        let mut automorphisms =
            Vec::from_iter(unit_generators(exponent).into_iter().map(on_classes));
        automorphisms.retain(|(_, images)| !images.is_sorted());
        Some(Self {
            weights: classes.iter().map(weight).collect(),
            automorphisms,
            classes,
            exponent,
            roots,
        })
    }

    pub fn field(&self) -> &PrimeField {
        &self.roots.field
    }

    pub fn count(&self) -> usize {
        self.weights.len()
    }

    pub fn zero(&self) -> Values {
        runtime::filled(Residue::ZERO, self.count())
    }

    pub fn trivial(&self) -> Values {
        runtime::filled(self.field().one(), self.count())
    }

    /// The characters of the permutation modules on the orbits of the group.
    pub fn permutation_characters(&self) -> Vec<Values> {
        let (field, orbits) = (self.field(), &self.classes.group().orbits(0).least);
        let mut firsts = orbits.to_vec();
        firsts.sort_unstable();
        firsts.dedup();
        let mut characters = vec![self.zero(); firsts.len()];
        for generator in self.classes.cyclic_subgroups() {
            let (x, mut fixed) = (
                self.classes.representative(generator),
                vec![0; orbits.len()],
            );
            let points = (0..)
                .zip(orbits)
                .filter(|&(point, _)| x.image(point) == point);
            points.for_each(|(_, &first)| fixed[first as usize] += 1);
            for (_, class) in self.classes.rational_class(generator) {
                for (character, &first) in characters.iter_mut().zip(&firsts) {
                    character[class.index()] = field.residue(fixed[first as usize]);
                }
            }
        }
        characters
    }

    /// The list whose dot product with a class function is the scalar product of that with `f`.
    pub fn dual(&self, f: &[Residue]) -> Vec<Residue> {
        let weighted = |&(inverse, weight): &(usize, _)| self.field().mul(&f[inverse], &weight);
        self.weights.iter().map(weighted).collect()
    }

    pub fn product(&self, f: &[Residue], g: &[Residue]) -> Values {
        f.iter()
            .zip(g)
            .map(|(a, b)| self.field().mul(a, b))
            .collect()
    }

    /// The image under `ζ ↦ ζ^t`, for `t` prime to the exponent.
    pub fn conjugate(&self, f: &[Residue], t: u64) -> Values {
        Vec::from_iter(
            self.classes
                .iter()
                .map(|class| f[self.classes.conjugate(class, t).index()]),
        )
    }

    /// The Galois conjugates of a class function, unless they are `seen`; then they are.
    pub fn conjugates(&self, f: &Values, seen: &mut HashSet<Values>) -> Vec<Values> {
        let mut orbit = Vec::from_iter(seen.insert(f.clone()).then(|| f.clone()));
        let mut next = 0;
        while next < orbit.len() {
            runtime::checkpoint();
            for (_, automorphism) in &self.automorphisms {
                let image = Vec::from_iter(automorphism.iter().map(|&class| orbit[next][class]));
                if !seen.contains(&image) {
                    seen.insert(image.clone());
                    orbit.push(image);
                }
            }
            next += 1;
        }
        orbit
    }

    /// An exponent `t` for each conjugate of `f`, and generators of those that fix it. In an abelian group the
    /// least power of each generator that keeps the orbit of the earlier ones gives one.
    pub fn orbit_and_stabiliser(&self, f: &Values) -> (Vec<u64>, Vec<u64>) {
        let (n, mut stabiliser) = (self.exponent, Vec::new());
        let mut orbit = HashMap::<_, _>::from([(f.clone(), 1)]);
        for &(generator, _) in &self.automorphisms {
            let (earlier, mut power) = (Vec::from_iter(orbit.values().copied()), generator);
            let known = loop {
                runtime::checkpoint();
                if let Some(&known) = orbit.get(&self.conjugate(f, power)) {
                    break known;
                }
                let coset = earlier.iter().map(|&t| mul_mod(t, power, n));
                orbit.extend(coset.map(|t| (self.conjugate(f, t), t)));
                power = mul_mod(power, generator, n);
            };
            stabiliser.push(mul_mod(power, inv_mod(known, n), n));
        }
        stabiliser.retain(|&t| {
            self.classes
                .iter()
                .any(|class| self.classes.conjugate(class, t) != class)
        });
        let mut transversal = Vec::from_iter(orbit.into_values());
        transversal.sort_unstable();
        (transversal, stabiliser)
    }

    /// The character induced from a subgroup of this order, given the sum of its values on each class of the
    /// whole group.
    pub fn induced(&self, mut sums: Vec<Residue>, order: u128) -> Values {
        let field = self.field();
        let scale = field.inv(&field.wide_residue(order));
        for (class, sum) in self
            .classes
            .iter()
            .zip(&mut sums)
            .filter(|x| *x.1 != Residue::ZERO)
        {
            let centraliser_order = field.wide_residue(self.classes.centraliser_order(class));
            *sum = field.mul(&field.mul(sum, &scale), &centraliser_order);
        }
        sums
    }

    /// The norm of the permutation character on the cosets of a subgroup of this `order`, given parts of the
    /// sizes of its intersections with the classes.
    pub fn permutation_norm(&self, sizes: impl Iterator<Item = (Class, u128)>, order: u128) -> f64 {
        let mut sizes = Vec::from_iter(sizes);
        collect_terms(&mut sizes);
        let term = |(class, size)| {
            self.classes.centraliser_order(class) as f64 * (size as f64 / order as f64).powi(2)
        };
        sizes.into_iter().map(term).sum()
    }

    /// The classes on whose cyclic subgroups' generators an equation `holds`, so that it is exact.
    pub fn exactly(&self, holds: impl Fn(Class) -> bool) -> Vec<Class> {
        let members = |generator| self.classes.rational_class(generator).map(|pair| pair.1);
        let generators = self.classes.cyclic_subgroups().into_iter();
        generators
            .filter(|&x| members(x).all(&holds))
            .flat_map(members)
            .collect()
    }

    /// The field of values of a character: the compositum of those on the cyclic subgroups.
    pub fn field_of(&self, chi: &Values) -> Result<AbelianField> {
        let (classes, mut field) = (&self.classes, AbelianField::rationals());
        for generator in classes.cyclic_subgroups() {
            let (n, members) = (classes.order(generator), || {
                classes.rational_class(generator)
            });
            let fixes = |&t: &u64| {
                let moved = |s| classes.power(generator, mul_mod(s, t, n));
                members().all(|(s, class)| chi[moved(s).index()] == chi[class.index()])
            };
            if members().all(|(_, class)| chi[class.index()] == chi[generator.index()]) {
                continue;
            }
            runtime::checkpoint();
            let stabiliser =
                Vec::from_iter(classes.conjugates(generator).map(|x| x.0).filter(fixes));
            let own = AbelianField::fixed_by(n, &stabiliser);
            if !field.contains(&own) {
                field = field.compositum(&own)?;
            }
        }
        Ok(field)
    }
}
