//! A run kept in memory for the page, which asks for one view of it at a time. Queries are
//! recomputed when looked at, and a change of faults decodes only the rounds it touches.

mod attacks;
mod decoding;
mod prediction;
mod view;

use serde::Serialize;

use super::budget::Budget;
use super::focus::Focus;
use crate::algebra::field::FieldInfo;
use crate::algebra::function::{Function, Term};
use crate::error::Result;
use crate::lab::simulation::{Exchange, Outcome, Simulation};
use crate::lab::{Fault, Progress, Scenario, faults};
use crate::memory;
use crate::rivals::download_all::shares_wanted;
use crate::scheme::{Derived, Plan, Points, footprint};
pub(crate) use attacks::Attack;
use decoding::EuclidRow;
pub(crate) use prediction::{Dots, distances, predict};
use view::Closeup;

/// More than the page ever sets, so that it still knows to put dots before the last.
const SHOWN_TERMS: usize = 32;

pub(crate) struct Stage {
    simulation: Simulation,
    exchanges: Vec<Exchange>,
    outcomes: Vec<Outcome>,
    /// Gao's algorithm in each round.
    euclid: Vec<Vec<EuclidRow>>,
}

/// @internal What no fault and no selection changes.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Overview<'a> {
    field: FieldInfo,
    derived: Derived,
    budget: Budget,
    points: &'a Points,
    candidates: Vec<Vec<Term>>,
    basis: Vec<Vec<Term>>,
    /// The wanted candidate, in the basis.
    wanted: &'a [u32],
    files: &'a [Vec<Vec<u32>>],
    expected: &'a [Vec<u32>],
    /// The symbols that it would take to download every file from these servers instead.
    whole_download: usize,
}

impl Stage {
    pub fn new(scenario: &Scenario, progress: Progress) -> Result<Self> {
        let plan = scenario.check(Plan::STREAMED)?;
        memory::check(Simulation::footprint(&plan) + footprint::decoding(&plan))?;
        let simulation = Simulation::with(scenario, plan)?;
        let exchanges = simulation.exchanges(drop, progress)?;
        Ok(Self { simulation, exchanges, outcomes: Vec::new(), euclid: Vec::new() })
    }

    pub fn overview(&self) -> Overview<'_> {
        let Simulation { plan, theta, files, expected, .. } = &self.simulation;
        let abridged = |function: &Function| function.abridged(plan.params.m, SHOWN_TERMS);
        Overview {
            field: plan.field.info(),
            derived: plan.derived,
            budget: Budget::of(&plan.params),
            points: &plan.points,
            candidates: plan.candidates.iter().map(abridged).collect(),
            basis: plan.span.basis.iter().map(abridged).collect(),
            wanted: &plan.span.coordinates[theta - 1],
            files,
            expected,
            whole_download: plan.derived.l * plan.params.m * shares_wanted(&plan.params),
        }
    }

    pub fn view(
        &mut self,
        faults: &[Fault],
        focus: Focus,
        progress: Progress,
    ) -> Result<Closeup<'_>> {
        faults::check(faults, &self.simulation.plan, None)?;
        for (round, exchange) in self.exchanges.iter().enumerate() {
            let answers = self.simulation.received(round, exchange, faults);
            if self.outcomes.get(round).is_some_and(|known| known.answers == answers) {
                continue;
            }
            let mut rows = Vec::new();
            let outcome = self.simulation.judge(
                round,
                answers,
                Some(&mut |q, r, v| rows.push(EuclidRow::new(q, r, v))),
            );
            put(&mut self.outcomes, round, outcome);
            put(&mut self.euclid, round, rows);
            progress((round + 1) as f64 / self.exchanges.len() as f64);
        }
        Ok(Closeup::new(self, focus))
    }
}

/// Replaces an entry, or adds the next one.
fn put<T>(list: &mut Vec<T>, index: usize, value: T) {
    match list.get_mut(index) {
        Some(entry) => *entry = value,
        None => list.push(value),
    }
}
