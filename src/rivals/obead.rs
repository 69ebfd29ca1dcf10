//! The non-systematic scheme of Obead, Lin, Rosnes and Kliewer, reconstructed: [signed
//! sums](super::signed_sums) in which the teams go round the servers, K′ at a time. It needs
//! X = B = U = 0 and T ≤ 1. With many candidates its rate falls to (N − K′)K/(NK′).

use super::signed_sums::{SignedSums, Teams};
use super::{Counts, Rival, Setting, Size};
use crate::scheme::{Params, gcd};

fn teams(params: &Params) -> Teams {
    let (n, k_prime) = (params.n, params.k_prime());
    let common = gcd(n as u64, k_prime as u64) as usize;
    Teams { nu: n / common, kappa: k_prime / common, servers: n }
}

pub(crate) fn size(counts: &Counts) -> Option<Size> {
    let params = &counts.params;
    (params.n > params.k_prime()).then(|| teams(params).size(counts))
}

pub(crate) fn new(setting: Setting) -> Box<dyn Rival> {
    let (n, k_prime, teams) = (setting.params.n, setting.params.k_prime(), teams(&setting.params));
    let is_in = |team: usize, server: usize| (server + n - team * k_prime % n) % n < k_prime;
    Box::new(SignedSums::new(setting, Setting::coded, teams, &is_in))
}
