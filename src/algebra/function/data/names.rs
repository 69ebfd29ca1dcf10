//! Finds the column that a word of a formula names.

use crate::algebra::function::lexer::{Lexer, Token};
use crate::algebra::function::spelling::{is_gap, plain};
use crate::algebra::function::{Mistake, mistake};
use crate::error::listed;

const QUOTES: [[char; 2]; 7] =
    [['"', '"'], ['\'', '\''], ['`', '`'], ['“', '”'], ['„', '“'], ['‘', '’'], ['«', '»']];
const LISTED: usize = 6;

/// One way to write a column's name.
struct Alias {
    column: usize,
    spelt: Vec<char>,
    folded: Vec<char>,
    /// "weight" for "Weight (kg)". It gives way to a column of just that name.
    is_short: bool,
    /// Whether it has only words, and so cannot be mistaken for arithmetic.
    is_words: bool,
}

pub(crate) struct Names {
    list: Vec<String>,
    /// What a message calls the things that have these names, such as "column".
    pub(super) noun: String,
    aliases: Vec<Alias>,
    /// The columns that are called x1, x_2 or the like, as (index, column).
    indexed: Vec<(usize, usize)>,
    unaccented: fn(char) -> char,
}

/// Marks that combine with a letter count as letters, as in Hindi and Thai.
fn is_letter(character: char) -> bool {
    let is_mark = matches!(character, '\u{300}'..='\u{36f}' | '\u{900}'..='\u{eff}');
    character.is_alphabetic() || character.is_ascii_digit() || character == '_' || is_mark
}

/// Without the unit in "Weight (kg)", "Weight [kg]", "Weight, kg" or "% fat".
fn without_unit(name: &str) -> Option<&str> {
    let unit = name.find(['(', '[']).filter(|_| name.ends_with([')', ']']));
    let before = unit.or_else(|| name.rfind(", ")).map(|end| &name[..end]);
    before.or(name.strip_prefix('%')).map(str::trim)
}

fn quoted(text: &str) -> String {
    format!("“{}”", crate::input::shortened(text))
}

