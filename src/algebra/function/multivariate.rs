//! Sparse polynomials in several variables.

use serde::Serialize;

use super::monomial::Monomial;
use crate::algebra::field::Field;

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

/// Non-zero coefficients, by rising monomial.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Terms(pub Vec<(Monomial, u32)>);

impl Terms {
    pub fn one(monomial: Monomial, coefficient: u32) -> Self {
        Self(Vec::from_iter((coefficient != 0).then_some((monomial, coefficient))))
    }

    /// `self + scale · other`.
    pub fn plus(&self, field: &Field, scale: u32, other: &Self) -> Self {
        let mut sum = Vec::with_capacity(self.0.len() + other.0.len());
        let mut next = 0;
        for &(monomial, coefficient) in &other.0 {
            let mut total = field.mul(scale, coefficient);
            while let Some(&own) = self.0.get(next).filter(|own| own.0 <= monomial) {
                next += 1;
                if own.0 == monomial { total = field.add(total, own.1) } else { sum.push(own) }
            }
            if total != 0 {
                sum.push((monomial, total));
            }
        }
        sum.extend(&self.0[next..]);
        Self(sum)
    }

    /// The total degree; 0 for any constant.
    pub fn degree(&self) -> usize {
        self.0.iter().map(|term| term.0.degree()).max().unwrap_or(0)
    }

    /// The field operations that `at` takes.
    pub fn cost(&self) -> usize {
        self.0.iter().map(|term| term.0.degree().max(1)).sum()
    }

    pub fn at(&self, field: &Field, inputs: &[u32]) -> u32 {
        field.sum(self.0.iter().map(|&(monomial, coefficient)| {
            let times = |product, x| if product == 1 { x } else { field.mul(product, x) };
            monomial.factors().map(|index| inputs[index]).fold(coefficient, times)
        }))
    }

    /// `at` for many inputs at once: a row of `inputs` for each variable, as long as `out`.
    pub fn at_each(&self, field: &Field, inputs: &[u32], out: &mut [u32], term: &mut Vec<u32>) {
        let width = out.len();
        // Highest first, so that a product is made in place and a lone variable added from where it is.
        let mut terms = self.0.iter().rev();
        let Some(&(highest, coefficient)) = terms.next() else { return out.fill(0) };
        highest.at_each(field, inputs, out);
        if coefficient != 1 {
            field.scale_each(out, coefficient);
        }
        for &(monomial, coefficient) in terms {
            if let Some(index) = monomial.factors().next().filter(|_| monomial.degree() == 1) {
                field.add_scaled(out, coefficient, &inputs[index * width..][..width]);
            } else {
                term.resize(width, 0);
                monomial.at_each(field, inputs, term);
                field.add_scaled(out, coefficient, term);
            }
        }
    }

    /// Highest power of x1 first, then of x2, and so on. Of over `most`, the first ones and the last.
    pub fn listed(&self, variables: usize, most: usize) -> Vec<Term> {
        let term = |&(monomial, coefficient): &(Monomial, u32)| Term {
            coefficient,
            exponents: monomial.exponents()[..variables].iter().map(|&e| e.into()).collect(),
        };
        self.0.iter().skip(1).rev().take(most - 1).chain(self.0.first()).map(term).collect()
    }
}
