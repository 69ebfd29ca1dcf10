//! Sparse polynomials in several variables.

use std::collections::BTreeMap;

use serde::Serialize;

use super::MAX_VARIABLES;
use crate::algebra::field::Field;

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

    fn term(monomial: Monomial, coefficient: u32) -> Self {
        let mut term = Self::default();
        if coefficient != 0 {
            term.0.insert(monomial, coefficient);
        }
        term
    }

    pub(super) fn constant(value: u32) -> Self {
        Self::term(Self::ONE, value)
    }

    pub(super) fn variable(index: usize, coefficient: u32) -> Self {
        Self::term(std::array::from_fn(|i| u8::from(i == index)), coefficient)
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

    pub fn scaled(&self, field: &Field, scale: u32) -> Self {
        let mut scaled = Self::default();
        scaled.add_multiple(field, scale, Self::ONE, self);
        scaled
    }

    /// Each term with 1 for its coefficient.
    #[cfg(feature = "wasm")]
    pub fn monomials(&self) -> Vec<Self> {
        self.0.keys().map(|&monomial| Self::term(monomial, 1)).collect()
    }

    /// Every monomial up to a degree, or nothing if there are more than `most`.
    #[cfg(feature = "wasm")]
    pub fn all_monomials(variables: usize, degree: usize, most: usize) -> Option<Vec<Self>> {
        let (mut all, mut next) = (vec![Self::ONE], 0);
        while let Some(&monomial) = all.get(next) {
            next += 1;
            // Raising only the last variable present, or a later one, reaches each just once.
            let last = monomial.iter().rposition(|&e| e > 0).unwrap_or(0);
            for raised in (last..variables).filter(|_| total(&monomial) < degree) {
                all.push(std::array::from_fn(|i| monomial[i] + u8::from(i == raised)));
            }
            if all.len() > most {
                return None;
            }
        }
        Some(all.into_iter().map(|monomial| Self::term(monomial, 1)).collect())
    }

    /// The total degree; 0 for any constant.
    pub fn degree(&self) -> usize {
        self.0.keys().map(total).max().unwrap_or(0)
    }

    pub fn at(&self, field: &Field, inputs: &[u32]) -> u32 {
        field.sum(self.0.iter().map(|(monomial, &coefficient)| {
            let factors = inputs.iter().zip(monomial).flat_map(|(&x, &e)| (0..e).map(move |_| x));
            factors.fold(coefficient, |product, x| field.mul(product, x))
        }))
    }

    /// `at` for many inputs at once: a row of `inputs` for each variable, as long as `out`.
    pub fn at_each(&self, field: &Field, inputs: &[u32], out: &mut [u32], term: &mut Vec<u32>) {
        let width = out.len();
        let mut is_first = true;
        // Highest first, so that a product is made in place and a lone variable added from where it is.
        for (monomial, &coefficient) in self.0.iter().rev() {
            let mut rows = inputs.chunks(width).zip(monomial);
            let lone = rows.find(|&(_, &e)| e > 0).filter(|_| total(monomial) == 1);
            if std::mem::take(&mut is_first) {
                monomial_at_each(field, monomial, inputs, out);
                if coefficient != 1 {
                    field.scale_each(out, coefficient);
                }
            } else if let Some((variable, _)) = lone {
                field.add_scaled(out, coefficient, variable);
            } else {
                term.resize(width, 0);
                monomial_at_each(field, monomial, inputs, term);
                field.add_scaled(out, coefficient, term);
            }
        }
        if is_first {
            out.fill(0);
        }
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

fn total(monomial: &Monomial) -> usize {
    monomial.iter().map(|&e| usize::from(e)).sum()
}

fn monomial_at_each(field: &Field, monomial: &Monomial, inputs: &[u32], out: &mut [u32]) {
    let mut is_first = true;
    for (variable, &exponent) in inputs.chunks(out.len()).zip(monomial) {
        for _ in 0..exponent {
            if std::mem::take(&mut is_first) {
                out.copy_from_slice(variable);
            } else {
                field.multiply_each(out, variable);
            }
        }
    }
    if is_first {
        out.fill(1);
    }
}
