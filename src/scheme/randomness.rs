//! All randomness: ChaCha20 keyed by the SHA-256 of a seed, with a stream for each purpose, so that
//! changing one thing never reshuffles another. Saved runs depend on every detail here.

use std::fmt;

use sha2::{Digest, Sha256};

use crate::algebra::keystream::Stream;
use crate::error::{Error, Result};

/// Every stream there is, in one list so that no two share a number.
#[derive(Clone, Copy)]
pub(crate) enum Purpose {
    File = 1,
    StorageNoise = 2,
    QueryNoise = 3,
    Mask = 4,
    Lie = 5,
    #[cfg(any(test, feature = "wasm"))]
    Sample = 6,
    #[cfg(any(test, feature = "wasm"))]
    Exercise = 7,
}

/// The secret that a party's noise comes from. The owner and the user each have their own, and the
/// servers share a third: their key.
///
/// The same seed gives the same noise, and noise hides only once. Use a seed for one set of files
/// or one retrieval.
#[derive(Clone, serde::Serialize, serde::Deserialize)]
#[serde(transparent)]
pub struct Seed([u32; 8]);

impl Seed {
    /// 256 bits from the operating system.
    pub fn fresh() -> Result<Self> {
        Ok(Self::from_bytes(&system_randomness::<32>()?))
    }

    /// The seed that a scenario or a JavaScript call means by this text. It is only as hard to guess
    /// as the text.
    pub fn from_text(text: &str) -> Self {
        Self::from_bytes(&Sha256::digest(text))
    }

    fn from_bytes(bytes: &[u8]) -> Self {
        Self(std::array::from_fn(|i| u32::from_le_bytes(bytes.as_chunks().0[i])))
    }

    pub(crate) fn stream(&self, purpose: Purpose, major: usize, minor: usize) -> Stream {
        Stream::new(self.0, (purpose as u64) << 56 | (major as u64) << 32 | minor as u64)
    }
}

pub(crate) fn system_randomness<const COUNT: usize>() -> Result<[u8; COUNT]> {
    let mut bytes = [0; COUNT];
    let refuse = |_| Error::new("seed", "This system offers no randomness. Give a seed.");
    getrandom::fill(&mut bytes).map(|()| bytes).map_err(refuse)
}

/// Keeps the secret out of logs.
impl fmt::Debug for Seed {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("Seed(..)")
    }
}
