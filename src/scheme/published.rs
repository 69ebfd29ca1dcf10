//! A plan as it travels. Whoever receives one works it out again from its settings.

use serde::{Deserialize, Deserializer, Serialize, Serializer, de};
use serde_json::{Value, json};

use super::plan::Limits;
use super::settings::VERSION;
use super::{Derived, Params, Plan, Points, Settings};
use crate::algebra::field::FieldInfo;
use crate::algebra::function::Term;
use crate::error::{Error, Result};
use crate::input::{Input, parse_json};

#[rustfmt::skip]
const KEYS: [&str; 15] = [
    "version", "n", "k", "x", "t", "b", "u", "m", "candidates", "q", "points", "serverPrivacy",
    "field", "derived", "basis",
];

/// Public knowledge. Nothing in it depends on the files, on θ or on any seed.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(rename = "Plan"))]
#[serde(rename = "Plan", rename_all = "camelCase")]
struct Published<'a> {
    /// The format's version: 1. The keys up to `serverPrivacy` are those of a scenario.
    version: usize,
    n: usize,
    k: usize,
    x: usize,
    t: usize,
    b: usize,
    u: usize,
    m: usize,
    candidates: &'a [String],
    q: u32,
    points: &'a Points,
    server_privacy: bool,
    field: FieldInfo,
    /// G, F, E, Δ, L and S.
    derived: Derived,
    /// The F polynomials that a query's weights refer to.
    basis: Vec<Vec<Term>>,
}

impl Plan {
    /// Reads a serialised plan, or makes one from a scenario's public keys: all but `theta`, `seed`,
    /// `files` and `faults`.
    pub fn from_json(text: &str) -> Result<Self> {
        Self::read(&Input::new(&parse_json(text, "plan")?, "plan"), Self::STREAMED)
    }

    pub(crate) fn read(input: &Input, limits: Limits) -> Result<Self> {
        let plan = Self::new(Settings::read(input, &KEYS)?, limits)?;
        // A party that went by other figures than ours would build messages that mean something else.
        let basis_follows = |stated: &Value| {
            // A function at a time, since a whole basis as JSON values may not fit in memory.
            let own = plan.span.basis.iter().map(|function| json!(function.terms(plan.params.m)));
            stated.as_array().is_some_and(|stated| {
                stated.len() == own.len() && own.zip(stated).all(|(own, stated)| own == *stated)
            })
        };
        for key in ["field", "derived", "basis"] {
            let stated = input.get(key);
            let follows = match (key, stated.json()) {
                (_, Value::Null) => true,
                ("field", stated) => *stated == json!(plan.field.info()),
                ("derived", stated) => *stated == json!(plan.derived),
                (_, stated) => basis_follows(stated),
            };
            if !follows {
                let message = format!(
                    "The plan's {key} does not follow from its settings. Make a new plan instead of editing one."
                );
                return Err(Error::new(key, message));
            }
        }
        Ok(plan)
    }
}

impl Serialize for Plan {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        let Params { n, k, x, t, b, u, m, server_privacy, .. } = self.params;
        #[rustfmt::skip]
        let published = Published {
            version: VERSION, n, k, x, t, b, u, m, server_privacy,
            candidates: &self.formulas,
            q: self.q(),
            points: &self.points,
            field: self.field.info(),
            derived: self.derived,
            basis: self.basis_terms(),
        };
        published.serialize(serializer)
    }
}

/// It takes a format that describes itself, such as JSON or CBOR.
impl<'de> Deserialize<'de> for Plan {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        let value = Value::deserialize(deserializer)?;
        Self::read(&Input::new(&value, "plan"), Self::STREAMED).map_err(de::Error::custom)
    }
}
