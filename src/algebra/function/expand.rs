//! Multiplies a formula out in a field.

use std::collections::HashMap;
use std::collections::hash_map::Entry;
use std::hash::BuildHasherDefault;

use super::monomial::{Mixer, Monomial};
use super::multivariate::Terms;
use super::parser::Step;
use super::{Formula, Function, MAX_DEGREE, Mistake, mistake};
use crate::algebra::field::Field;
use crate::error::grouped;

const MAX_TERMS: usize = 4096;
/// Expanding one formula may multiply at most this many pairs of terms.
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
                Step::Variable(i) => {
                    Terms::one(Monomial::variable(*i), unit(*places.get(*i).unwrap_or(&0))).into()
                }
                Step::Generator => expander.generator()?,
                Step::Negate => operand().scaled(field, field.neg(1)),
                Step::Add => {
                    let (second, first) = (operand(), operand());
                    let sum = first.terms.plus(field, 1, &second.terms);
                    expander.check_terms(sum.0.len())?;
                    Function::sum(sum, first, second)
                }
                Step::Multiply => {
                    let (second, first) = (operand(), operand());
                    Function::product(
                        expander.multiply(&first.terms, &second.terms)?,
                        first,
                        second,
                    )
                }
                Step::Power(exponent) => expander.power(operand(), *exponent)?,
            };
            stack.push(value);
        }
        stack
            .pop()
            .filter(|function| function.degree() <= MAX_DEGREE)
            .map_or_else(|| too_high(1), Ok)
    }
}

fn too_high<T>(position: usize) -> Result<T, Mistake> {
    mistake(position, format!("the degree G is at most {MAX_DEGREE}. Use lower powers."))
}

impl Expander<'_> {
    fn generator(&self) -> Expanded {
        let advice = "“a” exists only in an extension field. Use a number, or a q such as 27.";
        self.field
            .generator()
            .map_or_else(|| mistake(self.position, advice), |a| Ok(Function::constant(a)))
    }

    fn check_terms(&self, count: usize) -> Result<(), Mistake> {
        if count > MAX_TERMS {
            return mistake(
                self.position,
                format!(
                    "this expands to more than {} terms. Use a simpler formula.",
                    grouped(MAX_TERMS as u64)
                ),
            );
        }
        Ok(())
    }

    fn power(&mut self, base: Function, exponent: u64) -> Expanded {
        if base.degree() == 0 || exponent == 0 {
            let constant = base.terms.0.first().map_or(0, |term| term.1);
            return Ok(Function::constant(self.field.pow(constant, exponent)));
        }
        if exponent > (MAX_PART_DEGREE / base.degree()) as u64 {
            return too_high(self.position);
        }
        let one = Terms::one(Monomial::ONE, 1);
        let terms = (0..exponent).try_fold(one, |power, _| self.multiply(&power, &base.terms))?;
        Ok(Function::power(terms, base, exponent as u32))
    }

    fn multiply(&mut self, a: &Terms, b: &Terms) -> Result<Terms, Mistake> {
        if a.degree() + b.degree() > MAX_PART_DEGREE {
            return too_high(self.position);
        }
        let field = self.field;
        let mut product: HashMap<Monomial, u32, BuildHasherDefault<Mixer>> = HashMap::default();
        product.reserve((a.0.len() * b.0.len()).min(MAX_TERMS));
        for &(shift, scale) in &a.0 {
            for &(monomial, coefficient) in &b.0 {
                let part = field.mul(scale, coefficient);
                match product.entry(monomial.times(shift)) {
                    Entry::Vacant(term) => drop(term.insert_entry(part)),
                    Entry::Occupied(mut term) => match field.add(*term.get(), part) {
                        0 => drop(term.remove()),
                        sum => *term.get_mut() = sum,
                    },
                }
            }
            self.check_terms(product.len())?;
            self.work += b.0.len();
            if self.work > MAX_WORK {
                return mistake(
                    self.position,
                    "this multiplies too many terms. Use a simpler formula.",
                );
            }
        }
        let mut terms = Vec::from_iter(product);
        terms.sort_unstable_by_key(|term| term.0);
        Ok(Terms(terms))
    }
}
