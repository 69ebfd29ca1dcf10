//! The map of what liars achieve, against the decoder itself.

use super::*;
use crate::lab::Verdict;
use crate::teaching::attack::digits;
use crate::teaching::attack::liars::{Strategy, Trial};

#[test]
fn the_map_has_the_checked_counts() {
    for (q, fooled, all) in [(29, 504, 784), (27, 468, 676)] {
        let (simulation, exchanges) = simulation(&example(q, json!({})));
        let trial = Trial {
            simulation: &simulation,
            round: 0,
            exchange: &exchanges[0],
            strategy: Strategy::Random,
        };
        let counts = |liars, silent| trial.cell(liars, silent, 1000).counts;
        assert_eq!([counts(0, 3), counts(2, 0)], [[1, 0, 0], [0, all, 0]]);
        assert_eq!(counts(2, 1), [0, all - fooled, fooled]);
        let sampled = trial.cell(4, 1, 1000);
        assert_eq!((sampled.exact, sampled.counts.iter().sum()), (false, 200u64));
    }
}

#[test]
fn every_run_that_the_map_offers_ends_as_it_says() {
    let verdicts = [Verdict::Correct, Verdict::Failed, Verdict::Wrong];
    for mut scenario in [example(29, json!({})), scenarios().swap_remove(4), pir(json!({}))] {
        let (simulation, exchanges) = simulation(&scenario);
        let (round, allowance) = (exchanges.len() - 1, 2 * scenario.b + scenario.u);
        for strategy in [Strategy::Random, Strategy::Value(3), Strategy::Coordinated] {
            let map =
                Trial { simulation: &simulation, round, exchange: &exchanges[round], strategy }
                    .map(QUIET);
            for cell in map.cells {
                let safe = 2 * cell.liars + cell.silent <= allowance;
                assert!(!safe || cell.counts[1..] == [0, 0]);
                for ((faults, count), verdict) in
                    cell.examples.into_iter().zip(cell.counts).zip(verdicts)
                {
                    assert_eq!(faults.is_some(), count > 0);
                    let Some(faults) = faults else { continue };
                    assert_eq!(faults.len(), cell.liars + cell.silent);
                    scenario.faults = faults;
                    assert_eq!(run(&scenario).unwrap().rounds[round].verdict, verdict);
                }
            }
        }
    }
}

#[test]
fn a_chosen_value_is_counted_once_for_each_choice_of_servers() {
    let (simulation, exchanges) =
        simulation(&scenario([7, 1, 1, 1, 1, 1, 8], &["x1*x2"], json!({})));
    let trial = Trial {
        simulation: &simulation,
        round: 0,
        exchange: &exchanges[0],
        strategy: Strategy::Value(2),
    };
    for (liars, silent) in [(1, 0), (2, 0), (2, 1), (2, 2), (1, 3)] {
        let mut counts = [0; 3];
        for roles in (0..3u32.pow(7)).map(|code| digits(code, &[3; 7])) {
            if [1, 2].map(|role| roles.iter().filter(|&&r| r == role).count()) == [liars, silent] {
                let sent = |(&role, &honest)| [Some(honest), Some(2), None][role as usize];
                let answers = roles.iter().zip(&exchanges[0].answers).map(sent).collect();
                counts[simulation.judge(0, answers, None).verdict as usize] += 1;
            }
        }
        assert_eq!(trial.cell(liars, silent, 1000).counts, counts);
    }
}

#[test]
fn one_liar_fewer_than_the_fewest_never_fools_the_decoder() {
    let (simulation, exchanges) = simulation(&example(29, json!({})));
    let trial =
        |strategy| Trial { simulation: &simulation, round: 0, exchange: &exchanges[0], strategy };
    let fewest = trial(Strategy::Coordinated).map(QUIET).fewest;
    let liars: Vec<_> = (0..).zip(fewest).map(|(silent, f)| f.map(|f| f.len() - silent)).collect();
    assert_eq!(liars, [Some(3), Some(2), Some(2), Some(1), None]);
    for (silent, liars) in liars.into_iter().flatten().enumerate() {
        let every_lie = trial(Strategy::Random).cell(liars - 1, silent, 1000);
        assert!(every_lie.exact && every_lie.counts[2] == 0);
    }
}
