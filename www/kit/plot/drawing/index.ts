import type { Phase } from "../../../core/cursor.ts";
import type { Scene } from "../../scene/scene.ts";
import type { Drawing } from "./marks.ts";
import { answer, decode } from "./receiving.ts";
import { files, points, query, store } from "./sending.ts";

const STEPS: Record<Phase, (scene: Scene) => Drawing> = {
  files,
  points,
  store,
  query,
  answer,
  decode,
  result: decode,
};

export const drawingOf = (scene: Scene): Drawing => STEPS[scene.at.phase](scene);
