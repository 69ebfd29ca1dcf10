//! Division with remainder: long division when short, else Newton's iteration.

use super::Poly;
use super::crossover::crossover;
use super::multiply::window;
use crate::algebra::field::Field;

impl Poly {
    /// Quotient and remainder. The divisor must not be zero.
    pub fn div_rem(&self, field: &Field, divisor: &Self) -> (Self, Self) {
        let top = divisor.degree().expect("the divisor is not zero");
        let terms = self.0.len().saturating_sub(top);
        if terms == 0 {
            return (Self::default(), self.clone());
        }
        if terms.min(top) < crossover(field).division {
            return self.long_division(field, divisor, top);
        }
        // Read from the top down, the quotient is a product of power series.
        let inverse = series_inverse(field, &reversed(&divisor.0), terms);
        let quotient = reversed(&window(field, &reversed(&self.0), &inverse, 0..terms));
        let mut remainder = self.0[..top].to_vec();
        field.subtract_scaled(&mut remainder, 1, &window(field, &quotient, &divisor.0, 0..top));
        (Self::new(quotient), Self::new(remainder))
    }

    fn long_division(&self, field: &Field, divisor: &Self, top: usize) -> (Self, Self) {
        let inverse = field.inv(divisor.0[top]);
        let mut remainder = self.0.clone();
        let mut quotient = vec![0; remainder.len() - top];
        for shift in (0..quotient.len()).rev() {
            quotient[shift] = field.mul(remainder[shift + top], inverse);
            field.subtract_scaled(&mut remainder[shift..], quotient[shift], &divisor.0);
        }
        (Self::new(quotient), Self::new(remainder))
    }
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
    field.subtract_scaled(&mut inverse[known..], 1, &correction);
    inverse
}
