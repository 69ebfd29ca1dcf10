//! A party that stores one share.

use super::{Answer, Plan, Query, Seed, Share, answer};
use crate::error::{Error, Result};

/// One server, for one retrieval. It knows its own share and the servers' common key, from which it
/// draws the mask that gives Theorem 1 its server privacy.
#[derive(Debug)]
pub struct Server<'a> {
    plan: &'a Plan,
    share: &'a Share,
    key: Seed,
    /// Whether it has answered, for each round.
    has_answered: Vec<bool>,
}

impl<'a> Server<'a> {
    /// Refuses a share that does not fit the plan, or was made under another.
    ///
    /// All N servers have the same key, and the user must not. **A key serves one retrieval.** It
    /// fixes each round's mask, so the difference of two answers under one key has no mask at all,
    /// and tells the user more about the files than the two results. For the next retrieval, make
    /// new servers from the same shares and a new key.
    pub fn new(plan: &'a Plan, share: &'a Share, key: Seed) -> Result<Self> {
        share.check(plan, "share")?;
        Ok(Self { plan, share, key, has_answered: vec![false; plan.derived.s] })
    }

    /// Answers a query by (26). The server applies each row's function to its share of that row,
    /// adds up the rows, and adds the mask ψ of (25) at its own point.
    ///
    /// It refuses a query that does not fit the plan, was made under another or is another
    /// server's, and a second one in a round. A refused query does not use up the round.
    pub fn answer(&mut self, query: &Query) -> Result<Answer> {
        query.check(self.plan, self.share.server)?;
        let Query { server, round, .. } = *query;
        if std::mem::replace(&mut self.has_answered[round - 1], true) {
            let message = format!(
                "Server {server} has answered round {round}, and a second answer would reuse its \
                 mask. Start another retrieval, with a new key."
            );
            return Err(Error::new("query", message));
        }
        let symbols = answer::mask_symbols(self.plan, &self.key, round - 1);
        Ok(Answer { server, round, value: answer::masked(self.plan, self.share, query, &symbols) })
    }
}
