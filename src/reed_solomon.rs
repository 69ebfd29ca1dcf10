//! Gao's errors-and-erasures decoder, at any distinct points. With n symbols present and
//! dimension k it corrects ⌊(n − k)/2⌋ errors (Lemma 2), and never guesses beyond that.

use serde::Serialize;

use crate::field::Field;
use crate::poly::{Nodes, Poly};

/// The one polynomial within reach of a received word.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Decoded {
    /// Lowest first, with no trailing zeros.
    pub coefficients: Vec<u32>,
    /// The positions that disagree with it, counted from 1.
    pub liars: Vec<usize>,
}

/// Sees each row of the Euclidean algorithm as (quotient, remainder, multiplier).
pub(crate) type Observer<'a> = &'a mut dyn FnMut(&Poly, &Poly, &Poly);

pub(crate) fn decode(
    field: &Field,
    points: &[u32],
    dimension: usize,
    received: &[Option<u32>],
    observe: Observer,
) -> Option<Decoded> {
    let (present, values): (Vec<u32>, Vec<u32>) =
        points.iter().zip(received).filter_map(|(&x, &y)| Some((x, y?))).unzip();
    let n = present.len();
    if n < dimension {
        return None;
    }

    // Every row keeps remainder ≡ multiplier · interpolant, modulo the vanishing polynomial.
    let zero = Poly::default();
    let mut previous = (Poly::vanishing(field, &present), zero.clone());
    let mut row = (Nodes::new(field, present).interpolate(field, &values), Poly::new(vec![1]));
    observe(&zero, &previous.0, &previous.1);
    observe(&zero, &row.0, &row.1);
    while row.0.degree().is_some_and(|degree| 2 * degree >= n + dimension) {
        let (quotient, remainder) = previous.0.div_rem(field, &row.0);
        let multiplier = previous.1.minus_product(field, &quotient, &row.1);
        observe(&quotient, &remainder, &multiplier);
        previous = std::mem::replace(&mut row, (remainder, multiplier));
    }

    // The last multiplier is the error locator, if any codeword is within reach.
    let (message, leftover) = row.0.div_rem(field, &row.1);
    if leftover != zero || message.coefficients().len() > dimension {
        return None;
    }
    let lied = |&i: &usize| received[i - 1].is_some() && row.1.at(field, points[i - 1]) == 0;
    let liars = (1..=points.len()).filter(lied).collect();
    Some(Decoded { coefficients: message.coefficients().to_vec(), liars })
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Every word over GF(4) and GF(5), erasures included, against a search of all codewords.
    #[test]
    fn the_decoder_finds_exactly_the_codewords_within_reach() {
        for (q, dimension) in [(4u32, 1), (4, 2), (5, 1), (5, 2), (5, 3)] {
            let field = Field::new(q).unwrap();
            let points: Vec<u32> = (0..q).collect();
            let digits =
                |code: u32, base: u32, count| (0..count).map(move |i| code / base.pow(i) % base);
            let messages: Vec<Poly> = (0..q.pow(dimension))
                .map(|c| Poly::new(digits(c, q, dimension).collect()))
                .collect();
            for code in 0..(q + 1).pow(q) {
                let word: Vec<_> = digits(code, q + 1, q).map(|y| (y < q).then_some(y)).collect();
                let nearest = messages.iter().find_map(|message| {
                    let differs = |&i: &usize| {
                        word[i - 1].is_some_and(|y| y != message.at(&field, points[i - 1]))
                    };
                    let liars: Vec<usize> = (1..=word.len()).filter(differs).collect();
                    (2 * liars.len() + dimension as usize <= word.iter().flatten().count())
                        .then(|| Decoded { coefficients: message.coefficients().to_vec(), liars })
                });
                let decoded = decode(&field, &points, dimension as usize, &word, &mut |_, _, _| ());
                assert_eq!(decoded, nearest, "GF({q}), dimension {dimension}, {word:?}");
            }
        }
    }
}
