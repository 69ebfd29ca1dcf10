//! Finite fields chosen at run time. An element is its code: the integer whose base-p digits are
//! its coefficients.

mod extension;
mod matrix;
#[cfg(target_feature = "simd128")]
mod nibbles;
mod order;
mod prime;
#[cfg(test)]
mod tests;
#[cfg(target_feature = "simd128")]
mod tiles;
mod vector;

use std::sync::Arc;

use serde::Serialize;

use crate::error::{Error, Result, grouped};
use extension::Extension;
pub(crate) use matrix::transposed;
#[cfg(any(test, feature = "wasm"))]
pub(crate) use order::{MAX_POWER, MAX_PRIME, is_order};
pub(crate) use order::{next_order, next_prime};
pub(crate) use prime::{Prime, Wide};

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
    /// The prime field inside it.
    base: Prime,
    extension: Option<Arc<Extension>>,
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
        let extension = (m > 1).then(|| Extension::shared(p, m));
        Ok(Self { q, base: Prime::new(p), extension })
    }

    /// GF(p), for a p that is known to be a prime below 2^31.
    pub fn of_prime(p: u32) -> Self {
        Self { q: p, base: Prime::new(p), extension: None }
    }

    /// The arithmetic of a prime field, or nothing if this is an extension field.
    #[inline(always)]
    pub fn prime(&self) -> Option<&Prime> {
        self.extension.is_none().then_some(&self.base)
    }

    pub fn q(&self) -> u32 {
        self.q
    }

    pub fn p(&self) -> u32 {
        self.base.p
    }

    pub fn info(&self) -> FieldInfo {
        let modulus = self.extension.as_ref().map(|e| e.modulus.clone());
        FieldInfo { q: self.q, p: self.base.p, modulus }
    }

    /// The root `a` of an extension field's modulus.
    pub fn generator(&self) -> Option<u32> {
        self.extension.as_ref().map(|_| self.base.p)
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
            Some(extension) => extension.add(a, b),
            None => (a + b).min((a + b).wrapping_sub(self.base.p)),
        }
    }

    #[inline]
    pub fn neg(&self, a: u32) -> u32 {
        match &self.extension {
            Some(_) if self.base.p == 2 => a,
            Some(extension) => extension.mul(a, self.base.p - 1),
            None if a == 0 => 0,
            None => self.base.p - a,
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
            None => self.base.mul(a, b),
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
        match &self.extension {
            Some(extension) => extension.inv(a),
            None => self.pow(a, u64::from(self.q - 2)),
        }
    }

    pub fn sum(&self, terms: impl IntoIterator<Item = u32>) -> u32 {
        terms.into_iter().fold(0, |sum, term| self.add(sum, term))
    }
}
