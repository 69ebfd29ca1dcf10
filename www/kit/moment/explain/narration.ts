// What each step says when nothing is selected.

import type { Phase } from "../../../core/cursor.ts";
import { cell, nth } from "../../../core/helpers/lists.ts";
import { capital, counted, servers } from "../../../core/helpers/words.ts";
import { spelt } from "../../typesetting/elements.ts";
import {
  fraction,
  polynomialText,
  tex,
  tinted,
  withCoefficients,
} from "../../typesetting/notation.ts";
import type { Explanation } from "../explanation.ts";
import { columnInRound, type Moment, verdictsOf } from "../moment.ts";
import { failure } from "./decoding.ts";
import { spendingTex } from "./figures.ts";
import { answer } from "./messages.ts";
import { directTex } from "./setup.ts";

const anyOf = (count: number) => (count === 1 ? "any one" : `any ${count}`);
const first = (count: number) => (count === 1 ? "server 1" : `servers 1–${count}`);

const isRetrieval = ({ g, candidates }: Moment) =>
  g === 1 &&
  candidates.every(
    ([term, ...more]) => !more[0] && term?.coefficient === 1 && term.exponents.includes(1),
  );

/** The code that a round's answers belong to, by its length and its dimension. */
export const codeOfAnswers = ({ scenario, round }: Moment): string =>
  `(${scenario.n},\u00a0${round.cost.needed}) Reed–Solomon`;

function files(moment: Moment): Explanation {
  const { at, scenario, l } = moment;
  return {
    title: `The user wants ${counted(l * scenario.k, "value")}: candidate θ = ${scenario.theta}, applied to the files cell by cell.`,
    text: `Only the user knows θ.${isRetrieval(moment) ? " Each candidate is one file, so this is private information retrieval (PIR), the case G = 1." : ""}`,
    hint: "Click a number to see how it is made; → goes on.",
    tex: `v_{${at.row},${at.column}} = ${directTex(moment, at.row, at.column)}`,
  };
}

function points({ scenario: { n, k }, e, q }: Moment): Explanation {
  return {
    title: "Data lives at the β points, and servers at the α points.",
    text: `Each row’s β’s are shifted, so that the ${counted(e, "result")} of a round never share a point.`,
    hint: "Select a rule, or type over a point to break it.",
    tex: tex`q = ${q} \ge \max(K,E) + N = ${tinted("result", Math.max(k, e))} + ${tinted("answer", n)}\ \text{ points}`,
  };
}

function store(moment: Moment): Explanation {
  const { k, x } = moment.scenario;
  const { server } = moment.at;
  const secrecy = x
    ? `${capital(anyOf(x))} of the shares ${x === 1 ? "is" : "are"} pure chance${moment.scenario.points ? "" : ` (${first(x)} got the noise itself)`}`
    : "With X = 0 nothing hides the data";
  return {
    title: `One polynomial φ passes through a row’s ${counted(k, "data symbol")}${x ? ` and ${counted(x, "noise symbol")}` : ""}; each server keeps its value at α.`,
    text: `${secrecy}; ${anyOf(k + x)} ${k + x === 1 ? "rebuilds" : "rebuild"} the row.`,
    hint: `This is ${x ? "Shamir sharing, and " : ""}an MDS code with (N, K + X) = (${moment.scenario.n}, ${k + x}).`,
    tex: tex`\text{server ${server} keeps }\ \varphi(\alpha_{${server}}) = ${tinted("storage", spelt(moment, `${nth(moment.view.storage.atServers, server)}`))}`,
  };
}

function ask(moment: Moment): Explanation {
  const { at, scenario, l } = moment;
  const { t } = scenario;
  const received = nth(moment.view.terms, at.row).query.map((value, j) =>
    j + 1 === at.coordinate ? tinted("query", value) : value,
  );
  return {
    title: `ρ_{${at.row}} is the wanted function at row ${at.row}’s β’s${l > 1 ? ", and zero at the other rows’" : ""}.`,
    text: t
      ? `Noise at ${counted(t, "more point")} hides θ from ${anyOf(t)} of the servers; ${first(t)} got the noise itself.`
      : "With T = 0 there is no noise, so every server can tell θ.",
    hint: `The plot follows the number before ${polynomialText(nth(moment.basis, at.coordinate))}.`,
    tex: tex`\text{server ${at.server} gets }\ ${spelt(moment, withCoefficients(received, moment.basis))}`,
  };
}

function reply(moment: Moment): Explanation {
  const { scenario, round, budget } = moment;
  return {
    title: `Each server runs its queries on its shares${scenario.serverPrivacy ? ", adds the mask ψ" : ""} and sends one number.`,
    text: `True answers fit one polynomial ζ of degree ≤\u00a0${budget.bounds.answer}.`,
    hint: `They form a ${codeOfAnswers(moment)} word.`,
    above: round.liars.length ? `${capital(servers(round.liars))} lied.` : undefined,
    tex: answer(moment).tex,
  };
}

