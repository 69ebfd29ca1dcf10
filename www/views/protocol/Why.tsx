// Links each step of the run to the Story.
import { computed } from "@preact/signals";
import { cursor, type Phase } from "../../core/cursor.ts";
import { WhyLink } from "../../kit/controls/WhyLink.tsx";
import { protocolView, SCENE_OF_STOP } from "./descriptor.ts";

const SCENES: Record<Phase, string> = {
  files: "cast",
  points: "switch",
  store: "line",
  query: "question",
  answer: "answer",
  decode: "liar",
  result: "rounds",
};

const phase = computed(() => cursor.value.phase);
const stop = computed(() => protocolView.read(cursor.value).tour);

/** The way to the scene that explains this step, or the stop that a link asked for. */
export function Why() {
  const asked = stop.value && SCENE_OF_STOP[stop.value];
  return <WhyLink to={`story/${asked ?? SCENES[phase.value]}`} isOffered={asked !== null} />;
}
