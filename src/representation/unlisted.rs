//! One component of a group that is not listed, over either kind of field.

use std::cell::OnceCell;

use serde::Deserialize;

use super::Images;
use super::check::TestWord;
use super::finite::{MatrixLists, checked_centre, restrict_scalars};
use super::number_field::{self, Demand, Representation};
use super::sampled::{Linear, Samples};
use crate::arithmetic::{
    Above, AnyField, Digits, FieldExtension, FiniteField, Matrix, Random, ReducedRoots, ValueTable,
    gcd, lcm, lift_unit, with_extension, with_field,
};
use crate::chain::{Chain, ChainClasses, Permutation};
use crate::character::Values;
use crate::cyclotomic::{AbelianField, BrauerClass, Cyclotomic, Height, Lift, reduce_all};
use crate::error::{Error, Result, fault, refuse};
use crate::idempotents::scalars::{FiniteScalars, Scalars};
use crate::outline::induction;
use crate::policy::LIMITS;
use crate::wire::Positions;

const NO_SUCH_FACTOR: &str = "the component has no such factor";

/// A component of `QG`: the one with this `number` among those of its degree and centre.
#[derive(Deserialize)]
pub struct WantedComponent {
    degree: u64,
    centre: AbelianField,
    #[serde(with = "Positions")]
    number: usize,
    /// If the kernel is not to find the characters itself.
    table: Option<GivenCharacters>,
}

/// One from each Galois class that may be meant.
#[derive(Deserialize)]
struct GivenCharacters {
    representatives: Vec<Permutation>,
    characters: Vec<Vec<Cyclotomic>>,
}

impl GivenCharacters {
    fn reduce(&self, classes: &ChainClasses, roots: &ReducedRoots) -> Result<Vec<Values>> {
        let mut columns = vec![usize::MAX; classes.count()];
        classes.group().check_members(&self.representatives)?;
        for (column, x) in self.representatives.iter().enumerate() {
            columns[classes.of(x).index()] = column;
        }
        let values = |character: &Vec<Cyclotomic>| {
            let fits = |x: &&Cyclotomic| classes.exponent().is_multiple_of(x.order());
            let at = |&column: &usize| character.get(column).filter(fits)?.reduce(roots);
            columns.iter().map(at).collect()
        };
        let all: Option<_> = self.characters.iter().map(values).collect();
        all.ok_or_else(|| "a character lacks its value on some class".into())
    }
}

impl WantedComponent {
    /// Runs `work` on its character; `None` if the kernel cannot find the characters.
    pub fn with_character<T>(
        &self,
        group: &Chain,
        work: impl FnOnce(&SampledCharacter) -> Result<T>,
    ) -> Result<Option<T>> {
        let limit = LIMITS.classes;
        let classes =
            (group.order() < 1 << 63).then(|| ChainClasses::new(group, limit.value() as usize));
        let Some(classes) = classes.flatten() else {
            refuse!("a group that is not solvable may have order up to 2^63, and {limit} classes");
        };
        let roots = ReducedRoots::new(classes.exponent());
        let given = self.table.as_ref().map(|x| x.reduce(&classes, &roots));
        let Some(components) = induction::components(&classes, &roots, given.transpose()?)? else {
            return Ok(None);
        };
        let mut alike = (components.into_iter()).filter(|(shape, _)| {
            shape.degree == self.degree.into() && *shape.class.centre() == self.centre
        });
        let (shape, values) = (alike.nth(self.number)).ok_or("there is no such component")?;
        let character = SampledCharacter::new(&classes, &roots, values, shape.class)?;
        work(&character).map(Some)
    }
}

/// An irreducible character, with its algebra.
pub struct SampledCharacter<'a> {
    classes: &'a ChainClasses<'a>,
    degree: u64,
    class: BrauerClass,
    /// On the powers of the root of unity whose order is the conductor of the centre.
    exact: Vec<Cyclotomic>,
}

