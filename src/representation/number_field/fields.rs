//! Which splitting fields are wanted, and where to look for them.

use serde::Deserialize;

use crate::arithmetic::{factor, lcm, lift_unit, mul_mod, pow_mod};
use crate::cyclotomic::{AbelianField, BrauerClass};
use crate::error::Result;

/// Splitting fields are sought in the cyclotomic fields of up to this multiple of the conductor.
const MAX_MULTIPLE: u64 = 128;

/// The field that the entries are to lie in.
#[derive(Clone, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Target {
    /// One of least degree.
    Least,
    /// One of this degree over the rationals.
    #[serde(skip)]
    Degree(u64),
    Within(AbelianField),
    Any,
}

/// What a user asks of a representation.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Demand {
    /// The field of the group algebra.
    base: AbelianField,
    pub target: Target,
    /// The time for one norm equation.
    pub norm_seconds: u64,
}

impl Demand {
    pub fn base(&self) -> Result<&AbelianField> {
        checked_field(&self.base)
    }
}

/// A field that matrices may be written over. Each of its embeddings is visited.
pub fn checked_field(field: &AbelianField) -> Result<&AbelianField> {
    let fits = field.conductor() <= 1 << 20;
    fits.then_some(field).ok_or_else(|| {
        "the conductor of the field exceeds the limit of 2^20 for representations".into()
    })
}

impl Target {
    /// What this means for one algebra, if it can be met.
    pub fn for_class(&self, class: &BrauerClass) -> Result<Self> {
        let centre = class.centre();
        match self {
            Self::Least => Ok(Self::Degree(centre.degree() * class.index())),
            Self::Within(field) if !checked_field(field)?.contains(centre) => {
                Err("the field does not contain the centre of the component".into())
            }
            Self::Within(field) => match class.over(field)?.invariants().first() {
                None => Ok(self.clone()),
                Some((prime, invariant)) => Err(format!(
                    "the field does not split the component: the local index above {prime} is {}",
                    invariant.index()
                )
                .into()),
            },
            _ => Ok(self.clone()),
        }
    }

    /// Whether a splitting field of this `class` may meet the target.
    pub fn allows(&self, class: &BrauerClass) -> bool {
        match self {
            Self::Degree(degree) => class.centre().degree() * class.index() == *degree,
            Self::Within(field) => field.contains(class.centre()),
            Self::Least | Self::Any => true,
        }
    }

    /// The field that `centre` and the root of unity of this `order` generate, if it meets the target.
    pub fn with_root(&self, centre: &AbelianField, order: u64) -> Option<AbelianField> {
        let field = centre.compositum(&AbelianField::cyclotomic(order)).ok()?;
        self.allows(&BrauerClass::split(field.clone()))
            .then_some(field)
    }

    /// A splitting field of `class` that meets the target, for a group of this `order`. Small
    /// conductors come first.
    pub(super) fn first_field(&self, class: &BrauerClass, order: u64) -> Result<AbelianField> {
        let least = Self::Least.for_class(class)?;
        let target = if let Self::Within(_) = self {
            self
        } else {
            &least
        };
        let found = target
            .fields(class, 1)
            .chain(target.fields(class, order))
            .next();
        Ok(found.ok_or("no splitting field of the least degree has a small conductor")?)
    }

    /// Splitting fields of `class` that meet the target, given that its centre and `ζ_m` generate one.
    /// Its subfields come first, since a cochain is needed only for the rest of the way up to `ζ_m`.
    pub(super) fn fields(&self, class: &BrauerClass, m: u64) -> impl Iterator<Item = AbelianField> {
        let above = |n| class.centre().compositum(&AbelianField::cyclotomic(n)).ok();
        let given = match self {
            Self::Within(field) => Some(field.clone()),
            Self::Least | Self::Any => above(m),
            Self::Degree(_) => class.is_split().then(|| class.centre().clone()),
        };
        let start = lcm(m, class.centre().conductor());
        let multiples = (2..=MAX_MULTIPLE)
            .map(move |k| k * start)
            .filter(|n| n % 4 != 2);
        let orders = [m].into_iter().chain(multiples);
        let (search, mut met) = (given.is_none(), Vec::new());
        let found = (orders.take_while(move |_| search).filter_map(above))
            .flat_map(|top| extensions(class.centre(), &top, class.index()))
            .filter(move |field| {
                let new = !met.contains(field);
                met.extend(new.then(|| field.clone()));
                new && class.over(field).is_ok_and(|class| class.is_split())
            });
        given.into_iter().chain(found)
    }
}

