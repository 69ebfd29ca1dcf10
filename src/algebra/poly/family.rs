//! Polynomials on the same nodes, each with few values that are neither zero nor shared.

use super::crossover::crossover;
use super::lagrange::BATCH;
use super::{Nodes, Tree};
use crate::algebra::field::{Field, transposed};

/// Whether `Family::at_each` works out every value at once, and so holds them all.
pub(crate) fn is_by_trees(field: &Field, depth: usize, (count, own): (usize, usize)) -> bool {
    // In the crossover's unit, a weight for one target costs 32 and a lone product 4.
    32 * depth / count + 4 * own >= crossover(field).resampling
}

pub(crate) trait Family: Sized {
    fn nodes(&self) -> &Nodes;
    /// How many polynomials there are, and how many values each has of its own.
    fn shape(&self) -> (usize, usize);
    /// One polynomial at every node.
    fn values(&self, member: usize) -> Vec<u32>;
    /// Every polynomial at a point that has these Lagrange weights.
    fn weighted(&self, weights: &[u32]) -> Vec<u32>;

    /// Every polynomial, at each target in turn. Trees bound the time; weights are quicker still
    /// where many short polynomials share them.
    fn at_each(self, field: &Field, targets: &Tree) -> impl Iterator<Item = Vec<u32>> {
        let (nodes, (count, own)) = (self.nodes(), self.shape());
        let depth = nodes.points().len();
        let by_trees = is_by_trees(field, depth, (count, own)).then(|| {
            let member = |i| targets.evaluate(field, &nodes.interpolate(field, &self.values(i)));
            (0..count).map(member).collect::<Vec<_>>()
        });
        let mut weights = Vec::new();
        (0..targets.points.len()).map(move |target| {
            if let Some(members) = &by_trees {
                return members.iter().map(|values| values[target]).collect();
            }
            if target % BATCH == 0 {
                let batch = &targets.points[target..targets.points.len().min(target + BATCH)];
                weights = transposed(&self.nodes().weights(field, batch), batch.len());
            }
            self.weighted(&weights[target % BATCH * depth..][..depth])
        })
    }
}
