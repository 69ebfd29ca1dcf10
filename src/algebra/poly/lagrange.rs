//! Lagrange interpolation through fixed, distinct nodes.

use std::sync::Arc;

use super::{Poly, Tree};
use crate::algebra::field::Field;

/// Targets whose weights are worked out together.
pub(super) const BATCH: usize = 128;

pub(crate) struct Nodes {
    pub tree: Arc<Tree>,
    /// 1 / ∏_{j≠i} (x_i − x_j), which is 1/V′(x_i).
    pub scales: Vec<u32>,
}

impl Nodes {
    pub fn new(field: &Field, points: Vec<u32>) -> Self {
        let tree = Arc::new(Tree::new(field, points));
        let mut scales = tree.evaluate(field, &tree.vanishing().derivative(field));
        field.invert_each(&mut scales);
        Self { tree, scales }
    }

    pub fn points(&self) -> &[u32] {
        &self.tree.points
    }

    /// Each Lagrange basis polynomial at all the targets, a row for each node. An interpolant at a
    /// target is that column dotted with its values. Products from both ends avoid dividing by
    /// x − x_i, since a target is often a node.
    pub fn weights(&self, field: &Field, targets: &[u32]) -> Vec<u32> {
        let mut weights = Vec::with_capacity(self.scales.len() * targets.len());
        let mut product = vec![1; targets.len()];
        for &node in self.points() {
            weights.extend_from_slice(&product);
            field.multiply_by_gaps(&mut product, targets, node);
        }
        product.fill(1);
        for (i, row) in weights.chunks_mut(targets.len()).enumerate().rev() {
            field.multiply_each(row, &product);
            field.scale_each(row, self.scales[i]);
            field.multiply_by_gaps(&mut product, targets, self.points()[i]);
        }
        weights
    }

    /// `weights` for one target.
    pub fn weights_at(&self, field: &Field, x: u32) -> Vec<u32> {
        let (mut weights, points) = (self.scales.clone(), self.points());
        let (mut before, mut after) = (1, 1);
        for (i, j) in (0..points.len()).zip((0..points.len()).rev()) {
            weights[i] = field.mul(weights[i], before);
            weights[j] = field.mul(weights[j], after);
            before = field.mul(before, field.sub(x, points[i]));
            after = field.mul(after, field.sub(x, points[j]));
        }
        weights
    }

    /// The interpolant at one point, without finding it. It is zero at as many of the first nodes as
    /// there are no values for.
    pub fn value_at(&self, field: &Field, values: &[u32], x: u32) -> u32 {
        if values.is_empty() {
            return 0;
        }
        let zeros = self.scales.len() - values.len();
        if let Some(node) = self.points()[zeros..].iter().position(|&node| node == x) {
            return values[node];
        }
        // V(x) · Σ value_i·scale_i/(x − x_i) is the numerator of that sum over one denominator.
        // Adding the fractions half to half takes whole slices at a time.
        let mut gaps = self.points().to_vec();
        field.subtract_each_from(x, &mut gaps);
        let (mut factors, mut under) = gaps.split_at_mut(zeros);
        let mut over = values.to_vec();
        field.multiply_each(&mut over, &self.scales[zeros..]);
        while over.len() > 1 {
            let (pairs, kept) = (over.len() / 2, over.len().div_ceil(2));
            let ((a, c), (b, d)) = (over.split_at_mut(kept), under.split_at_mut(kept));
            field.multiply_each(&mut a[..pairs], d);
            field.multiply_each(c, b);
            field.add_each(a, c);
            field.multiply_each(b, d);
            over.truncate(kept);
            under = b;
        }
        while factors.len() > 1 {
            let (kept, rest) = factors.split_at_mut(factors.len().div_ceil(2));
            field.multiply_each(kept, rest);
            factors = kept;
        }
        factors.iter().fold(over[0], |product, &factor| field.mul(product, factor))
    }

    /// Each weight as it is worked out by hand: ∏ (x − x_j) over ∏ (x_i − x_j).
    #[cfg(any(test, feature = "wasm"))]
    pub fn fractions(&self, field: &Field, weights: &[u32]) -> Vec<[u32; 2]> {
        let fraction = |(&weight, &scale): (&u32, &u32)| {
            let denominator = field.inv(scale);
            [field.mul(weight, denominator), denominator]
        };
        weights.iter().zip(&self.scales).map(fraction).collect()
    }

    /// Takes the first value for each node, and ignores any more.
    pub fn interpolate(&self, field: &Field, values: &[u32]) -> Poly {
        let mut weights = self.scales.clone();
        field.multiply_each(&mut weights, values);
        self.tree.combine(field, &weights)
    }
}
