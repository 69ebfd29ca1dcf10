//! Pencil exercises. Each is cut from a small run, and an answer is marked by handing it to the
//! scheme, so every right one passes and a wrong one shows what it would do. A class's link depends
//! on every draw made here.

mod decoding;
mod draw;
mod marked;
mod messages;
mod settings;

use serde::Serialize;
use tsify::Tsify;

use crate::error::{Clash, Result};
use crate::input::Input;
use crate::lab::Scenario;
use crate::lab::simulation::Simulation;
use crate::scheme::{Plan, Points, Purpose, Seed};
use draw::Draw;
use marked::{Marked, Typed};

/// @internal The numbers of an exercise. The page has its words.
#[derive(Default, Serialize, Tsify)]
pub(crate) struct Exercise {
    /// The servers that it is about.
    servers: Vec<usize>,
    /// Points that are shown in place of the run's, and what is wrong with them.
    broken: Option<(Points, Clash)>,
    /// Lagrange weights, and each as a fraction.
    weights: Vec<u32>,
    fractions: Vec<[u32; 2]>,
    /// Any other numbers on the way to the answer.
    steps: Vec<u32>,
    /// The lines that a search for the liar tries, each at every α. The last is the true one.
    lines: Vec<Vec<u32>>,
    /// One right answer, with a number for each blank.
    answer: Vec<u32>,
}

struct Kind {
    name: &'static str,
    /// How many of its blanks are counts. The rest are residues: any congruent number will do.
    counts: usize,
    scenario: fn(&mut Draw) -> Scenario,
    /// Nothing if this run would make a poor exercise.
    pose: fn(&mut Draw, &Scenario, &Simulation) -> Option<Exercise>,
    mark: fn(&Posed, &[Typed]) -> Marked,
}

/// A kind's place is the number of its random stream, so new ones go last.
const KINDS: [Kind; 10] = [
    settings::SHAPE,
    settings::SERVERS,
    settings::FIELD,
    settings::PROPERTY,
    messages::SHARE,
    messages::DISGUISE,
    messages::ANSWER,
    decoding::RECOVER,
    decoding::LIAR,
    decoding::FOOL,
];

/// @internal
#[derive(Serialize, Tsify)]
pub(crate) struct Posed {
    scenario: Scenario,
    exercise: Exercise,
    #[serde(skip)]
    simulation: Simulation,
    #[serde(skip)]
    kind: &'static Kind,
}

pub(crate) fn pose(seed: &str, name: &Input) -> Result<Posed> {
    let wanted = name.text()?;
    let Some(place) = KINDS.iter().position(|kind| kind.name == wanted) else {
        return name.refuse("the name of an exercise");
    };
    let kind = &KINDS[place];
    let mut draw = Draw(Seed::from_text(seed).stream(Purpose::Exercise, place, 0));
    loop {
        let scenario = (kind.scenario)(&mut draw);
        let simulation = Simulation::new(&scenario, Plan::TRANSCRIPT)?;
        if let Some(exercise) = (kind.pose)(&mut draw, &scenario, &simulation) {
            return Ok(Posed { scenario, exercise, simulation, kind });
        }
    }
}

impl Posed {
    pub fn mark(&self, answer: &Input) -> Result<Marked> {
        let numbers = answer.list(|entry| entry.number())?;
        if numbers.len() != self.exercise.answer.len() {
            return answer.refuse("a number for each blank");
        }
        let q = i64::from(self.simulation.plan.field.q());
        let read = |i: usize| {
            // Past this a JavaScript number is not exact, and within it no sum here overflows.
            let written = (numbers[i] as i64).clamp(-(1 << 53), 1 << 53);
            let value = if i < self.kind.counts { written } else { written.rem_euclid(q) };
            Typed { written, value }
        };
        let typed: Vec<Typed> = (0..numbers.len()).map(read).collect();
        let marked = (self.kind.mark)(self, &typed);
        Ok(Marked { typed: typed.iter().map(|one| one.value as f64).collect(), ..marked })
    }

    /// Whether a blank holds something other than the solution's number.
    fn differs(&self, typed: &[Typed], blank: usize) -> bool {
        typed[blank].value != i64::from(self.exercise.answer[blank])
    }
}
