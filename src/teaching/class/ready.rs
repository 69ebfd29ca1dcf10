//! A scenario for a head count. K = 1, so there is one round, a card has a row for each character,
//! and X + 1 cards give the files away. Printed cards depend on every choice made here.

use std::ops::RangeInclusive;

use super::dealer;
use super::word::{BESIDES_WORD, Word};
use crate::algebra::field::next_prime;
use crate::error::Result;
use crate::lab::Scenario;
use crate::scheme::{Params, Purpose};
use crate::teaching::scenario_of;

pub(super) const HEADS: RangeInclusive<usize> = 5..=300;
/// A larger class shares its cards, since more answers than these would take too long to call out.
const MAX_CARDS: usize = 30;

/// The candidates for G = 1 and for G = 2. The class computes the first of each pair.
const CANDIDATES: [[&str; 2]; 2] = [["x1 + x2", "x1"], ["x1*x2", "x1 + x2"]];

/// A level of privacy at G = 2.
struct Privacy {
    x: usize,
    t: usize,
    /// A class gets this level only if it leaves so many spare answers, besides those for its liars.
    spare: usize,
}

/// The levels to try, the strongest first.
const LEVELS: [Privacy; 3] = [
    Privacy { x: 3, t: 2, spare: 14 },
    Privacy { x: 2, t: 2, spare: 8 },
    Privacy { x: 2, t: 1, spare: 4 },
];

/// A card each, or one for each of the smallest groups that keep the cards few.
pub(super) fn servers(heads: usize) -> usize {
    heads / heads.div_ceil(MAX_CARDS)
}

/// The scenario for N cards, still without its seed and files.
pub(super) fn settings(n: usize, word: &Word, liars: usize) -> Scenario {
    let e = word.values.len();
    let params = |g, x, t, b| Params { n, k: 1, x, t, b, u: 0, m: 2, g, server_privacy: true };
    let affords =
        |level: &&Privacy| params(2, level.x, level.t, liars).servers_for(e) + level.spare <= n;
    let (g, x, t) = match LEVELS.iter().find(affords) {
        // Only phones make so many servers. Privacy then grows with the class, so that about half
        // of the answers are needed, and the word does not appear after the first few.
        _ if n > MAX_CARDS => (2, n / 6, n / 10),
        Some(level) => (2, level.x, level.t),
        None => (if n - e > BESIDES_WORD { 2 } else { 1 }, 1, 1),
    };
    let spare = n - params(g, x, t, 0).servers_for(e);
    let b = ((spare + 1) / 3).max(liars.min((spare - 1) / 2));
    // Lemma 4 asks for N + E elements, and each character or digit needs one.
    let q = next_prime((n + word.values.len()).max(word.alphabet.len()).max(10) as u32);
    let u = n - params(g, x, t, b).servers_for(e);
    Scenario { q: Some(q), ..scenario_of(&Params { u, ..params(g, x, t, b) }, &CANDIDATES[g - 1]) }
}

/// File 1 is random, and file 2 is what makes the wanted function spell the word.
pub(super) fn scenario(n: usize, word: &Word, liars: usize, seed: String) -> Result<Scenario> {
    let settings = settings(n, word, liars);
    let plan = settings.plan()?;
    let mut stream = dealer(&seed).stream(Purpose::File, 0, 0);
    let mut files = vec![Vec::new(), Vec::new()];
    for &value in &word.values {
        // With 0 or 1 here, file 2 would be the word itself.
        let mut first = value;
        while first == value {
            first = 2 + stream.below(plan.q() - 2);
        }
        let spells = |&second: &u32| plan.candidates[0].at(&plan.field, &[first, second]) == value;
        let second = (0..plan.q()).find(spells).expect("the function is one to one in x2");
        files[0].push(vec![first]);
        files[1].push(vec![second]);
    }
    Ok(Scenario { seed: Some(seed), files: Some(files), ..settings })
}
