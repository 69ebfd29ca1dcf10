//! All randomness: ChaCha20 keyed by the SHA-256 of the seed, with a stream for each purpose, so
//! that changing one thing never reshuffles another. Saved runs depend on every detail here.

use sha2::{Digest, Sha256};

use crate::chacha::{BATCH, keystream};
use crate::error::{Error, Result};
use crate::field::Prime;
use crate::lanes::is_at_most;

#[derive(Clone, Copy)]
pub(super) enum Purpose {
    File = 1,
    StorageNoise = 2,
    QueryNoise = 3,
    Mask = 4,
    Lie = 5,
    #[cfg(any(test, feature = "wasm"))]
    Sample = 6,
    #[cfg(feature = "wasm")]
    Exercise = 7,
}

pub(super) struct Dice([u32; 8]);

/// Small, since a bulk run keeps one open for each liar in each round.
pub(super) struct Stream {
    key: [u32; 8],
    number: u64,
    /// The words drawn so far.
    place: u64,
    /// The batch that `place` is in, once one is drawn from.
    words: Option<Box<[u32; BATCH]>>,
}

impl Dice {
    pub fn new(seed: &str) -> Self {
        let digest = Sha256::digest(seed);
        Self(std::array::from_fn(|i| u32::from_le_bytes(digest.as_chunks().0[i])))
    }

    pub fn stream(&self, purpose: Purpose, major: usize, minor: usize) -> Stream {
        let number = (purpose as u64) << 56 | (major as u64) << 32 | minor as u64;
        Stream { key: self.0, number, place: 0, words: None }
    }
}

impl Stream {
    /// Uniform on 0..bound: a draw from the uneven top of the range is thrown away.
    pub fn row(&mut self, bound: u32, length: usize) -> Vec<u32> {
        let highest = ((1 << 32) / u64::from(bound) * u64::from(bound) - 1) as u32;
        let mut symbols = Vec::with_capacity(length);
        while symbols.len() < length {
            let first = self.place as usize % BATCH;
            let is_stale = first == 0 || self.words.is_none();
            let words = self.words.get_or_insert_with(|| Box::new([0; BATCH]));
            if is_stale {
                keystream(&self.key, self.number, self.place / BATCH as u64, words);
            }
            let draws = &words[first..BATCH.min(first + length - symbols.len())];
            self.place += draws.len() as u64;
            if is_at_most(draws, highest) {
                symbols.extend_from_slice(draws);
            } else {
                symbols.extend(draws.iter().filter(|&&draw| draw <= highest));
            }
        }
        Prime::new(bound).reduce_each(&mut symbols);
        symbols
    }

    pub fn below(&mut self, bound: u32) -> u32 {
        self.row(bound, 1)[0]
    }

    /// Frees the batch, which can be made again.
    pub fn rest(&mut self) {
        self.words = None;
    }

    pub fn rows(&mut self, q: u32, rows: usize, length: usize) -> Vec<Vec<u32>> {
        (0..rows).map(|_| self.row(q, length)).collect()
    }
}

pub(super) fn fresh_seed() -> Result<String> {
    let refuse = |_| Error::new("seed", "This system offers no randomness. Give a seed.");
    Ok(format!("{:016x}", getrandom::u64().map_err(refuse)?))
}
