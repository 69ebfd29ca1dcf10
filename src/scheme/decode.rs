//! Decoding. Honest answers are values of one polynomial ζ of degree below D + E, so a round is a
//! Reed–Solomon word, and the results are ζ at the round's β's. No round needs another.

use serde::Serialize;

use super::Setup;
use crate::poly::{Observer, Poly, Tree};
use crate::reed_solomon::{self, Decoded};

/// What the user makes of one round's answers.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Recovery {
    /// ζ, lowest coefficient first, with no trailing zeros.
    pub coefficients: Vec<u32>,
    /// The servers whose answers disagree with ζ.
    pub liars: Vec<usize>,
    /// The round's results: L rows of Δ.
    pub values: Vec<Vec<u32>>,
}

pub(crate) fn decode(
    setup: &Setup,
    round: usize,
    answers: &[Option<u32>],
    observe: Observer,
) -> Option<Recovery> {
    let Setup { field, params, derived, .. } = setup;
    let Decoded { coefficients, liars } =
        reed_solomon::decode(field, setup.alphas(), params.d() + derived.e, answers, observe)?;
    let betas = Tree::new(field, setup.round_points(round));
    let results = betas.evaluate(field, &Poly::new(coefficients.clone()));
    let values = results.chunks(derived.delta).map(<[u32]>::to_vec).collect();
    Some(Recovery { coefficients, liars, values })
}
