//! The parties as stateless calls. Each reads the plan afresh, and checks its messages against it.

use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::Returned;
use super::convert::{input, message, output};
use crate::error::Result;
use crate::input::Input;
use crate::lab::Scenario;
use crate::memory;
use crate::scheme::settings::range;
use crate::scheme::{
    Answer, Limits, Mark, Owner, Plan, Query, Seed, Server, Share, User, decode, footprint,
};

/// What one server replies in one round: A_n^s of (26).
#[derive(Serialize, Tsify)]
#[tsify(rename = "Answer")]
#[serde(rename = "Answer")]
struct MarkedAnswer {
    /// From 1 to N.
    server: usize,
    /// From 1 to S.
    round: usize,
    /// Anything but a field element counts as silence.
    value: u32,
    /// A mark of the plan that it was made under. Without one, any plan accepts it.
    #[serde(default)]
    #[tsify(type = "string")]
    plan: Mark,
}

fn plan_from(value: &JsValue, limits: Limits) -> Result<Plan> {
    input(value, "plan", |plan| Plan::read(plan, limits))
}

fn seed_from(value: &JsValue) -> Result<Seed> {
    let text = input(value, "seed", |seed| seed.optional(Input::text))?;
    text.map_or_else(Seed::fresh, |text| Ok(Seed::from_text(&text)))
}

/// A scenario's public part. θ, the seed, the files and the faults play no part in it.
#[wasm_bindgen(unchecked_return_type = "Plan")]
pub fn plan(
    #[wasm_bindgen(unchecked_param_type = "Omit<Scenario, 'theta'> & { theta?: number }")]
    scenario: &JsValue,
) -> Returned {
    let plan = Plan::new(input(scenario, "scenario", Scenario::read_settings)?, Plan::STREAMED)?;
    memory::check(footprint::basis(&plan))?;
    output(&plan)
}

/// The owner's part: the N shares of M × L × K files. A seed serves one set of files; by default a
/// fresh one is drawn.
#[wasm_bindgen(unchecked_return_type = "Share[]")]
pub fn store(
    #[wasm_bindgen(unchecked_param_type = "Plan")] plan: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "number[][][]")] files: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "string")] seed: &JsValue,
) -> Returned {
    let plan = plan_from(plan, Plan::TRANSCRIPT)?;
    let files = input(files, "files", |files| files.list(|file| file.rows()))?;
    memory::check(footprint::storing(&plan))?;
    output(&Owner::new(&plan, seed_from(seed)?).store(&files)?)
}

/// The user's S × N queries for candidate `theta`. A seed serves one retrieval; by default a fresh
/// one is drawn.
#[wasm_bindgen(unchecked_return_type = "Query[][]")]
pub fn ask(
    #[wasm_bindgen(unchecked_param_type = "Plan")] plan: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "number")] theta: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "string")] seed: &JsValue,
) -> Returned {
    let (plan, (least, most)) = (plan_from(plan, Plan::TRANSCRIPT)?, range("theta"));
    let theta = input(theta, "theta", |theta| theta.whole(least, most))?;
    memory::check(footprint::asking(&plan) + footprint::queries(&plan))?;
    output(&User::new(&plan, theta, seed_from(seed)?)?.ask())
}

/// One server's answer. All servers have the same `key`, and the user must not. A key serves one
/// retrieval, and this call keeps no record: the caller must answer each round only once.
#[wasm_bindgen(unchecked_return_type = "Answer")]
pub fn answer(
    #[wasm_bindgen(unchecked_param_type = "Plan")] plan: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Share")] share: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Query")] query: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "string")] key: &JsValue,
) -> Returned {
    let plan = plan_from(plan, Plan::STREAMED)?;
    let (share, query) =
        (message(share, "share", Share::read)?, message(query, "query", Query::read)?);
    let key = input(key, "key", |key| match plan.params.server_privacy {
        // Anyone can guess the empty key, and it is what an unset variable gives.
        true => match key.text() {
            Ok(text) if !text.is_empty() => Ok(text),
            _ => key.refuse("the secret text that all the servers share"),
        },
        // With no mask, the key is never used.
        false => Ok(key.optional(Input::text)?.unwrap_or_default()),
    })?;
    let Answer { server, round, value } =
        Server::new(&plan, &share, Seed::from_text(&key))?.answer(&query)?;
    output(&MarkedAnswer { server, round, value, plan: Mark::of_answer(&plan) })
}

/// The result, from the answers of all rounds in any order. A missing answer is silence, and so is
/// one whose value is no field element. Answers that were made under another plan are refused.
#[wasm_bindgen(unchecked_return_type = "Recovered")]
pub fn recover(
    #[wasm_bindgen(unchecked_param_type = "Plan")] plan: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "(Answer | null | undefined)[]")] answers: &JsValue,
) -> Returned {
    let plan = plan_from(plan, Plan::STREAMED)?;
    let marked = |answer: &Input| Ok((Answer::read(answer)?, Mark::read(answer)));
    let answers = message(answers, "answers", |all| all.list(|answer| answer.optional(marked)))?;
    let answers: Vec<_> = answers.into_iter().flatten().collect();
    memory::check(footprint::decoding(&plan) + size_of_val(&answers[..]) as u64)?;
    output(&decode::recover_marked(&plan, &answers)?)
}
