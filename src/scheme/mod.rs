//! The paper's scheme, a file per phase. Indices count from 0 here, except in what is serialised.
//!
//! The types keep the roles apart: a `Server` holds one share, a `Request` holds the user's
//! function and noise but no file, and `decode` sees nothing but answers.

mod answer;
pub(crate) mod chunks;
mod cost;
mod decode;
mod params;
mod points;
mod query;
pub(crate) mod storage;
#[cfg(test)]
mod tests;

pub(crate) use answer::{Mask, Server};
pub use cost::{Cost, Costs};
pub use decode::Recovery;
pub(crate) use decode::decode;
pub use params::Derived;
pub(crate) use params::{MAX_SERVERS, Params, gcd};
pub use points::Points;
pub(crate) use query::{Query, Request};

use std::cell::OnceCell;

use crate::field::Field;
use crate::function::Function;
use crate::poly::{Nodes, Poly, Resampler};

/// What everybody knows.
pub(crate) struct Setup {
    pub field: Field,
    pub params: Params,
    pub derived: Derived,
    pub points: Points,
    /// A basis of the candidates' span.
    pub basis: Vec<Function>,
    /// Empty at first; `alphas` fills it.
    pub prepared: OnceCell<Nodes>,
}

impl Setup {
    /// The servers' points, ready for every evaluation and interpolation of the run.
    pub fn alphas(&self) -> &Nodes {
        self.prepared.get_or_init(|| Nodes::new(&self.field, self.points.alpha.clone()))
    }

    pub fn at_servers(&self, poly: &Poly) -> Vec<u32> {
        self.alphas().tree.evaluate(&self.field, poly)
    }

    /// Takes polynomials from their values at `nodes`, the first `zeros` being 0, to every server.
    fn towards_servers(&self, nodes: Nodes, zeros: usize) -> Resampler {
        Resampler::new(nodes, zeros, self.alphas().tree.clone())
    }

    /// The E points at which a round's results appear, row by row.
    pub fn round_points(&self, round: usize) -> Vec<u32> {
        let rows = self.points.beta.iter();
        rows.flat_map(|row| row[self.derived.columns(round)].to_vec()).collect()
    }

    /// A round's points followed by α_1 … α_count: the nodes of a query or a mask.
    pub fn round_points_and_alphas(&self, round: usize, count: usize) -> Nodes {
        Nodes::new(&self.field, [&self.round_points(round), &self.points.alpha[..count]].concat())
    }
}
