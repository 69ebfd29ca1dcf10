//! The one call that a student's phone makes. It is built as a wasm module of its own, because the
//! page's module is too large for 300 phones on one access point.

use wasm_bindgen::prelude::*;

use crate::scheme::{Plan, Seed, Server};

/// One server's answer (26), with `lie` added. The plan, the share and the query are JSON.
///
/// Whoever has the servers' key can take every mask off, so a phone is not trusted with it. The
/// real server answers without a mask, and the phone adds `mask`, which is ψ at its own point.
#[wasm_bindgen(js_name = answerOnPhone)]
pub fn answer(plan: &str, share: &str, query: &str, mask: u32, lie: u32) -> Result<u32, JsError> {
    let mut plan = Plan::from_json(plan)?;
    plan.params.server_privacy = false;
    let (share, query) = (serde_json::from_str(share)?, serde_json::from_str(query)?);
    let unmasked = Server::new(&plan, &share, Seed::from_text(""))?.answer(&query)?;
    let add = |sum, term: u32| plan.field.add(sum, term % plan.q());
    Ok([mask, lie].into_iter().fold(unmasked.value, add))
}
