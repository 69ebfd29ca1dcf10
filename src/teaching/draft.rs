//! Quick questions about a scenario that is being edited, and may not be feasible.

use std::collections::BTreeMap;

use serde::Serialize;

use super::budget::Budget;
use crate::algebra::field::{MAX_POWER, MAX_PRIME, is_order};
use crate::algebra::function::{Function, MAX_DEGREE};
use crate::error::Result;
use crate::lab::simulation::seeded_files;
use crate::lab::{MAX_VALUES, Scenario};
use crate::scheme::settings::{MAX_CANDIDATES, range};
use crate::scheme::{Derived, Plan, Seed, Settings};

/// @internal What the page's controls may offer.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Limits {
    /// The least and the most of each.
    #[cfg_attr(
        feature = "wasm",
        tsify(
            type = "Record<'n' | 'k' | 'x' | 't' | 'b' | 'u' | 'g' | 'm' | 'q', [number, number]>"
        )
    )]
    ranges: BTreeMap<&'static str, (usize, usize)>,
    candidates: usize,
    /// The most values in a column of a bulk run.
    values: usize,
}

pub(crate) fn limits() -> Limits {
    let counts = ["n", "k", "x", "t", "b", "u", "m"].map(|key| (key, range(key)));
    let others = [("g", (1, MAX_DEGREE)), ("q", (2, MAX_PRIME as usize))];
    let ranges = counts.into_iter().chain(others).collect();
    Limits { ranges, candidates: MAX_CANDIDATES, values: MAX_VALUES }
}

pub(crate) fn budget(scenario: &Scenario) -> Result<Budget> {
    Ok(Budget::of(&scenario.settings().choose_field()?.2))
}

/// @internal What follows from a scenario without running it.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Outline {
    /// The field's size, which a scenario may leave to the default.
    q: u32,
    derived: Derived,
}

pub(crate) fn outline(scenario: &Scenario) -> Result<Outline> {
    let plan = scenario.check(Plan::NEVER_RUN)?;
    Ok(Outline { q: plan.q(), derived: plan.derived })
}

/// Roughly the multiplications that the run takes.
pub(crate) fn work(scenario: &Scenario) -> Result<f64> {
    let (_, candidates, params) = scenario.settings().choose_field()?;
    let formulas: usize = candidates.iter().map(Function::cost).sum();
    Ok(params.derive(candidates.len()).map_or(0.0, |derived| {
        let per_row = formulas + derived.f * (params.t + 1) + params.m * (params.k + params.x);
        (derived.s * params.n) as f64 * (derived.l as f64 * per_row as f64 + 20.0 * params.n as f64)
    }))
}

/// The next field size up or down that exists, whether or not it is large enough.
pub(crate) fn next_field(from: u32, is_up: bool) -> Option<u32> {
    match is_up {
        true => (from.saturating_add(1)..=MAX_PRIME).find(|&q| is_order(q)),
        false => (2..from.min(MAX_PRIME + 1)).rfind(|&q| is_order(q)),
    }
}

/// What an outgrown field gives way to: nothing, for the default prime, unless a formula uses `a`.
/// Then the first field from `least` on that has it.
pub(crate) fn grown_field(scenario: &Scenario, least: u32) -> Option<u32> {
    let reads = |q| Settings { q, ..scenario.settings() }.choose_field().is_ok();
    if reads(None) { None } else { (least..=MAX_POWER).find(|&q| is_order(q) && reads(Some(q))) }
}

/// After a change of parameters, keeps as much of the rest of a scenario as still makes sense.
pub(crate) fn refit(scenario: &Scenario) -> Result<Scenario> {
    let mut fitted = Scenario { files: None, points: None, faults: Vec::new(), ..scenario.clone() };
    fitted.theta = scenario.theta.min(scenario.candidates.len());
    let plan = fitted.check(Plan::STREAMED)?;
    let Plan { field, params, derived, .. } = &plan;
    let q = field.q();

    fitted.points =
        scenario.points.clone().filter(|points| points.check(field, params, derived).is_ok());
    fitted.files = scenario.files.as_ref().map(|old| {
        let seed = Seed::from_text(scenario.seed.as_deref().unwrap_or_default());
        let mut files = seeded_files(&plan, &seed);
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
