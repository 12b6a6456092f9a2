//! Cyclotomic numbers from their images in prime fields.
//!
//! The primes are fixed, so that short fractions with the right residues prove nothing. A lift is
//! [`proved`](Lift::proved) by the [`Height`] of an equation that holds modulo each prime.

use hashbrown::HashMap;
use num_bigint::BigInt;

use super::basis::{basis_exponents, clear_relations};
use super::{AbelianField, Cyclotomic, Height};
use crate::arithmetic::{
    Field, Fourier, Fractions, Label, Labelled, PrimeField, ReducedRoots, Remainders, Residue,
    lift_unit, mul_mod, neg_mod,
};
use crate::error::{Result, fault};
use crate::runtime;

/// Fractions are candidates if they leave so many bits of the modulus to spare.
const MARGIN: u64 = 24;

/// The residues of a list of numbers, or `None` at a bad prime.
pub type Evaluation<'a> = &'a dyn Fn(&ReducedRoots) -> Option<Vec<Residue>>;

/// Those in each embedding.
type EmbeddedResidues = Option<Vec<Vec<Residue>>>;

/// How to lift numbers of a `field`.
#[derive(Clone, Copy)]
pub struct Lift<'a> {
    field: &'a AbelianField,
    /// The evaluation may ask for the roots of unity of this order, a multiple of the conductor.
    order: u64,
    primes: usize,
    bad_primes: u64,
}

impl<'a> Lift<'a> {
    pub fn new(field: &'a AbelianField, order: u64) -> Self {
        Self {
            field,
            order,
            primes: 1 << 14,
            bad_primes: 8,
        }
    }

    /// With no more than so many primes.
    pub fn within(self, primes: usize) -> Self {
        Self { primes, ..self }
    }

    /// For an evaluation that divides by an integer of up to so many `bits`.
    pub fn dividing(self, bits: u64) -> Self {
        Self {
            bad_primes: self.bad_primes + bits / ReducedRoots::BITS,
            ..self
        }
    }

    /// The first candidates. They are for steps whose outcome is proved later.
    pub fn guess(self, evaluate: Evaluation) -> Result<Lifted> {
        self.proved(&|_| Height::one(), evaluate)
    }

    /// Numbers that are known to have this `height`.
    pub fn bounded(self, height: &Height, evaluate: Evaluation) -> Result<Lifted> {
        self.dividing(height.denominator().bits())
            .proved(&|own| own.or(height).summed(2), evaluate)
    }

    /// Numbers that satisfy some equations, given that their residues do. `equations` bounds the
    /// difference of the two sides, from the height of the numbers.
    pub fn proved(
        self,
        equations: &dyn Fn(Height) -> Height,
        evaluate: Evaluation,
    ) -> Result<Lifted> {
        let units = self.field.automorphisms();
        let mut evaluated = (ReducedRoots::sequence(self.order))
            .map(|roots| (self.images(&units, &roots, evaluate), roots));
        self.solve(&units, equations, &mut evaluated)
    }

    /// As [`Self::guess`], for an evaluation that is real work. After the first prime each thread takes one.
    pub fn guess_with_threads(
        self,
        evaluate: &(dyn Fn(&ReducedRoots) -> Option<Vec<Residue>> + Sync),
    ) -> Result<Lifted> {
        let units = self.field.automorphisms();
        let mut primes = ReducedRoots::sequence(self.order);
        let sizes = std::iter::once(1).chain(std::iter::repeat(runtime::threads()));
        let mut evaluated = sizes.flat_map(|size| {
            let batch = Vec::from_iter(primes.by_ref().take(size));
            let all = || runtime::map(size, |i| self.images(&units, &batch[i], evaluate));
            runtime::with_threads(size > 1, all).into_iter().zip(batch)
        });
        self.solve(&units, &|_| Height::one(), &mut evaluated)
    }

    fn images(self, units: &[u64], roots: &ReducedRoots, evaluate: Evaluation) -> EmbeddedResidues {
        let unit = |t: u64| lift_unit(t, self.field.conductor(), self.order);
        (units.iter().map(|&t| evaluate(&roots.conjugate(unit(t))))).collect()
    }

