//! Section III: the parameters, and how N is spent.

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
    /// G(K+X−1) in (11): the degree of a candidate applied to the φ's.
    pub fn coding(&self) -> usize {
        self.g * (self.k + self.x - 1)
    }

    /// K′ of Section V: the coefficients of such a polynomial.
    pub fn k_prime(&self) -> usize {
        self.coding() + 1
    }

    /// G(K+X−1) + T in (11): the dimensions of ζ that carry no result. We call it D; the paper's D is
    /// the download.
    pub fn d(&self) -> usize {
        self.coding() + self.t
    }

    /// 2B + U in (11): the answers that a round has to spare (Lemma 2).
    pub fn spare(&self) -> usize {
        2 * self.b + self.u
    }

    /// D + E: the dimension of the code that (27) gives the answers.
    pub fn dimension(&self) -> usize {
        self.d() + self.e()
    }

    /// How many z's (22) takes in a round.
    pub fn mask_symbols(&self) -> usize {
        if self.server_privacy { self.d() } else { 0 }
    }

    /// The condition on (11): the fewest servers that leave one result a round.
    pub fn least_n(&self) -> usize {
        self.d() + self.spare() + 1
    }

    /// E of (11), or 0 where the servers are too few.
    pub fn e(&self) -> usize {
        (self.n + 1).saturating_sub(self.least_n())
    }

    /// N + max(K, E), by Lemma 4.
    pub fn least_q(&self) -> u32 {
        (self.n + self.k.max(self.e())) as u32
    }

    /// (12) and (13): the least L and S with E·S = L·K. `f` is the dimension of the span (17).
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
    /// The columns that a round reads, as in (32).
    pub(crate) fn columns(&self, round: usize) -> Range<usize> {
        round * self.delta..(round + 1) * self.delta
    }
}

/// For Δ in (13).
pub(crate) fn gcd(a: u64, b: u64) -> u64 {
    if b == 0 { a } else { gcd(b, a % b) }
}
