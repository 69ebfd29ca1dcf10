// What the race says, all of it worked out from the two runs.
import type { Comparison, Lane, Race, SchemeId } from "../../../../pkg/internal.js";
import { nth } from "../../../core/helpers/lists.ts";
import { counted, grouped, ratio } from "../../../core/helpers/words.ts";
import type { Explanation } from "../../../kit/moment/explanation.ts";
import { SCHEMES } from "../schemes.ts";
import type { TileKind } from "./Tiles.tsx";

export const isObead = ({ id }: Lane) => id.startsWith("obead");

/** A lane's upload, or the paper's figure where that is less. Obead's figure is in other units. */
export const chargedUpload = (lane: Lane, { upload }: Comparison): number =>
  isObead(lane) ? lane.uploaded : Math.min(lane.uploaded, upload ?? lane.uploaded);

const NAMES: Partial<Record<SchemeId, string>> = {
  obead: "Obead’s",
  "obead-systematic": "Obead’s systematic one",
  "download-all": "the baseline",
};
const nameOf = ({ id }: Lane) => NAMES[id] ?? SCHEMES[id].name;
const total = ({ rounds }: Lane, part: "noise" | "unwanted" | "spare") =>
  rounds.reduce((sum, round) => sum + round[part], 0);

const PAID_FOR: Partial<Record<TileKind, string>> = {
  lost: "not decoded",
  protection: "against faults",
  unread: "never read",
};

export const paidFor = (kind: TileKind, count: number): string =>
  kind === "result" ? counted(count, kind) : `${grouped(count)} ${PAID_FOR[kind] ?? kind}`;

/** The sentence over a lane's sketch, which says why the scheme costs what it does. */
export function cause({ scenario: { k, m }, derived: { l }, kPrime }: Race, { id }: Lane): string {
  if (id === "sppc") {
    return l > 1
      ? "Each row has its own β’s, so rows stay apart when added."
      : "Here one row fills a round, so own β’s gain nothing.";
  }
  if (id === "download-all") {
    return `${m > 1 ? "Each" : "The"} file comes whole, with its noise and its protection.`;
  }
  if (id === "karpuk") return `Rows share their β’s, so a round reads at most K = ${k} values.`;
  const take = id === "obead-systematic" ? "can take" : k > 1 ? "take" : "takes";
  return `Rows share their β’s, so ${counted(k, "result")} ${take} ${counted(kPrime, "coefficient")}.`;
}

function spoilt({ lanes: [ours, theirs], expected, scenario: { b, u } }: Race): Explanation {
  const mayGrow = theirs.id !== "karpuk" && !isObead(theirs);
  const remedy = mayGrow
    ? "in both"
    : "in this scheme. The rival has none to offer, as One liar shows";
  return {
    title: `Of ${counted(expected.length, "result")}, this scheme gets ${grouped(ours.right)} right, and ${nameOf(theirs)} ${grouped(theirs.right)}.`,
    text: `There are more faults than B = ${b} and U = ${u} pay for. Raising them buys protection ${remedy}.`,
    tex: "",
    alarm: true,
  };
}

function whyAhead({ lanes: [ours, theirs], scenario: { m } }: Race): string {
  const unwanted = total(theirs, "unwanted");
  if (theirs.id === "download-all") {
    return `The baseline fetches ${m > 1 ? "every file" : "the whole file"}, and pays for noise and faults in every row.`;
  }
  if (theirs.id === "karpuk") {
    return `Shared β’s leave ${grouped(total(theirs, "spare"))} of Karpuk’s answers with nothing to carry.`;
  }
  if (!unwanted) return extras(theirs, ours);
  const more = isObead(theirs) ? 0 : theirs.rounds.length - ours.rounds.length;
  const rounds = more > 0 ? `, and so ${counted(more, "more round")} of noise` : "";
  return `Shared β’s cost the rival ${counted(unwanted, "unwanted coefficient")}${rounds}.`;
}

const extras = (theirs: Lane, ours: Lane): string =>
  `Besides the results, the rival needs ${counted(theirs.downloaded - theirs.right, "symbol")}, against ${grouped(ours.downloaded - ours.right)}.`;

function whyBehind({ lanes: [ours, theirs], scenario: { candidates, m } }: Race): string {
  if (theirs.id === "download-all") {
    return `With only ${counted(m, "file")}, taking all the data is cheaper than hiding a question.`;
  }
  if (!isObead(theirs)) return extras(theirs, ours);
  return `Among only ${counted(candidates.length, "candidate")}, θ is cheap to hide: ${grouped(total(theirs, "noise"))} symbols of noise, against ${grouped(total(ours, "noise"))}.`;
}

