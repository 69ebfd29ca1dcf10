//! T-private queries. For row i, ρ_i is the wanted function at that row's β's of the round, zero
//! at the other rows' β's, and noise at α_1 … α_T. Server n receives every ρ_i(α_n).

use super::Setup;
use crate::poly::Nodes;

/// What one server receives: L functions as F coordinates each, flat.
pub(crate) type Query = Vec<u32>;

/// The user's secrets for one round.
pub(crate) struct Request {
    pub nodes: Nodes,
    /// The wanted function's F coordinates.
    pub wanted: Vec<u32>,
    /// By row and coordinate, T symbols each.
    pub noise: Vec<Vec<Vec<u32>>>,
}

impl Request {
    pub fn new(setup: &Setup, round: usize, wanted: &[u32], noise: Vec<Vec<Vec<u32>>>) -> Self {
        let nodes = Nodes::new(&setup.field, setup.round_points_and_alphas(round, setup.params.t));
        Self { nodes, wanted: wanted.to_vec(), noise }
    }

    /// What a server's query multiplies the wanted function by in each row, and the T of noise by.
    pub fn weights(&self, setup: &Setup, server: usize) -> (Vec<u32>, Vec<u32>) {
        let Setup { field, derived, points, .. } = setup;
        let mut at_betas = self.nodes.weights_at(field, points.alpha[server]);
        let at_noise = at_betas.split_off(derived.e);
        (
            at_betas.chunks(derived.delta).map(|own| field.sum(own.iter().copied())).collect(),
            at_noise,
        )
    }

    pub fn query(&self, setup: &Setup, server: usize) -> Query {
        let Setup { field, derived, .. } = setup;
        let (own, at_noise) = self.weights(setup, server);
        let mut query = Vec::with_capacity(derived.l * derived.f);
        for (&own, noise) in own.iter().zip(&self.noise) {
            for (&wanted, noise) in self.wanted.iter().zip(noise) {
                query.push(field.add(field.mul(own, wanted), field.dot(&at_noise, noise)));
            }
        }
        query
    }
}
