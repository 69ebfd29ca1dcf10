//! What an answer would imply, in a sentence and in the numbers of a picture.

use std::fmt;

use serde::Serialize;

use crate::teaching::winding::Winding;

/// @internal An answer, followed through. An exercise fills in only what its figure draws.
#[derive(Default, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Marked {
    /// The answer, with its residues reduced.
    pub typed: Vec<f64>,
    /// For each blank, whether it is to blame. The answer is right if none is.
    pub wrong: Vec<bool>,
    /// A sentence on what follows from the answer, in the page's markup.
    pub sentence: String,
    /// 1 if the budget leaves servers idle, and −1 if it lacks some.
    pub idle: i8,
    /// The values of a file that its rounds leave unread. Below 0, the places that they waste.
    pub unread: Option<f64>,
    pub winding: Option<Winding>,
    /// The groups of points that a property compares, as places in the β's, row by row, followed
    /// by the α's.
    pub groups: Vec<Vec<usize>>,
    /// The polynomial that it implies, at each element of the field.
    pub implied: Vec<u32>,
    /// The servers through whose values the implied polynomial was drawn.
    pub through: Vec<usize>,
    /// How far each server's answer is from it. Empty where that would give the answer away.
    pub misses: Vec<u32>,
    /// How far from it the accused server's own answer was.
    pub dropped: u32,
    /// The result that the user accepts, and how far the true one is from that.
    pub accepted: Option<[u32; 2]>,
}

impl Marked {
    pub(super) fn new(wrong: &[bool], sentence: String) -> Self {
        Self { wrong: wrong.to_vec(), sentence, ..Self::default() }
    }
}

/// The number in a blank. It prints as it was written, and then as it is read if that differs.
#[derive(Clone, Copy)]
pub(super) struct Typed {
    pub written: i64,
    pub value: i64,
}

impl Typed {
    pub fn residue(self) -> u32 {
        self.value as u32
    }
}

impl fmt::Display for Typed {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let sign = if self.written < 0 { "−" } else { "" };
        write!(out, "{sign}{}", self.written.unsigned_abs())?;
        if self.value == self.written { Ok(()) } else { write!(out, " ≡ {}", self.value) }
    }
}

/// The numbers in the blanks, for a kind to give them names.
pub(super) fn blanks<const COUNT: usize>(typed: &[Typed]) -> [Typed; COUNT] {
    std::array::from_fn(|blank| typed[blank])
}

pub(super) fn counted(count: i64, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
