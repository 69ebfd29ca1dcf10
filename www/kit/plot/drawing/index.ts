// Chooses the drawing for the current step.
import type { Phase } from "../../../core/cursor.ts";
import type { Moment } from "../../moment/moment.ts";
import { flattened } from "./flat.ts";
import type { StepDrawing } from "./marks.ts";
import { answer } from "./receiving.ts";
import { files, points, query, store } from "./sending.ts";

const STEPS: Record<Phase, (moment: Moment) => StepDrawing> = {
  files,
  points,
  store,
  query,
  answer,
  decode: flattened,
  result: flattened,
};

export const drawingOf = (moment: Moment): StepDrawing => STEPS[moment.at.phase](moment);
