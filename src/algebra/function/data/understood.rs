//! Writes a formula back as it was read, with every product and no needless bracket.

use serde::Serialize;

use super::decimals::written;
use crate::algebra::function::Formula;
use crate::algebra::function::parser::Step;

/// @internal
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub(crate) enum Part {
    Text(String),
    /// Counted from 0.
    Column(usize),
    Power(u64),
}

/// How tightly an expression holds together.
#[derive(PartialEq, PartialOrd)]
enum Binding {
    Sum,
    Product,
    Power,
    Atom,
}

struct Shown {
    is_negative: bool,
    /// Without a minus in front.
    parts: Vec<Part>,
    binding: Binding,
}

fn text(text: &str) -> Vec<Part> {
    vec![Part::Text(text.into())]
}

impl Shown {
    fn whole(self) -> Vec<Part> {
        [if self.is_negative { text("−") } else { Vec::new() }, self.parts].concat()
    }

    /// In brackets if it has a minus in front, or holds less tightly than it must.
    fn operand(self, least: Binding) -> Vec<Part> {
        if self.is_negative || self.binding < least {
            return [text("("), self.whole(), text(")")].concat();
        }
        self.parts
    }
}

impl Formula {
    pub fn understood(&self) -> Vec<Part> {
        let mut stack: Vec<Shown> = Vec::new();
        for (step, _) in &self.0 {
            let mut take = || stack.pop().expect("operands come before their step");
            let (is_negative, parts, binding) = match step {
                Step::Number(digits, places) => {
                    (false, text(&written(digits, *places)), Binding::Atom)
                }
                Step::Variable(column) => (false, vec![Part::Column(*column)], Binding::Atom),
                Step::Generator => (false, text("a"), Binding::Atom),
                Step::Negate => (true, take().operand(Binding::Product), Binding::Product),
                Step::Add => {
                    let (b, a) = (take(), take());
                    let sign = text(if b.is_negative { " − " } else { " + " });
                    (a.is_negative, [a.parts, sign, b.parts].concat(), Binding::Sum)
                }
                Step::Multiply => {
                    let (b, mut a) = (take(), take());
                    // The minus of a first factor is that of the product.
                    let is_negative =
                        a.binding > Binding::Sum && std::mem::take(&mut a.is_negative);
                    let [a, b] = [a, b].map(|factor| factor.operand(Binding::Product));
                    (is_negative, [a, text(" · "), b].concat(), Binding::Product)
                }
                Step::Power(exponent) => {
                    let base = take().operand(Binding::Atom);
                    (false, [base, vec![Part::Power(*exponent)]].concat(), Binding::Power)
                }
            };
            stack.push(Shown { is_negative, parts, binding });
        }
        stack.pop().map(Shown::whole).unwrap_or_default()
    }
}
