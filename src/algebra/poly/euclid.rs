//! The extended Euclidean algorithm, stopped part way: row by row, or by the half-GCD.

use super::Poly;
use super::crossover::crossover;
use super::cyclic::Factor;
use super::multiply::sum_of_products;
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
        let [[_, u], [_, v]] = half_gcd(field, &remainders, shed).map(factors);
        let [a, b] = factors(remainders);
        return [sum_of_products(field, &[[&u, &a], [&v, &b]], floor), v.poly];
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
    let [dividend, divisor] = remainders;
    let quotient = dividend.reduce(field, divisor);
    remainders.swap(0, 1);
    for [earlier, later] in columns {
        earlier.subtract_product(field, &quotient, later);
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
        let first = half_gcd(field, &remainders, shed / 2).map(factors);
        // A remainder's degree and the next multiplier's add up to a's.
        let terms = remainders[0].0.len() + 1 - first[1][1].poly.0.len();
        remainders = applied(field, &first, remainders, terms);
        columns = first.map(|column| column.map(|factor| factor.poly));
    }
    while remainders[1].0.len() > floor {
        divide(field, &mut remainders, &mut columns);
        if recurse {
            let rest = half_gcd(field, &remainders, remainders[0].0.len() - 1 - floor);
            let terms = rest[1][1].0.len() + columns[1][1].0.len() - 1;
            let rest = rest.map(factors);
            return columns.map(|column| applied(field, &rest, column, terms));
        }
    }
    columns
}

fn factors(pair: Pair) -> [Factor; 2] {
    pair.map(Factor::from)
}

/// The two entries that these columns make of a pair. Neither has more than `terms` terms.
fn applied(field: &Field, [u, v]: &[[Factor; 2]; 2], pair: Pair, terms: usize) -> Pair {
    let [a, b] = factors(pair);
    [0, 1].map(|i| sum_of_products(field, &[[&u[i], &a], [&v[i], &b]], terms))
}
