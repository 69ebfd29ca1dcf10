//! A bulk run on a person's own numbers: decimals of either sign go in, and come back exactly.

mod fit;
pub(crate) mod task;

use serde::Serialize;

use super::budget::FaultCost;
use crate::error::Result;
use crate::lab::bulk::{Block, Pipeline, common_length};
use crate::lab::{BulkRun, FaultKind, Scenario};
use fit::{Fitted, Secret};
use task::{Task, Unaccented, Watched};

/// How far a value can be believed. Its number is what the page receives.
#[derive(Clone, Copy)]
enum Mark {
    Exact = 0,
    Failed = 1,
    Wrong = 2,
    /// Only its residue is known.
    Wrapped = 3,
}

/// A stretch of results. Each symbol of a server is cut down to its last byte.
#[derive(Default)]
pub(crate) struct Stretch {
    pub start: usize,
    pub values: Vec<f64>,
    pub marks: Vec<u8>,
    pub share: Vec<u8>,
    pub answers: Vec<u8>,
}

/// @internal
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Computed {
    run: BulkRun,
    /// N, raised if the function's degree needs it.
    n: usize,
    secret: Secret,
    /// Each value is a whole number, with so many decimal places implied.
    places: u32,
    /// The values that residues stand for: all that can occur, if the field holds them.
    range: [i64; 2],
    /// How many values have each mark: exact, failed, wrong and wrapped.
    marked: [usize; 4],
    /// The one chunk that liars corrupt.
    chunk: Option<usize>,
    cost: FaultCost,
}

/// The scenario lends its parameters, seed and faults. `read` fills a slice with a column's whole
/// numbers from some position on. `goes_on` is told the finished fraction, and may end the run.
pub(crate) fn compute(
    scenario: &Scenario,
    task: &Task,
    unaccented: Unaccented,
    lengths: &[usize],
    read: &dyn Fn(usize, usize, &mut [f64]),
    write: &dyn Fn(&Stretch),
    goes_on: &dyn Fn(f64) -> bool,
) -> Result<Option<Computed>> {
    let fitted = Fitted::new(scenario, task, unaccented)?;
    let (params, q) = (fitted.plan.params, i64::from(fitted.plan.field.q()));
    let length = common_length(lengths, params.m)?;
    let chunk_of =
        |at: usize| at.min(length.saturating_sub(1)) / (fitted.plan.derived.l * params.k) + 1;
    let chunk = task.lies_at.map(chunk_of);
    let mut scenario = Scenario { theta: fitted.plan.candidates.len(), ..scenario.clone() };
    scenario.faults.retain_mut(|fault| {
        fault.chunk = chunk.filter(|_| fault.kind == FaultKind::Byzantine);
        fault.server <= params.n
    });

    let numbers = |file: usize, start: usize, count: usize| {
        let mut numbers = vec![0.0; count];
        read(file, start, &mut numbers);
        numbers
    };
    let residues = |file: usize, start: usize, into: &mut [u32]| {
        for (i, number) in numbers(file, start, into.len()).into_iter().enumerate() {
            let whole = number as i64;
            into[i] = if (0..q).contains(&whole) { whole } else { whole.rem_euclid(q) } as u32;
        }
    };
    let (mut pipeline, mut marked) = (Pipeline::new(&scenario, &fitted.plan, length)?, [0; 4]);
    while let Some(Block { start, values }) = pipeline.next(&residues) {
        let values = if task.plain { pipeline.uncorrected() } else { values };
        let mut stretch = Stretch { start, ..Stretch::default() };
        let unsure = if fitted.holds_all { 0 } else { params.m };
        let inputs: Vec<_> = (0..unsure).map(|file| numbers(file, start, values.len())).collect();
        for (i, (&value, &expected)) in values.iter().zip(&pipeline.expected()).enumerate() {
            let mark = match value {
                Block::MISSING => Mark::Failed,
                _ if value != expected => Mark::Wrong,
                _ if !fitted.holds_all && !fitted.holds(&inputs, i) => Mark::Wrapped,
                _ => Mark::Exact,
            };
            marked[mark as usize] += 1;
            stretch.marks.push(mark as u8);
            stretch.values.push(fitted.lift(value));
        }
        if let Some(Watched { server, file }) = task.watched {
            let (server, file) = (server.clamp(1, params.n) - 1, file.clamp(1, params.m) - 1);
            let bytes = |symbols: Vec<u32>| symbols.iter().map(|&symbol| symbol as u8).collect();
            stretch.share = bytes(pipeline.share(server, file));
            stretch.answers = bytes(pipeline.answers(server));
        }
        write(&stretch);
        if !goes_on((start + values.len()) as f64 / length as f64) {
            return Ok(None);
        }
    }
    let silent = scenario.faults.iter().filter(|fault| fault.kind == FaultKind::Silent).count();
    let cost = FaultCost::of(&params, scenario.faults.len() - silent, silent);
    let run = pipeline.finish();
    let Fitted { secret, places, range, .. } = fitted;
    Ok(Some(Computed { run, n: params.n, secret, places, range, marked, chunk, cost }))
}
