//! Keeps the latest long expansions. A page asks about one scenario many times over, and each party
//! reads the plan again in each call.

use std::sync::{Mutex, PoisonError};

use super::{Function, Mistake};

/// A scenario's candidates in three fields: 25 MB at the very most.
const KEPT: usize = 192;
/// Anything shorter is expanded again as quickly as it is found.
const LEAST_TERMS: usize = 32;

/// The field's size, M, the text and what it expands to. The latest is last.
static RECENT: Mutex<Vec<(u32, usize, String, Function)>> = Mutex::new(Vec::new());

pub(super) fn expansion(
    (q, m, text): (u32, usize, &str),
    expand: impl FnOnce() -> Result<Function, Mistake>,
) -> Result<Function, Mistake> {
    let recent = || RECENT.lock().unwrap_or_else(PoisonError::into_inner);
    let known = recent().extract_if(.., |kept| (kept.0, kept.1, &*kept.2) == (q, m, text)).next();
    let function = known.map_or_else(expand, |kept| Ok(kept.3))?;
    if function.term_count() >= LEAST_TERMS {
        let mut recent = recent();
        if recent.len() == KEPT {
            recent.remove(0);
        }
        recent.push((q, m, text.into(), function.clone()));
    }
    Ok(function)
}
