//! One round's decoding, with the working shown.

use serde::Serialize;
use tsify::Tsify;

use super::Stage;
use crate::poly::Poly;

/// More than a screen can show.
const KEPT_COEFFICIENTS: usize = 32;

/// @internal A polynomial's degree and top coefficients, highest first.
#[derive(Serialize, Tsify)]
pub(super) struct Sketch {
    degree: Option<usize>,
    leading: Vec<u32>,
}

impl From<&Poly> for Sketch {
    fn from(poly: &Poly) -> Self {
        let leading = poly.coefficients().iter().rev().take(KEPT_COEFFICIENTS).copied().collect();
        Self { degree: poly.degree(), leading }
    }
}

/// @internal A row of the Euclidean algorithm in Gao's decoder.
#[derive(Serialize, Tsify)]
pub(super) struct EuclidRow {
    quotient: Sketch,
    remainder: Sketch,
    multiplier: Sketch,
}

impl EuclidRow {
    pub fn new(quotient: &Poly, remainder: &Poly, multiplier: &Poly) -> Self {
        Self {
            quotient: quotient.into(),
            remainder: remainder.into(),
            multiplier: multiplier.into(),
        }
    }
}

/// @internal What follows from a decoded ζ.
#[derive(Serialize, Tsify)]
pub(super) struct Repair<'a> {
    coefficients: &'a [u32],
    /// ζ at each α.
    repaired: Vec<u32>,
    /// The monic error locator at each α.
    locator: Vec<u32>,
}

impl<'a> Repair<'a> {
    pub fn new(stage: &'a Stage, round: usize) -> Option<Self> {
        let setup = &stage.world.plan.setup;
        let (field, alpha) = (&setup.field, &setup.points.alpha);
        let decoded = stage.outcomes[round].decoded.as_ref()?;
        let roots: Vec<u32> = decoded.liars.iter().map(|liar| alpha[liar - 1]).collect();
        let at_servers = |poly: Poly| setup.at_servers(&poly);
        Some(Self {
            coefficients: &decoded.coefficients,
            repaired: at_servers(Poly::new(decoded.coefficients.clone())),
            locator: at_servers(Poly::vanishing(field, &roots)),
        })
    }
}
