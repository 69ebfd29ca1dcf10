//! Sparse polynomials in several variables.

use std::collections::BTreeMap;

use serde::Serialize;

use super::MAX_VARIABLES;
use crate::field::Field;

pub(super) type Monomial = [u8; MAX_VARIABLES];

/// One term of a polynomial in x1 … xM.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Term {
    /// A non-zero field element.
    pub coefficient: u32,
    /// The power of each variable.
    pub exponents: Vec<u32>,
}

/// Non-zero coefficients by monomial.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Function(pub(super) BTreeMap<Monomial, u32>);

impl Function {
    pub(super) const ONE: Monomial = [0; MAX_VARIABLES];

    pub(super) fn constant(value: u32) -> Self {
        Self((value != 0).then_some((Self::ONE, value)).into_iter().collect())
    }

    pub(super) fn variable(index: usize) -> Self {
        Self(BTreeMap::from([(std::array::from_fn(|i| u8::from(i == index)), 1)]))
    }

    /// Adds `scale · shift · other`, where `shift` is a monomial.
    pub(super) fn add_multiple(
        &mut self,
        field: &Field,
        scale: u32,
        shift: Monomial,
        other: &Self,
    ) {
        for (monomial, &coefficient) in &other.0 {
            let monomial = std::array::from_fn(|i| monomial[i] + shift[i]);
            let sum = self.0.entry(monomial).or_default();
            *sum = field.add(*sum, field.mul(scale, coefficient));
            if *sum == 0 {
                self.0.remove(&monomial);
            }
        }
    }

    /// The total degree; 0 for any constant.
    pub fn degree(&self) -> usize {
        let degree = |monomial: &Monomial| monomial.iter().map(|&e| usize::from(e)).sum();
        self.0.keys().map(degree).max().unwrap_or(0)
    }

    pub fn at(&self, field: &Field, inputs: &[u32]) -> u32 {
        field.sum(self.0.iter().map(|(monomial, &coefficient)| {
            let factors = inputs.iter().zip(monomial).flat_map(|(&x, &e)| (0..e).map(move |_| x));
            factors.fold(coefficient, |product, x| field.mul(product, x))
        }))
    }

    /// Highest power of x1 first, then of x2, and so on.
    pub fn terms(&self, variables: usize) -> Vec<Term> {
        let term = |(monomial, &coefficient): (&Monomial, &u32)| Term {
            coefficient,
            exponents: monomial[..variables].iter().map(|&e| e.into()).collect(),
        };
        self.0.iter().rev().map(term).collect()
    }
}
