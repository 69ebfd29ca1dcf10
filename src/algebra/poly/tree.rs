//! A subproduct tree: the points are halved again and again, and each part keeps the polynomial
//! that vanishes on it. Evaluation runs down the tree and interpolation up, in O(n log² n).

use std::sync::OnceLock;

use super::crossover::crossover;
use super::cyclic::Factor;
use super::divide::{reversed, series_inverse};
use super::multiply::{shared_window, sum_of_products, window};
use super::{Poly, additive};
use crate::algebra::field::Field;

pub(crate) struct Tree {
    pub points: Vec<u32>,
    root: Part,
    /// 1/V as a series in 1/α.
    reciprocal: OnceLock<Vec<u32>>,
}

struct Part {
    vanishing: Factor,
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
        &self.root.vanishing.poly
    }

    /// A polynomial at every point.
    pub fn evaluate(&self, field: &Field, poly: &Poly) -> Vec<u32> {
        let (n, mut values) = (self.points.len(), vec![0; self.points.len()]);
        if n == 0 || poly.0.len().min(n) < crossover(field).evaluation {
            horner(field, &poly.0, &self.points, &mut values);
            return values;
        }
        if field.p() == 2 && poly.0.len() <= field.q() as usize {
            return additive::evaluate(field, &poly.0, &self.points);
        }
        // Bernstein's scaled remainders: the first n terms of poly/V after the point, last first.
        let rest = poly.div_rem(field, self.vanishing()).1.0;
        let reciprocal = || series_inverse(field, &reversed(&self.vanishing().0), n);
        let fraction =
            window(field, &reversed(&rest), self.reciprocal.get_or_init(reciprocal), 0..rest.len());
        self.root.descend(field, reversed(&fraction), &self.points, &mut values);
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
            return Self { vanishing: Poly(product).into(), halves: None, cofactors };
        }
        // A power of two on one side keeps most transforms full.
        let (left, right) = points.split_at(points.len().next_power_of_two() / 2);
        let halves = [Self::new(field, left), Self::new(field, right)];
        let factors = [&halves[0].vanishing, &halves[1].vanishing];
        let vanishing = sum_of_products(field, &[factors], points.len() + 1).into();
        Self { vanishing, halves: Some(Box::new(halves)), cofactors }
    }

    fn size(&self) -> usize {
        self.vanishing.poly.0.len() - 1
    }

    fn descend(&self, field: &Field, fraction: Vec<u32>, points: &[u32], values: &mut [u32]) {
        let n = self.size();
        let Some([left, right]) = self.halves.as_deref() else {
            let remainder = field.convolution(&fraction, &self.vanishing.poly.0, n..2 * n);
            return horner(field, &remainder, points, values);
        };
        let (fraction, middle) = (Poly::new(fraction).into(), left.size());
        let without =
            |other: &Self| shared_window(field, &fraction, &other.vanishing, other.size()..n);
        left.descend(field, without(right), &points[..middle], &mut values[..middle]);
        right.descend(field, without(left), &points[middle..], &mut values[middle..]);
    }

    fn combine(&self, field: &Field, weights: &[u32], points: &[u32]) -> Poly {
        let n = self.size();
        let Some([left, right]) = self.halves.as_deref() else {
            let cofactors = self.cofactors.get_or_init(|| {
                // Synthetic division by every α − x_i at once, from the top down.
                let (mut row, mut rows) = (vec![0; n], Vec::with_capacity(n * n));
                for &coefficient in self.vanishing.poly.0[1..].iter().rev() {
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
        let first = left.combine(field, weights, &points[..middle]).into();
        let second = right.combine(field, &weights[middle..], &points[middle..]).into();
        sum_of_products(field, &[[&first, &right.vanishing], [&second, &left.vanishing]], n)
    }
}

/// `values` must start as zeros.
fn horner(field: &Field, coefficients: &[u32], points: &[u32], values: &mut [u32]) {
    for &coefficient in coefficients.iter().rev() {
        field.horner_step(values, points, coefficient);
    }
}