    fn solve(
        self,
        units: &[u64],
        equations: &dyn Fn(Height) -> Height,
        evaluated: &mut dyn Iterator<Item = (EmbeddedResidues, ReducedRoots)>,
    ) -> Result<Lifted> {
        let n = self.field.conductor();
        let exponents = basis_exponents(n);
        let (mut remainders, mut pattern) = (Remainders::default(), Coincidences::default());
        let (mut due, mut failures) = (equations(Height::one()).bits(), 0);
        for (images, roots) in evaluated.take(self.primes) {
            let Some(images) = images else {
                failures += 1;
                if failures > self.bad_primes {
                    return Err(fault("a formula fails modulo every prime"));
                }
                continue;
            };
            // Two numbers that differ may meet modulo one prime; then all starts again.
            if remainders.bits() == 0 || !pattern.fits(&images) {
                (remainders, pattern) = (Remainders::default(), Coincidences::of(&images));
            }
            let interpolation = Interpolation::new(self.field, units, &exponents, &roots);
            remainders.add(&roots.field, &interpolation.coefficients(&pattern, &images));
            if remainders.bits() < due {
                continue;
            }
            // Each attempt costs the square of the length, so they grow rarer.
            due = remainders.bits() + remainders.bits() / 8;
            if let Some(fractions) = remainders.fractions(MARGIN) {
                let height = height(&fractions, exponents.len());
                if equations(height.clone()).bits() <= remainders.bits() {
                    return Ok(Lifted {
                        height,
                        conductor: n,
                        exponents,
                        pattern,
                        fractions,
                    });
                }
            }
        }
        Err("the numbers exceed the limit of a million bits".into())
    }
}

/// That of numbers which have up to so many of these `fractions` for coefficients.
fn height(fractions: &Fractions, terms: usize) -> Height {
    let bits = fractions
        .numerators
        .iter()
        .map(BigInt::bits)
        .fold(0, u64::max);
    Height::of_fractions(bits, fractions.denominator.clone()).summed(terms)
}

/// A list of numbers, which are made only if they are asked for.
pub struct Lifted {
    pub height: Height,
    conductor: u64,
    exponents: Vec<u64>,
    pattern: Coincidences,
    fractions: Fractions,
}

impl Lifted {
    /// The first `count` of them.
    pub fn head(mut self, count: usize) -> Labelled<Cyclotomic> {
        self.pattern.labels.truncate(count);
        let mut numerators = self.fractions.numerators.into_iter();
        let number = |&(_, rational): &(usize, bool)| {
            let exponents = if rational { &[0][..] } else { &self.exponents };
            let terms = exponents.iter().copied().zip(&mut numerators);
            Cyclotomic::new(self.conductor, terms, self.fractions.denominator.clone())
        };
        let used = self
            .pattern
            .distinct
            .iter()
            .take_while(|entry| entry.0 < count);
        Labelled {
            values: used.map(number).collect(),
            labels: self.pattern.labels,
        }
    }

    pub fn labelled(self) -> Labelled<Cyclotomic> {
        self.head(usize::MAX)
    }

    /// Their products with the least common denominator, and that. No fraction has to be cancelled.
    pub fn scaled(mut self) -> (Labelled<Cyclotomic>, BigInt) {
        let denominator = std::mem::replace(&mut self.fractions.denominator, 1.into());
        (self.labelled(), denominator)
    }

    pub fn into_list(self) -> Vec<Cyclotomic> {
        self.labelled().into_list()
    }
}

/// Which numbers of a list are equal, and which are rational, as seen in all embeddings modulo one prime.
#[derive(Default)]
struct Coincidences {
    /// Where each distinct number first stands, and whether it is rational.
    distinct: Vec<(usize, bool)>,
    labels: Vec<Label>,
}

impl Coincidences {
    /// From the first embedding, but for its coincidences.
    fn of(images: &[Vec<Residue>]) -> Self {
        let (mut known, mut distinct) = (HashMap::new(), Vec::<(usize, bool)>::new());
        let mut labels = runtime::with_capacity(images[0].len());
        for (i, value) in images[0].iter().enumerate() {
            runtime::checkpoint();
            let is_equal = |&k: &usize| images.iter().all(|list| list[i] == list[distinct[k].0]);
            let earlier = known.get(value).copied().filter(is_equal);
            let number = earlier.unwrap_or_else(|| {
                known.insert(value, distinct.len());
                distinct.push((i, images.iter().all(|list| list[i] == *value)));
                distinct.len() - 1
            });
            labels.push(Label(number as u32));
        }
        Self { distinct, labels }
    }

    fn fits(&self, images: &[Vec<Residue>]) -> bool {
        let fits = |(i, label): (usize, &Label)| {
            let (first, rational) = self.distinct[label.index()];
            (images.iter()).all(|list| list[i] == if rational { &images[0] } else { list }[first])
        };
        self.labels.iter().enumerate().all(fits)
    }
}

/// From the values of a number under the `ζ ↦ ζ^t` to its coefficients on the basis, modulo a prime.
struct Interpolation<'a> {
    field: &'a AbelianField,
    units: &'a [u64],
    exponents: &'a [u64],
    prime: &'a PrimeField,
    inverse: Fourier<'a, PrimeField>,
}

