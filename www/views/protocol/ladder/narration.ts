// What each step says on the ladder: a headline, and a few sentences in the Story's words. The reader
// may change any parameter there, so every sentence holds for any scenario.
import type { Phase } from "../../../core/cursor.ts";
import { nth } from "../../../core/helpers/lists.ts";
import { counted, servers } from "../../../core/helpers/words.ts";
import { besideDownloading } from "../../../kit/moment/explain/narration.ts";
import type { Explanation } from "../../../kit/moment/explanation.ts";
import { type Moment, verdictsOf } from "../../../kit/moment/moment.ts";
import { columnWord, fileName, functionText, rowWord } from "../../../kit/moment/names.ts";
import { asTyped } from "../../../kit/typesetting/markup.ts";

type Retelling = Pick<Explanation, "title" | "text" | "hint">;

const hidesFrom = (count: number, secret: string) =>
  count === 0
    ? `With no random value, nothing hides ${secret}.`
    : `It also passes through ${counted(count, "random value")}, so ${count === 1 ? "no single server learns" : `no ${count} servers together learn`} ${secret}.`;

function files({ scenario, candidates, l, q, field }: Moment): Retelling {
  const wanted = asTyped(functionText(scenario, nth(candidates, scenario.theta)));
  const each = `${rowWord(scenario)}${scenario.k > 1 ? ` and ${columnWord(scenario)}` : ""}`;
  return {
    title: `The researcher wants ${wanted} for each ${each}`,
    text: `She is the user, and may learn only these ${counted(l * scenario.k, "result")}. All counting is done ${field.modulus ? `in GF(${q})` : `on a clock of ${q}`}.`,
    hint: "Click any number to see how it is made, or press → to go on.",
  };
}

const points = ({ scenario, e }: Moment): Retelling => ({
  title: "Records sit at the points β, and servers at the points α",
  text: `A point is a spot on the clock, and everyone knows them all. The ${counted(e, "result")} of a round never share one, and no server may stand on a record’s.${scenario.x ? ` A grey square marks where a ${rowWord(scenario)}’s curve takes a random value, which is allowed at a server’s point.` : ""}`,
});

function store({ scenario, at }: Moment): Retelling {
  const { k, x } = scenario;
  const packed = k > 1 ? `the ${k} values of ` : "";
  return {
    title: "Each server keeps one share: its dot on a curve φ",
    text: `This curve passes through ${packed}${fileName(scenario, at.file)} for ${rowWord(scenario)} ${at.row}. ${hidesFrom(x, "the data")} On a clock, a curve is only its dots.`,
  };
}

function query({ scenario, at, basis, wanted, s, columns }: Moment): Retelling {
  const of = asTyped(functionText(scenario, nth(basis, at.coordinate)));
  const which = [...new Set(columns)].map((column) => `${columnWord(scenario)} ${column}`);
  const asking = s > 1 ? `Round ${at.round} asks for ${which.join(" to ")}. ` : "";
  return {
    title: "Each server is told its dot on a switch ρ",
    text: `${asking}This switch is the coefficient of ${of}. It is ${nth(wanted, at.coordinate)} at ${rowWord(scenario)} ${at.row}, and 0 at every other. ${hidesFrom(scenario.t, "the question")}`,
  };
}

const answer = ({ scenario, budget }: Moment): Retelling => ({
  title: "Each server sends one number: its dot on the curve ζ",
  text: `It computes on its shares, multiplies by the switches, and adds up the parts${scenario.serverPrivacy ? " and the mask" : ""}. Honest answers lie on one curve of degree at most ${budget.bounds.answer}, which passes through the results.`,
});

function decode({ round }: Moment): Retelling | undefined {
  if (round.verdict !== "correct") return undefined;
  const { named, silent } = round;
  const { arrived, needed } = round.cost;
  const fit = named.length
    ? `Only one such curve fits ${arrived - named.length} of them, so that is ζ, and whoever is off it lied.`
    : "They all lie on one, so that is ζ.";
  const gaps = silent.length ? ` It fills in for silent ${servers(silent)} too.` : "";
  return {
    title: named.length ? `The other answers outvote ${servers(named)}` : "The answers agree",
    text: `It takes ${counted(needed, "answer")} to fix a curve of degree ${needed - 1}, and ${arrived} came. ${fit}${gaps} She reads the results at the points β.`,
    hint: "Click a server to make it lie, or fall silent.",
  };
}

function result(moment: Moment): Retelling | undefined {
  const { view, e, s } = moment;
  if (verdictsOf(view.rounds).right < s) return undefined;
  return {
    title: `She has ${counted(s * e, "result")}, from ${counted(view.costs.counted.download, "answer")}`,
    text: `${s > 1 ? `Each of the ${s} rounds brought ${e}. ` : ""}${besideDownloading(moment)}`,
  };
}

const STEPS: Record<Phase, (moment: Moment) => Retelling | undefined> = {
  files,
  points,
  store,
  query,
  answer,
  decode,
  result,
};

/** Where a round goes wrong, the usual words stay, since they already say what happened. */
export function retold(moment: Moment, usual: Explanation): Explanation {
  const plainer = STEPS[moment.at.phase](moment);
  return plainer ? { ...usual, hint: undefined, ...plainer } : usual;
}
