import { computed } from "@preact/signals";
import { type Cursor, cursor, moveCursor, PHASES } from "../../core/cursor.ts";
import type { Descriptor } from "../../core/descriptor.ts";
import { choice, flag, shape } from "../../core/saved.ts";
import { STOPS, TOUR } from "./tour/stops.ts";

/** The link format has these beside the step, not under the view's name. */
const read = shape({
  /** Whether Decode shows Gao's algorithm. */
  gao: flag,
  /** The stop of the tour, while it is on. */
  tour: choice(STOPS, null),
});

export const protocolView = {
  name: "protocol",
  tab: "Protocol",
  read,
  pageOf: (at) => read(at).tour ?? at.phase,
  everyPage: () => [
    ...PHASES.map((phase) => ({ cursor: { phase } })),
    ...STOPS.map((tour) => ({
      cursor: { tour, ...TOUR[tour].place },
      scenario: TOUR[tour].scenario,
    })),
  ],
} satisfies Descriptor;

export const moveInProtocol: (change: Partial<Cursor & ReturnType<typeof read>>) => void =
  moveCursor;

/** The stop that the Protocol tab shows, while the tour is on. */
export const tourStop = computed(() =>
  cursor.value.view === protocolView.name ? read(cursor.value).tour : null,
);