impl<'a> Interpolation<'a> {
    fn new(
        field: &'a AbelianField,
        units: &'a [u64],
        exponents: &'a [u64],
        roots: &'a ReducedRoots,
    ) -> Self {
        let (n, prime) = (field.conductor(), &roots.field);
        let inverse = Fourier::new(prime, &roots.root(n, neg_mod(1, n)), n as usize);
        Self {
            field,
            units,
            exponents,
            prime,
            inverse,
        }
    }

    /// Those of each distinct number in turn; a rational has one. For many numbers the map is tabulated.
    fn coefficients(&self, pattern: &Coincidences, images: &[Vec<Residue>]) -> Vec<Residue> {
        let (prime, degree) = (self.prime, self.units.len());
        let is_tabulated = pattern.distinct.iter().filter(|entry| !entry.1).count() > 2 * degree;
        let unit_vector =
            |i: usize| Vec::from_iter((0..degree).map(|j| prime.residue((i == j).into())));
        let rows = Vec::from_iter(
            (0..degree)
                .filter(|_| is_tabulated)
                .map(|i| self.of(&unit_vector(i))),
        );
        let columns = Vec::from_iter(
            (0..self.exponents.len()).flat_map(|j| rows.iter().map(move |row| row[j])),
        );
        let mut residues = Vec::new();
        for &(first, rational) in &pattern.distinct {
            runtime::checkpoint();
            if rational {
                residues.push(images[0][first]);
                continue;
            }
            let values = Vec::from_iter(images.iter().map(|list| list[first]));
            match is_tabulated {
                true => residues.extend(
                    columns
                        .chunks(degree)
                        .map(|column| prime.dot(column, &values)),
                ),
                false => residues.extend(self.of(&values)),
            }
        }
        residues
    }

    /// The inverse transform gives a polynomial with these values, and 0 at the roots that are not
    /// primitive.
    fn of(&self, values: &[Residue]) -> Vec<Residue> {
        let (n, prime) = (self.field.conductor(), self.prime);
        let mut spectrum = runtime::filled(Residue::ZERO, n as usize);
        // The prime is 1 modulo `n`, so this is the inverse of `n`.
        let scale = prime.neg(&prime.residue((prime.prime() - 1) / n));
        for (&t, value) in self.units.iter().zip(values) {
            let value = prime.mul(value, &scale);
            for &s in self.field.stabiliser() {
                spectrum[mul_mod(s, t, n) as usize] = value;
            }
        }
        let mut coefficients = self.inverse.transform(&spectrum);
        clear_relations(&mut coefficients, |a, b| prime.sub(&a, &b));
        Vec::from_iter(self.exponents.iter().map(|&j| coefficients[j as usize]))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::cyclotomic::reduce_all;

    fn assert_lifts(field: &AbelianField, numbers: &[Cyclotomic]) -> Vec<Label> {
        let lifted = Lift::new(field, 120)
            .bounded(&Height::of(numbers), &|roots| reduce_all(numbers, roots));
        let (lifted, roots) = (lifted.unwrap().labelled(), ReducedRoots::new(420));
        let labels = lifted.labels.clone();
        assert_eq!(
            reduce_all(&lifted.into_list(), &roots),
            reduce_all(numbers, &roots)
        );
        labels
    }

    #[test]
    fn a_lift_gives_back_numbers_of_any_size() {
        let field = AbelianField::fixed_by(60, &[1, 49]);
        let huge = BigInt::from(3).pow(200);
        let numbers = [
            Cyclotomic::period(&field, 7),
            Cyclotomic::fraction(huge.clone(), 5),
            Cyclotomic::new(60, [(15, -huge), (20, 1.into())], 77),
            Cyclotomic::period(&field, 7),
        ];
        assert_eq!(assert_lifts(&field, &numbers), [0, 1, 2, 0].map(Label));
        assert_lifts(
            &field,
            &Vec::from_iter((0..60).map(|j| Cyclotomic::period(&field, j))),
        );
    }

    #[test]
    fn multiples_of_the_primes_fool_no_bounded_lift() {
        let mut product = BigInt::from(1);
        for roots in ReducedRoots::sequence(120).take(12) {
            product *= roots.field.prime();
            let field = AbelianField::cyclotomic(4);
            assert_lifts(
                &field,
                &[Cyclotomic::new(4, [(0, 1.into()), (1, product.clone())], 1)],
            );
            assert_lifts(&field, &[Cyclotomic::fraction(1, product.clone())]);
        }
    }
}
