//! The paper's scheme and an earlier one fetch the same function of the same files. Each retrieves as
//! often as it takes to cover the fewest rows that suit both.

use serde::Serialize;

use super::draft::refit;
use crate::error::{Error, Result};
use crate::lab::schemes::earlier::{Earlier, first_rows, size};
use crate::lab::schemes::nearest::{Obstacle, refusal};
use crate::lab::schemes::{Retrieval, arrived};
use crate::lab::{Scenario, SchemeId};
use crate::rivals::{Counts, Spending, Values};
use crate::scheme::storage::Files;
use crate::scheme::{Cost, Derived, Plan, gcd};

/// A race runs on the page's own thread, and each symbol is drawn.
const MAX_TILES: u64 = 1 << 15;
const MAX_WORK: u64 = 1 << 24;

/// @internal
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Race {
    /// Why it is not run in the scenario itself, and what differs.
    moved: Option<[String; 2]>,
    /// The setting of the race, which is the nearest one in which both schemes can run.
    scenario: Scenario,
    q: u32,
    derived: Derived,
    k_prime: usize,
    /// The results, computed directly.
    expected: Vec<u32>,
    /// The paper's scheme, then the rival.
    lanes: [Lane; 2],
}

/// @internal One scheme's part.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Lane {
    id: SchemeId,
    /// The β's that the first round reads in each row, or those that all rows share.
    betas: Vec<Vec<u32>>,
    /// For one retrieval. Its queries would serve every later one.
    rows: usize,
    uploaded: u64,
    /// What each round of the whole race paid for.
    rounds: Vec<Paid>,
    values: Vec<Option<u32>>,
    right: usize,
    downloaded: u64,
    /// Right results per downloaded symbol.
    rate: [u64; 2],
}

/// @internal What each symbol of a round paid for.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Paid {
    /// Places in `values`, from 0.
    results: Vec<usize>,
    unwanted: usize,
    noise: usize,
    /// The symbols beyond those that decoding needs.
    spare: usize,
}

impl Paid {
    /// If too few came, the round's last needs go unmet.
    fn new(Spending { results, unwanted, noise }: Spending, first: usize, mut left: usize) -> Self {
        let mut take = |needed: usize| {
            let taken = needed.min(left);
            left -= taken;
            taken
        };
        let results = results[..take(results.len())].iter().map(|place| first + place).collect();
        Self { results, unwanted: take(unwanted), noise: take(noise), spare: take(usize::MAX) }
    }
}

fn lcm(a: u64, b: u64) -> u64 {
    a / gcd(a, b) * b
}

fn fits(rival: SchemeId, counts: &Counts) -> std::result::Result<usize, Obstacle> {
    let sizes = [size(rival, counts)?, size(SchemeId::Sppc, counts)?];
    for own in sizes {
        let retrievals = lcm(sizes[0].rows, sizes[1].rows) / own.rows;
        Obstacle::limit(retrievals * own.downloaded, "tiles", MAX_TILES)?;
        let work = retrievals * (own.uploaded + own.downloaded) * counts.cost as u64;
        Obstacle::limit(work, "multiplications", MAX_WORK)?;
    }
    Ok(sizes[0].least_q.max(sizes[1].least_q))
}

pub(crate) fn race(rival: SchemeId, asked: &Scenario) -> Result<Race> {
    if rival == SchemeId::Sppc {
        return Err(Error::new("rival", "The rival must be one of the earlier schemes."));
    }
    let chosen = asked.settings().choose_field()?;
    let fits = |counts: &Counts| fits(rival, counts);
    let (scenario, moved) = match refusal(rival, asked, &Counts::of(&chosen), chosen.0.q(), &fits) {
        None => (asked.clone(), None),
        Some(refused) => {
            let Some(mut nearest) = refused.nearest.clone() else { return Err(refused.into()) };
            if (nearest.b, nearest.u) != (asked.b, asked.u) {
                nearest.faults.clear();
            }
            (refit(&nearest)?, Some([refused.why.clone(), refused.changes()]))
        }
    };
    let (plan, seed) = (scenario.check(Plan::TRANSCRIPT)?, scenario.seed_or_fresh()?);
    let Derived { l, s, delta, .. } = plan.derived;
    let with = |files, seed| Scenario { files: Some(files), seed: Some(seed), ..scenario.clone() };
    let data = |rows| first_rows(&scenario, &seed, plan.q(), rows);
    let earlier = Earlier::new(rival, &with(data(l), seed.clone()))?;
    let course = Course { files: data(lcm(l as u64, earlier.rows as u64) as usize), seed: &seed };

    let k = scenario.k;
    let our_spending = |round| {
        let row = |row: usize| plan.derived.columns(round).map(move |column| row * k + column);
        Spending { results: (0..l).flat_map(row).collect(), unwanted: 0, noise: plan.params.d() }
    };
    let betas = plan.points.beta.iter().map(|row| row[..delta].to_vec()).collect();
    let retrieve = |files, seed, _| Retrieval::ours(&with(files, seed));
    let (ours, expected) = course.run(SchemeId::Sppc, betas, l, &retrieve, &our_spending)?;

    // The scenario's faults repeat every S rounds, so that both schemes meet the same.
    let retrieve = |files, seed: String, done: usize| {
        Ok(earlier.retrieve(files, &scenario, &seed, &|round| (done + round) % s))
    };
    let (betas, spending) = (vec![earlier.rival.owner().betas], |r| earlier.rival.spending(r));
    let (theirs, _) = course.run(rival, betas, earlier.rows, &retrieve, &spending)?;
    let (derived, k_prime) = (plan.derived, plan.params.k_prime());
    Ok(Race { moved, scenario, q: plan.q(), derived, k_prime, expected, lanes: [ours, theirs] })
}

struct Course<'a> {
    files: Files,
    seed: &'a str,
}

impl Course<'_> {
    /// `retrieve` is given some rows, a seed, and the rounds so far. Also returns the true results.
    fn run(
        &self,
        id: SchemeId,
        betas: Vec<Vec<u32>>,
        rows: usize,
        retrieve: &dyn Fn(Files, String, usize) -> Result<Retrieval>,
        spending: &dyn Fn(usize) -> Spending,
    ) -> Result<(Lane, Vec<u32>)> {
        let (mut rounds, mut values, mut expected) = (Vec::new(), Values::new(), Vec::new());
        let (mut uploaded, mut downloaded) = (0, 0);
        for first in (0..self.files[0].len()).step_by(rows) {
            let files = self.files.iter().map(|file| file[first..][..rows].to_vec()).collect();
            // The first retrieval is the one that the other views show.
            let seed = if first == 0 { self.seed.into() } else { format!("{} {first}", self.seed) };
            let done = retrieve(files, seed, rounds.len())?;
            for (round, answers) in done.answers.iter().enumerate() {
                rounds.push(Paid::new(spending(round), values.len(), arrived(answers)));
            }
            (uploaded, downloaded) = (done.uploaded(), downloaded + done.downloaded());
            values.extend(done.values);
            expected.extend(done.expected);
        }
        let right =
            values.iter().zip(&expected).filter(|&(&got, &truth)| got == Some(truth)).count();
        let rate = Cost::ratio(right as u64, downloaded);
        Ok((Lane { id, betas, rows, uploaded, rounds, values, right, downloaded, rate }, expected))
    }
}
