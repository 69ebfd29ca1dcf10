//! The paper's example: 21 servers, of which one lies and one stays silent.

use sppc::{Fault, FaultKind, Scenario};

fn main() -> Result<(), sppc::Error> {
    let mut scenario = Scenario::from_json(
        r#"{"version": 1, "n": 21, "k": 4, "x": 2, "t": 2, "b": 1, "u": 1, "m": 2,
            "candidates": ["x1*x2", "x1^2 + x2", "x1 + x2"], "theta": 1, "seed": "lecture"}"#,
    )?;
    scenario.faults = vec![Fault::new(7, FaultKind::Byzantine), Fault::new(15, FaultKind::Silent)];
    let run = sppc::run(&scenario)?;

    let sppc::Derived { e, l, s, .. } = run.derived;
    println!("GF({}): E = {e}, L = {l}, S = {s}", run.field.q);
    for (number, round) in (1..).zip(&run.rounds) {
        let liars = round.decoded.as_ref().map_or(&[][..], |decoded| &decoded.liars);
        println!("round {number}: {:?}, liars {liars:?}", round.verdict);
    }
    for (recovered, direct) in run.result.iter().zip(&run.expected) {
        let recovered: Vec<u32> = recovered.iter().flatten().copied().collect();
        println!("recovered {recovered:?}, directly {direct:?}");
    }
    let [over, under] = run.metrics.rate;
    println!("rate {over}/{under}");
    Ok(())
}
