import { computed } from "@preact/signals";
import { cursor, type Phase } from "../../core/cursor.ts";
import { StoryLink } from "../../kit/controls/StoryLink.tsx";
import { protocolView, SCENE_OF_STOP } from "./descriptor.ts";

const SCENES: Record<Phase, string> = {
  files: "cast",
  points: "two",
  store: "line",
  query: "question",
  answer: "blind",
  decode: "liar",
  result: "rounds",
};

const phase = computed(() => cursor.value.phase);
const stop = computed(() => protocolView.read(cursor.value).tour);

/** The way to the scene that explains this step, or the stop that a link asked for. */
export function Why() {
  const asked = stop.value && SCENE_OF_STOP[stop.value];
  return <StoryLink scene={asked ?? SCENES[phase.value]} isOffered={asked !== null} />;
}
