//! The extended Euclidean algorithm, stopped part way: row by row, or by the half-GCD.

use super::Poly;
use super::crossover::crossover;
use crate::algebra::field::Field;

/// Sees each row of the algorithm as (quotient, remainder, multiplier).
pub(crate) type Observer<'a> = Option<&'a mut dyn FnMut(&Poly, &Poly, &Poly)>;

/// Two successive entries of one column of the algorithm's table.
type Pair = [Poly; 2];

/// The first remainder of degree below `floor`, and its multiplier: remainder ≡ multiplier · b,
/// modulo a. The degree of a must exceed that of b, and reach `floor`.
pub(crate) fn euclid(field: &Field, a: Poly, b: Poly, floor: usize, observe: Observer) -> Pair {
    let (mut remainders, mut multipliers) = ([a, b], [Poly::default(), Poly::one()]);
    let shed = remainders[0].0.len() - 1 - floor;
    // Even with no recursion, it pays to leave the low terms out of a long run of steps.
    if observe.is_none() && shed >= crossover(field).euclid / 8 {
        let [u, v] = half_gcd(field, &remainders, shed);
        let remainder = combined(field, [&u[1], &v[1]], &remainders);
        let [_, multiplier] = v;
        return [remainder, multiplier];
    }
    let mut ignore = |_: &Poly, _: &Poly, _: &Poly| ();
    let observe = observe.unwrap_or(&mut ignore);
    for row in 0..2 {
        observe(&Poly::default(), &remainders[row], &multipliers[row]);
    }
    while remainders[1].0.len() > floor {
        let quotient = divide(field, &mut remainders, std::slice::from_mut(&mut multipliers));
        observe(&quotient, &remainders[1], &multipliers[1]);
    }
    let ([_, remainder], [_, multiplier]) = (remainders, multipliers);
    [remainder, multiplier]
}

/// One step of the algorithm, carried into the other columns. Returns its quotient.
fn divide(field: &Field, remainders: &mut Pair, columns: &mut [Pair]) -> Poly {
    let quotient;
    (quotient, remainders[0]) = remainders[0].div_rem(field, &remainders[1]);
    remainders.swap(0, 1);
    for [earlier, later] in columns {
        earlier.add_product(field, field.neg(1), &quotient, later);
        std::mem::swap(earlier, later);
    }
    quotient
}

/// The columns u and v, with remainder = u·a + v·b, once the divisor's degree is more than `shed`
/// below a's. The quotients up to there depend only on the top 2·shed + 1 terms.
fn half_gcd(field: &Field, pair: &Pair, shed: usize) -> [Pair; 2] {
    let dropped = pair[0].0.len().saturating_sub(2 * shed + 1);
    let top = |poly: &Poly| Poly(poly.0.get(dropped..).unwrap_or_default().to_vec());
    let mut remainders = [top(&pair[0]), top(&pair[1])];
    let floor = remainders[0].0.len() - 1 - shed;
    let mut columns = [[Poly::one(), Poly::default()], [Poly::default(), Poly::one()]];
    let recurse = shed >= crossover(field).euclid;
    if recurse && remainders[1].0.len() > floor {
        columns = half_gcd(field, &remainders, shed / 2);
        remainders = applied(field, &columns, &remainders);
    }
    while remainders[1].0.len() > floor {
        divide(field, &mut remainders, &mut columns);
        if recurse {
            let rest = half_gcd(field, &remainders, remainders[0].0.len() - 1 - floor);
            return [applied(field, &rest, &columns[0]), applied(field, &rest, &columns[1])];
        }
    }
    columns
}

fn applied(field: &Field, [u, v]: &[Pair; 2], pair: &Pair) -> Pair {
    [combined(field, [&u[0], &v[0]], pair), combined(field, [&u[1], &v[1]], pair)]
}

fn combined(field: &Field, [u, v]: [&Poly; 2], [a, b]: &Pair) -> Poly {
    let mut sum = u.times(field, a);
    sum.add_product(field, 1, v, b);
    sum
}
