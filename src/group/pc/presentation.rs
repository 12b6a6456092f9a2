//! Polycyclic presentations, and the direct factors that can be read off them.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::radix::{Radix, places};
use crate::error::{Result, refuse};

/// Relations for generators `g_0, g_1, …`. The word `g_0^e_0 g_1^e_1 ⋯` is the number whose digits in
/// the radix of the relative orders are the `e_i`, most significant first.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct PcPresentation {
    /// They need not be prime.
    pub relative_orders: Vec<u64>,
    /// For each `i`: the power `g_i ^ relative order`, then the conjugates of `g_(i+1), g_(i+2), …` by `g_i`.
    pub relations: Vec<Vec<u128>>,
}

impl PcPresentation {
    /// The product of the relative orders, or the largest number if that is less.
    pub fn order(&self) -> u128 {
        self.order_from(0)
    }

    /// The order of `⟨g_i, g_(i+1), …⟩`.
    fn order_from(&self, i: usize) -> u128 {
        (self.relative_orders[i..].iter()).fold(1, |order, &r| order.saturating_mul(r.into()))
    }

    /// Checks that each generator has its relations, all in the generators after it.
    pub fn check(&self) -> Result<()> {
        let rank = self.relative_orders.len();
        let is_complete = |(i, row): (usize, &Vec<u128>)| {
            let bound = self.order_from(i + 1);
            row.len() == rank - i && row.iter().all(|&x| x < bound)
        };
        let fits = rank <= 128 && self.order() > 0 && self.relations.len() == rank;
        if !(fits && self.relations.iter().enumerate().all(is_complete)) {
            refuse!("the pc presentation is malformed");
        }
        Ok(())
    }

    /// Presentations of direct factors on consecutive generators, from the top down; at least one.
    /// Neighbours stay together while their product has at most `small` elements.
    pub(super) fn direct_factors(&self, small: u128) -> Vec<Self> {
        let rank = self.relative_orders.len();
        let (mut factors, mut open) = (Vec::new(), 0..0);
        let is_small = self.order() <= small;
        for end in (1..=rank).filter(|&k| k == rank || !is_small && self.splits_at(k)) {
            if !open.is_empty() && self.order_from(open.start) / self.order_from(end) > small {
                factors.push(self.factor(open.clone()));
                open.start = open.end;
            }
            open.end = end;
        }
        factors.push(self.factor(open));
        factors
    }

    /// Whether the generators before `g_k` have their relations among themselves, and commute with the rest.
    fn splits_at(&self, k: usize) -> bool {
        let (lower, unit) = (places(&self.relative_orders[k..]), self.order_from(k));
        self.relations[..k].iter().enumerate().all(|(i, row)| {
            let (own, others) = row.split_at(k - i);
            let fixed = Radix(&lower).pcgs().map(|x| u128::from(x.0));
            own.iter().all(|x| x.is_multiple_of(unit)) && fixed.eq(others.iter().copied())
        })
    }

    /// The generators in `range`, at whose ends the presentation splits.
    fn factor(&self, range: Range<usize>) -> Self {
        let unit = self.order_from(range.end);
        let row = |i: usize| {
            let own = &self.relations[i][..range.end - i];
            own.iter().map(|x| x / unit).collect()
        };
        Self {
            relations: range.clone().map(row).collect(),
            relative_orders: self.relative_orders[range.clone()].to_vec(),
        }
    }
}
