//! Polynomials over the fractions.

use std::ops::{Add, Mul, Sub};

use super::exact::Fraction;

/// The coefficients, lowest first, with no trailing zeros.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Polynomial(pub Vec<Fraction>);

impl Polynomial {
    fn new(mut coefficients: Vec<Fraction>) -> Self {
        while coefficients.last() == Some(&Fraction::ZERO) {
            coefficients.pop();
        }
        Self(coefficients)
    }

    /// The polynomial of least degree through these (point, value) pairs, whose points must differ.
    pub fn through(pairs: impl IntoIterator<Item = (Fraction, Fraction)>) -> Self {
        let (mut sum, mut vanishing) = (Self::default(), Self(vec![Fraction::ONE]));
        for (point, value) in pairs {
            let step = Self::new(vec![(value - sum.at(point)) / vanishing.at(point)]);
            sum = &sum + &(&step * &vanishing);
            vanishing = &vanishing * &Self(vec![Fraction::ZERO - point, Fraction::ONE]);
        }
        sum
    }

    pub fn at(&self, point: Fraction) -> Fraction {
        self.0.iter().rfold(Fraction::ZERO, |sum, &coefficient| sum * point + coefficient)
    }

    fn coefficient(&self, power: usize) -> Fraction {
        self.0.get(power).copied().unwrap_or(Fraction::ZERO)
    }

    fn zip(&self, other: &Self, join: fn(Fraction, Fraction) -> Fraction) -> Self {
        let powers = 0..self.0.len().max(other.0.len());
        Self::new(powers.map(|i| join(self.coefficient(i), other.coefficient(i))).collect())
    }
}

impl Add for &Polynomial {
    type Output = Polynomial;
    fn add(self, other: Self) -> Polynomial {
        self.zip(other, Add::add)
    }
}

impl Sub for &Polynomial {
    type Output = Polynomial;
    fn sub(self, other: Self) -> Polynomial {
        self.zip(other, Sub::sub)
    }
}

impl Mul for &Polynomial {
    type Output = Polynomial;
    fn mul(self, other: Self) -> Polynomial {
        let mut product = vec![Fraction::ZERO; self.0.len() + other.0.len()];
        for (i, &a) in self.0.iter().enumerate() {
            for (j, &b) in other.0.iter().enumerate() {
                product[i + j] = product[i + j] + a * b;
            }
        }
        Polynomial::new(product)
    }
}
