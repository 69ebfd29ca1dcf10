// What dropping an assumption costs in this run, in words. Every sentence follows from the attack.
import type { Haul, Loot } from "../../../../pkg/internal.js";
import { nth } from "../../../core/helpers/lists.ts";
import { isSame } from "../../../core/helpers/same.ts";
import { capital, counted, listed, servers as named } from "../../../core/helpers/words.ts";
import { fileName, rowWord } from "../../../kit/moment/names.ts";
import {
  cellName,
  functionName,
  isLucky,
  isNeverHidden,
  isRight,
  isSpoiling,
  type Shown,
} from "./shown.ts";

export interface Damage {
  title: string;
  text: string;
  /** Dropping the assumption does harm in this scenario. */
  costs: boolean;
}

const harm = (title: string, text: string): Damage => ({ title, text, costs: true });
const harmless = (text: string, title = "Nothing leaked here."): Damage => ({
  title,
  text,
  costs: false,
});

const ofData = ({ learned }: Haul) =>
  `${counted(learned ?? 0, "symbol")}${learned === 1 ? "’s" : "’"} worth of data`;
const losesData = ({ heist }: Shown) => (heist.dropped.learned ?? 0) > (heist.kept.learned ?? 0);
const losesFunction = ({ heist: { kept, dropped } }: Shown) =>
  (dropped.thetas?.length ?? 0) < (kept.thetas?.length ?? 0);

function subtractShares(shown: Shown): Damage {
  const { scenario } = shown.moment;
  const { servers, dropped } = shown.heist;
  if (losesData(shown)) {
    return harm(
      `Server ${servers} alone learns ${ofData(dropped)}.`,
      `Both shares hold the same noise, so subtracting cancels it. The scheme promised that any X = ${scenario.x} of the servers learn nothing.`,
    );
  }
  if (scenario.m === 1)
    return harmless("With one file, there is no second one to reuse its noise.");
  if (scenario.x === 0)
    return harmless(
      "With X = 0 the shares have no noise to reuse, and never hid the data.",
      "Nothing more leaked here.",
    );
  return harmless(
    `Server ${servers} stores only noise, so its shares are simply equal. Click another server.`,
  );
}

function subtractQueries(shown: Shown): Damage {
  const { scenario, l, candidates } = shown.moment;
  if (losesFunction(shown)) {
    return harm(
      `Server ${shown.heist.servers} alone finds the function: ${functionName(shown.moment, nth(candidates, scenario.theta))}.`,
      `Both queries hold the same noise, so subtracting cancels it. The scheme promised that any T = ${scenario.t} of the servers learn nothing.`,
    );
  }
  if (l === 1)
    return harmless("A round has one row here, so there is no second query to reuse its noise.");
  if (scenario.t === 0)
    return harmless(
      "With T = 0 the queries have no noise to reuse, and never hid the function.",
      "Nothing more leaked here.",
    );
  return shown.heist.dropped.loot.length > 0
    ? harmless("The candidates are all one function, so there is no choice to hide.")
    : harmless(
        `Server ${shown.heist.servers} gets the same query for every row, so subtracting leaves nothing. Click another server.`,
      );
}

function readPlainly(shown: Shown): Damage {
  const { servers, dropped } = shown.heist;
  const lost = [
    ...(losesFunction(shown) ? ["the function"] : []),
    ...(losesData(shown) ? [ofData(dropped)] : []),
  ];
  return lost.length > 0
    ? harm(
        `Server ${servers} alone learns ${listed(lost)}.`,
        "At a data point, the storage polynomial is the data, and the query is the wanted function. The noise is zero there, so the server only has to read.",
      )
    : harmless(
        `Server ${servers} learns as much of the data and of the function wherever it stands.`,
        "Nothing more leaked here.",
      );
}

function poolShares({ heist: { servers, dropped }, moment: { scenario } }: Shown): Damage {
  if (dropped.loot.length === 0)
    return harmless("Too few servers stand apart to cancel the noise.");
  return harm(
    `${capital(named(servers))} ${servers.length > 1 ? "learn" : "learns"} some of the data, though X = ${scenario.x}.`,
    "P1 fails: a noise symbol shares its β with another symbol. A polynomial has one value there, so the row loses that noise, and fewer servers can cancel the rest.",
  );
}

