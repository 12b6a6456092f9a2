//! The coordinates of the powers of a root of unity `θ` on the first few, over a subfield.
//!
//! With the minimal polynomial `f(X) = (X − θ) Σ b_i X^i`, the dual basis consists of the
//! `b_i / f′(θ)` (Euler). So a coordinate is a trace, and takes additions alone. Numbers are lists of
//! coefficients on all powers of `θ`.

use crate::arithmetic::{gcd, mul_mod};
use crate::cyclotomic::clear_relations;
use crate::runtime;

pub struct PowerBasis {
    /// The automorphisms over the subfield, as powers to which they raise `θ`. The identity is first.
    units: Vec<u64>,
    /// Times the `denominator`.
    dual: Vec<Vec<i128>>,
    denominator: i128,
}

impl PowerBasis {
    /// For `θ` of this `order`. `None` if the integers on the way might overflow.
    pub fn new(order: u64, units: Vec<u64>) -> Option<Self> {
        (2 * units.len() as u32 * (order.ilog2() + 1) < 112).then_some(())?;
        let (n, mut denominator) = (order as usize, 1);
        let mut dual = vec![runtime::filled(0, n)];
        dual[0][0] = 1;
        for &t in &units[1..] {
            // The factor `(X − θ^t) / (θ − θ^t)`.
            dual.insert(0, runtime::filled(0, n));
            for i in 0..dual.len() - 1 {
                (0..n).for_each(|j| dual[i][(j + t as usize) % n] -= dual[i + 1][j]);
            }
            let step = t as usize - 1;
            dual.iter_mut().for_each(|x| divide(x, step));
            denominator *= (n / gcd(n, step)) as i128;
        }
        Some(Self {
            units,
            dual,
            denominator,
        })
    }

    /// Those of `θ^exponent`, each as its terms `(exponent, coefficient)`.
    pub fn coordinates(&self, exponent: u64) -> impl Iterator<Item = Vec<(u64, i128)>> {
        self.dual.iter().enumerate().map(move |(i, dual)| {
            let n = dual.len() as u64;
            if exponent < self.dual.len() as u64 {
                return Vec::from_iter((exponent == i as u64).then_some((0, 1)));
            }
            runtime::checkpoint();
            let mut trace = vec![0; dual.len()];
            for &t in &self.units {
                let mut j = mul_mod(exponent, t, n);
                for c in dual {
                    trace[j as usize] += c;
                    j = if j + t < n { j + t } else { j + t - n };
                }
            }
            clear_relations(&mut trace, |a, b| a - b);
            (0..)
                .zip(trace)
                .filter(|term| term.1 != 0)
                .map(|(j, c)| (j, c / self.denominator))
                .collect()
        })
    }
}

/// Divides by `θ − θ^(1 + step)`, and multiplies by the order of `θ^step`. The powers of that sum to
/// zero, so each coset may lose its mean, and then partial sums give the quotient.
fn divide(x: &mut [i128], step: usize) {
    let (n, cosets) = (x.len(), gcd(x.len(), step));
    for start in 0..cosets {
        let coset = || (0..n / cosets).map(|k| (start + k * step) % n);
        let (total, mut sum) = (coset().map(|j| x[j]).sum::<i128>(), 0);
        for j in coset() {
            sum += x[j] * (n / cosets) as i128 - total;
            x[j] = sum;
        }
    }
    x.rotate_left(1);
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::{Field, ReducedRoots};
    use crate::cyclotomic::{Cyclotomic, reduce_all};

    #[test]
    fn the_coordinates_lie_in_the_subfield_and_give_back_the_root() {
        for (order, units) in [
            (13, vec![1, 3, 9]),
            (16, vec![1, 7]),
            (36, vec![1, 17, 19, 35]),
            (7, vec![1, 2, 3, 4, 5, 6]),
        ] {
            let (basis, roots) = (
                PowerBasis::new(order, units.clone()).unwrap(),
                ReducedRoots::new(order),
            );
            for exponent in 0..order {
                let numbers = Vec::from_iter(
                    basis
                        .coordinates(exponent)
                        .map(|terms| Cyclotomic::new(order, terms, 1)),
                );
                for &t in &units {
                    let values = reduce_all(&numbers, &roots.conjugate(t)).unwrap();
                    assert_eq!(
                        roots.field.dot(&values, &roots.all(order)),
                        roots.root(order, exponent)
                    );
                }
            }
        }
    }
}
