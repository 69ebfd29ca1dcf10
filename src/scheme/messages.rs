//! What the parties send each other, and the checks on receipt. Servers and rounds count from 1.

use serde::{Deserialize, Deserializer, Serialize};
use serde_json::Value;

use super::Plan;
use super::mark::{Mark, RETRIEVAL_PARTS, SHARE_PARTS};
use super::rows::Rows;
use crate::error::{Error, Result, use_up_to};
use crate::input::Input;

/// What server n stores: y_n of (16). For each row of each file, it holds the value of that row's
/// storage polynomial φ at the server's point αₙ.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
pub struct Share {
    /// The server's number n, from 1 to N.
    pub(crate) server: usize,
    /// L rows, with a symbol of each of the M files.
    #[cfg_attr(feature = "wasm", tsify(type = "number[][]"))]
    pub(crate) symbols: Rows,
    /// A mark of the plan that it was made under. Without one, any plan of its shape accepts it.
    #[serde(default)]
    #[cfg_attr(feature = "wasm", tsify(type = "string"))]
    pub(crate) plan: Mark,
}

/// What the user asks of server n in round s: q_n^s of (21). For each row i, it holds the function
/// ρᵢ(αₙ), which the server is to apply to its share of that row.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
pub struct Query {
    /// The server's number n, from 1 to N.
    pub(crate) server: usize,
    /// The round's number s, from 1 to S.
    pub(crate) round: usize,
    /// L rows of F weights. A row is one function, written in the plan's basis.
    #[cfg_attr(feature = "wasm", tsify(type = "number[][]"))]
    pub(crate) weights: Rows,
    /// A mark of the plan that it was made under. Without one, any plan of its shape accepts it.
    #[serde(default)]
    #[cfg_attr(feature = "wasm", tsify(type = "string"))]
    pub(crate) plan: Mark,
}

/// What server n replies in round s: A_n^s of (26). It is the sum, over the rows, of the query's
/// function of the share, plus the mask ψ at the server's point αₙ.
///
/// It has no mark of its plan, so give it to the [`User`](crate::User) who asked. The mark of an
/// answer that JavaScript made is read, and dropped.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(from = "Untrusted")]
pub struct Answer {
    /// The server's number n, from 1 to N.
    pub server: usize,
    /// The round's number s, from 1 to S.
    pub round: usize,
    /// The answer itself. Anything but a field element counts as silence.
    pub value: u32,
}

impl Share {
    /// The server that it is for.
    pub fn server(&self) -> usize {
        self.server
    }

    /// L rows, with a symbol of each of the M files.
    pub fn symbols(&self) -> impl ExactSizeIterator<Item = &[u32]> {
        self.symbols.iter()
    }

    pub(crate) fn check(&self, plan: &Plan, key: &str) -> Result<()> {
        check_number(key, "A share is for server", self.server, plan.params.n)?;
        let name = || format!("server {}'s share", self.server);
        self.symbols.check(plan, key, ("M", plan.params.m, "symbol"), &name)?;
        self.plan.check(Mark::of_share(plan, self.server), key, "This share", SHARE_PARTS)
    }
}

impl Query {
    /// The server that it is for.
    pub fn server(&self) -> usize {
        self.server
    }

    /// The round that it belongs to.
    pub fn round(&self) -> usize {
        self.round
    }

    /// L rows, with a weight for each of the F polynomials of the plan's basis.
    pub fn weights(&self) -> impl ExactSizeIterator<Item = &[u32]> {
        self.weights.iter()
    }

    pub(super) fn check(&self, plan: &Plan, receiver: usize) -> Result<()> {
        let server = self.server;
        if server != receiver {
            let message = format!(
                "This query is for server {server}, but the share is server {receiver}'s. Give each server its own."
            );
            return Err(Error::new("query", message));
        }
        check_number("query", "A query is of round", self.round, plan.derived.s)?;
        let name = || format!("server {server}'s query");
        self.weights.check(plan, "query", ("F", plan.derived.f, "weight"), &name)?;
        self.plan.check(Mark::of_query(plan, server), "query", "This query", RETRIEVAL_PARTS)
    }
}

impl Answer {
    /// Each round's N values, with nothing where a server sent none or sent nonsense.
    pub(super) fn by_round(plan: &Plan, answers: &[Self]) -> Result<Vec<Vec<Option<u32>>>> {
        let mut rounds = vec![vec![None; plan.params.n]; plan.derived.s];
        for &Self { server, round, value } in answers {
            check_number("answers", "An answer is from server", server, plan.params.n)?;
            check_number("answers", "An answer is of round", round, plan.derived.s)?;
            if rounds[round - 1][server - 1].replace(value).is_some() {
                let message =
                    format!("Server {server} has two answers in round {round}. Keep one at most.");
                return Err(Error::new("answers", message));
            }
        }
        for value in rounds.iter_mut().flatten() {
            value.take_if(|value| *value >= plan.q());
        }
        Ok(rounds)
    }
}

/// Stands in for an unreadable answer. No supported field contains it, so it counts as silence.
pub(super) fn nonsense() -> u32 {
    u32::MAX
}

/// An answer as it arrives. One server's nonsense must not make a whole list of them unreadable.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Untrusted {
    server: usize,
    round: usize,
    #[serde(default = "nonsense", deserialize_with = "any_value")]
    value: u32,
    #[serde(default, rename = "plan")]
    _mark: Mark,
}

impl From<Untrusted> for Answer {
    fn from(Untrusted { server, round, value, .. }: Untrusted) -> Self {
        Self { server, round, value }
    }
}

fn any_value<'de, D: Deserializer<'de>>(deserializer: D) -> std::result::Result<u32, D::Error> {
    if !deserializer.is_human_readable() {
        return u32::deserialize(deserializer);
    }
    let value = Value::deserialize(deserializer)?;
    Ok(Input::new(&value, "value").element().unwrap_or(nonsense()))
}

fn check_number(key: &str, what: &str, number: usize, last: usize) -> Result<()> {
    if (1..=last).contains(&number) {
        return Ok(());
    }
    let advice = use_up_to(last);
    Err(Error::new(key, format!("{what} {number}, which the plan does not have. {advice}.")))
}

#[cfg(feature = "wasm")]
mod from_javascript {
    use super::*;

    /// The plan's own bounds are checked on receipt.
    fn number(input: &Input, key: &str) -> Result<usize> {
        input.get(key).whole(1, crate::scheme::MAX_SERVERS)
    }

    impl Mark {
        pub(crate) fn read(message: &Input) -> Self {
            Self::from_json(message.get("plan").json())
        }
    }

    impl Share {
        pub(crate) fn read(input: &Input) -> Result<Self> {
            input.object(&["server", "symbols", "plan"])?;
            let symbols = input.get("symbols").rows()?.into();
            Ok(Self { server: number(input, "server")?, symbols, plan: Mark::read(input) })
        }
    }

    impl Query {
        pub(crate) fn read(input: &Input) -> Result<Self> {
            input.object(&["server", "round", "weights", "plan"])?;
            let (server, round) = (number(input, "server")?, number(input, "round")?);
            let weights = input.get("weights").rows()?.into();
            Ok(Self { server, round, weights, plan: Mark::read(input) })
        }
    }

    impl Answer {
        pub(crate) fn read(input: &Input) -> Result<Self> {
            input.object(&["server", "round", "value", "plan"])?;
            let (server, round) = (number(input, "server")?, number(input, "round")?);
            Ok(Self { server, round, value: input.get("value").element().unwrap_or(nonsense()) })
        }
    }
}
