//! Products of coefficient lists: term by term when short, else by transforms, or by Karatsuba's
//! halving in a binary field.

use std::ops::Range;

use super::Poly;
use super::crossover::crossover;
use super::cyclic::{Factor, cyclic};
use super::ntt::LEAST_SIZE;
use crate::algebra::field::Field;

/// The whole product.
pub(super) fn product(field: &Field, a: &[u32], b: &[u32]) -> Vec<u32> {
    if a.is_empty() || b.is_empty() {
        return Vec::new();
    }
    window(field, a, b, 0..a.len() + b.len() - 1)
}

/// Some coefficients of the product.
pub(super) fn window(field: &Field, a: &[u32], b: &[u32], wanted: Range<usize>) -> Vec<u32> {
    let (a, b) = (&a[..a.len().min(wanted.end)], &b[..b.len().min(wanted.end)]);
    if is_short(field, a, b, wanted.len()) {
        field.convolution(a, b, wanted)
    } else if field.prime().is_some() {
        let factor = |terms: &[u32]| Factor::from(Poly::new(terms.to_vec()));
        shared_window(field, &factor(a), &factor(b), wanted)
    } else if field.p() == 2 {
        let mut whole = karatsuba(field, a, b);
        whole.resize(wanted.end, 0);
        whole.split_off(wanted.start)
    } else {
        by_digits(field, a, b, wanted)
    }
}

/// `window`, for factors that meet others too. The terms not wanted may wrap onto each other.
pub(super) fn shared_window(
    field: &Field,
    a: &Factor,
    b: &Factor,
    wanted: Range<usize>,
) -> Vec<u32> {
    if !takes_transforms(field, [a, b], wanted.len()) {
        return window(field, &a.poly.0, &b.poly.0, wanted);
    }
    let terms = a.poly.0.len() + b.poly.0.len() - 1;
    let length = wanted.end.max(terms.saturating_sub(wanted.start));
    cyclic(field, &[[a, b]], length.next_power_of_two())[wanted].to_vec()
}

/// Σ a·b, which must have at most `terms` terms, though each product may have more.
pub(super) fn sum_of_products(field: &Field, pairs: &[[&Factor; 2]], terms: usize) -> Poly {
    let directly = |wanted: Range<usize>| {
        let mut sum = vec![0; wanted.len()];
        for [a, b] in pairs {
            field.add_each(&mut sum, &window(field, &a.poly.0, &b.poly.0, wanted.clone()));
        }
        sum
    };
    if !pairs.iter().any(|&pair| takes_transforms(field, pair, terms)) {
        return Poly::new(directly(0..terms));
    }
    // Degrees are often a power of two. Letting the top term wrap around halves the transform.
    let size = (terms - 1).next_power_of_two();
    let mut sum = cyclic(field, pairs, size);
    if terms > size {
        sum.extend(directly(size..terms));
        sum[0] = field.sub(sum[0], sum[size]);
    }
    Poly::new(sum)
}

fn is_short(field: &Field, a: &[u32], b: &[u32], wanted: usize) -> bool {
    let wanted = wanted.min(a.len() + b.len());
    wanted <= LEAST_SIZE || a.len().min(b.len()).min(wanted) < crossover(field).product
}

fn takes_transforms(field: &Field, [a, b]: [&Factor; 2], wanted: usize) -> bool {
    field.prime().is_some() && !is_short(field, &a.poly.0, &b.poly.0, wanted)
}

/// The whole product from three of half the length. Subtracting is adding here.
fn karatsuba(field: &Field, a: &[u32], b: &[u32]) -> Vec<u32> {
    let (short, long) = if a.len() < b.len() { (a, b) } else { (b, a) };
    let mut whole = vec![0; a.len() + b.len() - 1];
    if 3 * short.len() < 2 * long.len() {
        for (i, piece) in long.chunks(short.len()).enumerate() {
            field.add_each(&mut whole[i * short.len()..], &product(field, short, piece));
        }
        return whole;
    }
    let half = long.len().div_ceil(2);
    let [(a_low, a_high), (b_low, b_high)] = [a, b].map(|terms| terms.split_at(half));
    let (low, high) = (product(field, a_low, b_low), product(field, a_high, b_high));
    let (mut a_sum, mut b_sum) = (a_low.to_vec(), b_low.to_vec());
    field.add_each(&mut a_sum, a_high);
    field.add_each(&mut b_sum, b_high);
    let mixed = product(field, &a_sum, &b_sum);
    for (shift, part) in [(0, &low), (1, &low), (1, &mixed), (1, &high), (2, &high)] {
        field.add_each(&mut whole[shift * half..], part);
    }
    whole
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
