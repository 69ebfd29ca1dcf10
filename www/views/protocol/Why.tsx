// Links each step of the run to the Story.
import { computed } from "@preact/signals";
import { cursor, type Phase } from "../../core/cursor.ts";
import { nth } from "../../core/helpers/lists.ts";
import { ladder } from "../../core/ladder.ts";
import { showsStep } from "../../core/scenario/rungs.ts";
import { WhyLink } from "../../kit/controls/WhyLink.tsx";
import { protocolView, SCENE_OF_STOP } from "./descriptor.ts";
import { LESSONS } from "./ladder/lessons.ts";

const SCENES: Record<Phase, string> = {
  files: "cast",
  points: "switch",
  store: "line",
  query: "question",
  answer: "answer",
  decode: "fingerprint",
  result: "payoff",
};

const phase = computed(() => cursor.value.phase);
const stop = computed(() => protocolView.read(cursor.value).tour);

/** The way to the scene that explains this step, or the stop that a link asked for. */
export function Why() {
  const { rung, page } = ladder.value;
  if (!showsStep({ page })) return <WhyLink to={`story/${nth(LESSONS, rung).scene}`} />;
  const asked = stop.value && SCENE_OF_STOP[stop.value];
  return <WhyLink to={`story/${asked ?? SCENES[phase.value]}`} isOffered={asked !== null} />;
}
