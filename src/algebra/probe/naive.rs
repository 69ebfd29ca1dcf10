//! The textbook methods, one element at a time, that every fast one must agree with.

use crate::algebra::field::Field;
use crate::algebra::poly::Poly;

pub(super) fn at(field: &Field, poly: &Poly, points: &[u32]) -> Vec<u32> {
    let terms = || poly.coefficients().iter().rev();
    points.iter().map(|&x| terms().fold(0, |sum, &c| field.add(field.mul(sum, x), c))).collect()
}

/// `sum + a·b`.
pub(super) fn plus_product(field: &Field, sum: &Poly, a: &Poly, b: &Poly) -> Poly {
    let (a, b, mut sum) = (a.coefficients(), b.coefficients(), sum.coefficients().to_vec());
    sum.resize(sum.len().max(a.len() + b.len()), 0);
    for (i, &a) in a.iter().enumerate() {
        for (j, &b) in b.iter().enumerate() {
            sum[i + j] = field.add(sum[i + j], field.mul(a, b));
        }
    }
    Poly::new(sum)
}

pub(super) fn matrix_product(
    field: &Field,
    weights: &[u32],
    inputs: &[u32],
    width: usize,
) -> Vec<u32> {
    let entry = |weights: &[u32], column: usize| {
        field.sum(
            weights.iter().zip(inputs.chunks(width)).map(|(&w, row)| field.mul(w, row[column])),
        )
    };
    weights
        .chunks(inputs.len() / width)
        .flat_map(|row| (0..width).map(move |j| entry(row, j)))
        .collect()
}
