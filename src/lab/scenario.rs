//! The small value that determines a whole run.

use serde::Serialize;

use super::Fault;
use super::read::Input;
use crate::error::{Error, Result, grouped};
use crate::function::MAX_VARIABLES;
use crate::scheme::{MAX_SERVERS, Points};

const VERSION: usize = 1;
pub(super) const MAX_CANDIDATES: usize = 64;
const KEYS: [&str; 16] = [
    "version",
    "n",
    "k",
    "x",
    "t",
    "b",
    "u",
    "m",
    "candidates",
    "theta",
    "q",
    "seed",
    "files",
    "points",
    "serverPrivacy",
    "faults",
];

/// Everything that determines a run.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Scenario {
    /// The format's version: 1.
    pub version: usize,
    /// N servers.
    pub n: usize,
    /// K data symbols in a row.
    pub k: usize,
    /// Any X servers together learn nothing of the data.
    pub x: usize,
    /// Any T servers together learn nothing of the function.
    pub t: usize,
    /// B servers may lie.
    pub b: usize,
    /// U servers may stay silent.
    pub u: usize,
    /// M files.
    pub m: usize,
    /// Polynomials in x1 … xM.
    pub candidates: Vec<String>,
    /// The candidate that the user wants.
    pub theta: usize,
    /// The field's size. By default, the smallest prime that is large enough.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub q: Option<u32>,
    /// Determines all randomness. By default, a fresh one, which the transcript reports.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub seed: Option<String>,
    /// M files of L rows and K columns. By default, drawn from the seed.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub files: Option<Vec<Vec<Vec<u32>>>>,
    /// By default, those of the paper's appendix.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub points: Option<Points>,
    /// Whether answers are masked. By default, they are.
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub server_privacy: bool,
    /// The servers that misbehave. By default, none.
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub faults: Vec<Fault>,
}

impl Scenario {
    /// Reads a scenario, refusing unknown keys and values of the wrong kind.
    pub fn from_json(text: &str) -> Result<Self> {
        let value = serde_json::from_str(text).map_err(|error| {
            Error::new("scenario", format!("The scenario is not valid JSON: {error}."))
        })?;
        Self::read(&Input::new(&value, "scenario"))
    }

    pub(crate) fn read(input: &Input) -> Result<Self> {
        // First, because a later version may well have keys that this one does not know.
        let version = input.get("version");
        if version.whole(VERSION + 1, i32::MAX as usize).is_ok() {
            return version.refuse("1 for this release of SPPC Lab (get a newer one)");
        }
        input.object(&KEYS)?;
        let count = |key| {
            let (least, most) = range(key);
            input.get(key).whole(least, most)
        };
        let points = |points: &Input| {
            points.object(&["alpha", "beta"])?;
            let alpha = points.get("alpha").list(|point| point.element())?;
            Ok(Points { alpha, beta: points.get("beta").rows()? })
        };
        Ok(Self {
            version: version.whole(VERSION, VERSION).or_else(|_| version.refuse("1"))?,
            n: count("n")?,
            k: count("k")?,
            x: count("x")?,
            t: count("t")?,
            b: count("b")?,
            u: count("u")?,
            m: count("m")?,
            candidates: input.get("candidates").list(|text| text.text())?,
            theta: count("theta")?,
            q: input.get("q").optional(read_q)?,
            seed: input.get("seed").optional(Input::text)?,
            files: input.get("files").optional(|files| files.list(|file| file.rows()))?,
            points: input.get("points").optional(points)?,
            server_privacy: input.get("serverPrivacy").optional(Input::flag)?.unwrap_or(true),
            faults: input
                .get("faults")
                .optional(|list| list.list(Fault::read))?
                .unwrap_or_default(),
        })
    }

    /// The limits on single values. `read` has applied most, but Rust callers can set fields.
    pub(super) fn check_ranges(&self) -> Result<()> {
        let Self { version, n, k, x, t, b, u, m, .. } = *self;
        let counts = [
            ("version", version),
            ("n", n),
            ("k", k),
            ("x", x),
            ("t", t),
            ("b", b),
            ("u", u),
            ("m", m),
        ];
        for (key, value) in counts {
            let (least, most) = range(key);
            if !(least..=most).contains(&value) {
                let most = grouped(most as u64);
                return Err(Error::new(
                    key,
                    format!("{key} must be from {least} to {most}, but it is {value}."),
                ));
            }
        }
        match self.candidates.len() {
            1..=MAX_CANDIDATES => Ok(()),
            count => Err(Error::new(
                "candidates",
                format!("Give 1 to {MAX_CANDIDATES} candidates, not {count}."),
            )),
        }
    }
}

fn range(key: &str) -> (usize, usize) {
    match key {
        "version" => (VERSION, VERSION),
        "n" | "k" => (1, MAX_SERVERS),
        "m" => (1, MAX_VARIABLES),
        "theta" => (1, MAX_CANDIDATES),
        _ => (0, MAX_SERVERS),
    }
}

pub(super) fn read_q(q: &Input) -> Result<u32> {
    q.element().or_else(|_| q.refuse("a prime below 2^31 or a prime power up to 65,536"))
}
