//! Evaluation in GF(2^m) by the additive FFT of Lin, Chung and Han.
//!
//! The codes below 2^k are a subspace. The polynomial s_k that vanishes on it is additive, so it
//! has only the terms α^(2^i), and one value at all codes that agree above their low k bits. Once a
//! polynomial is written as low + s_k·high, one multiple of `high` halves it for all those points.

use crate::algebra::field::Field;

/// A polynomial with at most this many terms is evaluated by Horner's rule instead.
const LEAF: usize = 8;

struct Subspaces<'a> {
    field: &'a Field,
    /// For each k, the coefficients of α, α², α⁴ … in s_k.
    terms: Vec<Vec<u32>>,
    /// For each k, s_k at the codes 1, 2, 4 …
    images: Vec<Vec<u32>>,
}

/// A polynomial of at most q terms, at every point.
pub(super) fn evaluate(field: &Field, coefficients: &[u32], points: &[u32]) -> Vec<u32> {
    let mut terms = coefficients.to_vec();
    terms.resize(terms.len().next_power_of_two(), 0);
    let subspaces = Subspaces::new(field, terms.len().ilog2());
    subspaces.rewrite(&mut terms);

    // Sorting is quickest on plain words: a point, and below it its place.
    let mut sorted: Vec<u64> = (0..).zip(points).map(|(i, &x)| u64::from(x) << 32 | i).collect();
    sorted.sort_unstable();
    let (mut values, mut room) = (vec![0; points.len()], terms.clone());
    subspaces.descend(&terms, &sorted, &mut room, &mut values);
    values
}

impl<'a> Subspaces<'a> {
    /// s_(k+1) = s_k·(s_k + s_k(2^k)).
    fn new(field: &'a Field, count: u32) -> Self {
        let bits = (0..field.q().ilog2()).map(|bit| 1 << bit).collect();
        let (mut terms, mut images) = (vec![vec![1]], Vec::<Vec<u32>>::from([bits]));
        for k in 0..(count as usize).saturating_sub(1) {
            let (offset, mut next) = (images[k][k], vec![0]);
            next.extend(terms[k].iter().map(|&c| field.mul(c, c)));
            field.add_scaled(&mut next, offset, &terms[k]);
            terms.push(next);
            images.push(images[k].iter().map(|&y| field.mul(y, y ^ offset)).collect());
        }
        Self { field, terms, images }
    }

    fn at(&self, k: usize, x: u32) -> u32 {
        let images = self.images[k].iter().enumerate().skip(k);
        images.fold(0, |sum, (bit, image)| sum ^ (image * (x >> bit & 1)))
    }

    /// Puts the remainder by s_k in the low half and the quotient in the high, and so on in each.
    fn rewrite(&self, terms: &mut [u32]) {
        if terms.len() <= LEAF {
            return;
        }
        let (half, quarter) = (terms.len() / 2, terms.len() / 4);
        let k = half.ilog2() as usize;
        // The second term of s_k is half way down, so a quarter of the terms can go at once.
        for top in [half + quarter, half] {
            let (below, quotient) = terms.split_at_mut(top);
            for (i, &c) in self.terms[k][..k].iter().enumerate() {
                self.field.add_scaled(&mut below[top - half + (1 << i)..], c, &quotient[..quarter]);
            }
        }
        terms.chunks_mut(half).for_each(|part| self.rewrite(part));
    }

    fn descend(&self, terms: &[u32], sorted: &[u64], room: &mut [u32], values: &mut [u32]) {
        let point = |entry: u64| (entry >> 32) as u32;
        if terms.len() <= LEAF {
            for &entry in sorted {
                let step = |value, &c| self.field.mul(value, point(entry)) ^ c;
                values[entry as u32 as usize] = terms.iter().rev().fold(0, step);
            }
            return;
        }
        let (low, high) = terms.split_at(terms.len() / 2);
        let (k, (halved, room)) = (low.len().ilog2() as usize, room.split_at_mut(low.len()));
        for coset in sorted.chunk_by(|&a, &b| point(a ^ b) >> k == 0) {
            halved.copy_from_slice(low);
            self.field.add_scaled(halved, self.at(k, point(coset[0])), high);
            self.descend(halved, coset, room, values);
        }
    }
}
