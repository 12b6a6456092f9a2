//! Free left modules over a group algebra, as rows over the field. A vector has a block of coordinates for each of
//! its entries, and a linear map is *expanded* into a matrix with a row for each translate of a unit vector.

use std::collections::VecDeque;

use super::regular::{Sides, Translation, letters};
use crate::arithmetic::{Field, FiniteField, Matrix, Packing, RowSpace};
use crate::group::{Element, Group};
use crate::runtime;

/// The multiplications by all elements of the group from one side, as products of those by its generators.
struct Translations {
    letters: Vec<Translation>,
    /// For each element, the letters that lead from it to new ones.
    branches: Vec<Vec<usize>>,
}

impl Translations {
    fn new(group: &dyn Group, side: Sides) -> Self {
        let (letters, order) = (letters(group, side), group.order() as usize);
        let (mut branches, mut is_met) = (vec![Vec::new(); order], vec![false; order]);
        let mut pending = VecDeque::from([Element::IDENTITY.index()]);
        is_met[Element::IDENTITY.index()] = true;
        while let Some(x) = pending.pop_front() {
            for (number, letter) in letters.iter().enumerate() {
                if !std::mem::replace(&mut is_met[letter[x] as usize], true) {
                    branches[x].push(number);
                    pending.push_back(letter[x] as usize);
                }
            }
        }
        Self { letters, branches }
    }

    /// For each of the `vectors` in turn, its translates by all elements.
    fn of<P: Packing>(&self, field: &P, vectors: &Matrix<P::Word>) -> Matrix<P::Word> {
        let order = self.branches.len();
        let terms = Vec::from_iter(vectors.rows().map(|row| {
            let term = |j| (j - j % order, j % order, field.entry(row, j));
            Vec::from_iter(field.support(row).map(term))
        }));
        let mut all = Matrix::zero(field, vectors.height() * order, vectors.width());
        let mut pending = vec![Translation::from_iter(0..order as u32)];
        while let Some(images) = pending.pop() {
            runtime::checkpoint();
            let element = images[Element::IDENTITY.index()] as usize;
            for (number, terms) in terms.iter().enumerate() {
                let row = all.row_mut(number * order + element);
                for (block, x, value) in terms {
                    field.set_entry(row, block + images[*x] as usize, value.clone());
                }
            }
            for &number in &self.branches[element] {
                let letter = &self.letters[number];
                pending.push(images.iter().map(|&x| letter[x as usize]).collect());
            }
        }
        all
    }
}

pub struct FreeModules<'a, P: Packing> {
    pub field: &'a P,
    group: &'a dyn Group,
    left: Translations,
}

impl<'a, P: Packing<Entries: FiniteField>> FreeModules<'a, P> {
    pub fn new(field: &'a P, group: &'a dyn Group) -> Self {
        let left = Translations::new(group, Sides::Left);
        Self { field, group, left }
    }

    pub fn order(&self) -> usize {
        self.group.order() as usize
    }

    /// The matrix over the field of the map that takes the unit vectors to these `rows`.
    pub fn expanded(&self, rows: &Matrix<P::Word>) -> Matrix<P::Word> {
        self.left.of(self.field, rows)
    }

    /// The idempotent that generates a left ideal of a semisimple algebra. It is the image of 1 under Maschke's
    /// average of the projection that takes each pivot to its row, and the other elements to zero.
    pub fn idempotent(&self, ideal: &RowSpace<P::Word>) -> Matrix<P::Word> {
        let (field, entries) = (self.field, self.field.entries());
        let mut sum = vec![entries.zero(); self.order()];
        for (&pivot, row) in ideal.pivots().iter().zip(ideal.basis().rows()) {
            runtime::checkpoint();
            let inverse = self.group.inv(Element(pivot as u32));
            for j in field.support(row) {
                let place = self.group.mul(inverse, Element(j as u32)).index();
                sum[place] = entries.add(&sum[place], &field.entry(row, j));
            }
        }
        let sum = Matrix::from_rows(field, self.order(), [field.row_of(sum.into_iter())]);
        sum.scaled(field, &entries.fraction(1, self.group.order()))
    }

    /// The `vectors`, multiplied from the left by the element `x`.
    pub fn multiples(&self, x: &Matrix<P::Word>, vectors: &Matrix<P::Word>) -> Matrix<P::Word> {
        let (field, order, height) = (self.field, self.order(), vectors.height());
        let action = Translations::new(self.group, Sides::Right).of(field, x);
        let mut multiples = Matrix::zero(field, height, vectors.width());
        for start in (0..vectors.width()).step_by(order) {
            let block = vectors.part(field, 0..height, start..start + order);
            multiples.place(field, [0, start], &block.mul(field, &action));
        }
        multiples
    }
}
