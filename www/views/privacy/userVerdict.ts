// What the attack by the user shows, in words.
import type { Relation, UserFinding } from "../../../pkg/internal.js";
import { nth } from "../../core/helpers/lists.ts";
import { isSame } from "../../core/helpers/same.ts";
import { counted, grouped } from "../../core/helpers/words.ts";
import type { Explanation } from "../../kit/moment/explanation.ts";
import type { Moment } from "../../kit/moment/moment.ts";
import { AND, tex, tinted, worked } from "../../kit/typesetting/notation.ts";
import { combination } from "./relations.ts";

export interface Props {
  moment: Moment;
  found: UserFinding;
}

export const trueRows = ({ files, at }: Moment) => files.map((file) => nth(file, at.row));
export const keepsResults = ({ moment, found }: Props) =>
  isSame(found.results, nth(moment.expected, moment.at.row));

export function statement(
  { l, scenario: { k } }: Moment,
  relation: Relation,
  tone?: string,
): string {
  const name = (position: number) => {
    const [file, place] = [Math.ceil(position / (l * k)), (position - 1) % (l * k)];
    return l * k === 1
      ? `x_{${file}}`
      : `w^{(${file})}_{${Math.floor(place / k) + 1},${(place % k) + 1}}`;
  };
  return `${combination(relation, name, 4)} = ${tone ? tinted(tone, relation.value) : relation.value}`;
}

export function tell(props: Props): Explanation {
  const { moment, found } = props;
  const { view, scenario } = moment;
  const differing = found.differing.reduce((a, b) => a + b);
  const all = grouped(scenario.n * moment.s);
  const server = found.answers.findIndex((value, i) => value !== view.honest[i]) + 1 || 1;
  const [seen, other] = [nth(view.honest, server), nth(found.answers, server)];
  const compared = tex`A'_{${server}} = ${tinted(seen === other ? "answer" : "lie", other)}${AND}A_{${server}} = ${tinted("answer", seen)}`;
  const { equations = [], extra = [] } = found.solved ?? {};

  if (!keepsResults(props)) {
    const wanted = nth(moment.expected, moment.at.row);
    const column = found.results.findIndex((value, i) => value !== wanted[i]) + 1;
    const place = `_{${moment.at.row},${column}}`;
    return {
      title: "These files have another result.",
      text: `The user is meant to learn the result, so no mask hides that: ${grouped(differing)} of the ${all} answers differ. Change the files so that the result stays.`,
      tex: `v'${place} = ${tinted("lie", nth(found.results, column))}${AND}v${place} = ${tinted("result", nth(wanted, column))}`,
    };
  }
  if (extra[0]) {
    const system =
      equations.length <= 3 ? equations.map((equation) => statement(moment, equation)) : [];
    return {
      title: `With no mask, the user learns ${counted(extra.length, "symbol")} more than the result.`,
      text: "The user knows its own queries, so each answer is a linear equation in the files. It solves them.",
      tex: [
        ...system,
        `${system.length ? tex`\Rightarrow\ ` : ""}${statement(moment, extra[0], "lie")}`,
      ].join(AND),
      alarm: true,
    };
  }
  if (isSame(found.other, trueRows(moment))) {
    return {
      title: "These are the true files.",
      text: "Type other ones with the same result, if there are any: for some functions, the result alone gives the files away.",
      tex: compared,
    };
  }
  if (scenario.serverPrivacy) {
    // The first servers hold only noise, so their symbols are the same for any files.
    const j = found.mask.findIndex((value, i) => value !== view.mask.values[moment.e + i]) + 1 || 1;
    const symbol = found.mask[j - 1];
    return {
      title: `Other files, the same result, and the very same ${all} answers.`,
      text: "The page finds the mask that makes up the difference. Every mask is equally likely, so the user cannot tell these files from the true ones.",
      tex:
        symbol === undefined
          ? compared
          : tex`\text{symbol ${j} of the mask} = A_{${j}} - (\text{server ${j}'s sum for the other files}) = ${worked(moment, `${nth(view.honest, j)} - ${nth(found.unmasked, j)}`, "mask", symbol)}`,
    };
  }
  if (differing === 0 || found.solved) {
    const why =
      differing > 0
        ? "Other storage noise would give the same answers."
        : "The answers happen to be the same.";
    return {
      title: "No mask, yet this time the user cannot tell.",
      text: `${why} Theorem 1 does not promise that. Reseed, or try other settings.`,
      tex: compared,
    };
  }
  return {
    title: `With no mask, ${grouped(differing)} of the ${all} answers differ.`,
    text: scenario.x
      ? "Only other storage noise could still explain them, and Theorem 1 does not promise that. In two-server PIR, the user solves for a whole file."
      : "So the user can rule these files out, though they have the same result.",
    tex: compared,
    alarm: true,
  };
}
