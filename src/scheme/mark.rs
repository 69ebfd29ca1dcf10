//! A message's mark of the plan that it was made under. Under another plan the same numbers would
//! mean something else, and decode to a wrong result with no sign of it.
//!
//! A mark covers only what the message's meaning depends on, so a share still serves a plan with
//! other candidates. It guards against mistakes, and is no signature: anyone can work it out.

use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde_json::Value;
use sha2::{Digest, Sha256};

use super::Plan;
use crate::error::{Error, Result};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Mark {
    /// A message that was made by hand, or by a release without marks. Any plan accepts it.
    #[default]
    Missing,
    Of(u64),
    /// A mark that could not be read. No plan accepts it.
    Unreadable,
}

impl Mark {
    /// For the share of a server, counted from 1.
    pub fn of_share(plan: &Plan, server: usize) -> Self {
        Self::at(plan, server, digests(plan)[0])
    }

    /// For the queries to a server, counted from 1.
    pub fn of_query(plan: &Plan, server: usize) -> Self {
        Self::at(plan, server, digests(plan)[1])
    }

    /// The same for every server, so that a liar who copies another's answer is still named.
    #[cfg(feature = "wasm")]
    pub fn of_answer(plan: &Plan) -> Self {
        Self::Of(digests(plan)[1])
    }

    fn at(plan: &Plan, server: usize, digest: u64) -> Self {
        Self::Of(digest ^ u64::from(plan.points.alpha[server - 1]))
    }

    pub fn agrees_with(self, wanted: Self) -> bool {
        self == Self::Missing || self == wanted
    }

    pub fn from_json(value: &Value) -> Self {
        let digits = value.as_str().and_then(|text| u64::from_str_radix(text, 16).ok());
        match value {
            Value::Null => Self::Missing,
            _ => digits.map_or(Self::Unreadable, Self::Of),
        }
    }

    /// `subject` names the message, and `parts` what its mark covers.
    pub(super) fn check(self, wanted: Self, key: &str, subject: &str, parts: &str) -> Result<()> {
        if self.agrees_with(wanted) {
            return Ok(());
        }
        Err(foreign(key, &format!("{subject} was"), parts))
    }
}

pub(super) const SHARE_PARTS: &str = "q, K, X, M or points";
pub(super) const RETRIEVAL_PARTS: &str = "candidates (or their order), q, K, X, T, M or points";

pub(super) fn foreign(key: &str, subject: &str, parts: &str) -> Error {
    let message = format!(
        "{subject} made under another plan, with other {parts}. Give every party the same plan."
    );
    Error::new(key, message)
}

/// The digest of what a share depends on, and that of what a query depends on besides.
fn digests(plan: &Plan) -> [u64; 2] {
    let Plan { params, derived, points, span, .. } = plan;
    let counts = |counts: &[usize]| counts.iter().map(|&count| count as u32).collect::<Vec<_>>();
    let feed = |hash: &mut Sha256, words: &[u32]| {
        hash.update(words.iter().flat_map(|word| word.to_le_bytes()).collect::<Vec<_>>());
    };
    let start = |hash: &Sha256| u64::from_le_bytes(hash.clone().finalize().as_chunks().0[0]);
    *plan.digests.get_or_init(|| {
        let mut hash = Sha256::new();
        feed(&mut hash, &counts(&[plan.q() as usize, params.k, params.x, params.m, derived.l]));
        points.beta.iter().for_each(|row| feed(&mut hash, row));
        let of_shares = start(&hash);
        feed(&mut hash, &counts(&[params.t, derived.delta]));
        // Only as many α's as fix ζ, since a plan that drops a spare server reads the same answers.
        feed(&mut hash, &points.alpha[..params.dimension()]);
        for function in &span.basis {
            feed(&mut hash, &counts(&[function.term_count()]));
            for term in function.terms(params.m) {
                feed(&mut hash, &[&[term.coefficient], &term.exponents[..]].concat());
            }
        }
        [of_shares, start(&hash)]
    })
}

/// A compact format has no room for a key that may be missing, so there a mark takes no bytes, and
/// the messages that earlier releases wrote still read.
impl Serialize for Mark {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        match self {
            _ if !serializer.is_human_readable() => serializer.serialize_unit(),
            Self::Missing => serializer.serialize_none(),
            Self::Of(digest) => serializer.serialize_str(&format!("{digest:016x}")),
            Self::Unreadable => serializer.serialize_str("unreadable"),
        }
    }
}

impl<'de> Deserialize<'de> for Mark {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        if !deserializer.is_human_readable() {
            return <()>::deserialize(deserializer).map(|()| Self::Missing);
        }
        Ok(Self::from_json(&Value::deserialize(deserializer)?))
    }
}
