//! Norm equations by PARI/GP. Its input is `norm.gp` and one call on integers.

use std::collections::VecDeque;
use std::sync::{Mutex, PoisonError};
use std::time::Duration;

use num_bigint::BigInt;

use super::equation::NormEquation;
use super::gp;
use crate::arithmetic::{Field, Matrix, ReducedRoots, Residue, lift_unit};
use crate::cyclotomic::{AbelianField, Cyclotomic, reduce_all};
use crate::error::{Error, Result};
use crate::representation::number_field::ADVICE;
use crate::representation::number_field::lift::{UNCHECKED, lift};

/// A solution in the field of the equation, or `None` if it has none.
///
/// The period of the conductor generates an abelian field. With `x` that of the field and `y` that of the
/// base, every number goes to PARI and comes back on the basis of the `xⁱ yʲ`, with `j` running fastest.
pub fn solve(equation: &NormEquation, time: Duration) -> Result<Option<Cyclotomic>> {
    let (field, base) = (&equation.field, equation.base());
    let [x, y] = [field, &base].map(|field| Cyclotomic::period(field, 1));
    let (k, f) = (equation.degree as usize, base.degree() as usize);
    let basis = |roots: &ReducedRoots| {
        let prime = &roots.field;
        let xs = prime.powers(&x.reduce(roots)?, k);
        let ys = prime.powers(&y.reduce(roots)?, f);
        let row = |a| ys.iter().map(move |b| prime.mul(a, b));
        Some(Vec::from_iter(xs.iter().flat_map(row)))
    };
    let coordinates = |roots: &ReducedRoots| {
        let (prime, mut conjugates, mut numbers) = (&roots.field, Vec::new(), vec![Vec::new(); 4]);
        for t in field.automorphisms() {
            let roots = roots.conjugate(lift_unit(t, field.conductor(), equation.order));
            conjugates.extend(basis(&roots)?);
            numbers[0].push(prime.pow(&y.reduce(&roots)?, f as u64));
            numbers[1].push(prime.pow(&x.reduce(&roots)?, k as u64));
            numbers[2].push(x.reduce(&roots.conjugate(equation.sigma))?);
            numbers[3].push(equation.norm.reduce(&roots)?);
        }
        let inverse = Matrix::new(conjugates)?.inverse(prime)?;
        let rows = |values: &Vec<Residue>| {
            Vec::from_iter((0..k * f).map(|i| prime.dot(inverse.row(i), values)))
        };
        Some(numbers.iter().flat_map(rows).collect())
    };
    let rationals = AbelianField::rationals();
    let data = lift(&rationals, equation.order, UNCHECKED, &coordinates)?.into_list();
    let text = |c: &Cyclotomic| format!("{}/{}", c.numerator(), c.denominator());
    let fractions = Vec::from_iter(data.iter().map(text));
    let call = format!("print(solution({k}, {f}, [{}]))", fractions.join(","));
    let Some(integers) = solution(call, k * f, time)? else {
        return Ok(None);
    };
    let fraction =
        |numerator: &BigInt| Cyclotomic::fraction(numerator.clone(), integers[0].clone());
    let solution = Vec::from_iter(integers[1..].iter().map(fraction));
    let value = |roots: &ReducedRoots| {
        let coordinates = reduce_all(&solution, roots)?;
        Some(roots.field.dot(&coordinates, &basis(roots)?))
    };
    equation.lift(field, value).map(Some)
}

/// A denominator and so many numerators, or `None` if there is no solution. The same few equations come up
/// in many components and many groups, so the latest solutions are kept.
fn solution(call: String, count: usize, time: Duration) -> Result<Option<Vec<BigInt>>> {
    const KEPT: usize = 64;
    static LATEST: Mutex<VecDeque<(String, Vec<BigInt>)>> = Mutex::new(VecDeque::new());
    let latest = || LATEST.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some((_, integers)) = latest().iter().find(|entry| entry.0 == call) {
        return Ok(Some(integers.clone()));
    }
    let refusal = |cause| {
        Error::from(format!(
            "the field is out of reach, as it takes a norm equation of degree {count}: {cause}; {ADVICE}"
        ))
    };
    let line = gp::evaluate(&[include_str!("norm.gp"), &call].concat(), time).map_err(refusal)?;
    if line == "none" {
        return Ok(None);
    }
    let integers: Option<Vec<BigInt>> = line.split(' ').map(|word| word.parse().ok()).collect();
    let integers =
        integers.filter(|integers| integers.len() == count + 1 && integers[0] > BigInt::ZERO);
    let integers = integers.ok_or_else(|| refusal(format!("PARI's gp said \"{line:.200}\"")))?;
    latest().truncate(KEPT - 1);
    latest().push_front((call, integers.clone()));
    Ok(Some(integers))
}
