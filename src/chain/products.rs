//! Products with the members of a small class: the structure constants of the centre of the group algebra.

use hashbrown::HashMap;

use super::{ChainClasses, Permutation, merge, random_products};
use crate::arithmetic::Random;
use crate::group::Class;
use crate::runtime;

/// So many random elements stand for a centraliser. What they fail to generate costs only time.
const CONJUGATORS: usize = 3;

/// The members of some classes.
pub struct ClassMembers<'a> {
    classes: &'a ChainClasses,
    members: Vec<(Permutation, Class)>,
    /// By base images.
    numbers: HashMap<Vec<u32>, u32>,
}

/// So many members of the class `factor` take an element into the class `product`.
pub struct ProductCount {
    pub factor: Class,
    pub product: Class,
    pub count: u64,
}

impl<'a> ClassMembers<'a> {
    pub fn new(classes: &'a ChainClasses, wanted: &[Class]) -> Self {
        let mut list = Self {
            classes,
            members: Vec::new(),
            numbers: HashMap::new(),
        };
        wanted.iter().for_each(|&class| list.add_class(class));
        list
    }

    /// Conjugates by one random element after another, until the class is full.
    fn add_class(&mut self, class: Class) {
        let (group, mut random) = (self.classes.group(), Random::default());
        let (start, size) = (self.members.len(), self.classes.size(class) as usize);
        runtime::demand_room::<u32>(size * group.degree());
        self.add(self.classes.representative(class), class);
        while self.members.len() < start + size {
            let (g, mut next) = (group.random_element(&mut random), start);
            while next < self.members.len() && self.members.len() < start + size {
                runtime::checkpoint();
                self.add(self.members[next].0.conjugate(&g), class);
                next += 1;
            }
        }
    }

    fn add(&mut self, x: Permutation, class: Class) {
        let images = self.classes.group().base_images(&x);
        self.numbers.entry(images).or_insert_with(|| {
            self.members.push((x, class));
            self.members.len() as u32 - 1
        });
    }

    /// The classes of the products with the representative of a class. They are constant on the orbits of
    /// its centraliser, and finding those costs far less than finding classes.
    pub fn times(&self, class: Class) -> Vec<ProductCount> {
        let (group, y) = (self.classes.group(), self.classes.representative(class));
        let mut least = Vec::from_iter(0..self.members.len() as u32);
        if self.classes.size(self.members[0].1) > 1 {
            let generators = self.classes.centraliser_generators(class);
            for g in random_products(group.degree(), &generators, 0).take(CONJUGATORS) {
                merge(&mut least, &self.conjugation(&g));
            }
        }
        let mut lengths = runtime::filled(0, least.len());
        least.iter().for_each(|&first| lengths[first as usize] += 1);
        let orbits = self.members.iter().zip(lengths).filter(|orbit| orbit.1 > 0);
        let entry = |((x, factor), count): (&(Permutation, Class), u64)| ProductCount {
            factor: *factor,
            product: self.classes.of(&x.times(&y)),
            count,
        };
        orbits.map(entry).collect()
    }

    /// How `g` permutes the members.
    fn conjugation(&self, g: &Permutation) -> Vec<u32> {
        runtime::checkpoint();
        let points = self.classes.group().base_images(&g.inverse());
        let mut images = Vec::new();
        let conjugate = |(x, _): &(Permutation, Class)| {
            images.clear();
            images.extend(points.iter().map(|&point| g.image(x.image(point))));
            self.numbers[&images]
        };
        self.members.iter().map(conjugate).collect()
    }
}
