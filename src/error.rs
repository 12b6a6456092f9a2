//! Why a kernel function gives no answer.

use std::fmt;

/// A cause, worded to follow the name of the GAP function that was called. Text converts to a refusal: the
/// arguments make no sense, or the work is beyond a limit, which the text should state.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Error(String);

/// The result of anything that can refuse.
pub type Result<T> = std::result::Result<T, Error>;

pub const OUTSIDE_GROUP: &str = "an element does not lie in the group";

/// Returns a refusal, with a cause as for `format!`.
macro_rules! refuse {
    ($($cause:tt)+) => { return Err(format!($($cause)+).into()) };
}
pub(crate) use refuse;

/// A self-check has failed, so the fault is in this package.
pub fn fault(cause: impl fmt::Display) -> Error {
    Error(format!("internal error, please report it: {cause}"))
}

impl From<String> for Error {
    fn from(cause: String) -> Self {
        Self(cause)
    }
}

impl From<&str> for Error {
    fn from(cause: &str) -> Self {
        Self(cause.into())
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for Error {}