impl<'a> SampledCharacter<'a> {
    /// The eigenvalues of an element follow from the values at its powers, and so does its exact value.
    fn new(
        classes: &'a ChainClasses,
        roots: &ReducedRoots,
        reduced: Values,
        class: BrauerClass,
    ) -> Result<Self> {
        let value = |class| {
            let order = classes.order(class);
            let powers = (0..order).map(|j| reduced[classes.power(class, j).index()]);
            let spectrum = roots.spectrum(order, reduced[0].lift(), powers).into_iter();
            Cyclotomic::new(order, spectrum.map(|(j, count)| (j, count.lift())), 1)
        };
        let sums = Vec::from_iter(classes.iter().map(value));
        let evaluate = |roots: &ReducedRoots| reduce_all(&sums, roots);
        let exact = Lift::new(class.centre(), classes.exponent())
            .bounded(&Height::of(&sums), &evaluate)?
            .into_list();
        Ok(Self {
            classes,
            degree: reduced[0].lift(),
            class,
            exact,
        })
    }

    fn linear(&self, fits: &dyn Fn(u64) -> bool) -> Result<Linear> {
        Linear::find(self.classes, &self.exact, fits)?.ok_or_else(|| {
            Error::from(format!(
                "the group cannot be listed, and no small subgroup singles out its character of degree {} \
                 over this field",
                self.degree
            ))
        })
    }

    /// The first result of `attempt` on ever larger samples.
    fn first<T>(
        &self,
        linear: &Linear,
        elements: &[Permutation],
        attempt: impl Fn(&Samples) -> Option<T>,
    ) -> Result<T> {
        for samples in Samples::all(self.classes, linear, self.degree, elements) {
            if let Some(found) = attempt(&samples?) {
                return Ok(found);
            }
        }
        Err("the group cannot be listed, and its character vanishes on too many elements".into())
    }

    fn test_word(&self, elements: &[Permutation]) -> TestWord<Permutation> {
        TestWord::new(elements, Permutation::times, |x| {
            self.classes.order(self.classes.of(x))
        })
    }

    /// The representation for the factor with this number; or without one, that over the base field itself which
    /// holds the very character.
    pub fn over_number_field(
        &self,
        generators: &[Permutation],
        demand: &Demand,
        factor: Option<usize>,
    ) -> Result<Representation> {
        let rho = self.over_splitting_field(generators, demand)?;
        let base = demand.base()?;
        let Some(factor) = factor else {
            return number_field::restrict_scalars(&rho, base, self.classes.group().order() as u64);
        };
        let exponents = self.class.conjugates_over(base);
        let t = *exponents.get(factor).ok_or(NO_SUCH_FACTOR)?;
        Ok(rho.conjugate(t, self.class.centre().conductor()))
    }

    fn over_splitting_field(
        &self,
        generators: &[Permutation],
        demand: &Demand,
    ) -> Result<Representation> {
        let class = self.class.over(demand.base()?)?;
        let target = demand.target.for_class(&class)?;
        let field = |order| target.with_root(class.centre(), order);
        let linear = self.linear(&|order| field(order).is_some())?;
        let field = field(linear.order).expect("it fits");
        let order = lcm(field.conductor(), linear.order);
        let degree = self.degree as usize;
        let known = Height::of(&self.exact).summed(linear.subgroup_order());
        let mut found = self.first(&linear, generators, |samples| {
            // The samples of the translates are the matrices times those of a basis, which must be the
            // same modulo every prime.
            let chosen = OnceCell::new();
            let evaluate = |roots: &ReducedRoots| {
                let values = reduce_all(&self.exact, roots)?;
                let (basis, images) =
                    samples.images(&roots.field, &values, &roots.root(linear.order, 1))?;
                let entries = || images.iter().flat_map(Matrix::entries).copied().collect();
                (*chosen.get_or_init(|| basis.clone()) == basis).then(entries)
            };
            let equations = |height: Height| height.times(&known).summed(degree + 1);
            let lifted = Lift::new(&field, order)
                .proved(&equations, &evaluate)
                .ok()?;
            Some(Representation::new(
                field.clone(),
                degree,
                lifted.labelled(),
            ))
        })?;
        number_field::improve(&mut found, self.classes.group().order() as u64);
        Ok(found)
    }

