//! Turns plain text, Unicode and LaTeX spellings of a formula into one set of tokens.

use super::spelling::{drop_label, is_gap, plain};
use super::{Mistake, mistake};
use crate::error::grouped;

pub(crate) const MAX_CHARACTERS: usize = 1000;
const SUBSCRIPTS: &str = "₀₁₂₃₄₅₆₇₈₉";
const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";
pub(super) const DIGITS: &str = "0123456789";
/// LaTeX that only sizes, spaces or styles what follows. Of two that start alike, the longer is first.
const LOOKS: &str = r"left right bigl bigr big Bigl Bigr Big , ; : ! quad qquad displaystyle textstyle mathrm mathit mathbf boldsymbol operatorname textit textrm text";

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Token {
    /// Decimal digits, of any length, and how many of them come after the point.
    Number(String, u32),
    /// Counted from 0.
    Variable(usize),
    Generator,
    Plus,
    Minus,
    Times,
    Power,
    /// An opening bracket, as the bracket that closes it.
    Open(char),
    Close(char),
    End,
}

/// A variable's letter and index, as they were written.
pub(super) struct Indexed {
    /// Digits, or nothing.
    pub index: String,
    /// The digits of a power that comes before the index, as in x^2_1, or nothing.
    power: String,
    /// As in x[1] and x(1).
    pub in_brackets: bool,
}

#[derive(Clone, Copy)]
pub(super) struct Lexer<'a> {
    pub text: &'a [char],
    pub next: usize,
}

/// The tokens that the next few characters stand for.
pub(super) type Lexed = Result<Vec<Token>, Mistake>;

/// Tokens with their positions, ending in `End`. `read` takes one or more characters at a time.
pub(super) fn tokens(
    text: &str,
    read: impl Fn(&mut Lexer) -> Lexed,
) -> Result<Vec<(Token, usize)>, Mistake> {
    let mut text: Vec<char> = text.chars().take(MAX_CHARACTERS + 1).map(plain).collect();
    if text.len() > MAX_CHARACTERS {
        let most = grouped(MAX_CHARACTERS as u64);
        return mistake(
            text.len(),
            format!("a formula has at most {most} characters. Shorten it."),
        );
    }
    drop_label(&mut text);
    let (mut lexer, mut tokens) = (Lexer { text: &text, next: 0 }, Vec::new());
    while lexer.next < text.len() {
        let position = lexer.next + 1;
        tokens.extend(read(&mut lexer)?.into_iter().map(|token| (token, position)));
    }
    tokens.push((Token::End, text.len() + 1));
    Ok(tokens)
}

impl Indexed {
    pub fn tokens(self, variable: usize) -> Vec<Token> {
        let mut tokens = vec![Token::Variable(variable)];
        if !self.power.is_empty() {
            tokens.extend([Token::Power, Token::Number(self.power, 0)]);
        }
        tokens
    }
}

