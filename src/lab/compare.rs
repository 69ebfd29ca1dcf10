//! The paper's comparison tables as numbers. Nothing is run here: `run_scheme` counts real costs.

use serde::Serialize;

use super::Scenario;
use crate::error::Result;
use crate::rivals::download_all;
use crate::scheme::{Cost, Derived, Params, Plan, gcd};

/// A way to compute privately on coded files.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum SchemeId {
    /// The paper's own scheme.
    Sppc,
    /// Raviv and Karpuk's U-B-MDS-XTPPC scheme.
    RavivKarpuk,
    /// Karpuk's systematic MDS-TPPC scheme.
    Karpuk,
    /// The non-systematic MDS-PPC scheme of Obead et al.
    Obead,
    /// The systematic MDS-PPC scheme of Obead et al.
    ObeadSystematic,
    /// The baseline, in which the user downloads every file.
    DownloadAll,
}

impl SchemeId {
    /// The scheme's name, as it is serialised.
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Sppc => "sppc",
            Self::RavivKarpuk => "raviv-karpuk",
            Self::Karpuk => "karpuk",
            Self::Obead => "obead",
            Self::ObeadSystematic => "obead-systematic",
            Self::DownloadAll => "download-all",
        }
    }

    #[cfg(feature = "wasm")]
    pub(crate) fn read(input: &crate::input::Input) -> Result<Self> {
        use SchemeId::*;
        let all = [Sppc, RavivKarpuk, Karpuk, Obead, ObeadSystematic, DownloadAll];
        let found = all.into_iter().find(|id| input.json() == id.name());
        found
            .map_or_else(|| input.refuse(&format!("one of {}", all.map(Self::name).join(", "))), Ok)
    }
}

/// Something that a scenario asks for, and a scheme may lack.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Feature {
    /// The function is hidden from more than one colluding server: T > 1.
    Collusion,
    /// The data is hidden from the servers: X > 0.
    Security,
    /// Servers may lie or stay silent: B > 0 or U > 0.
    Faults,
    /// The user learns only the results.
    ServerPrivacy,
    /// N is so small that the scheme would be feasible only with T = 0.
    FewServers,
}

/// One scheme's costs. If it does not apply, they are for the nearest setting where it does: the
/// same scenario without what it lacks. A complexity is what stands inside the paper's O(·).
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Comparison {
    /// The scheme that these costs belong to.
    pub id: SchemeId,
    /// Whether the scheme offers everything that the scenario asks for.
    pub applies: bool,
    /// What the scenario asks for and it does not offer.
    pub lacks: Vec<Feature>,
    /// Results per downloaded symbol, in lowest terms. For Obead et al., as M grows without bound.
    pub rate: [u64; 2],
    /// Which of the three cases of R∞′ holds, for the systematic scheme of Obead et al.
    pub rate_case: Option<u8>,
    /// Common randomness per result, for the one scheme that has a mask.
    pub secrecy_rate: Option<[u64; 2]>,
    /// The number of query symbols. It is absent where the paper's formula is not positive.
    pub upload: Option<f64>,
    /// The least size q of a field in which the scheme runs.
    pub field_size: Option<u32>,
    /// The user's work to make the queries.
    pub query_complexity: Option<f64>,
    /// One server's work.
    pub server_complexity: Option<f64>,
    /// The user's work to decode.
    pub decoding_complexity: Option<f64>,
}

/// Evaluates Theorem 2 for the paper's scheme, and the formulas of Section V for each earlier one.
/// The entries are in the order of [`SchemeId`].
pub fn compare(scenario: &Scenario) -> Result<Vec<Comparison>> {
    use Feature::*;
    let plan = scenario.check(Plan::NEVER_RUN)?;
    let (asked, derived) = (plan.params, plan.derived);
    let lacking = |missing: &[Feature], entry: Comparison| {
        let is_asked = |feature: &Feature| match feature {
            Collusion => asked.t > 1,
            Security => asked.x > 0,
            Faults => asked.b + asked.u > 0,
            ServerPrivacy => asked.server_privacy,
            FewServers => asked.n <= asked.g * (asked.k - 1) + 1,
        };
        let lacks: Vec<Feature> = missing.iter().copied().filter(is_asked).collect();
        Comparison { applies: lacks.is_empty(), lacks, ..entry }
    };
    let plain = Params { x: 0, b: 0, u: 0, ..asked };
    let lone = Params { t: 1, ..plain };
    let lone = Params { n: lone.n.max(lone.least_n()), ..lone };
    let (p, q) = (plan.candidates.len(), plan.field.q());
    let all = [Collusion, Security, Faults, ServerPrivacy, FewServers];
    Ok(vec![
        ours(&asked, &derived),
        lacking(&[ServerPrivacy], raviv_karpuk(&asked, derived.f)),
        lacking(&[Security, Faults, ServerPrivacy], karpuk(&plain, derived.f)),
        lacking(&all, obead(&lone, p, q)),
        lacking(&all, obead_systematic(&lone, p, q)),
        lacking(&[ServerPrivacy], download_all(&asked)),
    ])
}