/** What the decoder found in a word that it decoded, in the words of coding theory. */
export function correcting(moment: Moment): string {
  const { scenario, round } = moment;
  const distance = scenario.n - round.cost.needed + 1;
  return `This ${codeOfAnswers(moment)} word, of minimum distance ${distance}, had ${counted(round.named.length, "error")} and ${counted(round.silent.length, "erasure")}.`;
}

function decode(moment: Moment): Explanation {
  const { at, view, round } = moment;
  const { spent, allowed } = moment.round.cost;
  const truth = `${capital(servers(round.liars))} lied`;
  if (!view.correction)
    return {
      ...failure(moment),
      above: round.liars.length ? `${truth}.` : undefined,
      tex: spendingTex(moment),
    };

  const { arrived, needed } = moment.round.cost;
  const fit = `${round.named.length ? `${arrived - round.named.length} of the ${arrived} answers fit` : arrived === 1 ? "The one answer fits" : `All ${arrived} answers fit`} one ζ of degree ≤\u00a0${needed - 1}`;
  const [row, column] = [at.row, columnInRound(moment)];
  const value = cell(view.result, row, column) ?? "?";
  const read = tex`v_{${row},${column}} = \zeta(\beta_{${row},${column}})`;
  if (round.verdict === "wrong") {
    return {
      title: `The decoder is fooled: a false ζ wins the vote, ${arrived - round.named.length} to ${arrived - round.liars.length}.`,
      alarm: true,
      text: `The user gets wrong values, and ${round.named.length ? `blames ${servers(round.named)}` : "suspects nothing"}.`,
      above: `${truth}.`,
      tex: spendingTex(moment),
    };
  }
  const repairs = round.silent.length
    ? `That also fills the ${round.silent.length === 1 ? "gap" : "gaps"} left by ${servers(round.silent)}. `
    : "";
  return {
    title: round.named.length
      ? `The decoder names ${servers(round.named)} as lying.`
      : "The answers agree.",
    text: `${fit}. ${repairs}`.trim(),
    hint: `${correcting(moment)} The results are ζ at the β points.`,
    above:
      spent > allowed
        ? `${truth}, past the budget: the results are right only by luck.`
        : undefined,
    tex: `${read} = ${tinted("result", spelt(moment, `${value}`))}`,
  };
}

/** Says what the plain way would cost, so that the download can be judged. */
export function besideDownloading({ scenario, l, wholeDownload }: Moment): string {
  const rows = scenario.m * l;
  const here = scenario.serverPrivacy
    ? "Here the mask hid all but the results."
    : "With the mask off, more than the results may have leaked here too.";
  return `Fetching the files instead would reveal them, and take ${counted(wholeDownload, "number")}: ${counted(wholeDownload / rows, "share")} for each of their ${counted(rows, "row")}. ${here}`;
}

function result(moment: Moment): Explanation {
  const { view, e, s } = moment;
  const { right, failed, wrong } = verdictsOf(view.rounds);
  const { download, rate } = view.costs.counted;
  const rateTex = tex`\text{rate} = ${fraction([tex`\text{right results}`, tex`\text{downloaded}`])} = ${download ? `${fraction([right * e, `${download}`])} = ` : ""}${fraction(rate)}`;
  if (right === s) {
    return {
      title: `The user has ${s * e === 1 ? "the value" : `all ${counted(s * e, "value")}`}, from ${counted(download, "downloaded symbol")}.`,
      text: besideDownloading(moment),
      above: "The direct computation agrees.",
      tex: rateTex,
    };
  }
  const worst = view.rounds.findIndex(({ verdict }) => verdict !== "correct") + 1;
  const { liars, silent } = nth(view.rounds, worst);
  return {
    title: wrong ? "The result is wrong." : "The result is incomplete.",
    alarm: true,
    text: `${failed ? `${counted(failed, "round")} of ${s} failed in plain sight. ` : ""}${right ? "Rounds decode on their own, so the rest stand." : ""}`,
    above: wrong
      ? `${counted(wrong, "round")} gave wrong values, and the user cannot tell.`
      : `In round ${worst}, ${servers(liars)} lied, and ${servers(silent)} kept silent.`,
    tex: rateTex,
  };
}

const STEPS: Record<Phase, (moment: Moment) => Explanation> = {
  files,
  points,
  store,
  query: ask,
  answer: reply,
  decode,
  result,
};

export const narrate = (moment: Moment): Explanation => STEPS[moment.at.phase](moment);
