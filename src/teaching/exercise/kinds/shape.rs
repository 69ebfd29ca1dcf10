//! The student finds E, L and S from the parameters. A wrong E is told which way it is off, but
//! not by how much, since one subtraction would then give the answer.

use crate::scheme::Derived;
use crate::teaching::exercise::draw::Ranges;
use crate::teaching::exercise::kind::{Exercise, Kind, Posed};
use crate::teaching::exercise::marked::{Marked, Typed, blanks, counted};

pub(super) const KIND: Kind = Kind {
    name: "shape",
    counted_blanks: 3,
    scenario: |draw| draw.scenario(Ranges { e: 2..=10, ..Ranges::EVERY_GUARANTEE }, &[]),
    pose: |_, _, simulation| {
        let Derived { e, delta, l, s, .. } = simulation.plan.derived;
        (delta > 1 && l != s).then(|| Exercise::with_answer(&[e, l, s]))
    },
    mark,
};

fn mark(posed: &Posed, typed: &[Typed]) -> Marked {
    let [e, l, s] = blanks(typed);
    let (n, k) = (posed.scenario.n as i64, posed.scenario.k as i64);
    let (costs, wrong) = (posed.fixed_costs(), [0, 1, 2].map(|blank| posed.differs(typed, blank)));
    let idle = n - costs - e.value;
    let [is_e_wrong, is_l_wrong, _] = wrong;
    if is_e_wrong {
        let sentence = if e.value < 1 {
            format!("With E = {e}, a round would deliver nothing.")
        } else if idle < 0 {
            format!("E = {e} and the fixed costs would take more servers than the {n} there are.")
        } else {
            format!("E = {e} and the fixed costs would leave some of the {n} servers idle.")
        };
        return Marked { idle: idle.signum() as i8, ..Marked::new(&wrong, sentence) };
    }
    if l.value < 1 || s.value < 1 {
        let sentence = format!("With L = {l} and S = {s}, nothing would be fetched.");
        return Marked::new(&wrong, sentence);
    }
    let (values, fetched) = (l.value * k, s.value * e.value);
    let outcome = if values > fetched {
        format!("only {fetched}, leaving {} unread", values - fetched)
    } else if values < fetched {
        format!("{fetched}, wasting {}", counted(fetched - values, "place"))
    } else if is_l_wrong {
        "them all, but fewer rows would fill whole rounds too".into()
    } else {
        "exactly those, which no fewer rows allow".into()
    };
    let sentence =
        format!("L = {l} makes {values} values, and S = {s} at {e} a round fetches {outcome}.");
    Marked { unread: Some((values - fetched) as f64), ..Marked::new(&wrong, sentence) }
}
