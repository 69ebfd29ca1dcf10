//! The systematic scheme of Obead et al., reconstructed: [signed sums](super::signed_sums) in which
//! some teams are just the K servers that hold plain data, and so need no K′ − K others. With many
//! candidates its rate falls to the paper's R∞′.

use super::signed_sums::{SignedSums, Teams};
use super::{Counts, Rival, Setting, Size};
use crate::scheme::{Params, gcd};

fn teams(params: &Params) -> Teams {
    let (n, k, k_prime) = (params.n, params.k, params.k_prime());
    let e = n - k_prime;
    if e >= k {
        // Cases 2 and 3 of R∞′: the plain servers, then as many separate teams as fit.
        let coded = (n - k) / k_prime;
        return Teams { nu: 1 + coded, kappa: 1, servers: k + coded * k_prime };
    }
    // Case 1: each full team leaves out E of the plain servers, and plain teams make that up.
    let common = gcd(k as u64, e as u64) as usize;
    Teams { nu: (e + k) / common, kappa: k / common, servers: n }
}

pub(crate) fn size(counts: &Counts) -> Option<Size> {
    let params = &counts.params;
    (params.n > params.k_prime()).then(|| teams(params).size(counts))
}

pub(crate) fn new(setting: Setting) -> Box<dyn Rival> {
    let (k, k_prime, teams) = (setting.params.k, setting.params.k_prime(), teams(&setting.params));
    let e = setting.params.n - k_prime;
    let plain_teams = if e >= k { 1 } else { teams.nu - teams.kappa };
    let is_in = |team: usize, server: usize| match team.checked_sub(plain_teams) {
        None => server < k,
        Some(full) if e >= k => server >= k && (server - k) / k_prime == full,
        Some(full) => server >= k || (server + k - full * e % k) % k >= e,
    };
    Box::new(SignedSums::new(setting, Setting::systematic, teams, &is_in))
}
