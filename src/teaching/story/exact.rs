//! Fractions, and polynomials over them. The handles' limits keep every number far inside 128 bits.

use std::ops::{Add, Mul, Sub};

use num_rational::Ratio;
use serde::Serialize;

pub(super) type Fraction = Ratio<i128>;

pub(super) fn whole(number: impl TryInto<i128, Error: std::fmt::Debug>) -> Fraction {
    Fraction::from_integer(number.try_into().expect("a small number"))
}

pub(super) fn float(number: Fraction) -> f64 {
    *number.numer() as f64 / *number.denom() as f64
}

/// @internal A fraction as the page needs it.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Exact {
    /// Where to draw it.
    value: f64,
    /// What to print: a decimal if four places are enough, and otherwise a fraction.
    pub(super) text: String,
}

impl From<Fraction> for Exact {
    fn from(number: Fraction) -> Self {
        let (size, under) = (number.numer().abs(), *number.denom());
        let digits = if 10_000 % under == 0 {
            let decimal = format!("{}.{:04}", size / under, size % under * (10_000 / under));
            decimal.trim_end_matches('0').trim_end_matches('.').to_owned()
        } else {
            format!("{size}/{under}")
        };
        let sign = if *number.numer() < 0 { "−" } else { "" };
        Self { value: float(number), text: format!("{sign}{digits}") }
    }
}

/// Lowest coefficient first, with no trailing zeros.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Polynomial(pub Vec<Fraction>);

impl Polynomial {
    fn new(mut coefficients: Vec<Fraction>) -> Self {
        while coefficients.last() == Some(&Fraction::ZERO) {
            coefficients.pop();
        }
        Self(coefficients)
    }

    /// The one of least degree through these (point, value) pairs, whose points must differ.
    pub fn through(pairs: impl IntoIterator<Item = (Fraction, Fraction)>) -> Self {
        let (mut sum, mut vanishing) = (Self::default(), Self(vec![Fraction::ONE]));
        for (point, value) in pairs {
            let step = Self::new(vec![(value - sum.at(point)) / vanishing.at(point)]);
            sum = &sum + &(&step * &vanishing);
            vanishing = &vanishing * &Self(vec![-point, Fraction::ONE]);
        }
        sum
    }

    pub fn at(&self, point: Fraction) -> Fraction {
        self.0.iter().rfold(Fraction::ZERO, |sum, coefficient| sum * point + coefficient)
    }

    pub fn coefficient(&self, power: usize) -> Fraction {
        self.0.get(power).copied().unwrap_or_default()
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
        for (i, a) in self.0.iter().enumerate() {
            for (j, b) in other.0.iter().enumerate() {
                product[i + j] += a * b;
            }
        }
        Polynomial::new(product)
    }
}
