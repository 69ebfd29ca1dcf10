//! Exercises on the parameters and the public points.

use super::draw::Draw;
use super::{Exercise, Kind, first_wrong};
use crate::algebra::field::{Field, next_order};
use crate::lab::Scenario;
use crate::scheme::{Derived, Params};

/// Settings with every guarantee in them, and between `least` and `most` results a round.
fn settings(draw: &mut Draw, least: usize, most: usize) -> Scenario {
    draw.scenario([[1, 3], [2, 6], [1, 2], [1, 3], [1, 2], [1, 2], [least, most]], &[])
}

fn answered(answer: &[usize]) -> Exercise {
    Exercise { answer: answer.iter().map(|&count| count as u32).collect(), ..Exercise::default() }
}

pub(super) const SHAPE: Kind = Kind {
    name: "shape",
    counts: 3,
    scenario: |draw| settings(draw, 2, 10),
    pose: |_, _, simulation| {
        let Derived { e, delta, l, s, .. } = simulation.plan.derived;
        (delta > 1 && l != s).then(|| answered(&[e, l, s]))
    },
    mark: |_, exercise, typed| {
        let objections =
            ["E is not right.", "E is right, but L is not.", "E and L are right, but S is not."];
        first_wrong(exercise, typed, &objections)
    },
};

pub(super) const SERVERS: Kind = Kind {
    name: "servers",
    counts: 1,
    scenario: |draw| settings(draw, 1, 1),
    pose: |_, scenario, _| Some(answered(&[scenario.n])),
    mark: |simulation, _, typed| match (Params { n: typed[0] as usize, ..simulation.plan.params })
        .e()
    {
        0 => Some("That many servers leave no room for a result."),
        1 => None,
        _ => Some("That many servers work, but so do fewer."),
    },
};

pub(super) const FIELD: Kind = Kind {
    name: "field",
    counts: 1,
    scenario: |draw| settings(draw, 1, 8),
    pose: |_, _, simulation| {
        let least = simulation.plan.params.least_q();
        let q = next_order(least);
        (q > least).then(|| Exercise { steps: vec![least], ..answered(&[q as usize]) })
    },
    mark: |_, exercise, typed| match typed[0] {
        q if q < exercise.steps[0] => Some("That is too few elements for all the points."),
        q if q == exercise.answer[0] => None,
        q if q < 1 << 16 && Field::new(q).is_err() => Some("No field has that many elements."),
        _ => Some("A smaller field will do."),
    },
};

pub(super) const PROPERTY: Kind = Kind {
    name: "property",
    counts: 1,
    scenario: |draw| draw.scenario([[1, 1], [2, 2], [1, 1], [1, 1], [0, 0], [0, 0], [3, 3]], &[13]),
    pose: |draw, _, simulation| {
        let plan = &simulation.plan;
        // The standard points under new names, so that no pattern gives the fault away.
        let mut names: Vec<u32> = (0..plan.field.q()).collect();
        for i in 1..names.len() {
            names.swap(i, draw.within([0, i]));
        }
        let mut points = plan.points.clone();
        for list in points.beta.iter_mut().chain([&mut points.alpha]) {
            list.iter_mut().for_each(|point| *point = names[*point as usize]);
        }
        // Each of these moves breaks one property and no other.
        let (row, column, server) = (draw.within([0, 2]), draw.within([0, 1]), draw.within([1, 5]));
        match draw.within([1, 4]) {
            1 => points.beta[row][2] = points.beta[row][column],
            2 => points.beta[row][column] = points.beta[(row + 2 - column) % 3][column],
            3 => points.alpha[server] = points.alpha[draw.within([0, server - 1])],
            _ => points.beta[row][column] = points.alpha[server],
        }
        let clash = points.check(&plan.field, &plan.params, &plan.derived).err()?.0.clash?;
        let answer = vec![clash.property.into()];
        Some(Exercise { broken: Some((points, clash)), answer, ..Exercise::default() })
    },
    mark: |_, exercise, typed| match typed[0] {
        1..=4 => first_wrong(exercise, typed, &["These points do have that property."]),
        _ => Some("The properties are P1 to P4."),
    },
};
