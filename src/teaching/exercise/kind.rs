//! What a kind of exercise has to supply, and what it is given.

use serde::Serialize;

use super::draw::Draw;
use super::marked::{Marked, Typed};
use crate::error::{Clash, Error, Result};
use crate::lab::Scenario;
use crate::lab::simulation::Simulation;
use crate::scheme::Points;

pub(super) struct Kind {
    /// Its name in links, which its file on the page must have too.
    pub name: &'static str,
    /// How many of its first blanks take a count, which must be exact. The others take a residue, so
    /// any number that is congruent modulo q is right.
    pub counted_blanks: usize,
    /// Draws the run that the exercise is about.
    pub scenario: fn(&mut Draw) -> Scenario,
    /// Makes the exercise. If this run would make a poor one, it returns `None` to get another.
    pub pose: fn(&mut Draw, &Scenario, &Simulation) -> Option<Exercise>,
    /// Works out what the numbers in the blanks would imply, and whether they are right.
    pub mark: fn(&Posed, &[Typed]) -> Marked,
}

/// @internal The numbers of an exercise. A kind fills in those that its words and figure need.
#[derive(Default, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Exercise {
    /// The servers that the exercise is about.
    pub servers: Vec<usize>,
    /// Points that are shown in place of the run's, and what is wrong with them.
    pub broken: Option<(Points, Clash)>,
    /// Lagrange weights, or the weights of the queries, as field elements.
    pub weights: Vec<u32>,
    /// The same weights, each as a numerator and a denominator.
    pub fractions: Vec<[u32; 2]>,
    /// Any other numbers on the way to the answer.
    pub steps: Vec<u32>,
    /// The lines that a search for the liar tries, each at every α. The last is the true one.
    pub lines: Vec<Vec<u32>>,
    /// One right answer, with a number for each blank.
    pub answer: Vec<u32>,
}

impl Exercise {
    pub(super) fn with_answer(answer: &[usize]) -> Self {
        Self { answer: answer.iter().map(|&count| count as u32).collect(), ..Self::default() }
    }
}

/// @internal An exercise together with its run.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Posed {
    pub(super) scenario: Scenario,
    pub(super) exercise: Exercise,
    #[serde(skip)]
    pub(super) simulation: Simulation,
    #[serde(skip)]
    pub(super) kind: &'static Kind,
}

impl Posed {
    pub fn mark(&self, numbers: &[f64]) -> Result<Marked> {
        if numbers.len() != self.exercise.answer.len() {
            return Err(Error::new("answer", "Give a number for each blank."));
        }
        let q = i64::from(self.simulation.plan.field.q());
        let read = |i: usize| {
            // Past this a JavaScript number is not exact, and within it no sum here overflows.
            let written = (numbers[i] as i64).clamp(-(1 << 53), 1 << 53);
            let value = if i < self.kind.counted_blanks { written } else { written.rem_euclid(q) };
            Typed { written, value }
        };
        let typed: Vec<Typed> = (0..numbers.len()).map(read).collect();
        let marked = (self.kind.mark)(self, &typed);
        Ok(Marked { typed: typed.iter().map(|one| one.value as f64).collect(), ..marked })
    }

    /// Whether a blank holds something other than the solution's number.
    pub(super) fn differs(&self, typed: &[Typed], blank: usize) -> bool {
        typed[blank].value != i64::from(self.exercise.answer[blank])
    }

    /// The servers that (11) spends before any result.
    pub(super) fn fixed_costs(&self) -> i64 {
        self.simulation.plan.params.servers_for(0) as i64
    }
}
