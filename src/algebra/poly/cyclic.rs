//! Sums of products mod α^size − 1, in a prime field. Without roots of unity of its own, they are
//! found over the integers, from their residues mod other primes.

use std::borrow::Cow;
use std::sync::OnceLock;

use super::Poly;
use super::ntt::Transform;
use crate::algebra::field::Field;

/// Each is 1 mod 2^24. Together they exceed any coefficient of a sum over the integers.
const PRIMES: [u32; 3] = [2_013_265_921, 2_113_929_217, 2_130_706_433];
const MOST_PAIRS: usize = 2;

/// A polynomial that keeps its first transform, for the other products that it is in.
#[derive(Default)]
pub(super) struct Factor {
    pub poly: Poly,
    /// The transform's size, and its values mod each prime in turn.
    spectrum: OnceLock<(usize, Vec<u32>)>,
}

impl From<Poly> for Factor {
    fn from(poly: Poly) -> Self {
        Self { poly, spectrum: OnceLock::new() }
    }
}

impl Factor {
    fn spectrum(&self, field: &Field, primes: &[u32], size: usize) -> Cow<'_, [u32]> {
        let transformed = || {
            let mut values = vec![0; size];
            self.poly.0.chunks(size).for_each(|turn| field.add_each(&mut values, turn));
            let mut values = values.repeat(primes.len());
            for (values, &prime) in values.chunks_mut(size).zip(primes) {
                Transform::reaching(prime, size).forward(values);
            }
            values
        };
        match self.spectrum.get_or_init(|| (size, transformed())) {
            (kept, values) if *kept == size => values.into(),
            _ => transformed().into(),
        }
    }
}

/// Σ a·b mod α^size − 1.
pub(super) fn cyclic(field: &Field, pairs: &[[&Factor; 2]], size: usize) -> Vec<u32> {
    debug_assert!(pairs.len() <= MOST_PAIRS);
    let (own, p) = ([field.p()], f64::from(field.p()));
    let primes = if (field.p() as usize - 1).is_multiple_of(size) {
        &own
    } else {
        let largest = p * p * (MOST_PAIRS * size) as f64;
        &PRIMES[..1 + usize::from(largest > 2e9) + usize::from(largest > 4e18)]
    };
    let mut residues = vec![0; primes.len() * size];
    for [a, b] in pairs {
        let (a, b) = (a.spectrum(field, primes, size), b.spectrum(field, primes, size));
        for (i, (sum, &prime)) in residues.chunks_mut(size).zip(primes).enumerate() {
            Field::of_prime(prime).add_products(sum, &a[i * size..], &b[i * size..]);
        }
    }
    for (values, &prime) in residues.chunks_mut(size).zip(primes) {
        Transform::reaching(prime, size).backward(values);
    }
    if primes == own { residues } else { from_residues(field, primes, residues) }
}

/// Garner's form of the remainder theorem: each residue becomes a digit, with the primes for radices.
fn from_residues(field: &Field, primes: &[u32], mut residues: Vec<u32>) -> Vec<u32> {
    /// Mod each prime, the inverses of those before it.
    const INVERSES: [&[u32]; 3] = [&[], &[21], &[913_159_918, 127]];
    let size = residues.len() / primes.len();
    let (mut sum, mut place) = (vec![0; size], 1);
    for (i, &prime) in primes.iter().enumerate() {
        let (earlier, rest) = residues.split_at_mut(i * size);
        let (digit, helper) = (&mut rest[..size], Field::of_prime(prime));
        for (earlier, &inverse) in earlier.chunks(size).zip(INVERSES[i]) {
            helper.subtract_each(digit, earlier);
            helper.scale_each(digit, inverse);
        }
        let mut term = digit.to_vec();
        field.scale_each(&mut term, place);
        field.add_each(&mut sum, &term);
        place = field.mul(place, prime % field.p());
    }
    sum
}
