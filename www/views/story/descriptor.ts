import { describe } from "../../core/descriptor.ts";
import { span } from "../../core/helpers/lists.ts";
import { choice, flag, type Reader, shape } from "../../core/saved.ts";

/** Each scene's name in links, and on the rail. */
export const NAMES = {
  cast: "Cast",
  line: "Line",
  share: "Guess",
  computing: "Multiply",
  question: "Question",
  blind: "Answer",
  two: "Switch",
  leak: "Leak",
  mask: "Mask",
  liar: "Liar",
  silence: "Silence",
  pack: "Pack",
  budget: "Budget",
  rounds: "Rounds",
  clock: "Clock",
  chance: "Chance",
  paper: "Paper",
};
export type SceneName = keyof typeof NAMES;
export const SCENES = Object.keys(NAMES) as SceneName[];

export const SERVERS = span(1, 7);
/** The server at whose point the example sets its noise, and which lies. */
export const MIDDLE = 4;

const every = (step: number, least: number, most: number) =>
  span(least / step, most / step).map((i) => i * step);

/** Where each handle can stand. They are as far apart as keeps its curve in the picture. */
export const STOPS = {
  record: span(0, 99),
  dose: every(0.25, 0, 7),
  noise: every(0.25, 3, 7),
  guess: every(0.25, 0, 10),
  multiplied: every(0.5, 2, 7),
  sumWeight: every(0.25, -1.25, 2),
  productWeight: every(0.25, -1, 2),
  blindWeight: every(0.25, 1, 2),
  point: every(0.25, 0, 8).filter((point) => !SERVERS.includes(point)),
  otherDose: [0.75, 1, 1.5, 2],
  masked: every(0.5, 6, 22),
  lie: every(0.5, 3, 27),
  packed: every(0.25, 2, 10),
  visits: span(1, 3),
  onClock: span(0, 12),
  lettered: span(0, 4),
  lift: span(0, 1),
  tilt: span(0, 4),
  ...{ n: span(2, 24), k: span(1, 4), x: span(0, 2), g: span(1, 3) },
  ...{ t: span(0, 2), b: span(0, 2), u: span(0, 2) },
};
export const MOST_EARLIER_MASKS = 5;

const listOf =
  <Entry>(start: Entry[], fits: (list: unknown[]) => boolean): Reader<Entry[]> =>
  (saved) =>
    Array.isArray(saved) && fits(saved) ? saved : start;
const areAmong = (list: unknown, stops: number[]): list is number[] =>
  Array.isArray(list) && list.every((entry) => stops.includes(entry));
const areServers = (list: unknown[]) =>
  areAmong(list, SERVERS) && new Set(list).size === list.length;
const servers = (start: number[], least = 0, most = SERVERS.length) =>
  listOf(start, (list) => areServers(list) && list.length >= least && list.length <= most);
const isMask = (list: unknown) => areAmong(list, STOPS.masked) && list.length === 3;
const question = choice(["sum", "product"] as const, "product");

/** Every scene starts from the one example, so that its lesson is there on arrival. */
const state = {
  scene: choice(SCENES, "cast"),
  cast: shape({
    /** Patient 1's dose and days, then patient 2's. */
    records: listOf([2, 3, 3, 4], (list) => areAmong(list, STOPS.record) && list.length === 4),
    question,
    liars: servers([]),
    silent: servers([]),
  }),
  line: shape({ dose: choice(STOPS.dose, 2), noise: choice(STOPS.noise, 6) }),
  share: shape({ guess: choice(STOPS.guess, 8), pinned: servers([4], 1, 2) }),
  computing: shape({ noise: choice(STOPS.multiplied, 6), asked: servers([2, 5, 7]) }),
  question: shape({
    question,
    sum: choice(STOPS.sumWeight, -1),
    product: choice(STOPS.productWeight, 1.5),
  }),
  blind: shape({
    question,
    weight: choice(STOPS.blindWeight, 1.5),
    asked: servers([2, 4, 6, 7]),
  }),
  two: shape({ alone: flag, point: choice(STOPS.point, 8) }),
  leak: shape({ dose: choice(STOPS.otherDose, 1) }),
  mask: shape({
    /** Of servers 2, 4 and 6. They fix the mask. */
    answers: listOf([20, 15, 19], isMask),
    earlier: listOf(
      // biome-ignore format: a mask each
      [[15, 22, 21], [22, 20, 9], [9, 17, 22]],
      (list) => list.every(isMask) && list.length <= MOST_EARLIER_MASKS,
    ),
  }),
  liar: shape({ lie: choice(STOPS.lie, 21), picked: servers([1, 2, 4, 6, 7], 5, 5) }),
  silence: shape({
    lie: choice(STOPS.lie, 21),
    silent: listOf([3], (list) => areServers(list) && !list.includes(MIDDLE)),
  }),
  pack: shape({ k: choice(STOPS.visits, 3), noise: choice(STOPS.packed, 6) }),
  budget: shape({
    ...{ n: choice(STOPS.n, 7), k: choice(STOPS.k, 1), x: choice(STOPS.x, 1) },
    ...{ g: choice(STOPS.g, 2), t: choice(STOPS.t, 1) },
    ...{ b: choice(STOPS.b, 1), u: choice(STOPS.u, 0) },
  }),
  rounds: shape({ round: choice(STOPS.visits, 2) }),
  clock: shape({ unwrapped: flag, lift: choice(STOPS.lift, 1), tilt: choice(STOPS.tilt, 3) }),
  chance: shape({ dose: choice(STOPS.onClock, 9) }),
  paper: shape({ dose: choice(STOPS.lettered, 2) }),
};

export const storyView = describe({
  name: "story",
  tab: "Story",
  pages: SCENES,
  page: "scene",
  state,
});

export type Handles<Name extends SceneName> = (typeof storyView.start)[Name];
