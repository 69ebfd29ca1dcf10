//! A scenario for a head count. K = 1, so there is one round, a card has a row for each character,
//! and X + 1 cards give the files away. Printed cards depend on every choice made here.

use std::ops::RangeInclusive;

use super::dealer;
use super::word::Word;
use crate::algebra::field::next_prime;
use crate::error::Result;
use crate::lab::Scenario;
use crate::scheme::Purpose;

pub(super) const HEADS: RangeInclusive<usize> = 5..=300;
/// More would take too long to call out.
const MAX_CARDS: usize = 30;
/// More rows would take too long by hand.
pub(super) const MAX_LENGTH: usize = 5;
/// The least D, which is 2, and 2B + U for a slip and an absence.
pub(super) const BESIDES_WORD: usize = 5;

/// For G = 1 and 2. The first is the one wanted.
const CANDIDATES: [[&str; 2]; 2] = [["x1 + x2", "x1"], ["x1*x2", "x1 + x2"]];

/// X and T at G = 2, and the spare answers that must be left, besides the liars', to afford them.
const PRIVACY: [[usize; 3]; 3] = [[3, 2, 14], [2, 2, 8], [2, 1, 4]];

/// A card each, or one for each of the smallest groups that keep the cards few.
pub(super) fn servers(heads: usize) -> usize {
    heads / heads.div_ceil(MAX_CARDS)
}

pub(super) fn most_length(n: usize) -> usize {
    (n - BESIDES_WORD).clamp(1, MAX_LENGTH)
}

/// Short enough to leave G = 2 wherever any word does.
pub(super) fn usual_length(n: usize) -> usize {
    match n {
        ..8 => 1,
        8..10 => 2,
        _ => 3,
    }
}

/// Without a seed or files.
pub(super) fn settings(n: usize, word: &Word, liars: usize) -> Scenario {
    let rest = n - word.values.len();
    let (g, x, t) = match PRIVACY.iter().find(|[x, t, spare]| 2 * x + t + spare + 2 * liars <= rest)
    {
        Some(&[x, t, _]) => (2, x, t),
        None => (if rest > BESIDES_WORD { 2 } else { 1 }, 1, 1),
    };
    let spare = rest - g * x - t;
    let b = ((spare + 1) / 3).max(liars.min((spare - 1) / 2));
    // Lemma 4 asks for N + E elements, and each character or digit needs one.
    let q = next_prime((n + word.values.len()).max(word.alphabet.len()).max(10) as u32);
    Scenario {
        version: 1,
        n,
        k: 1,
        x,
        t,
        b,
        u: spare - 2 * b,
        m: 2,
        candidates: CANDIDATES[g - 1].iter().map(|&text| text.into()).collect(),
        theta: 1,
        q: Some(q),
        seed: None,
        files: None,
        points: None,
        server_privacy: true,
        faults: Vec::new(),
    }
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
