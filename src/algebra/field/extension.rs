//! GF(p^m) by tables of logarithms to the base `a`, the root of a primitive modulus.

use std::sync::Arc;

#[cfg(target_feature = "simd128")]
use super::nibbles::{GROUP, Multiplier, multiplier};
use crate::algebra::latest::Latest;

pub(super) struct Extension {
    p: u32,
    /// The monic primitive polynomial with the smallest code, lowest coefficient first.
    pub modulus: Vec<u32>,
    /// a^i, written out twice so that a sum of two logarithms needs no reduction.
    power: Vec<u16>,
    log: Vec<u16>,
    /// The SIMD multiplier, which only a field of characteristic 2 has.
    #[cfg(target_feature = "simd128")]
    pub multiplier: Option<Box<dyn Multiplier>>,
}

impl Extension {
    /// The tables of a large field take longer to make than most calls do.
    pub fn shared(p: u32, m: u32) -> Arc<Self> {
        static LATEST: Latest<Extension> = Latest::new();
        LATEST.get(p.pow(m) as usize, || Self::new(p, m))
    }

    fn new(p: u32, m: u32) -> Self {
        let q = p.pow(m);
        let (modulus, powers) = (q..2 * q)
            .filter(|code| !code.is_multiple_of(p))
            .map(|code| (0..=m).map(|i| code / p.pow(i) % p).collect::<Vec<_>>())
            .map(|modulus| {
                let powers = powers_of_root(p, &modulus);
                (modulus, powers)
            })
            .find(|(_, powers)| powers.len() == q as usize - 1)
            .expect("every degree has a primitive polynomial");

        let mut log = vec![0; q as usize];
        for (exponent, &element) in powers.iter().enumerate() {
            log[usize::from(element)] = exponent as u16;
        }
        let tables = Self {
            p,
            modulus,
            power: powers.repeat(2),
            log,
            #[cfg(target_feature = "simd128")]
            multiplier: None,
        };
        #[cfg(target_feature = "simd128")]
        let tables = Self {
            multiplier: (p == 2).then(|| multiplier(q, &|a, b| tables.mul(a, b))),
            ..tables
        };
        tables
    }

    #[inline]
    fn log(&self, a: u32) -> usize {
        self.log[a as usize].into()
    }

    #[inline]
    pub fn mul(&self, a: u32, b: u32) -> u32 {
        if a == 0 || b == 0 { 0 } else { self.power[self.log(a) + self.log(b)].into() }
    }

    #[inline(always)]
    pub fn add(&self, a: u32, b: u32) -> u32 {
        if self.p == 2 || a == 0 || b == 0 { a ^ b } else { self.add_digits(a, b) }
    }

    /// a + b = a·(b/a + 1), and adding 1 touches only the lowest digit.
    fn add_digits(&self, a: u32, b: u32) -> u32 {
        let p = self.p;
        let ratio = u32::from(self.power[self.log(b) + self.log.len() - 1 - self.log(a)]);
        self.mul(a, if ratio % p == p - 1 { ratio + 1 - p } else { ratio + 1 })
    }

    pub fn inv(&self, a: u32) -> u32 {
        self.power[self.log.len() - 1 - self.log(a)].into()
    }

    /// What is left of two slices once SIMD has done all it can.
    #[cfg(target_feature = "simd128")]
    #[inline(always)]
    fn after<'a>(
        &self,
        target: &'a mut [u32],
        source: &'a [u32],
        work: impl FnOnce(&dyn Multiplier, &mut [u32], &[u32]) -> usize,
    ) -> (&'a mut [u32], &'a [u32]) {
        let fast = self.multiplier.as_deref().filter(|_| target.len().min(source.len()) >= GROUP);
        let done = fast.map_or(0, |fast| work(fast, target, source));
        (&mut target[done..], &source[done..])
    }

    /// `target[i] ·= source[i]`.
    pub fn multiply_each(&self, target: &mut [u32], source: &[u32]) {
        #[cfg(target_feature = "simd128")]
        let (target, source) = self.after(target, source, |fast, a, b| fast.multiply_each(a, b));
        let (log, power) = (&self.log[..], &self.power[..]);
        for (a, &b) in target.iter_mut().zip(source) {
            let product = power[usize::from(log[*a as usize]) + usize::from(log[b as usize])];
            *a = if (*a).min(b) == 0 { 0 } else { product.into() };
        }
    }

    /// `target += scale · source`.
    pub fn add_scaled(&self, target: &mut [u32], scale: u32, source: &[u32]) {
        if scale == 0 {
            return;
        }
        #[cfg(target_feature = "simd128")]
        let (target, source) =
            self.after(target, source, |fast, a, b| fast.add_scaled(a, scale, b));
        let multiples = &self.power[self.log(scale)..];
        for (sum, &x) in target.iter_mut().zip(source) {
            let term = if x == 0 { 0 } else { multiples[self.log(x)].into() };
            *sum = self.add(*sum, term);
        }
    }
}

/// The codes of 1, a, a², … up to the return to 1, which a non-zero constant term guarantees.
fn powers_of_root(p: u32, modulus: &[u32]) -> Vec<u16> {
    let code = |digits: &[u32]| digits.iter().rev().fold(0, |code, digit| code * p + digit);
    let (mut digits, bits) = (vec![0; modulus.len() - 1], code(modulus));
    digits[0] = 1;
    let (mut powers, mut power) = (Vec::new(), 1);
    while power != 1 || powers.is_empty() {
        powers.push(power as u16);
        if p == 2 {
            power = (2 * power).min((2 * power) ^ bits);
            continue;
        }
        digits.rotate_right(1);
        let overflow = std::mem::take(&mut digits[0]);
        for (digit, &coefficient) in digits.iter_mut().zip(modulus) {
            if overflow != 0 && coefficient != 0 {
                *digit = (*digit + overflow * (p - coefficient)) % p;
            }
        }
        power = code(&digits);
    }
    powers
}
