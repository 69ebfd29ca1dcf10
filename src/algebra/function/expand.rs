//! Multiplies a formula out in a field.

use super::parser::Step;
use super::{Formula, Function, MAX_DEGREE, Mistake, mistake};
use crate::algebra::field::Field;

const MAX_TERMS: usize = 4096;
/// Products of two terms in one formula.
const MAX_WORK: usize = 1 << 20;
/// Parts may pass the degree limit, since their top terms can still cancel.
const MAX_PART_DEGREE: usize = 4 * MAX_DEGREE;

type Expanded = Result<Function, Mistake>;

struct Expander<'a> {
    field: &'a Field,
    position: usize,
    work: usize,
}

impl Formula {
    /// Variable i is a whole number of which the last `places[i]` digits, if any, are decimals.
    /// Where there are decimals, 10 must not be zero in the field.
    pub fn expand(&self, field: &Field, places: &[u32]) -> Expanded {
        let p = field.p();
        let unit = |places: u32| match places {
            0 => 1,
            _ => field.pow(field.inv(10 % p), places.into()),
        };
        let mut expander = Expander { field, position: 1, work: 0 };
        let mut stack: Vec<Function> = Vec::new();
        for (step, position) in &self.0 {
            expander.position = *position;
            let mut operand = || stack.pop().expect("operands come before their step");
            let value = match step {
                Step::Number(digits, places) => {
                    let digit = |n, d: u8| field.add(field.mul(n, 10 % p), u32::from(d - b'0') % p);
                    Function::constant(field.mul(digits.bytes().fold(0, digit), unit(*places)))
                }
                Step::Variable(i) => Function::variable(*i, unit(*places.get(*i).unwrap_or(&0))),
                Step::Generator => expander.generator()?,
                Step::Negate => operand().scaled(field, field.neg(1)),
                Step::Add => {
                    let (term, mut sum) = (operand(), operand());
                    sum.add_multiple(field, 1, Function::ONE, &term);
                    expander.within_terms(sum)?
                }
                Step::Multiply => {
                    let (second, first) = (operand(), operand());
                    expander.multiply(&first, &second)?
                }
                Step::Power(exponent) => expander.power(&operand(), *exponent)?,
            };
            stack.push(value);
        }
        stack
            .pop()
            .filter(|function| function.degree() <= MAX_DEGREE)
            .map_or_else(|| too_high(1), Ok)
    }
}

fn too_high(position: usize) -> Expanded {
    mistake(position, format!("the degree G is at most {MAX_DEGREE}. Use lower powers."))
}

impl Expander<'_> {
    fn generator(&self) -> Expanded {
        let advice = "“a” exists only in an extension field. Use a number, or a q such as 27.";
        self.field
            .generator()
            .map_or_else(|| mistake(self.position, advice), |a| Ok(Function::constant(a)))
    }

    fn within_terms(&self, function: Function) -> Expanded {
        if function.0.len() > MAX_TERMS {
            return mistake(
                self.position,
                "this expands to more than 4,096 terms. Use a simpler formula.",
            );
        }
        Ok(function)
    }

    fn power(&mut self, base: &Function, exponent: u64) -> Expanded {
        if base.degree() == 0 {
            return Ok(Function::constant(self.field.pow(base.at(self.field, &[]), exponent)));
        }
        if exponent > (MAX_PART_DEGREE / base.degree()) as u64 {
            return too_high(self.position);
        }
        (0..exponent).try_fold(Function::constant(1), |power, _| self.multiply(&power, base))
    }

    fn multiply(&mut self, a: &Function, b: &Function) -> Expanded {
        if a.degree() + b.degree() > MAX_PART_DEGREE {
            return too_high(self.position);
        }
        let mut product = Function::default();
        for (&monomial, &coefficient) in &a.0 {
            product.add_multiple(self.field, coefficient, monomial, b);
            product = self.within_terms(product)?;
            self.work += b.0.len();
            if self.work > MAX_WORK {
                return mistake(
                    self.position,
                    "this multiplies too many terms. Use a simpler formula.",
                );
            }
        }
        Ok(product)
    }
}
