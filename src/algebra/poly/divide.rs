//! Division with remainder: long division when short, else Newton's iteration.

use super::Poly;
use super::crossover::crossover;
use super::multiply::window;
use crate::algebra::field::Field;

impl Poly {
    /// Quotient and remainder. The divisor must not be zero.
    pub fn div_rem(&self, field: &Field, divisor: &Self) -> (Self, Self) {
        let mut remainder = self.clone();
        (remainder.reduce(field, divisor), remainder)
    }

    /// Leaves the remainder here, and returns the quotient.
    pub(super) fn reduce(&mut self, field: &Field, divisor: &Self) -> Self {
        let top = divisor.degree().expect("the divisor is not zero");
        let mut rest = std::mem::take(&mut self.0);
        let terms = rest.len().saturating_sub(top);
        let quotient = if terms.min(top) < crossover(field).division {
            long_division(field, &mut rest, &divisor.0)
        } else {
            // Read from the top down, the quotient is a product of power series.
            let inverse = series_inverse(field, &reversed(&divisor.0), terms);
            let quotient = reversed(&window(field, &reversed(&rest), &inverse, 0..terms));
            field.subtract_each(&mut rest, &window(field, &quotient, &divisor.0, 0..top));
            quotient
        };
        rest.truncate(top);
        *self = Self::new(rest);
        Self::new(quotient)
    }
}

fn long_division(field: &Field, rest: &mut [u32], divisor: &[u32]) -> Vec<u32> {
    let top = divisor.len() - 1;
    let inverse = field.inv(divisor[top]);
    let mut quotient = vec![0; rest.len().saturating_sub(top)];
    for shift in (0..quotient.len()).rev() {
        quotient[shift] = field.mul(rest[shift + top], inverse);
        field.subtract_scaled(&mut rest[shift..], quotient[shift], divisor);
    }
    quotient
}

pub(super) fn reversed(coefficients: &[u32]) -> Vec<u32> {
    coefficients.iter().rev().copied().collect()
}

/// The first terms of 1/series, whose constant term is not zero. Each step doubles those known.
pub(super) fn series_inverse(field: &Field, series: &[u32], terms: usize) -> Vec<u32> {
    if terms <= 1 {
        return vec![field.inv(series[0])];
    }
    let mut inverse = series_inverse(field, series, terms.div_ceil(2));
    let known = inverse.len();
    let error = window(field, series, &inverse, known..terms);
    let correction = window(field, &inverse, &error, 0..terms - known);
    inverse.resize(terms, 0);
    field.subtract_each(&mut inverse[known..], &correction);
    inverse
}
