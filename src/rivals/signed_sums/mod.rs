//! What the two schemes of Obead et al. share. There are ν teams of servers, and a server is in κ of
//! them. The user shuffles ν^P rows, gives each a random sign, and deals them to the teams in blocks.
//!
//! At level ℓ, a server is sent groups of rows: one for each ℓ − 1 candidates. For each ℓ candidates it
//! returns a sum, in which each is applied to the row of the others. A group joins a fresh block of one
//! of the server's teams to a side block of another team, from the level below. So a sum with θ is a
//! new result plus a sum that the user already knows. Sums that follow from others are not sent.
//!
//! One server sees different rows under uniform signs, in a shape that does not depend on θ.

mod decode;
mod subsets;

use super::{Counts, Draw, Query, Rival, Setting, Size, Storage, User};
use subsets::{Subset, Subsets, is_negated, members};

#[derive(Clone, Copy)]
pub(super) struct Teams {
    pub nu: usize,
    pub kappa: usize,
    /// The first so many servers are in teams, and the rest are not asked.
    pub servers: usize,
}

impl Teams {
    pub fn size(&self, &Counts { params, p, .. }: &Counts) -> Size {
        let power = |base: usize| (base as u64).saturating_pow(p as u32);
        let rows = power(self.nu);
        let each = |count: u64| count.saturating_mul(self.servers as u64);
        let sums = (rows - power(self.kappa)) / (self.nu - self.kappa) as u64;
        let uploaded = each(rows - power(self.nu - self.kappa));
        let downloaded = each(sums.saturating_mul(self.kappa as u64));
        Size { rows, rounds: 1, uploaded, downloaded, least_q: params.n }
    }
}

/// A row's number from 1, negated if its sign is minus.
type SignedRow = i32;
/// The user's secret. By level and block: a row for each ℓ − 1 candidates other than θ.
type Deal = Vec<Vec<Vec<SignedRow>>>;

pub(super) struct SignedSums {
    setting: Setting,
    storage: fn(&Setting) -> Storage<'_>,
    teams: Teams,
    /// Each team's servers, in order.
    members: Vec<Vec<usize>>,
    subsets: Subsets,
}

impl SignedSums {
    /// `is_in` is given a team and a server.
    pub fn new(
        setting: Setting,
        storage: fn(&Setting) -> Storage<'_>,
        teams: Teams,
        is_in: &dyn Fn(usize, usize) -> bool,
    ) -> Self {
        let team = |team| (0..teams.servers).filter(|&server| is_in(team, server)).collect();
        let (members, subsets) = ((0..teams.nu).map(team).collect(), Subsets::new(&setting));
        Self { setting, storage, teams, members, subsets }
    }

    fn levels(&self) -> std::ops::RangeInclusive<usize> {
        1..=self.setting.candidates.len()
    }

    fn rows(&self) -> usize {
        self.teams.nu.pow(*self.levels().end() as u32)
    }

    /// How many blocks each team has at a level. They are numbered team by team.
    fn blocks(&self, level: usize) -> usize {
        let Teams { nu, kappa, .. } = self.teams;
        kappa.pow((self.levels().end() - level) as u32) * (nu - kappa).pow(level as u32 - 1)
    }

    /// A server's groups at a level: a fresh block and, above the first level, a side block.
    fn groups(&self, server: usize, level: usize) -> Vec<(usize, Option<usize>)> {
        let blocks = |level: usize, own: bool| {
            let count = self.blocks(level);
            let is_wanted =
                move |&team: &usize| self.members[team].binary_search(&server).is_ok() == own;
            (0..self.teams.nu)
                .filter(is_wanted)
                .flat_map(move |team| team * count..(team + 1) * count)
        };
        let mut sides = (level > 1).then(|| blocks(level - 1, false));
        blocks(level, true).map(|fresh| (fresh, sides.as_mut().and_then(Iterator::next))).collect()
    }

    fn deal(&self, theta: usize, draw: Draw) -> Deal {
        let mut pile: Vec<SignedRow> = (1..=self.rows() as i32).collect();
        let mut take = |subset: &Subset| {
            if subset >> theta & 1 == 1 {
                return 0;
            }
            let row = pile.swap_remove(draw(pile.len() as u32) as usize);
            if draw(2) == 1 { -row } else { row }
        };
        let mut deal = Deal::new();
        for level in self.levels() {
            let block = |_| self.subsets.of_size[level - 1].iter().map(&mut take).collect();
            deal.push((0..self.teams.nu * self.blocks(level)).map(block).collect());
        }
        deal
    }

    fn query(&self, server: usize, theta: usize, deal: &Deal) -> Query {
        let mut query = Query::new();
        for level in self.levels() {
            for (fresh, side) in self.groups(server, level) {
                let row = |&subset: &Subset| match side.filter(|_| subset >> theta & 1 == 1) {
                    None => deal[level - 1][fresh][self.subsets.place[subset]],
                    Some(side) => {
                        let row = deal[level - 2][side][self.subsets.place[subset ^ 1 << theta]];
                        if is_negated(theta, subset) { -row } else { row }
                    }
                };
                query.push(self.subsets.of_size[level - 1].iter().map(row).collect());
            }
        }
        query
    }

    fn signed(&self, is_minus: bool, value: u32) -> u32 {
        if is_minus { self.setting.field.neg(value) } else { value }
    }
}

impl Rival for SignedSums {
    fn owner(&self) -> Storage<'_> {
        (self.storage)(&self.setting)
    }

    fn user(&self, theta: usize, draw: Draw) -> User<'_> {
        let deal = self.deal(theta, draw);
        let queries = (0..self.setting.params.n).map(|server| self.query(server, theta, &deal));
        let (queries, count) = (vec![queries.collect()], self.rows() * self.setting.params.k);
        let recover = move |answers: &[super::Answers]| {
            self.recover(theta, &deal, &answers[0]).unwrap_or_else(|| vec![None; count])
        };
        User { queries, recover: Box::new(recover) }
    }

    fn answer(&self, share: &[u32], _: usize, query: &Query) -> Vec<u32> {
        let Setting { field, candidates, .. } = &self.setting;
        let (mut groups, mut sums) = (query.iter(), Vec::new());
        for level in self.levels() {
            for group in groups.by_ref().take(self.teams.kappa * self.blocks(level)) {
                for &subset in &self.subsets.sent[level] {
                    sums.push(field.sum(members(subset).map(|i| {
                        let row = group[self.subsets.place[subset ^ 1 << i]];
                        let inputs = self.setting.row(share, row.unsigned_abs() as usize - 1);
                        self.signed(
                            is_negated(i, subset) != (row < 0),
                            candidates[i].at(field, inputs),
                        )
                    })));
                }
            }
        }
        sums
    }

    /// A row takes a sum from each server of its team. The other sums are there to hide θ.
    #[cfg(any(test, feature = "wasm"))]
    fn spending(&self, _: usize) -> super::Spending {
        let (rows, seats) = (self.rows(), self.teams.servers * self.teams.kappa);
        let sums = |level: usize| seats * self.blocks(level) * self.subsets.sent[level].len();
        let (with_theta, results) = (rows / self.teams.nu * seats, rows * self.setting.params.k);
        let noise = self.levels().map(sums).sum::<usize>() - with_theta;
        super::Spending { results: (0..results).collect(), unwanted: with_theta - results, noise }
    }
}