impl Names {
    /// `unaccented` takes the accent off a letter, which needs tables that the browser already has.
    pub fn new(list: Vec<String>, noun: String, unaccented: fn(char) -> char) -> Self {
        let mut names = Self { list, noun, aliases: Vec::new(), indexed: Vec::new(), unaccented };
        for (column, name) in names.list.iter().enumerate() {
            let in_latex = name.contains(['_', ' ']).then(|| name.replace(['_', ' '], r"\_"));
            let others = [without_unit(name), in_latex.as_deref()].into_iter().flatten();
            for (text, is_short) in others.map(|text| (text, true)).chain([(name.as_str(), false)])
            {
                let spelt: Vec<char> = text.chars().map(plain).collect();
                let mut lexer = Lexer { text: &spelt, next: 0 };
                let x = lexer.indexed().filter(|_| lexer.rest().is_empty());
                names.indexed.extend(x.and_then(|x| Some((x.index.parse().ok()?, column))));
                let is_words = spelt.first().is_some_and(|&c| is_letter(c))
                    && spelt.iter().all(|&c| is_letter(c) || r" .\".contains(c));
                if !spelt.is_empty() {
                    let folded = names.folded(&spelt);
                    names.aliases.push(Alias { column, spelt, folded, is_short, is_words });
                }
            }
        }
        names
    }

    /// Letter case, accents and the kind of gap do not count.
    fn folded(&self, text: &[char]) -> Vec<char> {
        let fold = |&character: &char| match character {
            _ if character == '_' || is_gap(character) => ' ',
            _ if character.is_ascii() => character.to_ascii_lowercase(),
            _ => (self.unaccented)(character).to_lowercase().next().unwrap_or(character),
        };
        text.iter().map(fold).collect()
    }

    /// The longest names that `text` starts with, and that do not end inside a word.
    fn starting(&self, text: &[char], allowed: impl Fn(&Alias) -> bool) -> Vec<&Alias> {
        let folded = self.folded(text);
        let mut found: Vec<&Alias> = Vec::from_iter(self.aliases.iter().filter(|alias| {
            let end = alias.folded.len();
            folded.starts_with(&alias.folded)
                && !(is_letter(text[end - 1]) && text.get(end).is_some_and(|&c| is_letter(c)))
                && allowed(alias)
        }));
        let rank =
            |alias: &Alias| (alias.spelt.len(), text.starts_with(&alias.spelt), !alias.is_short);
        let best = found.iter().map(|alias| rank(alias)).max();
        found.retain(|alias| Some(rank(alias)) == best);
        found
    }

    /// The name that `text` starts with, letter for letter.
    pub(super) fn spelt_exactly(&self, text: &[char]) -> Option<&str> {
        let found = self.starting(text, |alias| text.starts_with(&alias.spelt));
        found.first().map(|alias| self.list[alias.column].as_str())
    }

    fn only(&self, columns: &[usize], position: usize) -> Result<usize, Mistake> {
        let [first, second, ..] = *columns else { return Ok(columns[0]) };
        let [first, second] = [first, second].map(|column| quoted(&self.list[column]));
        mistake(
            position,
            format!("this could be {first} or {second}. Write the whole name, just so."),
        )
    }

    /// The column that comes next, if one does. With `any_name`, a bare name may hold signs.
    pub(super) fn read(
        &self,
        lexer: &mut Lexer,
        any_name: bool,
    ) -> Result<Option<Vec<Token>>, Mistake> {
        let (position, rest) = (lexer.next + 1, &lexer.text[lexer.next..]);
        let pair = QUOTES.iter().find(|pair| pair[0] == rest[0]);
        let inside =
            pair.and_then(|pair| Some(&rest[1..][..rest[1..].iter().position(|&c| c == pair[1])?]));
        let found = match inside {
            Some(name) => self.starting(name, |alias| alias.spelt.len() == name.len()),
            None if is_gap(rest[0]) => return Ok(None),
            None => self.starting(rest, |alias| {
                let is_number = !alias.spelt.iter().any(|&c| c.is_alphabetic() || "%#".contains(c));
                !is_number && (alias.is_words || any_name)
            }),
        };
        let length =
            found.first().map_or(0, |alias| alias.spelt.len() + 2 * usize::from(inside.is_some()));
        let columns: Vec<usize> = found.iter().map(|alias| alias.column).collect();

        let mut ahead = *lexer;
        let x = ahead.indexed().filter(|x| !x.index.is_empty() && ahead.next > lexer.next + length);
        if let Some(x) = x {
            let column = self.at_index(&x.index, position)?;
            if x.in_brackets && columns.iter().any(|&named| named != column) {
                let advice = format!(
                    "this could be {0} {1}, or {2} times {1}. Write x{1}, or x*{1}.",
                    self.noun,
                    x.index,
                    quoted(&self.list[columns[0]])
                );
                return mistake(position, advice);
            }
            *lexer = ahead;
            return Ok(Some(x.tokens(column)));
        }
        if length == 0 {
            return Ok(None);
        }
        lexer.next += length;
        Ok(Some(vec![Token::Variable(self.only(&columns, position)?)]))
    }

    /// x3 is the column called so in any spelling, or else the third, unless the table numbers its
    /// x's otherwise.
    fn at_index(&self, digits: &str, position: usize) -> Result<usize, Mistake> {
        let index: usize = digits.parse().unwrap_or(usize::MAX);
        let named = self.indexed.iter().filter(|named| named.0 == index);
        let columns: Vec<usize> = named.map(|named| named.1).collect();
        if !columns.is_empty() {
            return self.only(&columns, position);
        }
        let counts_places = self.indexed.iter().all(|&(index, column)| index == column + 1);
        if counts_places && (1..=self.list.len()).contains(&index) {
            return Ok(index - 1);
        }
        mistake(position, self.missing(&format!("x{digits}")))
    }

    fn missing(&self, word: &str) -> String {
        let mut some: Vec<String> =
            self.list.iter().take(LISTED).map(|name| quoted(name)).collect();
        some.extend((self.list.len() > LISTED).then(|| "others".into()));
        let all = match some.len() {
            0 => "is none".into(),
            1 => format!("is {}", some[0]),
            _ => format!("are {}", listed(&some)),
        };
        format!("there is no {} {}. There {all}.", self.noun, quoted(word))
    }

    /// Why the start of `text` is no part of a formula.
    pub(super) fn unknown(&self, text: &[char]) -> String {
        let word: String = match QUOTES.iter().find(|pair| pair[0] == text[0]) {
            Some(pair) => text[1..].iter().take_while(|&&c| c != pair[1]).collect(),
            None => text.iter().take_while(|&&c| is_letter(c)).collect(),
        };
        if !word.is_empty() {
            return self.missing(&word);
        }
        format!(
            "“{}” has no meaning here. Use {}s, numbers, + - * ^ and brackets.",
            text[0], self.noun
        )
    }
}
