//! One round's decoding, with the working shown.

use serde::Serialize;

use super::Stage;
use super::prediction::distances;
use crate::algebra::poly::Poly;

/// Only this many leading coefficients are kept, since a screen has room for no more.
const KEPT_COEFFICIENTS: usize = 32;

/// @internal A polynomial's degree and top coefficients, highest first.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(super) struct LeadingTerms {
    degree: Option<usize>,
    leading: Vec<u32>,
}

impl From<&Poly> for LeadingTerms {
    fn from(poly: &Poly) -> Self {
        let leading = poly.coefficients().iter().rev().take(KEPT_COEFFICIENTS).copied().collect();
        Self { degree: poly.degree(), leading }
    }
}

/// @internal A row of the Euclidean algorithm in Gao's decoder.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(super) struct EuclidRow {
    quotient: LeadingTerms,
    remainder: LeadingTerms,
    multiplier: LeadingTerms,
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
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(super) struct Correction<'a> {
    coefficients: &'a [u32],
    /// ζ at each α.
    repaired: Vec<u32>,
    /// Each answer minus the decoded ζ at its point.
    distances: Vec<Option<u32>>,
    /// The monic error locator at each α.
    locator: Vec<u32>,
}

impl<'a> Correction<'a> {
    pub fn new(stage: &'a Stage, round: usize) -> Option<Self> {
        let plan = &stage.simulation.plan;
        let (field, alpha) = (&plan.field, &plan.points.alpha);
        let decoded = stage.outcomes[round].decoded.as_ref()?;
        let roots: Vec<u32> = decoded.liars.iter().map(|liar| alpha[liar - 1]).collect();
        let at_servers = |poly: Poly| plan.at_servers(&poly);
        let repaired = at_servers(Poly::new(decoded.coefficients.clone()));
        Some(Self {
            coefficients: &decoded.coefficients,
            distances: distances(field, &stage.outcomes[round].answers, &repaired),
            repaired,
            locator: at_servers(Poly::vanishing(field, &roots)),
        })
    }
}
