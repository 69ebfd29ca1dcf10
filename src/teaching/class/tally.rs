//! How far a round's answers go, as they come in. It sees only the plan and what was typed.

use serde::Serialize;

use crate::algebra::poly::Poly;
use crate::error::{Error, Result};
use crate::scheme::{Plan, decode};
use crate::teaching::stage::distances;

/// @internal
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Tally {
    /// What was typed, mod q.
    values: Vec<Option<u32>>,
    /// The number of answers that fix ζ.
    enough: usize,
    /// The further answers that it takes to have enough or, after a failure, to mend one more slip.
    needed: usize,
    /// The slips that these answers can mend, by Lemma 2.
    mendable: usize,
    /// The spare answers that confirm ζ: those beyond `enough`, less two for each slip.
    confirming: usize,
    /// Each answer less the decoded ζ at its point; empty if there is no ζ.
    misses: Vec<Option<u32>>,
}

/// `typed` has a whole number or nothing for each server. The round counts from 0.
pub(crate) fn tally(plan: &Plan, round: usize, typed: &[Option<f64>]) -> Result<Tally> {
    if typed.len() != plan.params.n || round >= plan.derived.s || plan.field.p() != plan.q() {
        let message = "Give an entry for each server, in a round of a plan over a prime field.";
        return Err(Error::new("answers", message));
    }
    let reduced = |number: f64| (number as i64).rem_euclid(plan.q().into()) as u32;
    let values: Vec<_> = typed.iter().map(|entry| entry.map(reduced)).collect();
    let (enough, count) = (plan.params.dimension(), values.iter().flatten().count());
    let spare = count.saturating_sub(enough);
    let (mut needed, mut confirming, mut misses) = (0, 0, Vec::new());
    match decode::round(plan, round, &values, None) {
        Some(found) => {
            confirming = spare - 2 * found.liars.len();
            let zeta = plan.at_servers(&Poly::new(found.coefficients));
            misses = distances(&plan.field, &values, &zeta);
        }
        None if count < enough => needed = enough - count,
        None => needed = 2 - spare % 2,
    }
    Ok(Tally { values, enough, needed, mendable: spare / 2, confirming, misses })
}
