//! The irreducible characters, as the vectors of norm 1 in a lattice of virtual characters (Unger 2006).

use hashbrown::HashSet;

use crate::arithmetic::{Echelon, Field, LatticeBasis, PrimeField, Residue, unit_generators};
use crate::chain::ChainClasses;
use crate::runtime;

/// The values of a class function modulo a prime near 2⁶¹.
pub type Values = Vec<Residue>;

/// The span of some characters and their Galois conjugates: the irreducibles found in it, and a basis
/// of the rest.
pub struct CharacterLattice {
    field: PrimeField,
    /// For each class its inverse, and the inverse of the order of its centraliser.
    weights: Vec<(usize, Residue)>,
    /// How generators of the Galois group permute the classes.
    automorphisms: Vec<Vec<usize>>,
    seen: HashSet<Values>,
    irreducibles: Vec<Values>,
    rest: LatticeBasis,
}

impl CharacterLattice {
    pub fn new(classes: &ChainClasses, field: PrimeField) -> Self {
        let weight = |class| {
            let order = field.residue(classes.centraliser_order(class));
            (classes.inverse(class).index(), field.inv(&order))
        };
        let on_classes = |t| Vec::from_iter(classes.iter().map(|c| classes.power(c, t).index()));
        let units = unit_generators(classes.exponent());
        Self {
            field,
            weights: classes.iter().map(weight).collect(),
            automorphisms: units.into_iter().map(on_classes).collect(),
            seen: HashSet::new(),
            irreducibles: Vec::new(),
            rest: LatticeBasis::new(field),
        }
    }

    /// Whether all irreducible characters are found.
    pub fn is_complete(&self) -> bool {
        self.irreducibles.len() == self.weights.len()
    }

    /// One from each Galois class of those that are found.
    pub fn galois_representatives(&self) -> Vec<Values> {
        let mut seen = HashSet::new();
        let is_new = |chi: &&Values| !conjugates(&self.automorphisms, chi, &mut seen).is_empty();
        self.irreducibles.iter().filter(is_new).cloned().collect()
    }

    /// Adds characters and their conjugates. `None` if the reduction has broken down.
    pub fn extend(&mut self, characters: impl IntoIterator<Item = Values>) -> Option<()> {
        for character in characters {
            runtime::demand_room::<Residue>(character.len().pow(2));
            for conjugate in conjugates(&self.automorphisms, &character, &mut self.seen) {
                self.insert(conjugate)?;
                self.reduce(false)?;
            }
            if self.is_complete() {
                break;
            }
        }
        Some(())
    }

    /// Reduces the basis, and moves out the irreducibles that come to light.
    pub fn reduce(&mut self, deep: bool) -> Option<()> {
        loop {
            self.rest.reduce(deep)?;
            let known = self.irreducibles.len();
            while let Some(mut unit) = self.rest.split_off_unit() {
                if self.lift(unit[0]) < 0 {
                    (unit.iter_mut()).for_each(|x| *x = self.field.sub(&Residue::ZERO, x));
                }
                self.irreducibles.push(unit);
            }
            let (found, all) = (self.irreducibles.len(), self.weights.len());
            runtime::progress("irreducible characters", found as u64, all as u64);
            if found == known {
                return Some(());
            }
        }
    }

    /// Whether a lattice of full rank has an index prime to `p` in that of all virtual characters. The
    /// square of the index is the determinant of the Gram matrix.
    pub fn is_saturated_at(&self, p: u64) -> bool {
        let field = PrimeField::new(p);
        let reduce = |&n: &i128| field.residue(n.rem_euclid(p.into()) as u64);
        let (mut span, mut rows) = (Echelon::new(&field), self.rest.gram().iter());
        rows.all(|row| span.insert(row.iter().map(reduce).collect()))
    }

    /// Adds what is left of a character without its known constituents. `None` if its products with
    /// the basis might be too large for their residues.
    fn insert(&mut self, mut character: Values) -> Option<()> {
        runtime::checkpoint();
        let field = self.field;
        let weighted = |&(inverse, weight): &(usize, _)| field.mul(&character[inverse], &weight);
        let dual = Vec::from_iter(self.weights.iter().map(weighted));
        let whole = self.product(&character, &dual);
        let fits = |(i, row): (usize, &Vec<i128>)| row[i].saturating_mul(whole) < 1 << 118;
        self.rest
            .gram()
            .iter()
            .enumerate()
            .all(fits)
            .then_some(())?;
        let mut known = vec![0; character.len()];
        for irreducible in &self.irreducibles {
            let multiplicity = self.product(irreducible, &dual);
            if multiplicity != 0 {
                let terms = known.iter_mut().zip(irreducible);
                terms.for_each(|(sum, x)| *sum += multiplicity as u128 * u128::from(x.lift()));
            }
        }
        for (value, sum) in character.iter_mut().zip(known) {
            *value = field.sub(value, &self.residue(sum));
        }
        let norm = self.product(&character, &dual);
        if norm != 0 {
            let products = self.rest.vectors().iter().map(|v| self.product(v, &dual));
            self.rest.push(character, products.collect(), norm);
        }
        Some(())
    }

    /// `Σ aᵢ bᵢ` as an integer.
    fn product(&self, a: &[Residue], b: &[Residue]) -> i128 {
        self.lift(self.field.dot(a, b))
    }

    fn residue(&self, n: u128) -> Residue {
        (self.field).residue((n % u128::from(self.field.prime())) as u64)
    }

    /// The representative nearest to zero.
    fn lift(&self, x: Residue) -> i128 {
        self.field.centred(x).into()
    }
}

/// The Galois conjugates of a class function, unless they are `seen`; then they are.
fn conjugates(
    automorphisms: &[Vec<usize>],
    function: &Values,
    seen: &mut HashSet<Values>,
) -> Vec<Values> {
    let mut orbit = Vec::from_iter(seen.insert(function.clone()).then(|| function.clone()));
    let mut next = 0;
    while next < orbit.len() {
        runtime::checkpoint();
        for automorphism in automorphisms {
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
