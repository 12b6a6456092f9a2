//! Clifford theory takes an elementary abelian normal `p`-subgroup `A` off the Sylow subgroup `P`.
//!
//! The characters above a character `μ` of `A` are induced from its stabiliser `S`. So what `P` adds to their
//! lattice comes from a Sylow subgroup `Q` of `S`, modulo the kernel `K` of `μ`, and so does any witness in `P`.
//! One `μ` in each orbit is enough, and `Q/K` has few classes where `P` may have millions.

use std::ops::ControlFlow;

use hashbrown::HashMap;

use super::halt::Reached;
use super::local::{Batches, PresentedSubgroup, own_classes};
use crate::arithmetic::{Field, Matrix, NumberedVectors, Random, Residue, primitive_root};
use crate::chain::{ChainClasses, CosetClasses, LocatedCoset, NormalSpace, Permutation, merge};
use crate::decomposition::WeightedWord;
use crate::group::{PcSubgroup, Subquotient, Word};
use crate::runtime;

/// So many random elements join the orbits of `P`. What they fail to join costs only time.
const JOINING_ELEMENTS: usize = 2;

/// A character of `A`, as a linear form.
type Form = Vec<Residue>;

/// Adds the characters of each `Q/K` to the `batches`, for the `P` with these `generators`.
pub fn induce(
    classes: &ChainClasses,
    space: &NormalSpace,
    generators: &[Permutation],
    batches: &mut Batches,
) -> Reached<ControlFlow<()>> {
    let members = Vec::from_iter(space.basis());
    let (sylow, basis) = PresentedSubgroup::new(classes.group(), generators, &members)?;
    let mut sections = InertiaSections::new(classes, space, &sylow, basis);
    let forms = sections.orbit_representatives(classes);
    for (done, form) in forms.iter().enumerate() {
        runtime::progress("inertia groups", done as u64, forms.len() as u64);
        let (stabiliser, kernel) = (sections.stabiliser(form), sections.kernel(form));
        let section = Subquotient::new(&sylow.group, &stabiliser, &kernel);
        let class_sums = sections.class_sums(&section, form)?;
        if batches
            .add(&section.group, &class_sums, stabiliser.order())?
            .is_break()
        {
            return Ok(ControlFlow::Break(()));
        }
    }
    Ok(ControlFlow::Continue(()))
}

struct InertiaSections<'a> {
    space: &'a NormalSpace,
    sylow: &'a PresentedSubgroup,
    /// `A` in `P`, and its basis there.
    abelian: PcSubgroup<'a>,
    basis: Vec<Word>,
    /// The rows of `P` modulo `A`, and how each moves the forms.
    rows: Vec<Word>,
    actions: Vec<Matrix<Residue>>,
    cosets: CosetClasses<'a>,
    /// By their reduced members.
    located: HashMap<Word, LocatedCoset>,
}

fn on_forms(space: &NormalSpace, g: &Permutation) -> Matrix<Residue> {
    space.matrix(&g.inverse()).transposed()
}

impl<'a> InertiaSections<'a> {
    fn new(
        classes: &'a ChainClasses,
        space: &'a NormalSpace,
        sylow: &'a PresentedSubgroup,
        basis: Vec<Word>,
    ) -> Self {
        let words = &sylow.group.words;
        let abelian = PcSubgroup::new(words, &basis).canonical();
        let rows = PcSubgroup::whole(words).rows_above(&abelian);
        Self {
            actions: rows
                .iter()
                .map(|&row| on_forms(space, &sylow.permutation(row)))
                .collect(),
            cosets: CosetClasses::new(classes, space),
            located: HashMap::new(),
            space,
            sylow,
            abelian,
            basis,
            rows,
        }
    }

