//! The Assumptions page: one assumption is dropped, and an attacker robs what is left.
//!
//! A recipe is worked out once, from what the attacker knows of the weakened run. It is then followed
//! in that run and in the sound one, so that the reader can compare the two.

mod decoding;
mod plot;
mod recipe;
mod servers;
#[cfg(test)]
mod tests;
mod user;
mod watched;

use serde::{Deserialize, Serialize};

use crate::error::{Clash, Error, PointName, Result};
use crate::lab::simulation::Simulation;
use crate::lab::weaken::run::{Mask, Weakened};
use crate::lab::weaken::user::Effort;
use crate::lab::{Assumption, Progress};
use crate::memory;
use crate::scheme::{Params, Plan, Points};
use plot::{Haul, OffList, Plot, Side, Trick};
use recipe::Recipe;
use watched::Watched;

/// @internal An assumption that the page can drop. `Points` stands for whichever of P1 to P4 the
/// reader's own points break.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Switch {
    FreshStorageNoise,
    FreshQueryNoise,
    P2,
    P4,
    Mask,
    FullMask,
    FreshMask,
    HonestUser,
    BlindLiars,
    Points,
}

impl Switch {
    /// The part of the switch that `weaken` knows. An attack makes any other change itself.
    fn assumption(self) -> Assumption {
        match self {
            Self::FreshStorageNoise => Assumption::FreshStorageNoise,
            Self::FreshQueryNoise => Assumption::FreshQueryNoise,
            Self::P4 => Assumption::P4,
            Self::Mask => Assumption::Mask,
            Self::FullMask => Assumption::FullMask,
            Self::FreshMask => Assumption::FreshMask,
            Self::P2 | Self::HonestUser | Self::BlindLiars | Self::Points => Assumption::None,
        }
    }
}

/// @internal
#[derive(Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct HeistRequest {
    switch: Switch,
    /// The reader's own points, which only `Switch::Points` reads.
    alpha: Vec<u32>,
    beta: Vec<Vec<u32>>,
    /// The server that attacks, where the reader may choose it. Unless there is such a server, the
    /// last one attacks, since the first few hold only noise.
    attacker: usize,
    /// The stolen value whose symbols are plotted, counted from 1. If there is no such value, it is
    /// the first that comes out right in one run and wrong in the other.
    shown: usize,
}

/// @internal One attack, made with the assumption kept and with it dropped. All counts from 1.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Heist {
    trick: Trick,
    /// The servers that attack, or that the attack is about.
    servers: Vec<usize>,
    /// The two points that the weakened run lets meet.
    clash: Option<Clash>,
    off_list: Option<OffList>,
    /// The stolen value whose symbols are plotted.
    shown: usize,
    kept: Haul,
    dropped: Haul,
}

/// The scenario's faults and its choice of a mask play no part, so that only one assumption is
/// missing at a time.
pub(crate) fn carry_out(
    simulation: &Simulation,
    request: &HeistRequest,
    progress: Progress,
) -> Result<Heist> {
    let Plan { field, params, derived, .. } = &simulation.plan;
    // The largest tables are a round's weights, a pool's equations, and a count for each cell.
    let Params { n, k, x, t, .. } = *params;
    let tables = [[n, derived.l + t], [x + 1, 2 * x + k], [derived.l, 12 * k]].map(memory::flat);
    memory::check(tables.iter().sum())?;
    let mut weak = Weakened::new(simulation, request.switch.assumption(), params.d());
    match request.switch {
        Switch::P2 => weak.points.beta = vec![weak.points.beta[0].clone(); derived.l],
        Switch::Points => {
            weak.points = Points { alpha: request.alpha.clone(), beta: request.beta.clone() };
        }
        _ => {}
    }
    let clash = match weak.points.check(field, params, derived) {
        Ok(()) => None,
        Err(refusal) => Some(refusal.0.clash.clone().ok_or(refusal)?),
    };

    let side = |run| Side { watched: Watched::new(run), haul: Haul::default() };
    let kept = side(Weakened::new(simulation, Assumption::None, params.d()));
    let mut plot = Plot {
        kept,
        dropped: side(weak),
        servers: Vec::new(),
        recipes: Vec::new(),
        off_list: None,
    };
    let server = request.attacker.wrapping_sub(1).min(n - 1);
    let trick = match (request.switch, &clash) {
        (Switch::FreshStorageNoise, _) => servers::subtract_shares(&mut plot, server),
        (Switch::FreshQueryNoise, _) => servers::subtract_queries(&mut plot, server),
        (Switch::Mask | Switch::FullMask | Switch::FreshMask, _) => {
            user::unmask(&mut plot, progress)
        }
        (Switch::HonestUser, _) => user::ask_off_list(&mut plot),
        (Switch::BlindLiars, _) => servers::send_shares(&mut plot),
        (Switch::P2, _) => decoding::pile_up(&mut plot),
        (Switch::P4 | Switch::Points, Some(clash)) => exploit(&mut plot, clash),
        (Switch::P4 | Switch::Points, None) => {
            return Err(Error::new("points", "These points do not clash. Make two of them equal."));
        }
    };

    let Plot { kept, dropped, servers, recipes, off_list } = plot;
    let mut sides = [kept, dropped];
    for Side { watched, haul } in &mut sides {
        haul.loot =
            recipes.iter().map(|recipe| recipe.follow(field, |seen| watched.read(seen))).collect();
    }
    let is_right = |side: usize, i: usize| sides[side].haul.loot[i].is_right();
    let asked = request.shown.checked_sub(1).filter(|&i| i < recipes.len());
    let telling = (0..recipes.len()).find(|&i| is_right(0, i) != is_right(1, i));
    let shown = asked.or(telling).unwrap_or(0);
    let plotted =
        recipes.get(shown).map_or_else(|| trick.backdrop(&simulation.plan), Recipe::symbols);
    let [kept, dropped] = sides.map(|Side { mut watched, haul }| Haul {
        series: watched.series(&plotted),
        alpha: watched.run.points.alpha,
        beta: watched.run.points.beta,
        faults: watched.faults,
        ..haul
    });
    let servers = servers.iter().map(|server| server + 1).collect();
    Ok(Heist { trick, servers, clash, off_list, shown: shown + 1, kept, dropped })
}

/// Picks the attack that two equal points allow.
fn exploit(plot: &mut Plot, clash: &Clash) -> Trick {
    use PointName::{Alpha, Beta};
    match clash.places {
        [Alpha { server }, Alpha { server: twin }] => {
            decoding::lose_spare(plot, [server - 1, twin - 1])
        }
        [Alpha { server }, _] | [_, Alpha { server }] => servers::read_plainly(plot, server - 1),
        _ if clash.property == 2 => decoding::pile_up(plot),
        [_, Beta { row, column }] if column > plot.plan().params.k => {
            servers::pool_shares(plot, row - 1)
        }
        [Beta { row, column }, Beta { column: lost, .. }] => {
            decoding::overwrite(plot, row - 1, [column - 1, lost - 1])
        }
    }
}

/// Roughly the multiplications that an attack takes, so that the page can hand a long one to a worker.
pub(crate) fn work(plan @ Plan { params, derived, .. }: &Plan, switch: Switch) -> f64 {
    let row = (params.k + params.x) * (params.m + 6) + derived.f * params.t;
    let answering = (derived.s * params.n) as f64 * (derived.l * row + 20 * params.n) as f64;
    let mask = Mask::without(switch.assumption(), params.d());
    let pooling = 2.0 * (params.x as f64).powi(3);
    answering + pooling + if params.g == 1 { Effort::of(plan, mask).multiplications } else { 0.0 }
}
