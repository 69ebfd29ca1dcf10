//! Expands a formula as it reads it, within limits that keep any input quick.
//!
//! ```text
//! sum     = product {("+" | "-") product}
//! product = signed {"*" signed | power}
//! signed  = {"+" | "-"} power
//! power   = atom ["^" exponent]
//! atom    = number | variable | "a" | "(" sum ")"
//! ```

use super::lexer::{Token, tokens};
use super::{Function, MAX_DEGREE, Mistake, mistake};
use crate::field::Field;

const MAX_CHARACTERS: usize = 1000;
const MAX_LEVELS: usize = 64;
const MAX_TERMS: usize = 4096;
/// Products of two terms in one formula.
const MAX_WORK: usize = 1 << 20;
/// Parts may pass the degree limit, since their top terms can still cancel.
const MAX_PART_DEGREE: usize = 4 * MAX_DEGREE;

type Parsed = Result<Function, Mistake>;

struct Parser<'a> {
    field: &'a Field,
    variables: usize,
    tokens: Vec<(Token, usize)>,
    next: usize,
    level: usize,
    work: usize,
}

pub(crate) fn parse(field: &Field, variables: usize, text: &str) -> Parsed {
    if text.chars().nth(MAX_CHARACTERS).is_some() {
        return mistake(MAX_CHARACTERS + 1, "a formula has at most 1,000 characters. Shorten it.");
    }
    let mut parser = Parser { field, variables, tokens: tokens(text)?, next: 0, level: 0, work: 0 };
    let function = parser.sum()?;
    match parser.take() {
        (Token::End, _) if function.degree() > MAX_DEGREE => too_high(1),
        (Token::End, _) => Ok(function),
        (_, position) => mistake(position, "this bracket closes nothing. Remove it, or open one."),
    }
}

fn too_high(position: usize) -> Parsed {
    mistake(position, format!("the degree G is at most {MAX_DEGREE}. Use lower powers."))
}

fn within_terms(function: &Function, position: usize) -> Result<(), Mistake> {
    if function.0.len() > MAX_TERMS {
        return mistake(position, "this expands to more than 4,096 terms. Use a simpler formula.");
    }
    Ok(())
}

impl Parser<'_> {
    fn peek(&self) -> (Token, usize) {
        self.tokens[self.next.min(self.tokens.len() - 1)].clone()
    }

    fn take(&mut self) -> (Token, usize) {
        let token = self.peek();
        self.next += 1;
        token
    }

    fn sum(&mut self) -> Parsed {
        let mut sum = self.product()?;
        // The sign is left for `signed` to read.
        while let (Token::Plus | Token::Minus, position) = self.peek() {
            sum.add_multiple(self.field, 1, Function::ONE, &self.product()?);
            within_terms(&sum, position)?;
        }
        Ok(sum)
    }

    fn product(&mut self) -> Parsed {
        let mut product = self.signed()?;
        loop {
            let (token, position) = self.peek();
            match token {
                Token::Times => self.next += 1,
                Token::Variable(_) | Token::Generator | Token::Open(_) => {}
                // "x1 2" could be a product, a power or x12.
                Token::Number(_) => return mistake(position, "put *, ^ or + before this number."),
                _ => return Ok(product),
            }
            let factor = self.signed()?;
            product = self.multiply(&product, &factor, position)?;
        }
    }

    fn signed(&mut self) -> Parsed {
        let mut sign = 1;
        while let (token @ (Token::Plus | Token::Minus), _) = self.peek() {
            sign = if token == Token::Minus { self.field.neg(sign) } else { sign };
            self.next += 1;
        }
        let mut signed = Function::default();
        signed.add_multiple(self.field, sign, Function::ONE, &self.power()?);
        Ok(signed)
    }

    fn power(&mut self) -> Parsed {
        let base = self.atom()?;
        let (Token::Power, position) = self.peek() else { return Ok(base) };
        self.next += 1;
        let exponent = self.exponent()?;
        if let (Token::Power, position) = self.peek() {
            return mistake(position, "a power of a power needs brackets, as in (x1^2)^3.");
        }
        if base.degree() == 0 {
            return Ok(Function::constant(self.field.pow(base.at(self.field, &[]), exponent)));
        }
        if exponent > (MAX_PART_DEGREE / base.degree()) as u64 {
            return too_high(position);
        }
        (0..exponent)
            .try_fold(Function::constant(1), |power, _| self.multiply(&power, &base, position))
    }

    fn exponent(&mut self) -> Result<u64, Mistake> {
        let advice = "an exponent is a whole number from 0 up, as in x1^2.";
        let (token, position) = self.take();
        let (digits, closed) = match token {
            Token::Open(close) => (self.take().0, self.take().0 == Token::Close(close)),
            token => (token, true),
        };
        match digits {
            Token::Number(digits) if closed => digits
                .parse()
                .or_else(|_| mistake(position, "this exponent is too large. Lower it.")),
            _ => mistake(position, advice),
        }
    }

    fn atom(&mut self) -> Parsed {
        let (token, position) = self.take();
        match token {
            Token::Number(digits) => {
                let p = u64::from(self.field.p());
                let value = digits.bytes().fold(0, |n, d| (n * 10 + u64::from(d - b'0')) % p);
                Ok(Function::constant(value as u32))
            }
            Token::Variable(index) => self.variable(&index, position),
            Token::Generator => match self.field.generator() {
                Some(a) => Ok(Function::constant(a)),
                None => mistake(
                    position,
                    "“a” exists only in an extension field. Use a number, or a q such as 27.",
                ),
            },
            Token::Open(close) => self.bracket(close, position),
            _ => {
                mistake(position, "a variable such as x1, a number or a bracket should come here.")
            }
        }
    }

    fn variable(&self, index: &str, position: usize) -> Parsed {
        let m = self.variables;
        match index.parse() {
            Ok(index) if (1..=m).contains(&index) => Ok(Function::variable(index - 1)),
            _ if index.is_empty() && m == 1 => Ok(Function::variable(0)),
            _ if m == 1 => {
                mistake(position, format!("there is no x{index} with M = 1 file. Use x1."))
            }
            _ => mistake(
                position,
                format!("there is no x{index} with M = {m} files. Use x1 to x{m}."),
            ),
        }
    }

    fn bracket(&mut self, close: char, position: usize) -> Parsed {
        if self.level == MAX_LEVELS {
            return mistake(position, "brackets nest at most 64 levels deep. Remove some.");
        }
        self.level += 1;
        let inside = self.sum()?;
        self.level -= 1;
        match self.take() {
            (Token::Close(found), _) if found == close => Ok(inside),
            (Token::Close(_), at) => mistake(at, format!("this bracket should be “{close}”.")),
            _ => mistake(position, format!("this bracket is never closed. Add “{close}”.")),
        }
    }

    fn multiply(&mut self, a: &Function, b: &Function, position: usize) -> Parsed {
        if a.degree() + b.degree() > MAX_PART_DEGREE {
            return too_high(position);
        }
        let mut product = Function::default();
        for (&monomial, &coefficient) in &a.0 {
            product.add_multiple(self.field, coefficient, monomial, b);
            within_terms(&product, position)?;
            self.work += b.0.len();
            if self.work > MAX_WORK {
                return mistake(position, "this multiplies too many terms. Use a simpler formula.");
            }
        }
        Ok(product)
    }
}
