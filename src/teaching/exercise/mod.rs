//! Pencil exercises. Each is cut from a small run, and an answer is marked by handing it to the
//! scheme, so every right one passes. A class's link depends on every draw made here.

mod decoding;
mod draw;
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
    /// One right answer, with a number for each blank.
    answer: Vec<u32>,
}

/// Why an answer is wrong, without giving the right one away.
type Objection = Option<&'static str>;

struct Kind {
    name: &'static str,
    /// How many of its blanks are counts. The rest are residues: any congruent number will do.
    counts: usize,
    scenario: fn(&mut Draw) -> Scenario,
    /// Nothing if this run would make a poor exercise.
    pose: fn(&mut Draw, &Scenario, &Simulation) -> Option<Exercise>,
    mark: fn(&Simulation, &Exercise, &[u32]) -> Objection,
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
    pub fn mark(&self, answer: &Input) -> Result<Objection> {
        let numbers = answer.list(|entry| entry.number())?;
        if numbers.len() != self.exercise.answer.len() {
            return answer.refuse("a number for each blank");
        }
        let q = i64::from(self.simulation.plan.field.q());
        // No right count is 0 or anywhere near the limit, so clamping changes no verdict.
        let read = |i: usize| match i < self.kind.counts {
            true => (numbers[i] as u32).min(1 << 30),
            false => (numbers[i] as i64).rem_euclid(q) as u32,
        };
        let typed: Vec<u32> = (0..numbers.len()).map(read).collect();
        Ok((self.kind.mark)(&self.simulation, &self.exercise, &typed))
    }
}

/// The objection that goes with the first blank that is not as it should be.
fn first_wrong(exercise: &Exercise, typed: &[u32], objections: &[&'static str]) -> Objection {
    (0..typed.len()).find(|&i| typed[i] != exercise.answer[i]).map(|i| objections[i])
}
