//! The Story's numbers: the scheme over fractions, so that each polynomial is a curve.
//!
//! `ordinary.rs` is that scheme, and `clock.rs` ties it to the real one. `scenes.rs` applies each
//! scene's handles to the example in `clinic.rs`.

mod clinic;
mod clock;
mod dial;
mod exact;
mod handles;
mod ordinary;
mod scenes;
#[cfg(test)]
mod tests;
mod vote;

use serde::Serialize;

use crate::error::Result;
use crate::input::Input;
use crate::scheme::Params;
pub(crate) use dial::Winding;
use exact::Exact;
use ordinary::{Curve, OrdinaryRun};
use vote::Fit;

/// @internal What the servers are spent on: the terms of (11).
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Spent {
    n: usize,
    results: usize,
    coding: usize,
    hiding: usize,
    liars: usize,
    silence: usize,
    /// All of those, with one result at least.
    needed: usize,
}

impl Spent {
    fn new(params: &Params, results: usize) -> Self {
        Self {
            n: params.n,
            results,
            coding: params.coding(),
            hiding: params.t,
            liars: params.spare() - params.u,
            silence: params.u,
            needed: params.d() + params.spare() + results.max(1),
        }
    }
}

/// @internal Every number that one scene draws.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "scene", rename_all = "camelCase")]
pub(crate) enum SceneNumbers {
    /// `needed` answers fix the curve.
    Cast {
        run: OrdinaryRun,
        sent: Vec<Option<Exact>>,
        decoded: Option<Fit>,
        needed: usize,
    },
    Line {
        run: OrdinaryRun,
        spent: Spent,
    },
    /// The lines from the guess, and from other doses, through the first pinned share.
    Share {
        run: OrdinaryRun,
        guess: Fit,
        others: Vec<Fit>,
        spent: Spent,
    },
    /// `short` is the curve through the last servers asked, one too few at most.
    Computing {
        run: OrdinaryRun,
        short: Fit,
        spent: Spent,
    },
    /// `other` asks the other question, and tells the noisy server the same.
    Question {
        run: OrdinaryRun,
        other: OrdinaryRun,
    },
    Blind {
        run: OrdinaryRun,
        short: Fit,
        spent: Spent,
    },
    /// With both patients at one point there is no run, and `run` is the example's.
    Two {
        run: OrdinaryRun,
        clash: bool,
        spent: Spent,
    },
    /// For each clinic, what the noisy server's answer gives away: patient 1's dose + days.
    Leak {
        run: OrdinaryRun,
        other: OrdinaryRun,
        sums: [Exact; 2],
    },
    /// Two clinics send the same answers. `earlier` are the answers under other masks.
    Mask {
        run: OrdinaryRun,
        other: OrdinaryRun,
        earlier: Vec<Curve>,
        spent: Spent,
    },
    Liar {
        run: OrdinaryRun,
        truth: Fit,
        picked: Fit,
        spent: Spent,
    },
    /// The curves that fit the most answers; with too few answers, some of the many that fit all.
    Silence {
        run: OrdinaryRun,
        fits: Vec<Fit>,
        decoded: Option<Fit>,
        spent: Spent,
    },
    /// `apart` has a line for each visit.
    Pack {
        run: OrdinaryRun,
        apart: Vec<OrdinaryRun>,
        spent: Spent,
    },
    Budget {
        spent: Spent,
    },
    Rounds {
        runs: Vec<OrdinaryRun>,
        spent: Spent,
    },
    /// `answers` and `results` come from the real scheme in GF(q).
    Clock {
        run: OrdinaryRun,
        q: u32,
        answers: Vec<u32>,
        results: Vec<u32>,
        /// What the first answers are multiplied by, for their sum to be patient 1's result.
        weights: Vec<Exact>,
        /// That sum of the ordinary answers, and of their remainders.
        sums: [Exact; 2],
        /// How many times q the second is more than the first.
        turns: Exact,
        /// The example's points on a clock that is too small, on one that is no field, and on q.
        clocks: Vec<Winding>,
    },
    /// For the example's dose and for another: server 1's share under each of q tilts.
    Chance {
        shares: [Vec<Exact>; 2],
        q: u32,
        wrapped: [Vec<u32>; 2],
    },
}

/// The numbers of the scene that `handles` names.
pub(crate) fn tell(handles: &Input) -> Result<SceneNumbers> {
    let scene = handles.get("scene");
    let numbers = match scene.text()?.as_str() {
        "cast" => scenes::cast,
        "line" => scenes::line,
        "share" => scenes::share,
        "computing" => scenes::computing,
        "question" => scenes::question,
        "blind" => scenes::blind,
        "two" => scenes::two,
        "leak" => scenes::leak,
        "mask" => scenes::mask,
        "liar" => scenes::liar,
        "silence" => scenes::silence,
        "pack" => scenes::pack,
        "budget" => scenes::budget,
        "rounds" => scenes::rounds,
        "clock" => scenes::clock,
        "chance" => scenes::chance,
        _ => return scene.refuse("a scene of the Story"),
    };
    numbers(handles)
}
