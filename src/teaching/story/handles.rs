//! Reads what the reader has set. The limits are wider than any handle's travel.

use super::clinic::SERVERS;
use super::exact::Fraction;
use super::ordinary::Question;
use crate::error::Result;
use crate::input::Input;

const MOST: f64 = 32.0;

pub(super) fn number(input: &Input) -> Result<Fraction> {
    match input.number()? {
        value if value.abs() <= MOST && (4.0 * value).fract() == 0.0 => {
            Ok(Fraction::new((4.0 * value) as i128, 4))
        }
        _ => input.refuse("a multiple of 1/4 from −32 to 32"),
    }
}

pub(super) fn numbers<const COUNT: usize>(input: &Input) -> Result<[Fraction; COUNT]> {
    let all = input.list(number)?;
    all.try_into().or_else(|_| input.refuse(&format!("a list of {COUNT} numbers")))
}

pub(super) fn servers(input: &Input) -> Result<Vec<usize>> {
    let all = input.list(|server| server.whole(1, SERVERS))?;
    if (1..all.len()).any(|i| all[..i].contains(&all[i])) {
        return input.refuse("a list of different servers");
    }
    Ok(all)
}

pub(super) fn question(input: &Input) -> Result<Question> {
    match input.text()?.as_str() {
        "sum" => Ok(Question::Sum),
        "product" => Ok(Question::Product),
        _ => input.refuse("sum or product"),
    }
}
