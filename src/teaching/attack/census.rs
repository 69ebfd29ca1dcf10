//! An attacker's exact distribution: the scheme is run on every secret with every value of the
//! randomness that reaches the attacker.

use serde::{Deserialize, Serialize};

use super::{blocks, digits, replay};
use crate::error::{Error, Result};
use crate::lab::simulation::{Simulation, evaluate};
use crate::lab::{Scenario, audit};
use crate::scheme::{Plan, QueryPolynomials, storage};

/// A power of two that bounds the runs, and the counts kept.
const MAX_CASES: u32 = 22;

/// @internal What the attacker wants to learn.
#[derive(Clone, Copy, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub(crate) enum Target {
    /// The files, from a coalition's shares.
    Data,
    /// θ, from a coalition's queries.
    Function,
    /// Which of the files with the true results it is, from the user's own noise and all answers.
    User,
}

/// @internal
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Census {
    /// Each as the files' symbols, flat, or as θ.
    pub secrets: Vec<Vec<u32>>,
    /// The values of the randomness.
    pub cases: u32,
    /// The symbols in a view.
    pub length: usize,
    /// For each secret, how often each view comes up. A view is a number in base q, its first
    /// symbol highest.
    pub counts: Vec<Vec<u32>>,
    /// The mutual information of the view and a uniform secret.
    pub bits: f64,
    pub symbols: f64,
}

pub(crate) fn census(scenario: &Scenario, target: Target, servers: &[usize]) -> Result<Census> {
    let simulation = Simulation::new(scenario, Plan::TRANSCRIPT)?;
    let Plan { field, params, derived, .. } = &simulation.plan;
    let members = audit::members(&simulation.plan, servers)?;
    let (q, rows) = (field.q(), params.m * derived.l);
    let query = derived.s * derived.l * derived.f;
    let (secret, noise, length) = match target {
        Target::Data => (rows * params.k, rows * params.x, rows * members.len()),
        Target::Function => (0, query * params.t, query * members.len()),
        Target::User => (
            rows * params.k,
            rows * params.x + query * params.t + derived.s * params.mask_symbols(),
            query * params.t + derived.s * params.n,
        ),
    };
    let power = |exponent: usize| q.saturating_pow(exponent as u32);
    if power(secret + noise.max(length)) > 1 << MAX_CASES {
        let message = format!(
            "Counting every case takes over 2^{MAX_CASES} of them. Use a smaller field, or less noise."
        );
        return Err(Error::new("scenario", message));
    }

    let all = |count: usize| (0..power(count)).map(move |code| digits(code, &vec![q; count]));
    let files = |flat: &[u32]| blocks(&mut flat.iter().copied(), [params.m, derived.l, params.k]);
    let secrets: Vec<Vec<u32>> = match target {
        Target::Data => all(secret).collect(),
        Target::Function => {
            (1..=simulation.plan.candidates.len() as u32).map(|u| vec![u]).collect()
        }
        Target::User => {
            let results = |flat: &[u32]| evaluate(&simulation.plan, scenario.theta, &files(flat));
            all(secret).filter(|flat| results(flat) == simulation.expected).collect()
        }
    };
    let count = |secret: &Vec<u32>| {
        let mut counts = vec![0; power(length) as usize];
        for noise in all(noise) {
            let view = view(&simulation, target, &members, secret, &noise);
            counts[view.iter().fold(0, |code, symbol| code * q + symbol) as usize] += 1;
        }
        counts
    };
    let counts: Vec<Vec<u32>> = secrets.iter().map(count).collect();
    let bits = information(&counts);
    let symbols = bits / f64::from(q).log2();
    Ok(Census { secrets, cases: power(noise), length, counts, bits, symbols })
}

fn view(
    Simulation { plan, theta, .. }: &Simulation,
    target: Target,
    members: &[usize],
    secret: &[u32],
    noise: &[u32],
) -> Vec<u32> {
    let Plan { params, derived, points, span, .. } = plan;
    let files = || blocks(&mut secret.iter().copied(), [params.m, derived.l, params.k]);
    let stored = [params.m, derived.l, params.x];
    let symbols = &mut noise.iter().copied();
    let mut rounds = |theta: usize| -> Vec<QueryPolynomials> {
        let (wanted, shape) = (&span.coordinates[theta - 1], [derived.l, derived.f, params.t]);
        let round = |s| QueryPolynomials::new(plan, s, wanted, blocks(symbols, shape));
        (0..derived.s).map(round).collect()
    };
    match target {
        Target::Data => {
            let shares = storage::encode(plan, &files(), &blocks(symbols, stored));
            members.iter().flat_map(|&server| &shares[server].symbols.flat).copied().collect()
        }
        Target::Function => {
            let rounds = rounds(secret[0] as usize);
            let sent = |&n: &usize| rounds.iter().flat_map(move |rho| rho.at(points.alpha[n]));
            members.iter().flat_map(sent).collect()
        }
        Target::User => {
            let queries: Vec<_> =
                rounds(*theta).into_iter().map(|rho| rho.into_queries().collect()).collect();
            let own = &noise[..noise.len() - symbols.len()];
            let masks = blocks(symbols, [1, derived.s, params.mask_symbols()]);
            let answers = replay(plan, &files(), &blocks(symbols, stored), &queries, &masks[0]);
            [own, &answers.concat()].concat()
        }
    }
}

/// In bits. Equal counts give ratios of exactly 1, so no information is exactly 0.
fn information(counts: &[Vec<u32>]) -> f64 {
    let (mut sum, mut all) = (0.0, 0.0);
    for view in 0..counts[0].len() {
        let column = || counts.iter().map(|counts| f64::from(counts[view])).filter(|&c| c > 0.0);
        let total: f64 = column().sum();
        sum += column().map(|c| c * (c * counts.len() as f64 / total).log2()).sum::<f64>();
        all += total;
    }
    sum / all
}
