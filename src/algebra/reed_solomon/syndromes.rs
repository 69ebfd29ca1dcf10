//! Corrects many words side by side. The syndromes S_j = Σ y_i·x_i^j / V′(x_i), for j below the
//! number of spare symbols, are zero for a codeword, and so depend on the errors alone.

use crate::algebra::field::{Field, transposed};

/// A wrong symbol: the true one is this much less.
pub(super) struct Error {
    pub row: usize,
    pub column: usize,
    pub excess: u32,
}

/// The errors in each column that has a codeword within reach. `rows` holds a row for each point,
/// and `scales` 1/V′ there.
pub(super) fn errors(
    field: &Field,
    [points, scales]: [&[u32]; 2],
    spare: usize,
    rows: &[u32],
) -> Vec<Error> {
    let (width, terms) = (rows.len() / points.len(), spare / 2 + 1);
    let syndromes = transposed(&by_powers(field, points, scales, spare, rows), width);

    // A word with no short recurrence gets the locator 1, which has no roots.
    let (mut locators, mut degrees) = (vec![0; terms * width], vec![0; width]);
    let mut recurrence = Recurrence::default();
    for (column, syndromes) in syndromes.chunks(spare).enumerate() {
        let locator = recurrence.shortest(field, syndromes).unwrap_or(&[1]);
        degrees[column] = locator.len() - 1;
        for (j, &coefficient) in locator.iter().enumerate() {
            locators[j * width + column] = coefficient;
        }
    }

    let (mut roots, mut values) = (Vec::new(), vec![0; width]);
    let mut missing = degrees.clone();
    for (row, &x) in points.iter().enumerate() {
        let mut power = 1;
        values.fill(0);
        for coefficients in locators.chunks(width) {
            field.add_scaled(&mut values, power, coefficients);
            power = field.mul(power, x);
        }
        for column in (0..width).filter(|&column| values[column] == 0) {
            roots.push((row, column));
            missing[column] -= 1;
        }
    }
    roots.retain(|&(_, column)| missing[column] == 0);

    // Forney: with Λ_i the locator without its root x_i, Σ Λ_i[j]·S_j = excess·Λ_i(x_i)/V′(x_i).
    let (mut errors, mut divisors) = (Vec::new(), Vec::new());
    for (row, column) in roots {
        let (x, mut coefficient, mut sum, mut at_root) = (points[row], 0, 0, 0);
        for j in (0..degrees[column]).rev() {
            coefficient = field.add(field.mul(coefficient, x), locators[(j + 1) * width + column]);
            sum = field.add(sum, field.mul(coefficient, syndromes[column * spare + j]));
            at_root = field.add(field.mul(at_root, x), coefficient);
        }
        errors.push(Error { row, column, excess: sum });
        divisors.push(field.mul(at_root, scales[row]));
    }
    field.invert_each(&mut divisors);
    for (error, inverse) in errors.iter_mut().zip(divisors) {
        error.excess = field.mul(error.excess, inverse);
    }
    errors
}

/// Row j is Σ scale_i·x_i^j·row_i. A few rows at a time, since all the weights may be very many.
fn by_powers(
    field: &Field,
    points: &[u32],
    scales: &[u32],
    count: usize,
    rows: &[u32],
) -> Vec<u32> {
    const BATCH: usize = 64;
    let width = rows.len() / points.len();
    let (mut sums, mut powers) = (vec![0; count * width], scales.to_vec());
    for batch in sums.chunks_mut(BATCH * width) {
        let mut weights = Vec::new();
        for _ in 0..batch.len() / width {
            weights.extend_from_slice(&powers);
            field.multiply_each(&mut powers, points);
        }
        field.product(&weights, rows, width, batch);
    }
    sums
}

/// The Berlekamp–Massey algorithm, with no inversions. Its buffers serve word after word.
#[derive(Default)]
struct Recurrence {
    current: Vec<u32>,
    earlier: Vec<u32>,
    next: Vec<u32>,
}

impl Recurrence {
    /// The Λ of least degree with Σ Λ_j·S_{i+j} = 0 throughout, if that is at most half the count.
    fn shortest(&mut self, field: &Field, syndromes: &[u32]) -> Option<&[u32]> {
        let Self { current, earlier, next } = self;
        for one in [&mut *current, &mut *earlier] {
            one.clear();
            one.push(1);
        }
        // The steps since `earlier` was current, and what it then missed by.
        let (mut steps, mut earlier_miss) = (0, 1);
        for i in 0..syndromes.len() {
            let degree = current.len() - 1;
            let miss = field.dot(current, &syndromes[i - degree..]);
            steps += 1;
            if miss == 0 {
                continue;
            }
            let raised = degree.max(i + 1 - degree);
            if 2 * raised > syndromes.len() {
                return None;
            }
            next.clear();
            next.resize(raised + 1, 0);
            field.add_scaled(&mut next[raised - degree..], earlier_miss, current);
            field.subtract_scaled(&mut next[raised + 1 - steps - earlier.len()..], miss, earlier);
            std::mem::swap(current, next);
            if raised > degree {
                std::mem::swap(earlier, next);
                (steps, earlier_miss) = (0, miss);
            }
        }
        Some(current)
    }
}
