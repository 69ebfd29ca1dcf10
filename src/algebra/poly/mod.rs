//! Polynomials in one variable.

pub(crate) mod crossover;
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
pub(crate) use family::Family;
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

    pub fn times(&self, field: &Field, other: &Self) -> Self {
        Self(multiply::product(field, &self.0, &other.0))
    }

    /// `self += scale·a·b`.
    pub fn add_product(&mut self, field: &Field, scale: u32, a: &Self, b: &Self) {
        let (mut sum, product) = (std::mem::take(&mut self.0), a.times(field, b).0);
        sum.resize(sum.len().max(product.len()), 0);
        field.add_scaled(&mut sum, scale, &product);
        *self = Self::new(sum);
    }
}
