//! An earlier scheme's parties wired together, with a scenario's faults between them.

use super::Retrieval;
use super::nearest::{self, Obstacle, covered};
use crate::algebra::field::Field;
use crate::algebra::poly::Resampler;
use crate::error::{Error, Result};
use crate::lab::simulation::{drawn_files, evaluate_cells};
use crate::lab::{Scenario, SchemeId, faults};
use crate::memory;
use crate::rivals::{
    Counts, Rival, Setting, Size, download_all, karpuk, obead, obead_systematic, raviv_karpuk,
};
use crate::scheme::settings::{candidate_index, check_count};
use crate::scheme::storage::{self, Files};
use crate::scheme::{Cost, Params, Purpose, Seed};

const MAX_ROWS: u64 = 4096;
/// A run keeps all its queries, answers and shares, so it may have only this many symbols of each.
const MAX_SYMBOLS: u64 = 1 << 22;

/// The size of a retrieval by any scheme, or what stands in its way.
pub(crate) fn size(id: SchemeId, counts: &Counts) -> std::result::Result<Size, Obstacle> {
    let (params, within) = (counts.params, covered(id, counts.params));
    let (security, faults) = (within.x < params.x, within.spare() < params.spare());
    if security || faults || within.t < params.t {
        return Err(Obstacle::Lacks { security, faults, collusion: within.t < params.t });
    }
    let size = match id {
        SchemeId::Sppc => our_size(counts),
        SchemeId::RavivKarpuk => raviv_karpuk::size(counts),
        SchemeId::Karpuk => karpuk::size(counts),
        SchemeId::Obead => obead::size(counts),
        SchemeId::ObeadSystematic => obead_systematic::size(counts),
        SchemeId::DownloadAll => download_all::size(counts),
    };
    let size = size.ok_or(Obstacle::FewServers)?;
    let stored = size.rows.saturating_mul((params.n * params.m) as u64);
    for (needed, what, most) in [
        (size.rows, "rows", MAX_ROWS),
        (size.uploaded, "query symbols", MAX_SYMBOLS),
        (size.downloaded, "answer symbols", MAX_SYMBOLS),
        (stored, "stored symbols", MAX_SYMBOLS),
    ] {
        Obstacle::limit(needed, what, most)?;
    }
    Ok(size)
}

fn our_size(&Counts { params, f, .. }: &Counts) -> Option<Size> {
    let derived = params.derive(f).ok()?;
    let (rows, rounds) = (derived.l as u64, derived.s as u64);
    let (uploaded, least_q) =
        (Cost::by_theorem(&params, &derived).upload, params.least_q() as usize);
    Some(Size { rows, rounds, uploaded, downloaded: rounds * params.n as u64, least_q })
}

/// The bytes that a retrieval of so many rows holds at its peak.
fn footprint(id: SchemeId, field: &Field, counts: &Counts, size: Size, rows: usize) -> u64 {
    let Params { n, k, m, .. } = counts.params;
    // Obead et al. send groups of any length, and the others F weights for a row.
    let width =
        if matches!(id, SchemeId::Obead | SchemeId::ObeadSystematic) { 1 } else { counts.f };
    let [uploaded, downloaded, rounds] =
        [size.uploaded, size.downloaded, size.rounds].map(|count| count as usize);
    let weights =
        Resampler::kept_weights(field, download_all::shares_wanted(&counts.params), n, rows * m);
    // The files are held twice, and the shares in four forms on their way to the user.
    2 * memory::lists([m + 1, rows], k)
        + memory::flat([4, n, rows, m])
        + memory::flat([weights + 4 * downloaded])
        + memory::lists([1, uploaded / width], width)
        + memory::lists([2 * rounds, n], 1)
}

pub(crate) struct Earlier {
    pub rival: Box<dyn Rival>,
    pub rows: usize,
}

