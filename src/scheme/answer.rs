//! Answers. A server applies each row's query to that row of its share, adds the terms up, and
//! adds ψ(α_n). The mask ψ is zero at the round's β's and common randomness at α_1 … α_D, so it
//! hides everything about the answers except the results.

use super::storage::Share;
use super::{Query, Setup};
use crate::poly::Nodes;

/// One round's common randomness, which all servers know and the user does not.
pub(crate) struct Mask {
    pub nodes: Nodes,
    /// D symbols, or none with server privacy off.
    pub symbols: Vec<u32>,
}

impl Mask {
    pub fn new(setup: &Setup, round: usize, symbols: Vec<u32>) -> Self {
        let nodes = Nodes::new(&setup.field, setup.round_points_and_alphas(round, symbols.len()));
        Self { nodes, symbols }
    }

    pub fn at(&self, setup: &Setup, point: u32) -> u32 {
        let weights = self.nodes.weights_at(&setup.field, point);
        setup.field.dot(&weights[setup.derived.e..], &self.symbols)
    }
}

pub(crate) struct Server {
    pub alpha: u32,
    pub share: Share,
}

impl Server {
    pub fn all(setup: &Setup, shares: Vec<Share>) -> Vec<Self> {
        setup.points.alpha.iter().zip(shares).map(|(&alpha, share)| Self { alpha, share }).collect()
    }

    /// Each row's query, applied to that row of the share.
    pub fn terms(&self, setup: &Setup, query: &Query) -> impl Iterator<Item = u32> {
        let Setup { field, basis, params, .. } = setup;
        query.chunks(basis.len()).zip(self.share.chunks(params.m)).map(move |(query, inputs)| {
            field.sum(query.iter().zip(basis).map(|(&c, f)| field.mul(c, f.at(field, inputs))))
        })
    }

    pub fn answer(&self, setup: &Setup, query: &Query, mask: &Mask) -> u32 {
        setup.field.sum(self.terms(setup, query).chain([mask.at(setup, self.alpha)]))
    }
}
