//! The kinds of exercise, with a file for each.

mod answer;
mod disguise;
mod field;
mod fool;
mod liar;
mod property;
mod recover;
mod reuse;
mod servers;
mod shape;
mod share;
mod unmasked;

use super::kind::Kind;

/// A kind's place in this list picks its random stream. Add a new kind at the end, or links to a set
/// would open other numbers than they did.
pub(super) const KINDS: &[Kind] = &[
    shape::KIND,
    servers::KIND,
    field::KIND,
    property::KIND,
    share::KIND,
    disguise::KIND,
    answer::KIND,
    recover::KIND,
    liar::KIND,
    fool::KIND,
    reuse::KIND,
    unmasked::KIND,
];
