//! The orbits of a group on the characters of an abelian normal subgroup.

use super::coordinates::Coordinates;
use crate::arithmetic::{Vector, dot, gcd};
use crate::character::Cycle;
use crate::group::Element;
use crate::runtime::{self, Numbering};

/// The action of `Q` on the Galois classes of those characters of `B` that are faithful on `⟨z⟩`.
pub(super) struct Action {
    /// One of each class, by the index of its coordinates.
    pub characters: Vec<u32>,
    /// For each generator of `Q`, its column of `moves`. One that centralises `B` has none.
    columns: Vec<Option<usize>>,
    width: usize,
    /// A row for each character.
    moves: Vec<(u32, u32)>,
}

impl Action {
    pub fn new(coordinates: &Coordinates, cycle: Cycle) -> Self {
        let (group, abelian) = (coordinates.group, &coordinates.abelian);
        let (classes, exponent) = (abelian.galois_classes(), abelian.exponent());
        let evaluation = |b: Element| abelian.evaluation(coordinates.position(b));
        let at_z = evaluation(cycle.generator);
        let characters = runtime::select(0..classes.count(), |i| {
            let class = classes.get(i);
            let order = exponent / gcd(dot(&at_z, &class, exponent), exponent);
            (order == cycle.order).then(|| abelian.index(&class) as u32)
        });

        let mut matrices: Vec<Vec<Vector>> = Vec::new();
        let mut columns = Vec::new();
        for &g in group.generators() {
            let images = Vec::from_iter(coordinates.basis.iter().map(|&b| group.conjugate(b, g)));
            columns.push((images != coordinates.basis).then(|| {
                matrices.push(images.into_iter().map(evaluation).collect());
                matrices.len() - 1
            }));
        }
        let width = matrices.len();
        let moves = match width {
            0 => Vec::new(),
            _ => moves(coordinates, &characters, &matrices),
        };
        Self {
            characters,
            columns,
            width,
            moves,
        }
    }

    /// For the character `μ` with this number, and a generator `g`: `(ν, k)` with `μ(b^g) = k·ν(b)`.
    #[inline]
    pub fn image(&self, number: usize, generator: usize) -> (usize, u64) {
        self.columns[generator].map_or((number, 1), |column| {
            let (image, multiplier) = self.row(number)[column];
            (image as usize, multiplier.into())
        })
    }

    fn row(&self, number: usize) -> &[(u32, u32)] {
        &self.moves[number * self.width..][..self.width]
    }

    /// The first character of each orbit.
    pub fn representatives(&self) -> Vec<usize> {
        let mut met = runtime::filled(false, self.characters.len());
        let (mut representatives, mut pending) = (Vec::new(), Vec::new());
        for first in 0..met.len() {
            if !met[first] {
                representatives.push(first);
                pending.push(first);
            }
            while let Some(number) = pending.pop() {
                if !std::mem::replace(&mut met[number], true) {
                    pending.extend(self.row(number).iter().map(|image| image.0 as usize));
                }
            }
        }
        representatives
    }
}

/// The rows of [`Action::moves`]. A matrix holds the evaluations at the images of the basis.
fn moves(
    coordinates: &Coordinates,
    characters: &[u32],
    matrices: &[Vec<Vector>],
) -> Vec<(u32, u32)> {
    let (abelian, exponent) = (&coordinates.abelian, coordinates.abelian.exponent());
    let mut numbers = Numbering::new(coordinates.order() as usize);
    numbers.extend(1, characters.len(), |_, number| characters[number]);
    let mut moves = runtime::filled((0, 0), characters.len() * matrices.len());
    runtime::fill_rows(&mut moves, matrices.len(), |number, row| {
        let character: Vector = abelian.coordinates(characters[number]).collect();
        for (entry, matrix) in row.iter_mut().zip(matrices) {
            let mut moved: Vector = (matrix.iter().zip(abelian.factors()))
                .map(|(form, f)| dot(form, &character, exponent) * f.power / exponent)
                .collect();
            let multiplier = abelian.normalise(&mut moved) as u32;
            let image = numbers.get(abelian.index(&moved) as u32);
            *entry = (image.expect("the group normalises the cycle"), multiplier);
        }
    });
    moves
}
