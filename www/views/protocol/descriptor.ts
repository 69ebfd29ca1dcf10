// What a link holds of the Protocol view.
import { type Cursor, cursor, moveCursor, PHASES, type SpotKind } from "../../core/cursor.ts";
import type { Descriptor } from "../../core/descriptor.ts";
import { readPaper } from "../../core/paper/state.ts";
import { choice, flag, list, shape } from "../../core/saved.ts";
import { readLadder } from "../../core/scenario/rungs.ts";

/** A released link may name a stop of a tour. Each is explained by this scene of the Story. */
export const SCENE_OF_STOP = {
  problem: "cast",
  sharing: "guess",
  packing: "pack",
  computing: "multiply",
  hiding: "question",
  rows: "switch",
  mask: "mask",
  silence: "silence",
  liars: "liar",
  example: "paper",
};

const LOOKS = ["values", "distances", "predict"] as const;
export type Look = (typeof LOOKS)[number] | "mask";

const options = shape({
  /** Whether the step's tables are open. */
  working: flag,
  store: choice(LOOKS, "values"),
  decode: choice(LOOKS, "distances"),
  answer: choice(["values", "mask"] as const, "values"),
  /** The servers that predict the others, in Store and in Decode. */
  shares: list([] as number[]),
  answers: list([] as number[]),
  asPolynomials: flag,
});
type ProtocolOptions = ReturnType<typeof options>;

const read = shape({
  protocol: options,
  ladder: readLadder,
  paper: readPaper,
  // The link format has the rest beside the step, not under the view's name.
  /** Whether Decode shows Gao's algorithm. */
  gao: flag,
  /** The stop that the link named, until the reader takes a step. */
  tour: choice(Object.keys(SCENE_OF_STOP) as (keyof typeof SCENE_OF_STOP)[], null),
});

export const protocolView = {
  name: "protocol",
  tab: "Protocol",
  read,
  pageOf: (at) => at.phase,
  everyPage: () => PHASES.map((phase) => ({ phase })),
} satisfies Descriptor;

export const moveInProtocol: (change: Partial<Cursor & ReturnType<typeof read>>) => void =
  moveCursor;

export const optionsOf = (at: Cursor): ProtocolOptions => options(Reflect.get(at, "protocol"));

/** Clears the selection, unless it is given one to keep. */
export const setOptions = (change: Partial<ProtocolOptions>, pick: SpotKind | null = null): void =>
  moveInProtocol({ protocol: { ...optionsOf(cursor.value), ...change }, pick });

/** These numbers are only in the tables, unless the mask is plotted. Selecting one opens them. */
const TABLED: (SpotKind | null)[] = [
  "weight",
  "basis",
  "term",
  "mask",
  "arrived",
  "locator",
  "euclid",
];

export const isWorking = (at: Cursor): boolean =>
  optionsOf(at).working ||
  (at.phase === "decode" && read(at).gao) ||
  (TABLED.includes(at.pick) && !(at.pick === "mask" && optionsOf(at).answer === "mask"));

/** Opens or closes the tables, at their summary or at Gao's algorithm. */
export const showWorking = (working: boolean, gao = false): void =>
  moveInProtocol({ protocol: { ...optionsOf(cursor.value), working }, gao, pick: null });
