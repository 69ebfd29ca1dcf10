//! Candidate functions: polynomials in x1 … xM, from text to a basis of their span.

#[cfg(any(test, feature = "wasm"))]
mod data;
mod evaluate;
mod expand;
mod lexer;
mod monomial;
mod multivariate;
mod parser;
mod recent;
mod span;
mod spelling;
#[cfg(test)]
mod tests;

#[cfg(any(test, feature = "wasm"))]
pub(crate) use data::{Fixed, Names, Part};
pub(crate) use evaluate::Function;
#[cfg(feature = "wasm")]
pub(crate) use lexer::MAX_CHARACTERS;
pub use multivariate::Term;
pub(crate) use parser::Formula;
pub(crate) use span::{Scratch, Span};

use crate::algebra::field::Field;

pub(crate) const MAX_VARIABLES: usize = 16;
pub(crate) const MAX_DEGREE: usize = 16;

/// What is wrong with a formula, and at which character, counted from 1.
#[derive(Debug)]
pub(crate) struct Mistake {
    pub position: usize,
    pub message: String,
}

/// A formula with whole coefficients, expanded in a field.
pub(crate) fn parse(field: &Field, variables: usize, text: &str) -> Result<Function, Mistake> {
    let expand = || Formula::read(text, variables)?.expand(field, &[]);
    recent::expansion((field.q(), variables, text), expand)
}

fn mistake<T>(position: usize, message: impl Into<String>) -> Result<T, Mistake> {
    Err(Mistake { position, message: message.into() })
}
