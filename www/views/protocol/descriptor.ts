import { type Cursor, moveCursor, PHASES } from "../../core/cursor.ts";
import type { Descriptor } from "../../core/descriptor.ts";
import { choice, flag, shape } from "../../core/saved.ts";

/** A released link may name a stop of a tour. Each is explained by this scene of the Story. */
export const SCENE_OF_STOP = {
  problem: "cast",
  sharing: "share",
  packing: "pack",
  computing: "computing",
  hiding: "question",
  rows: "two",
  mask: "mask",
  silence: "silence",
  liars: "liar",
  example: "paper",
};

/** The link format has these beside the step, not under the view's name. */
const read = shape({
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
