//! Why a kernel function gives no answer.

use std::fmt;

/// A cause, worded to follow the name of the GAP function that was called.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Error {
    /// The arguments make no sense.
    Input(String),
    /// The work is beyond a stated limit, or beyond the memory at hand.
    Limit(String),
    /// A self-check failed, so the fault is in this package.
    Check(String),
}

/// The result of anything that can refuse.
pub type Result<T> = std::result::Result<T, Error>;

impl Error {
    /// The arguments make no sense.
    pub fn input(cause: impl Into<String>) -> Self {
        Self::Input(cause.into())
    }

    /// An element that was given is none of the group's.
    pub fn outside_group() -> Self {
        Self::input("an element does not lie in the group")
    }

    /// The work is beyond a limit, which `cause` should state.
    pub fn limit(cause: impl Into<String>) -> Self {
        Self::Limit(cause.into())
    }

    /// A self-check failed.
    pub fn check(cause: impl Into<String>) -> Self {
        Self::Check(cause.into())
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Input(cause) | Self::Limit(cause) => f.write_str(cause),
            Self::Check(cause) => write!(f, "internal error, please report it: {cause}"),
        }
    }
}

impl std::error::Error for Error {}
