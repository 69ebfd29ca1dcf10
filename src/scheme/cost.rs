//! Section IV: what the scheme costs, in field symbols.

use serde::Serialize;

use super::params::gcd;
use super::{Derived, Params};

/// The costs that Theorem 2 states, for one retrieval. A ratio is `[numerator, denominator]` in
/// lowest terms.
///
/// The retrieval has S rounds, and each yields E results from N servers, of which U are silent. A
/// query has L rows of F symbols. The theorem's rate is E/(N − U), its upload S·N·L·F, and its
/// download S(N − U).
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Cost {
    /// Right results per downloaded symbol; 0 if there are none.
    pub rate: [u64; 2],
    /// Symbols of common randomness per wanted result.
    pub secrecy_rate: [u64; 2],
    /// Query symbols sent.
    pub upload: u64,
    /// Answer symbols received.
    pub download: u64,
}

/// The promised costs beside the counted ones.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Costs {
    /// By Theorem 2, which takes exactly U servers to be silent.
    pub theorem: Cost,
    /// Counted from the messages.
    pub counted: Cost,
}

impl Cost {
    /// Theorem 2, for the rate (9) and the secrecy rate (10).
    pub(crate) fn by_theorem(params: &Params, derived: &Derived) -> Self {
        let [n, u, d, e, s, l, f] =
            [params.n, params.u, params.mask_symbols(), derived.e, derived.s, derived.l, derived.f]
                .map(|v| v as u64);
        Self {
            rate: Self::ratio(e, n - u),
            secrecy_rate: Self::ratio(d, e),
            upload: s * n * l * f,
            download: s * (n - u),
        }
    }

    /// A fraction in lowest terms.
    pub(crate) fn ratio(numerator: u64, denominator: u64) -> [u64; 2] {
        let common = gcd(numerator, denominator);
        if numerator == 0 { [0, 1] } else { [numerator / common, denominator / common] }
    }
}
