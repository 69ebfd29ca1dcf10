import type { StopName } from "../state/cursor.ts";
import { computing, hiding, mask, rows } from "./computing.ts";
import { example, liars, silence } from "./faults.ts";
import type { Stop } from "./stop.ts";
import { packing, problem, sharing } from "./storing.ts";

export const TOUR: Record<StopName, Stop> = {
  ...{ problem, sharing, packing },
  ...{ computing, hiding, rows, mask },
  ...{ silence, liars, example },
};
