//! Why a scheme cannot run in a setting, and the nearest setting where it can.

use std::iter::successors;

use crate::algebra::field::next_order;
use crate::error::{Error, grouped, listed};
use crate::lab::{Scenario, SchemeId};
use crate::rivals::Counts;
use crate::scheme::{MAX_SERVERS, Params, Settings};

/// Settings that may turn out otherwise in their own field, before the search gives up.
const MAX_MISSES: usize = 256;

pub(crate) enum Obstacle {
    Lacks { security: bool, faults: bool, collusion: bool },
    FewServers,
    TooMany { needed: u64, what: &'static str, most: u64 },
}

impl Obstacle {
    pub fn limit(needed: u64, what: &'static str, most: u64) -> Result<(), Self> {
        if needed > most { Err(Self::TooMany { needed, what, most }) } else { Ok(()) }
    }

    fn words(&self) -> String {
        match *self {
            Self::Lacks { security, faults, collusion } => {
                let lacks = [
                    (security, "no X-security"),
                    (faults, "no fault tolerance"),
                    (collusion, "no privacy for T > 1"),
                ];
                let lacks: Vec<_> = lacks.iter().filter(|lack| lack.0).map(|lack| lack.1).collect();
                format!("it has {}", listed(&lacks))
            }
            Self::FewServers => "it needs more servers".into(),
            Self::TooMany { needed, what, most } => {
                let needed = if needed < 1 << 60 { grouped(needed) } else { "over 2^60".into() };
                format!("it would need {needed} {what}, and the limit is {}", grouped(most))
            }
        }
    }
}

/// The nearest parameters that ask for nothing that a scheme lacks.
pub(super) fn covered(id: SchemeId, params: Params) -> Params {
    let plain = Params { x: 0, b: 0, u: 0, ..params };
    match id {
        SchemeId::Karpuk => plain,
        SchemeId::Obead | SchemeId::ObeadSystematic => Params { t: params.t.min(1), ..plain },
        _ => params,
    }
}

/// The least q for a setting, if nothing else stands in the way.
pub(crate) type Fits<'a> = &'a dyn Fn(&Counts) -> Result<usize, Obstacle>;

pub(crate) struct Refusal {
    id: SchemeId,
    /// As in "it needs more servers".
    pub why: String,
    /// It differs from the scenario only in its settings and θ.
    pub nearest: Option<Scenario>,
    /// Each key that differs, and its new value in words.
    changes: Vec<(&'static str, String)>,
}

impl Refusal {
    /// As in "X = 0 and N = 9".
    pub fn changes(&self) -> String {
        listed(&self.changes.iter().map(|change| &change.1).collect::<Vec<_>>())
    }
}

impl From<Refusal> for Error {
    fn from(refusal: Refusal) -> Self {
        let way_out = match refusal.nearest {
            Some(_) => format!("The nearest setting that works has {}", refusal.changes()),
            None => "Lower X, T, B and U, or the degree of the candidates".into(),
        };
        let message = format!("{} cannot run here: {}. {way_out}.", refusal.id.name(), refusal.why);
        Self::new(refusal.changes.first().map_or("n", |change| change.0), message)
    }
}

/// Nothing if the scenario, which has these counts in GF(q), fits.
pub(crate) fn refusal(
    id: SchemeId,
    scenario: &Scenario,
    counts: &Counts,
    q: u32,
    fits: Fits,
) -> Option<Refusal> {
    let why = match fits(counts) {
        Ok(least_q) if least_q <= q as usize => return None,
        Ok(least_q) => format!("it needs {least_q} field elements, and GF({q}) has too few"),
        Err(obstacle) => obstacle.words(),
    };
    let nearest = nearest(scenario, covered(id, counts.params), fits);
    let changes = nearest.as_ref().map_or(Vec::new(), |nearest| changes(scenario, nearest));
    Some(Refusal { id, why, nearest, changes })
}

/// It changes N; if no N will do, it drops candidates from the end; and after that it halves K.
fn nearest(scenario: &Scenario, Params { x, t, b, u, .. }: Params, fits: Fits) -> Option<Scenario> {
    let around = (1..MAX_SERVERS).flat_map(|by| [scenario.n + by, scenario.n.saturating_sub(by)]);
    let steps = [scenario.n].into_iter().chain(around).filter(|n| (1..=MAX_SERVERS).contains(n));
    let mut misses = 0;
    for k in successors(Some(scenario.k), |k| (*k > 1).then_some(k / 2)) {
        for p in (1..=scenario.candidates.len()).rev() {
            let (candidates, theta) = (scenario.candidates[..p].to_vec(), scenario.theta.min(p));
            let tried = Scenario { k, x, t, b, u, candidates, theta, ..scenario.clone() };
            let Ok(chosen) = tried.settings().choose_field() else { continue };
            let counts = Counts::of(&chosen);
            for n in steps.clone() {
                let params = Params { n, ..counts.params };
                let Ok(least_q) = fits(&Counts { params, ..counts }) else { continue };
                let found = in_a_field(Scenario { n, ..tried.clone() }, least_q as u32, fits);
                if found.is_some() || misses == MAX_MISSES {
                    return found;
                }
                misses += 1;
            }
        }
    }
    None
}

/// Grows a field that is too small. The candidates may read otherwise there, so it checks again.
fn in_a_field(scenario: Scenario, least_q: u32, fits: Fits) -> Option<Scenario> {
    let works = |&q: &Option<u32>| {
        let Ok(chosen) = (Settings { q, ..scenario.settings() }).choose_field() else {
            return false;
        };
        fits(&Counts::of(&chosen)).is_ok_and(|least| least <= chosen.0.q() as usize)
    };
    // The last is for a formula that needs an extension field.
    let fields = [scenario.q, Some(next_order(least_q)), Some(least_q.next_power_of_two().max(4))];
    Some(Scenario { q: fields.into_iter().find(works)?, ..scenario })
}

fn changes(old: &Scenario, new: &Scenario) -> Vec<(&'static str, String)> {
    let counts = |s: &Scenario| {
        [s.x, s.t, s.b, s.u, s.n, s.k, s.candidates.len(), s.theta, s.q.unwrap_or(0) as usize]
    };
    let keys = ["x", "t", "b", "u", "n", "k", "candidates", "theta", "q"];
    let changed =
        keys.into_iter().zip(counts(old)).zip(counts(new)).filter(|((_, old), new)| old != new);
    let words = |key: &str, value: usize| match key {
        "candidates" if value == 1 => "only the first candidate".into(),
        "candidates" => format!("only the first {value} candidates"),
        "theta" => format!("θ = {value}"),
        "q" => format!("q = {value}"),
        _ => format!("{} = {value}", key.to_uppercase()),
    };
    changed.map(|((key, _), value)| (key, words(key, value))).collect()
}
