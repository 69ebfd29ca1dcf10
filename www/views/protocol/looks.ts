// Store and Decode can each be seen three ways: as values, as distances from the polynomial, or as
// what a choice of the values predicts. Answer can show the answers or their mask.
import { nth } from "../../core/helpers/lists.ts";
import { counted } from "../../core/helpers/words.ts";
import { MASK } from "../../core/paper/needs.ts";
import { mask as maskOfServer, query, share } from "../../kit/moment/explain/messages.ts";
import { correcting, narrate } from "../../kit/moment/explain/narration.ts";
import type { Explanation } from "../../kit/moment/explanation.ts";
import type { Moment } from "../../kit/moment/moment.ts";
import { distancesOf } from "../../kit/plot/drawing/flat.ts";
import { drawingOf } from "../../kit/plot/drawing/index.ts";
import type { StepDrawing } from "../../kit/plot/drawing/marks.ts";
import { decode, mask } from "../../kit/plot/drawing/receiving.ts";
import { tex, worked } from "../../kit/typesetting/notation.ts";
import { isWorking, type Look, optionsOf } from "./descriptor.ts";
import { isCalm } from "./ladder/climbing.ts";
import { drawTrial, tellTrial } from "./predicting.ts";
import { type Trial, trialOf } from "./trial.ts";

export function namesOfLooks(moment: Moment): Partial<Record<Look, string>> | undefined {
  const { at, scenario, round } = moment;
  if (at.phase === "answer") {
    const hasMask = MASK.holds(scenario, moment) && !isCalm.value;
    return hasMask ? { values: "Answers", mask: "Mask ψ" } : undefined;
  }
  if (at.phase === "store" && !isCalm.value) {
    const predict = `Predict from any ${scenario.k + scenario.x}`;
    return { values: "Shares", distances: "Subtract φ", predict };
  }
  // With too few answers there is no polynomial to hold them against.
  if (at.phase !== "decode" || round.cost.radius < 0) return undefined;
  const predict = `Predict from any ${round.cost.needed}`;
  return { values: "Answers", distances: "Subtract ζ", predict };
}

export function lookOf(moment: Moment): Look {
  const { phase } = moment.at;
  return namesOfLooks(moment)
    ? optionsOf(moment.at)[phase as "store" | "answer" | "decode"]
    : "values";
}

/** The server that Decode's formula works through: one that the decoder names, if there is any. */
const workedServer = ({ at, round: { named } }: Moment): number =>
  named.includes(at.server) ? at.server : (named[0] ?? at.server);

function tellDistances(moment: Moment): Explanation {
  const { view, round } = moment;
  const [told, server] = [narrate(moment), workedServer(moment)];
  const sent = nth(view.answers, server);
  if (round.verdict !== "correct" || !view.correction || sent === null) return told;
  const distance = nth(distancesOf(moment), server) ?? 0;
  const difference = `${sent} - ${nth(view.correction.repaired, server)}`;
  return {
    ...told,
    hint: `With ζ taken away, those that fit lie flat. ${correcting(moment)}`,
    tex: tex`\text{server ${server} ${distance ? "is off by" : "fits:"} }\ ${worked(moment, difference, distance ? "lie" : "answer", distance)}`,
  };
}

const tellMask = (moment: Moment): Explanation => ({
  title: `The mask ψ is zero at the ${counted(moment.e, "result")}, and random at the first ${counted(moment.d, "server")}.`,
  text: "All the servers share those random symbols, so each can work out its own value and add it to its answer.",
  hint: "The user lacks them, so ζ tells her nothing but the results.",
  tex: maskOfServer(moment).tex,
});

export interface StepDisplay {
  drawing: StepDrawing;
  told: Explanation;
  /** Given where the reader chooses among the servers. */
  trial?: Trial;
}

export function shownOf(moment: Moment): StepDisplay {
  const [look, { phase }] = [lookOf(moment), moment.at];
  if (look === "predict" || (look === "distances" && phase === "store")) {
    const [trial, isFlat] = [trialOf(moment), look === "distances"];
    return {
      trial,
      drawing: drawTrial(moment, trial, isFlat),
      told: tellTrial(moment, trial, isFlat),
    };
  }
  if (look === "mask") return { drawing: mask(moment), told: tellMask(moment) };
  if (look === "distances") {
    const drawing = { ...drawingOf(moment), lit: [workedServer(moment)] };
    return { drawing, told: tellDistances(moment) };
  }
  // The weights in these formulas are in the tables.
  const working = isWorking(moment.at) && { store: share, query }[phase as string];
  return {
    drawing: phase === "decode" ? decode(moment) : drawingOf(moment),
    told: { ...narrate(moment), ...(working && { tex: working(moment).tex }) },
  };
}
