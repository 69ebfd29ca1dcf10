//! The hidden word, as field elements. No refusal repeats it, since it may be on a projector.

use super::dealer;
use crate::error::{Error, Result};
use crate::scheme::Purpose;

/// A character's place is its value, so A is 1.
const CHARACTERS: &str = " ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
const LETTERS: usize = 27;

/// For a lecturer who gives none: words of one, two and three letters, end to end.
const READY: [&str; 3] = ["JQVWYZ", "GOHIOKPIUPWE", "OWLFOXJOYZIPGEMSKYWOWJAMELKIVYFUNHUG"];

/// A card has a row for each character, and more rows than these would take too long by hand.
const MAX_LENGTH: usize = 5;
/// The servers that carry no character: two for the least noise, two to mend a slip, and one for an absence.
pub(super) const BESIDES_WORD: usize = 5;

pub(super) struct Word {
    pub values: Vec<u32>,
    /// Empty for a number, whose digits are its values.
    pub alphabet: &'static str,
}

fn most_length(n: usize) -> usize {
    (n - BESIDES_WORD).clamp(1, MAX_LENGTH)
}

/// The length of a ready word. It is short enough to leave room for G = 2 wherever any word does.
fn usual_length(n: usize) -> usize {
    match n {
        ..8 => 1,
        8..10 => 2,
        _ => 3,
    }
}

/// The word that N cards are to carry. With no text, the seed picks one.
pub(super) fn read(text: &str, n: usize, seed: &str) -> Result<Word> {
    let mut text = text.trim();
    if text.is_empty() {
        let length = usual_length(n);
        let words = READY[length - 1];
        let pick = dealer(seed).stream(Purpose::File, 1, 0).below((words.len() / length) as u32);
        text = &words[pick as usize * length..][..length];
    }
    let mut values = Vec::new();
    for (place, character) in (1..).zip(text.chars()) {
        let known = |known: u8| char::from(known) == character.to_ascii_uppercase();
        let Some(value) = CHARACTERS.bytes().position(known) else {
            let message = format!(
                "Character {place} of the word has no value on a card. Use A to Z, with no accents, and digits."
            );
            return Err(Error::new("word", message));
        };
        values.push(value as u32);
    }
    let (length, most) = (values.len(), most_length(n));
    if length > most {
        let or_else = match length <= MAX_LENGTH {
            true => format!(", or have at least {} students", length + BESIDES_WORD),
            false => String::new(),
        };
        let message = format!(
            "The word has {length} characters, and {n} cards carry {most} at most. Shorten it{or_else}."
        );
        return Err(Error::new("word", message));
    }
    let digits = values.iter().filter(|&&value| value >= LETTERS as u32).count();
    if digits == length {
        values.iter_mut().for_each(|value| *value -= LETTERS as u32);
        return Ok(Word { values, alphabet: "" });
    }
    Ok(Word { values, alphabet: if digits == 0 { &CHARACTERS[..LETTERS] } else { CHARACTERS } })
}
