//! A run kept in memory for the page, which asks for one view of it at a time. Queries are
//! recomputed when looked at, and a change of faults decodes only the rounds it touches.

mod attacks;
mod decoding;
mod fit;
mod planner;
mod view;

use serde::Serialize;
use tsify::Tsify;

use super::world::{Exchange, Outcome, World};
use super::{Fault, Plan, Progress, Scenario, faults};
use crate::error::Result;
use crate::field::FieldInfo;
use crate::function::{Function, Term};
use crate::scheme::{Derived, Points};
use decoding::EuclidRow;
pub(crate) use fit::{budget, refit};
pub(crate) use planner::advise;
pub(crate) use view::Focus;
use view::View;

pub(crate) struct Stage {
    world: World,
    exchanges: Vec<Exchange>,
    outcomes: Vec<Outcome>,
    /// Gao's algorithm in each round.
    euclid: Vec<Vec<EuclidRow>>,
}

/// @internal What no fault and no selection changes.
#[derive(Serialize, Tsify)]
pub(crate) struct Overview<'a> {
    field: FieldInfo,
    derived: Derived,
    points: &'a Points,
    candidates: Vec<Vec<Term>>,
    basis: Vec<Vec<Term>>,
    /// The wanted candidate, in the basis.
    wanted: &'a [u32],
    files: &'a [Vec<Vec<u32>>],
    expected: &'a [Vec<u32>],
}

impl Stage {
    pub fn new(scenario: &Scenario, progress: Progress) -> Result<Self> {
        let world = World::new(scenario, Plan::new(scenario, Plan::STREAMED)?)?;
        let rounds = world.plan.setup.derived.s;
        let mut sent = 0;
        let exchange = |round| {
            let (request, mask) = world.secrets(round);
            world.exchange(&request, &mask, |_| {
                sent += 1;
                if sent % 32 == 0 {
                    progress(f64::from(sent) / (rounds * scenario.n) as f64);
                }
            })
        };
        let exchanges = (0..rounds).map(exchange).collect();
        Ok(Self { world, exchanges, outcomes: Vec::new(), euclid: Vec::new() })
    }

    pub fn overview(&self) -> Overview<'_> {
        let World { plan: Plan { setup, candidates, .. }, files, expected, .. } = &self.world;
        let terms =
            |functions: &[Function]| functions.iter().map(|f| f.terms(setup.params.m)).collect();
        Overview {
            field: setup.field.info(),
            derived: setup.derived,
            points: &setup.points,
            candidates: terms(candidates),
            basis: terms(&setup.basis),
            wanted: self.world.plan.wanted(),
            files,
            expected,
        }
    }

    pub fn view(&mut self, faults: &[Fault], focus: Focus, progress: Progress) -> Result<View<'_>> {
        faults::check(faults, &self.world.plan.setup, None)?;
        for (round, exchange) in self.exchanges.iter().enumerate() {
            let answers = self.world.received(round, exchange, faults);
            if self.outcomes.get(round).is_some_and(|known| known.answers == answers) {
                continue;
            }
            let mut rows = Vec::new();
            let outcome = self.world.judge(
                round,
                answers,
                Some(&mut |q, r, v| rows.push(EuclidRow::new(q, r, v))),
            );
            put(&mut self.outcomes, round, outcome);
            put(&mut self.euclid, round, rows);
            progress((round + 1) as f64 / self.exchanges.len() as f64);
        }
        Ok(View::new(self, focus))
    }
}

/// Replaces an entry, or adds the next one.
fn put<T>(list: &mut Vec<T>, index: usize, value: T) {
    match list.get_mut(index) {
        Some(entry) => *entry = value,
        None => list.push(value),
    }
}
