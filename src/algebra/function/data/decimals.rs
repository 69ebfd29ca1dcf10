//! Decimals, read exactly: as digits, and how many of them come after the point.

use super::Names;
use crate::algebra::function::lexer::{DIGITS, Lexer, Token};
use crate::algebra::function::{Mistake, mistake};

const MAX_EXPONENT: i64 = 400;

type Decimal = (String, u32);

/// `digits` · 10^`exponent`, with no zero at the end of its decimals.
fn shifted(mut digits: String, mut exponent: i64) -> Decimal {
    while exponent < 0 && digits.len() > 1 && digits.ends_with('0') {
        digits.pop();
        exponent += 1;
    }
    match digits.as_str() {
        "0" => (digits, 0),
        _ => (digits + &"0".repeat(exponent.max(0) as usize), (-exponent).max(0) as u32),
    }
}

/// As it is usually written: 0.002.
pub(super) fn written(digits: &str, places: u32) -> String {
    let padded = format!("{:0>1$}", digits.trim_start_matches('0'), places as usize + 1);
    let (whole, fraction) = padded.split_at(padded.len() - places as usize);
    if places == 0 { padded } else { format!("{whole}.{fraction}") }
}

/// One over a number, if that has an end as a decimal.
pub(super) fn reciprocal(divisor: Option<Decimal>, position: usize) -> Result<Token, Mistake> {
    let (digits, places) = divisor.unwrap_or_default();
    let leading = digits.trim_end_matches('0');
    let divisor = leading.parse::<u64>().unwrap_or(0);
    let Some(power) = (0..19).find(|&power| 10u64.pow(power).is_multiple_of(divisor)) else {
        let advice = "only a number with an exact reciprocal can divide, as in /2 or /100. \
                      Multiply by a decimal instead, as in *0.333.";
        return mistake(position, advice);
    };
    let exponent = i64::from(places) - i64::from(power) - (digits.len() - leading.len()) as i64;
    let (digits, places) = shifted((10u64.pow(power) / divisor).to_string(), exponent);
    Ok(Token::Number(digits, places))
}

impl Lexer<'_> {
    /// 12, 0.5, .5, 0,5 or 2e-3.
    pub(super) fn decimal(&mut self, names: &Names) -> Result<Option<Decimal>, Mistake> {
        let start = self.next;
        let whole = self.digits(DIGITS);
        let mark = self.next + 1;
        let has_comma = whole.is_some() && self.eat(",");
        let fraction = (has_comma || self.eat(".")).then(|| self.digits(DIGITS)).flatten();
        // Before exactly three digits, a comma could as well part thousands.
        if has_comma && fraction.as_ref().is_none_or(|digits| digits.len() == 3) {
            return mistake(mark, "this comma could be read two ways. Write 1000, or 1.5.");
        }
        let is_lone = self.next > start && whole.is_none() && fraction.is_none();
        if is_lone || self.eat(".") {
            return mistake(self.next, "this point belongs to no number. Remove it.");
        }
        if self.next == start {
            return Ok(None);
        }
        let fraction = fraction.unwrap_or_default();
        let (digits, places) = (whole.unwrap_or_default() + &fraction, fraction.len() as i64);

        let letter = self.next;
        let Some(exponent) = self.attempt(Self::exponent) else {
            return Ok(Some(shifted(digits, -places)));
        };
        if exponent.abs() > MAX_EXPONENT {
            return mistake(
                letter + 1,
                format!("a power of ten is at most {MAX_EXPONENT}. Lower it."),
            );
        }
        let (digits, places) = shifted(digits, exponent - places);
        if let Some(column) = names.spelt_exactly(&self.text[letter..]) {
            let [factor, rest] = [start..letter, letter..self.next]
                .map(|part| self.text[part].iter().collect::<String>());
            let number = written(&digits, places);
            let advice = format!(
                "“{factor}{rest}” could be one number, or use the {} “{column}”. \
                 Write {number} for the number, or {factor}*{rest}.",
                names.noun
            );
            return mistake(start + 1, advice);
        }
        Ok(Some((digits, places)))
    }

    fn exponent(&mut self) -> Option<i64> {
        (self.eat("e") || self.eat("E")).then_some(())?;
        let sign = if !self.eat("+") && (self.eat("-") || self.eat("−")) { -1 } else { 1 };
        Some(sign * self.digits(DIGITS)?.parse().unwrap_or(i64::MAX))
    }
}
