//! Why a method on a group that is not listed has no answer.

use std::borrow::Cow;

use crate::error::Error;

#[derive(Debug)]
pub enum Halt {
    /// There are more than the limit that was given.
    TooManyClasses,
    /// The method gives up for this cause, and another may succeed.
    OutOfReach(Cow<'static, str>),
    Failed(Error),
}

pub type Reached<T> = Result<T, Halt>;

impl Halt {
    pub fn because(cause: impl Into<Cow<'static, str>>) -> Self {
        Self::OutOfReach(cause.into())
    }
}

impl From<Error> for Halt {
    fn from(error: Error) -> Self {
        Self::Failed(error)
    }
}
