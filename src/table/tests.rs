//! The steps of the table against plain counting. `src/outline/tests.rs` holds the whole against the descent.

use std::ops::ControlFlow;

use super::exact::exact_values;
use super::{ClassFunctions, GroupTable, Halt, Plan, Values, splitting};
use crate::arithmetic::{Field, Residue};
use crate::chain::Chain;
use crate::chain::tests::{alternating, special_linear, symmetric, wreath, wreath_of};
use crate::cyclotomic::reduce_all;
use crate::group::Class;

fn examples() -> [Chain; 5] {
    let over_linear = wreath_of(&symmetric(2), &special_linear(3));
    [
        alternating(8),
        special_linear(13),
        wreath(),
        wreath_of(&symmetric(4), &symmetric(3)),
        over_linear,
    ]
}

fn product(functions: &ClassFunctions, f: &Values, g: &Values) -> i64 {
    functions
        .field()
        .centred(functions.field().dot(&functions.dual(f), g))
}

fn all_characters(table: &GroupTable) -> Vec<Values> {
    let mut seen = Default::default();
    let conjugates = |chi| table.functions.conjugates(chi, &mut seen);
    table.characters.iter().flat_map(conjugates).collect()
}

#[test]
fn the_characters_are_orthonormal_sums_of_roots() {
    for group in examples() {
        let table = GroupTable::new(group, 1000).unwrap();
        let (functions, all) = (&table.functions, all_characters(&table));
        assert_eq!(
            (all.len(), &all[0]),
            (functions.count(), &functions.trivial())
        );
        for (i, chi) in all.iter().enumerate() {
            assert!((0..=i).all(|j| product(functions, chi, &all[j]) == i64::from(i == j)));
            let exact = exact_values(functions, chi).unwrap().into_list();
            assert_eq!(reduce_all(&exact, &functions.roots).as_ref(), Some(chi));
        }
    }
}

#[test]
fn the_characters_in_a_part_span_it() {
    let table = GroupTable::new(wreath_of(&symmetric(3), &symmetric(5)), 1000).unwrap();
    let (functions, all) = (&table.functions, all_characters(&table));
    let parts = splitting::parts(functions).unwrap();
    assert!(parts.len() > 1);
    for part in parts {
        let meets = |chi: &&Values| part.vectors.iter().any(|f| product(functions, f, chi) != 0);
        assert_eq!(all.iter().filter(meets).count(), part.dimension());
    }
}

/// The plans for the identity go through Clifford theory where the group has a normal space.
#[test]
fn subgroups_induce_characters_within_their_bounds() {
    for group in examples() {
        let table = GroupTable::new(group, 1000).unwrap();
        let (functions, all) = (&table.functions, all_characters(&table));
        for plan in [2, 3]
            .into_iter()
            .flat_map(|q| Plan::hyperelementary(&functions.classes, q))
        {
            let mut is_met = vec![false; all.len()];
            let outcome = plan.induce(functions, &mut |characters| {
                for theta in characters {
                    let counts = Vec::from_iter(
                        all.iter()
                            .map(|chi| product(functions, chi, &theta.induced)),
                    );
                    assert!(counts.iter().all(|count| (0..1 << 20).contains(count)));
                    assert!(
                        counts.iter().map(|count| count * count).sum::<i64>() as f64
                            <= 1.001 * theta.norm_bound
                    );
                    is_met
                        .iter_mut()
                        .zip(counts)
                        .for_each(|(is_met, count)| *is_met |= count > 0);
                }
                Ok(ControlFlow::Continue(()))
            });
            let is_rational = |chi: &Values| functions.field_of(chi).unwrap().degree() == 1;
            assert!(
                outcome.is_ok()
                    && all
                        .iter()
                        .zip(is_met)
                        .all(|(chi, is_met)| is_met || !is_rational(chi))
            );
        }
    }
}

#[test]
fn a_function_that_is_no_character_has_no_exact_values() {
    let table = GroupTable::new(special_linear(5), 1000).unwrap();
    let (functions, mut chi) = (&table.functions, table.characters[1].clone());
    chi[Class::IDENTITY.index()] = Residue::ZERO;
    assert!(exact_values(functions, &chi).is_err());
}

#[test]
fn too_many_classes_are_no_failure() {
    assert!(matches!(
        GroupTable::new(symmetric(12), 76),
        Err(Halt::TooManyClasses)
    ));
}
