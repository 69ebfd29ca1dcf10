//! Lagrange interpolation through fixed, distinct nodes.

use std::rc::Rc;

use super::{Poly, Tree};
use crate::field::Field;

pub(crate) struct Nodes {
    pub tree: Rc<Tree>,
    /// 1 / ∏_{j≠i} (x_i − x_j), which is 1/V′(x_i).
    pub scales: Vec<u32>,
}

impl Nodes {
    pub fn new(field: &Field, points: Vec<u32>) -> Self {
        let tree = Rc::new(Tree::new(field, points));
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

    /// Each weight as it is worked out by hand: ∏ (x − x_j) over ∏ (x_i − x_j).
    #[cfg(feature = "wasm")]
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
