//! Matrix products, with reduction put off until a sum is complete.

use super::Field;

/// Narrower rows are quicker as dot products.
const LEAST_WIDTH: usize = 16;

impl Field {
    /// `out = weights · inputs`. All three are stored row after row, and a row of `inputs` or
    /// `out` has `width` elements.
    pub fn product(&self, weights: &[u32], inputs: &[u32], width: usize, out: &mut [u32]) {
        let depth = inputs.len() / width;
        if depth == 0 {
            return out.fill(0);
        }
        #[cfg(target_feature = "simd128")]
        let done =
            self.prime().map_or(0, |p| super::tiles::product(p, weights, inputs, width, out));
        #[cfg(not(target_feature = "simd128"))]
        let done = 0;
        if done == width {
            return;
        }
        for (weights, out) in weights.chunks(depth).zip(out.chunks_mut(width)) {
            if let Some(prime) = self.prime().filter(|_| width - done < LEAST_WIDTH) {
                for column in done..width {
                    out[column] = prime.dot(&inputs[column..], width, weights);
                }
            } else {
                out.fill(0);
                for (&weight, row) in weights.iter().zip(inputs.chunks(width)) {
                    self.add_scaled(out, weight, row);
                }
            }
        }
    }
}

/// The columns of a matrix whose rows have `width` elements, as rows.
pub(crate) fn transposed(matrix: &[u32], width: usize) -> Vec<u32> {
    let mut turned = vec![0; matrix.len()];
    let height = matrix.len() / width.max(1);
    for (i, row) in matrix.chunks(width.max(1)).enumerate() {
        for (j, &entry) in row.iter().enumerate() {
            turned[j * height + i] = entry;
        }
    }
    turned
}
