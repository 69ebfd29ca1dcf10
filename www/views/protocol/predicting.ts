// The picture of a trial, and its sentence.
import { nth } from "../../core/helpers/lists.ts";
import { capital, counted, servers } from "../../core/helpers/words.ts";
import type { Explanation } from "../../kit/moment/explanation.ts";
import type { Moment } from "../../kit/moment/moment.ts";
import { alongServers, type StepDrawing, type StepMark } from "../../kit/plot/drawing/marks.ts";
import { elementText, spelt } from "../../kit/typesetting/elements.ts";
import { tex, tinted } from "../../kit/typesetting/notation.ts";
import type { Trial } from "./trial.ts";

const WORDS = {
  store: { noun: "share", name: "φ", goal: "data symbol", tone: "storage", kind: "share" },
  decode: { noun: "answer", name: "ζ", goal: "result", tone: "answer", kind: "sent" },
} as const;

const wordsOf = ({ at }: Moment) => WORDS[at.phase === "store" ? "store" : "decode"];

export function drawTrial(moment: Moment, trial: Trial, isFlat: boolean): StepDrawing {
  const { noun, goal, tone, kind } = wordsOf(moment);
  const chosen = new Set(trial.chosen);
  const liars = new Set(kind === "sent" ? moment.round.liars : []);
  const atServers = alongServers(moment, (server) => {
    const { value, predicted, distance } = nth(trial.atServers, server);
    if (value === null || distance === null) return [];
    const dot = {
      value: isFlat ? distance : value,
      spot: { kind, server },
      ...(liars.has(server) ? { shape: "cross", tone: "lie" } : { shape: "dot", tone }),
    } as Omit<StepMark, "key" | "point">;
    if (isFlat) return [{ ...dot, tie: distance ? 0 : undefined }];
    if (chosen.has(server)) return [dot];
    const outcome = distance ? { tone: "lie", tie: value } : { tone: "result" };
    return [dot, { value: predicted, shape: "hoop", ...outcome }];
  });
  const atBetas = trial.atBetas.flatMap(({ point, value, predicted, distance, row, column }) => {
    const shared = { point, name: `β_{${row},${column}}`, of: { row, column } };
    const truth = isFlat ? (distance ?? 0) : (value ?? 0);
    const found: StepMark = {
      ...shared,
      key: `beta ${point} 0`,
      shape: "diamond",
      value: isFlat ? 0 : predicted,
      text: elementText(moment, predicted),
      ...(distance ? { tone: "lie", tie: truth } : { tone: "result" }),
    };
    const missed: StepMark = {
      ...shared,
      key: `beta ${point} 1`,
      value: truth,
      shape: "outline",
      tone: "mask",
      text: "",
    };
    return distance ? [found, missed] : [found];
  });
  const marks = [...atBetas, ...atServers];
  const legend: StepDrawing["legend"] = [
    { shape: "dot", tone, words: noun },
    { shape: "hoop", tone: "result", words: "predicted" },
    { shape: "hoop", tone: "lie", words: "missed" },
    { shape: "cross", tone: "lie", words: "lie", above: true },
    { shape: "outline", tone: "mask", words: `true ${goal}`, above: true },
  ];
  const spoilt = trial.atBetas.some(({ distance }) => distance);
  const ticked = `the ${chosen.size} ticked`;
  return {
    titles: [
      `${spoilt ? "mispredicted" : "predicted"} ${kind === "sent" ? "results" : "data"}`,
      isFlat
        ? `how far each ${noun} is from the polynomial through ${ticked}`
        : `each ring is where ${ticked} put that ${noun}`,
    ],
    tone,
    marks,
    spoilt,
    lit: trial.chosen,
    flat: isFlat ? tone : undefined,
    legend: legend.filter((one) =>
      marks.some((mark) => mark.shape === one.shape && mark.tone === one.tone),
    ),
  };
}

export function tellTrial(moment: Moment, trial: Trial, isFlat: boolean): Explanation {
  const { noun, name, goal, kind } = wordsOf(moment);
  const { needed, chosen, atServers, atBetas } = trial;
  const isChosen = new Set(chosen);
  const others = atServers
    .map((forecast, i) => ({ server: i + 1, ...forecast }))
    .filter(({ server, value }) => value !== null && !isChosen.has(server));
  const missed = others.filter(({ distance }) => distance).map(({ server }) => server);
  const hits = others.length - missed.length;
  const right = atBetas.filter(({ distance }) => !distance).length;
  const liars = kind === "sent" ? moment.round.liars.filter((liar) => isChosen.has(liar)) : [];
  const isShort = chosen.length < needed;

  const score = isFlat
    ? `${chosen.length + hits} of the ${chosen.length + others.length} ${noun}s lie on the polynomial through the ticked ${chosen.length}.`
    : others.length
      ? `The ticked ${chosen.length} predict ${hits === others.length ? "all" : `${hits || "none"} of the`} ${counted(others.length, `other ${noun}`)}.`
      : `No ${noun} is left to check these by.`;
  const why = isShort
    ? `It takes ${needed} to fix ${name}: fewer leave it open, and the simplest guess is tried here.`
    : liars.length
      ? `One false ${noun} bends the whole polynomial.`
      : missed.length
        ? `They miss only ${servers(missed)}.`
        : `Any ${needed} fix the same ${name}, of degree ≤\u00a0${needed - 1}.`;
  const lie = liars.length ? `${capital(servers(liars))} lied. ` : "";
  const outside = kind === "sent" && !liars.length ? missed : [];
  // The formula must bear out the sentence, so it shows a miss if there is one.
  const examples = missed.length ? others.filter(({ distance }) => distance) : others;
  const shown = examples.find(({ server }) => server === moment.at.server) ?? examples[0];
  const [first] = atBetas;
  const [label, { predicted, distance, value }] = shown
    ? [`server ${shown.server}`, shown]
    : [`first ${goal}`, first ?? nth(atServers, 1)];
  const write = (element: number | null) => spelt(moment, `${element}`);
  return {
    title: score,
    text: why,
    hint: isShort
      ? "Tick another."
      : outside.length
        ? `Tick server ${outside[0]}, and watch.`
        : liars.length
          ? "The recovered values heed all the answers, not just these."
          : "Tick others, or untick one.",
    above: `${lie}${right} of ${counted(atBetas.length, goal)} right.`,
    alarm: isShort || liars.length > 0,
    tex: tex`\text{${label}: predicted } ${tinted(distance ? "lie" : "result", write(predicted))} ${distance ? tex`\ne` : "="} ${write(value)}`,
  };
}
