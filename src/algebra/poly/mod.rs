//! Polynomials in one variable.

mod additive;
pub(crate) mod crossover;
mod cyclic;
mod divide;
mod euclid;
mod family;
mod lagrange;
mod multiply;
mod ntt;
mod resample;
mod tree;

use crate::algebra::field::Field;
pub(crate) use euclid::{Observer, euclid};
pub(crate) use family::{Family, is_by_trees};
pub(crate) use lagrange::Nodes;
pub(crate) use resample::Resampler;
pub(crate) use tree::Tree;

/// Coefficients, lowest first, with no trailing zeros.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Poly(Vec<u32>);

impl Poly {
    pub fn new(mut coefficients: Vec<u32>) -> Self {
        while coefficients.last() == Some(&0) {
            coefficients.pop();
        }
        Self(coefficients)
    }

    pub fn one() -> Self {
        Self(vec![1])
    }

    /// The monic polynomial with these roots.
    pub fn vanishing(field: &Field, roots: &[u32]) -> Self {
        Tree::new(field, roots.to_vec()).vanishing().clone()
    }

    pub fn coefficients(&self) -> &[u32] {
        &self.0
    }

    /// `None` for the zero polynomial.
    pub fn degree(&self) -> Option<usize> {
        self.0.len().checked_sub(1)
    }

    pub fn derivative(&self, field: &Field) -> Self {
        let term = |(i, &c): (u32, &u32)| field.mul(i % field.p(), c);
        Self::new((0..).zip(&self.0).skip(1).map(term).collect())
    }

    #[cfg(any(test, feature = "probe"))]
    pub fn times(&self, field: &Field, other: &Self) -> Self {
        Self(multiply::product(field, &self.0, &other.0))
    }

    /// `self −= a·b`.
    fn subtract_product(&mut self, field: &Field, a: &Self, b: &Self) {
        let mut rest = std::mem::take(&mut self.0);
        rest.resize(rest.len().max(a.0.len() + b.0.len()), 0);
        // Nearly every quotient in Euclid's algorithm is linear, and then this allocates nothing.
        if a.0.len() == 2 {
            field.subtract_scaled(&mut rest, a.0[0], &b.0);
            field.subtract_scaled(&mut rest[1..], a.0[1], &b.0);
        } else {
            field.subtract_each(&mut rest, &multiply::product(field, &a.0, &b.0));
        }
        *self = Self::new(rest);
    }
}
