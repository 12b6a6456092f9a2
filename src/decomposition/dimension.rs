//! The running sum of the dimensions of the components. It shows how far a search has come, and that it has
//! lost nothing (Bakshi and Maheshwary 2016, Lemma 2).

use std::sync::{Mutex, PoisonError};

use crate::cyclotomic::BrauerClass;
use crate::error::{Result, fault};
use crate::runtime;

pub(super) struct DimensionSum {
    order: u128,
    found: Mutex<u128>,
}

impl DimensionSum {
    pub fn new(order: u128) -> Self {
        let sum = Self {
            order,
            found: Mutex::new(0),
        };
        sum.report(0);
        sum
    }

    /// Takes in a component of the whole group.
    pub fn add(&self, degree: u64, class: &BrauerClass) {
        let dimension = u128::from(degree).pow(2) * u128::from(class.centre().degree());
        let mut found = self.found.lock().unwrap_or_else(PoisonError::into_inner);
        *found += dimension;
        self.report(*found);
    }

    fn report(&self, found: u128) {
        runtime::progress("dimension", found, self.order);
    }

    pub fn check(self) -> Result<()> {
        check_dimension(self.found.into_inner().ok(), Some(self.order))
    }
}

pub fn check_dimension<N: PartialEq>(sum: N, order: N) -> Result<()> {
    (sum == order).then_some(()).ok_or_else(|| {
        fault("the dimensions of the components do not sum to the order of the group")
    })
}
