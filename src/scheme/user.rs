//! The party that wants a function of the files.

use std::fmt;

use super::settings::candidate_index;
use super::{Answer, Plan, Query, QueryPolynomials, Recovered, Seed, decode};
use crate::error::Result;

/// The party that wants candidate θ of the files. It makes the queries of Section III-C, from which
/// any T servers together learn nothing of θ, and decodes the answers.
pub struct User<'a> {
    plan: &'a Plan,
    /// φ^(θ), in the plan's basis.
    wanted: &'a [u32],
    seed: Seed,
}

impl<'a> User<'a> {
    /// A user who wants candidate `theta`, counted from 1.
    ///
    /// The seed is the user's secret, and serves one retrieval: from two queries under the same
    /// noise, one server can work out the difference of the two functions.
    pub fn new(plan: &'a Plan, theta: usize, seed: Seed) -> Result<Self> {
        let wanted = &plan.span.coordinates[candidate_index(theta, plan.candidates.len())?];
        Ok(Self { plan, wanted, seed })
    }

    /// Makes a query for each of the N servers in each of the S rounds, by (18) to (21).
    ///
    /// For row i, the polynomial ρ_i is the wanted function at that row's points β, zero at the
    /// other rows', and random at T more points. Server n gets ρ_i(α_n).
    pub fn ask(&self) -> Vec<Vec<Query>> {
        (0..self.plan.derived.s).map(|round| self.queries(round).collect()).collect()
    }

    /// Recovers the result by (27) to (32), from the answers of all rounds in any order. A round's
    /// honest answers lie on one polynomial ζ, whose values at the round's points β are the
    /// results.
    ///
    /// A missing answer is silence, and so is one whose value is outside the field. With B liars
    /// and U silent servers allowed for, Lemma 2 makes a round right whenever
    /// 2·liars + silent ≤ 2B + U. Beyond that it may fail, or be wrong unnoticed. An answer of no
    /// server or no round is refused, as are two of one server in a round.
    pub fn recover(&self, answers: &[Answer]) -> Result<Recovered> {
        decode::recover(self.plan, answers)
    }

    /// The queries (21) of one round, made for one server at a time.
    pub(crate) fn queries(&self, round: usize) -> impl Iterator<Item = Query> + use<'a> {
        self.polynomials(round).into_queries()
    }

    /// The query polynomials that (18) and (19) fix for one round.
    pub(crate) fn polynomials(&self, round: usize) -> QueryPolynomials<'a> {
        QueryPolynomials::drawn(self.plan, round, self.wanted, &self.seed)
    }
}

/// Keeps θ out of logs.
impl fmt::Debug for User<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.debug_struct("User").field("plan", self.plan).finish_non_exhaustive()
    }
}