impl Earlier {
    /// Checks the whole scenario, which the paper's own scheme need not be able to run.
    pub fn new(id: SchemeId, scenario: &Scenario) -> Result<Self> {
        check_count("version", scenario.version)?;
        let chosen = scenario.settings().choose_field()?;
        let (field, counts) = (&chosen.0, Counts::of(&chosen));
        let fits = |counts: &Counts| Ok(size(id, counts)?.least_q);
        if let Some(refusal) = nearest::refusal(id, scenario, &counts, field.q(), &fits) {
            return Err(refusal.into());
        }
        candidate_index(scenario.theta, counts.p)?;
        let own = size(id, &counts).ok().expect("it was not refused");
        // A scenario's files and faults may have been made for the paper's rows and rounds.
        let paper = our_size(&counts).unwrap_or(own);
        let rounds = own.rounds.max(paper.rounds) as usize;
        faults::check_within(&scenario.faults, field, [scenario.n, rounds], None)?;
        let mut rows = own.rows as usize;
        if let Some(files) = &scenario.files {
            let given = files.first().map_or(0, Vec::len);
            let is_known = given == rows || given as u64 == paper.rows;
            if !is_known || !storage::has_shape(files, [scenario.m, given, scenario.k]) {
                let (Scenario { m, k, .. }, name) = (scenario, id.name());
                let message = format!(
                    "Here {name} needs M = {m} files of {rows} rows and K = {k} columns. Leave files \
                     out to draw them from the seed."
                );
                return Err(Error::new("files", message));
            }
            storage::check_elements(field, files)?;
            let stored = given as u64 * (scenario.n * scenario.m) as u64;
            if id == SchemeId::DownloadAll && stored <= MAX_SYMBOLS {
                rows = given;
            }
        }
        memory::check(footprint(id, field, &counts, own, rows))?;
        let setting = Setting::new(chosen);
        let rival = match id {
            SchemeId::RavivKarpuk => raviv_karpuk::new(setting),
            SchemeId::Karpuk => karpuk::new(setting),
            SchemeId::Obead => obead::new(setting),
            SchemeId::ObeadSystematic => obead_systematic::new(setting),
            SchemeId::DownloadAll => download_all::new(setting, rows),
            SchemeId::Sppc => unreachable!("the paper's scheme is no earlier one"),
        };
        Ok(Self { rival, rows })
    }

    pub fn files(&self, scenario: &Scenario, seed: &str) -> Files {
        first_rows(scenario, seed, self.rival.owner().setting.field.q(), self.rows)
    }

    /// Runs one retrieval, with the scenario's θ and faults. `fault_round` maps each of this
    /// scheme's rounds to the scenario's round whose faults it suffers.
    pub fn retrieve(
        &self,
        files: Files,
        scenario: &Scenario,
        seed: &str,
        fault_round: &dyn Fn(usize) -> usize,
    ) -> Retrieval {
        let (rival, seed, theta) = (&self.rival, Seed::from_text(seed), scenario.theta - 1);
        let owner = rival.owner();
        let (Setting { field, candidates, .. }, shares) =
            (owner.setting, owner.store(&files, &seed));
        let mut noise = seed.stream(Purpose::QueryNoise, 0, 0);
        let user = rival.user(theta, &mut |bound| noise.below(bound));

        let mut answers = Vec::new();
        for (round, queries) in user.queries.iter().enumerate() {
            let honest = |(share, query): (&Vec<u32>, _)| Some(rival.answer(share, round, query));
            let mut came: Vec<_> = shares.iter().zip(queries).map(honest).collect();
            faults::apply_to_lists(&scenario.faults, field, &seed, fault_round(round), &mut came);
            let mut replies = 0;
            for answer in &mut came {
                if replies == rival.replies_wanted() {
                    *answer = Some(Vec::new());
                } else {
                    replies += usize::from(answer.is_some());
                }
            }
            answers.push(came);
        }
        let values = (user.recover)(&answers);
        let expected = evaluate_cells(field, &candidates[theta], &files).concat();
        Retrieval { files, queries: user.queries, answers, values, expected }
    }
}

/// So many rows of a scenario's data: its own files as far as they go, and then the seed's.
pub(crate) fn first_rows(scenario: &Scenario, seed: &str, q: u32, rows: usize) -> Files {
    let mut files = drawn_files(&Seed::from_text(seed), q, [scenario.m, rows, scenario.k]);
    for (file, given) in files.iter_mut().zip(scenario.files.iter().flatten()) {
        file.iter_mut().zip(given).for_each(|(row, given)| row.clone_from(given));
    }
    files
}
