//! Section III-C: T-private queries. A function is its F coordinates in a basis of the candidates'
//! span (17), so each ρ_i is F polynomials in α. Any T servers see uniform ones (Lemmas 1 and 3).

use super::rows::Rows;
use super::{Derived, Mark, Plan, Purpose, Query, Seed};
use crate::algebra::poly::{Family, Nodes};

/// The query polynomials ρ_1 … ρ_L of one round, one for each row.
pub(crate) struct QueryPolynomials<'a> {
    plan: &'a Plan,
    round: usize,
    nodes: Nodes,
    /// The wanted function φ^(θ), in the plan's basis.
    wanted: &'a [u32],
    /// The φ_{i,t} of (19): by row and coordinate, T symbols each.
    pub noise: Vec<Vec<Vec<u32>>>,
}

impl<'a> QueryPolynomials<'a> {
    /// ρ is fixed at the round's β's by (18), and at α_1 … α_T by (19).
    pub fn new(plan: &'a Plan, round: usize, wanted: &'a [u32], noise: Vec<Vec<Vec<u32>>>) -> Self {
        let nodes = plan.round_points_and_alphas(round, plan.params.t);
        Self { plan, round, nodes, wanted, noise }
    }

    /// Draws the L·T functions of (19) uniformly from the span.
    pub fn drawn(plan: &'a Plan, round: usize, wanted: &'a [u32], seed: &Seed) -> Self {
        let Derived { l, f, .. } = plan.derived;
        let mut stream = seed.stream(Purpose::QueryNoise, round, 0);
        let noise = (0..l).map(|_| stream.rows(plan.q(), f, plan.params.t)).collect();
        Self::new(plan, round, wanted, noise)
    }

    /// One coordinate of ρ_row at the nodes. (18): φ^(θ) at its own row's β's, and zero at the other
    /// rows'. (19): then noise.
    pub fn at_nodes(&self, row: usize, coordinate: usize) -> Vec<u32> {
        let Derived { e, delta, .. } = self.plan.derived;
        let mut values = vec![0; e];
        values[row * delta..][..delta].fill(self.wanted[coordinate]);
        values.extend(&self.noise[row][coordinate]);
        values
    }

    /// The products in (20), from the Lagrange weights at some α: what each row multiplies φ^(θ) by,
    /// and what all multiply their T of noise by.
    fn factors<'w>(&self, weights: &'w [u32]) -> (impl Iterator<Item = u32>, &'w [u32]) {
        let Plan { field, derived, .. } = self.plan;
        let (at_betas, at_noise) = weights.split_at(derived.e);
        (at_betas.chunks(derived.delta).map(|own| field.sum(own.iter().copied())), at_noise)
    }

    /// The Lagrange weights that (20) multiplies by, at the point α.
    pub fn factors_at(&self, alpha: u32) -> (Vec<u32>, Vec<u32>) {
        let weights = self.nodes.weights_at(&self.plan.field, alpha);
        let (own, at_noise) = self.factors(&weights);
        (own.collect(), at_noise.to_vec())
    }

    /// Evaluates every ρ_i of (20) at α, which gives L × F coordinates.
    pub fn at(&self, alpha: u32) -> Vec<u32> {
        self.weighted(&self.nodes.weights_at(&self.plan.field, alpha))
    }

    /// (21): server n is sent every ρ_i(α_n).
    pub fn into_queries(self) -> impl Iterator<Item = Query> {
        let (plan, round) = (self.plan, self.round + 1);
        let at_servers = self.at_each(&plan.field, &plan.alphas().tree);
        (1..).zip(at_servers).map(move |(server, weights)| Query {
            server,
            round,
            weights: Rows::new(weights, plan.derived.f),
            plan: Mark::of_query(plan, server),
        })
    }
}

/// The L·F coordinates, row by row.
impl Family for QueryPolynomials<'_> {
    fn nodes(&self) -> &Nodes {
        &self.nodes
    }

    fn shape(&self) -> (usize, usize) {
        (self.plan.derived.l * self.plan.derived.f, self.plan.params.t)
    }

    fn values(&self, member: usize) -> Vec<u32> {
        self.at_nodes(member / self.plan.derived.f, member % self.plan.derived.f)
    }

    /// The sum (20), given its Lagrange weights.
    fn weighted(&self, weights: &[u32]) -> Vec<u32> {
        let (field, (own, at_noise)) = (&self.plan.field, self.factors(weights));
        let mut values = Vec::with_capacity(self.shape().0);
        for (own, noise) in own.zip(&self.noise) {
            for (&wanted, noise) in self.wanted.iter().zip(noise) {
                values.push(field.add(field.mul(own, wanted), field.dot(at_noise, noise)));
            }
        }
        values
    }
}
