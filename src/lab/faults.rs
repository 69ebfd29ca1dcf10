//! Servers that lie or stay silent.

use std::collections::BTreeSet;

use serde::Serialize;

use super::MAX_VALUES;
use crate::algebra::field::Field;
use crate::error::{Error, Result, use_up_to};
use crate::input::Input;
use crate::scheme::{MAX_SERVERS, Plan, Purpose, Seed};

/// How a server misbehaves.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum FaultKind {
    /// It sends a false answer. The paper calls such a server Byzantine.
    Byzantine,
    /// It sends nothing. The paper calls such a server unresponsive.
    Silent,
}

/// One server's misbehaviour. A liar with neither `offset` nor `value` adds a seeded non-zero offset.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Fault {
    /// The server's number, from 1 to N.
    pub server: usize,
    /// Whether the server lies or stays silent.
    pub kind: FaultKind,
    /// The round in which it does so, from 1 to S. By default, it does so in every round.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub round: Option<usize>,
    /// In a bulk run, the one chunk that a liar corrupts, from 1 to κ. By default, every chunk.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub chunk: Option<usize>,
    /// What a liar adds to its answer.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub offset: Option<u32>,
    /// What a liar sends in place of its answer.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub value: Option<u32>,
}

impl Fault {
    /// A fault in every round; set the other fields to narrow it.
    pub fn new(server: usize, kind: FaultKind) -> Self {
        Self { server, kind, round: None, chunk: None, offset: None, value: None }
    }

    pub(crate) fn read(input: &Input) -> Result<Self> {
        input.object(&["server", "kind", "round", "chunk", "offset", "value"])?;
        let kind = match input.get("kind").text().as_deref() {
            Ok("byzantine") => FaultKind::Byzantine,
            Ok("silent") => FaultKind::Silent,
            _ => return input.get("kind").refuse(r#""byzantine" or "silent""#),
        };
        Ok(Self {
            server: input.get("server").whole(1, MAX_SERVERS)?,
            kind,
            round: input.get("round").optional(|round| round.whole(1, MAX_SERVERS))?,
            chunk: input.get("chunk").optional(|chunk| chunk.whole(1, MAX_VALUES))?,
            offset: input.get("offset").optional(Input::element)?,
            value: input.get("value").optional(Input::element)?,
        })
    }

    /// Whether it holds in a round, counted from 0.
    pub(super) fn is_in(&self, round: usize) -> bool {
        self.round.is_none_or(|only| only == round + 1)
    }

    /// What a liar sends for an honest answer. `draw` is uniform below q − 1.
    pub(super) fn lie(&self, field: &Field, honest: u32, draw: impl FnOnce() -> u32) -> u32 {
        self.value.unwrap_or_else(|| field.add(honest, self.offset.unwrap_or_else(|| 1 + draw())))
    }

    fn check(&self, field: &Field, [n, s]: [usize; 2], chunks: Option<usize>) -> Result<()> {
        let server = self.server;
        let refuse =
            |why: &str| Err(Error::new("faults", format!("The fault of server {server} {why}.")));
        if !(1..=n).contains(&server) {
            return refuse(&format!("names no server. {}", use_up_to(n)));
        }
        if let Some(round) = self.round.filter(|round| !(1..=s).contains(round)) {
            return refuse(&format!("is in round {round}, but S = {s}. {}", use_up_to(s)));
        }
        match (self.chunk, chunks) {
            (Some(_), None) => {
                return refuse("names a chunk, which only a bulk run has. Remove it");
            }
            (Some(_), _) if self.kind == FaultKind::Silent => {
                return refuse("is silence, which lasts a whole round. Remove its chunk");
            }
            (Some(chunk), Some(count)) if !(1..=count).contains(&chunk) => {
                return refuse(&format!(
                    "is in chunk {chunk}, but κ = {count}. {}",
                    use_up_to(count)
                ));
            }
            _ => {}
        }
        match (self.kind, self.offset, self.value) {
            (_, None, None) => Ok(()),
            (FaultKind::Silent, ..) => {
                refuse("is silence, which takes no offset or value. Remove it")
            }
            (_, Some(_), Some(_)) => refuse("has both an offset and a value. Keep one"),
            (_, Some(code), _) | (_, _, Some(code)) => {
                field.check(code, "faults", || format!("The lie of server {server}"))
            }
        }
    }
}

/// Checks that the faults fit the plan. In a bulk run, `chunks` is the number of chunks κ.
pub(crate) fn check(faults: &[Fault], plan: &Plan, chunks: Option<usize>) -> Result<()> {
    check_within(faults, &plan.field, [plan.params.n, plan.derived.s], chunks)
}

/// Checks the faults against a number of servers and of rounds, for a scheme that has no plan.
pub(super) fn check_within(
    faults: &[Fault],
    field: &Field,
    counts: [usize; 2],
    chunks: Option<usize>,
) -> Result<()> {
    let mut taken = BTreeSet::new();
    for fault in faults {
        fault.check(field, counts, chunks)?;
        // Round 0 stands for every round, and chunk 0 for every chunk.
        let (server, chunk, round) =
            (fault.server, fault.chunk.unwrap_or(0), fault.round.unwrap_or(0));
        for (first, last) in [(0, 0), (chunk, if chunk == 0 { MAX_VALUES } else { chunk })] {
            let mut rivals = taken.range([server, first, 0]..[server, last + 1, 0]);
            let overlaps = |&&[.., other]: &&[usize; 3]| other == 0 || round == 0 || other == round;
            if let Some([.., other]) = rivals.find(overlaps) {
                let round = round.max(*other).max(1);
                let message = format!("Server {server} has two faults in round {round}. Keep one.");
                return Err(Error::new("faults", message));
            }
        }
        taken.insert([server, chunk, round]);
    }
    Ok(())
}

/// What reaches the user in a round.
pub(crate) fn apply(
    faults: &[Fault],
    field: &Field,
    seed: &Seed,
    round: usize,
    honest: &[u32],
) -> Vec<Option<u32>> {
    let mut answers: Vec<_> = honest.iter().map(|&answer| Some([answer])).collect();
    apply_to_lists(faults, field, seed, round, &mut answers);
    answers.into_iter().map(|answer| Some(answer?[0])).collect()
}

/// `apply` for answers of any length. A liar corrupts every symbol.
pub(super) fn apply_to_lists(
    faults: &[Fault],
    field: &Field,
    seed: &Seed,
    round: usize,
    answers: &mut [Option<impl AsMut<[u32]>>],
) {
    for fault in faults.iter().filter(|fault| fault.is_in(round)) {
        let answer = &mut answers[fault.server - 1];
        let mut offsets = seed.stream(Purpose::Lie, round, fault.server - 1);
        match answer.as_mut().filter(|_| fault.kind == FaultKind::Byzantine) {
            None => *answer = None,
            Some(symbols) => {
                for symbol in symbols.as_mut() {
                    *symbol = fault.lie(field, *symbol, || offsets.below(field.q() - 1));
                }
            }
        }
    }
}
