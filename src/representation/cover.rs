//! Every element as a product `u t` of a *baby step* and a *giant step*, with a few times `√|G|` of each.
//! A representation is then known on the whole group from that many matrix products.

use crate::arithmetic::Random;
use crate::error::Result;
use crate::group::{Element, ElementSet, Group};
use crate::runtime;

pub struct Cover {
    /// The steps are the identity, the generators, and then these products of two earlier steps. The baby
    /// steps come first.
    pub products: Vec<(usize, usize)>,
    pub giants: Vec<Giant>,
}

pub struct Giant {
    pub step: usize,
    /// The elements that no earlier giant step reaches, each after its baby step.
    pub reached: Vec<(u32, Element)>,
}

impl Cover {
    /// The baby steps come from product replacement, so that their translates overlap as little as those
    /// of a random set. A giant step times a generator is a giant step if it reaches a new element; when
    /// none does, the elements reached are closed under the generators.
    pub fn new(group: &dyn Group, generators: &[Element]) -> Result<Self> {
        let mut steps = [&[Element::IDENTITY], generators].concat();
        let (mut products, mut random) = (Vec::new(), Random::default());
        let mut slots = Vec::from_iter(0..steps.len());
        while !generators.is_empty() && products.len() as u64 <= 2 * group.order().isqrt() {
            let i = random.below(slots.len() as u64) as usize;
            let j = (i + 1 + random.below(generators.len() as u64) as usize) % slots.len();
            products.push((slots[i], slots[j]));
            steps.push(group.mul(steps[slots[i]], steps[slots[j]]));
            slots[i] = steps.len() - 1;
        }
        let (babies, mut met, mut left) = (steps.clone(), ElementSet::empty(group), group.order());
        let mut reach = |t: Element| {
            runtime::checkpoint();
            let products = (0..).zip(babies.iter().map(|&u| group.mul(u, t)));
            Vec::from_iter(products.filter(|&(_, x)| met.insert(x)))
        };
        let reached = reach(Element::IDENTITY);
        left -= reached.len() as u64;
        let mut giants = vec![Giant { step: 0, reached }];
        let mut next = 0;
        while left > 0 {
            let parent = giants.get(next).map(|giant| giant.step);
            let parent = parent.ok_or("the elements do not generate the group")?;
            next += 1;
            for generator in 1..=generators.len() {
                let t = group.mul(steps[parent], steps[generator]);
                let (step, reached) = (steps.len(), reach(t));
                if !reached.is_empty() {
                    left -= reached.len() as u64;
                    products.push((parent, generator));
                    steps.push(t);
                    giants.push(Giant { step, reached });
                }
            }
        }
        Ok(Self { products, giants })
    }
}