impl Comparison {
    fn new(id: SchemeId, results: usize, downloaded: usize) -> Self {
        Self {
            id,
            applies: true,
            lacks: Vec::new(),
            rate: Cost::ratio(results as u64, downloaded as u64),
            rate_case: None,
            secrecy_rate: None,
            upload: None,
            field_size: None,
            query_complexity: None,
            server_complexity: None,
            decoding_complexity: None,
        }
    }

    fn costing(self, upload: f64, field_size: usize, [query, server, decoding]: [f64; 3]) -> Self {
        Self {
            upload: (upload > 0.0).then_some(upload),
            field_size: Some(field_size as u32),
            query_complexity: Some(query),
            server_complexity: Some(server),
            decoding_complexity: Some(decoding),
            ..self
        }
    }
}

/// N log²N log log N, with logarithms to base 2 and none taken as less than 1.
fn fast(n: usize) -> f64 {
    let log = (n as f64).log2().max(1.0);
    n as f64 * log * log * log.log2().max(1.0)
}

/// G^M, the work of evaluating one function.
fn evaluation(params: &Params) -> f64 {
    (params.g as f64).powi(params.m as i32)
}

/// The costs of the paper's scheme, by Theorem 2.
fn ours(params: &Params, derived: &Derived) -> Comparison {
    let cost = Cost::by_theorem(params, derived);
    let [s, l, f] = [derived.s, derived.l, derived.f].map(|v| v as f64);
    let work = [s * l * f * fast(params.n), s * l * evaluation(params), s * fast(params.n)];
    let entry = Comparison::new(SchemeId::Sppc, derived.e, params.n - params.u);
    Comparison { secrecy_rate: Some(cost.secrecy_rate), ..entry }.costing(
        cost.upload as f64,
        params.least_q() as usize,
        work,
    )
}

fn raviv_karpuk(params: &Params, f: usize) -> Comparison {
    let Params { n, k, x, u, g, .. } = *params;
    let (coefficients, rounds) = (params.k_prime(), (g * (k + x)) as f64);
    let work = [f as f64 * fast(n), evaluation(params), fast(n)].map(|once| rounds * once);
    let entry = Comparison::new(SchemeId::RavivKarpuk, params.e() * k, (n - u) * coefficients);
    entry.costing((coefficients * n * f) as f64, n + k, work)
}

fn karpuk(params: &Params, f: usize) -> Comparison {
    let (n, k, results) = (params.n, params.k, params.e().min(params.k));
    let rounds = (k as u64 / gcd(k as u64, results as u64)) as f64;
    let work = [(n * f * f) as f64, evaluation(params), fast(n)].map(|once| rounds * once);
    Comparison::new(SchemeId::Karpuk, results, n).costing(rounds * (n * f) as f64, n, work)
}

/// Not in the paper's tables. It pays for the same X and B as the others: K + X + 2B whole shares.
fn download_all(params: &Params) -> Comparison {
    let downloaded = params.m * download_all::shares_wanted(params);
    let entry = Comparison::new(SchemeId::DownloadAll, params.k, downloaded);
    Comparison { upload: Some(0.0), ..entry }
}

fn obead(params: &Params, p: usize, q: u32) -> Comparison {
    let (n, k, k_prime) = (params.n, params.k, params.k_prime());
    let entry = Comparison::new(SchemeId::Obead, params.e() * k, n * k_prime);
    obead_costs(entry, params, [p, k_prime, n, n], q)
}

fn obead_systematic(params: &Params, p: usize, q: u32) -> Comparison {
    let (n, k, k_prime) = (params.n, params.k, params.k_prime());
    let blocks = n / k_prime;
    let (case, results, n_prime) = match (blocks, n % k_prime < k) {
        (1, true) => (1, n - k_prime, n),
        (_, true) => (2, (blocks - 1) * k, k + (blocks - 1) * k_prime),
        (_, false) => (3, blocks * k, k + blocks * k_prime),
    };
    let e_prime = n_prime - n_prime / k_prime * (k_prime - k);
    let entry = Comparison::new(SchemeId::ObeadSystematic, results, n_prime);
    obead_costs(Comparison { rate_case: Some(case), ..entry }, params, [p, k, n_prime, e_prime], q)
}

/// The two schemes' costs have one shape. `used` is N or N′, `base` N or E′, `width` K′ or K.
fn obead_costs(
    entry: Comparison,
    params: &Params,
    [p, width, used, base]: [usize; 4],
    q: u32,
) -> Comparison {
    let [n, k, k_prime, width, base] =
        [params.n, params.k, params.k_prime(), width, base].map(|v| v as f64);
    let (lower, p) = (base.powi(p as i32 - 1), p as f64);
    let choices = ln_factorial(lower * base) - ln_factorial(lower * k_prime);
    let work = [
        n * p * width * lower,
        lower * base * p * evaluation(params),
        k * lower * base * fast(used),
    ];
    entry.costing(used as f64 * p * choices / f64::from(q).ln(), params.n, work)
}

/// By Stirling's series from where that is good to ten digits.
fn ln_factorial(n: f64) -> f64 {
    if n < 64.0 {
        return (2..=n as u32).map(|i| f64::from(i).ln()).sum();
    }
    n * n.ln() - n + (std::f64::consts::TAU * n).ln() / 2.0 + 1.0 / (12.0 * n)
}
