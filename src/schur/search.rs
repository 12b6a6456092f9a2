//! The bounds of all characters while the criteria narrow them.

use hashbrown::HashMap;
use num_bigint::BigInt;
use num_traits::Zero;

use super::bounds::Bounds;
use super::interval::Interval;
use super::table::common_divisor;
use crate::cyclotomic::{AbelianField, Prime, local_galois_group};
use crate::error::Result;
use crate::runtime;

/// A field that the search has met. The first is that of the rationals.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct FieldNumber(usize);

pub const RATIONALS: FieldNumber = FieldNumber(0);

/// The Brauer class of the algebra that affords a virtual character, in terms of the classes of
/// irreducible ones. Conjugate characters share their field and their local indices.
#[derive(Clone, Copy)]
pub enum Algebra {
    Split(FieldNumber),
    Of(usize),
    Square(usize),
    Product(usize, usize),
}

pub struct BoundSearch {
    bounds: Vec<Bounds>,
    centres: Vec<FieldNumber>,
    fields: Vec<AbelianField>,
    local_degrees: HashMap<([FieldNumber; 3], u64), u64>,
    progressed: bool,
}

impl BoundSearch {
    pub fn new(bounds: Vec<Bounds>) -> Self {
        let mut search = Self {
            bounds: Vec::new(),
            centres: Vec::new(),
            fields: vec![AbelianField::rationals()],
            local_degrees: HashMap::new(),
            progressed: false,
        };
        search.extend(bounds);
        search
    }

    /// Takes in more characters, which are numbered on from the last.
    pub fn extend(&mut self, more: Vec<Bounds>) {
        for bounds in more {
            let centre = self.number(&bounds.centre);
            self.centres.push(centre);
            self.bounds.push(bounds);
        }
    }

    /// Keeps only the first `count` characters.
    pub fn truncate(&mut self, count: usize) {
        self.bounds.truncate(count);
        self.centres.truncate(count);
    }

    pub fn into_bounds(self) -> Vec<Bounds> {
        self.bounds
    }

    pub fn bounds(&self, chi: usize) -> &Bounds {
        &self.bounds[chi]
    }

    pub fn centre(&self, chi: usize) -> FieldNumber {
        self.centres[chi]
    }

    pub fn is_open(&self, chi: usize) -> bool {
        self.bounds[chi].open_primes().next().is_some()
    }

    pub fn is_open_at(&self, chi: usize, p: u64) -> bool {
        !self.bounds[chi].at(Prime::Finite(p)).is_decided()
    }

    /// The characters that are open at a finite prime.
    pub fn open(&self) -> Vec<usize> {
        Vec::from_iter((0..self.bounds.len()).filter(|&chi| self.is_open(chi)))
    }

    pub fn is_finished(&self) -> bool {
        self.open().is_empty()
    }

    /// Whether a bound has improved since [`Self::forget_progress`].
    pub fn has_progressed(&self) -> bool {
        self.progressed
    }

    pub fn forget_progress(&mut self) {
        self.progressed = false;
    }

    pub fn number(&mut self, field: &AbelianField) -> FieldNumber {
        let known = self.fields.iter().position(|known| known == field);
        FieldNumber(known.unwrap_or_else(|| {
            self.fields.push(field.clone());
            self.fields.len() - 1
        }))
    }

    /// The degree over `Q_p` of the compositum of the completions.
    fn local_degree(&mut self, mut numbers: [FieldNumber; 3], p: u64) -> u64 {
        numbers.sort_unstable();
        let fields = numbers.map(|number| &self.fields[number.0]);
        let count = || local_galois_group(fields, p).len() as u64;
        *self.local_degrees.entry((numbers, p)).or_insert_with(count)
    }

    /// The degree of that compositum over the completion of the field of `chi`, which it must hold.
    fn degree_over(&mut self, chi: usize, numbers: [FieldNumber; 3], p: u64) -> u64 {
        let own = [self.centres[chi], RATIONALS, RATIONALS];
        self.local_degree(numbers, p) / self.local_degree(own, p)
    }

    /// The degree by which `field` extends the completion at `p` of the field of `chi`.
    pub fn extension_degree(&mut self, chi: usize, field: FieldNumber, p: u64) -> u64 {
        self.degree_over(chi, [self.centres[chi], field, RATIONALS], p)
    }

    /// The local index of `chi` over such a compositum.
    fn index_over(&mut self, chi: usize, numbers: [FieldNumber; 3], p: u64) -> Interval {
        match self.bounds[chi].at(Prime::Finite(p)) {
            Interval::ONE => Interval::ONE,
            index => index.times(self.degree_over(chi, numbers, p)),
        }
    }

    /// Takes in that the index of `chi` at `p` lies in `index`, and what follows by reciprocity.
    pub fn narrow(
        &mut self,
        chi: usize,
        p: u64,
        index: Interval,
        reason: impl FnOnce() -> String,
    ) -> Result<()> {
        if self.bounds[chi].narrow(Prime::Finite(p), index, reason)? {
            self.progressed = true;
            self.bounds[chi].reciprocate()?;
        }
        Ok(())
    }

    /// Uses, at all open primes, that `chi` has this multiplicity in a virtual character of the
    /// `algebra`, which `name` puts in words.
    pub fn relate(
        &mut self,
        chi: usize,
        multiplicity: &BigInt,
        algebra: Algebra,
        name: impl Fn() -> String,
    ) -> Result<()> {
        runtime::checkpoint();
        if multiplicity.is_zero() {
            return Ok(());
        }
        for place in 0..self.bounds[chi].places.len() {
            if let Prime::Finite(p) = self.bounds[chi].places[place].prime
                && !self.bounds[chi].places[place].index.is_decided()
            {
                self.relate_at(chi, p, multiplicity, algebra, &name)?;
            }
        }
        Ok(())
    }

    /// Over the compositum of the completions `n[χ] = n[A]`, and an extension of a local field
    /// multiplies invariants by its degree (Feit 1983; Yamada 1974, chapter 3).
    pub fn relate_at(
        &mut self,
        chi: usize,
        p: u64,
        multiplicity: &BigInt,
        algebra: Algebra,
        name: impl Fn() -> String,
    ) -> Result<()> {
        // This kills every class in sight (Witt 1952).
        let exponent = (p - 1).max(2);
        let n = common_divisor(multiplicity, exponent);
        if n == exponent {
            return Ok(());
        }
        let own = self.centres[chi];
        let numbers = match algebra {
            Algebra::Split(field) => [own, field, RATIONALS],
            Algebra::Of(a) | Algebra::Square(a) => [own, self.centres[a], RATIONALS],
            Algebra::Product(a, b) => [own, self.centres[a], self.centres[b]],
        };
        let mut index = |a| self.index_over(a, numbers, p);
        let known = match algebra {
            Algebra::Split(_) => Interval::ONE,
            Algebra::Of(a) => index(a),
            Algebra::Square(a) => index(a).times(2),
            Algebra::Product(a, b) => index(a).plus(index(b)),
        };
        let degree = self.degree_over(chi, numbers, p);
        let index = known.times(n).divided_by(n).divided_by(degree);
        self.narrow(chi, p, index, || {
            let field = match degree {
                1 => "the completion of the field of values".into(),
                _ => format!("an extension of degree {degree} of the completion"),
            };
            let algebra = match known {
                Interval::ONE => format!("which is realised over {field}"),
                _ => format!("whose index over {field} {known}"),
            };
            format!(
                "The character has multiplicity {multiplicity} in {}, {algebra}.",
                name()
            )
        })
    }
}
