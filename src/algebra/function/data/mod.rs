//! Formulas over a person's own data: the same language, with named columns and decimals.

mod decimals;
mod fixed;
mod names;
#[cfg(test)]
mod tests;
mod understood;

pub(crate) use fixed::Fixed;
pub(crate) use names::Names;
pub(crate) use understood::Part;

use super::lexer::{Lexed, Lexer, Token, tokens};
use super::parser::Step;
use super::{Formula, Mistake, mistake};

impl Formula {
    /// Variable i is the column with the i-th name.
    pub fn over(text: &str, names: &Names) -> Result<Self, Mistake> {
        // Beside columns a and b, one called "a+b" must not capture part of 2*a+b.
        let lexed = |any_name| tokens(text, |lexer| lexer.over_columns(names, any_name));
        Self::from_tokens(lexed(false).or_else(|_| lexed(true))?)
    }

    /// Those that occur, in the order in which they first do.
    pub fn variables(&self) -> Vec<usize> {
        let mut used = Vec::new();
        for (step, _) in &self.0 {
            match step {
                Step::Variable(i) if !used.contains(i) => used.push(*i),
                _ => {}
            }
        }
        used
    }

    /// With each variable called by its place in `files`, if they are all there.
    pub fn renumbered(mut self, files: &[usize]) -> Option<Self> {
        for (step, _) in &mut self.0 {
            if let Step::Variable(i) = step {
                *i = files.iter().position(|file| file == i)?;
            }
        }
        Some(self)
    }
}

impl Lexer<'_> {
    fn over_columns(&mut self, names: &Names, any_name: bool) -> Lexed {
        let position = self.next + 1;
        if let Some(tokens) = names.read(self, any_name)? {
            let position = self.next + 1;
            let Some(index) = self.enclosed(&[["[", "]"]]) else { return Ok(tokens) };
            let advice = format!(
                "[{index}] could be an index or a factor. The function is applied to every row alike: \
                 remove it, or write *{index}."
            );
            return mistake(position, advice);
        }
        if self.eat("/") || self.eat("÷") {
            self.skip_gaps();
            let divisor = self.decimal(names)?;
            return Ok(vec![Token::Times, decimals::reciprocal(divisor, position)?]);
        }
        if let Some((digits, places)) = self.decimal(names)? {
            return Ok(vec![Token::Number(digits, places)]);
        }
        self.sign().map_or_else(|| mistake(position, names.unknown(self.rest())), Ok)
    }
}
