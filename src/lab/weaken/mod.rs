//! The scheme with one of its assumptions dropped, and what then leaks.
//!
//! The real parties refuse to misbehave, so `run.rs` plays careless ones in their place. The other
//! files work out what the servers and the user can deduce from such a run.

// `weaken` only counts relations. The symbols and the recipes behind them are read by the page.
#![cfg_attr(not(feature = "wasm"), allow(dead_code))]

pub(crate) mod coalition;
pub(crate) mod run;
#[cfg(test)]
mod tests;
pub(crate) mod user;

use std::str::FromStr;

use serde::Serialize;

use super::simulation::Simulation;
use super::{Scenario, audit};
use crate::error::{Error, Result};
use crate::input::Input;
use crate::memory;
use crate::scheme::Plan;
use run::Weakened;

/// Something that the proof of Theorem 1 relies on. Each variant says what [`weaken`] does instead.
///
/// It also parses from its id, such as `"fresh-mask"`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Assumption {
    /// Nothing is dropped.
    None,
    /// In each row, every file uses file 1's noise, where (14) draws it afresh.
    FreshStorageNoise,
    /// In each round, every row uses row 1's noise, where (19) draws it afresh.
    FreshQueryNoise,
    /// Server N stands at β_{1,1}, which P4 forbids.
    P4,
    /// The servers leave the mask out of (26).
    Mask,
    /// The mask has one random symbol fewer than (24) asks for, and so one degree less.
    FullMask,
    /// Every round uses round 1's random symbols, where (22) draws them afresh.
    FreshMask,
}

impl Assumption {
    const IDS: [(&str, Self); 7] = [
        ("none", Self::None),
        ("fresh-storage-noise", Self::FreshStorageNoise),
        ("fresh-query-noise", Self::FreshQueryNoise),
        ("p4", Self::P4),
        ("mask", Self::Mask),
        ("full-mask", Self::FullMask),
        ("fresh-mask", Self::FreshMask),
    ];

    pub(crate) fn read(input: &Input) -> Result<Self> {
        match Self::IDS.into_iter().find(|(id, _)| input.json() == id) {
            Some((_, assumption)) => Ok(assumption),
            None => input.refuse(&format!("one of {}", Self::IDS.map(|(id, _)| id).join(", "))),
        }
    }
}

impl FromStr for Assumption {
    type Err = Error;

    fn from_str(id: &str) -> Result<Self> {
        Self::read(&Input::new(&id.into(), "assumption"))
    }
}

/// What leaks from one run with an assumption dropped.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Leakage {
    /// The independent linear relations among the files' symbols that the servers' shares give away.
    pub data_symbols_learned: usize,
    /// The candidates that could have led to the servers' queries, counted from 1.
    pub consistent_thetas: Vec<usize>,
    /// The independent linear relations among the files' symbols that all N honest answers give the
    /// user beyond the results. There is no such count when G > 1, since the answers are then not
    /// linear in the files.
    pub user_relations_learned: Option<usize>,
}

/// [`audit`](super::audit()) with one assumption dropped. It works out what `servers`, counted from 1,
/// can deduce from their shares and queries, and what the user can deduce from the answers.
///
/// `servers` may be empty. The scenario's faults play no part, and a scenario without server privacy
/// has no mask to weaken.
///
/// ```
/// use sppc::{Assumption, Scenario, weaken};
///
/// let scenario = Scenario::from_json(
///     r#"{"version": 1, "n": 3, "k": 1, "x": 1, "t": 1, "b": 0, "u": 0, "m": 2,
///         "candidates": ["x1", "x2"], "theta": 1}"#,
/// )?;
/// let learned = |assumption| weaken(&scenario, assumption, &[3]).map(|it| it.data_symbols_learned);
/// assert_eq!(learned(Assumption::None)?, 0);
/// assert_eq!(learned("fresh-storage-noise".parse()?)?, 1);
/// # Ok::<(), sppc::Error>(())
/// ```
pub fn weaken(scenario: &Scenario, assumption: Assumption, servers: &[usize]) -> Result<Leakage> {
    let plan = scenario.check(Plan::STREAMED)?;
    let members = audit::members(&plan, servers)?;
    audit::check_work(&plan, members.len())?;
    let mask = run::Mask::without(assumption, plan.params.mask_symbols());
    let is_linear = plan.params.g == 1;
    let solving = if is_linear { user::Effort::of(&plan, mask).check()? } else { 0 };
    memory::check(Simulation::footprint(&plan) + audit::footprint(&plan, members.len()) + solving)?;

    let simulation = Simulation::with(scenario, plan)?;
    let run = Weakened::new(&simulation, assumption, simulation.plan.params.mask_symbols());
    Ok(Leakage {
        data_symbols_learned: coalition::data_learned(&run, &members),
        consistent_thetas: coalition::consistent_thetas(&run, &members),
        user_relations_learned: is_linear.then(|| user::solve(&run, &|_| ()).relations.len()),
    })
}
