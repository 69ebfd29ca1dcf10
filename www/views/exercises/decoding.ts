// Exercises on a round's answers.
import { cell, nth } from "../../core/helpers/lists.ts";
import { formula, table, words } from "../../kit/documents/blocks.ts";
import { weightTex } from "../../kit/scene/explain/messages.ts";
import type { Scene } from "../../kit/scene/scene.ts";
import { AND, gives, products, tex } from "../../kit/typesetting/notation.ts";
import { LAGRANGE } from "./messages.ts";
import { alphaOf, serverRows, type Wording } from "./sheet.ts";

const answers = ({ points, view }: Scene, name = "answer") =>
  table(...serverRows(points.alpha), [name, ...view.answers.map((value) => value ?? "none")]);

export const recover: Wording = {
  name: "Recover",
  title: "Recover a value",
  scenes: ["clock", "silence"],
  phase: "decode",
  write: (scene, { answer, weights, fractions }) => {
    const { at, points, view } = scene;
    const beta = cell(points.beta, 1, 1);
    const nodes = points.alpha.filter((_, i) => i + 1 !== at.server);
    const values = view.answers.filter((value) => value !== null);
    return {
      question: [
        words(
          `Work mod ${scene.q}. The answers lie on a polynomial ζ of degree at most ${nodes.length - 1}. Server ${at.server} is silent, and nobody lies.`,
        ),
        answers(scene),
        words(`The result is ζ at the point β = ${beta}. What is it?`),
      ],
      blanks: ["v ="],
      hint: `${nodes.length} answers fix ζ, so leave the silent server out. ${LAGRANGE}`,
      solution: [
        words(`The Lagrange weights of the servers that answered, at ${beta}:`),
        formula(
          nodes
            .map((_, i) => weightTex(scene, { nodes, weights, fractions }, i + 1, beta))
            .join(AND),
        ),
        words("Multiply each answer by its weight, and add."),
        formula(
          tex`v = \zeta(${beta}) = ${products(values, weights)}${gives(scene, "result", nth(answer, 1))}`,
        ),
      ],
    };
  },
};

export const liar: Wording = {
  name: "Liar",
  title: "Find the liar",
  scenes: ["liar", "clock"],
  phase: "decode",
  write: (scene, { answer, lines }) => {
    const { at, view, points } = scene;
    const slope = nth(view.correction?.coefficients ?? [], 2);
    const first = 2 * lines.length - 1;
    const [start, next] = [nth(view.answers, first), nth(view.answers, first + 1)];
    const tried = lines.map((line, i) => [
      `line through ${2 * i + 1} and ${2 * i + 2}`,
      ...line.map((value, j) => (value === view.answers[j] ? value : `✗ ${value}`)),
    ]);
    return {
      question: [
        words(`Work mod ${scene.q}. Honest answers lie on a line ζ, but one server lied.`),
        answers(scene),
        words("Which server is it, and what should it have sent?"),
      ],
      blanks: ["Server:", "Its true answer:"],
      hint: "Pick two neighbours. Their line goes on rising by the same step, wrapping round the clock. The true line misses only the liar, so if yours misses more, pick two others.",
      solution: [
        table(["answer", ...view.answers.map(String)], ...tried),
        words(
          `Carry a line on from two answers, and count its misses. The line through servers ${first} and ${first + 1} misses only server ${at.server}, so that is the liar.`,
        ),
        formula(
          [
            tex`\text{step} = ${next} - ${start}${gives(scene, "answer", slope)}`,
            tex`\zeta(${alphaOf(scene)}) = ${start} + (${alphaOf(scene)} - ${nth(points.alpha, first)}){\cdot}${slope}${gives(scene, "result", nth(answer, 2))}`,
          ].join(AND),
        ),
      ],
    };
  },
};

export const fool: Wording = {
  name: "Fool",
  title: "Fool the decoder",
  scenes: ["liar"],
  phase: "decode",
  open: true,
  write: (scene, { answer, servers }) => {
    const { n } = scene.scenario;
    const [liars, kept] = [servers.slice(0, 2), nth(servers, 3)];
    const lie = (server: number, i: number) =>
      tex`\text{server ${server}: } ${nth(scene.view.honest, server)} + (${alphaOf(scene, server)} - ${alphaOf(scene, kept)})${gives(scene, "lie", nth(answer, i + 1))}`;
    return {
      question: [
        words(
          `Work mod ${scene.q}. The true answers lie on a line ζ. The decoder allows for one liar: it accepts any line that passes through ${n - 1} of the ${n} answers.`,
        ),
        answers(scene, "true answer"),
        words(
          `You control servers ${liars.join(" and ")}. What can they send to make the user accept a wrong result?`,
        ),
      ],
      blanks: liars.map((server) => `Server ${server} sends`),
      hint: "Two lies are not enough by themselves. Choose a wrong line that one honest server already lies on.",
      solution: [
        words(
          `Add α − ${alphaOf(scene, kept)} to ζ. That is another line, but it still passes through the answer of server ${kept}. Send its values.`,
        ),
        formula(liars.map(lie).join(AND)),
        words(
          `Now ${n - 1} answers fit the wrong line. The decoder accepts it, and blames the other honest server. Two lines meet only once, so the result at β is wrong.`,
        ),
      ],
    };
  },
};
