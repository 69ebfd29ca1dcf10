//! The scheme over the ordinary numbers, where a polynomial is a curve that one can see.
//!
//! The Story's scenes get every exact number from the few general calls here, and nothing here knows
//! a scene. `run.rs` writes the scheme's equations a second time, over fractions. `clock.rs` hands the
//! same numbers to the real scheme, and the tests check that the two agree.

mod clock;
mod curve;
mod exact;
mod polynomial;
mod run;
#[cfg(test)]
mod tests;
mod vote;

pub(crate) use clock::on_clock;
pub(crate) use curve::Axis;
pub(crate) use exact::{Fraction, sum_of_products};
pub(crate) use run::Clinic;
pub(crate) use vote::vote;