const TIES: Partial<Record<SchemeId, string>> = {
  "raviv-karpuk": "A row has only K coefficients here, so none is unwanted.",
  karpuk: "With E ≤ K, the shared β’s are enough to fill a round.",
};

export function tell(race: Race, quotes: Comparison[]): Explanation {
  const { lanes, expected, derived } = race;
  const [ours, theirs] = lanes;
  if (lanes.some(({ right }) => right < expected.length)) return spoilt(race);
  const [own, other] = [grouped(ours.downloaded), grouped(theirs.downloaded)];
  const results = `For the same ${counted(expected.length, "result")}`;
  const lead = Math.sign(theirs.downloaded - ours.downloaded);
  // Obead's upload is in other units, and that the baseline has none is no news.
  const quoted = chargedUpload(theirs, nth(quotes, 2));
  if (lead >= 0 && theirs.id in TIES && quoted < ours.uploaded) {
    const download = lead
      ? `wins on download, ${own} against ${other}`
      : `ties on download, at ${own}`;
    return {
      title: `This scheme loses on upload, ${grouped(ours.uploaded)} against ${quoted < theirs.uploaded ? "a quoted " : ""}${grouped(quoted)}, and ${download}.`,
      text: `With gcd(K, E) = ${derived.delta}, it sends each server ${counted(derived.l, "function")} a round, for ${counted(derived.s, "round")}. ${lead ? whyAhead(race) : ""}`,
      tex: "",
    };
  }
  const title = lead
    ? `${results}, this scheme ${lead < 0 ? "loses: it " : ""}downloads ${own} symbols, and ${nameOf(theirs)} ${other}.`
    : `A tie. ${results}, both download ${own}.`;
  const why = lead > 0 ? whyAhead(race) : lead < 0 ? whyBehind(race) : TIES[theirs.id];
  return { title, text: why ?? "", tex: "" };
}

/** A sentence for each counted figure that is not the quoted one, or that could be lower. */
export function differences({ lanes, expected, scenario, derived }: Race, quotes: Comparison[]) {
  const [, theirs] = lanes;
  const differing = lanes.filter(({ rate }, i) => ratio(rate) !== ratio(nth(quotes, i + 1).rate));
  const sentences = differing.map((lane) => {
    if (lane.right < expected.length) return "Only right results count towards a rate.";
    if (isObead(lane)) return "Obead’s quoted rate is its limit for many candidates.";
    return `A quoted rate takes exactly U = ${scenario.u} to be silent in each round.`;
  });
  const quoted = nth(quotes, 2).upload;
  const each = (symbols: number) => symbols / (scenario.n * derived.f);
  if (isObead(theirs)) {
    const quote = quoted
      ? "The paper gives only its order."
      : "The paper’s formula for it is not positive here.";
    sentences.push(`Its upload is counted in row numbers. ${quote}`);
  } else if (quoted && quoted !== theirs.uploaded) {
    sentences.push(
      `The paper’s ${grouped(quoted)} is ${counted(each(quoted), "function")} to a server. Our reconstruction sends ${grouped(each(theirs.uploaded))}, one for each row that a round reads.`,
    );
  }
  const unread = theirs.id === "karpuk" ? total(theirs, "spare") : 0;
  if (unread) {
    sentences.push(
      `Karpuk’s rate counts all N answers. Without those never read, it would download ${grouped(theirs.downloaded - unread)}.`,
    );
  }
  return [...new Set(sentences)];
}

export function givesUp({ lanes: [, theirs], scenario: { k, m }, kPrime }: Race): string {
  if (theirs.id === "download-all") {
    return `Server privacy: the user learns ${m > 1 ? "every" : "the whole"} file. Its download grows with every further file.`;
  }
  if (theirs.id === "raviv-karpuk") {
    const rounds = (theirs.rounds.length * theirs.rows * k) / theirs.values.length;
    const order = rounds > 1 ? ` Its ${rounds} rounds decode only in order.` : "";
    return `${kPrime > k ? "Download rate, and server" : "Server"} privacy.${order}`;
  }
  return theirs.id === "karpuk"
    ? "Secure storage, fault tolerance and server privacy."
    : `Secure storage, fault tolerance, T > 1 and server privacy. It needs ${counted(theirs.rows, "row")}, and each further candidate multiplies that.`;
}
