//! A presentation of its own for a section `S/K`.

use std::sync::OnceLock;

use super::{Collector, PcSubgroup, Presented, Word};

/// `S/K` on the rows of `S` at the depths that `K` lacks, with the layers that it inherits.
pub struct Subquotient<'a> {
    pub group: Presented,
    /// A preimage of each generator.
    pub preimages: Vec<Word>,
    projection: Projection<'a>,
}

struct Projection<'a> {
    /// `S`, on the preimages and the rows of `K`.
    upper: PcSubgroup<'a>,
    /// For the depth of each preimage, the depth of its image.
    depths: Vec<Option<usize>>,
}

impl Projection<'_> {
    fn apply(&self, target: &Collector, x: Word) -> Word {
        let letters = self.upper.words().letters(self.upper.coordinates(x));
        target.spell(letters.filter_map(|(depth, e)| Some((self.depths[depth]?, e))))
    }
}

impl<'a> Subquotient<'a> {
    /// For a normal subgroup `kernel` of `upper`.
    pub fn new(parent: &'a Presented, upper: &PcSubgroup<'a>, kernel: &PcSubgroup<'a>) -> Self {
        let mut section = Self::of_words(upper, kernel);
        let before = |depth| section.projection.depths[..depth].iter().flatten().count();
        let layers = (parent.layers.iter()).map(|layer| before(layer.start)..before(layer.end));
        section.group.layers = layers.filter(|layer| !layer.is_empty()).collect();
        if upper.order() == parent.order() {
            let images = parent.generators().iter().map(|&g| section.project(g));
            section.group.generators =
                Vec::from_iter(images.filter(|&g| g != Word::IDENTITY)).into();
        }
        section
    }

    /// The section for listing it: it has no layers.
    pub fn of_words(upper: &PcSubgroup<'a>, kernel: &PcSubgroup<'a>) -> Self {
        let words = upper.words();
        let preimages = upper.rows_above(kernel);
        let old_depths = Vec::from_iter(preimages.iter().map(|&x| words.depth(x)));
        let mut projection = Projection {
            upper: kernel.with_rows(preimages.iter().copied()),
            depths: vec![None; words.length()],
        };
        for (new, &old) in old_depths.iter().enumerate() {
            projection.depths[old] = Some(new);
        }
        let primes = Vec::from_iter(old_depths.iter().map(|&depth| words.prime(depth)));
        let own = Collector::new(&primes, |own, i, j| {
            if i == j {
                return projection.apply(own, words.pow(preimages[i], primes[i]));
            }
            match words.conjugate(preimages[j], preimages[i]) {
                fixed if fixed == preimages[j] => own.generator(j),
                moved => projection.apply(own, moved),
            }
        });

        let group = Presented {
            words: own,
            layers: Vec::new(),
            generators: OnceLock::new(),
        };
        Self {
            group,
            preimages,
            projection,
        }
    }

    /// The image of an element of `S`. One whose depth `K` lacks keeps its leading exponent.
    pub fn project(&self, x: Word) -> Word {
        self.projection.apply(&self.group.words, x)
    }

    /// The image of a subgroup between `K` and `S`, on the images of its rows.
    pub fn image(&self, subgroup: &PcSubgroup) -> PcSubgroup<'_> {
        let kept = (subgroup.depths()).filter(|&depth| self.depth(depth).is_some());
        PcSubgroup::trivial(&self.group.words)
            .with_rows(kept.map(|d| self.project(subgroup.row(d))))
    }

    /// Where a depth of `S` is found in the section, unless `K` has it.
    pub fn depth(&self, depth: usize) -> Option<usize> {
        self.projection.depths[depth]
    }
}
