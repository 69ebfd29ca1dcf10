//! Exact fractions, and the forms in which they come from the page and go back to it.

use std::ops::{Add, Div, Mul, Sub};

use num_rational::Ratio;
use num_traits::{CheckedAdd, CheckedDiv, CheckedMul, CheckedSub};
use serde::{Deserialize, Serialize};

/// A fraction whose arithmetic panics when it overflows, even in a release build. Numbers that fit on
/// a screen stay far inside 128 bits, so that is a scene's bug, and must not print a wrong number.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize, Serialize)]
#[serde(try_from = "Rational", into = "Exact")]
pub(crate) struct Fraction(pub(super) Ratio<i128>);

macro_rules! checked {
    ($operator:ident, $method:ident, $checked:ident) => {
        impl $operator for Fraction {
            type Output = Self;
            fn $method(self, other: Self) -> Self {
                Self(self.0.$checked(&other.0).expect("a fraction within 128 bits"))
            }
        }
    };
}
checked!(Add, add, checked_add);
checked!(Sub, sub, checked_sub);
checked!(Mul, mul, checked_mul);
checked!(Div, div, checked_div);

impl Fraction {
    pub const ZERO: Self = Self(Ratio::ZERO);
    pub const ONE: Self = Self(Ratio::ONE);

    pub fn whole(number: usize) -> Self {
        Self(Ratio::from_integer(number as i128))
    }

    pub fn float(self) -> f64 {
        *self.0.numer() as f64 / *self.0.denom() as f64
    }

    /// Reads what [`Exact`] prints: "12", "−0.125" or "7/32".
    pub fn parse(text: &str) -> Option<Self> {
        let text = text.replace('−', "-");
        let Some((units, places)) = text.split_once('.') else {
            return text.parse().ok().map(Self);
        };
        let under = 10i128.checked_pow(places.len() as u32)?;
        Some(Self(Ratio::new(format!("{units}{places}").parse().ok()?, under)))
    }
}

/// @internal A fraction as the page gives it. A plain number means the decimal that it prints as, so
/// 0.1 is exactly a tenth.
#[derive(Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(untagged)]
enum Rational {
    Decimal(f64),
    Quotient { over: f64, under: f64 },
    Printed(Exact),
}

impl TryFrom<Rational> for Fraction {
    type Error = &'static str;

    fn try_from(number: Rational) -> Result<Self, Self::Error> {
        let parse = |text: &str| Self::parse(text).ok_or("a number is too long to be exact");
        match number {
            Rational::Decimal(decimal) => parse(&decimal.to_string()),
            Rational::Quotient { under: 0.0, .. } => Err("a fraction has the denominator 0"),
            Rational::Quotient { over, under } => {
                Ok(parse(&over.to_string())? / parse(&under.to_string())?)
            }
            Rational::Printed(Exact { text, .. }) => parse(&text),
        }
    }
}

/// @internal A fraction as the page draws and prints it.
#[derive(Clone, Debug, Deserialize, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Exact {
    /// The nearest float, for drawing.
    value: f64,
    /// A decimal if four places are enough, and otherwise a fraction.
    pub(super) text: String,
}

impl From<Fraction> for Exact {
    fn from(number: Fraction) -> Self {
        let (size, under) = (number.0.numer().abs(), *number.0.denom());
        let digits = if 10_000 % under == 0 {
            let decimal = format!("{}.{:04}", size / under, size % under * (10_000 / under));
            decimal.trim_end_matches('0').trim_end_matches('.').to_owned()
        } else {
            format!("{size}/{under}")
        };
        let sign = if *number.0.numer() < 0 { "−" } else { "" };
        Self { value: number.float(), text: format!("{sign}{digits}") }
    }
}

/// Multiplies each pair of numbers, and adds up the products.
pub(crate) fn sum_of_products(pairs: &[(Fraction, Fraction)]) -> Exact {
    pairs.iter().fold(Fraction::ZERO, |sum, &(a, b)| sum + a * b).into()
}