function sendShares({ heist: { servers, dropped }, moment: { scenario } }: Shown): Damage {
  const liars = `It takes ${counted(servers.length, "such liar")} to give the user data`;
  const gap = "assumes that lies reveal nothing, but no mask covers a lie.";
  if (!dropped.learned)
    return harmless("The user asks for the only file, so no share can tell her more.");
  if (servers.length <= scenario.b) {
    return harm(
      `${liars}, and B = ${scenario.b} allows that.`,
      `So she learns more than Theorem 1 says. Its proof ${gap}`,
    );
  }
  return harmless(
    `The recipe shows that many. Fewer shares give nothing away, so nothing leaks within B. The proof of Theorem 1 ${gap}`,
    `${liars}, which is more than B = ${scenario.b}.`,
  );
}

const BARED: Partial<Record<Shown["chosen"], string>> = {
  mask: "With no mask, each answer is an equation in what the servers store.",
  "full-mask": "The mask stops one degree short, so the answers’ top coefficient is bare.",
  "fresh-mask": "Server 1, for one, adds the same mask in every round, so subtracting cancels it.",
};

function unmask({ heist: { dropped }, moment, chosen }: Shown): Damage {
  if (dropped.learned) {
    return harm(
      `The user learns ${ofData(dropped)} beyond her results.`,
      `${BARED[chosen]} The scheme promised her the results and nothing more.`,
    );
  }
  if (dropped.loot.length === 0) {
    return moment.d === 0
      ? harmless("The answers hold nothing but the results here, so the mask has nothing to hide.")
      : harmless("There is only one round, so no mask is used twice.");
  }
  if (dropped.learned === 0) {
    return harmless(
      `${BARED[chosen]} But with this run’s noise, those equations tell nothing of the files beyond the results.`,
    );
  }
  const why =
    moment.g > 1
      ? `With G = ${moment.g} that is not linear in the files, so the page cannot say exactly what she learns.`
      : "These equations are too many for the page to solve, so it cannot say what she learns.";
  return harmless(`${BARED[chosen]} ${why}`, "The user gets past the mask.");
}

/** What a function of one file leaves open of the cell whose recipe is shown. */
function narrowing({ heist, moment, haul, loot }: Shown): string {
  const [file, all] = heist.offList?.narrows ?? [];
  const inputs = loot && all?.[haul.loot.indexOf(loot)];
  if (!file || !inputs || loot.claim.kind !== "result" || isSame(inputs, [loot.truth])) return "";
  const which = inputs.length > 4 ? `one of ${inputs.length} values` : listed(inputs, "or");
  return `So ${fileName(moment.scenario, file)} for ${cellName(moment, loot.claim)} is ${which}. `;
}

function askOffList(shown: Shown): Damage {
  const { heist, moment } = shown;
  const { offList, dropped, servers } = heist;
  if (!offList)
    return harmless("No difference of two candidates tells her more than a candidate does.");
  const seen =
    dropped.thetas?.length === moment.candidates.length
      ? `Her queries look as random as ever: to ${named(servers)}, they fit every candidate.`
      : "With T = 0 a server could notice, but the protocol has no such check.";
  return harm(
    `The user gets ${functionName(moment, offList.terms)}, which is on no list.`,
    `${narrowing(shown)}${seen} The guarantee is only for a user who follows the protocol.`,
  );
}

