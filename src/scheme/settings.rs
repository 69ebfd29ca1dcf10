//! The public choices that a plan is made from, and their limits.

use super::{MAX_SERVERS, Params, Points};
use crate::algebra::field::{Field, next_prime};
use crate::algebra::function::{Function, MAX_VARIABLES, parse};
use crate::error::{Error, Result, grouped, use_up_to};
use crate::input::Input;

pub(crate) const VERSION: usize = 1;
pub(crate) const MAX_CANDIDATES: usize = 64;
/// A field in which no coefficient that a person types is likely to vanish.
pub(crate) const LARGE_PRIME: u32 = 2_147_483_629;

/// A scenario without its secrets and faults.
#[derive(Clone)]
pub(crate) struct Settings {
    pub n: usize,
    pub k: usize,
    pub x: usize,
    pub t: usize,
    pub b: usize,
    pub u: usize,
    pub m: usize,
    pub candidates: Vec<String>,
    pub q: Option<u32>,
    pub points: Option<Points>,
    pub server_privacy: bool,
}

/// The field, and the candidates and parameters as they are in it.
pub(crate) type InField = (Field, Vec<Function>, Params);

/// The least and the most of a count.
pub(crate) fn range(key: &str) -> (usize, usize) {
    match key {
        "version" => (VERSION, VERSION),
        "n" | "k" => (1, MAX_SERVERS),
        "m" => (1, MAX_VARIABLES),
        "theta" => (1, MAX_CANDIDATES),
        _ => (0, MAX_SERVERS),
    }
}

pub(crate) fn read_count(input: &Input, key: &str) -> Result<usize> {
    let (least, most) = range(key);
    input.get(key).whole(least, most)
}

/// Reading applies the same limits, but a Rust caller can set a scenario's fields.
pub(crate) fn check_count(key: &str, value: usize) -> Result<()> {
    let (least, most) = range(key);
    if (least..=most).contains(&value) {
        return Ok(());
    }
    let most = grouped(most as u64);
    Err(Error::new(key, format!("{key} must be from {least} to {most}, but it is {value}.")))
}

pub(crate) fn check_candidate_count(count: usize) -> Result<()> {
    if (1..=MAX_CANDIDATES).contains(&count) {
        return Ok(());
    }
    Err(Error::new("candidates", format!("Give 1 to {MAX_CANDIDATES} candidates, not {count}.")))
}

/// θ ∈ \[P\], counted from 0.
pub(crate) fn candidate_index(theta: usize, count: usize) -> Result<usize> {
    if (1..=count).contains(&theta) {
        return Ok(theta - 1);
    }
    let message = format!("theta is {theta}, which names no candidate. {}.", use_up_to(count));
    Err(Error::new("theta", message).with_fix(Some(1)))
}

impl Settings {
    /// Reads the settings from an object, which may have no keys but `keys`.
    pub fn read(input: &Input, keys: &[&str]) -> Result<Self> {
        // First, because a later version may well have keys that this one does not know.
        let version = input.get("version");
        if version.whole(VERSION + 1, i32::MAX as usize).is_ok() {
            return version.refuse("1 for this release of SPPC Lab (get a newer one)");
        }
        input.object(keys)?;
        version.whole(VERSION, VERSION).or_else(|_| version.refuse("1"))?;
        let points = |points: &Input| {
            points.object(&["alpha", "beta"])?;
            let alpha = points.get("alpha").list(|point| point.element())?;
            Ok(Points { alpha, beta: points.get("beta").rows()? })
        };
        Ok(Self {
            n: read_count(input, "n")?,
            k: read_count(input, "k")?,
            x: read_count(input, "x")?,
            t: read_count(input, "t")?,
            b: read_count(input, "b")?,
            u: read_count(input, "u")?,
            m: read_count(input, "m")?,
            candidates: input.get("candidates").list(|text| text.text())?,
            q: input.get("q").optional(Input::field_size)?,
            points: input.get("points").optional(points)?,
            server_privacy: input.get("serverPrivacy").optional(Input::flag)?.unwrap_or(true),
        })
    }

    /// Reads the candidates in GF(q). Without a q, it takes the smallest prime that Lemma 4 allows.
    pub fn choose_field(&self) -> Result<InField> {
        self.check_counts()?;
        if let Some(q) = self.q {
            return self.in_field(q);
        }
        // The bound on q depends on G, which can only drop when coefficients vanish mod p. So G in
        // a large field gives a floor, and each prime from there is tried in turn.
        let mut q = next_prime(self.in_field(LARGE_PRIME)?.2.least_q());
        loop {
            let chosen = self.in_field(q)?;
            if q >= chosen.2.least_q() {
                return Ok(chosen);
            }
            q = next_prime(q + 1);
        }
    }

    /// The candidates φ^(u) of Section II over GF(q), whose largest degree is G.
    fn in_field(&self, q: u32) -> Result<InField> {
        let Self { n, k, x, t, b, u, m, server_privacy, .. } = *self;
        let field = Field::new(q)?;
        let read = |(number, text): (usize, &String)| {
            parse(&field, m, text).map_err(|mistake| {
                let (position, why) = (mistake.position, mistake.message);
                let message = format!("Candidate {number}, position {position}: {why}");
                let mut error = Error::new("candidates", message);
                (error.0.candidate, error.0.position) = (Some(number), Some(position));
                error
            })
        };
        let candidates: Vec<Function> =
            (1..).zip(&self.candidates).map(read).collect::<Result<_>>()?;
        let g = candidates.iter().map(Function::degree).max().unwrap_or(0);
        if g == 0 {
            let message = "Every candidate is a constant in this field, so G = 0. Give one that depends on a file, such as x1.";
            return Err(Error::new("candidates", message));
        }
        Ok((field, candidates, Params { n, k, x, t, b, u, m, g, server_privacy }))
    }

    fn check_counts(&self) -> Result<()> {
        let Self { n, k, x, t, b, u, m, .. } = *self;
        for (key, value) in [("n", n), ("k", k), ("x", x), ("t", t), ("b", b), ("u", u), ("m", m)] {
            check_count(key, value)?;
        }
        check_candidate_count(self.candidates.len())
    }
}
