//! Which field sizes exist and are supported.

pub(crate) const MAX_PRIME: u32 = (1 << 31) - 1;
/// Extension fields work from tables of this many entries.
pub(crate) const MAX_POWER: u32 = 1 << 16;

fn least_factor(n: u32) -> u32 {
    (2..=n.isqrt()).find(|&d| n.is_multiple_of(d)).unwrap_or(n)
}

/// `(p, m)` with q = p^m, if GF(q) is supported.
pub(super) fn supported(q: u32) -> Option<(u32, u32)> {
    if !(2..=MAX_PRIME).contains(&q) {
        return None;
    }
    let p = least_factor(q);
    let m = q.ilog(p);
    (p.pow(m) == q && (m == 1 || q <= MAX_POWER)).then_some((p, m))
}

pub(crate) fn is_order(q: u32) -> bool {
    supported(q).is_some()
}

/// The least supported size from `from` on, or the largest there is.
pub(crate) fn next_order(from: u32) -> u32 {
    (from..MAX_PRIME).find(|&q| is_order(q)).unwrap_or(MAX_PRIME)
}

pub(crate) fn next_prime(from: u32) -> u32 {
    (from.max(2)..MAX_PRIME).find(|&q| least_factor(q) == q).unwrap_or(MAX_PRIME)
}
