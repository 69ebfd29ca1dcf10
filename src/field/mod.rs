//! Finite fields chosen at run time. An element is its code: the integer whose base-p digits are
//! its coefficients.

mod extension;
mod order;
#[cfg(test)]
mod tests;

use serde::Serialize;

use crate::error::{Error, Result, grouped};
use extension::Extension;
pub(crate) use order::{next_order, next_prime};

/// The field GF(q), with q = p^m.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct FieldInfo {
    /// The number of elements.
    pub q: u32,
    /// The characteristic.
    pub p: u32,
    /// An extension field's modulus, lowest coefficient first.
    pub modulus: Option<Vec<u32>>,
}

pub(crate) struct Field {
    q: u32,
    p: u32,
    extension: Option<Extension>,
}

impl Field {
    pub fn new(q: u32) -> Result<Self> {
        let Some((p, m)) = order::supported(q) else {
            let near = next_order(q);
            let message = format!(
                "q = {q} is not a supported field size. Use a prime below 2^31 or a prime power \
                 up to {}, such as {near}.",
                grouped(order::MAX_POWER.into())
            );
            return Err(Error::new("q", message).with_fix(Some(near as usize)));
        };
        let extension = (m > 1).then(|| Extension::new(p, m));
        Ok(Self { q, p, extension })
    }

    pub fn q(&self) -> u32 {
        self.q
    }

    pub fn p(&self) -> u32 {
        self.p
    }

    pub fn info(&self) -> FieldInfo {
        let modulus = self.extension.as_ref().map(|e| e.modulus.clone());
        FieldInfo { q: self.q, p: self.p, modulus }
    }

    /// The root `a` of an extension field's modulus.
    pub fn generator(&self) -> Option<u32> {
        self.extension.as_ref().map(|_| self.p)
    }

    /// Refuses a code that is no element, naming it by `what`.
    pub fn check(&self, code: u32, key: &str, what: impl FnOnce() -> String) -> Result<()> {
        if code < self.q {
            return Ok(());
        }
        let (what, q) = (what(), self.q);
        let message = format!("{what} is {code}, outside GF({q}). Use 0 to {}.", q - 1);
        Err(Error::new(key, message))
    }

    #[inline]
    pub fn add(&self, a: u32, b: u32) -> u32 {
        match &self.extension {
            Some(extension) => extension.add(a, b, self.p),
            None if a + b >= self.p => a + b - self.p,
            None => a + b,
        }
    }

    #[inline]
    pub fn neg(&self, a: u32) -> u32 {
        match &self.extension {
            Some(extension) => extension.mul(a, self.p - 1),
            None if a == 0 => 0,
            None => self.p - a,
        }
    }

    #[inline]
    pub fn sub(&self, a: u32, b: u32) -> u32 {
        self.add(a, self.neg(b))
    }

    #[inline]
    pub fn mul(&self, a: u32, b: u32) -> u32 {
        match &self.extension {
            Some(extension) => extension.mul(a, b),
            None => (u64::from(a) * u64::from(b) % u64::from(self.p)) as u32,
        }
    }

    pub fn pow(&self, mut base: u32, mut exponent: u64) -> u32 {
        let mut power = 1;
        while exponent > 0 {
            if exponent & 1 == 1 {
                power = self.mul(power, base);
            }
            base = self.mul(base, base);
            exponent >>= 1;
        }
        power
    }

    pub fn inv(&self, a: u32) -> u32 {
        debug_assert_ne!(a, 0, "zero has no inverse");
        self.pow(a, u64::from(self.q - 2))
    }

    pub fn sum(&self, terms: impl IntoIterator<Item = u32>) -> u32 {
        terms.into_iter().fold(0, |sum, term| self.add(sum, term))
    }

    /// `target −= scale · source`.
    pub fn subtract_scaled(&self, target: &mut [u32], scale: u32, source: &[u32]) {
        let scale = self.neg(scale);
        for (target, &source) in target.iter_mut().zip(source) {
            *target = self.add(*target, self.mul(scale, source));
        }
    }

    pub fn dot(&self, a: &[u32], b: &[u32]) -> u32 {
        self.sum(a.iter().zip(b).map(|(&a, &b)| self.mul(a, b)))
    }
}
