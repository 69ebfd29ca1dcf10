//! Turns plain text, Unicode and LaTeX spellings of a formula into one set of tokens.

use super::{Mistake, mistake};

const SUBSCRIPTS: &str = "₀₁₂₃₄₅₆₇₈₉";
const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const DIGITS: &str = "0123456789";

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Token {
    /// Decimal digits, of any length, and how many of them come after the point.
    Number(String, u32),
    /// `x` and the digits of its index, which may be missing.
    Variable(String),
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

struct Lexer {
    text: Vec<char>,
    next: usize,
}

/// Tokens with their positions, ending in `End`. With `decimals`, 0.5 and /2 are numbers too.
pub(super) fn tokens(text: &str, decimals: bool) -> Result<Vec<(Token, usize)>, Mistake> {
    let mut lexer = Lexer { text: text.chars().collect(), next: 0 };
    let mut tokens = Vec::new();
    while let Some(&character) = lexer.text.get(lexer.next) {
        let position = lexer.next + 1;
        if decimals && "/÷".contains(character) {
            lexer.next += 1;
            tokens.extend([(Token::Times, position), (lexer.reciprocal()?, position)]);
        } else if decimals && (character == '.' || DIGITS.contains(character)) {
            let (digits, places) = lexer.decimal();
            if digits.is_empty() {
                return mistake(position, "this point belongs to no number. Remove it.");
            }
            tokens.push((Token::Number(digits, places), position));
        } else if DIGITS.contains(character) {
            tokens.push((Token::Number(lexer.digits(DIGITS), 0), position));
        } else if SUPERSCRIPTS.contains(character) {
            tokens.push((Token::Power, position));
            tokens.push((Token::Number(lexer.digits(SUPERSCRIPTS), 0), position));
        } else {
            lexer.next += 1;
            tokens.extend(lexer.symbol(character)?.map(|token| (token, position)));
        }
    }
    tokens.push((Token::End, lexer.text.len() + 1));
    Ok(tokens)
}

impl Lexer {
    fn eat(&mut self, word: &str) -> bool {
        let found = word.chars().enumerate().all(|(i, c)| self.text.get(self.next + i) == Some(&c));
        self.next += if found { word.chars().count() } else { 0 };
        found
    }

    /// A run of digits from `alphabet`, in ASCII.
    fn digits(&mut self, alphabet: &str) -> String {
        let value = |c: &char| alphabet.chars().position(|digit| digit == *c);
        let run = self.text[self.next..].iter().map_while(value);
        let digits: String = run.map(|value| char::from(b'0' + value as u8)).collect();
        self.next += digits.len();
        digits
    }

    /// The digits of a number with no trailing zeros after its point, and its places.
    fn decimal(&mut self) -> (String, u32) {
        let mut digits = self.digits(DIGITS);
        let fraction = if self.eat(".") { self.digits(DIGITS) } else { String::new() };
        let kept = fraction.bytes().rposition(|digit| digit != b'0').map_or(0, |last| last + 1);
        digits += if digits.is_empty() && kept == 0 && !fraction.is_empty() {
            "0"
        } else {
            &fraction[..kept]
        };
        (digits, kept as u32)
    }

    /// One over the number that follows, if that has an end as a decimal.
    fn reciprocal(&mut self) -> Result<Token, Mistake> {
        let position = self.next;
        while self.eat(" ") {}
        let (digits, places) = self.decimal();
        let divisor = digits.parse::<u64>().unwrap_or(0);
        let Some(power) = (0..19).find(|&power| 10u64.pow(power).is_multiple_of(divisor)) else {
            let advice = "only a number with an exact reciprocal can divide, as in /2 or /100. \
                          Multiply by a decimal instead, as in *0.333.";
            return mistake(position, advice);
        };
        let zeros = "0".repeat(places.saturating_sub(power) as usize);
        Ok(Token::Number(
            format!("{}{zeros}", 10u64.pow(power) / divisor),
            power.saturating_sub(places),
        ))
    }

    /// The token that starts with the character just read; `None` for spacing.
    fn symbol(&mut self, character: char) -> Result<Option<Token>, Mistake> {
        let position = self.next;
        Ok(Some(match character {
            'x' | 'X' | '𝑥' => Token::Variable(self.index()?),
            'a' => Token::Generator,
            '+' => Token::Plus,
            '-' | '−' | '–' | '‐' | '‑' => Token::Minus,
            '*' if self.eat("*") => Token::Power,
            '^' | 'ˆ' => Token::Power,
            '*' | '·' | '⋅' | '∙' | '×' | '∗' => Token::Times,
            '(' => Token::Open(')'),
            '[' => Token::Open(']'),
            '{' => Token::Open('}'),
            ')' | ']' | '}' => Token::Close(character),
            '\\' if self.eat("cdot") || self.eat("times") => Token::Times,
            '\\' if ["left", "right", ",", ";", " "].iter().any(|w| self.eat(w)) => {
                return Ok(None);
            }
            '$' | '\u{200b}' | '\u{feff}' => return Ok(None),
            space if space.is_whitespace() => return Ok(None),
            '/' | '÷' => {
                return mistake(
                    position,
                    "a polynomial has no division. Multiply by the inverse instead.",
                );
            }
            '.' | ',' => {
                return mistake(
                    position,
                    format!(
                        "“{character}” has no meaning here. Use whole numbers, and * to multiply."
                    ),
                );
            }
            _ => {
                return mistake(
                    position,
                    format!(
                        "“{character}” has no meaning here. Use x1, x2, …, whole numbers, + - * ^ and brackets."
                    ),
                );
            }
        }))
    }

    /// What follows `x`: `1`, `₁`, `_1`, `_{1}` or nothing.
    fn index(&mut self) -> Result<String, Mistake> {
        if !self.eat("_") {
            let plain = self.digits(DIGITS);
            return Ok(if plain.is_empty() { self.digits(SUBSCRIPTS) } else { plain });
        }
        let braced = self.eat("{");
        let index = self.digits(DIGITS);
        if index.is_empty() || (braced && !self.eat("}")) {
            return mistake(self.next + 1, "the index is incomplete. Write it as x_1 or x_{1}.");
        }
        Ok(index)
    }
}
