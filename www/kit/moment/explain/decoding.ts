// What the user works out from a round's answers.
import { cell, nth } from "../../../core/helpers/lists.ts";
import {
  AND,
  elided,
  leadingTermsOf,
  leadingTex,
  tex,
  tinted,
  worked,
} from "../../typesetting/notation.ts";
import type { Explanation } from "../explanation.ts";
import { ANSWERS, DEGREE } from "../indexes.ts";
import { type Moment, roundOf } from "../moment.ts";

/** The error locator as TeX, either in symbols or evaluated at one point. */
export function locatorTex({ round, points }: Moment, limit: number, at?: number): string {
  const factors = round.named.map((liar) =>
    at === undefined ? tex`(\alpha-\alpha_{${liar}})` : `(${at}-${nth(points.alpha, liar)})`,
  );
  return elided(factors, limit).join(tex`\allowbreak `) || "1";
}

/** Why a round gave nothing. */
export function failure(moment: Moment): Explanation {
  const { arrived, needed, radius } = moment.round.cost;
  const title = `Round ${moment.at.round} fails, and the user can tell.`;
  return radius < 0
    ? {
        title,
        alarm: true,
        text: `Only ${arrived} of the ${needed} answers that it takes to fix ζ arrived.`,
        tex: tex`\text{answers} = ${tinted("lie", arrived)} < ${needed} = \deg\zeta + 1`,
      }
    : {
        title,
        alarm: true,
        text: `A ζ of degree ≤\u00a0${needed - 1} needs the votes of ${radius ? `${arrived - radius} of the` : "all"} ${arrived} answers. None has them, and the decoder never guesses.`,
        tex: tex`\text{lies} > \lfloor (${arrived} - ${needed})/2 \rfloor = ${tinted("lie", radius)}`,
      };
}

export function arrived(moment: Moment): Explanation | undefined {
  const { arrived, needed, radius } = moment.round.cost;
  const { scenario, round, coding, e } = moment;
  const told: Explanation[] = [
    {
      title: "The answers that arrived.",
      text: "A silent server leaves a gap at a place that the user knows.",
      tex: tex`N - \text{silent} = ${scenario.n} - ${round.silent.length} = ${tinted("answer", arrived)}`,
      inputs: [{ kind: "sent" }],
    },
    {
      title: "The answers that fix ζ.",
      text: "One more than its degree bound. Every further answer is a check on the others.",
      tex: `G(K+X-1) + E + T = ${coding} + ${e} + ${scenario.t} = ${tinted("answer", needed)}`,
      inputs: [{ kind: "degree", index: DEGREE.answer }],
    },
    radius < 0
      ? failure(moment)
      : {
          title: "The lies that decoding can fix.",
          text: "Each takes two spare answers: one to find it, and one to replace it.",
          tex: tex`\lfloor (${arrived} - ${needed})/2 \rfloor = ${tinted("lie", radius)}`,
          inputs: [ANSWERS.arrived, ANSWERS.needed].map((index) => ({ kind: "arrived", index })),
        },
  ];
  return told[moment.at.index - 1];
}

export function locator(moment: Moment): Explanation {
  const { at, view, points, round } = moment;
  if (!view.correction) return failure(moment);
  const here = tex`\Lambda(\alpha_{${at.server}}) = ${worked(moment, locatorTex(moment, 6, nth(points.alpha, at.server)), "lie", nth(view.correction.locator, at.server))}`;
  return {
    title: "The error locator Λ.",
    text: `Gao’s algorithm finds it along with ζ. It is zero at the α of each answer that is off ζ, so server ${at.server} is ${round.named.includes(at.server) ? "named" : "not named"}.`,
    tex: tex`\Lambda(\alpha) = ${locatorTex(moment, 6)}${AND}${here}`,
    inputs: round.named.map((server) => ({ kind: "alpha", server })),
  };
}

function zetaAt(
  moment: Moment,
  name: string,
  point: number,
  tone: string,
  value: number | null,
): string {
  const terms = leadingTex(
    leadingTermsOf(moment.view.correction?.coefficients ?? []),
    undefined,
    point,
  );
  return tex`\zeta(${name}) = ${worked(moment, terms, tone, value ?? "?")}`;
}

