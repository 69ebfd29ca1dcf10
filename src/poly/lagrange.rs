//! Lagrange interpolation through fixed, distinct nodes.

use super::Poly;
use crate::field::Field;

pub(crate) struct Nodes {
    pub points: Vec<u32>,
    /// 1 / ∏_{j≠i} (x_i − x_j).
    pub scales: Vec<u32>,
}

impl Nodes {
    pub fn new(field: &Field, points: Vec<u32>) -> Self {
        let scale = |&own: &u32| {
            let others = points.iter().filter(|&&other| other != own);
            field.inv(others.fold(1, |product, &other| field.mul(product, field.sub(own, other))))
        };
        Self { scales: points.iter().map(scale).collect(), points }
    }

    /// Each Lagrange basis polynomial at `x`: any interpolant there is these weights dotted with
    /// its values. Products from both ends avoid dividing by x − x_i, since `x` is often a node.
    pub fn weights_at(&self, field: &Field, x: u32) -> Vec<u32> {
        let mut weights = self.scales.clone();
        let mut sweep = |order: &mut dyn Iterator<Item = usize>| {
            let mut product = 1;
            for i in order {
                weights[i] = field.mul(weights[i], product);
                product = field.mul(product, field.sub(x, self.points[i]));
            }
        };
        sweep(&mut (0..self.points.len()));
        sweep(&mut (0..self.points.len()).rev());
        weights
    }

    pub fn interpolate(&self, field: &Field, values: &[u32]) -> Poly {
        let vanishing = Poly::vanishing(field, &self.points);
        let mut sum = vec![0; self.points.len()];
        for ((&point, &scale), &value) in self.points.iter().zip(&self.scales).zip(values) {
            let scale = field.mul(scale, value);
            // Synthetic division by α − point gives this node's basis polynomial, top first.
            let mut coefficient = 0;
            for (sum, &above) in sum.iter_mut().zip(&vanishing.0[1..]).rev() {
                coefficient = field.add(field.mul(coefficient, point), above);
                *sum = field.add(*sum, field.mul(scale, coefficient));
            }
        }
        Poly::new(sum)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn weights_and_coefficients_agree_everywhere_including_at_the_nodes() {
        for q in [13, 16, 27] {
            let field = Field::new(q).unwrap();
            let nodes = Nodes::new(&field, vec![5, 0, 11, 2, 7]);
            let poly = Poly::new(vec![3, 0, 12, 1]);
            let values: Vec<u32> = nodes.points.iter().map(|&x| poly.at(&field, x)).collect();
            assert_eq!(nodes.interpolate(&field, &values), poly);
            for x in 0..q {
                assert_eq!(field.dot(&nodes.weights_at(&field, x), &values), poly.at(&field, x));
            }
        }
    }
}
