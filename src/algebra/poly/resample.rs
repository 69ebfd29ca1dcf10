//! From polynomials' values at some points to their values at others: what encoding, masking and
//! reading the results all come to.

use std::sync::Arc;
use std::sync::OnceLock;

use super::crossover::crossover;
use super::lagrange::BATCH;
use super::{Nodes, Tree};
use crate::algebra::field::{Field, transposed};

/// A weight takes about as long as this many products in a matrix.
const WEIGHT_COST: usize = 16;

pub(crate) struct Resampler {
    pub nodes: Nodes,
    /// The polynomials are zero at so many of the first nodes, which therefore have no input.
    zeros: usize,
    targets: Arc<Tree>,
    /// A row for each target.
    weights: OnceLock<Vec<u32>>,
}

fn is_by_weights(field: &Field, depth: usize, width: usize) -> bool {
    let by_weights = depth as u64 * (width + WEIGHT_COST) as u64;
    by_weights < (width as u64).saturating_mul(crossover(field).resampling as u64)
}

impl Resampler {
    pub fn new(nodes: Nodes, zeros: usize, targets: Arc<Tree>) -> Self {
        Self { nodes, zeros, targets, weights: OnceLock::new() }
    }

    /// The most weights that it keeps, for `depth` inputs and `width` polynomials at a time.
    pub fn kept_weights(field: &Field, depth: usize, targets: usize, width: usize) -> usize {
        if is_by_weights(field, depth, width) { depth * targets } else { 0 }
    }

    /// A column of `inputs` is one polynomial at the nodes, and that of `out` is it at the targets.
    pub fn apply(&self, field: &Field, inputs: &[u32], width: usize, out: &mut [u32]) {
        let depth = self.nodes.points().len() - self.zeros;
        if is_by_weights(field, depth, width) {
            let weights = self.weights.get_or_init(|| self.weights(field));
            return field.product(weights, inputs, width, out);
        }
        let mut values = vec![0; self.nodes.points().len()];
        for column in 0..width {
            for (value, row) in values[self.zeros..].iter_mut().zip(inputs.chunks(width)) {
                *value = row[column];
            }
            let found = self.targets.evaluate(field, &self.nodes.interpolate(field, &values));
            for (row, value) in out.chunks_mut(width).zip(found) {
                row[column] = value;
            }
        }
    }

    /// One polynomial at one target, for whoever needs no other.
    pub fn apply_at(&self, field: &Field, inputs: &[u32], target: usize) -> u32 {
        self.nodes.value_at(field, inputs, self.targets.points[target])
    }

    fn weights(&self, field: &Field) -> Vec<u32> {
        let depth = self.nodes.points().len() - self.zeros;
        let mut rows = Vec::with_capacity(depth * self.targets.points.len());
        for batch in self.targets.points.chunks(BATCH) {
            let columns = self.nodes.weights(field, batch);
            rows.extend(transposed(&columns[self.zeros * batch.len()..], batch.len()));
        }
        rows
    }
}
