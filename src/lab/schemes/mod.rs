//! Any scheme of the comparison, run on a scenario.

pub(crate) mod earlier;
pub(crate) mod nearest;

use serde::Serialize;

use super::{Round, Scenario, SchemeId, Verdict, run};
use crate::error::Result;
use crate::memory;
use crate::rivals::{Answers, Query, Values};
use crate::scheme::Cost;
use crate::scheme::storage::Files;
use earlier::Earlier;

/// One retrieval by one scheme, with every message, and costs counted from them.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct SchemeRun {
    /// The scenario's seed, or the one drawn for it.
    pub seed: String,
    /// The M files, each with `rows` rows of K values.
    pub files: Vec<Vec<Vec<u32>>>,
    /// By round and server: F weights for each row that the round reads, or, for Obead et al., groups
    /// of signed row numbers.
    pub queries: Vec<Vec<Vec<Vec<i32>>>>,
    /// By round and server: the symbols that came. None from a silent server, and an empty list from
    /// one that was not asked.
    pub answers: Vec<Vec<Option<Vec<u32>>>>,
    /// `rows` × K values, or nothing if any of them failed to decode.
    pub result: Option<Vec<Vec<u32>>>,
    /// How the result compares with the directly computed one.
    pub verdict: Verdict,
    /// The rows of each file that it fetches.
    pub rows: usize,
    /// The rounds that it takes.
    pub rounds: usize,
    /// The count of all the numbers in `queries`.
    pub uploaded: u64,
    /// The count of all the numbers in `answers`.
    pub downloaded: u64,
    /// Values in `result`, right or wrong, per downloaded symbol, in lowest terms.
    pub rate: [u64; 2],
}

/// Runs the paper's scheme, or a reconstruction of an earlier one, with the scenario's faults.
///
/// An earlier scheme has its own points and no mask. One that does not cover the scenario, or would
/// be too large, is refused with the nearest setting that works.
pub fn run_scheme(id: SchemeId, scenario: &Scenario) -> Result<SchemeRun> {
    let seed = scenario.seed_or_fresh()?;
    let retrieval = match id {
        SchemeId::Sppc => {
            Retrieval::ours(&Scenario { seed: Some(seed.clone()), ..scenario.clone() })?
        }
        _ => {
            let earlier = Earlier::new(id, scenario)?;
            earlier.retrieve(earlier.files(scenario, &seed), scenario, &seed, &|round| round)
        }
    };
    let (uploaded, downloaded) = (retrieval.uploaded(), retrieval.downloaded());
    let Retrieval { files, queries, answers, values, expected } = retrieval;
    let values: Option<Vec<u32>> = values.into_iter().collect();
    let verdict = match &values {
        None => Verdict::Failed,
        Some(values) if *values == expected => Verdict::Correct,
        Some(_) => Verdict::Wrong,
    };
    Ok(SchemeRun {
        rate: Cost::ratio(values.as_ref().map_or(0, Vec::len) as u64, downloaded),
        result: values.map(|values| values.chunks(scenario.k).map(<[u32]>::to_vec).collect()),
        rows: files[0].len(),
        rounds: answers.len(),
        seed,
        files,
        queries,
        answers,
        verdict,
        uploaded,
        downloaded,
    })
}

/// What any scheme's retrieval comes to.
pub(crate) struct Retrieval {
    pub files: Files,
    pub queries: Vec<Vec<Query>>,
    pub answers: Vec<Answers>,
    pub values: Values,
    /// The same, computed directly.
    pub expected: Vec<u32>,
}

impl Retrieval {
    pub fn ours(scenario: &Scenario) -> Result<Self> {
        let transcript = run(scenario)?;
        memory::check(memory::lists([transcript.rounds.len(), scenario.n], 1))?;
        let (mut queries, mut answers) = (Vec::new(), Vec::new());
        for Round { queries: sent, answers: came, .. } in transcript.rounds {
            let signed = |row: Vec<u32>| row.into_iter().map(|weight| weight as i32).collect();
            queries.push(
                sent.into_iter().map(|rows| rows.into_iter().map(signed).collect()).collect(),
            );
            answers.push(came.into_iter().map(|answer| Some(vec![answer?])).collect());
        }
        let (values, expected) = (transcript.result.concat(), transcript.expected.concat());
        Ok(Self { files: transcript.files, queries, answers, values, expected })
    }

    pub fn uploaded(&self) -> u64 {
        self.queries.iter().flatten().flatten().map(|list| list.len() as u64).sum()
    }

    pub fn downloaded(&self) -> u64 {
        self.answers.iter().map(arrived).sum::<usize>() as u64
    }
}

/// The symbols that came in a round.
pub(crate) fn arrived(answers: &Answers) -> usize {
    answers.iter().flatten().map(Vec::len).sum()
}