impl Lexer<'_> {
    pub fn rest(&self) -> &[char] {
        &self.text[self.next..]
    }

    pub fn eat(&mut self, word: &str) -> bool {
        let found = word.chars().enumerate().all(|(i, c)| self.rest().get(i) == Some(&c));
        self.next += if found { word.chars().count() } else { 0 };
        found
    }

    pub fn skip_gaps(&mut self) {
        self.next += self.rest().iter().take_while(|&&c| is_gap(c)).count();
    }

    /// Moves on only if `read` finds something.
    pub fn attempt<T>(&mut self, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let mut ahead = *self;
        read(&mut ahead).inspect(|_| *self = ahead)
    }

    /// A run of digits from `alphabet`, in ASCII.
    pub fn digits(&mut self, alphabet: &str) -> Option<String> {
        let value = |c: &char| alphabet.chars().position(|digit| digit == *c);
        let run = self.rest().iter().map_while(value);
        let digits: String = run.map(|value| char::from(b'0' + value as u8)).collect();
        self.next += digits.len();
        (!digits.is_empty()).then_some(digits)
    }

    /// Digits inside one of these pairs of brackets.
    pub fn enclosed(&mut self, pairs: &[[&str; 2]]) -> Option<String> {
        self.attempt(|lexer| {
            let [_, close] = pairs.iter().find(|[open, _]| lexer.eat(open))?;
            lexer.skip_gaps();
            let digits = lexer.digits(DIGITS)?;
            lexer.skip_gaps();
            lexer.eat(close).then_some(digits)
        })
    }

    /// `^2`, `^{2}`, `^(2)` or `²`; or the same of an index.
    fn script(&mut self, sign: &str, alphabet: &str) -> Option<String> {
        self.digits(alphabet).or_else(|| {
            self.attempt(|lexer| {
                lexer.skip_gaps();
                lexer.eat(sign).then(|| lexer.skip_gaps())?;
                lexer.digits(DIGITS).or_else(|| lexer.enclosed(&[["{", "}"], ["(", ")"]]))
            })
        })
    }

    /// An x, and its index in any spelling.
    pub fn indexed(&mut self) -> Option<Indexed> {
        let with = |index, power, in_brackets| Indexed { index, power, in_brackets };
        let scripts = |lexer: &mut Self| {
            let power = lexer.script("^", SUPERSCRIPTS).unwrap_or_default();
            Some(with(lexer.script("_", SUBSCRIPTS)?, power, false))
        };
        if !(self.eat("x") || self.eat("X")) {
            return self.attempt(|lexer| {
                (lexer.eat("{x}") || lexer.eat("{X}")).then(|| scripts(lexer))?
            });
        }
        self.attempt(scripts)
            .or_else(|| Some(with(self.digits(DIGITS)?, String::new(), false)))
            .or_else(|| Some(with(self.enclosed(&[["[", "]"], ["(", ")"]])?, String::new(), true)))
            .or(Some(with(String::new(), String::new(), false)))
    }

    /// A sign, a bracket or a raised power; no token for spacing.
    pub fn sign(&mut self) -> Option<Vec<Token>> {
        if let Some(digits) = self.digits(SUPERSCRIPTS) {
            return Some(vec![Token::Power, Token::Number(digits, 0)]);
        }
        self.attempt(|lexer| {
            let character = *lexer.rest().first()?;
            lexer.next += 1;
            Some(vec![match character {
                '+' | '\u{2064}' => Token::Plus,
                '-' | '−' | '–' | '‐' | '‑' => Token::Minus,
                '*' if lexer.eat("*") => Token::Power,
                '^' | 'ˆ' => Token::Power,
                '*' | '·' | '⋅' | '∙' | '×' | '∗' | '\u{2062}' => Token::Times,
                '(' => Token::Open(')'),
                '[' => Token::Open(']'),
                '{' => Token::Open('}'),
                '〖' => Token::Open('〗'),
                ')' | ']' | '}' | '〗' => Token::Close(character),
                '\\' if ["cdot", "times", "ast"].iter().any(|word| lexer.eat(word)) => Token::Times,
                '\\' if lexer.eat(" ") || LOOKS.split(' ').any(|word| lexer.eat(word)) => {
                    return Some(Vec::new());
                }
                // The bracket that follows is read as any other.
                '\\' if "()[]{}".contains(*lexer.rest().first()?) => return Some(Vec::new()),
                _ => return (character == '$' || is_gap(character)).then(Vec::new),
            }])
        })
    }

    /// The next part of a formula in x1 … xM with whole coefficients.
    pub fn over_files(&mut self, m: usize) -> Lexed {
        let start = self.next;
        if let Some(mut x) = self.indexed() {
            // The only file may be called x, and then x(2) is twice it.
            if m == 1 && x.in_brackets && x.index != "1" {
                (self.next, x.index) = (start + 1, String::new());
            }
            if x.index.is_empty() && self.eat("_") {
                self.eat("{");
                self.digits(DIGITS);
                return mistake(
                    self.next + 1,
                    "the index is incomplete. Write it as x_1 or x_{1}.",
                );
            }
            let (files, all) =
                if m == 1 { ("file", "x1".into()) } else { ("files", format!("x1 to x{m}")) };
            return match x.index.parse() {
                Ok(index) if (1..=m).contains(&index) => Ok(x.tokens(index - 1)),
                _ if x.index.is_empty() && m == 1 => Ok(x.tokens(0)),
                _ => mistake(
                    start + 1,
                    format!("there is no x{} with M = {m} {files}. Use {all}.", x.index),
                ),
            };
        }
        if let Some(digits) = self.digits(DIGITS) {
            return Ok(vec![Token::Number(digits, 0)]);
        }
        if let Some(tokens) = self.sign().or_else(|| self.eat("a").then(|| vec![Token::Generator]))
        {
            return Ok(tokens);
        }
        let advice = match self.text[start] {
            '/' | '÷' => "a polynomial has no division. Multiply by the inverse instead.".into(),
            mark @ ('.' | ',') => {
                format!("“{mark}” has no meaning here. Use whole numbers, and * to multiply.")
            }
            other => format!(
                "“{other}” has no meaning here. Use x1, x2, …, whole numbers, + - * ^ and brackets."
            ),
        };
        mistake(start + 1, advice)
    }
}
