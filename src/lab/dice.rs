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

impl Stream {
    /// Uniform on 0..bound: a draw from the uneven top of the range is thrown away.
    pub fn below(&mut self, bound: u32) -> u32 {
        let even = (1 << 32) / u64::from(bound) * u64::from(bound);
        loop {
            let draw = self.0.next_u32();
            if u64::from(draw) < even {
                return draw % bound;
            }
        }
    }

    pub fn row(&mut self, q: u32, length: usize) -> Vec<u32> {
        (0..length).map(|_| self.below(q)).collect()
    }

    pub fn rows(&mut self, q: u32, rows: usize, length: usize) -> Vec<Vec<u32>> {
        (0..rows).map(|_| self.row(q, length)).collect()
    }
}

pub(super) fn fresh_seed() -> Result<String> {
    let refuse = |_| Error::new("seed", "This system offers no randomness. Give a seed.");
    Ok(format!("{:016x}", getrandom::u64().map_err(refuse)?))
}