/// The automorphisms of `field` that fix its subfield `base`, as units modulo a multiple of the conductor.
pub fn automorphisms_over(field: &AbelianField, base: &AbelianField, order: u64) -> Vec<u64> {
    let mut fixing = field.automorphisms();
    fixing.retain(|&t| base.is_fixed_by(t));
    let lift = |t| lift_unit(t, field.conductor(), order);
    fixing.into_iter().map(lift).collect()
}

/// The fields between `bottom` and `top` of this `degree` over the first, by ascending conductor.
pub fn extensions(bottom: &AbelianField, top: &AbelianField, degree: u64) -> Vec<AbelianField> {
    let mut fields = vec![bottom.clone()];
    for primary in factor(degree) {
        for _ in 0..primary.power.ilog(primary.prime) {
            let step = |field| prime_extensions(field, top, primary.prime);
            fields = fields.iter().flat_map(step).collect();
            fields.sort_unstable();
            fields.dedup();
        }
    }
    fields
}

/// Each is fixed by the kernel of a linear form on `Γ/Γ^p`, for `Γ = Gal(top/bottom)`.
fn prime_extensions(bottom: &AbelianField, top: &AbelianField, p: u64) -> Vec<AbelianField> {
    let n = top.conductor();
    if !(top.degree() / bottom.degree()).is_multiple_of(p) {
        return Vec::new();
    }
    let group = bottom.galois_group(n);
    let mut members = vec![false; n as usize];
    let mut powers = Vec::new();
    for &unit in &group {
        let power = pow_mod(unit, p, n);
        if !members[power as usize] {
            let coset = top.stabiliser().iter().map(|&s| mul_mod(s, power, n));
            powers.extend(coset.inspect(|&x| members[x as usize] = true));
        }
    }
    // The coset with number Σ eᵢ pⁱ is the product of the eᵢ-th powers of a basis.
    let mut cosets = vec![1];
    for &unit in &group {
        if !members[unit as usize] {
            for i in 0..cosets.len() * (p as usize - 1) {
                let next = mul_mod(cosets[i], unit, n);
                powers
                    .iter()
                    .for_each(|&x| members[mul_mod(x, next, n) as usize] = true);
                cosets.push(next);
            }
        }
    }
    let digits = |number: u64| {
        std::iter::successors(Some(number), move |x| Some(x / p))
            .take_while(|&x| x > 0)
            .map(move |x| x % p)
    };
    let count = cosets.len() as u64;
    let field = |form: u64| {
        let vanishes =
            |&i: &u64| digits(form).zip(digits(i)).map(|(a, b)| a * b).sum::<u64>() % p == 0;
        let members = |i: u64| {
            let coset = cosets[i as usize];
            powers.iter().map(move |&x| mul_mod(x, coset, n))
        };
        let stabiliser = Vec::from_iter((0..count).filter(vanishes).flat_map(members));
        AbelianField::fixed_by(n, &stabiliser)
    };
    let forms = (1..count).filter(|&form| digits(form).last() == Some(1));
    forms.map(field).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_cyclotomic_field_has_its_known_subfields() {
        let count = |n, degree| {
            extensions(
                &AbelianField::rationals(),
                &AbelianField::cyclotomic(n),
                degree,
            )
            .len()
        };
        assert_eq!([2, 4, 8, 3].map(|degree| count(24, degree)), [7, 7, 1, 0]);
        assert_eq!([2, 3, 6, 9].map(|degree| count(63, degree)), [3, 4, 12, 1]);
    }
}
