//! Reads a formula into the steps that compute it, within limits that keep any input quick.
//!
//! ```text
//! sum     = product {("+" | "-") product}
//! product = signed {"*" signed | power}
//! signed  = {"+" | "-"} power
//! power   = atom ["^" exponent]
//! atom    = number | variable | "a" | "(" sum ")"
//! ```

use super::lexer::{Token, tokens};
use super::{Mistake, mistake};

const MAX_LEVELS: usize = 64;

/// An operation on a stack of values.
pub(super) enum Step {
    /// Digits, and how many of them come after the point.
    Number(String, u32),
    /// Counted from 0.
    Variable(usize),
    Generator,
    Negate,
    Add,
    Multiply,
    Power(u64),
}

/// Steps in postfix order, each with its position in the text.
pub(crate) struct Formula(pub(super) Vec<(Step, usize)>);

type Parsed = Result<(), Mistake>;

struct Parser {
    tokens: Vec<(Token, usize)>,
    next: usize,
    level: usize,
    steps: Vec<(Step, usize)>,
}

impl Formula {
    /// A formula in x1 … xM with whole coefficients.
    pub fn read(text: &str, m: usize) -> Result<Self, Mistake> {
        Self::from_tokens(tokens(text, |lexer| lexer.over_files(m))?)
    }

    pub(super) fn from_tokens(tokens: Vec<(Token, usize)>) -> Result<Self, Mistake> {
        let mut parser = Parser { tokens, next: 0, level: 0, steps: Vec::new() };
        parser.sum()?;
        match parser.take() {
            (Token::End, _) => Ok(Self(parser.steps)),
            (_, position) => {
                mistake(position, "this bracket closes nothing. Remove it, or open one.")
            }
        }
    }
}

impl Parser {
    fn peek(&self) -> (Token, usize) {
        self.tokens[self.next.min(self.tokens.len() - 1)].clone()
    }

    fn take(&mut self) -> (Token, usize) {
        let token = self.peek();
        self.next += 1;
        token
    }

    fn sum(&mut self) -> Parsed {
        self.product()?;
        // The sign is left for `signed` to read.
        while let (Token::Plus | Token::Minus, position) = self.peek() {
            self.product()?;
            self.steps.push((Step::Add, position));
        }
        Ok(())
    }

    fn product(&mut self) -> Parsed {
        self.signed()?;
        loop {
            let (token, position) = self.peek();
            match token {
                Token::Times => self.next += 1,
                Token::Variable(_) | Token::Generator | Token::Open(_) => {}
                // "x1 2" could be a product, a power or x12.
                Token::Number(..) => return mistake(position, "put *, ^ or + before this number."),
                _ => return Ok(()),
            }
            self.signed()?;
            self.steps.push((Step::Multiply, position));
        }
    }

    fn signed(&mut self) -> Parsed {
        let (mut negative, position) = (false, self.peek().1);
        while let (token @ (Token::Plus | Token::Minus), _) = self.peek() {
            negative ^= token == Token::Minus;
            self.next += 1;
        }
        self.power()?;
        self.steps.extend(negative.then_some((Step::Negate, position)));
        Ok(())
    }

    fn power(&mut self) -> Parsed {
        self.atom()?;
        let (Token::Power, position) = self.peek() else { return Ok(()) };
        self.next += 1;
        let exponent = self.exponent()?;
        if let (Token::Power, position) = self.peek() {
            return mistake(position, "a power of a power needs brackets, as in (x1^2)^3.");
        }
        self.steps.push((Step::Power(exponent), position));
        Ok(())
    }

    fn exponent(&mut self) -> Result<u64, Mistake> {
        let advice = "an exponent is a whole number from 0 up, as in x1^2.";
        let (token, position) = self.take();
        let (digits, closed) = match token {
            Token::Open(close) => (self.take().0, self.take().0 == Token::Close(close)),
            token => (token, true),
        };
        match digits {
            Token::Number(digits, 0) if closed => digits
                .parse()
                .or_else(|_| mistake(position, "this exponent is too large. Lower it.")),
            _ => mistake(position, advice),
        }
    }

    fn atom(&mut self) -> Parsed {
        let (token, position) = self.take();
        let step = match token {
            Token::Number(digits, places) => Step::Number(digits, places),
            Token::Variable(index) => Step::Variable(index),
            Token::Generator => Step::Generator,
            Token::Open(close) => return self.bracket(close, position),
            _ => {
                return mistake(
                    position,
                    "a variable such as x1, a number or a bracket should come here.",
                );
            }
        };
        self.steps.push((step, position));
        Ok(())
    }

    fn bracket(&mut self, close: char, position: usize) -> Parsed {
        if self.level == MAX_LEVELS {
            return mistake(position, "brackets nest at most 64 levels deep. Remove some.");
        }
        self.level += 1;
        self.sum()?;
        self.level -= 1;
        match self.take() {
            (Token::Close(found), _) if found == close => Ok(()),
            (Token::Close(_), at) => mistake(at, format!("this bracket should be “{close}”.")),
            _ => mistake(position, format!("this bracket is never closed. Add “{close}”.")),
        }
    }
}
