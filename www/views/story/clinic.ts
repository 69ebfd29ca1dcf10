// The example that runs through the Story, and the calls that give a scene its exact numbers.
// A clinic stores the dose and the days of two patients on seven servers.
import {
  _curveThrough,
  _runClinic,
  _spend,
  type Clinic,
  type Curve,
  type Demands,
  type Masking,
  type OrdinaryRun,
  type Patient,
  type PerFile,
  type Rational,
  type Spent,
} from "../../../pkg/internal.js";
import { nth, span } from "../../core/helpers/lists.ts";
import { memoized } from "../../core/helpers/memoized.ts";
import { isSame } from "../../core/helpers/same.ts";

export const SERVERS = span(1, 7);
export const PATIENTS = [1, 2];
/** The random numbers are set at this server. Being in the middle, it keeps the curves on screen. */
export const MIDDLE = 4;

/** The size of the field in which the Story ends. */
export const CLOCK = 13;

/** The record of each patient. */
export const RECORDS = { first: { dose: 2, days: 3 }, second: { dose: 3, days: 4 } };

export const FIRST = {
  visits: [{ point: 0, record: RECORDS.first }],
  noise: { dose: 6, days: 2 },
  weights: { sum: -1, product: 1.5 },
} satisfies Patient;

export const SECOND = {
  visits: [{ point: 8, record: RECORDS.second }],
  noise: { dose: 1, days: 2 },
  weights: { sum: 1, product: 0 },
} satisfies Patient;

export const CLINIC: Clinic = {
  servers: SERVERS.length,
  noisy: MIDDLE,
  patients: [FIRST, SECOND],
  question: "product",
  round: 1,
};

/** Runs the example with some of its parts changed. It has no mask unless it is given one. */
export const runOf = memoized((change: Partial<Clinic>) => _runClinic({ ...CLINIC, ...change }));

/** A patient at the same point, with another record. */
export const withRecord = (patient: Patient, change: Partial<PerFile>): Patient => ({
  ...patient,
  visits: patient.visits.map(({ point, record }) => ({ point, record: { ...record, ...change } })),
});

/** Patient 1 with another dose, and the days that leave dose × days as it was. */
export const withSameProduct = (dose: number): Patient =>
  withRecord(FIRST, { dose, days: { over: RECORDS.first.dose * RECORDS.first.days, under: dose } });

/** Patient 1 alone, under a question that is not hidden. `noise` is the middle server's share. */
export const inTheOpen = (
  dose = RECORDS.first.dose,
  noise = FIRST.noise.dose,
): Partial<Clinic> => ({
  patients: [
    { ...withRecord(FIRST, { dose }), noise: { ...FIRST.noise, dose: noise }, weights: null },
  ],
});

/** Three answers fix a mask, and the Story sets those of these servers. */
export const MASK_SERVERS = [2, 4, 6];
/** Their answers under the example's mask, which makes all seven answers whole. */
export const MASKED_ANSWERS = [20, 15, 19];

export const answering = (answers = MASKED_ANSWERS, servers = MASK_SERVERS): Masking => ({
  answering: servers.map((server, i) => [server, nth(answers, i + 1)]),
});

export const maskedRun = (): OrdinaryRun => runOf({ mask: answering() });

/** The example's own mask, to put on other records or another question. */
export const exampleMask = (): Masking => ({
  through: MASK_SERVERS.map((server) => [server, nth(maskedRun().mask.dots, server)]),
});

/** How a run spends its servers, with some of its demands changed. */
export const spentOn = (run: OrdinaryRun, change: Partial<Demands> = {}): Spent =>
  _spend({ ...run.demands, ...change }, run.axis.patients.length);

const curveOn = memoized(_curveThrough);

/** The curve of least degree through these pairs of a point and a value. */
export const curveThrough = (run: OrdinaryRun, dots: (readonly [Rational, Rational])[]): Curve =>
  curveOn(run.axis, dots);

/** These servers' dots on a curve, to draw another curve through. */
export const exactDots = (curve: Curve, servers: readonly number[]) =>
  servers.map((server) => [server, nth(curve.dots, server)] as const);

/** Two curves of the Story's degrees are the same if they agree at all the servers. */
export const isSameCurve = (one: Curve, other: Curve): boolean => isSame(one.dots, other.dots);
