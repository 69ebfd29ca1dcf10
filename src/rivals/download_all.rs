//! The baseline, at rate K/(M(K + X + 2B)): take whole shares from the first K + X + 2B servers that
//! reply, rebuild every file, and compute at home. There is no query, so any number of servers learn
//! nothing of θ.

use super::{Answers, Counts, Draw, Query, Rival, Setting, Size, Storage, User, Values};
use crate::algebra::reed_solomon::Reader;
use crate::scheme::Params;

/// Stands in for an unreadable symbol. No supported field contains it.
const UNREAD: u32 = u32::MAX;

struct DownloadAll {
    setting: Setting,
    rows: usize,
}

/// K + X + 2B: enough shares to fix each storage polynomial, even if B of them are false.
pub(crate) fn shares_wanted(params: &Params) -> usize {
    params.k + params.x + params.for_liars()
}

/// The size of the smallest retrieval, which fetches one row.
pub(crate) fn size(&Counts { params, .. }: &Counts) -> Option<Size> {
    let downloaded = (params.m * shares_wanted(&params)) as u64;
    // With noise, a server at a β would hold plain data.
    let least_q = params.n + if params.x > 0 { params.k } else { 0 };
    let size = Size { rows: 1, rounds: 1, uploaded: 0, downloaded, least_q };
    (params.n >= shares_wanted(&params) + params.u).then_some(size)
}

/// It takes files of any length in its one round.
pub(crate) fn new(setting: Setting, rows: usize) -> Box<dyn Rival> {
    Box::new(DownloadAll { setting, rows })
}

impl DownloadAll {
    fn recover(&self, theta: usize, answers: &Answers) -> Values {
        let Setting { field, params, candidates, alphas, .. } = &self.setting;
        let shares = answers.iter().map(|share| share.as_deref().filter(|share| !share.is_empty()));
        let width = self.rows * params.m;
        let mut columns = vec![UNREAD; params.k * width];
        Reader::new(field, alphas, params.k + params.x, self.owner().betas)
            .read_each(&shares.collect::<Vec<_>>(), &mut columns);
        let value = |place: usize| {
            let inputs = self.setting.row(&columns[place % params.k * width..], place / params.k);
            (!inputs.contains(&UNREAD)).then(|| candidates[theta].at(field, inputs))
        };
        (0..self.rows * params.k).map(value).collect()
    }
}

impl Rival for DownloadAll {
    fn owner(&self) -> Storage<'_> {
        self.setting.coded()
    }

    fn user(&self, theta: usize, _: Draw) -> User<'_> {
        let queries = vec![vec![Query::new(); self.setting.params.n]];
        User { queries, recover: Box::new(move |answers| self.recover(theta, &answers[0])) }
    }

    fn answer(&self, share: &[u32], _: usize, _: &Query) -> Vec<u32> {
        share.to_vec()
    }

    fn replies_wanted(&self) -> usize {
        shares_wanted(&self.setting.params)
    }

    /// M data symbols go into each result.
    #[cfg(any(test, feature = "wasm"))]
    fn spending(&self, _: usize) -> super::Spending {
        let Params { k, x, m, .. } = self.setting.params;
        let results = (0..self.rows * k).collect();
        super::Spending { results, unwanted: self.rows * k * (m - 1), noise: self.rows * x * m }
    }
}
