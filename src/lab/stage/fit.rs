//! Quick questions about a scenario that is being edited, and may not be feasible.

use serde::Serialize;
use tsify::Tsify;

use crate::error::Result;
use crate::lab::dice::Dice;
use crate::lab::plan::choose_field;
use crate::lab::world::seeded_files;
use crate::lab::{Plan, Scenario};
use crate::scheme::Setup;

/// @internal How N is spent, even where it does not suffice.
#[derive(Serialize, Tsify)]
pub(crate) struct Budget {
    g: usize,
    /// 0 where N is too small.
    e: usize,
    /// G(K+X−1).
    coding: usize,
    /// Roughly the multiplications that the run takes.
    work: f64,
}

pub(crate) fn budget(scenario: &Scenario) -> Result<Budget> {
    let (_, candidates, params) = choose_field(scenario)?;
    let terms: usize = candidates.iter().map(|f| f.terms(params.m).len()).sum();
    let work = params.derive(candidates.len()).map_or(0.0, |derived| {
        let per_row =
            terms * (params.g + 1) + derived.f * (params.t + 1) + params.m * (params.k + params.x);
        (derived.s * params.n) as f64 * (derived.l as f64 * per_row as f64 + 20.0 * params.n as f64)
    });
    Ok(Budget { g: params.g, e: params.e(), coding: params.coding(), work })
}

/// After a change of parameters, keeps as much of the rest of a scenario as still makes sense.
pub(crate) fn refit(scenario: &Scenario) -> Result<Scenario> {
    let mut fitted = Scenario { files: None, points: None, faults: Vec::new(), ..scenario.clone() };
    fitted.theta = scenario.theta.min(scenario.candidates.len());
    let Setup { field, params, derived, .. } = Plan::new(&fitted, Plan::STREAMED)?.setup;
    let q = field.q();

    fitted.points =
        scenario.points.clone().filter(|points| points.check(&field, &params, &derived).is_ok());
    fitted.files = scenario.files.as_ref().map(|old| {
        let dice = Dice::new(scenario.seed.as_deref().unwrap_or_default());
        let mut files = seeded_files(&dice, q, [params.m, derived.l, params.k]);
        let rows = files.iter_mut().zip(old).flat_map(|(new, old)| new.iter_mut().zip(old));
        for (new, &old) in rows.flat_map(|(new, old)| new.iter_mut().zip(old)) {
            *new = if old < q { old } else { *new };
        }
        files
    });
    fitted.faults = scenario.faults.clone();
    fitted.faults.retain_mut(|fault| {
        fault.offset = fault.offset.filter(|&offset| offset < q);
        fault.value = fault.value.filter(|&value| value < q);
        fault.server <= params.n && fault.round.is_none_or(|round| round <= derived.s)
    });
    Ok(fitted)
}
