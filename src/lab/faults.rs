//! Servers that lie or stay silent.

use std::collections::BTreeSet;

use serde::Serialize;

use super::dice::{Dice, Purpose};
use super::read::Input;
use crate::error::{Error, Result};
use crate::field::Field;
use crate::scheme::{MAX_SERVERS, Setup};

/// How a server misbehaves.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum FaultKind {
    /// It sends something else than its answer.
    Byzantine,
    /// It sends nothing.
    Silent,
}

/// One server's misbehaviour. A liar with neither `offset` nor `value` adds a seeded non-zero offset.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Fault {
    /// From 1 to N.
    pub server: usize,
    /// What it does.
    pub kind: FaultKind,
    /// From 1 to S. By default, every round.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub round: Option<usize>,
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
        Self { server, kind, round: None, offset: None, value: None }
    }

    pub(crate) fn read(input: &Input) -> Result<Self> {
        input.object(&["server", "kind", "round", "offset", "value"])?;
        let kind = match input.get("kind").text().as_deref() {
            Ok("byzantine") => FaultKind::Byzantine,
            Ok("silent") => FaultKind::Silent,
            _ => return input.get("kind").refuse(r#""byzantine" or "silent""#),
        };
        Ok(Self {
            server: input.get("server").whole(1, MAX_SERVERS)?,
            kind,
            round: input.get("round").optional(|round| round.whole(1, MAX_SERVERS))?,
            offset: input.get("offset").optional(Input::element)?,
            value: input.get("value").optional(Input::element)?,
        })
    }

    fn check(&self, setup: &Setup) -> Result<()> {
        let (server, n, s) = (self.server, setup.params.n, setup.derived.s);
        let refuse =
            |why: &str| Err(Error::new("faults", format!("The fault of server {server} {why}.")));
        if !(1..=n).contains(&server) {
            return refuse(&format!("names no server. Use 1 to {n}"));
        }
        if let Some(round) = self.round.filter(|round| !(1..=s).contains(round)) {
            return refuse(&format!("is in round {round}, but S = {s}. Use 1 to {s}"));
        }
        match (self.kind, self.offset, self.value) {
            (_, None, None) => Ok(()),
            (FaultKind::Silent, ..) => {
                refuse("is silence, which takes no offset or value. Remove it")
            }
            (_, Some(_), Some(_)) => refuse("has both an offset and a value. Keep one"),
            (_, Some(code), _) | (_, _, Some(code)) => {
                setup.field.check(code, "faults", || format!("The lie of server {server}"))
            }
        }
    }
}

pub(super) fn check(faults: &[Fault], setup: &Setup) -> Result<()> {
    let mut taken = BTreeSet::new();
    for fault in faults {
        fault.check(setup)?;
        // Round 0 stands for every round.
        let (server, round) = (fault.server, fault.round.unwrap_or(0));
        let overlaps = |&&(_, other): &&(usize, usize)| other == 0 || round == 0 || other == round;
        if let Some((_, other)) = taken.range((server, 0)..(server + 1, 0)).find(overlaps) {
            let round = round.max(*other).max(1);
            let message = format!("Server {server} has two faults in round {round}. Keep one.");
            return Err(Error::new("faults", message));
        }
        taken.insert((server, round));
    }
    Ok(())
}

/// What reaches the user in a round.
pub(super) fn apply(
    faults: &[Fault],
    field: &Field,
    dice: &Dice,
    round: usize,
    honest: &[u32],
) -> Vec<Option<u32>> {
    let mut answers: Vec<_> = honest.iter().copied().map(Some).collect();
    for fault in faults.iter().filter(|fault| fault.round.is_none_or(|only| only == round + 1)) {
        let server = fault.server - 1;
        let seeded = || 1 + dice.stream(Purpose::Lie, round, server).below(field.q() - 1);
        let shifted = || field.add(honest[server], fault.offset.unwrap_or_else(seeded));
        answers[server] =
            (fault.kind == FaultKind::Byzantine).then(|| fault.value.unwrap_or_else(shifted));
    }
    answers
}
