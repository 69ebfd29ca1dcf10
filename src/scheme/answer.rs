//! Answers. A server applies each row's query to that row of its share, adds the terms up, and
//! adds ψ(α_n). The mask ψ is zero at the round's β's and common randomness at α_1 … α_D, so it
//! hides everything about the answers except the results.

use super::storage::Share;
use super::{Query, Setup};
use crate::poly::Resampler;

/// One round's common randomness, which all servers know and the user does not.
pub(crate) struct Mask {
    /// D symbols, or none with server privacy off.
    pub symbols: Vec<u32>,
    /// ψ at each α.
    pub at_servers: Vec<u32>,
}

impl Mask {
    pub fn new(setup: &Setup, round: usize, symbols: Vec<u32>) -> Self {
        let nodes = setup.round_points_and_alphas(round, symbols.len());
        let values = [&vec![0; setup.derived.e][..], &symbols].concat();
        let at_servers = setup.at_servers(&nodes.interpolate(&setup.field, &values));
        Self { symbols, at_servers }
    }

    /// Takes the symbols of many masks to every server.
    pub fn spreader(setup: &Setup, round: usize) -> Resampler {
        let nodes = setup.round_points_and_alphas(round, setup.params.mask_symbols());
        setup.towards_servers(nodes, setup.derived.e)
    }
}

pub(crate) struct Server {
    pub index: usize,
    pub share: Share,
}

impl Server {
    pub fn all(shares: Vec<Share>) -> Vec<Self> {
        shares.into_iter().enumerate().map(|(index, share)| Self { index, share }).collect()
    }

    /// Each row's query, applied to that row of the share.
    pub fn terms(&self, setup: &Setup, query: &Query) -> impl Iterator<Item = u32> {
        let Setup { field, basis, params, .. } = setup;
        query.chunks(basis.len()).zip(self.share.chunks(params.m)).map(move |(query, inputs)| {
            field.sum(query.iter().zip(basis).map(|(&c, f)| field.mul(c, f.at(field, inputs))))
        })
    }

    pub fn answer(&self, setup: &Setup, query: &Query, mask: &Mask) -> u32 {
        setup.field.add(setup.field.sum(self.terms(setup, query)), mask.at_servers[self.index])
    }
}
