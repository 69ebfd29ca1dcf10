//! The schemes that the paper compares itself with. It gives their costs and not their workings, so
//! these are **reconstructions**: each decodes, keeps θ private and reaches the rate quoted for it.
//! The ideas are their authors'; any flaw is ours. Indices count from 0.
//!
//! All of them store every row at the same β's. A candidate applied to one row's shares is then a
//! polynomial with K′ = G(K+X−1) + 1 coefficients, of which the user wants K values. None has a mask.

pub(crate) mod download_all;
mod functions;
pub(crate) mod karpuk;
pub(crate) mod obead;
pub(crate) mod obead_systematic;
pub(crate) mod raviv_karpuk;
mod setting;
mod signed_sums;
#[cfg(test)]
mod tests;

pub(crate) use setting::{Counts, Setting, Storage};

/// Lists of symbols: a function's F weights for each row asked about, or a group of signed rows.
pub(crate) type Query = Vec<Vec<i32>>;
/// What came from each server in a round; nothing from a silent one.
pub(crate) type Answers = Vec<Option<Vec<u32>>>;
/// The results row after row, with none where decoding failed.
pub(crate) type Values = Vec<Option<u32>>;
/// A uniform draw below a bound. A user's noise comes from here alone, so tests can list every case.
pub(crate) type Draw<'a> = &'a mut dyn FnMut(u32) -> u32;
pub(crate) type Decoder<'a> = Box<dyn Fn(&[Answers]) -> Values + 'a>;

/// One scheme in one setting: public knowledge, and what each party does with its own secret.
pub(crate) trait Rival {
    /// The owner, who has the files.
    fn owner(&self) -> Storage<'_>;

    /// The user, who wants candidate `theta`.
    fn user(&self, theta: usize, draw: Draw) -> User<'_>;

    /// A server, which has one share: M symbols for each row.
    fn answer(&self, share: &[u32], round: usize, query: &Query) -> Vec<u32>;

    /// The user asks the servers in turn, and stops once so many have replied.
    fn replies_wanted(&self) -> usize {
        usize::MAX
    }

    /// What the symbols that a round needs are for.
    #[cfg(any(test, feature = "wasm"))]
    fn spending(&self, round: usize) -> Spending;
}

pub(crate) struct User<'a> {
    /// By round and server.
    pub queries: Vec<Vec<Query>>,
    /// It has the user's own secrets, and is given nothing but the answers.
    pub recover: Decoder<'a>,
}

/// A retrieval's size, known before any work. Figures stop at `u64::MAX`.
#[derive(Clone, Copy)]
pub(crate) struct Size {
    pub rows: u64,
    pub rounds: u64,
    /// The most symbols that go up, and that come down.
    pub uploaded: u64,
    pub downloaded: u64,
    pub least_q: usize,
}

/// A round's answers mix their parts, so this counts dimensions, not particular servers' symbols.
#[cfg(any(test, feature = "wasm"))]
pub(crate) struct Spending {
    /// The places in [`Values`] that it pays for.
    pub results: Vec<usize>,
    /// Things that the user must learn along with the results.
    pub unwanted: usize,
    pub noise: usize,
}
