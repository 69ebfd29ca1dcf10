//! Exercises on the parameters and the public points. A wrong count is told which way it is off, and
//! never by how much, since one subtraction would then give the answer.

use super::draw::Draw;
use super::marked::{Marked, Typed, counted};
use super::{Exercise, Kind, Posed};
use crate::algebra::field::next_order;
use crate::error::listed;
use crate::lab::Scenario;
use crate::scheme::Derived;
use crate::teaching::story::Winding;

/// Settings with every guarantee in them, and between `least` and `most` results a round.
fn settings(draw: &mut Draw, least: usize, most: usize) -> Scenario {
    draw.scenario([[1, 3], [2, 6], [1, 2], [1, 3], [1, 2], [1, 2], [least, most]], &[])
}

fn answered(answer: &[usize]) -> Exercise {
    Exercise { answer: answer.iter().map(|&count| count as u32).collect(), ..Exercise::default() }
}

/// The servers that (11) spends before any result.
fn fixed_costs(posed: &Posed) -> i64 {
    posed.simulation.plan.params.least_n() as i64 - 1
}

pub(super) const SHAPE: Kind = Kind {
    name: "shape",
    counts: 3,
    scenario: |draw| settings(draw, 2, 10),
    pose: |_, _, simulation| {
        let Derived { e, delta, l, s, .. } = simulation.plan.derived;
        (delta > 1 && l != s).then(|| answered(&[e, l, s]))
    },
    mark: mark_shape,
};

fn mark_shape(posed: &Posed, typed: &[Typed]) -> Marked {
    let [e, l, s] = [typed[0], typed[1], typed[2]];
    let (n, k) = (posed.scenario.n as i64, posed.scenario.k as i64);
    let (costs, wrong) = (fixed_costs(posed), [0, 1, 2].map(|blank| posed.differs(typed, blank)));
    let idle = n - costs - e.value;
    if wrong[0] {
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
    } else if wrong[1] {
        "them all, but fewer rows would fill whole rounds too".into()
    } else {
        "exactly those, which no fewer rows allow".into()
    };
    let sentence =
        format!("L = {l} makes {values} values, and S = {s} at {e} a round fetches {outcome}.");
    Marked { unread: Some((values - fetched) as f64), ..Marked::new(&wrong, sentence) }
}

pub(super) const SERVERS: Kind = Kind {
    name: "servers",
    counts: 1,
    scenario: |draw| settings(draw, 1, 1),
    pose: |_, scenario, _| Some(answered(&[scenario.n])),
    mark: mark_servers,
};

fn mark_servers(posed: &Posed, typed: &[Typed]) -> Marked {
    let (n, costs) = (typed[0], fixed_costs(posed));
    let sentence = match n.value - costs {
        ..=0 => format!("N = {n} would leave no server for a result, after the fixed costs."),
        1 => {
            format!("N = {n} covers the fixed costs of {costs}, and leaves just one for a result.")
        }
        _ => format!("With N = {n}, one result a round would leave some servers idle."),
    };
    let idle = n.value - costs - 1;
    Marked { idle: idle.signum() as i8, ..Marked::new(&[idle != 0], sentence) }
}

pub(super) const FIELD: Kind = Kind {
    name: "field",
    counts: 1,
    scenario: |draw| settings(draw, 1, 8),
    pose: |_, _, simulation| {
        let least = simulation.plan.params.least_q();
        let q = next_order(least);
        (q > least).then(|| Exercise { steps: vec![least], ..answered(&[q as usize]) })
    },
    mark: mark_field,
};

fn mark_field(posed: &Posed, typed: &[Typed]) -> Marked {
    let (q, points, wrong) = (typed[0], posed.exercise.steps[0], posed.differs(typed, 0));
    // Counting the points is most of the exercise, so a wrong size seats only the servers, and, if it
    // is too small, just enough data to overflow it.
    let servers = posed.scenario.n as u32;
    let seated = match q.value {
        _ if !wrong => points,
        size if size < points.into() => servers.max(size.max(0) as u32 + 1),
        _ => servers,
    };
    let winding = Winding::new(seated, q.value);
    let sentence = if q.value < 1 {
        format!("With q = {q}, there would be no spot for any point.")
    } else if winding.crowded > 0 {
        format!("With q = {q} the spots run out, and some points would have to share.")
    } else if let Some([a, b]) = winding.factors {
        format!(
            "q = {q} has room, but is no power of a prime: on its clock {a} × {b} = 0, so nobody \
             could divide by {a}."
        )
    } else if wrong {
        format!("q = {q} is a field with room for every point, but so is a smaller one.")
    } else {
        format!(
            "q = {q} is the first power of a prime with a spot for each of the {points} points."
        )
    };
    Marked { winding: Some(winding), ..Marked::new(&[wrong], sentence) }
}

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
    mark: mark_property,
};

fn mark_property(posed: &Posed, typed: &[Typed]) -> Marked {
    let (points, _) = posed.exercise.broken.as_ref().expect("this exercise has its own points");
    let (property, wrong) = (typed[0], posed.differs(typed, 0));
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
