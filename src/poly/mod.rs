//! Polynomials in one variable.

mod lagrange;

use crate::field::Field;
pub(crate) use lagrange::Nodes;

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

    /// The monic polynomial with these roots.
    pub fn vanishing(field: &Field, roots: &[u32]) -> Self {
        let mut product = vec![1];
        for &root in roots {
            product.insert(0, 0);
            for i in 0..product.len() - 1 {
                product[i] = field.sub(product[i], field.mul(root, product[i + 1]));
            }
        }
        Self(product)
    }

    pub fn coefficients(&self) -> &[u32] {
        &self.0
    }

    /// `None` for the zero polynomial.
    pub fn degree(&self) -> Option<usize> {
        self.0.len().checked_sub(1)
    }

    pub fn at(&self, field: &Field, x: u32) -> u32 {
        self.0.iter().rev().fold(0, |value, &c| field.add(field.mul(value, x), c))
    }

    /// `self − a·b`.
    pub fn minus_product(&self, field: &Field, a: &Self, b: &Self) -> Self {
        let mut result = self.0.clone();
        result.resize(result.len().max(a.0.len() + b.0.len()), 0);
        for (shift, &scale) in a.0.iter().enumerate() {
            field.subtract_scaled(&mut result[shift..], scale, &b.0);
        }
        Self::new(result)
    }

    /// Quotient and remainder. The divisor must not be zero.
    pub fn div_rem(&self, field: &Field, divisor: &Self) -> (Self, Self) {
        let top = divisor.degree().expect("the divisor is not zero");
        let inverse = field.inv(divisor.0[top]);
        let mut remainder = self.0.clone();
        let mut quotient = vec![0; remainder.len().saturating_sub(top)];
        for shift in (0..quotient.len()).rev() {
            quotient[shift] = field.mul(remainder[shift + top], inverse);
            field.subtract_scaled(&mut remainder[shift..], quotient[shift], &divisor.0);
        }
        (Self::new(quotient), Self::new(remainder))
    }
}