    /// The matrices of the `factors` with these numbers, which stand in place of positions: over the `centre`
    /// with this polynomial, or if `restricted` over the `field` itself.
    pub fn over_finite_field(
        &self,
        field: &AnyField,
        centre: &[Digits],
        elements: &[Permutation],
        factors: &[usize],
        restricted: bool,
    ) -> Result<MatrixLists> {
        let field = field.prime_to(self.classes.exponent())?;
        let own = self.class.centre();
        let q = u64::try_from(field.size() % own.conductor()).expect("it is a residue");
        let all = own.frobenius_orbits(q);
        let exponents: Option<Vec<u64>> = factors.iter().map(|&j| all.get(j).copied()).collect();
        let exponents = exponents
            .filter(|_| centre.len() as u64 == own.order_of(q) + 1)
            .ok_or(NO_SUCH_FACTOR)?;
        with_field!(field, |base| {
            let centre = &checked_centre(base, centre)?;
            with_extension!(centre, |field| {
                let found = self.over_centre(field, elements, &exponents)?;
                Ok(labelled(centre, field, factors, found, restricted))
            })
        })
    }

    /// For the conjugate under each `ζ ↦ ζ^t`.
    fn over_centre<E: FiniteField>(
        &self,
        field: &E,
        elements: &[Permutation],
        exponents: &[u64],
    ) -> Result<Vec<Images<E::Element>>> {
        let linear = self.linear(&|order| field.frobenius(order) == 1 % order)?;
        let (m, centre, scalars) = (linear.order, self.class.centre(), FiniteScalars::new(field));
        let n = centre.conductor();
        let root = field.root_of_unity(m, &mut Random::default());
        let reduce = scalars.trace(n, centre);
        let character = |&t: &u64| {
            let t = lift_unit(t, n, 1);
            Vec::from_iter(self.exact.iter().map(|value| reduce(value, t)))
        };
        let characters = Vec::from_iter(exponents.iter().map(character));
        // The linear character occurs once if its reduction agrees with that of the character where
        // their fields meet.
        let common = centre.intersection(&AbelianField::cyclotomic(m));
        let periods =
            Vec::from_iter((0..common.conductor()).map(|j| Cyclotomic::period(&common, j)));
        let agreeing = |&t: &u64| {
            let value = |x: &E::Element, period: &Cyclotomic| {
                field.sum(
                    period
                        .small_terms(m)
                        .map(|(j, c)| field.mul(&field.pow(x, j), &field.integer(c))),
                )
            };
            let mut roots = (1..=m)
                .filter(|&s| gcd(s, m) == 1)
                .map(|s| field.pow(&root, s));
            roots.find(|x| {
                periods
                    .iter()
                    .all(|period| value(x, period) == reduce(period, lift_unit(t, n, 1)))
            })
        };
        let roots: Option<Vec<_>> = exponents.iter().map(agreeing).collect();
        let roots =
            roots.ok_or_else(|| fault("a reduction does not extend to the roots of unity"))?;
        let all: Vec<_> = self.first(&linear, elements, |samples| {
            let images =
                |(values, root): (&Vec<_>, _)| Some(samples.images(field, values, root)?.1);
            characters.iter().zip(&roots).map(images).collect()
        })?;
        let word = self.test_word(elements);
        for (values, images) in characters.iter().zip(&all) {
            word.check(field, images, &|g| {
                Some(values[self.classes.of(g).index()].clone())
            })?;
        }
        Ok(all)
    }
}

fn labelled<F: FiniteField, E: Above<F>>(
    centre: &FieldExtension<F>,
    field: &E,
    factors: &[usize],
    mut found: Vec<Images<E::Element>>,
    restricted: bool,
) -> MatrixLists {
    if restricted {
        restrict_scalars(centre, field, &mut found);
    }
    let (mut lists, mut table) = (MatrixLists::default(), ValueTable::new(field.zero()));
    lists.extend(&mut table, factors, found);
    lists.finish(field, &table)
}
