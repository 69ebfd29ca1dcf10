//! Small random scenarios.

use crate::algebra::keystream::Stream;
use crate::lab::Scenario;

/// For G = 1, 2 and 3.
const CANDIDATES: [[&str; 2]; 3] = [["x1", "x2"], ["x1*x2", "x1 + x2"], ["x1^2*x2", "x1 + x2"]];

/// The least and the most of a count.
pub(super) type Range = [usize; 2];

pub(super) struct Draw(pub Stream);

impl Draw {
    pub fn within(&mut self, [least, most]: Range) -> usize {
        least + self.0.below((most - least + 1) as u32) as usize
    }

    /// Takes ranges for G, K, X, T, B, U and E, and gives the N that they add up to.
    pub fn scenario(&mut self, ranges: [Range; 7], fields: &[u32]) -> Scenario {
        let mut counts = [0; 7];
        for (count, range) in counts.iter_mut().zip(ranges) {
            *count = self.within(range);
        }
        let [g, k, x, t, b, u, e] = counts;
        Scenario {
            version: 1,
            n: g * (k + x - 1) + t + 2 * b + u + e,
            k,
            x,
            t,
            b,
            u,
            m: 2,
            candidates: CANDIDATES[g - 1].iter().map(|&text| text.into()).collect(),
            theta: 1,
            q: (!fields.is_empty()).then(|| fields[self.within([0, fields.len() - 1])]),
            seed: Some(self.within([1, 999_999]).to_string()),
            files: None,
            points: None,
            server_privacy: true,
            faults: Vec::new(),
        }
    }
}
