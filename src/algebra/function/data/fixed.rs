//! A formula over decimals: how many places its value has, and how large it can be. That tells which
//! field holds it, and which integer a residue stands for.

use crate::algebra::function::Formula;
use crate::algebra::function::parser::Step;

/// Floats hold every integer below this.
const EXACT: f64 = (1u64 << 53) as f64;

/// The decimals from `least`·10^−places to `most`·10^−places. Both ends are whole, or infinite.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Fixed {
    pub least: f64,
    pub most: f64,
    pub places: u32,
}

impl Fixed {
    /// An end beyond 2^53 may have been rounded, so it is replaced by a bound that surely holds.
    pub fn new(least: f64, most: f64, places: u32) -> Self {
        let least = if least.abs() < EXACT {
            least
        } else if least > 0.0 {
            0.0
        } else {
            f64::NEG_INFINITY
        };
        let most = if most.abs() < EXACT {
            most
        } else if most < 0.0 {
            0.0
        } else {
            f64::INFINITY
        };
        Self { least, most, places }
    }

    fn plus(self, other: Self) -> Self {
        let places = self.places.max(other.places);
        let [a, b] = [self, other].map(|part| {
            let shift = Self::new(10.0, 10.0, 1).power((places - part.places).into());
            part.times(shift)
        });
        Self::new(a.least + b.least, a.most + b.most, places)
    }

    fn times(self, other: Self) -> Self {
        let product = |a: f64, b: f64| if a == 0.0 || b == 0.0 { 0.0 } else { a * b };
        let [a, b] = [other.least, other.most].map(|end| product(self.least, end));
        let [c, d] = [other.least, other.most].map(|end| product(self.most, end));
        let places = self.places.saturating_add(other.places);
        Self::new(a.min(b).min(c).min(d), a.max(b).max(c).max(d), places)
    }

    fn power(self, exponent: u64) -> Self {
        if exponent == 0 {
            return Self::new(1.0, 1.0, 0);
        }
        let half = self.power(exponent / 2);
        let square = half.times(half);
        let square = Self { least: square.least.max(0.0), ..square };
        if exponent % 2 == 1 { square.times(self) } else { square }
    }
}

impl Formula {
    /// Holds every value for inputs in these ranges. For single inputs it is the value itself, unless
    /// a part passes 2^53.
    pub fn range(&self, inputs: &[Fixed]) -> Fixed {
        let mut stack: Vec<Fixed> = Vec::new();
        for (step, _) in &self.0 {
            let mut operand = || stack.pop().expect("operands come before their step");
            let value = match step {
                Step::Number(digits, places) => {
                    let value = digits.bytes().fold(0.0, |n, d| n * 10.0 + f64::from(d - b'0'));
                    Fixed::new(value, value, *places)
                }
                Step::Variable(i) => inputs[*i],
                Step::Generator => Fixed::new(f64::NEG_INFINITY, f64::INFINITY, 0),
                Step::Negate => operand().times(Fixed::new(-1.0, -1.0, 0)),
                Step::Add => operand().plus(operand()),
                Step::Multiply => operand().times(operand()),
                Step::Power(exponent) => operand().power(*exponent),
            };
            stack.push(value);
        }
        stack[0]
    }
}
