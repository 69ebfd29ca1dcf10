//! T-private queries. For row i, ρ_i is the wanted function at that row's β's of the round, zero
//! at the other rows' β's, and noise at α_1 … α_T. Server n receives every ρ_i(α_n).

use super::{Derived, Setup};
use crate::poly::Nodes;
use crate::poly::crossover::crossover;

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
        let nodes = setup.round_points_and_alphas(round, setup.params.t);
        Self { nodes, wanted: wanted.to_vec(), noise }
    }

    /// One coordinate of ρ_row at the nodes.
    pub fn values(&self, setup: &Setup, row: usize, coordinate: usize) -> Vec<u32> {
        let Derived { e, delta, .. } = setup.derived;
        let mut values = vec![0; e];
        values[row * delta..][..delta].fill(self.wanted[coordinate]);
        values.extend(&self.noise[row][coordinate]);
        values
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

    /// Every server's query in turn, in O(L·F·N log² N) at most (Theorem 2). Weights are quicker
    /// still where many short polynomials share them.
    pub fn queries<'a>(&'a self, setup: &'a Setup) -> impl Iterator<Item = Query> + 'a {
        let Setup { field, params, derived: Derived { e, l, f, .. }, .. } = setup;
        // In the crossover's unit, a weight for one server costs 32 and a lone product 4.
        let by_weights = 32 * (e + params.t) / (l * f) + 4 * params.t;
        let by_trees = (by_weights >= crossover(field).resampling).then(|| {
            let rho = |i| self.nodes.interpolate(field, &self.values(setup, i / f, i % f));
            (0..l * f).map(|i| setup.at_servers(&rho(i))).collect::<Vec<_>>()
        });
        (0..params.n).map(move |server| match &by_trees {
            Some(coordinates) => coordinates.iter().map(|values| values[server]).collect(),
            None => self.query(setup, server),
        })
    }
}
