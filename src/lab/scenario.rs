//! The small value that determines a whole run.

use serde::Serialize;

use super::{Fault, Names, faults};
use crate::error::Result;
use crate::input::{Input, parse_json};
use crate::scheme::settings::{VERSION, candidate_index, check_count, read_count};
use crate::scheme::{Limits, Plan, Points, Settings, storage, system_randomness};

#[rustfmt::skip]
const KEYS: [&str; 17] = [
    "version", "n", "k", "x", "t", "b", "u", "m", "candidates", "theta",
    "q", "seed", "files", "points", "serverPrivacy", "faults", "names",
];

/// Everything that determines a run: the parameters of the paper's Section II, the wanted function,
/// the seed and the faults.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Scenario {
    /// The format's version: 1.
    pub version: usize,
    /// N, the number of servers.
    pub n: usize,
    /// K, the number of data symbols in a row of a file. A server stores one coded symbol for them.
    pub k: usize,
    /// Any X servers together learn nothing of the data.
    pub x: usize,
    /// Any T servers together learn nothing of the function.
    pub t: usize,
    /// B servers may lie.
    pub b: usize,
    /// U servers may stay silent.
    pub u: usize,
    /// M, the number of files.
    pub m: usize,
    /// The functions that the user may ask for, as polynomials in x1 … xM. Their largest degree is
    /// G.
    pub candidates: Vec<String>,
    /// θ, the candidate that the user wants, counted from 1.
    pub theta: usize,
    /// The field's size. By default, the smallest prime that is large enough.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub q: Option<u32>,
    /// The text that determines all randomness. By default a fresh one is drawn, and the transcript
    /// reports it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub seed: Option<String>,
    /// M files of L rows and K columns. By default, drawn from the seed.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub files: Option<Vec<Vec<Vec<u32>>>>,
    /// The public points α and β. By default, they are those of the paper's appendix.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub points: Option<Points>,
    /// Whether answers are masked. By default, they are.
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub server_privacy: bool,
    /// The servers that misbehave. By default, none.
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub faults: Vec<Fault>,
    /// What the files, rows and columns are called. By default, they go by their numbers.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub names: Option<Names>,
}

impl Scenario {
    /// Reads a scenario, refusing unknown keys and values of the wrong kind.
    pub fn from_json(text: &str) -> Result<Self> {
        Self::read(&Input::new(&parse_json(text, "scenario")?, "scenario"))
    }

    /// The scenario's public part. θ, the seed, the files and the faults play no part in it.
    pub fn plan(&self) -> Result<Plan> {
        check_count("version", self.version)?;
        Plan::new(self.settings(), Plan::STREAMED)
    }

    pub(crate) fn read(input: &Input) -> Result<Self> {
        let Settings { n, k, x, t, b, u, m, candidates, q, points, server_privacy } =
            Self::read_settings(input)?;
        #[rustfmt::skip]
        let scenario = Self {
            version: VERSION, n, k, x, t, b, u, m, candidates, q, points, server_privacy,
            theta: read_count(input, "theta")?,
            seed: input.get("seed").optional(Input::text)?,
            files: input.get("files").optional(|files| files.list(|file| file.rows()))?,
            faults: input.get("faults").optional(|all| all.list(Fault::read))?.unwrap_or_default(),
            names: input.get("names").optional(Names::read)?,
        };
        Ok(scenario)
    }

    pub(crate) fn read_settings(input: &Input) -> Result<Settings> {
        Settings::read(input, &KEYS)
    }

    pub(crate) fn settings(&self) -> Settings {
        let Self { n, k, x, t, b, u, m, q, server_privacy, .. } = *self;
        let (candidates, points) = (self.candidates.clone(), self.points.clone());
        Settings { n, k, x, t, b, u, m, candidates, q, points, server_privacy }
    }

    /// Makes the scenario's plan, and checks that the rest of the scenario fits it.
    pub(crate) fn check(&self, limits: Limits) -> Result<Plan> {
        check_count("version", self.version)?;
        let plan = Plan::new(self.settings(), limits)?;
        candidate_index(self.theta, plan.candidates.len())?;
        if let Some(files) = &self.files {
            storage::check(&plan, files, "Leave files out to draw them from the seed.")?;
        }
        faults::check(&self.faults, &plan, None)?;
        self.names.as_ref().map_or(Ok(()), Names::check)?;
        Ok(plan)
    }

    /// Its seed, or a new one that is short enough to pass on.
    pub(crate) fn seed_or_fresh(&self) -> Result<String> {
        let fresh = || Ok(format!("{:016x}", u64::from_le_bytes(system_randomness()?)));
        self.seed.clone().map_or_else(fresh, Ok)
    }
}
