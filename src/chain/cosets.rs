//! How the classes meet the cosets of a normal space `A`.
//!
//! The class of `g·v` depends only on `v` modulo `[g, A]`. The classes in the coset are the orbits of its
//! stabiliser on that quotient, and two members that prove conjugate give an element of the stabiliser. So a
//! few more look-ups than there are classes fill a table for the coset, which serves all its conjugates.

use hashbrown::HashMap;

use super::centraliser::Centraliser;
use super::{ChainClasses, NormalSpace, Permutation, merge};
use crate::arithmetic::{Echelon, Field, Matrix, NumberedVectors, PrimeField, Residue};
use crate::group::Class;
use crate::runtime;

pub struct CosetClasses<'a> {
    classes: &'a ChainClasses,
    space: &'a NormalSpace,
    tables: Vec<ClassTable<'a>>,
    /// For each class that a table holds, a member in its coset.
    members: HashMap<Class, TabledMember>,
}

struct TabledMember {
    table: usize,
    element: Permutation,
    /// For its normal forms; found when first needed.
    centraliser: Option<Centraliser>,
}

/// For the coset `gA`.
struct ClassTable<'a> {
    inverse: Permutation,
    commutators: Echelon<'a, PrimeField>,
    /// The coordinates that are not its pivots, and so are those of the quotient.
    free: Vec<usize>,
    /// The classes that meet the coset, and the place among them of each vector of the quotient.
    classes: Vec<Class>,
    places: Vec<u32>,
}

/// A coset `rA`, with the member `t` of the group for which `r^t = g·b` in the coset of a table.
pub struct LocatedCoset {
    table: usize,
    shift: Vec<Residue>,
    /// That of `t⁻¹`.
    matrix: Matrix<Residue>,
}

impl<'a> CosetClasses<'a> {
    pub fn new(classes: &'a ChainClasses, space: &'a NormalSpace) -> Self {
        Self {
            tables: Vec::new(),
            members: HashMap::new(),
            classes,
            space,
        }
    }

    pub fn locate(&mut self, r: &Permutation) -> LocatedCoset {
        let class = self.classes.of(r);
        if !self.members.contains_key(&class) {
            self.tabulate(r);
        }
        let (t, table) = (self.conjugator(r, class), self.members[&class].table);
        LocatedCoset {
            shift: (self.space).coordinates(&self.tables[table].inverse.times(&r.conjugate(&t))),
            matrix: self.space.matrix(&t.inverse()),
            table,
        }
    }

    /// An element that conjugates `x` to the tabled member of its class.
    fn conjugator(&mut self, x: &Permutation, class: Class) -> Permutation {
        let (group, member) = (self.classes.group(), self.members.get_mut(&class));
        let TabledMember {
            element,
            centraliser,
            ..
        } = member.expect("the class is in a table");
        let forms = &centraliser
            .get_or_insert_with(|| group.centraliser(element))
            .forms;
        let (form, chosen) = group.normal_form(x);
        group.element(&group.transporter(&chosen, &forms[&form]).base_images(group))
    }

    fn tabulate(&mut self, g: &Permutation) {
        let (space, field) = (self.space, &self.space.field);
        let mut table = ClassTable::new(space, g);
        let vectors = NumberedVectors(field);
        let size = field.prime().pow(table.free.len() as u32) as usize;
        let (mut least, mut places) = (
            runtime::tabulate(size, |v| v as u32),
            runtime::filled(0, size),
        );
        for v in 0..size {
            if least[v] as usize != v {
                places[v] = places[least[v] as usize];
                continue;
            }
            let mut vector = vec![Residue::ZERO; space.dimension()];
            (table
                .free
                .iter()
                .zip(vectors.vector(v as u32, table.free.len())))
            .for_each(|(&i, x)| vector[i] = x);
            let element = space.translate(g, &vector);
            let class = self.classes.of(&element);
            let place = table.classes.iter().position(|&known| known == class);
            places[v] = place.unwrap_or(table.classes.len()) as u32;
            if place.is_some() {
                let t = self.conjugator(&element, class);
                let (shift, matrix) = (table.inverse.times(&g.conjugate(&t)), space.matrix(&t));
                let rows = Vec::from_iter(
                    table
                        .free
                        .iter()
                        .map(|&i| table.number(field, matrix.row(i).to_vec())),
                );
                let images =
                    vectors.affine_images(table.number(field, space.coordinates(&shift)), &rows);
                merge(&mut least, &images);
            } else {
                table.classes.push(class);
                let member = TabledMember {
                    table: self.tables.len(),
                    element,
                    centraliser: None,
                };
                self.members.insert(class, member);
            }
        }
        table.places = places;
        self.tables.push(table);
    }

    /// For a linear `form` on the space that `r` fixes, and for each value: the classes of the `r·x` for which
    /// the form takes that value at `x`, each with the number of those.
    pub fn distribution(&self, coset: &LocatedCoset, form: &[Residue]) -> Vec<Vec<(Class, u64)>> {
        let (field, table) = (&self.space.field, &self.tables[coset.table]);
        let moved = Vec::from_iter((0..form.len()).map(|i| field.dot(coset.matrix.row(i), form)));
        let start = field.neg(&field.dot(&moved, &coset.shift)).lift() as u32;
        let rows = Vec::from_iter(table.free.iter().map(|&i| moved[i].lift() as u32));
        let mut counts = vec![vec![0; table.classes.len()]; field.prime() as usize];
        let weight = field.prime().pow((form.len() - rows.len()) as u32);
        for (value, &place) in NumberedVectors(field)
            .affine_images(start, &rows)
            .into_iter()
            .zip(&table.places)
        {
            counts[value as usize][place as usize] += weight;
        }
        let terms = |counts: Vec<u64>| {
            table
                .classes
                .iter()
                .copied()
                .zip(counts)
                .filter(|term| term.1 > 0)
                .collect()
        };
        counts.into_iter().map(terms).collect()
    }
}

impl<'a> ClassTable<'a> {
    /// With no class yet.
    fn new(space: &'a NormalSpace, g: &Permutation) -> Self {
        let (field, matrix) = (&space.field, space.matrix(g));
        let mut commutators = Echelon::new(field);
        for i in 0..matrix.side() {
            let mut row = matrix.row(i).to_vec();
            row[i] = field.sub(&row[i], &field.one());
            commutators.insert(row);
        }
        let is_free = |&i: &usize| commutators.rows().all(|(pivot, _)| pivot != i);
        Self {
            inverse: g.inverse(),
            free: (0..matrix.side()).filter(is_free).collect(),
            commutators,
            classes: Vec::new(),
            places: Vec::new(),
        }
    }

    /// That of the image of a vector in the quotient.
    fn number(&self, field: &PrimeField, mut vector: Vec<Residue>) -> u32 {
        self.commutators.reduce(&mut vector);
        NumberedVectors(field).number(&Vec::from_iter(self.free.iter().map(|&i| vector[i])))
    }
}
