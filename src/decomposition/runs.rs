//! A list of components as algebras, and what becomes of it over another field.

use std::collections::BTreeMap;

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

use crate::arithmetic::{Label, ValueTable, gcd, lift_unit};
use crate::cyclotomic::{AbelianField, BrauerClass};
use crate::error::{Result, refuse};
use crate::runtime;
use crate::wire::Integers;

/// Neighbours in the list that are equal: `count` algebras of this degree and class.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Run {
    /// Those of a symmetric group outgrow a word long before their number exceeds the limit.
    #[serde(with = "Integers")]
    pub degree: BigUint,
    pub class: BrauerClass,
    pub count: u32,
}

/// So many factors of a component over a field, each with a centre of this degree over that.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Factorisation {
    #[serde(with = "Integers")]
    degree: BigUint,
    centre_degree: u64,
    count: u64,
}

/// The components over a number field.
#[derive(Serialize)]
pub struct Extended {
    /// Each with the count 1.
    distinct: Vec<Run>,
    /// For each run, what one of its members splits into.
    factors: Vec<Vec<Label>>,
}

impl Run {
    /// Joins the equal neighbours among some `(count, degree, class)`.
    pub fn join<N: Into<BigUint>>(
        parts: impl IntoIterator<Item = (u32, N, BrauerClass)>,
    ) -> Vec<Self> {
        let mut runs: Vec<Self> = Vec::new();
        for (count, degree, class) in parts {
            let degree = degree.into();
            match runs.last_mut() {
                Some(last) if last.degree == degree && last.class == class => last.count += count,
                _ => runs.push(Self {
                    degree,
                    class,
                    count,
                }),
            }
        }
        runs
    }

    /// The simple factors of one member over `field`.
    fn factors(&self, field: &AbelianField) -> Result<impl Iterator<Item = Self>> {
        runtime::checkpoint();
        let (extended, conductor) = (self.class.over(field)?, self.class.centre().conductor());
        let factor = move |t| Self {
            degree: self.degree.clone(),
            class: extended.conjugate(lift_unit(t, conductor, extended.centre().conductor())),
            count: 1,
        };
        Ok(self.class.conjugates_over(field).into_iter().map(factor))
    }

    /// Those over the finite field of this `size`.
    pub fn factorisation(&self, size: &BigUint) -> Result<Factorisation> {
        let (centre, conductor) = (self.class.centre(), self.class.centre().conductor());
        let frobenius = u64::try_from(size % conductor).expect("it is a residue");
        if gcd(frobenius, conductor) != 1 {
            refuse!("the characteristic divides a conductor");
        }
        let centre_degree = centre.order_of(frobenius);
        Ok(Factorisation {
            degree: self.degree.clone(),
            centre_degree,
            count: centre.degree() / centre_degree,
        })
    }
}

pub fn over_number_field(runs: &[Run], field: &AbelianField) -> Result<Extended> {
    let mut distinct = ValueTable::default();
    let factors = |run: &Run| Ok(run.factors(field)?.map(|x| distinct.label(&x)).collect());
    Ok(Extended {
        factors: runs.iter().map(factors).collect::<Result<_>>()?,
        distinct: distinct.into_values(),
    })
}

/// All components over the finite field of this `size`, sorted and counted.
pub fn over_finite_field(runs: &[Run], size: &BigUint) -> Result<Vec<Factorisation>> {
    let mut counts = BTreeMap::new();
    for run in runs {
        let found = run.factorisation(size)?;
        let key = (found.degree, found.centre_degree);
        let total: &mut u64 = counts.entry(key).or_default();
        *total = total.saturating_add(found.count.saturating_mul(run.count.into()));
    }
    let counted = |((degree, centre_degree), count)| Factorisation {
        degree,
        centre_degree,
        count,
    };
    Ok(counts.into_iter().map(counted).collect())
}

/// Whether two group algebras become isomorphic over `field`.
pub fn are_isomorphic(lists: [&[Run]; 2], field: &AbelianField) -> Result<bool> {
    let mut excess = BTreeMap::<_, i128>::new();
    for (runs, sign) in lists.into_iter().zip([1, -1]) {
        for run in runs {
            for factor in run.factors(field)? {
                let key = (factor.degree, factor.class.canonical_over(field));
                *excess.entry(key).or_default() += sign * i128::from(run.count);
            }
        }
    }
    Ok(excess.values().all(|&count| count == 0))
}
