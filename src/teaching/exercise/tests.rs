//! What holds for every kind of exercise. `tests/exercises` solves each kind independently.

use super::{KINDS, pose};

#[test]
fn every_kind_accepts_its_own_answer_and_rejects_a_changed_one() {
    for (kind, set) in KINDS.iter().flat_map(|kind| (0..10).map(move |set| (kind, set))) {
        let posed = pose(&format!("set {set}"), kind.name, set % 2 == 1).unwrap();
        let mut answer: Vec<f64> = posed.exercise.answer.iter().map(|&n| n.into()).collect();
        assert!(!posed.mark(&answer).unwrap().wrong.contains(&true), "{}, set {set}", kind.name);
        // An open exercise has many right answers, but not for every value of one blank.
        let is_rejected = (0..posed.simulation.plan.q()).any(|value| {
            answer[0] = value.into();
            posed.mark(&answer).unwrap().wrong.contains(&true)
        });
        assert!(is_rejected, "{}, set {set}", kind.name);
    }
}