export function repaired(moment: Moment): Explanation {
  const { at, view, points } = moment;
  if (!view.correction) return failure(moment);
  const [value, truth] = [nth(view.correction.repaired, at.server), nth(view.honest, at.server)];
  return {
    title: `What server ${at.server} should have sent.`,
    text: "The decoded ζ, evaluated at its point.",
    above: value === truth ? undefined : `This ζ is the wrong one: the true answer is ${truth}.`,
    tex: zetaAt(
      moment,
      tex`\alpha_{${at.server}}`,
      nth(points.alpha, at.server),
      value === truth ? "answer" : "lie",
      value,
    ),
    inputs: [{ kind: "alpha", server: at.server }],
  };
}

export function recovered(moment: Moment): Explanation | undefined {
  const { at, view, points } = moment;
  const { row, column } = at;
  const [round, point] = [roundOf(moment, column), cell(points.beta, row, column)];
  const [title, name] = [`The result v_{${row},${column}}.`, tex`\beta_{${row},${column}}`];
  const inputs = [{ kind: "beta", row, column } as const];
  if (round > moment.decodedRounds) {
    const text = `The user does not have it yet. Round ${round} will read it off its ζ.`;
    return {
      title,
      text,
      tex: tex`v_{${row},${column}} = \zeta(${name}) = \zeta(${point})`,
      inputs,
    };
  }
  if (round !== at.round) return undefined;
  if (!view.correction) return failure(moment);
  const [value, truth] = [cell(view.result, row, column), cell(moment.expected, row, column)];
  const right = moment.round.verdict === "correct";
  return {
    title,
    text: `Round ${round}’s decoded ζ, evaluated at β_{${row},${column}} = ${point}.`,
    above: right
      ? "It equals the directly computed value."
      : `This ζ is the wrong one${value === truth ? ", and agrees here only by chance" : `: the true value is ${truth}`}.`,
    tex: zetaAt(moment, name, point, right ? "result" : "lie", value),
    inputs: [...inputs, { kind: "expected", row, column }],
  };
}

export function gaoOutcome({ view }: Moment): string {
  const last = view.euclid.length - 1;
  if (last < 0) return "Too few answers to start.";
  return view.correction
    ? `ζ = r_{${last}} / u_{${last}}, and the roots of u_{${last}} name the liars.`
    : `r_{${last}} / u_{${last}} is no ζ: decoding fails.`;
}

export function euclid(moment: Moment): Explanation | undefined {
  const { at, view } = moment;
  const [line, i] = [view.euclid[at.index - 1], at.index - 1];
  const { arrived, needed } = moment.round.cost;
  const earlier = (...back: number[]) =>
    back.map((by) => ({ kind: "euclid", index: at.index - by }) as const);
  if (!line) {
    if (i !== view.euclid.length) return undefined;
    if (!view.correction) return failure(moment);
    return {
      title: "The last division.",
      text: `It leaves no remainder and a degree below ${needed}, so the quotient is ζ. Scaled to lead with 1, u_{${i - 1}} is the error locator Λ.`,
      tex: tex`\zeta = r_{${i - 1}} / u_{${i - 1}} = ${leadingTex(leadingTermsOf(view.correction.coefficients))}`,
      inputs: earlier(1),
    };
  }
  const remainder = leadingTex(line.remainder);
  if (i === 0) {
    const text = `The product of (α − α_{n}) over the ${arrived} servers that answered.`;
    return {
      title: "The start, r_0.",
      text,
      tex: `r_0 = ${remainder}`,
      inputs: [{ kind: "alpha" }],
    };
  }
  if (i === 1) {
    const text = `It passes through all ${arrived} answers, lies too. With no lie it is ζ already; a lie pushes its degree up.`;
    return {
      title: "The interpolant, r_1.",
      text,
      tex: `r_1 = ${remainder}`,
      inputs: [{ kind: "sent" }],
    };
  }
  const step = (letter: string) =>
    `${letter}_{${i}} = ${letter}_{${i - 2}} - (${leadingTex(line.quotient, 4)})${letter}_{${i - 1}}`;
  return {
    title: "A step of Euclid’s algorithm.",
    text: `Divide r_{${i - 2}} by r_{${i - 1}}, keep the remainder, and do the same to u. At every answer, r stays equal to u times that answer.`,
    tex: `${step("u")} = ${leadingTex(line.multiplier, 8)}${AND}${step("r")} = ${remainder}`,
    inputs: earlier(1, 2),
  };
}
