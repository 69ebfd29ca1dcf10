import type { Phase } from "../../../core/cursor.ts";
import type { Scene } from "../../scene/scene.ts";
import { flattened } from "./flat.ts";
import type { Drawing } from "./marks.ts";
import { answer } from "./receiving.ts";
import { files, points, query, store } from "./sending.ts";

const STEPS: Record<Phase, (scene: Scene) => Drawing> = {
  files,
  points,
  store,
  query,
  answer,
  decode: flattened,
  result: flattened,
};

export const drawingOf = (scene: Scene): Drawing => STEPS[scene.at.phase](scene);
