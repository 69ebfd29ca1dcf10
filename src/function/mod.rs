//! Candidate functions: polynomials in x1 … xM, from text to a basis of their span.

mod lexer;
mod multivariate;
mod parser;
mod span;
#[cfg(test)]
mod tests;

pub(crate) use multivariate::Function;
pub use multivariate::Term;
pub(crate) use parser::parse;
pub(crate) use span::Span;

pub(crate) const MAX_VARIABLES: usize = 16;
pub(crate) const MAX_DEGREE: usize = 16;

/// What is wrong with a formula, and at which character, counted from 1.
#[derive(Debug)]
pub(crate) struct Mistake {
    pub position: usize,
    pub message: String,
}

fn mistake<T>(position: usize, message: impl Into<String>) -> Result<T, Mistake> {
    Err(Mistake { position, message: message.into() })
}
