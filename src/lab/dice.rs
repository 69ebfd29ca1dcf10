//! All randomness: ChaCha20 keyed by the SHA-256 of the seed, with a stream for each purpose, so
//! that changing one thing never reshuffles another. Saved runs depend on every detail here.

use rand_chacha::ChaCha20Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};
use sha2::{Digest, Sha256};

use crate::error::{Error, Result};

#[derive(Clone, Copy)]
pub(super) enum Purpose {
    File = 1,
    StorageNoise = 2,
    QueryNoise = 3,
    Mask = 4,
    Lie = 5,
    #[cfg(any(test, feature = "wasm"))]
    Sample = 6,
}

pub(super) struct Dice([u8; 32]);

pub(super) struct Stream(ChaCha20Rng);

impl Dice {
    pub fn new(seed: &str) -> Self {
        Self(Sha256::digest(seed).into())
    }

    pub fn stream(&self, purpose: Purpose, major: usize, minor: usize) -> Stream {
        let mut generator = ChaCha20Rng::from_seed(self.0);
        generator.set_stream((purpose as u64) << 56 | (major as u64) << 32 | minor as u64);
        Stream(generator)
    }
}

/// A stream that is kept as its place, so that thousands can be open at once.
pub(super) struct Bookmark {
    name: (Purpose, usize, usize),
    place: u64,
}

impl Bookmark {
    pub fn new(purpose: Purpose, major: usize, minor: usize) -> Self {
        Self { name: (purpose, major, minor), place: 0 }
    }

    /// The stream's next symbols.
    pub fn row(&mut self, dice: &Dice, bound: u32, length: usize) -> Vec<u32> {
        let mut stream = dice.stream(self.name.0, self.name.1, self.name.2);
        stream.0.set_word_pos(self.place.into());
        let symbols = stream.row(bound, length);
        self.place = stream.0.get_word_pos() as u64;
        symbols
    }
}

impl Stream {
    /// Uniform on 0..bound: a draw from the uneven top of the range is thrown away.
    pub fn fill(&mut self, bound: u32, symbols: &mut [u32]) {
        let (bound, whole) = (u64::from(bound), (1 << 32) / u64::from(bound));
        for symbol in symbols {
            let mut draw = u64::from(self.0.next_u32());
            while draw >= whole * bound {
                draw = self.0.next_u32().into();
            }
            // draw mod bound without a division: this quotient is at most one short.
            let rest = draw - ((draw * whole) >> 32) * bound;
            *symbol = rest.min(rest.wrapping_sub(bound)) as u32;
        }
    }

    pub fn below(&mut self, bound: u32) -> u32 {
        self.row(bound, 1)[0]
    }

    pub fn row(&mut self, q: u32, length: usize) -> Vec<u32> {
        let mut symbols = vec![0; length];
        self.fill(q, &mut symbols);
        symbols
    }

    pub fn rows(&mut self, q: u32, rows: usize, length: usize) -> Vec<Vec<u32>> {
        (0..rows).map(|_| self.row(q, length)).collect()
    }
}

pub(super) fn fresh_seed() -> Result<String> {
    let refuse = |_| Error::new("seed", "This system offers no randomness. Give a seed.");
    Ok(format!("{:016x}", getrandom::u64().map_err(refuse)?))
}
