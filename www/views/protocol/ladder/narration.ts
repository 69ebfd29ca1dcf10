// What each step says on the ladder: a headline, and a few sentences in the Story's words. The reader
// may change any parameter there, so every sentence holds for any scenario.
import type { Phase } from "../../../core/cursor.ts";
import { nth } from "../../../core/helpers/lists.ts";
import { counted, servers } from "../../../core/helpers/words.ts";
import { ladder } from "../../../core/ladder.ts";
import { RUNGS } from "../../../core/scenario/rungs.ts";
import { besideDownloading } from "../../../kit/moment/explain/narration.ts";
import type { Explanation } from "../../../kit/moment/explanation.ts";
import { type Moment, verdictsOf } from "../../../kit/moment/moment.ts";
import { columnWord, fileName, functionText, rowWord } from "../../../kit/moment/names.ts";
import { asTyped } from "../../../kit/typesetting/markup.ts";
import { lookOf } from "../looks.ts";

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

function points({ scenario, e, s }: Moment): Retelling {
  const reuse =
    s > 1 ? " Each round has its own curve of answers, so rounds may reuse points." : "";
  const noise = scenario.x
    ? ` At a grey square, a ${rowWord(scenario)}’s curve of shares takes a random value.`
    : "";
  return {
    title: "Records sit at the points β, and servers at the points α",
    text: `A point is a spot on the clock, which everyone knows. A round’s ${counted(e, "result")} must each have their own, away from the servers.${reuse}${noise}`,
  };
}

function store({ scenario, at, l }: Moment): Retelling {
  const { k, x, m } = scenario;
  const packed = k > 1 ? `the ${k} values of ` : "";
  return {
    title: "A server’s share is its dot on a curve φ",
    text: `This curve passes through ${packed}${fileName(scenario, at.file)} for ${rowWord(scenario)} ${at.row}. ${hidesFrom(x, "the data")} On a clock, a curve is only its dots. Each file and ${rowWord(scenario)} has one, so a server keeps ${counted(l * m, "share")}.`,
  };
}

function query(moment: Moment): Retelling {
  const { scenario, at, basis, wanted, s, columns } = moment;
  const of = asTyped(functionText(scenario, nth(basis, at.coordinate)));
  const which = [...new Set(columns)].map((column) => `${columnWord(scenario)} ${column}`);
  const asking =
    s > 1 ? `Round ${at.round} asks for ${which.join(moment.delta > 2 ? " to " : " and ")}. ` : "";
  return {
    title: "Each server is told its dot on a switch ρ",
    text: `${asking}This switch is the coefficient of ${of}: ${nth(wanted, at.coordinate)} at this round’s points for ${rowWord(scenario)} ${at.row}, and 0 at the others’. ${hidesFrom(scenario.t, "the question")} Unwanted functions get switches too.`,
  };
}

const answer = ({ scenario, budget }: Moment): Retelling => ({
  title: "Each server sends one number: its dot on the curve ζ",
  text: `It computes on its shares, multiplies by the switches, and adds up the parts${scenario.serverPrivacy ? " and this round’s mask" : ""}. Honest answers fit one curve of degree at most ${budget.bounds.answer}, which passes through the results.`,
  hint: "Click a dot to see its sum.",
});

function decode(moment: Moment): Retelling | undefined {
  const { verdict, named, silent, cost } = moment.round;
  if (verdict !== "correct") return undefined;
  const { arrived, needed } = cost;
  const checks = `Of the ${counted(arrived, "answer")}, ${needed} fix the curve ζ, which leaves ${arrived - needed} to check it by.`;
  const found = named.length
    ? `A lie spoils the checks in a pattern that names its sender: ${servers(named)}. The other ${arrived - named.length} answers fit ζ.`
    : "Every answer fits ζ.";
  const gaps = silent.length ? ` ζ also fills in for silent ${servers(silent)}.` : "";
  return {
    title: named.length ? `The other answers outvote ${servers(named)}` : "The answers agree",
    text: `${checks} ${found}${gaps}`,
    hint:
      lookOf(moment) === "distances"
        ? "The picture subtracts ζ on the clock, so all that fits drops to a flat line."
        : "The results are ζ at the points β.",
  };
}

function result(moment: Moment): Retelling | undefined {
  const { view, e, s } = moment;
  if (verdictsOf(view.rounds).right < s) return undefined;
  const isTop = ladder.value.rung === RUNGS.length;
  return {
    title: `She has ${counted(s * e, "result")}, from ${counted(view.costs.counted.download, "answer")}`,
    text: besideDownloading(moment),
    hint: isTop
      ? "That is the whole scheme. Now show all controls and change it, or attack it in Privacy."
      : "Now climb to the next rung.",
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
