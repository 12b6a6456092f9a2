//! All irreducible characters of a group with their exact values.

use serde::Serialize;

use super::GroupTable;
use super::functions::{ClassFunctions, Values};
use crate::arithmetic::{
    Field, Fourier, Label, Labelled, ReducedRoots, ValueTable, lcm, lift_unit,
};
use crate::cyclotomic::{AbelianField, BrauerClass, Cyclotomic, reduce_all};
use crate::decomposition::{Solvable, WeightedWord, character_families};
use crate::error::{Result, fault};
use crate::group::{Presented, Word};
use crate::policy::check_entries;
use crate::runtime;
use crate::wire::Packed;

/// By ascending degree, the trivial character first and Galois conjugates together.
#[derive(Serialize)]
pub struct ExactTable {
    values: Vec<Cyclotomic>,
    /// Positions among the values.
    rows: Packed,
}

impl ExactTable {
    pub fn of_table(table: &GroupTable) -> Result<Self> {
        let exact = |i: usize| exact_values(&table.functions, &table.characters[i]);
        let characters =
            runtime::with_threads(true, || runtime::map(table.characters.len(), exact));
        let characters = characters.into_iter().collect::<Result<Vec<_>>>()?;
        Ok(Self::new(characters.iter().zip(&table.fields)))
    }

    /// For a solvable group, given a member of each class with its size. The class of each row comes with it.
    pub fn of_solvable(
        group: &Solvable,
        classes: &[(Word, u128)],
    ) -> Result<(Self, Vec<BrauerClass>)> {
        check_entries([[classes.len() as u64; 2]])?;
        let mut members = Vec::from_iter(classes.iter().map(|class| class.0));
        let (group, _) = Presented::rewriting(&group.words, &mut members);
        let points = Vec::from_iter((0..).zip(members).map(|(sum, word)| WeightedWord {
            word,
            weight: 1,
            sum,
        }));
        let mut characters = Vec::new();
        runtime::with_threads(true, || {
            for family in character_families(&group, &points, points.len())? {
                let family = family?;
                let values = runtime::map(family.classes.len(), |i| family.exact_values(i));
                for (values, class) in values.into_iter().zip(family.classes) {
                    characters.push((values?, class));
                }
                runtime::progress("characters", characters.len() as u64, classes.len() as u64);
            }
            Result::Ok(())
        })?;
        let is_trivial = |chi: &Labelled<Cyclotomic>| chi.values == [Cyclotomic::integer(1)];
        characters.sort_by_key(|(chi, _)| !is_trivial(chi));
        check_norms(&characters, classes, group.order())?;
        let table = Self::new(characters.iter().map(|(chi, class)| (chi, class.centre())));
        Ok((
            table,
            classes_of_rows(characters.iter().map(|(_, class)| class)),
        ))
    }

    /// From one character in each Galois class, with its field.
    fn new<'a>(
        characters: impl Iterator<Item = (&'a Labelled<Cyclotomic>, &'a AbelianField)>,
    ) -> Self {
        let mut values = ValueTable::default();
        let conjugates = characters.flat_map(|(chi, field)| {
            let order = Cyclotomic::common_order(&chi.values, 1);
            (field.automorphisms().into_iter())
                .map(move |t| (chi, lift_unit(t, field.conductor(), order)))
        });
        let rows = Packed::new(conjugates.map(|(chi, t)| {
            let labels = Vec::from_iter(chi.values.iter().map(|x| values.label(&x.conjugate(t)).0));
            chi.labels
                .iter()
                .map(move |label| labels[label.index()] + 1)
        }));
        Self {
            values: values.into_values(),
            rows,
        }
    }
}

/// Those of the rows of an exact table, from one for each Galois class.
pub fn classes_of_rows<'a>(classes: impl Iterator<Item = &'a BrauerClass>) -> Vec<BrauerClass> {
    let conjugates = |class: &'a BrauerClass| {
        class
            .centre()
            .automorphisms()
            .into_iter()
            .map(|t| class.conjugate(t))
    };
    classes.flat_map(conjugates).collect()
}

/// The values of a character. Where they are not rational, those at the powers of an element give the
/// multiplicities of its eigenvalues.
pub fn exact_values(functions: &ClassFunctions, chi: &Values) -> Result<Labelled<Cyclotomic>> {
    let (classes, field) = (&functions.classes, functions.field());
    let (mut values, mut labels) = (ValueTable::default(), vec![Label::ZERO; classes.count()]);
    for generator in classes.cyclic_subgroups() {
        let (own, members) = (chi[generator.index()], || classes.rational_class(generator));
        if members().all(|(_, class)| chi[class.index()] == own) {
            let label = values.label(&Cyclotomic::integer(field.centred(own)));
            members().for_each(|(_, class)| labels[class.index()] = label);
            continue;
        }
        let n = classes.order(generator);
        let scale = field.inv(&field.residue(n));
        let at_powers =
            (0..n).map(|j| field.mul(&chi[classes.power(generator, j).index()], &scale));
        let inverse = Fourier::new(field, &functions.roots.root(n, n - 1), n as usize);
        let counts = Vec::from_iter(
            inverse
                .transform(&Vec::from_iter(at_powers))
                .iter()
                .map(|x| x.lift()),
        );
        if counts.iter().copied().fold(0, u64::saturating_add) != chi[0].lift() {
            return Err(fault("a character is not a sum of roots of unity"));
        }
        // All roots together are zero, and most occur equally often.
        let mut sorted = counts.clone();
        let median = *sorted.select_nth_unstable(n as usize / 2).1 as i64;
        let value = Cyclotomic::new(
            n,
            (0..).zip(counts.iter().map(|&count| count as i64 - median)),
            1,
        );
        members().for_each(|(t, class)| labels[class.index()] = values.label(&value.conjugate(t)));
    }
    Ok(Labelled {
        values: values.into_values(),
        labels,
    })
}

/// There are as many characters as `classes`, and each has norm 1 modulo a prime.
fn check_norms(
    characters: &[(Labelled<Cyclotomic>, BrauerClass)],
    classes: &[(Word, u128)],
    order: u128,
) -> Result<()> {
    let has_norm_one = |(chi, _): &(Labelled<Cyclotomic>, _)| {
        runtime::checkpoint();
        let roots = ReducedRoots::new(lcm(2, Cyclotomic::common_order(&chi.values, 1)));
        let (field, both) = (
            &roots.field,
            [roots.clone(), roots.inverse()].map(|roots| reduce_all(&chi.values, &roots)),
        );
        let [Some(own), Some(bar)] = both else {
            return false;
        };
        let term = |(label, (_, size)): (&Label, &(Word, u128))| {
            field.mul(
                &field.mul(&own[label.index()], &bar[label.index()]),
                &field.wide_residue(*size),
            )
        };
        field.sum(chi.labels.iter().zip(classes).map(term)) == field.wide_residue(order)
    };
    let count = characters
        .iter()
        .map(|(_, class)| class.centre().degree())
        .sum::<u64>();
    let holds = count == classes.len() as u64 && characters.iter().all(has_norm_one);
    holds
        .then_some(())
        .ok_or_else(|| fault("the characters do not fit the classes"))
}
