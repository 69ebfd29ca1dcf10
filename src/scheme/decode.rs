//! Section III-C: decoding. It needs nothing but the plan and the answers, and no round needs another
//! (Remark 3).

use serde::Serialize;

use super::{Answer, Plan};
use crate::algebra::poly::Observer;
use crate::algebra::reed_solomon::{Decoded, Reader};
use crate::error::Result;

/// What the user makes of one round's answers, by (27) to (32). The honest answers are values of
/// one polynomial ζ, and the round's results are ζ's values at that round's points β.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Recovery {
    /// The coefficients of ζ, lowest first, with no trailing zeros.
    pub coefficients: Vec<u32>,
    /// The servers whose answers disagree with ζ.
    pub liars: Vec<usize>,
    /// The round's results: Δ columns of each of the L rows.
    pub values: Vec<Vec<u32>>,
}

/// What the user makes of all the answers: the result V of (3), which is the wanted function of the
/// files at each position.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Recovered {
    /// L × K values, with none in the columns of a round that could not be decoded.
    pub result: Vec<Vec<Option<u32>>>,
    /// For each round, the servers whose answers disagree with ζ. A failed round names none.
    pub liars: Vec<Vec<usize>>,
}

/// (27): honest answers are ζ(α_n), with ζ of degree below N − 2B − U, so a round is a Reed–Solomon
/// word (Lemma 2). (28)–(31): the results are ζ at the round's β's.
pub(crate) fn reader(plan: &Plan, round: usize) -> Reader<'_> {
    Reader::new(&plan.field, plan.alphas(), plan.params.dimension(), plan.round_points(round))
}

/// (32): one round's results, if any ζ is within reach of its answers.
pub(crate) fn round(
    plan: &Plan,
    round: usize,
    answers: &[Option<u32>],
    observe: Observer,
) -> Option<Recovery> {
    let (Decoded { coefficients, liars }, results) = reader(plan, round).read(answers, observe)?;
    let values = results.chunks(plan.derived.delta).map(<[u32]>::to_vec).collect();
    Some(Recovery { coefficients, liars, values })
}

/// Puts the rounds' columns side by side, to make the result V of (3).
pub(crate) fn result(plan: &Plan, rounds: &[Option<&Recovery>]) -> Vec<Vec<Option<u32>>> {
    let delta = plan.derived.delta;
    let cell = |row: usize, k: usize| rounds[k / delta].map(|round| round.values[row][k % delta]);
    (0..plan.derived.l).map(|row| (0..plan.params.k).map(|k| cell(row, k)).collect()).collect()
}

/// Recovers the values (32) of every round, from answers in any order.
pub(crate) fn recover(plan: &Plan, answers: &[Answer]) -> Result<Recovered> {
    let words = (0..).zip(Answer::by_round(plan, answers)?);
    let rounds: Vec<_> = words.map(|(number, word)| round(plan, number, &word, None)).collect();
    Ok(Recovered {
        result: result(plan, &rounds.iter().map(Option::as_ref).collect::<Vec<_>>()),
        liars: rounds.into_iter().map(|round| round.map_or(vec![], |round| round.liars)).collect(),
    })
}

/// `recover` for answers with marks. One with another plan's mark counts as silence, so that a liar
/// cannot stop the user with it. Where a round fails, and more than B servers sent such marks, the
/// cause cannot be liars alone, and the answers are refused.
#[cfg(feature = "wasm")]
pub(crate) fn recover_marked(plan: &Plan, marked: &[(Answer, super::Mark)]) -> Result<Recovered> {
    use super::{Mark, mark, messages};

    let mut is_foreign = vec![false; plan.params.n];
    let heard = |&(answer, mark): &(Answer, Mark)| match is_foreign.get_mut(answer.server - 1) {
        Some(is_foreign) if !mark.agrees_with(Mark::of_answer(plan)) => {
            *is_foreign = true;
            Answer { value: messages::nonsense(), ..answer }
        }
        _ => answer,
    };
    let recovered = recover(plan, &marked.iter().map(heard).collect::<Vec<_>>())?;
    let foreign = is_foreign.iter().filter(|&&is_foreign| is_foreign).count();
    if foreign > plan.params.b && recovered.result[0].contains(&None) {
        let subject = format!("The answers of {foreign} of the servers were");
        return Err(mark::foreign("answers", &subject, mark::RETRIEVAL_PARTS));
    }
    Ok(recovered)
}
