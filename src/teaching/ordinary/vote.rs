//! Decoding as a reader would do it by hand: try every choice of answers, and count who agrees.

use serde::Serialize;

use super::curve::{Axis, Curve, Dot};
use super::exact::Fraction;
use super::polynomial::Polynomial;
use crate::error::{Error, Result};

/// The vote tries every subset of the answers, so it takes no more than these.
const MAX_ANSWERS: usize = 16;

/// @internal The outcome of a vote among the curves of ζ's degree.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Vote {
    /// The curves that fit the most answers. There are none if too few answers came to fix one.
    pub(super) winners: Vec<Curve>,
    /// Whether the spare answers can correct all that the winner misses (Lemma 2). There is then only
    /// one winner, and the user accepts it.
    pub(super) is_decided: bool,
}

/// `sent` has an answer or nothing for each server, and any `dimension` answers fix a curve.
pub(crate) fn vote(axis: &Axis, sent: &[Option<Fraction>], dimension: usize) -> Result<Vote> {
    let arrived = (1..).zip(sent).filter_map(|(n, &answer)| Some((Fraction::whole(n), answer?)));
    let dots: Vec<Dot> = arrived.collect();
    if dots.len() > MAX_ANSWERS {
        return Err(Error::new("sent", format!("A vote takes at most {MAX_ANSWERS} answers.")));
    }
    // A set of answers is a number with a bit for each. Each curve is kept with the set that it fits.
    let mut fits: Vec<(Polynomial, u32)> = Vec::new();
    for choice in (0u32..1 << dots.len()).filter(|set| set.count_ones() as usize == dimension) {
        if fits.iter().any(|&(_, agreeing)| choice & agreeing == choice) {
            continue;
        }
        let chosen = (0..dots.len()).filter(|i| choice >> i & 1 == 1).map(|i| dots[i]);
        let curve = Polynomial::through(chosen);
        let agreeing = (0..).zip(&dots).filter(|(_, dot)| curve.at(dot.0) == dot.1);
        let agreeing = agreeing.map(|(i, _)| 1 << i).sum();
        fits.push((curve, agreeing));
    }
    let most = fits.iter().map(|(_, agreeing)| agreeing.count_ones()).max().unwrap_or(0);
    fits.retain(|(_, agreeing)| agreeing.count_ones() == most);
    Ok(Vote {
        winners: fits.into_iter().map(|(curve, _)| axis.curve(curve)).collect(),
        is_decided: 2 * most as usize >= dots.len() + dimension,
    })
}
