//! The example that runs through the Story: two patients' doses and days, on seven servers.

use super::exact::{Fraction, whole};
use super::ordinary::{OrdinaryRun, Patient, Question, Setting};

pub(super) const SERVERS: usize = 7;
/// In the middle, which keeps the curves on the screen.
pub(super) const NOISY: usize = 4;

fn patient(point: i32, record: [i32; 2], noise: [i32; 2], halves: [i128; 2]) -> Patient {
    Patient {
        points: vec![whole(point)],
        records: record.map(|value| vec![whole(value)]),
        noise: Some(noise.map(whole)),
        weights: Some(halves.map(|weight| Fraction::new(weight, 2))),
    }
}

pub(super) fn example() -> Setting {
    let patients = vec![patient(0, [2, 3], [6, 2], [-2, 3]), patient(8, [3, 4], [1, 2], [2, 0])];
    Setting { n: SERVERS, noisy: NOISY, patients, question: Question::Product, round: 0 }
}

/// Three answers fix a mask. These are of servers 2, 4 and 6.
pub(super) fn answering(answers: [Fraction; 3]) -> [(usize, Fraction); 3] {
    [0, 1, 2].map(|i| (2 * i + 2, answers[i]))
}

/// Under a mask that makes every answer whole.
pub(super) fn masked_example() -> OrdinaryRun {
    example().run().masked_to(answering([20, 15, 19].map(whole)))
}

/// The example before patient 2 joins it.
pub(super) fn first_patient(change: impl FnOnce(&mut Patient)) -> Setting {
    let mut setting = example();
    setting.patients.truncate(1);
    change(&mut setting.patients[0]);
    setting
}

/// Patient 2 at another point. The noise follows, so that each line keeps its slope and each switch
/// its bend: fixed at server 4, it would throw them off the screen as the patient passed by.
pub(super) fn with_second_patient_at(point: Fraction) -> Setting {
    let (mut setting, before, noisy) = (example(), example().run(), whole(NOISY));
    let second = &mut setting.patients[1];
    second.points = vec![point];
    second.noise = Some([0, 1].map(|file| {
        let slope = before.storage[1][file].polynomial.coefficient(1);
        second.records[file][0] + slope * (noisy - point)
    }));
    for (row, straight) in [(0, whole(1) - noisy / point), (1, noisy / point)] {
        let [sum, product] = before.weights[row]
            .each_ref()
            .map(|weight| weight.polynomial.coefficient(2) * noisy * (noisy - point));
        setting.patients[row].weights = Some([sum, product + straight]);
    }
    setting
}

/// A clinic with the example's results, whose first patient has this dose.
pub(super) fn with_same_results(dose: Fraction) -> Setting {
    let mut setting = example();
    let [doses, days] = &mut setting.patients[0].records;
    days[0] *= doses[0] / dose;
    doses[0] = dose;
    setting
}

/// The example with up to three visits of each patient, and the servers that three would take.
pub(super) fn with_visits(k: usize) -> Setting {
    let mut setting = Setting { n: 11, ..example() };
    let visits = [(-2i32, [[2, 4, 5], [3, 2, 3]]), (12, [[3, 2, 3], [4, 5, 3]])];
    for (patient, (first, records)) in setting.patients.iter_mut().zip(visits) {
        patient.points = (first..).take(k).map(whole).collect();
        patient.records =
            records.map(|file: [i32; 3]| file[..k].iter().copied().map(whole).collect());
    }
    setting
}
