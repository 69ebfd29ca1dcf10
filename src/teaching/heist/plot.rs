//! An attack while it is being planned, and what it brings in from each of the two runs.

use serde::Serialize;

use super::recipe::{Loot, Recipe, Seen};
use super::watched::{Series, Watched};
use crate::algebra::function::Term;
use crate::lab::Fault;
use crate::scheme::Plan;

/// The page has room for this many stolen values.
pub(super) const MAX_LOOT: usize = 8;

/// @internal What the attacker does, or what goes wrong by itself.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(super) enum Trick {
    SubtractShares,
    SubtractQueries,
    ReadPlainly,
    PoolShares,
    SendShares,
    Unmask,
    AskOffList,
    PileUp,
    Overwrite,
    LoseSpare,
}

impl Trick {
    /// The kinds of symbol to plot when there is no recipe.
    pub fn backdrop(self, Plan { params, derived, .. }: &Plan) -> Vec<Seen> {
        let share = |file| Seen::Share { server: 1, file, row: 1 };
        let query = |row| Seen::Query { server: 1, round: 1, row, coordinate: 1 };
        match self {
            Self::SubtractShares => (1..=params.m).map(share).collect(),
            Self::SubtractQueries => (1..=derived.l).map(query).collect(),
            _ => vec![Seen::Answer { server: 1, round: 1 }],
        }
    }
}

/// @internal The function that a dishonest user asks for: one candidate minus another.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(super) struct OffList {
    pub candidates: [usize; 2],
    pub terms: Vec<Term>,
    /// If the function reads one file alone: that file, and for each stolen value the inputs that
    /// would give it.
    pub narrows: Option<(usize, Vec<Vec<u32>>)>,
}

/// @internal What the attack brings in from one run. A count is given only where it applies.
#[derive(Default, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(super) struct Haul {
    pub loot: Vec<Loot>,
    /// What every server has of the kinds of symbol that the shown recipe reads.
    pub series: Vec<Series>,
    pub alpha: Vec<u32>,
    pub beta: Vec<Vec<u32>>,
    pub faults: Vec<Fault>,
    /// The independent relations among the files' symbols that the attacker learns, found by rank.
    pub learned: Option<usize>,
    /// The candidates that fit the servers' queries.
    pub thetas: Option<Vec<usize>>,
}

/// One run, and what is known so far of the attack on it.
pub(super) struct Side<'a> {
    pub watched: Watched<'a>,
    pub haul: Haul,
}

/// An attack while it is being planned. Servers count from 0.
pub(super) struct Plot<'a> {
    pub kept: Side<'a>,
    pub dropped: Side<'a>,
    pub servers: Vec<usize>,
    pub recipes: Vec<Recipe>,
    pub off_list: Option<OffList>,
}

impl<'a> Plot<'a> {
    pub fn plan(&self) -> &'a Plan {
        self.kept.watched.run.plan()
    }

    pub fn sides(&mut self) -> [&mut Side<'a>; 2] {
        [&mut self.kept, &mut self.dropped]
    }
}
