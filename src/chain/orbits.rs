//! Partitions of the points into orbits.

use super::level::Level;
use crate::runtime;

/// Those of the group of a level.
#[derive(Clone)]
pub struct Orbits {
    /// For each point, the least one in its orbit,
    pub least: Vec<u32>,
    /// and whether there is another.
    pub(super) is_moved: Vec<bool>,
    /// Whether the next level splits off a third of all points from the largest parts of the orbits.
    pub(super) falls_apart: bool,
}

impl Orbits {
    /// For each level, and for the trivial group.
    pub(super) fn of_levels(degree: usize, levels: &[Level]) -> Vec<Self> {
        let mut all = vec![Self {
            least: Vec::from_iter(0..degree as u32),
            is_moved: runtime::filled(false, degree),
            falls_apart: false,
        }];
        for level in levels.iter().rev() {
            all.push(all[all.len() - 1].above(level));
        }
        all.reverse();
        all
    }

    /// Those of the `level` before this one.
    fn above(&self, level: &Level) -> Self {
        let mut next = self.clone();
        for x in &level.generators {
            merge(&mut next.least, x.images());
            (0..)
                .zip(&mut next.is_moved)
                .for_each(|(point, is_moved)| *is_moved |= x.image(point) != point);
        }
        let degree = self.least.len();
        let (mut lengths, mut largest) = (runtime::filled(0, degree), runtime::filled(0, degree));
        self.least
            .iter()
            .for_each(|&first| lengths[first as usize] += 1);
        for (&first, length) in next.least.iter().zip(lengths) {
            largest[first as usize] = largest[first as usize].max(length);
        }
        next.falls_apart = 3 * largest.iter().sum::<usize>() <= 2 * degree;
        next
    }
}

/// Joins the parts of a partition along a map with these `images`. Each point names the least one in its part.
pub fn merge(least: &mut [u32], images: &[u32]) {
    let root = |least: &mut [u32], mut point: u32| {
        while least[point as usize] != point {
            least[point as usize] = least[least[point as usize] as usize];
            point = least[point as usize];
        }
        point
    };
    for (point, &image) in (0..).zip(images) {
        if point % (1 << 16) == 0 {
            runtime::checkpoint();
        }
        let (a, b) = (root(least, point), root(least, image));
        least[a.max(b) as usize] = a.min(b);
    }
    (0..least.len()).for_each(|point| least[point] = least[least[point] as usize]);
}
