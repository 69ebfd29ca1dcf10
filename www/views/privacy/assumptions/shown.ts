// An attack as the page shows it, and the names of what it steals.
import type { Haul, Heist, Loot, Multiple, Switch } from "../../../../pkg/internal.js";
import { START } from "../../../core/cursor.ts";
import type { Reply, Request } from "../../../core/engine/runner.ts";
import { nth } from "../../../core/helpers/lists.ts";
import { serverTag } from "../../../core/helpers/words.ts";
import { type Moment, momentOf } from "../../../kit/moment/moment.ts";
import { columnWord, fileName, functionText, rowWord } from "../../../kit/moment/names.ts";
import { asTyped } from "../../../kit/typesetting/markup.ts";

export interface Shown {
  /** The sound run. */
  moment: Moment;
  chosen: Switch;
  heist: Heist;
  isOff: boolean;
  /** What the attack brings in with the switch as it is now. */
  haul: Haul;
  /** The stolen value whose recipe is written out, if there is any. */
  loot?: Loot;
}

/** There is nothing to show while the run still holds another attack than the chosen one. */
export function shownOf(run: Request & Reply, chosen: Switch, isOff: boolean): Shown | undefined {
  const [{ attack }, heist] = [run, run.finding?.heist];
  if (attack?.kind !== "heist" || attack.switch !== chosen || !heist) return undefined;
  const haul = isOff ? heist.dropped : heist.kept;
  const sound = momentOf(run, { ...START, phase: "answer" });
  // The server in focus is the one that a long strip of servers scrolls to.
  const moment = { ...sound, at: { ...sound.at, server: heist.servers[0] ?? 1 } };
  return { moment, chosen, heist, isOff, haul, loot: haul.loot[heist.shown - 1] };
}

export type FileCell = Pick<Multiple, "row" | "column">;

export const isRight = ({ value, truth }: Loot): boolean => value === truth;

/** These clashes steal nothing. They spoil the user's results, so a right value is the good outcome. */
export const isSpoiling = ({ trick }: Heist): boolean =>
  ["pileUp", "overwrite", "loseSpare"].includes(trick);

/** With X = 0 the servers may read the data, and with T = 0 the function, whatever the switch says. */
export function isNeverHidden({ heist, moment: { scenario } }: Shown, { claim }: Loot): boolean {
  const isByServer = ["subtractShares", "subtractQueries", "readPlainly"].includes(heist.trick);
  return isByServer && (claim.kind === "wanted" ? scenario.t : scenario.x) === 0;
}

/** A recipe that gives rubbish still hits the truth now and then, since the field is small. */
export const isLucky = (shown: Shown, loot: Loot): boolean =>
  isRight(loot) && !shown.isOff && !isSpoiling(shown.heist) && !isNeverHidden(shown, loot);

/** The tone of a recipe's outcome. Red is always the harm, and rubbish is grey. */
export function toneOf(shown: Shown, loot: Loot): string {
  if (isSpoiling(shown.heist)) return isRight(loot) ? "result" : "lie";
  if (!isRight(loot) || isLucky(shown, loot)) return "mask";
  // Getting past the mask is not yet a theft.
  return loot.claim.kind === "unmasked" ? "answer" : "lie";
}

export const functionName = ({ scenario }: Moment, terms: Moment["basis"][number]): string =>
  asTyped(functionText(scenario, terms));

/** "patient 2", "visit 1" or "row 1, column 3": whichever tells this cell from the others. */
export function cellName({ scenario, l }: Moment, { row, column }: FileCell) {
  const [ofRow, ofColumn] = [`${rowWord(scenario)} ${row}`, `${columnWord(scenario)} ${column}`];
  if (scenario.k === 1) return ofRow;
  return l === 1 ? ofColumn : `${ofRow}, ${ofColumn}`;
}

/** The cell of the files that a stolen value is about. A mix of several cells has none. */
export function cellOf({ claim }: Loot): FileCell | undefined {
  if (claim.kind !== "data") return claim.kind === "result" ? claim : undefined;
  const first = nth(claim.sum, 1);
  const isOne = claim.sum.every(({ row, column }) => row === first.row && column === first.column);
  return isOne ? first : undefined;
}

/** With more stolen values than this, their cells go by the paper's symbols, which are shorter. */
const MAX_IN_WORDS = 4;

/** What a stolen value is, and which one of its kind. The second part heads its column. */
export function namesOf({ moment, heist, haul, chosen }: Shown, loot: Loot): [string, string] {
  const { scenario, l, basis } = moment;
  const { claim } = loot;
  const numbered = `no. ${haul.loot.indexOf(loot) + 1}`;
  const inWords = haul.loot.length <= MAX_IN_WORDS && (l === 1 || scenario.k === 1);
  const ofCell = (letter: string, at: FileCell) =>
    inWords ? cellName(moment, at) : `${letter}_{${at.row},${at.column}}`;
  switch (claim.kind) {
    case "wanted":
      return ["the function", functionName(moment, nth(basis, claim.coordinate))];
    case "result":
      return [
        heist.offList ? functionName(moment, heist.offList.terms) : "the result",
        ofCell("v", claim),
      ];
    case "unmasked": {
      const { symbol } = nth(nth(loot.steps, 1).addends, 1);
      const { server, round } = symbol.kind === "answer" ? symbol : { server: 1, round: 1 };
      const place = chosen === "mask" ? `A_{${server}}^{${round}}` : serverTag(server);
      return ["with the mask gone", chosen === "full-mask" ? `round ${round}` : place];
    }
    case "data": {
      const first = nth(claim.sum, 1);
      const file = fileName(scenario, first.file);
      if (heist.trick === "subtractShares") {
        const difference = `${file} − ${fileName(scenario, 2)}`;
        const place = `${inWords ? rowWord(scenario) : "row"} ${first.row}`;
        return [scenario.k > 1 ? `a mix of ${difference}` : difference, place];
      }
      if (claim.sum.length === 1) return [file, ofCell("w", first)];
      const isOneFile = claim.sum.every((one) => one.file === first.file);
      return [`a mix of ${isOneFile ? file : "the files"}`, numbered];
    }
  }
}
