// The stops on queries and answers.
import { cell, nth } from "../../../core/helpers/lists.ts";
import { problem } from "../../../core/scenario/history.ts";
import { answer } from "../../../kit/scene/explain/messages.ts";
import { sceneAt } from "../../../kit/scene/scene.ts";
import {
  AND,
  gives,
  polynomialTex,
  tex,
  withCoefficients,
} from "../../../kit/typesetting/notation.ts";
import { SMALL, type Stop } from "./stop.ts";

export const computing: Stop = {
  name: "Compute",
  title: "Computing on shares",
  scenario: { ...SMALL, n: 6, k: 2, t: 0, theta: 1, serverPrivacy: false },
  place: { phase: "answer", server: 3 },
  idea: ({ scenario }) => [
    `Now store two files, each packed into a polynomial of degree ${scenario.k + scenario.x - 1}. Ask every server to ${scenario.theta === 1 ? "add" : "multiply"} its two shares, as if they were the data.`,
    "The answers lie on a new polynomial ζ, and at the β points ζ holds the results. Interpolate it from the answers, and read them off.",
  ],
  caption: (scene) => {
    const { at, view, scenario, candidates } = scene;
    const [wanted, { shares }] = [nth(candidates, scenario.theta), nth(view.terms, 1)];
    return {
      title: `The answers fit a ζ of degree ${view.answerDegree}.`,
      text: "No server has seen the data, but the diamonds are the function of it.",
      tex: tex`\text{server ${at.server}: } ${polynomialTex(wanted)} = ${polynomialTex(wanted, shares)}${gives(scene, "answer", nth(view.honest, at.server))}`,
    };
  },
  ask: ({ view }) =>
    `With the sum, ζ has degree ${view.answerDegree}. What will its degree be when the servers multiply instead?`,
  change: { theta: 2 },
  isDone: ({ scenario }) => scenario.theta === 2,
  prediction: {
    outcome: ({ view }) => view.answerDegree ?? 0,
    says: (degree) => `the product has degree ${degree}`,
  },
  lesson: () =>
    "Degrees add when polynomials multiply. A function of degree G gives ζ the degree G(K+X−1), and each degree more takes one more server’s answer.",
};

export const hiding: Stop = {
  name: "Hide",
  title: "Hiding the function",
  scenario: { ...SMALL, u: 1, serverPrivacy: false },
  place: { phase: "query", server: 3, coordinate: 2 },
  idea: ({ wanted }) => [
    `Go back to one value a row. To hide your function, write it with two coefficients: ${nth(wanted, 1)}·sum + ${nth(wanted, 2)}·product.`,
    "Share each like a secret: a line ρ runs through it at β, and through noise at server 1’s point. So each server gets its own mixture to compute. At β the mixture is your function, and ζ still holds the result.",
  ],
  caption: ({ at, view, basis }) => ({
    title: "The plot follows the product’s coefficient.",
    text: "The diamond is what you want, and each dot is what a server is told.",
    tex: tex`\text{server ${at.server} computes } ${withCoefficients(nth(view.terms, 1).query, basis)}`,
  }),
  ask: ({ view }) =>
    `For the product’s coefficient, server 1 is told ${nth(view.query.atServers, 1)}. If you wanted the sum, with the same noise, what would it be told?`,
  change: { theta: 1 },
  isDone: ({ scenario }) => scenario.theta === 1,
  prediction: {
    outcome: ({ view }) => nth(view.query.atServers, 1),
    residue: true,
    says: (value) => `server 1 is still told ${value}`,
  },
  lesson: () =>
    "It gets the noise itself, and any other server a value that is just as random. T noise values hide the function from T servers, and add T to the degree of ζ.",
};

export const rows: Stop = {
  name: "Rows",
  title: "Why each row has its own β’s",
  scenario: { ...SMALL, serverPrivacy: false },
  place: { phase: "points" },
  shows: ["working"],
  idea: ({ l, d, scenario }) => [
    `One result took ${d + 1} answers, and there are ${scenario.n} servers. The spare one buys a second result: the files now have ${l} rows, with a query for each. A server adds up its rows, and still sends one number.`,
    "To keep the rows apart, a row’s query ρ is your function at that row’s β, and zero at the other row’s.",
  ],
  caption: ({ points, candidates, scenario }) => ({
    title: "Each row keeps its data at another point.",
    text: "On the plot, box 1 is a row’s data and box 2 its noise. The noise may share a point, since nobody reads it back.",
    tex: [1, 2]
      .map((row) => {
        const wanted = polynomialTex(nth(candidates, scenario.theta));
        const at = (other: number) =>
          tex`\rho_{${row}}(${cell(points.beta, other, 1)}) = ${other === row ? wanted : 0}`;
        return tex`${at(1)},\ \ ${at(2)}`;
      })
      .join(AND),
  }),
  ask: ({ points }) =>
    `Give both rows one point. In the grid of β’s, change row 2’s first point from ${cell(points.beta, 2, 1)} to ${cell(points.beta, 1, 1)}.`,
  change: {
    points: {
      alpha: [2, 3, 4, 5, 6],
      beta: [
        [0, 2],
        [0, 2],
      ],
    },
  },
  isDone: () => problem.value?.clash?.property === 2,
  lesson: () =>
    "The scheme refuses. A query would have to be your function and zero at once, and ζ has one value there for two results. A separate β for each row is the paper’s main idea.",
};

export const mask: Stop = {
  name: "Mask",
  title: "The mask",
  scenario: { ...SMALL, serverPrivacy: false },
  place: { phase: "decode", server: 3 },
  idea: ({ e, d, coding, scenario: { t } }) => [
    `ζ now has degree ${d + e - 1}: ${coding} for the product, ${t} for hiding it and ${e - 1} for the second row. So you learn ${d + e} numbers, and only ${e} are results. The other ${d} depend on the files too.`,
    "To hide those, the servers share randomness that you lack. They make a polynomial ψ of it that is zero at the β’s, and each adds its value of ψ to its answer.",
  ],
  caption: (scene) => ({
    title: `The mask is ${scene.scenario.serverPrivacy ? "on" : "off"}.`,
    text: "The dots are the answers, and the diamonds are the results that you read off ζ.",
    tex: answer(scene).tex,
  }),
  ask: () => "With that mask on, what would move on the plot?",
  change: { serverPrivacy: true },
  isDone: ({ scenario }) => scenario.serverPrivacy === true,
  prediction: {
    options: ["Nothing", "The answers", "The results", "Both"],
    outcome: ({ scenario, view }) => {
      const bare = sceneAt({ ...scenario, serverPrivacy: false }).view;
      const moved = (key: "answers" | "result") => Number(`${view[key]}` !== `${bare[key]}`);
      return 1 + moved("answers") + 2 * moved("result");
    },
    says: (what) => `the mask moves ${what}`,
  },
  lesson: () =>
    "ψ is zero where the results are, and makes the rest of ζ pure chance. Its degree is no higher than that of ζ, so the mask costs no servers.",
};