    /// In each orbit of the group and the Galois group, a form whose orbit under `P` is shortest, so that its
    /// stabiliser there is a Sylow subgroup. Those with the least stabilisers come first.
    fn orbit_representatives(&self, classes: &ChainClasses) -> Vec<Form> {
        let (field, dimension) = (&self.space.field, self.basis.len());
        let (vectors, size) = (
            NumberedVectors(field),
            field.prime().pow(dimension as u32) as usize,
        );
        let identity = Matrix::identity(field, dimension);
        let join = |least: &mut [u32], matrix: &Matrix<Residue>| {
            if *matrix != identity {
                let rows = Vec::from_iter((0..dimension).map(|i| vectors.number(matrix.row(i))));
                merge(least, &vectors.affine_images(0, &rows));
            }
        };
        let mut least = runtime::tabulate(size, |v| v as u32);
        for &g in self.sylow.group.generators() {
            join(
                &mut least,
                &on_forms(self.space, &self.sylow.permutation(g)),
            );
        }
        let mut lengths = runtime::filled(0u32, size);
        least.iter().for_each(|&first| lengths[first as usize] += 1);

        let (root, mut random) = (
            field.residue(primitive_root(field.prime())),
            Random::default(),
        );
        join(&mut least, &identity.map(|x| field.mul(x, &root)));
        for _ in 0..JOINING_ELEMENTS {
            join(
                &mut least,
                &on_forms(self.space, &classes.group().random_element(&mut random)),
            );
        }
        let mut shortest = HashMap::new();
        for (v, (&length, first)) in (0..)
            .zip(lengths.iter().zip(least))
            .filter(|entry| *entry.1.0 > 0)
        {
            let best = shortest.entry(first).or_insert((length, v));
            *best = (length, v).min(*best);
        }
        let mut chosen = Vec::from_iter(shortest.into_values());
        chosen.sort_unstable();
        chosen
            .iter()
            .rev()
            .map(|&(_, v)| vectors.vector(v, dimension))
            .collect()
    }

    fn stabiliser(&self, form: &Form) -> PcSubgroup<'a> {
        let (field, words) = (&self.space.field, self.abelian.words());
        let vectors = NumberedVectors(field);
        let act = |i: usize, v| {
            vectors.number(&self.actions[i].image(field, &vectors.vector(v, form.len())))
        };
        let (_, rows) = words.orbit_and_stabiliser(&self.rows, vectors.number(form), act);
        self.abelian.with_rows(rows).canonical()
    }

    fn kernel(&self, form: &Form) -> PcSubgroup<'a> {
        let (field, words) = (&self.space.field, self.abelian.words());
        let Some(pivot) = form.iter().position(|&x| x != Residue::ZERO) else {
            return self.abelian.clone();
        };
        let corrected = |(&a, x): (&Word, _)| {
            let exponent = field.neg(&field.div(x, &form[pivot]));
            words.mul(a, words.pow(self.basis[pivot], exponent.lift()))
        };
        let generators = Vec::from_iter(self.basis.iter().zip(form).map(corrected));
        PcSubgroup::of_order(
            words,
            &generators,
            self.abelian.order() / u128::from(field.prime()),
        )
        .canonical()
    }

    /// As [`PresentedSubgroup::class_sums`]. A class of `Q/K` meets several of the group.
    fn class_sums(&mut self, section: &Subquotient, form: &Form) -> Reached<Vec<WeightedWord>> {
        let (words, own) = (self.abelian.words(), own_classes(&section.group)?);
        let lift = |x| words.substitute(section.group.words.letters(x), &section.preimages);
        // A preimage of each class as `r·a`, with the value of the form at `a`.
        let factors = runtime::map(own.len(), |i| {
            let x = lift(own[i].0);
            let r = self.abelian.reduce(x);
            let a = self
                .space
                .coordinates(&self.sylow.permutation(words.left_quotient(r, x)));
            (r, self.space.field.dot(form, &a).lift() as usize)
        });
        let mut cosets = Vec::from_iter(factors.iter().map(|factor| factor.0));
        cosets.sort_unstable();
        cosets.dedup();
        for &r in &cosets {
            (self.located.entry(r))
                .or_insert_with(|| self.cosets.locate(&self.sylow.permutation(r)));
        }
        let distributions = runtime::map(cosets.len(), |i| {
            self.cosets.distribution(&self.located[&cosets[i]], form)
        });
        let terms = own
            .into_iter()
            .zip(factors)
            .flat_map(|((word, size), (r, value))| {
                let distribution =
                    &distributions[cosets.partition_point(|&other| other < r)][value];
                distribution
                    .iter()
                    .map(move |&(class, count)| WeightedWord {
                        word,
                        weight: size * u128::from(count),
                        sum: class.0,
                    })
            });
        Ok(terms.collect())
    }
}
