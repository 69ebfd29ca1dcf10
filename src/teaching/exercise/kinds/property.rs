//! The student finds which of the properties P1 to P4 a set of public points breaks.

use crate::error::listed;
use crate::teaching::exercise::draw::Ranges;
use crate::teaching::exercise::kind::{Exercise, Kind, Posed};
use crate::teaching::exercise::marked::{Marked, Typed, blanks};

pub(super) const KIND: Kind = Kind {
    name: "property",
    counted_blanks: 1,
    scenario: |draw| draw.scenario(Ranges { k: 2..=2, e: 3..=3, ..Ranges::SMALLEST }, &[13]),
    pose: |draw, _, simulation| {
        let plan = &simulation.plan;
        // The standard points under new names, so that no pattern gives the fault away.
        let mut names: Vec<u32> = (0..plan.field.q()).collect();
        for i in 1..names.len() {
            names.swap(i, draw.within(0..=i));
        }
        let mut points = plan.points.clone();
        for list in points.beta.iter_mut().chain([&mut points.alpha]) {
            list.iter_mut().for_each(|point| *point = names[*point as usize]);
        }
        // Each of these moves breaks one property and no other.
        let (row, column, server) = (draw.within(0..=2), draw.within(0..=1), draw.within(1..=5));
        match draw.within(1..=4) {
            1 => points.beta[row][2] = points.beta[row][column],
            2 => points.beta[row][column] = points.beta[(row + 2 - column) % 3][column],
            3 => points.alpha[server] = points.alpha[draw.within(0..=(server - 1))],
            _ => points.beta[row][column] = points.alpha[server],
        }
        let clash = points.check(&plan.field, &plan.params, &plan.derived).err()?.0.clash?;
        let answer = vec![clash.property.into()];
        Some(Exercise { broken: Some((points, clash)), answer, ..Exercise::default() })
    },
    mark,
};

fn mark(posed: &Posed, typed: &[Typed]) -> Marked {
    let (points, _) = posed.exercise.broken.as_ref().expect("this exercise has its own points");
    let ([property], wrong) = (blanks(typed), posed.differs(typed, 0));
    let (rows, width, k) = (points.beta.len(), points.beta[0].len(), posed.scenario.k);
    let all = [&points.beta.concat()[..], &points.alpha].concat();
    let those = |is_in: &dyn Fn(usize) -> bool| (0..all.len()).filter(|&i| is_in(i)).collect();
    let is_alpha = |i: usize| i >= rows * width;
    let mut groups: Vec<Vec<usize>> = Vec::new();
    // Δ is 1 here, so a round reads one column.
    let (pair, harm) = match property.value {
        1 => {
            groups.extend((0..rows).map(|row| those(&|i| i / width == row)));
            ("two β’s of one row", "φ would need two values there")
        }
        2 => {
            groups.extend((0..k).map(|column| those(&|i| !is_alpha(i) && i % width == column)));
            ("two β’s of one round", "ζ would have to carry two results there")
        }
        3 => {
            groups.push(those(&is_alpha));
            ("two servers", "the second adds nothing to the first")
        }
        4 => {
            groups.push(those(&|i| is_alpha(i) || i % width < k));
            ("a server and a data β", "that server stores the data in the clear")
        }
        _ => {
            return Marked::new(&[true], format!("There is no P{property}: choose from P1 to P4."));
        }
    };
    let sentence = if wrong {
        let at = |group: &[usize]| listed(&group.iter().map(|&i| all[i]).collect::<Vec<_>>());
        let found = match property.value {
            1 => "no row repeats a point".into(),
            2 => format!("round 1 reads {}, and round 2 reads {}", at(&groups[0]), at(&groups[1])),
            3 => format!("they stand at {}", at(&groups[0])),
            _ => format!("no data β is at any of {}", listed(&points.alpha)),
        };
        format!("Breaking P{property} would put {pair} on one point, but {found}.")
    } else {
        format!("P{property} fails: {pair} share a point, so {harm}.")
    };
    Marked { groups, ..Marked::new(&[wrong], sentence) }
}
