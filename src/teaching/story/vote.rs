//! Decoding as a reader would do it by hand: try every choice of answers, and count who agrees.

use serde::Serialize;

use super::exact::{Fraction, Polynomial, whole};
use super::ordinary::{Curve, Setting};

/// A server, and the number that it sent.
pub(super) type Sent = (usize, Fraction);

/// @internal A curve that someone might draw through what they hold.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Fit {
    pub(super) curve: Curve,
    /// The servers whose numbers lie on it.
    pub(super) agreeing: Vec<usize>,
    /// Whether it is the curve that the honest numbers came from.
    pub(super) is_true: bool,
}

/// The numbers in someone's hands.
pub(super) struct Vote<'a> {
    pub setting: &'a Setting,
    pub truth: &'a Polynomial,
    pub sent: Vec<Sent>,
}

impl<'a> Vote<'a> {
    pub fn honest(setting: &'a Setting, truth: &'a Polynomial, servers: &[usize]) -> Self {
        let sent = servers.iter().map(|&server| (server, truth.at(whole(server)))).collect();
        Self { setting, truth, sent }
    }

    fn fit(&self, polynomial: Polynomial) -> Fit {
        let agrees = |(server, value): &&Sent| polynomial.at(whole(*server)) == *value;
        let agreeing = self.sent.iter().filter(agrees).map(|(server, _)| *server).collect();
        Fit { agreeing, is_true: polynomial == *self.truth, curve: self.setting.curve(polynomial) }
    }

    /// The curve of least degree through these servers' numbers, and through a guess at patient 1.
    pub fn through(&self, servers: &[usize], guess: Option<Fraction>) -> Fit {
        let chosen = self.sent.iter().filter(|(server, _)| servers.contains(server));
        let dots = chosen.map(|&(server, value)| (whole(server), value));
        let guess = guess.map(|guess| (self.setting.patients[0].points[0], guess));
        self.fit(Polynomial::through(dots.chain(guess)))
    }

    /// The curves of ζ's degree that fit the most answers; none if too few came to fix one.
    pub fn winners(&self) -> Vec<Fit> {
        let size = self.setting.dimension();
        let mut fits: Vec<Fit> = Vec::new();
        for choice in (0u32..1 << self.sent.len()).filter(|set| set.count_ones() as usize == size) {
            let chosen = (0..).zip(&self.sent).filter(|(i, _)| choice >> i & 1 == 1);
            let servers: Vec<usize> = chosen.map(|(_, (server, _))| *server).collect();
            if !fits.iter().any(|fit| servers.iter().all(|one| fit.agreeing.contains(one))) {
                fits.push(self.through(&servers, None));
            }
        }
        let most = fits.iter().map(|fit| fit.agreeing.len()).max();
        fits.retain(|fit| Some(fit.agreeing.len()) == most);
        fits
    }

    /// Lemma 2: the winner, if no more answers disagree with it than the spare ones can correct.
    pub fn decoded(&self) -> Option<Fit> {
        let least = self.sent.len() + self.setting.dimension();
        self.winners().pop().filter(|fit| 2 * fit.agreeing.len() >= least)
    }
}
