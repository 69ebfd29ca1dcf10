// The stops on servers that fail, and the paper's example.
import { counted, ratio } from "../../../core/helpers/words.ts";
import { EXAMPLE } from "../../../core/scenario/presets.ts";
import { leftOverTex } from "../../../kit/scene/explain/figures.ts";
import { narrate } from "../../../kit/scene/explain/narration.ts";
import { tex } from "../../../kit/typesetting/notation.ts";
import { SMALL, type Stop } from "./stop.ts";

export const silence: Stop = {
  name: "Silence",
  title: "Silent servers",
  scenario: { ...SMALL, n: 7, u: 2 },
  place: { phase: "decode" },
  faults: ["silent"],
  idea: (scene) => [
    `ζ has degree at most ${scene.round.cost.needed - 1}, so any ${scene.round.cost.needed} answers fix it. It does not matter which.`,
    `Here there are ${scene.scenario.n} servers. When one stays silent, ζ passes through the others and fills the gap.`,
  ],
  caption: (scene) => {
    const { arrived, needed } = scene.round.cost;
    const count = tex`\text{answers} = ${scene.scenario.n} - ${scene.round.silent.length} = ${arrived}`;
    return { ...narrate(scene), tex: `${count} ${arrived < needed ? "<" : tex`\ge`} ${needed}` };
  },
  ask: () => "Click a server to silence it. Silence one after another, until you lose the results.",
  change: { faults: [2, 4, 6].map((server) => ({ server, kind: "silent" })) },
  isDone: (scene) => scene.round.cost.radius < 0,
  lesson: (scene) =>
    `With ${scene.round.silent.length} silent, ${counted(scene.round.cost.arrived, "answer")} cannot fix ζ. To bear U silent servers, add U servers.`,
};

export const liars: Stop = {
  name: "Liars",
  title: "Liars",
  scenario: { ...SMALL, n: 7, b: 1 },
  place: { phase: "decode" },
  faults: ["byzantine"],
  idea: (scene) => [
    "A lying, or Byzantine, server is worse than a silent one: you do not know which answer to leave out.",
    `With two spare answers you can tell. Only one ζ passes through ${scene.scenario.n - 1} of the ${scene.scenario.n} answers. Finding it is Reed–Solomon decoding.`,
  ],
  caption: narrate,
  ask: () => "Click any server to make it lie. Do the results survive?",
  change: { faults: [{ server: 4, kind: "byzantine" }] },
  isDone: ({ round }) => round.liars.length > 0,
  lesson: ({ round }) =>
    `${
      {
        correct: "The results survive. Drag the cross to change the lie, or try a second liar.",
        failed: "The results are lost: these are more faults than two spare answers can repair.",
        wrong: "The results are wrong, and you cannot even tell: these faults fit another ζ.",
      }[round.verdict]
    } A lie takes one answer to find and one to replace, so B liars cost 2B servers.`,
};

export const example: Stop = {
  name: "All of it",
  title: "The paper’s example",
  scenario: EXAMPLE,
  place: { phase: "decode" },
  shows: ["budget"],
  faults: ["byzantine", "silent"],
  idea: ({ scenario: { n, k, t, b, u }, coding, e, l, s }) => [
    `The bar shows how N = ${n} servers are spent: ${coding} on computing, ${t} on hiding the function, ${2 * b} on a liar and ${u} on silence. That leaves E = ${e} results in each round of questions and answers.`,
    `A row has K = ${k} values, so L = ${l} rows are the fewest that fill whole rounds: S = ${s} of them.`,
  ],
  caption: (scene) => ({ ...narrate(scene), tex: leftOverTex(scene) }),
  ask: ({ l, scenario }) =>
    `One server stays silent in each round. How many answers will you have downloaded, once you have all ${l * scenario.k} results?`,
  move: { phase: "result", round: 2 },
  isDone: ({ at }) => at.phase === "result",
  prediction: {
    outcome: ({ view }) => view.costs.counted.download,
    says: (count) => `you download ${count} answers`,
  },
  lesson: ({ view: { costs } }) =>
    `Results over answers is the rate: ${ratio(costs.counted.rate)} in this run. That is the whole scheme.`,
};
