//! Winds the points 0, 1, 2, … round a clock, to show which sizes will do. A clock needs a spot for
//! each point (Lemma 4), and its size must be that of a field.

use serde::Serialize;

use crate::algebra::field::Field;

/// @internal The points 0, 1, … wound round a clock.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Winding {
    pub size: f64,
    /// Where each point lands. Nowhere, if the clock has no spots.
    pub spots: Vec<u32>,
    /// The points that find no free spot. They are the last ones.
    pub crowded: u32,
    /// Two coprime factors of the size, the smaller first. Only a field's size has none, but they
    /// are not sought beyond 32 bits.
    pub factors: Option<[u32; 2]>,
}

impl Winding {
    pub fn new(points: u32, size: i64) -> Self {
        let seated = size.clamp(0, points.into()) as u32;
        Self {
            size: size as f64,
            spots: (0..points).filter_map(|point| point.checked_rem(seated)).collect(),
            crowded: points - seated,
            factors: u32::try_from(size).ok().and_then(coprime_factors),
        }
    }
}

/// @internal The products of the numbers 1 to size − 1, row by row.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct TimesTables {
    /// The products on a clock of this size.
    pub clock: Vec<Vec<u32>>,
    /// The products in the field of this size, if there is one. For a prime they are the clock's.
    pub field: Option<Vec<Vec<u32>>>,
}

impl TimesTables {
    pub fn new(size: u8) -> Self {
        let size = u32::from(size);
        let table = |times: &dyn Fn(u32, u32) -> u32| {
            (1..size).map(|a| (1..size).map(|b| times(a, b)).collect()).collect()
        };
        Self {
            clock: table(&|a, b| a * b % size),
            field: Field::new(size).ok().map(|field| table(&|a, b| field.mul(a, b))),
        }
    }
}

fn coprime_factors(size: u32) -> Option<[u32; 2]> {
    let prime = (2..=size.isqrt()).find(|&factor| size.is_multiple_of(factor))?;
    let mut rest = size;
    while rest.is_multiple_of(prime) {
        rest /= prime;
    }
    (rest > 1).then(|| [rest.min(size / rest), rest.max(size / rest)])
}