function spoil({ heist, moment: { scenario, l } }: Shown): Damage {
  const { trick, dropped, servers } = heist;
  const isSpoilt = !dropped.loot.every(isRight);
  const nothing = "Nothing was lost here.";
  if (trick === "loseSpare") {
    const { b, u } = scenario;
    const why = `P3 fails: ${named(servers)} stand at one α, so their answers count as one.`;
    const faults =
      b + u > 0 ? `with just B = ${b} lying and U = ${u} silent` : "even with no fault";
    return isSpoilt
      ? harm(
          `The user cannot decode the round, ${faults}.`,
          `${why} Equation (11) has no answer to spare for that.`,
        )
      : harmless(`${why} The round still decodes.`, nothing);
  }
  if (dropped.loot.length === 0 && l === 1) {
    return harmless(`There is only one ${rowWord(scenario)}, so no results meet.`, nothing);
  }
  if (!isSpoilt)
    return harmless("The points clash, but these files happen to give the right values.", nothing);
  if (dropped.loot.some(({ value }) => value === null)) {
    return harm(
      "The user cannot decode the round.",
      "Besides the two β’s, some α’s clash, which leaves too few different answers.",
    );
  }
  return trick === "pileUp"
    ? harm(
        "The results pile up, and the user gets only their sums.",
        "P2 fails: each server adds its rows into one answer, and only different β’s keep them apart. The decoder notices nothing.",
      )
    : harm(
        "A value is never stored, and the user gets a wrong result.",
        "P1 fails: two cells of a row share a β. The row’s polynomial has one value there, so it keeps only the first cell. The decoder notices nothing.",
      );
}

const VERDICTS = {
  subtractShares,
  subtractQueries,
  readPlainly,
  poolShares,
  sendShares,
  unmask,
  askOffList,
  pileUp: spoil,
  overwrite: spoil,
  loseSpare: spoil,
};

const WHY_SAFE: Partial<Record<Shown["heist"]["trick"], string>> = {
  subtractShares: "Each share has noise of its own, and subtracting leaves it in.",
  subtractQueries: "Each query has noise of its own, and subtracting leaves it in.",
  readPlainly: "Away from the data’s β’s, what the server holds is a mix of several symbols.",
  poolShares: "The row has all its noise, and these weights leave some of it in.",
  sendShares: "Random lies hold no share, so there is no noise to cancel and no data under it.",
  unmask: "The mask does not cancel, and it makes the outcome random.",
};

const NEXT = "Turn the switch off, and watch.";

/** What the same recipe comes to with the switch on. */
function withSwitchOn(shown: Shown): Omit<Damage, "costs"> {
  const { heist, moment } = shown;
  const told = (title: string, ...sentences: (string | false | undefined)[]) => ({
    title: `With the switch on, ${title}.`,
    text: [...sentences, NEXT].filter(Boolean).join(" "),
  });
  if (isSpoiling(heist)) return told("the user gets every result right");
  const { loot } = heist.kept;
  const lucky = loot.filter((one) => isLucky(shown, one)).length;
  const luck =
    lucky > 0 &&
    `With only ${moment.q} values in the field, ${lucky} of the ${loot.length} came out right by luck.`;
  if (heist.offList) return told("the user gets only the candidate that she chose", luck);
  const open = loot.find((one) => isRight(one) && isNeverHidden(shown, one));
  if (open) {
    const why = open.claim.kind === "wanted" ? "T = 0, the function" : "X = 0, the data";
    return told("part of the recipe still works", `With ${why} was never hidden.`, luck);
  }
  const isMaskAdded = heist.trick === "unmask" && moment.scenario.serverPrivacy === false;
  const isPastB = heist.trick === "sendShares" && heist.servers.length > moment.scenario.b;
  return told(
    lucky < loot.length ? "the recipe gives rubbish" : "the recipe is only a guess",
    isMaskAdded && "Your scenario has no mask, so this page adds one.",
    isPastB && `The recipe needs ${counted(heist.servers.length, "liar")}, which is more than B.`,
    WHY_SAFE[heist.trick],
    luck,
  );
}

export function verdictOn(shown: Shown): Damage {
  const { heist, isOff } = shown;
  const dropped = VERDICTS[heist.trick](shown);
  const isAsBefore = (one: Loot) => isRight(one) && !isLucky(shown, one);
  const makesNoDifference = !dropped.costs && heist.kept.loot.every(isAsBefore);
  return isOff || makesNoDifference ? dropped : { ...withSwitchOn(shown), costs: dropped.costs };
}
