//! The parameters, and how N is spent: N = E + G(K+X−1) + T + 2B + U.

use std::ops::Range;

use serde::Serialize;

use crate::error::{Error, Result, grouped};

pub(crate) const MAX_SERVERS: usize = 4096;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Params {
    pub n: usize,
    pub k: usize,
    pub x: usize,
    pub t: usize,
    pub b: usize,
    pub u: usize,
    pub m: usize,
    pub g: usize,
    pub server_privacy: bool,
}

/// The figures that follow from the parameters and the candidates.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Derived {
    /// G, the largest degree of a candidate.
    pub g: usize,
    /// F, the dimension of the candidates' span.
    pub f: usize,
    /// E, the results recovered in a round.
    pub e: usize,
    /// Δ = gcd(K, E), the columns read in a round.
    pub delta: usize,
    /// L = E/Δ, the rows of a file.
    pub l: usize,
    /// S = K/Δ, the rounds.
    pub s: usize,
}

impl Params {
    /// G(K+X−1): the degree of a candidate applied to the storage polynomials.
    pub fn coding(&self) -> usize {
        self.g * (self.k + self.x - 1)
    }

    /// D: the dimensions of an answer that carry no result.
    pub fn d(&self) -> usize {
        self.coding() + self.t
    }

    /// The common randomness that a round uses.
    pub fn mask_symbols(&self) -> usize {
        if self.server_privacy { self.d() } else { 0 }
    }

    /// The fewest servers that leave one result a round.
    pub fn least_n(&self) -> usize {
        self.d() + 2 * self.b + self.u + 1
    }

    /// E, or 0 where the servers are too few.
    pub fn e(&self) -> usize {
        (self.n + 1).saturating_sub(self.least_n())
    }

    /// N + max(K, E), by Lemma 4.
    pub fn least_q(&self) -> u32 {
        (self.n + self.k.max(self.e())) as u32
    }

    pub fn derive(&self, f: usize) -> Result<Derived> {
        let (e, least) = (self.e(), self.least_n());
        if e == 0 {
            let why = format!("G(K+X−1) + T + 2B + U takes {} servers", least - 1);
            let least_text = grouped(least as u64);
            let mut message = format!(
                "N must be at least {least_text} for these settings: {why}, and a result needs one more."
            );
            if least > MAX_SERVERS {
                message += " N is at most 4,096, so lower K, X, T, B, U or G.";
            }
            return Err(Error::new("n", message).with_fix((least <= MAX_SERVERS).then_some(least)));
        }
        let delta = gcd(self.k as u64, e as u64) as usize;
        Ok(Derived { g: self.g, f, e, delta, l: e / delta, s: self.k / delta })
    }
}

impl Derived {
    /// The columns of the files that a round reads.
    pub(crate) fn columns(&self, round: usize) -> Range<usize> {
        round * self.delta..(round + 1) * self.delta
    }
}

pub(crate) fn gcd(a: u64, b: u64) -> u64 {
    if b == 0 { a } else { gcd(b, a % b) }
}
