//! Gao's errors-and-erasures decoder, at any distinct points. With n symbols present and
//! dimension k it corrects ⌊(n − k)/2⌋ errors (Lemma 2), and never guesses beyond that.

mod reader;
mod syndromes;

use serde::Serialize;

use crate::algebra::field::Field;
use crate::algebra::poly::{Nodes, Observer, Poly, euclid};
pub(crate) use reader::Reader;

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

/// `nodes` holds all the code's points, so one serves every word, whatever is erased.
pub(crate) fn decode(
    field: &Field,
    nodes: &Nodes,
    dimension: usize,
    received: &[Option<u32>],
    observe: Observer,
) -> Option<Decoded> {
    let n = received.iter().flatten().count();
    if n < dimension {
        return None;
    }
    let (vanishing, interpolant) = through_present(field, nodes, received);
    let floor = (n + dimension).div_ceil(2);
    let [remainder, locator] = euclid(field, vanishing, interpolant, floor, observe);

    // The last multiplier is the error locator, if any codeword is within reach.
    if remainder.coefficients().len() >= locator.coefficients().len() + dimension {
        return None;
    }
    let (message, leftover) = remainder.div_rem(field, &locator);
    if leftover.degree().is_some() {
        return None;
    }
    let located = nodes.tree.evaluate(field, &locator);
    let liars = (1..=received.len()).filter(|&i| received[i - 1].is_some() && located[i - 1] == 0);
    Some(Decoded { coefficients: message.coefficients().to_vec(), liars: liars.collect() })
}

/// The vanishing polynomial of the symbols present, and their interpolant. Times the vanishing
/// polynomial of the erasures, each is the same thing over all the points.
fn through_present(field: &Field, nodes: &Nodes, received: &[Option<u32>]) -> (Poly, Poly) {
    let mut values: Vec<u32> = received.iter().map(|symbol| symbol.unwrap_or(0)).collect();
    if received.iter().all(Option::is_some) {
        return (nodes.tree.vanishing().clone(), nodes.interpolate(field, &values));
    }
    let erased = nodes.points().iter().zip(received).filter(|(_, symbol)| symbol.is_none());
    let gaps = Poly::vanishing(field, &erased.map(|(&x, _)| x).collect::<Vec<_>>());
    field.multiply_each(&mut values, &nodes.tree.evaluate(field, &gaps));
    let without_gaps = |poly: &Poly| poly.div_rem(field, &gaps).0;
    (without_gaps(nodes.tree.vanishing()), without_gaps(&nodes.interpolate(field, &values)))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Every word over GF(4) and GF(5), erasures included, against a search of all codewords.
    #[test]
    fn the_decoder_finds_exactly_the_codewords_within_reach() {
        for (q, dimension) in [(4u32, 1), (4, 2), (5, 1), (5, 2), (5, 3)] {
            let field = Field::new(q).unwrap();
            let nodes = Nodes::new(&field, (0..q).collect());
            let digits =
                |code: u32, base: u32, count| (0..count).map(move |i| code / base.pow(i) % base);
            let messages: Vec<Poly> = (0..q.pow(dimension))
                .map(|c| Poly::new(digits(c, q, dimension).collect()))
                .collect();
            for code in 0..(q + 1).pow(q) {
                let word: Vec<_> = digits(code, q + 1, q).map(|y| (y < q).then_some(y)).collect();
                let nearest = messages.iter().find_map(|message| {
                    let sent = nodes.tree.evaluate(&field, message);
                    let differs = |&i: &usize| word[i - 1].is_some_and(|y| y != sent[i - 1]);
                    let liars: Vec<usize> = (1..=word.len()).filter(differs).collect();
                    (2 * liars.len() + dimension as usize <= word.iter().flatten().count())
                        .then(|| Decoded { coefficients: message.coefficients().to_vec(), liars })
                });
                let decoded = decode(&field, &nodes, dimension as usize, &word, None);
                assert_eq!(decoded, nearest, "GF({q}), dimension {dimension}, {word:?}");
            }
        }
    }
}
