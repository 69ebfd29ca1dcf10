// Store and Decode can each be seen three ways: as values, as distances from the polynomial, or as
// what a choice of the values predicts.
import { nth } from "../../core/helpers/lists.ts";
import { distancesOf } from "../../kit/plot/drawing/flat.ts";
import { drawingOf } from "../../kit/plot/drawing/index.ts";
import type { Drawing } from "../../kit/plot/drawing/marks.ts";
import { decode } from "../../kit/plot/drawing/receiving.ts";
import { query, share } from "../../kit/scene/explain/messages.ts";
import { narrate } from "../../kit/scene/explain/narration.ts";
import type { Explanation } from "../../kit/scene/explanation.ts";
import type { Scene } from "../../kit/scene/scene.ts";
import { tex, worked } from "../../kit/typesetting/notation.ts";
import { isWorking, type Look, optionsOf } from "./descriptor.ts";
import { drawTrial, tellTrial } from "./predicting.ts";
import { type Trial, trialOf } from "./trial.ts";

export function namesOfLooks({ at, scenario, round }: Scene): Record<Look, string> | undefined {
  if (at.phase === "store") {
    const predict = `Predict from any ${scenario.k + scenario.x}`;
    return { values: "Shares", distances: "Subtract φ", predict };
  }
  // With too few answers there is no polynomial to hold them against.
  if (at.phase !== "decode" || round.cost.radius < 0) return undefined;
  const predict = `Predict from any ${round.cost.needed}`;
  return { values: "Answers", distances: "Subtract ζ", predict };
}

export function lookOf(scene: Scene): Look {
  const { store, decode } = optionsOf(scene.at);
  if (!namesOfLooks(scene)) return "values";
  return scene.at.phase === "store" ? store : decode;
}

function tellDistances(scene: Scene): Explanation {
  const { at, view, round } = scene;
  const told = narrate(scene);
  const sent = nth(view.answers, at.server);
  if (round.verdict !== "correct" || !view.correction || sent === null) return told;
  const distance = nth(distancesOf(scene), at.server) ?? 0;
  const difference = `${sent} - ${nth(view.correction.repaired, at.server)}`;
  return {
    ...told,
    hint: "With ζ taken away, those that fit drop to a flat line.",
    tex: tex`\text{server ${at.server} is off by }\ ${worked(scene, difference, distance ? "lie" : "answer", distance)}`,
  };
}

export interface Shown {
  drawing: Drawing;
  told: Explanation;
  /** Given where the reader chooses among the servers. */
  trial?: Trial;
}

export function shownOf(scene: Scene): Shown {
  const [look, { phase }] = [lookOf(scene), scene.at];
  if (look === "predict" || (look === "distances" && phase === "store")) {
    const [trial, isFlat] = [trialOf(scene), look === "distances"];
    return {
      trial,
      drawing: drawTrial(scene, trial, isFlat),
      told: tellTrial(scene, trial, isFlat),
    };
  }
  if (look === "distances") return { drawing: drawingOf(scene), told: tellDistances(scene) };
  // The weights in these formulas are in the tables.
  const working = isWorking(scene.at) && { store: share, query }[phase as string];
  return {
    drawing: phase === "decode" ? decode(scene) : drawingOf(scene),
    told: { ...narrate(scene), ...(working && { tex: working(scene).tex }) },
  };
}
