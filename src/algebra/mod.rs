//! Mathematics that knows nothing of the scheme. All tuning lives here: each operation picks its
//! method by size, and every method gives the same result.

pub(crate) mod field;
pub(crate) mod function;
pub(crate) mod keystream;
pub(crate) mod lanes;
pub(crate) mod latest;
pub(crate) mod linear;
pub(crate) mod poly;
#[cfg(any(test, feature = "probe"))]
mod probe;
pub(crate) mod reed_solomon;
