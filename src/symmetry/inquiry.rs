//! What the matrices alone may leave open: a Schur index, or a line that takes a norm equation. GAP asks the
//! characters of the group that acts on that one component, and repeats its call with the answers.

use serde::Serialize;

use super::characters::random_word;
use super::homogeneous::Homogeneous;
use crate::arithmetic::{Random, ReducedRoots};
use crate::chain::Permutation;
use crate::chain::matrices::finite_action;
use crate::cyclotomic::{AbelianField, Cyclotomic, Height, Lift, ScaledMatrices};
use crate::error::Result;
use crate::modular::module::Module;
use crate::wire::{Packed, Positions};

/// The letters of the word whose traces describe a character.
const SAMPLES: usize = 48;

/// A short orbit is sought in a module of up to this dimension.
const SEARCHED_DEGREE: usize = 64;

/// Is the Schur index below the `rank`? The answer is a list of simple modules, which holds the right one if so.
#[derive(Serialize)]
pub struct IndexQuestion {
    rank: usize,
    degree: usize,
    #[serde(with = "Positions")]
    word: Vec<usize>,
    /// On each initial part of the word, `multiplicity` times the sum of the conjugate characters.
    traces: Vec<Cyclotomic>,
    multiplicity: usize,
    /// The generators on short orbits in the module, if there are any.
    permutations: Option<Packed>,
}

/// The answers to the questions of an earlier run, in their order, and the questions beyond those.
pub struct Inquiry {
    pub answers: std::vec::IntoIter<Vec<ScaledMatrices>>,
    pub questions: Vec<IndexQuestion>,
}

impl IndexQuestion {
    /// About a `submodule` over the `field`. Modulo a prime it has this `simple` constituent, in which a subspace of
    /// this `rank` is known.
    pub fn new(
        submodule: &Homogeneous,
        field: &AbelianField,
        roots: &ReducedRoots,
        simple: &Module,
        rank: usize,
    ) -> Result<Self> {
        let (degree, multiplicity) = (submodule.degree, submodule.multiplicity());
        let field = &submodule.subfield(field, 1);
        let word = random_word(simple.generators.len(), SAMPLES, &mut Random::default());
        let traces = |roots: &ReducedRoots| {
            let (packed, module) = (&roots.packed(), submodule.reduce(roots)?.1);
            let mut element = module.product(packed, &[]);
            let trace = |&letter: &usize| {
                element = element.mul(packed, &module.generators[letter]);
                roots.field.residue(element.trace(packed))
            };
            Some(word.iter().map(trace).collect())
        };
        let height = Height::one().summed(submodule.basis.rows());
        let traces = Lift::new(field, field.conductor())
            .bounded(&height, &traces)?
            .into_list();
        let (prime, packed) = (&roots.field, &roots.packed());
        let plain = Vec::from_iter(
            (simple.generators.iter()).map(|g| g.repacked(packed, prime, |x| prime.residue(x))),
        );
        let orbits =
            (degree <= SEARCHED_DEGREE).then(|| finite_action(prime, &plain, plain.len(), None));
        let rank = rank.min(multiplicity);
        let permutations = orbits.flatten().map(Permutation::packed);
        Ok(Self {
            rank,
            degree,
            word,
            traces,
            multiplicity,
            permutations,
        })
    }
}
