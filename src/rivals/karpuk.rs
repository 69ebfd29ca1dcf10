//! Karpuk's systematic scheme, reconstructed, at rate min(E, K)/N. It needs X = B = U = 0.
//!
//! Servers 1 to K hold plain data. Up to K of them add one wanted value each to a word of noise, which
//! G(K − 1) + T of the other servers pin down.

use std::ops::Range;

use super::functions::{self, Schedule};
use super::{Answers, Counts, Draw, Query, Rival, Setting, Size, Storage, User, Values};
use crate::algebra::poly::Nodes;
use crate::scheme::Params;

struct Karpuk {
    setting: Setting,
    schedule: Schedule,
}

fn schedule(params: &Params) -> Schedule {
    Schedule::new(params.k, params.e().min(params.k))
}

pub(crate) fn size(counts: &Counts) -> Option<Size> {
    let params = &counts.params;
    (params.e() > 0).then(|| schedule(params).size(counts, params.n))
}

pub(crate) fn new(setting: Setting) -> Box<dyn Rival> {
    Box::new(Karpuk { schedule: schedule(&setting.params), setting })
}

impl Karpuk {
    fn rows(&self, round: usize) -> Range<usize> {
        self.schedule.rows_of(&self.schedule.places(round))
    }

    /// Whether this server adds its value of this row.
    fn adds(&self, round: usize, row: usize, server: usize) -> bool {
        let k = self.setting.params.k;
        server < k && self.schedule.places(round).contains(&(row * k + server))
    }

    fn recover_round(&self, round: usize, answers: &Answers) -> Values {
        let Setting { field, params, alphas, .. } = &self.setting;
        let is_noise = |&server: &usize| !self.rows(round).any(|row| self.adds(round, row, server));
        let heard = |server: usize| Some((alphas.points()[server], answers[server].as_ref()?[0]));
        let (points, noise): (Vec<u32>, Vec<u32>) =
            (0..params.n).filter(is_noise).filter_map(heard).take(params.d()).unzip();
        let nodes = Nodes::new(field, points);
        let value = |place: usize| {
            let (alpha, answer) = heard(place % params.k).filter(|_| noise.len() == params.d())?;
            Some(field.sub(answer, nodes.value_at(field, &noise, alpha)))
        };
        self.schedule.places(round).map(value).collect()
    }
}

impl Rival for Karpuk {
    fn owner(&self) -> Storage<'_> {
        self.setting.systematic()
    }

    fn user(&self, theta: usize, draw: Draw) -> User<'_> {
        let ask = |round| {
            let adds = |row, server| self.adds(round, row, server).into();
            functions::ask(&self.setting, theta, self.rows(round), &adds, draw)
        };
        let recover = |answers: &[Answers]| {
            (0..answers.len())
                .flat_map(|round| self.recover_round(round, &answers[round]))
                .collect()
        };
        User { queries: (0..self.schedule.rounds).map(ask).collect(), recover: Box::new(recover) }
    }

    fn answer(&self, share: &[u32], round: usize, query: &Query) -> Vec<u32> {
        functions::answer(&self.setting, share, self.rows(round), query)
    }

    #[cfg(any(test, feature = "wasm"))]
    fn spending(&self, round: usize) -> super::Spending {
        let results = self.schedule.places(round).collect();
        super::Spending { results, unwanted: 0, noise: self.setting.params.d() }
    }
}
