//! Centralisers and conjugacy, through the few normal forms in each class that a [`Frame`] leads to.
//!
//! Two ways to the same form differ by an element of the centraliser. The search is that of McKay (1981) for
//! graphs, with the chain in the place of the symmetric group.

use hashbrown::HashMap;

use super::frame::Frame;
use super::{Chain, Permutation, merge};

/// The centraliser of some `x`. Elements are given by their base images.
pub struct Centraliser {
    pub generators: Vec<Vec<u32>>,
    pub order: u128,
    /// All normal forms `g x g⁻¹`, each with one `g`.
    pub forms: HashMap<Vec<u32>, Vec<u32>>,
}

/// A member of the group as a product, which is never multiplied out.
pub(super) struct Transporter<'a>(Vec<&'a Permutation>);

impl Transporter<'_> {
    /// The images of all `points`. One factor after another, as those look-ups need not wait for each other.
    fn images(&self, points: &[u32]) -> Vec<u32> {
        let mut images = points.to_vec();
        for factor in &self.0 {
            images
                .iter_mut()
                .for_each(|point| *point = factor.image(*point));
        }
        images
    }

    pub fn base_images(&self, chain: &Chain) -> Vec<u32> {
        self.images(&chain.base())
    }
}

/// What the search learns below some chosen points.
enum Explored<'a> {
    /// The forms were new. The stabiliser of the points in the centraliser has this order and these generators.
    New(u128, Vec<Transporter<'a>>),
    /// If one form is known then all are. This member of the centraliser leads here from points tried before.
    Known(Transporter<'a>),
}

impl Chain {
    pub(super) fn centraliser(&self, x: &Permutation) -> Centraliser {
        let mut forms = HashMap::new();
        let Explored::New(order, generators) = self.explore(Frame::new(self, x), &mut forms) else {
            unreachable!("the first form is new");
        };
        Centraliser {
            generators: generators.iter().map(|g| g.base_images(self)).collect(),
            order,
            forms,
        }
    }

    /// Some normal form `g x g⁻¹`, and `g`, both as base images.
    pub(super) fn normal_form(&self, x: &Permutation) -> (Vec<u32>, Vec<u32>) {
        let (mut frame, mut cell) = (Frame::new(self, x), Vec::new());
        while frame.cell(&mut cell, 1) {
            frame.choose(cell[0]);
        }
        (frame.form(), frame.chosen)
    }

    /// The member that takes the first base images to the second.
    pub(super) fn transporter(&self, from: &[u32], to: &[u32]) -> Transporter<'_> {
        let [there, back] = [from, to].map(|images| self.way_to_base(images));
        let back = back.iter().rev().map(|step| step[1]);
        Transporter(there.iter().map(|step| step[0]).chain(back).collect())
    }

    /// Permutations whose product takes these images to the base points, each with its inverse.
    fn way_to_base(&self, images: &[u32]) -> Vec<[&Permutation; 2]> {
        let (mut images, mut steps) = (images.to_vec(), Vec::new());
        for (depth, level) in self.levels.iter().enumerate() {
            for step in level.path_with_inverses(images[depth]) {
                (images[depth..].iter_mut()).for_each(|point| *point = step[0].image(*point));
                steps.push(step);
            }
        }
        steps
    }

    /// Records the `forms` that a frame leads to.
    fn explore(&self, mut frame: Frame, forms: &mut HashMap<Vec<u32>, Vec<u32>>) -> Explored<'_> {
        let mut cell = Vec::new();
        while cell.len() < 2 {
            cell.iter().for_each(|&point| frame.choose(point));
            if !frame.cell(&mut cell, usize::MAX) {
                let form = frame.form();
                if let Some(earlier) = forms.get(&form) {
                    return Explored::Known(self.transporter(earlier, &frame.chosen));
                }
                forms.insert(form, frame.chosen);
                return Explored::New(1, Vec::new());
            }
        }
        let mut below = |point| {
            let mut next = frame.clone();
            next.choose(point);
            self.explore(next, forms)
        };
        let (order, mut generators) = match below(cell[0]) {
            Explored::New(order, generators) => (order, generators),
            known => return known,
        };

        // The orbits on the cell of the generators so far. The first point of each is tried.
        let mut places = vec![0; self.degree];
        (0..)
            .zip(&cell)
            .for_each(|(place, &point)| places[point as usize] = place);
        let mut least = Vec::from_iter(0..cell.len() as u32);
        let join = |least: &mut [u32], g: &Transporter| {
            merge(
                least,
                &Vec::from_iter(g.images(&cell).iter().map(|&point| places[point as usize])),
            );
        };
        generators.iter().for_each(|g| join(&mut least, g));
        for place in 1..cell.len() {
            if least[place] as usize == place
                && let Explored::Known(g) = below(cell[place])
            {
                join(&mut least, &g);
                generators.push(g);
            }
        }
        let orbit = least.iter().filter(|&&place| place == 0);
        Explored::New(order * orbit.count() as u128, generators)
    }
}
