//! The irreducible characters over one faithful character of a central cyclic subgroup, by the
//! method of Dixon (1967) in that part of the centre alone.

use std::sync::Arc;

use super::{Cycle, InducedCharacter, Pieces, ReducedCharacter};
use crate::arithmetic::{Field, Polynomials, Random, ReducedRoots, Residue, lcm, neg_mod};
use crate::cyclotomic::Cyclotomic;
use crate::error::{Result, fault};
use crate::group::{Class, Classes, Element, Subgroup};
use crate::runtime;

/// The classes of `T` modulo the central `⟨z⟩`. A character with `ψ(xz) = ζ_m ψ(x)` vanishes on a
/// class that some power of `z` fixes, and is known from one class in each other orbit: its *vector*.
pub struct TwistedClasses<'a> {
    subgroup: &'a Subgroup<'a>,
    cycle: Cycle,
    classes: Arc<Classes>,
    /// One class from each regular orbit, the identity first.
    basis: Vec<Class>,
    /// `(i, j)` for the class `basis[i] · z^j`.
    slots: Vec<Option<(u32, u32)>>,
    roots: &'a ReducedRoots,
    /// The powers of `ζ_m`.
    scalars: Vec<Residue>,
}

impl<'a> TwistedClasses<'a> {
    pub fn new(subgroup: &'a Subgroup<'a>, cycle: Cycle, roots: &'a ReducedRoots) -> Self {
        let (group, classes) = (subgroup.group(), Classes::of_subgroup(subgroup));
        let times_z = runtime::tabulate(classes.count(), |number| {
            let x = classes.representative(Class(number as u32));
            classes.of(group.mul(x, cycle.generator))
        });
        let mut slots = runtime::filled(None, classes.count());
        let (mut met, mut basis) = (runtime::filled(false, classes.count()), Vec::new());
        let mut orbit = Vec::new();
        for class in classes.iter() {
            let mut next = class;
            while !std::mem::replace(&mut met[next.index()], true) {
                orbit.push(next);
                next = times_z[next.index()];
            }
            if orbit.len() as u64 == cycle.order {
                for (j, shifted) in (0..).zip(&orbit) {
                    slots[shifted.index()] = Some((basis.len() as u32, j));
                }
                basis.push(class);
            }
            orbit.clear();
        }
        Self {
            subgroup,
            cycle,
            classes,
            basis,
            slots,
            roots,
            scalars: roots.all(cycle.order),
        }
    }

    /// The classes of `T`.
    pub fn classes(&self) -> &Classes {
        &self.classes
    }

