//! The scheme's parameters, and equation (11), which says how the N servers are spent. Every other
//! module takes the terms of (11) from here.

use std::ops::Range;

use serde::Serialize;

use crate::error::{Error, Result, grouped};

pub(crate) const MAX_SERVERS: usize = 4096;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Params {
    /// N, the number of servers.
    pub n: usize,
    /// K, the number of values in a row of a file. They are coded into one share for each server.
    pub k: usize,
    /// X, the number of servers that may pool their shares and still learn nothing of the files.
    pub x: usize,
    /// T, the number of servers that may pool their queries and still learn nothing of the function.
    pub t: usize,
    /// B, the number of servers that may lie.
    pub b: usize,
    /// U, the number of servers that may stay silent.
    pub u: usize,
    /// M, the number of files.
    pub m: usize,
    /// G, the largest degree of a candidate function.
    pub g: usize,
    /// Whether the servers mask their answers, so that the user learns only the result.
    pub server_privacy: bool,
}

/// The sizes that equations (11) to (13) derive from the parameters.
///
/// Of the N servers, X may pool their shares, T may pool their queries, B may lie and U may stay
/// silent. A row of a file holds K values.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Derived {
    /// G, the largest degree of a candidate.
    pub g: usize,
    /// F, the dimension of the candidates' span.
    pub f: usize,
    /// E = N − (G(K + X − 1) + T + 2B + U), the number of results that one round recovers.
    pub e: usize,
    /// Δ = gcd(K, E), the columns read in a round.
    pub delta: usize,
    /// L = E/Δ, the rows of a file.
    pub l: usize,
    /// S = K/Δ, the rounds.
    pub s: usize,
}

impl Params {
    /// K + X − 1, the degree of a storage polynomial φ.
    pub fn storage_degree(&self) -> usize {
        self.k + self.x - 1
    }

    /// G(K + X − 1) in (11), the degree of a candidate applied to the storage polynomials.
    pub fn coding(&self) -> usize {
        self.g * self.storage_degree()
    }

    /// K′ of Section V, the number of coefficients of a polynomial of degree [`Self::coding`].
    pub fn k_prime(&self) -> usize {
        self.coding() + 1
    }

    /// G(K + X − 1) + T in (11), the number of answers that carry no result. The paper gives it no
    /// letter, and its D is the download.
    pub fn d(&self) -> usize {
        self.coding() + self.t
    }

    /// 2B in (11). Each liar costs one spare answer to find it, and one to replace it (Lemma 2).
    pub fn for_liars(&self) -> usize {
        2 * self.b
    }

    /// 2B + U in (11), the number of answers that a round has to spare.
    pub fn spare(&self) -> usize {
        self.for_liars() + self.u
    }

    /// G(K + X − 1) + T + E, the dimension of the Reed–Solomon code that the answers belong to by (27).
    pub fn dimension(&self) -> usize {
        self.d() + self.e()
    }

    /// The number of random symbols z that fix one round's mask in (22).
    pub fn mask_symbols(&self) -> usize {
        if self.server_privacy { self.d() } else { 0 }
    }

    /// Equation (11) solved for N: the number of servers that gives `e` results a round.
    pub fn servers_for(&self, e: usize) -> usize {
        self.d() + self.spare() + e
    }

    /// The fewest servers that leave one result a round.
    pub fn least_n(&self) -> usize {
        self.servers_for(1)
    }

    /// E of (11), or 0 where the servers are too few.
    pub fn e(&self) -> usize {
        self.n.saturating_sub(self.servers_for(0))
    }

    /// N + max(K, E), the number of field elements that the public points need by Lemma 4.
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
                let most = grouped(MAX_SERVERS as u64);
                message += &format!(" N is at most {most}, so lower K, X, T, B, U or G.");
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

/// The greatest common divisor, which gives Δ in (13).
pub(crate) fn gcd(a: u64, b: u64) -> u64 {
    if b == 0 { a } else { gcd(b, a % b) }
}
