// The paper's formulas for the guarantees of privacy, and for their proofs.
import type { DataFinding } from "../../../../pkg/internal.js";
import { nth, span } from "../../../core/helpers/lists.ts";
import type { Moment } from "../../../kit/moment/moment.ts";
import type { ItemFormulas } from "../../../kit/paper/Notation.tsx";
import { named } from "../../../kit/paper/symbols.ts";
import { AND, elided, tex, tinted } from "../../../kit/typesetting/notation.ts";

const FILES = tex`\mathbf{W}^{(1)},\ldots,\mathbf{W}^{(M)}`;
const seen = (view: string) => named("seen", view);
const WANTED = tex`\phi^{(\theta)}`;
const [MATRIX, INVERSE] = [
  named("matrix", tex`\mathbf{F}^s`),
  named("inverse", tex`(\mathbf{F}^s)^{-1}`),
];
const [PART, NOISE] = [
  named("secretPart", tex`\mathbf{h}`),
  named("noise", tex`\boldsymbol{\phi}^s_i`),
];
const everyQuery = (one: string) => tex`\{${one}\}_{i\in[L],s\in[S]}`;
const SOLVED = everyQuery(`${INVERSE}${PART} + ${NOISE}`);
const QUERIES = tex`\{${seen(tex`\mathbf{q}^s_{\mathcal{T}}`)}\}_{s\in[S]}`;

const SECURITY = tex`I(${seen(tex`\mathbf{y}_{\mathcal{X}}`)}; ${FILES}) = 0, \quad \forall\,\mathcal{X}\subseteq[N],\ \lvert\mathcal{X}\rvert = X`;
const USER_PRIVACY = tex`I(${QUERIES}; \theta) = 0, \quad \forall\,\mathcal{T}\subseteq[N],\ \lvert\mathcal{T}\rvert = T`;
const SERVER_PRIVACY = tex`I(\{${seen(tex`A^s_{[N]\setminus\mathcal{U}^s}`)}, \mathbf{q}^s_{[N]}\}_{s\in[S]}; ${FILES} \mid ${named("results", tex`\mathbf{V}^{(\theta)}`)}) = 0`;

/** The general formula of each item. A proof's steps have the same in this run's numbers. */
export const GENERAL: Record<string, string> = {
  "eq-2": SECURITY,
  "eq-7": USER_PRIVACY,
  "eq-8": SERVER_PRIVACY,
  "section-4": SECURITY,
  "theorem-1": SECURITY,
  "lemma-1": [
    tex`${seen(tex`\varphi(\alpha)`)} = ${named("secretPart", tex`\textstyle\sum_{i=1}^{K} w_i h_i(\alpha)`)} + \textstyle\sum_{j=1}^{X} ${named("noise", "z_j")}\,${named("matrix", tex`c_j(\alpha)`)}`,
    tex`\det ${named("matrix", tex`\mathbf{C}`)} = \det ${named("matrix", tex`[c_j(\alpha_{n_i})]`)} \ne 0 \;\Rightarrow\; I(${seen(tex`\varphi(\alpha_{n_1}),\ldots,\varphi(\alpha_{n_X})`)}; w_1,\ldots,w_K) = 0`,
  ].join(AND),
  "lemma-3": [
    tex`${named("matrix", tex`\mathbf{F}_c`)} = \bigl[\, v_i f_j(\alpha_i) \,\bigr]_{i,j\in[k]}`,
    tex`f_j(\alpha) = \prod_{l\in[k]\setminus\{j\}} \dfrac{\alpha-\beta_l}{\beta_j-\beta_l}`,
    tex`\alpha_i \text{ distinct},\ \beta_i \text{ distinct},\ v_i \ne 0 \;\Rightarrow\; \det ${named("matrix", tex`\mathbf{F}_c`)} \ne 0`,
  ].join(AND),
  "eq-41": tex`I(${QUERIES}; \theta) = I(${everyQuery(`${PART} + ${MATRIX}${NOISE}`)}; ${WANTED})`,
  "eq-42": tex`I(${QUERIES}; \theta) = I(${SOLVED}; ${WANTED})`,
  "eq-43": tex`I(${QUERIES}; \theta) = H(${SOLVED}) - H(${SOLVED} \mid ${WANTED})`,
  "eq-44": tex`I(${QUERIES}; \theta) = H(${SOLVED}) - H(${SOLVED})`,
  "eq-45": USER_PRIVACY,
  "eq-46": tex`${named("mu", tex`\mu^s(\alpha)`)} = \textstyle\sum_{i=1}^{L} \rho^s_i(\varphi^{(1)}_i(\alpha),\ldots,\varphi^{(M)}_i(\alpha),\alpha)`,
  "eq-47": tex`I(\{${named("mu", tex`\mu^s(\alpha_j)`)} + ${named("pad", "z^s_j")}\}_{j\in[G(K+X-1)+T],\,s\in[S]}; ${FILES} \mid ${named("results", tex`\mathbf{V}^{(\theta)}`)}, \{\mathbf{q}^s_{[N]}\}_{s\in[S]}) = 0`,
};

/** A line of a proof, which claims nothing about a coalition that is larger than it allows. */
export const inProof = (id: string, isTooLarge: boolean): ItemFormulas => ({
  general: GENERAL[id],
  note: isTooLarge ? "That does not cover a coalition as large as this one." : undefined,
});

const listOf = (all: string[]) => elided(all, 4, tex`\ldots`).join(", ") || tex`\emptyset`;

/** (2) for the coalition on screen. Information is counted in symbols of the field. */
export function security(
  { scenario }: Moment,
  servers: number[],
  { learned }: DataFinding,
): ItemFormulas {
  const shares = listOf(servers.map((server) => tex`\mathbf{y}_{${server}}`));
  const files = listOf(span(1, scenario.m).map((file) => tex`\mathbf{W}^{(${file})}`));
  const symbols = nth(learned, servers.length + 1);
  return {
    general: SECURITY,
    run: `I(${seen(shares)}; ${files}) = ${tinted(symbols ? "lie" : "result", symbols)}`,
  };
}

/** (7) for the coalition on screen, which learns something exactly when it can rule a candidate out. */
export function userPrivacy(servers: number[], rulesOut: boolean): ItemFormulas {
  const queries = listOf(servers.map((server) => tex`\mathbf{q}^s_{${server}}`));
  const amount = rulesOut ? tinted("lie", "{} > 0") : `= ${tinted("result", 0)}`;
  return { general: USER_PRIVACY, run: tex`I(\{${seen(queries)}\}_{s\in[S]}; \theta) ${amount}` };
}
