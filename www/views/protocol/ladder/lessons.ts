// What each rung of the ladder adds, and its words. Their numbers come from the rung's run and from
// the run of the rung below.
import { _spend } from "../../../../pkg/internal.js";
import type { Phase } from "../../../core/cursor.ts";
import { counted } from "../../../core/helpers/words.ts";
import type { Moment } from "../../../kit/moment/moment.ts";

interface Lesson {
  /** The change, in a few words. */
  adds: string;
  /** The parameters whose controls appear at this rung. */
  controls: string[];
  /** The scene of the Story that explains it. */
  scene: string;
  /** The step in which the change is plainest. Without one, the reader walks all the steps. */
  showsIn?: Phase;
  /** What the reader needs to know to make her guess. */
  ask?(before: Moment, now: Moment): string;
  /** Why it takes the servers that it takes. */
  explain?(before: Moment, now: Moment): string;
}

const rise = (part: "storage" | "query", before: Moment, now: Moment) =>
  `from ${before.budget.bounds[part]} to ${now.budget.bounds[part]}`;

const resultsOf = ({ l, scenario }: Moment) => l * scenario.k;

/** The servers that it would take to fetch every result in one round. */
function forOneRound(moment: Moment): number {
  const { n, k, x, t, b, u } = moment.scenario;
  return _spend({ n, k, x, t, b, u, g: moment.g }, resultsOf(moment)).needed;
}

export const LESSONS: Lesson[] = [
  { adds: "The Story’s clinic", controls: ["N", "B"], scene: "cast" },
  {
    adds: "A server may stay silent",
    controls: ["U"],
    scene: "silence",
    showsIn: "decode",
    ask: ({ scenario, e }) =>
      `All ${scenario.n} servers are spent already. Now one of them may send nothing while another lies, and the researcher still wants her ${counted(e, "result")}.`,
    explain: () =>
      "A gap is plain to see, so one spare answer covers it. The curves stay just as they were.",
  },
  {
    adds: "Two servers may pool their shares",
    controls: ["X"],
    scene: "collusion",
    showsIn: "store",
    ask: () =>
      "Two servers that compare their shares must still learn nothing of the records. Remember that dose × days multiplies two curves of shares.",
    explain: (before, now) =>
      `Each curve of shares takes a second random value, so its degree rises ${rise("storage", before, now)}. Dose × days multiplies two such curves, which doubles the rise. Each degree takes one more answer.`,
  },
  {
    adds: "Two servers may pool their questions",
    controls: ["T"],
    scene: "question",
    showsIn: "query",
    ask: () =>
      "Two servers that compare what they were told must still not learn the question. Remember that each part of an answer is one switch times a product of shares.",
    explain: (before, now) =>
      `Each switch takes a second random value, so its degree rises ${rise("query", before, now)}. No switch is multiplied by another, so this rise is not doubled.`,
  },
  {
    adds: "A third patient",
    controls: ["q"],
    scene: "switch",
    showsIn: "decode",
    ask: (_, { e }) =>
      `The clinic takes on another patient. The researcher wants all ${e} results from one curve of answers.`,
    explain: (before, now) =>
      `The new patient needs a spot, at which the other switches must be off. That raises their degree ${rise("query", before, now)}. Records and servers now take ${now.budget.leastQ} spots, so the clock grows from ${before.q} to ${now.q}, the next prime: a prime clock allows dividing.`,
  },
  {
    adds: "Two visits each",
    controls: ["K"],
    scene: "pack",
    showsIn: "store",
    ask: (_, { e }) =>
      `Each patient comes back, and one curve of shares now packs both visits. The researcher wants all ${e} results from one curve of answers.`,
    explain: (before, now) =>
      `The second visit raises the shares’ degree ${rise("storage", before, now)}, and multiplying doubles the rise, which takes ${now.coding - before.coding} servers. The ${now.e - before.e} new results take a server each, since a switch must be on or off at each of their points.`,
  },
  {
    adds: "Four visits each",
    controls: [],
    scene: "rows",
    ask: (_, now) =>
      `One curve of shares now packs ${now.scenario.k} visits, which makes ${resultsOf(now)} results. The researcher is content with ${now.e} from a curve, as before, and will ask again for the rest.`,
    explain: (before, now) =>
      `Packing takes ${now.coding - before.coding} more, so the demands take ${now.scenario.n - now.e} servers. The rest is a choice, since each further server adds one result to a round. All ${resultsOf(now)} at once would take ${forOneRound(now)} servers. The paper’s example chooses ${now.scenario.n}, so E = ${now.e}, and she asks in ${counted(now.s, "round")}.`,
  },
];
