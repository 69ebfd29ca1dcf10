//! Products of coefficient lists: term by term when short, else by transforms.

use std::ops::Range;

use super::crossover::crossover;
use super::ntt::{LEAST_SIZE, Transform};
use crate::algebra::field::Field;

/// Each is 1 mod 2^24. Together they exceed any coefficient of a product over the integers.
const PRIMES: [u32; 3] = [2_013_265_921, 2_113_929_217, 2_130_706_433];

/// The whole product.
pub(super) fn product(field: &Field, a: &[u32], b: &[u32]) -> Vec<u32> {
    let (Some(&top_a), Some(&top_b)) = (a.last(), b.last()) else { return Vec::new() };
    let degree = a.len() + b.len() - 2;
    if field.prime().is_none() || !degree.is_power_of_two() || is_short(field, a, b, degree) {
        return window(field, a, b, 0..degree + 1);
    }
    // Trees are full of these. Letting the top term wrap around halves the transform.
    let (mut wrapped, top) = (cyclic(field, a, b, degree), field.mul(top_a, top_b));
    wrapped[0] = field.sub(wrapped[0], top);
    wrapped.push(top);
    wrapped
}

/// Some coefficients of the product. Those outside may wrap around onto each other.
pub(super) fn window(field: &Field, a: &[u32], b: &[u32], wanted: Range<usize>) -> Vec<u32> {
    let (a, b) = (&a[..a.len().min(wanted.end)], &b[..b.len().min(wanted.end)]);
    let length = wanted.end.max((a.len() + b.len()).saturating_sub(1 + wanted.start));
    if is_short(field, a, b, length) {
        schoolbook(field, a, b, wanted)
    } else if field.prime().is_some() {
        cyclic(field, a, b, length.next_power_of_two())[wanted].to_vec()
    } else {
        by_digits(field, a, b, wanted)
    }
}

fn is_short(field: &Field, a: &[u32], b: &[u32], length: usize) -> bool {
    length < LEAST_SIZE || a.len().min(b.len()) < crossover(field).product
}

fn schoolbook(field: &Field, a: &[u32], b: &[u32], wanted: Range<usize>) -> Vec<u32> {
    let (short, long) = if a.len() < b.len() { (a, b) } else { (b, a) };
    let mut sum = vec![0; wanted.len()];
    for (shift, &scale) in short.iter().enumerate() {
        let skipped = wanted.start.saturating_sub(shift).min(long.len());
        field.add_scaled(&mut sum[shift.saturating_sub(wanted.start)..], scale, &long[skipped..]);
    }
    sum
}

/// The product mod α^size − 1 in a prime field. Without roots of unity of its own, it is found over
/// the integers, from its residues mod other primes (Garner's form of the remainder theorem).
fn cyclic(field: &Field, a: &[u32], b: &[u32], size: usize) -> Vec<u32> {
    let p = field.p();
    if (p as usize - 1).is_multiple_of(size) {
        return transformed(field, a, b, size);
    }
    let largest = f64::from(p - 1) * f64::from(p - 1) * a.len().min(b.len()) as f64;
    let mut digits: Vec<Vec<u32>> = Vec::new();
    let (mut sum, mut place, mut reach) = (vec![0; size], 1, 1.0);
    for prime in PRIMES {
        let helper = Field::of_prime(prime);
        let mut digit = transformed(&helper, a, b, size);
        for (earlier, &radix) in digits.iter().zip(&PRIMES) {
            helper.subtract_scaled(&mut digit, 1, earlier);
            helper.scale_each(&mut digit, helper.inv(radix));
        }
        digits.push(digit.clone());
        field.scale_each(&mut digit, place);
        field.add_each(&mut sum, &digit);
        (place, reach) = (field.mul(place, prime % p), reach * f64::from(prime));
        if reach > 1.01 * largest {
            break;
        }
    }
    sum
}

/// The cyclic product in a field with roots of unity, of any words below 2^31.
fn transformed(field: &Field, a: &[u32], b: &[u32], size: usize) -> Vec<u32> {
    let (p, transform) = (field.p(), Transform::reaching(field.p(), size));
    let spectrum = |coefficients: &[u32], scale: u32| {
        let mut values = coefficients.to_vec();
        values.resize(size.max(values.len()), 0);
        field.scale_each(&mut values[..coefficients.len()], scale);
        let beyond = values.split_off(size);
        field.add_each(&mut values, &beyond);
        transform.forward(&mut values);
        values
    };
    let mut values = spectrum(a, p - (p - 1) / size as u32);
    field.multiply_each(&mut values, &spectrum(b, 1));
    transform.backward(&mut values);
    values
}

/// Kronecker's substitution: an element of GF(p^m) is m digits, spaced so that products do not meet.
fn by_digits(field: &Field, a: &[u32], b: &[u32], wanted: Range<usize>) -> Vec<u32> {
    let (p, m) = (field.p(), field.q().ilog(field.p()) as usize);
    let stride = 2 * m - 1;
    let spread = |elements: &[u32]| {
        let mut digits = vec![0; elements.len() * stride];
        for (slot, &element) in digits.chunks_mut(stride).zip(elements) {
            let mut rest = element;
            for digit in &mut slot[..m] {
                (*digit, rest) = (rest % p, rest / p);
            }
        }
        digits
    };
    let slots = wanted.start * stride..wanted.end * stride;
    let digits = window(&Field::of_prime(p), &spread(a), &spread(b), slots);
    let code = |digits: &[u32]| digits.iter().rev().fold(0, |code, digit| code * p + digit);
    let overflow = field.pow(p, m as u64);
    let gather = |slot: &[u32]| field.add(code(&slot[..m]), field.mul(overflow, code(&slot[m..])));
    digits.chunks(stride).map(gather).collect()
}
