//! What everybody knows, worked out and checked before any costly work.

use std::fmt;
use std::sync::{Arc, OnceLock};

use super::settings::InField;
use super::{Derived, MAX_SERVERS, Params, Points, Settings};
use crate::algebra::field::{Field, next_order};
use crate::algebra::function::{Function, Span, Term};
use crate::algebra::latest::Latest;
use crate::algebra::poly::{Nodes, Resampler};
use crate::error::{Error, Result, grouped};
use crate::memory;

/// Public knowledge: the parameters, the field, the points and the candidates. Nothing in it depends
/// on the files, on θ or on any seed.
///
/// Make one with [`Plan::from_json`] or [`Scenario::plan`](crate::Scenario::plan). It serialises to
/// what `from_json` reads.
pub struct Plan {
    pub(crate) field: Field,
    pub(crate) params: Params,
    pub(crate) derived: Derived,
    pub(crate) points: Points,
    /// The candidates as they were written, and as polynomials.
    pub(super) formulas: Vec<String>,
    pub(crate) candidates: Vec<Function>,
    /// The space 𝒫 of (17).
    pub(crate) span: Span,
    alphas: OnceLock<Nodes>,
    /// What the marks of its shares, and of its queries and answers, are made from.
    pub(super) digests: OnceLock<[u64; 2]>,
    /// Servers in one process would each work out the same nodes for a round's ψ.
    pub(super) mask_encoder: Latest<Resampler>,
}

/// The most symbols that a run may have, each as a power of two.
#[derive(Clone, Copy)]
pub(crate) struct Limits {
    queries: u32,
    stored: u32,
}

impl Plan {
    /// For a run that keeps every message.
    pub(crate) const TRANSCRIPT: Limits = Limits { queries: 22, stored: 24 };
    /// For a run that keeps only shares and answers.
    pub(crate) const STREAMED: Limits = Limits { queries: 26, stored: 26 };
    /// For a plan that is only costed.
    pub(crate) const NEVER_RUN: Limits = Limits { queries: 63, stored: 63 };

    /// The sizes that follow from the parameters, by (11) to (13).
    pub fn derived(&self) -> Derived {
        self.derived
    }

    /// q, the size of the field. Lemma 4 asks for at least N + max(K, E), where N counts the
    /// servers, K the values in a row, and E the results of a round.
    pub fn q(&self) -> u32 {
        self.field.q()
    }

    /// Section III up to III-A: the sizes, then the points.
    pub(crate) fn new(settings: Settings, limits: Limits) -> Result<Self> {
        let (field, candidates, params) = settings.choose_field()?;
        let plan = Self::with((field, candidates, params), settings.points, limits)?;
        Ok(Self { formulas: settings.candidates, ..plan })
    }

    /// `new` for candidates that were never written down. Such a plan is not for publishing.
    pub(crate) fn with(chosen: InField, points: Option<Points>, limits: Limits) -> Result<Self> {
        let (field, candidates, params) = chosen;
        let span = Span::of(&field, &candidates);
        let derived = params.derive(span.basis.len())?;
        check_field_size(&field, &params)?;
        check_size(&params, derived.f, limits)?;
        let points = match points {
            Some(points) => points.check(&field, &params, &derived).map(|()| points)?,
            None => {
                memory::check(memory::lists([1, derived.l], params.k + params.x))?;
                Points::standard(&params, &derived)
            }
        };
        let (formulas, alphas, mask_encoder) = (Vec::new(), OnceLock::new(), Latest::new());
        Ok(Self {
            field,
            params,
            derived,
            points,
            formulas,
            candidates,
            span,
            alphas,
            digests: OnceLock::new(),
            mask_encoder,
        })
    }

    /// The basis of 𝒫 that a query's weights refer to.
    pub(crate) fn basis_terms(&self) -> Vec<Vec<Term>> {
        self.span.basis.iter().map(|function| function.terms(self.params.m)).collect()
    }

    /// α_1 … α_N, ready for every evaluation and interpolation.
    pub(crate) fn alphas(&self) -> &Nodes {
        self.alphas.get_or_init(|| Nodes::new(&self.field, self.points.alpha.clone()))
    }

    /// A polynomial at α_1 … α_N.
    #[cfg(any(test, feature = "wasm"))]
    pub(crate) fn at_servers(&self, poly: &crate::algebra::poly::Poly) -> Vec<u32> {
        self.alphas().tree.evaluate(&self.field, poly)
    }

    /// Takes polynomials from their values at `nodes`, the first `zeros` being 0, to α_1 … α_N.
    pub(super) fn towards_servers(&self, nodes: Nodes, zeros: usize) -> Resampler {
        Resampler::new(nodes, zeros, Arc::clone(&self.alphas().tree))
    }

    /// The E points of P2 at which a round's results appear, row by row.
    pub(super) fn round_points(&self, round: usize) -> Vec<u32> {
        let rows = self.points.beta.iter();
        rows.flat_map(|row| &row[self.derived.columns(round)]).copied().collect()
    }

    /// A round's points, then α_1 … α_count: the nodes of ρ and of ψ. By P2–P4 they all differ.
    pub(super) fn round_points_and_alphas(&self, round: usize, count: usize) -> Nodes {
        Nodes::new(&self.field, [&self.round_points(round), &self.points.alpha[..count]].concat())
    }
}

impl fmt::Debug for Plan {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let mut plan = formatter.debug_struct("Plan");
        plan.field("q", &self.q()).field("params", &self.params).finish_non_exhaustive()
    }
}

/// Refuses a field with fewer elements than Lemma 4 asks for.
fn check_field_size(field: &Field, params: &Params) -> Result<()> {
    let (q, least) = (field.q(), params.least_q());
    if q >= least {
        return Ok(());
    }
    let next = next_order(least);
    let message = format!(
        "q must be at least {least} for these settings: the points need N + max(K, E) elements, \
         and GF({q}) has too few. GF({next}) would do."
    );
    Err(Error::new("q", message).with_fix(Some(next as usize)))
}

/// Refuses a run that is too large. These limits are this implementation's, and not the paper's.
fn check_size(params: &Params, f: usize, limits: Limits) -> Result<()> {
    let excess = |n: usize| {
        let derived = Params { n, ..*params }.derive(f).ok()?;
        let rows = n as u64 * derived.l as u64;
        let sizes = [
            ("query symbols (S·N·L·F)", rows * (derived.s * f) as u64, limits.queries),
            ("stored symbols (N·L·M)", rows * params.m as u64, limits.stored),
        ];
        sizes.into_iter().find(|&(_, count, limit)| count > 1 << limit)
    };
    let Some((what, count, limit)) = excess(params.n) else { return Ok(()) };
    let fits = (params.least_n()..=MAX_SERVERS).filter(|&n| excess(n).is_none());
    let nearest = fits.min_by_key(|n| n.abs_diff(params.n));
    let advice =
        nearest.map_or("Lower K, or use fewer candidates".into(), |n| format!("N = {n} would fit"));
    let (count, most) = (grouped(count), grouped(1 << limit));
    let message = format!(
        "These settings need {count} {what}, over the limit of 2^{limit} = {most}. {advice}."
    );
    Err(Error::new("n", message).with_fix(nearest))
}