    /// The elements on which a vector gives the values.
    pub fn representatives(&self) -> impl Iterator<Item = Element> + '_ {
        self.basis
            .iter()
            .map(|&class| self.classes.representative(class))
    }

    pub fn value(&self, vector: &[Residue], x: Element) -> Residue {
        let (field, slot) = (&self.roots.field, self.slots[self.classes.of(x).index()]);
        slot.map_or(Residue::ZERO, |(i, j)| {
            field.mul(&vector[i as usize], &self.scalars[j as usize])
        })
    }

    /// The vectors of all irreducible characters, in an order that depends on the group alone.
    ///
    /// They are the eigenvectors of a random combination of class sums. The small classes usually
    /// separate them, so classes are added by size, in batches that grow until they do.
    pub fn irreducibles(&self) -> Result<Vec<Vec<Residue>>> {
        let (field, rank) = (&self.roots.field, self.basis.len());
        let mut by_size = self.basis.clone();
        by_size.sort_by_key(|&class| self.classes.size(class));
        let mut matrix = vec![vec![Residue::ZERO; rank]; rank];
        let mut random = Random::default();
        let (mut spent, mut budget) = (0, (rank * rank) as u64);
        // All classes fail to separate with probability below rank² / 2⁶¹.
        for (position, &class) in by_size.iter().enumerate() {
            let weight = field.residue(random.below(field.prime()));
            for (row, terms) in matrix.iter_mut().zip(self.class_matrix(class)) {
                field.add_multiple(row, &weight, &terms);
            }
            spent += self.classes.size(class);
            runtime::progress("class matrices", position as u64 + 1, rank as u64);
            if by_size
                .get(position + 1)
                .is_none_or(|&next| spent + self.classes.size(next) > budget)
            {
                budget = budget.max(2 * spent);
                if let Some(vectors) = self.eigenvectors(&matrix, &mut random) {
                    return vectors.iter().map(|x| self.normalised(x)).collect();
                }
            }
        }
        Err(fault("the class sums do not separate the characters"))
    }

    /// The matrix of `f ↦ (y ↦ Σ f(x y))`, summed over `x` in the class.
    fn class_matrix(&self, class: Class) -> Vec<Vec<Residue>> {
        let (group, members) = (self.subgroup.group(), self.classes.members(class));
        let field = &self.roots.field;
        runtime::map(self.basis.len(), |row| {
            let y = self.classes.representative(self.basis[row]);
            let mut sums = vec![Residue::ZERO; self.basis.len()];
            // `y x` is conjugate to `x y`, and a fixed left factor is the faster to multiply by.
            group.for_each_multiple(y, members, |x| {
                if let Some((i, j)) = self.slots[self.classes.of(x).index()] {
                    sums[i as usize] = field.add(&sums[i as usize], &self.scalars[j as usize]);
                }
            });
            sums
        })
    }

    /// A basis of eigenvectors, if the eigenvalues are distinct. The first unit vector is the regular
    /// character up to a scalar, so it has a component along each, and so has its first coordinate.
    fn eigenvectors(
        &self,
        matrix: &[Vec<Residue>],
        random: &mut Random,
    ) -> Option<Vec<Vec<Residue>>> {
        let (field, rank) = (&self.roots.field, matrix.len());
        let ring = Polynomials(field);
        let mut krylov = vec![vec![Residue::ZERO; rank]];
        krylov[0][0] = field.one();
        for i in 0..2 * rank - 1 {
            runtime::checkpoint();
            let image = matrix.iter().map(|row| field.dot(row, &krylov[i]));
            krylov.push(image.collect());
        }
        let minimal = ring.recurrence(&krylov.iter().map(|vector| vector[0]).collect::<Vec<_>>());
        let project = |root| {
            let mut sum = vec![Residue::ZERO; rank];
            for (scalar, vector) in ring.cofactor(&minimal, &root).iter().zip(&krylov) {
                field.add_multiple(&mut sum, scalar, vector);
            }
            sum
        };
        let roots = (minimal.len() > rank).then(|| ring.roots(minimal.clone(), random))?;
        Some(roots.into_iter().map(project).collect())
    }

    /// The multiple of an eigenvector that has norm 1 and a positive degree.
    fn normalised(&self, vector: &[Residue]) -> Result<Vec<Residue>> {
        let (field, group) = (&self.roots.field, self.subgroup.group());
        let norm = field.sum(self.basis.iter().zip(vector).map(|(&class, value)| {
            let at_inverse = self.value(vector, group.inv(self.classes.representative(class)));
            let size = field.residue(self.classes.size(class));
            field.mul(&field.mul(value, &at_inverse), &size)
        }));
        let index = self.subgroup.order() / self.cycle.order;
        let scaled = field.mul(&field.pow(&vector[0], 2), &field.residue(index));
        let square = field.div(&scaled, &norm).lift();
        let degree = square.isqrt();
        if degree * degree != square || !index.is_multiple_of(degree) {
            return Err(fault(
                "the degree of a character does not divide the order of the group",
            ));
        }
        let scale = field.div(&field.residue(degree), &vector[0]);
        Ok(vector.iter().map(|x| field.mul(x, &scale)).collect())
    }

    /// The character of `T` with this vector.
    pub fn character(&self, vector: &[Residue]) -> ReducedCharacter<'_> {
        let value = |number| self.value(vector, self.classes.representative(Class(number as u32)));
        ReducedCharacter {
            classes: &self.classes,
            roots: self.roots,
            values: runtime::tabulate(self.classes.count(), value),
        }
    }

    /// The exact characters that these vectors induce to the whole group.
    pub fn induce(&self, vectors: &[&[Residue]]) -> Vec<InducedCharacter> {
        let group = self.subgroup.group();
        let centre = Subgroup::new(group, [self.cycle.generator]);
        let (pieces, orders): (Vec<_>, Vec<_>) = runtime::map(self.basis.len(), |i| {
            let members = self.classes.members(self.basis[i]);
            (members.to_vec(), centre.order_modulo(members[0]))
        })
        .into_iter()
        .unzip();
        let pieces = Pieces::from(pieces);
        runtime::map(vectors.len(), |i| {
            let value = |(x, &n)| self.eigenvalues(vectors[i], x, n);
            InducedCharacter {
                kernel: Vec::new(),
                cycle: self.cycle,
                subgroup_order: self.subgroup.order(),
                pieces: Arc::clone(&pieces),
                values: self.representatives().zip(&orders).map(value).collect(),
                root_order: self.cycle.order * orders.iter().copied().fold(1, lcm),
            }
        })
    }

    /// The value of a character at an `x` of order `n` modulo `⟨z⟩`, as the sum of its eigenvalues.
    fn eigenvalues(&self, vector: &[Residue], x: Element, n: u64) -> Cyclotomic {
        let (group, roots, m) = (self.subgroup.group(), self.roots, self.cycle.order);
        // If `x^n = z^s`, each is `ζ_mn^s` times an `n`-th root of unity.
        let (_, s) =
            self.slots[self.classes.of(group.pow(x, n)).index()].expect("a power of z is regular");
        let untwist = roots.powers(roots.root(m * n, neg_mod(s.into(), m * n)));
        let values = (group.powers(x).zip(untwist))
            .map(|(y, scalar)| roots.field.mul(&self.value(vector, y), &scalar));
        let spectrum = roots.spectrum(n, vector[0].lift(), values);
        let term = |(t, count): (u64, Residue)| (u64::from(s) + m * t, count.lift());
        Cyclotomic::new(m * n, spectrum.into_iter().map(term), 1)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::group::Group;
    use crate::group::examples::special_linear;

    #[test]
    fn the_faithful_characters_of_sl_2_7_have_their_known_degrees() {
        let group = special_linear(7);
        let (whole, roots) = (Subgroup::whole(&group), ReducedRoots::new(336));
        let centre = whole.filter(|x| group.generators().iter().all(|&g| group.commute(x, g)));
        let twisted = TwistedClasses::new(&whole, Cycle::new(centre.generators()[0], 2), &roots);
        let vectors = twisted.irreducibles().unwrap();
        let mut degrees: Vec<u64> = vectors.iter().map(|vector| vector[0].lift()).collect();
        degrees.sort_unstable();
        assert_eq!(degrees, [4, 4, 6, 6, 8]);
        for vector in &vectors {
            assert_eq!(
                twisted.induce(&[vector])[0]
                    .reduce(&group, &twisted.classes, &roots)
                    .values,
                twisted.character(vector).values
            );
        }
    }
}
