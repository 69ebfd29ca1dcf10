//! A subproduct tree: the points are halved again and again, and each part keeps the polynomial
//! that vanishes on it. Evaluation runs down the tree and interpolation up, in O(n log² n).

use std::sync::OnceLock;

use super::Poly;
use super::crossover::crossover;
use super::divide::{reversed, series_inverse};
use super::multiply::window;
use crate::algebra::field::Field;

pub(crate) struct Tree {
    pub points: Vec<u32>,
    root: Part,
    /// 1/V as a series in 1/α.
    reciprocal: OnceLock<Vec<u32>>,
}

struct Part {
    vanishing: Poly,
    halves: Option<Box<[Part; 2]>>,
    /// In a leaf: each coefficient of V/(α − x_i), for every i.
    cofactors: OnceLock<Vec<u32>>,
}

impl Tree {
    pub fn new(field: &Field, points: Vec<u32>) -> Self {
        Self { root: Part::new(field, &points), points, reciprocal: OnceLock::new() }
    }

    /// V, the monic polynomial whose roots are the points.
    pub fn vanishing(&self) -> &Poly {
        &self.root.vanishing
    }

    /// A polynomial at every point.
    pub fn evaluate(&self, field: &Field, poly: &Poly) -> Vec<u32> {
        let (n, mut values) = (self.points.len(), vec![0; self.points.len()]);
        if n == 0 || poly.0.len().min(n) < crossover(field).evaluation {
            horner(field, &poly.0, &self.points, &mut values);
            return values;
        }
        // Bernstein's scaled remainders: the first n terms of poly/V after the point, last first.
        let mut rest = poly.div_rem(field, self.vanishing()).1.0;
        rest.resize(n, 0);
        let reciprocal = || series_inverse(field, &reversed(&self.vanishing().0), n);
        let fraction =
            window(field, &reversed(&rest), self.reciprocal.get_or_init(reciprocal), 0..n);
        self.root.descend(field, &reversed(&fraction), &self.points, &mut values);
        values
    }

    /// Σ weights_i · V/(α − x_i).
    pub fn combine(&self, field: &Field, weights: &[u32]) -> Poly {
        self.root.combine(field, weights, &self.points)
    }
}

impl Part {
    fn new(field: &Field, points: &[u32]) -> Self {
        let cofactors = OnceLock::new();
        if points.len() <= crossover(field).leaf {
            let mut product = vec![0; points.len() + 1];
            product[0] = 1;
            for (count, &root) in points.iter().enumerate() {
                for i in (0..=count).rev() {
                    product[i + 1] = field.sub(product[i + 1], field.mul(root, product[i]));
                }
            }
            product.reverse();
            return Self { vanishing: Poly(product), halves: None, cofactors };
        }
        // A power of two on one side keeps most transforms full.
        let (left, right) = points.split_at(points.len().next_power_of_two() / 2);
        let halves = [Self::new(field, left), Self::new(field, right)];
        let vanishing = halves[0].vanishing.times(field, &halves[1].vanishing);
        Self { vanishing, halves: Some(Box::new(halves)), cofactors }
    }

    fn size(&self) -> usize {
        self.vanishing.0.len() - 1
    }

    fn descend(&self, field: &Field, fraction: &[u32], points: &[u32], values: &mut [u32]) {
        let n = self.size();
        let Some([left, right]) = self.halves.as_deref() else {
            let remainder = window(field, fraction, &self.vanishing.0, n..2 * n);
            return horner(field, &remainder, points, values);
        };
        let without = |other: &Self| window(field, fraction, &other.vanishing.0, other.size()..n);
        let middle = left.size();
        left.descend(field, &without(right), &points[..middle], &mut values[..middle]);
        right.descend(field, &without(left), &points[middle..], &mut values[middle..]);
    }

    fn combine(&self, field: &Field, weights: &[u32], points: &[u32]) -> Poly {
        let n = self.size();
        let Some([left, right]) = self.halves.as_deref() else {
            let cofactors = self.cofactors.get_or_init(|| {
                // Synthetic division by every α − x_i at once, from the top down.
                let (mut row, mut rows) = (vec![0; n], Vec::with_capacity(n * n));
                for &coefficient in self.vanishing.0[1..].iter().rev() {
                    field.horner_step(&mut row, points, coefficient);
                    rows.extend_from_slice(&row);
                }
                rows
            });
            return Poly::new(
                (1..=n).map(|j| field.dot(&cofactors[(n - j) * n..], &weights[..n])).collect(),
            );
        };
        let middle = left.size();
        let mut sum =
            left.combine(field, weights, &points[..middle]).times(field, &right.vanishing);
        let other = right.combine(field, &weights[middle..], &points[middle..]);
        sum.add_product(field, 1, &other, &left.vanishing);
        sum
    }
}

/// `values` must start as zeros.
fn horner(field: &Field, coefficients: &[u32], points: &[u32], values: &mut [u32]) {
    for &coefficient in coefficients.iter().rev() {
        field.horner_step(values, points, coefficient);
    }
}
