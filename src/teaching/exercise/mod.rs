//! Exercises to do with a pencil. Each is made from a small run of the scheme. An answer is marked
//! by handing it to the scheme, so every right answer passes, and a wrong one shows what it would do.

mod draw;
mod kind;
mod kinds;
mod marked;
mod runs;
#[cfg(test)]
mod tests;

use crate::error::{Error, Result};
use crate::lab::simulation::Simulation;
use crate::scheme::{Plan, Purpose, Seed};
use draw::Draw;
use kind::Posed;
use kinds::KINDS;

/// The exercise of this kind in the set that `seed` names. Homework draws from streams of its own,
/// so no name that a student could give to a practice set will show her homework's solutions.
pub(crate) fn pose(seed: &str, name: &str, is_homework: bool) -> Result<Posed> {
    let Some(place) = KINDS.iter().position(|kind| kind.name == name) else {
        return Err(Error::new("kind", format!("“{name}” is not the name of an exercise.")));
    };
    let kind = &KINDS[place];
    let mut draw = Draw(Seed::from_text(seed).stream(Purpose::Exercise, place, is_homework.into()));
    loop {
        let scenario = (kind.scenario)(&mut draw);
        let simulation = Simulation::new(&scenario, Plan::TRANSCRIPT)?;
        if let Some(exercise) = (kind.pose)(&mut draw, &scenario, &simulation) {
            return Ok(Posed { scenario, exercise, simulation, kind });
        }
    }
}
