import { computing, hiding, mask, rows } from "./computing.ts";
import { example, liars, silence } from "./faults.ts";
import type { Stop } from "./stop.ts";
import { packing, problem, sharing } from "./storing.ts";

// biome-ignore format: storing, computing, faults
export const STOPS = [
  "problem", "sharing", "packing",
  "computing", "hiding", "rows", "mask",
  "silence", "liars", "example",
] as const;
export type StopName = (typeof STOPS)[number];

export const TOUR: Record<StopName, Stop> = {
  ...{ problem, sharing, packing },
  ...{ computing, hiding, rows, mask },
  ...{ silence, liars, example },
};
