//! Matrix products, with reduction put off until a sum is complete, and short convolutions.

use std::ops::Range;

use super::Field;
use crate::algebra::lanes::Lanes;

/// A matrix with narrower rows than this is multiplied faster by dot products.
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
        if let Some(multiplier) = self.multiplier(width) {
            return multiplier.product(weights, inputs, width, out);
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

    /// Some coefficients of a product of polynomials, term by term.
    pub fn convolution(&self, a: &[u32], b: &[u32], wanted: Range<usize>) -> Vec<u32> {
        let (short, long) = if a.len() < b.len() { (a, b) } else { (b, a) };
        #[cfg(target_feature = "simd128")]
        if let Some(multiplier) = self.multiplier(long.len().min(wanted.len())) {
            return multiplier.convolution(short, long, wanted);
        }
        #[cfg(target_feature = "simd128")]
        if let Some(prime) = self.prime().filter(|_| short.len().min(wanted.len()) >= 8) {
            return super::tiles::convolution(prime, short, long, wanted);
        }
        // Terms of `short` before this one reach nothing wanted.
        let first = (wanted.start + 1).saturating_sub(long.len());
        let mut sum = vec![0; wanted.len()];
        for (shift, &scale) in short.iter().enumerate().take(wanted.end).skip(first) {
            let skipped = wanted.start.saturating_sub(shift);
            self.add_scaled(
                &mut sum[shift.saturating_sub(wanted.start)..],
                scale,
                &long[skipped..],
            );
        }
        sum
    }

    /// In a binary field, if rows are wide enough for it.
    #[cfg(target_feature = "simd128")]
    fn multiplier(&self, width: usize) -> Option<&dyn super::nibbles::Multiplier> {
        self.extension
            .as_ref()?
            .multiplier
            .as_deref()
            .filter(|_| width >= super::nibbles::GROUP / 2)
    }
}

/// The columns of a matrix whose rows have `width` elements, as rows.
pub(crate) fn transposed(matrix: &[u32], width: usize) -> Vec<u32> {
    let mut turned = vec![0; matrix.len()];
    let height = matrix.len() / width.max(1);
    // Squares of four by four, then the edges.
    let (rows, columns) = (height - height % 4, width - width % 4);
    for i in (0..rows).step_by(4) {
        for j in (0..columns).step_by(4) {
            let row = |i: usize| Lanes::load(&matrix[i * width + j..][..4].as_chunks().0[0]);
            let square = Lanes::transposed([row(i), row(i + 1), row(i + 2), row(i + 3)]);
            for k in 0..4 {
                square[k].store(&mut turned[(j + k) * height + i..][..4].as_chunks_mut().0[0]);
            }
        }
    }
    for i in 0..height {
        for j in if i < rows { columns } else { 0 }..width {
            turned[j * height + i] = matrix[i * width + j];
        }
    }
    turned
}
