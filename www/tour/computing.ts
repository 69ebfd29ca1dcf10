// The stops on queries and answers.
import { cell, nth } from "../common/lists.ts";
import { answer } from "../protocol/explain/messages.ts";
import { AND, gives, polynomialTex, tex, withCoefficients } from "../protocol/explain/notation.ts";
import { sceneAt } from "../protocol/scene.ts";
import { problem } from "../state/history.ts";
import { SMALL, type Stop } from "./stop.ts";

export const computing: Stop = {
  name: "Compute",
  title: "Computing on shares",
  scenario: { ...SMALL, n: 6, k: 2, t: 0, theta: 1, serverPrivacy: false },
  place: { phase: "answer", server: 3 },
  idea: ({ scenario }) => [
    `Now store two files, each on a polynomial of degree ${scenario.k + scenario.x - 1}. Ask every server to ${scenario.theta === 1 ? "add" : "multiply"} its two shares, as if they were the data.`,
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
  outcome: ({ view }) => view.answerDegree ?? 0,
  lesson: () =>
    "Degrees add when polynomials multiply. A function of degree G gives ζ the degree G(K + X − 1), and each degree more takes one more server’s answer.",
};

export const hiding: Stop = {
  name: "Hide",
  title: "Hiding the function",
  scenario: { ...SMALL, u: 1, serverPrivacy: false },
  place: { phase: "query", server: 3, coordinate: 2 },
  idea: ({ scenario }) => [
    `So far you told the servers what to compute. Instead, share the function like a secret. Write it as so much sum plus so much product: you want ${scenario.theta === 2 ? "0 and 1" : "1 and 0"}.`,
    "Put each coefficient at β, add noise, and draw the line ρ. Each server gets its own mixture to compute. At β the mixture is your function, so ζ still holds the result.",
  ],
  caption: ({ at, view, basis }) => ({
    title: "The plot follows the product’s coefficient.",
    text: "The diamond is what you want, and each dot is what a server is told.",
    tex: tex`\text{server ${at.server} computes } ${withCoefficients(nth(view.terms, 1).query, basis)}`,
  }),
  ask: ({ view }) =>
    `Server 1 is told ${nth(view.query.atServers, 1)}. If you wanted the sum, with the same noise, what would it be told?`,
  change: { theta: 1 },
  isDone: ({ scenario }) => scenario.theta === 1,
  outcome: ({ view }) => nth(view.query.atServers, 1),
  residue: true,
  lesson: () =>
    "Server 1 gets the noise itself, and any other server a value that is just as random. T noise values hide the function from T servers, and add T to the degree of ζ.",
};

export const rows: Stop = {
  name: "Rows",
  title: "Why each row has its own β’s",
  scenario: { ...SMALL, serverPrivacy: false },
  place: { phase: "points" },
  shows: ["working"],
  idea: ({ l }) => [
    `A spare server buys one more result. So the files now have ${l} rows, and you send a query for each. A server adds up its rows, and still answers with one number.`,
    "To keep the rows apart, a row’s query ρ is your function at that row’s β, and zero at the other row’s.",
  ],
  caption: ({ points }) => ({
    title: "Each row keeps its data at another point.",
    text: "The noise may share a point, since nobody reads it back.",
    tex: [1, 2]
      .map((row) => {
        const parts = [1, 2].map((other) => (other === row ? `v_{${row},1}` : "0"));
        return tex`\zeta(${cell(points.beta, row, 1)}) = ${parts.join(" + ")}`;
      })
      .join(AND),
  }),
  ask: ({ points }) =>
    `Give both rows one point. In the grid of β’s, type ${cell(points.beta, 1, 1)} over the ${cell(points.beta, 2, 1)} that begins row 2.`,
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
    "The stage refuses. A query would have to be your function and zero at once, and ζ has one value there for two results. A separate β for each row is the paper’s main idea.",
};

export const mask: Stop = {
  name: "Mask",
  title: "The mask",
  scenario: { ...SMALL, serverPrivacy: false },
  place: { phase: "decode", server: 3 },
  idea: ({ e, d }) => [
    `The answers give you all of ζ, which is ${d + e} numbers. Only ${e} are results. The other ${d} depend on the files too, and are none of your business.`,
    "So the servers share some randomness that you lack. They make a polynomial ψ of it that is zero at the β’s, and each adds its value of ψ to its answer.",
  ],
  caption: (scene) => ({
    title: `The mask is ${scene.scenario.serverPrivacy ? "on" : "off"}.`,
    text: "The dots are the answers, and the diamonds are the results that you read off ζ.",
    tex: answer(scene).tex,
  }),
  ask: () => "Switch the mask on. What will move on the plot?",
  options: ["Nothing", "The answers", "The results", "Both"],
  change: { serverPrivacy: true },
  isDone: ({ scenario }) => scenario.serverPrivacy === true,
  outcome: ({ scenario, view }) => {
    const bare = sceneAt({ ...scenario, serverPrivacy: false }).view;
    const moved = (key: "answers" | "result") => Number(`${view[key]}` !== `${bare[key]}`);
    return 1 + moved("answers") + 2 * moved("result");
  },
  lesson: () =>
    "ψ is zero where the results are, and makes the rest of ζ pure chance. Its degree is no higher than that of ζ, so the mask costs no servers.",
};
