//! A bulk run on a person's own numbers: decimals of either sign go in, and come back exactly.

mod fit;

use serde::Serialize;
use tsify::Tsify;

use super::budget::FaultCost;
use crate::algebra::function::{Fixed, Formula, MAX_VARIABLES, Mistake, Names, Part};
use crate::error::{Error, Result};
use crate::input::Input;
use crate::lab::bulk::{Block, Pipeline, common_length};
use crate::lab::{BulkRun, FaultKind, Scenario};
use crate::scheme::MAX_SERVERS;
use fit::{Fitted, Secret};

/// What to compute, and what to show of it.
pub(crate) struct Task {
    /// In the files, as x1 … xM.
    formula: Formula,
    /// What is public about each column.
    ranges: Vec<Fixed>,
    /// A floor for the field, so that its size need not tell one function from another.
    least_q: u32,
    /// Liars corrupt only the chunk that holds this value.
    lies_at: Option<usize>,
    /// The server whose answers are wanted, and its share of which file.
    watched: Option<(usize, usize)>,
    /// Skips error correction.
    plain: bool,
}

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
#[derive(Serialize, Tsify)]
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

/// @internal A formula as it was read.
#[derive(Serialize, Tsify)]
pub(crate) struct Understood {
    /// Its columns, counted from 0, in the order in which they first occur.
    used: Vec<usize>,
    parts: Vec<Part>,
}

/// Takes the accent off a letter.
pub(crate) type Unaccented = fn(char) -> char;

fn refusal(Mistake { position, message }: Mistake) -> Error {
    let mut error = Error::new("formula", message);
    error.0.position = Some(position);
    error
}

fn read_formula(input: &Input, unaccented: Unaccented) -> Result<Formula> {
    let list = input.get("names").list(|name| name.text())?;
    let names = Names::new(list, input.get("noun").text()?, unaccented);
    Formula::over(&input.get("formula").text()?, &names).map_err(refusal)
}

impl Understood {
    pub fn read(input: &Input, unaccented: Unaccented) -> Result<Self> {
        let formula = read_formula(input, unaccented)?;
        Ok(Self { used: formula.variables(), parts: formula.understood() })
    }
}

impl Task {
    pub fn read(input: &Input, unaccented: Unaccented) -> Result<Self> {
        let files = input.get("files").list(|column| Ok(column.element()? as usize))?;
        let formula = read_formula(input, unaccented)?.renumbered(&files);
        let range = |range: &Input| {
            let places = range.get("places").whole(0, 1000)? as u32;
            Ok(Fixed::new(range.get("least").number()?, range.get("most").number()?, places))
        };
        let watched = |watched: &Input| {
            Ok((
                watched.get("server").whole(1, MAX_SERVERS)?,
                watched.get("file").whole(1, MAX_VARIABLES)?,
            ))
        };
        let ranges = input.get("ranges").list(range)?;
        let Some(formula) = formula.filter(|_| files.len() == ranges.len()) else {
            return input.get("files").refuse("the columns used, each with its range");
        };
        Ok(Self {
            formula,
            ranges,
            least_q: input.get("leastQ").optional(Input::element)?.unwrap_or(0),
            lies_at: input.get("liesAt").optional(Input::element)?.map(|at| at as usize),
            watched: input.get("watched").optional(watched)?,
            plain: input.get("plain").optional(Input::flag)?.unwrap_or(false),
        })
    }
}

/// The scenario lends its parameters, seed and faults. `read` fills a slice with a column's whole
/// numbers from some position on. `goes_on` is told the finished fraction, and may end the run.
pub(crate) fn compute(
    scenario: &Scenario,
    task: &Task,
    lengths: &[usize],
    read: &dyn Fn(usize, usize, &mut [f64]),
    write: &dyn Fn(&Stretch),
    goes_on: &dyn Fn(f64) -> bool,
) -> Result<Option<Computed>> {
    let fitted = Fitted::new(scenario, task)?;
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
                _ if !fitted.holds_all && !fitted.holds(task, &inputs, i) => Mark::Wrapped,
                _ => Mark::Exact,
            };
            marked[mark as usize] += 1;
            stretch.marks.push(mark as u8);
            stretch.values.push(fitted.lift(value));
        }
        if let Some((server, file)) = task.watched {
            let (server, file) = (server.min(params.n) - 1, file.min(params.m) - 1);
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
