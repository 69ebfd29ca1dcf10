//! The numbers that only the page needs. Nothing here is public, so it may change in any release.

pub(crate) mod attack;
pub(crate) mod budget;
pub(crate) mod class;
pub(crate) mod data;
pub(crate) mod draft;
pub(crate) mod exercise;
pub(crate) mod focus;
pub(crate) mod heist;
pub(crate) mod ordinary;
pub(crate) mod planner;
pub(crate) mod race;
pub(crate) mod stage;
pub(crate) mod winding;

use crate::lab::Scenario;
use crate::scheme::Params;
use crate::scheme::settings::VERSION;

/// A scenario with these parameters that asks for its first candidate. It leaves the field, the
/// seed, the files and the points to their defaults.
fn scenario_of(params: &Params, candidates: &[&str]) -> Scenario {
    let Params { n, k, x, t, b, u, m, server_privacy, .. } = *params;
    Scenario {
        version: VERSION,
        n,
        k,
        x,
        t,
        b,
        u,
        m,
        candidates: candidates.iter().map(|&text| text.into()).collect(),
        theta: 1,
        q: None,
        seed: None,
        files: None,
        points: None,
        server_privacy,
        faults: Vec::new(),
        names: None,
    }
}
